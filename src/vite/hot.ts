import type { DevEnvironment, EnvironmentModuleNode, HotUpdateOptions } from 'vite';
import { isFile } from '../host/assets.ts';
import type { Evaluator } from '../host/evaluator.ts';
import { fileOf } from '../host/files.ts';
import { generateScript, generateStylesheet, stylesheetId, type Generated } from './modules.ts';

/** Sends an environment only what an edit changed: for most edits, one stylesheet. */
export class HotUpdates {
  /** The code that the environment last got, by module id. */
  readonly #served = new Map<string, string | undefined>();
  #showsError = false;

  /** Notes what `generate` gives for `id`. */
  async serve(id: string, generate: Promise<Generated>): Promise<Generated> {
    // A failure counts as served too, so that its fix is noticed.
    this.#served.set(id, undefined);
    const generated = await generate;
    this.#served.set(id, generated.code);
    return generated;
  }

  /** The modules to update, now that the modules in `stale` must run again. */
  async update(
    environment: DevEnvironment,
    evaluator: Evaluator,
    stale: ReadonlySet<string>,
    { modules }: HotUpdateOptions,
  ): Promise<EnvironmentModuleNode[] | undefined> {
    const graph = environment.moduleGraph;
    const outputs = [...stale]
      .filter((owner) => isFile(fileOf(owner)))
      .flatMap((owner) => [
        { owner, id: stylesheetId(owner), generate: generateStylesheet },
        { owner, id: owner, generate: generateScript },
      ])
      .filter(({ id }) => this.#served.has(id))
      .map((output) => ({ ...output, nodes: [...(graph.getModulesByFile(output.id) ?? [])] }));
    if (outputs.length === 0) return undefined;

    const changed: EnvironmentModuleNode[] = [];
    const neverLoaded = outputs.some(({ id }) => this.#served.get(id) === undefined);
    try {
      for (const { owner, id, generate, nodes } of outputs) {
        const { code } = await generate(evaluator, owner);
        if (code !== this.#served.get(id)) changed.push(...nodes);
      }
    } catch (error) {
      // A reload must show the error too, not the last good styles.
      for (const node of outputs.flatMap(({ nodes }) => nodes)) graph.invalidateModule(node);
      this.#showsError = true;
      throw Object.assign(error as Error, { plugin: 'mixcss' });
    }

    // The page stopped at the error, so nothing in it could take an update.
    if (neverLoaded) environment.hot.send({ type: 'full-reload' });
    // Only an update closes the overlay, even when the fix restores what the page has.
    if (this.#showsError && changed.length === 0) changed.push(...outputs[0]!.nodes);
    this.#showsError = false;

    const ours = new Set(outputs.flatMap(({ nodes }) => nodes));
    return [...modules.filter((node) => !ours.has(node)), ...changed];
  }
}
