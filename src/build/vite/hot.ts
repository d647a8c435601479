import type { DevEnvironment, EnvironmentModuleNode, HotUpdateOptions } from 'vite';
import { fileOf, isFile, STYLE_FILE } from '../evaluate/files.ts';
import {
  generateScript,
  generateStylesheet,
  STYLESHEET_ID,
  stylesheetId,
  type Compilers,
} from './modules.ts';

const FAILED = Symbol('failed');

/** What the environment is noted to have for a script with no styler. */
const UNTOUCHED = '';

/** What a change has made stale. */
export interface Stale {
  /** The modules that must run again. */
  readonly modules: ReadonlySet<string>;
  /** The scripts whose inline stylers must be compiled again. */
  readonly scripts: ReadonlySet<string>;
}

/** Sends an environment only what an edit changed: for most edits, one stylesheet. */
export class HotUpdates {
  /** The code that the environment last got, by module id. It is undefined while on its way. */
  readonly #served = new Map<string, string | typeof FAILED | undefined>();
  #showsError = false;

  /** Notes what the environment gets for `id`. */
  async serve<Result extends { readonly code: string } | undefined>(
    id: string,
    pending: Promise<Result>,
  ): Promise<Result> {
    this.#served.set(id, undefined);
    try {
      const generated = await pending;
      this.#served.set(id, generated?.code ?? UNTOUCHED);
      return generated;
    } catch (error) {
      this.#served.set(id, FAILED);
      throw error;
    }
  }

  /** The modules to update, now that a file has changed. */
  async update(
    { moduleGraph, hot }: DevEnvironment,
    compilers: Compilers,
    stale: Stale,
    { file, modules }: HotUpdateOptions,
  ): Promise<EnvironmentModuleNode[] | undefined> {
    const { evaluator, inline } = compilers;
    const outputs = [
      ...[...stale.scripts].map((id) => ({ owner: id, id, generate: () => inline.compile(id) })),
      ...[...stale.modules].flatMap((owner) => [
        { owner, id: stylesheetId(owner), generate: () => generateStylesheet(compilers, owner) },
        ...(STYLE_FILE.test(owner)
          ? [{ owner, id: owner, generate: () => generateScript(evaluator, owner) }]
          : []),
      ]),
    ]
      .filter(({ owner, id }) => this.#served.has(id) && isFile(fileOf(owner)))
      .map((output) => ({
        ...output,
        nodes: [...(moduleGraph.getModulesByFile(fileOf(output.id)) ?? [])],
      }));
    if (outputs.length === 0) return undefined;

    const changed: EnvironmentModuleNode[] = [];
    for (const { owner, id, nodes, generate } of outputs) {
      try {
        const code = (await generate())?.code ?? UNTOUCHED;
        // In the edited file, the source map changes even where the code does not.
        const hasMap = id !== owner || stale.scripts.has(id);
        if (code !== this.#served.get(id) || (hasMap && fileOf(owner) === file))
          changed.push(...nodes);
      } catch (error) {
        // A reload must show the error too, not the last good styles.
        const inUse = nodes.some(isImported) || fileOf(owner) === file;
        const outdated = inUse ? outputs.flatMap((output) => output.nodes) : nodes;
        for (const node of outdated) moduleGraph.invalidateModule(node);
        // A file that the app no longer imports must not stand in the way of the others.
        if (!inUse) continue;
        this.#showsError = true;
        throw Object.assign(error as Error, { plugin: 'mixcss' });
      }
    }

    // The page stopped at the error, so nothing in it could take an update.
    const failed = outputs.filter(({ id }) => this.#served.get(id) === FAILED);
    for (const { id } of failed) this.#served.set(id, undefined);
    if (failed.length > 0) hot.send({ type: 'full-reload' });
    // Only an update closes the overlay, even when the fix restores what the page has.
    if (this.#showsError && changed.length === 0) changed.push(...outputs[0]!.nodes);
    this.#showsError = false;

    const ours = new Set(outputs.flatMap(({ nodes }) => nodes));
    return [...modules.filter((node) => !ours.has(node)), ...changed];
  }
}

function isImported(node: EnvironmentModuleNode): boolean {
  if (!STYLESHEET_ID.test(node.url)) return node.importers.size > 0;
  return [...node.importers].some(isImported);
}
