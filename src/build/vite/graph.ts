import type { Rollup } from 'vite';
import { fileOf, isFile, STYLE_FILE } from '../evaluate/files.ts';
import type { AppGraph, AppModule } from '../optimise/app-graph.ts';

/** How long an import may take to start loading. After that it is taken for an external one. */
const START_MS = 2000;

/** How long nothing may happen before we assume that another plugin is waiting for us. */
const STALL_MS = 30_000;

/**
 * Learns an app's modules while the bundler can still load more. No hook runs between the last
 * module and the end of loading, so this follows the imports itself, with `this.load`.
 */
export class GraphReader {
  readonly #started = new Set<string>();
  readonly #waiting = new Map<string, () => void>();
  readonly #leaves = new Map<string, Promise<AppModule | undefined>>();
  readonly #isHeld: (id: string) => boolean;
  readonly #onProgress: () => void;

  /** `isHeld` tells the modules that wait for the graph, and so cannot be waited for. */
  constructor(isHeld: (id: string) => boolean, onProgress: () => void) {
    this.#onProgress = onProgress;
    this.#isHeld = isHeld;
  }

  /** Notes that the bundler has begun to load `id`. */
  noteLoad(id: string): void {
    this.#started.add(id);
    this.#waiting.get(id)?.();
  }

  /** Notes a module that may wait for the graph too. If so, `module` gives what it will be. */
  noteLeaf(id: string, module: Promise<AppModule | undefined>): void {
    this.#leaves.set(id, module);
  }

  /** The graph once all else has loaded, or nothing if loading has stalled. */
  async read(context: Rollup.PluginContext): Promise<AppGraph | undefined> {
    let timer: NodeJS.Timeout | undefined;
    const stalled = new Promise<undefined>((done) => {
      timer = setTimeout(() => done(undefined), STALL_MS);
    });
    try {
      return await Promise.race([
        this.#walk(context, () => (timer!.refresh(), this.#onProgress())),
        stalled,
      ]);
    } finally {
      clearTimeout(timer);
    }
  }

  async #walk(context: Rollup.PluginContext, onProgress: () => void): Promise<AppGraph> {
    const loads = new Map<string, Promise<Rollup.ModuleInfo | undefined>>();
    const load = (id: string): Promise<Rollup.ModuleInfo | undefined> => {
      // The bundler itself reports a module that fails.
      if (!loads.has(id))
        loads.set(
          id,
          context.load({ id, resolveDependencies: true }).then(
            (info) => (onProgress(), info),
            () => undefined,
          ),
        );
      return loads.get(id)!;
    };

    const graph = new Map<string, AppModule>();
    const seen = new Set<string>();
    const passedOver = new Set<string>();
    const visit = async (id: string, importer?: string): Promise<void> => {
      if (seen.has(id)) return;
      seen.add(id);
      if (this.#isHeld(id)) return void graph.set(id, HELD);
      if (!this.#started.has(id) && !(await this.#isBundled(context, id, importer)))
        return void passedOver.add(id);
      const leaf = await this.#leaves.get(id);
      if (leaf) {
        onProgress();
        graph.set(id, leaf);
        return leaf.imports.forEach((each) => graph.set(each, HELD));
      }
      const info = await load(id);
      if (!info) return;
      const { isEntry, importedIds: imports, dynamicallyImportedIds: lazyImports } = info;
      const isDroppable = info.moduleSideEffects === false;
      graph.set(id, { isEntry, imports, lazyImports, isDroppable, code: () => info.code ?? '' });
      await Promise.all([...imports, ...lazyImports].map((each) => visit(each, id)));
    };

    // A plugin may add an entry at any time, and may load a module that nothing imports. And in a
    // busy build, an import that seemed external may only have been slow to start.
    const checked = new Set<string>();
    for (;;) {
      const late = [...passedOver].filter((id) => this.#started.has(id));
      const fresh = [...this.#started].filter((id) => !checked.has(id));
      if (late.length + fresh.length === 0) break;
      for (const id of late) for (const ids of [passedOver, seen]) ids.delete(id);
      for (const id of fresh) checked.add(id);
      await Promise.all([
        ...late.map((id) => visit(id)),
        ...fresh.map(async (id) => {
          if (seen.has(id) || this.#isHeld(id) || (await this.#leaves.get(id))) return;
          if ((await load(id))?.isEntry) await visit(id);
        }),
      ]);
    }
    return new Map([...graph].sort(([a], [b]) => (a < b ? -1 : 1)));
  }

  /** Loading an external module would fail the build, and Rolldown does not say which those are. */
  async #isBundled(context: Rollup.PluginContext, id: string, importer?: string): Promise<boolean> {
    const hasStarted = (): boolean =>
      this.#started.has(id) || typeof context.getModuleInfo(id)?.code === 'string';
    if (hasStarted()) return true;
    return new Promise((done) => {
      const end = (): void => {
        clearTimeout(timer);
        this.#waiting.delete(id);
        done(hasStarted());
      };
      const timer = setTimeout(() => setImmediate(end), START_MS);
      this.#waiting.set(id, end);
      if (id.startsWith('\0') || STYLE_FILE.test(id) || isFile(fileOf(id))) return;
      context.resolve(id, importer).then((resolved) => resolved?.external && end(), end);
    });
  }
}

const HELD: AppModule = {
  isEntry: false,
  imports: [],
  lazyImports: [],
  isDroppable: false,
  code: () => '',
};
