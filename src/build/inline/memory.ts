import type { Module } from './module.ts';
import { strictly } from './packages.ts';
import type { Binding } from './scopes.ts';
import { ANY, objectsAt, withParts } from './values.ts';

/** The values of a declaration. */
interface Entry {
  /** By the name of each of its bindings. */
  readonly values: Readonly<Record<string, unknown>>;
  /** The ids of the slices that have them. */
  readonly users: Set<string>;
  /** Rules belong to the slice that made them, so the next one has to make them again. */
  readonly madeRules: boolean;
}

/** The values that declarations had at build time. All the slices of a module share them. */
export class Memory {
  /** By file, by its text, and by the place where each declaration starts. A module may be parsed again. */
  readonly #entries = new Map<string, Map<string, Map<number, Entry>>>();
  readonly #owners = new WeakMap<object, Entry['values']>();

  /** What the slice `id` calls for each declaration. It runs only those that have not run. */
  runnerFor({ file, text }: Module, id: string) {
    return (
      context: { ruleCount(): number },
      start: number,
      run: () => Entry['values'],
      isImport = false,
    ): unknown => {
      const byText = this.#entries.get(file) ?? new Map<string, Map<number, Entry>>();
      const entries = byText.get(text) ?? new Map<number, Entry>();
      this.#entries.set(file, byText.set(text, entries));
      let entry = entries.get(start);
      if (!entry || entry.madeRules) {
        const count = context.ruleCount();
        const values = strictly(run);
        entry = {
          values,
          users: entry?.users ?? new Set(),
          madeRules: context.ruleCount() > count,
        };
        entries.set(start, entry);
        for (const part of isImport ? [] : withParts(objectsAt(values, [ANY])))
          if (!this.#owners.has(part)) this.#owners.set(part, values);
      }
      entry.users.add(id);
      return entry.values;
    };
  }

  /** The value that a binding had, if a slice has needed it. */
  valueOf(module: Module, { node, name, member }: Binding): unknown {
    return this.#valuesAt(module, node.start)?.[member ?? name];
  }

  /** Whether the declaration of `binding` made `object`. It is `undefined` if no declaration did. */
  isOwner(object: object, module: Module, binding: Binding | undefined): boolean | undefined {
    const values = binding && this.#valuesAt(module, binding.node.start);
    return this.#owners.has(object) ? this.#owners.get(object) === values : undefined;
  }

  /** Forgets the values that only stale slices have, and all those of a changed file. */
  forget(file: string, stale: ReadonlySet<string>): void {
    this.#entries.delete(file);
    for (const byText of this.#entries.values())
      for (const [text, entries] of byText) {
        for (const [start, { users }] of entries) {
          for (const id of users) if (stale.has(id)) users.delete(id);
          if (users.size === 0) entries.delete(start);
        }
        if (entries.size === 0) byText.delete(text);
      }
  }

  #valuesAt({ file, text }: Module, start: number): Entry['values'] | undefined {
    return this.#entries.get(file)?.get(text)?.get(start)?.values;
  }
}
