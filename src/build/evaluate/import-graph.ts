import { fileOf } from './files.ts';

/** Which module imports which, as far as each one's last evaluation got. */
export class ImportGraph {
  /** The ids of the modules that import each file or module, and the reverse. */
  readonly #importers = new Map<string, Set<string>>();
  readonly #imported = new Map<string, Set<string>>();
  /** The modules with an import that could not be found. */
  readonly #unresolved = new Set<string>();

  has(id: string): boolean {
    return this.#imported.has(id);
  }

  /** Lists the module `id`, with no imports. */
  reset(id: string): void {
    for (const old of this.#imported.get(id) ?? []) {
      for (const key of [old, fileOf(old)]) {
        const importers = this.#importers.get(key);
        if (importers?.delete(id) && importers.size === 0) this.#importers.delete(key);
      }
    }
    this.#imported.set(id, new Set());
    this.#unresolved.delete(id);
  }

  /** Notes an import. `id` is undefined if it could not be found. */
  add(importer: string, id: string | undefined): void {
    if (id === undefined) return void this.#unresolved.add(importer);
    this.#imported.get(importer)!.add(id);
    for (const key of [id, fileOf(id)])
      this.#importers.set(key, (this.#importers.get(key) ?? new Set<string>()).add(importer));
  }

  /** The files that `id` is made from. */
  filesOf(id: string): Set<string> {
    return new Set([id, ...this.importsOf(id)].map(fileOf));
  }

  /** All that `id` imports, directly or not. */
  importsOf(id: string): Set<string> {
    const ids = new Set(this.#imported.get(id));
    for (const each of ids) for (const next of this.#imported.get(each) ?? []) ids.add(next);
    return ids;
  }

  /** The modules that a changed, new or deleted file touches directly. */
  touchedBy(file: string): string[] {
    const own = [...this.#imported.keys()].filter((id) => fileOf(id) === file);
    // A new file may be one that an import could not find, or take the place of one that it found.
    const stem = stemOf(file);
    const rivals = this.#importers.has(file)
      ? [file]
      : [...this.#importers.keys()].filter((id) => id.startsWith(stem) && stemOf(id) === stem);
    const importers = rivals.flatMap((id) => [...this.#importers.get(id)!]);
    return [...own, ...importers, ...this.#unresolved];
  }

  /** `ids`, and the modules that import them, directly or not. */
  withImporters(ids: readonly string[]): Set<string> {
    const all = new Set(ids);
    for (const id of all) for (const importer of this.#importers.get(id) ?? []) all.add(importer);
    return all;
  }

  /** The shortest chain of one import or more that leads from `from` to `to`, with both ends. */
  chain(from: string, to: string): string[] | undefined {
    const chains = new Map([[from, [from]]]);
    for (const [id, chain] of chains) {
      for (const next of this.#imported.get(id) ?? []) {
        if (next === to) return [...chain, to];
        if (!chains.has(next)) chains.set(next, [...chain, next]);
      }
    }
    return undefined;
  }
}

/** What an import may call a file: `/ui/gap` for both `/ui/gap.ts` and `/ui/gap/index.js`. */
function stemOf(file: string): string {
  return file.replace(/(?:\/index)?\.\w+$/, '');
}
