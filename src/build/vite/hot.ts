import type { DevEnvironment, EnvironmentModuleNode, HotUpdateOptions } from 'vite';
import { fileOf, isFile, STYLE_FILE } from '../evaluate/files.ts';
import { PAGE_SCRIPT_ID } from './html.ts';
import {
  generateScript,
  generateStylesheet,
  STYLESHEET_ID,
  stylesheetId,
  type Compilers,
} from '../host/modules.ts';

/** Noted for a module that failed or was deleted. A page that asked for it has stopped. */
const BROKEN = Symbol('broken');

/** Noted for a script with no styler, which the plugin leaves as it is. */
const UNTOUCHED = '';

/** What a change has made stale. */
export interface Stale {
  /** The modules that must run again. */
  readonly modules: ReadonlySet<string>;
  /** The scripts whose inline stylers must be compiled again. */
  readonly scripts: ReadonlySet<string>;
}

/** A module that the plugin makes for the app. */
interface Output {
  readonly id: string;
  /** The module or script that it is made from. */
  readonly owner: string;
  readonly hasMap: boolean;
  readonly nodes: readonly EnvironmentModuleNode[];
  generate(): Promise<{ readonly code: string } | undefined>;
}

/** Sends an environment only what an edit changed: for most edits, one stylesheet. */
export class HotUpdates {
  /** The code that the environment last got, by module id. It is undefined while on its way. */
  readonly #served = new Map<string, string | typeof BROKEN | undefined>();
  /** The text of each script in a page, which is no file that could be read again. */
  readonly #pageScripts = new Map<string, string>();
  /** What each file's changes have made stale, until the update for that file. */
  readonly #stale = new Map<string, Stale[]>();
  /** The modules that go with the next update, such as those that an error held back. */
  readonly #held = new Set<EnvironmentModuleNode>();
  /** The modules that imported a file which was then deleted, until they load again. */
  readonly #orphans = new Set<EnvironmentModuleNode>();
  /** The modules of other files that go with the update for a file, until it is sent. */
  readonly #added = new Map<string, EnvironmentModuleNode[]>();
  #showsError = false;

  /** Notes what the environment gets for `id`, which is made from `text` if that is given. */
  async serve<Result extends { readonly code: string } | undefined>(
    id: string,
    pending: Promise<Result>,
    text?: string,
  ): Promise<Result> {
    if (text !== undefined && PAGE_SCRIPT_ID.test(id)) this.#pageScripts.set(id, text);
    this.#served.set(id, undefined);
    try {
      const generated = await pending;
      this.#served.set(id, generated?.code ?? UNTOUCHED);
      return generated;
    } catch (error) {
      this.#served.set(id, BROKEN);
      throw error;
    }
  }

  /** Notes what a change to `file` has made stale. */
  note(file: string, stale: Stale): void {
    this.#stale.set(file, [...(this.#stale.get(file) ?? []), stale]);
  }

  /** Whether a change to `file` has made anything stale. */
  hasStale(file: string): boolean {
    const all = this.#stale.get(file) ?? [];
    return all.some(({ modules, scripts }) => modules.size + scripts.size > 0);
  }

