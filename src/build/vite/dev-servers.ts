import type { DevEnvironment, Environment, FSWatcher, ResolvedConfig, ViteDevServer } from 'vite';
import type { Compilers } from '../host/modules.ts';
import { HotUpdates } from './hot.ts';

/** What the plugin keeps for one dev server. All of its environments share the compilers. */
class DevServer {
  readonly compilers: Compilers;
  readonly watcher: FSWatcher | undefined;
  readonly #updates = new Map<Environment, HotUpdates>();

  constructor(compilers: Compilers, watcher?: FSWatcher) {
    this.compilers = compilers;
    this.watcher = watcher;
  }

  /** The hot updates of an environment, if it gets any. */
  updatesOf(environment: Environment): HotUpdates | undefined {
    const { server, isBundled } = environment.config;
    // With `experimental.bundledDev`, Rolldown works out the updates from the files that it watches.
    if (!this.watcher || server.hmr === false || isBundled) return undefined;
    if (!this.#updates.has(environment)) this.#updates.set(environment, new HotUpdates());
    return this.#updates.get(environment);
  }

  /** Forgets what came of a changed file. */
  invalidate(file: string): void {
    const modules = this.compilers.evaluator.invalidate(file);
    const scripts = this.compilers.inline.invalidate(file, modules);
    for (const each of this.#updates.values()) each.note(file, { modules, scripts });
  }

  /** Whether a change to `file` has made anything stale that an environment has yet to get. */
  hasStale(file: string): boolean {
    return [...this.#updates.values()].some((each) => each.hasStale(file));
  }
}

/** The dev servers that one `mix()` works for. A framework may start several with the same plugins. */
export class DevServers {
  readonly #byConfig = new WeakMap<ResolvedConfig, DevServer>();
  readonly #compilersFor: (environment: DevEnvironment) => Compilers;

  constructor(compilersFor: (environment: DevEnvironment) => Compilers) {
    this.#compilersFor = compilersFor;
  }

  add({ environments, watcher }: ViteDevServer): void {
    // The client's environment would lead to pre-bundled copies of packages, made for browsers.
    const { ssr } = environments;
    this.#start(ssr, watcher);
  }

  /** React Router reads routes through a child server, whose plugins get no `configureServer`. */
  of(environment: Environment): DevServer {
    return (
      this.#byConfig.get(environment.getTopLevelConfig()) ??
      this.#start(environment as DevEnvironment)
    );
  }

  /** Saves the cache of a server that is about to close. */
  async save(environment: Environment): Promise<void> {
    await this.#byConfig.get(environment.getTopLevelConfig())?.compilers.evaluator.cache?.save();
  }

  #start(evaluatesIn: DevEnvironment, watcher?: FSWatcher): DevServer {
    const server = new DevServer(this.#compilersFor(evaluatesIn), watcher);
    this.#byConfig.set(evaluatesIn.getTopLevelConfig(), server);
    return server;
  }
}
