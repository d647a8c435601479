import type { DevEnvironment, EnvironmentModuleNode, HotUpdateOptions } from 'vite';
import { isFile } from '../host/assets.ts';
import type { Evaluator } from '../host/evaluator.ts';
import { fileOf } from '../host/files.ts';
import { printStylesheet } from '../host/output.ts';
import { generateScript, STYLESHEET_ID, stylesheetId, type Generated } from './modules.ts';

const FAILED = Symbol('failed');

/** Sends an environment only what an edit changed: for most edits, one stylesheet. */
export class HotUpdates {
  /** The code that the environment last got, by module id. It is undefined while on its way. */
  readonly #served = new Map<string, string | typeof FAILED | undefined>();
  #showsError = false;

  /** Notes what the environment gets for `id`. */
  async serve(id: string, pending: Promise<Generated>): Promise<Generated> {
    this.#served.set(id, undefined);
    try {
      const generated = await pending;
      this.#served.set(id, generated.code);
      return generated;
    } catch (error) {
      this.#served.set(id, FAILED);
      throw error;
    }
  }

  /** The modules to update, now that the modules in `stale` must run again. */
  async update(
    { moduleGraph, hot }: DevEnvironment,
    evaluator: Evaluator,
    stale: ReadonlySet<string>,
    { file, modules }: HotUpdateOptions,
  ): Promise<EnvironmentModuleNode[] | undefined> {
    const outputs = [...stale]
      .filter((owner) => isFile(fileOf(owner)))
      .flatMap((owner) => [stylesheetId(owner), owner].map((id) => ({ owner, id })))
      .filter(({ id }) => this.#served.has(id))
      .map(({ owner, id }) => ({
        owner,
        id,
        nodes: [...(moduleGraph.getModulesByFile(id) ?? [])],
      }));
    if (outputs.length === 0) return undefined;

    const changed: EnvironmentModuleNode[] = [];
    for (const { owner, id, nodes } of outputs) {
      try {
        const code =
          id === owner
            ? (await generateScript(evaluator, owner)).code
            : (await printStylesheet(evaluator, await evaluator.evaluate(owner))).css;
        // In the edited file, the source map changes even where the CSS does not.
        if (code !== this.#served.get(id) || (id !== owner && owner === file))
          changed.push(...nodes);
      } catch (error) {
        // A reload must show the error too, not the last good styles.
        const inUse = nodes.some(isImported) || owner === file;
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