  /** The modules to update, now that a file has changed. */
  async update(
    { moduleGraph, hot, config }: DevEnvironment,
    compilers: Compilers,
    { type, file, modules }: HotUpdateOptions,
  ): Promise<EnvironmentModuleNode[] | undefined> {
    const outputs = this.#takeOutputs(file, compilers, moduleGraph);
    if (type === 'create') this.#retryOrphans();
    if (outputs.length === 0 && this.#held.size === 0) return undefined;
    const invalidate = (nodes: Iterable<EnvironmentModuleNode>): void =>
      [...nodes].forEach((node) => moduleGraph.invalidateModule(node));

    // Vite's own update stands for a file that comes or goes, and for a page, which it reloads.
    const isPage = [...this.#pageScripts.keys()].some((id) => fileOf(id) === file);
    const ours = new Set(type === 'update' && !isPage ? outputs.flatMap(({ nodes }) => nodes) : []);
    const changed = new Set(modules.filter((node) => !ours.has(node)));
    if (type === 'delete') {
      // Their imports must be resolved again, as the file may have a new extension or folder.
      const importers = modules.flatMap((node) => [...node.importers]);
      invalidate(importers);
      for (const node of importers) this.#orphans.add(node);
    }

    let firstError: Error | undefined;
    let mustReload = false;
    for (const { id, owner, hasMap, nodes, generate } of outputs) {
      const isEdited = fileOf(owner) === file;
      // An Astro component has chains of its own beside its scripts, and those are read from the file.
      if (isEdited && isPage && owner !== file && owner !== `${file}?styles`) invalidate(nodes);
      else if (!isFile(fileOf(owner))) {
        invalidate(nodes);
        // A virtual module was never a file, and has not been deleted.
        if (isEdited) this.#served.set(id, BROKEN);
      } else {
        try {
          const code = (await generate())?.code ?? UNTOUCHED;
          const served = this.#served.get(id);
          // In the edited file, the source map changes even where the code does not.
          if (code !== served || (hasMap && isEdited)) nodes.forEach((node) => changed.add(node));
          if (served !== BROKEN) continue;
          this.#served.set(id, undefined);
          mustReload = true;
        } catch (error) {
          // A reload must show the error too, not the last good styles.
          invalidate(nodes);
          // A file that the app no longer imports must not stand in the way of the others.
          if (isEdited || nodes.some(isImported)) firstError ??= error as Error;
        }
      }
    }

    // A page that stopped at a broken module cannot take an update.
    // Astro takes stylesheets out of a server's update, and would go on rendering the old ones.
    if (mustReload || firstError || config.consumer === 'server') invalidate(changed);
    if (mustReload) hot.send({ type: 'full-reload' });
    if (firstError) {
      for (const node of changed) this.#held.add(node);
      this.#showsError = true;
      throw Object.assign(firstError, { plugin: 'mixcss' });
    }

    for (const node of this.#held) changed.add(node);
    this.#held.clear();
    // Only an update closes the overlay, even when the fix restores what the page has.
    if (this.#showsError && changed.size === 0) outputs[0]?.nodes.forEach((n) => changed.add(n));
    this.#showsError = false;
    this.#added.set(
      file,
      [...changed].filter((node) => node.file !== file),
    );
    return [...changed];
  }

  /** Puts back what a later plugin has dropped: Vue and Astro keep only a component's own modules. */
  restore({ file, modules }: HotUpdateOptions): EnvironmentModuleNode[] | undefined {
    const dropped = this.#added.get(file)?.filter((node) => !modules.includes(node)) ?? [];
    this.#added.delete(file);
    return dropped.length > 0 ? [...modules, ...dropped] : undefined;
  }

  /**
   * A new file may be what an orphan could not find. Vite retries such modules too, but forgets
   * them at the first update of any CSS that they import.
   */
  #retryOrphans(): void {
    for (const node of this.#orphans) {
      if (node.transformResult || !isFile(node.file ?? '')) this.#orphans.delete(node);
      else this.#held.add(node);
    }
  }

  /** The served modules that changes to `file` have made stale. Scripts come before their CSS. */
  #takeOutputs(file: string, compilers: Compilers, graph: DevEnvironment['moduleGraph']): Output[] {
    const { inline } = compilers;
    const stale = this.#stale.get(file) ?? [];
    this.#stale.delete(file);
    const outputs: Output[] = [];
    const add = (id: string, owner: string, hasMap: boolean, generate: Output['generate']) => {
      if (!this.#served.has(id)) return;
      const nodes = [...(graph.getModulesByFile(fileOf(id)) ?? [])];
      outputs.push({ id, owner, hasMap, nodes, generate });
    };
    for (const id of new Set(stale.flatMap(({ scripts }) => [...scripts])))
      add(id, id, true, () => inline.compile(id, this.#pageScripts.get(id)));
    for (const id of new Set(stale.flatMap(({ modules }) => [...modules]))) {
      add(stylesheetId(id), id, true, () => generateStylesheet(compilers, id));
      if (STYLE_FILE.test(id)) add(id, id, false, () => generateScript(compilers, id));
    }
    return outputs;
  }
}

function isImported(node: EnvironmentModuleNode): boolean {
  if (!STYLESHEET_ID.test(node.url)) return node.importers.size > 0;
  return [...node.importers].some(isImported);
}
