import type { Environment, Plugin, ViteDevServer } from 'vite';
import { invalid } from '../../core/errors.ts';
import type * as Checker from '../contrast/report.ts';
import type { Evaluator } from '../evaluate/evaluator.ts';
import type { ModuleResult } from '../evaluate/results.ts';
import type { ModuleObserver } from '../evaluate/host.ts';
import { STYLESHEET_ID } from '../host/modules.ts';

/** The option of `mix()` that turns the contrast check on. */
export interface ContrastOptions {
  /**
   * Checks text against its background for WCAG 2.2 AA, in every theme and context. With `'error'`
   * a finding fails the build, and shows over the page in dev. It is off by default.
   */
  readonly contrast?: 'warn' | 'error' | 'off' | undefined;
}

/** A dev server is checked once no style file has run for this long. */
const QUIET_MS = 200;

const modulesOf = (evaluator: Evaluator): ModuleResult[] => evaluator.results();

/** The check that the options ask for, if any. */
export function contrastCheck({ contrast = 'off' }: ContrastOptions): ContrastCheck | undefined {
  if (contrast === 'off') return undefined;
  if (contrast === 'warn' || contrast === 'error') return new ContrastCheck(contrast === 'error');
  throw invalid('mix({ contrast })', contrast, `'warn', 'error' or 'off'`);
}

/** Runs the contrast check for the builds and dev servers of one `mix()`. */
export class ContrastCheck {
  readonly #fails: boolean;
  /** It loads while Vite reads the rest of its config. */
  readonly #loading = import('../contrast/report.ts');
  #checker: typeof Checker | undefined;
  /** By id. A framework may give the server's build the theme, and the browser's only some styles. */
  readonly #built = new Map<string, ModuleResult>();
  readonly #evaluators = new WeakMap<ModuleResult, Evaluator>();
  /** What one of those builds has said, so that the next does not repeat it. */
  readonly #said = new Set<string>();
  readonly #environments = new Set<string>();
  readonly #listeners = new Set<() => void>();

  constructor(fails: boolean) {
    this.#fails = fails;
  }

  /** The `observe` of a host. */
  readonly observe = (id: string, isDev: boolean): ModuleObserver => {
    this.#notify();
    return this.#checker!.observe(id, isDev);
  };

  /** A worker's styles are for its page, so its build leaves the check to the page's. */
  plugin(evaluatorOf: (environment: Environment) => Evaluator, isForWorker: boolean): Plugin {
    const check = this.#checkBuild.bind(this);
    const start = this.#start.bind(this);
    // A server that restarts with the same plugins closes after the new one has started.
    const stops = new WeakMap<object, () => void>();
    return {
      name: 'mixcss:contrast',
      configResolved: async () => void (this.#checker ??= await this.#loading),
      configureServer: (server) =>
        void stops.set(
          server.config,
          this.#watch(server, () => evaluatorOf(server.environments.client)),
        ),
      closeBundle() {
        stops.get(this.environment.getTopLevelConfig())?.();
      },
      transform: { filter: { id: STYLESHEET_ID }, handler: () => this.#notify() },
      buildStart() {
        if (!isForWorker) start(this.environment.name);
      },
      async buildEnd(error) {
        const { environment } = this;
        if (error || environment.mode === 'dev' || environment.config.command === 'serve') return;
        const { warnings, failure, summary } = await check(evaluatorOf(environment), isForWorker);
        if (warnings.length > 0) this.warn(warnings.join('\n\n'));
        if (failure) this.error(failure);
        if (summary) environment.getTopLevelConfig().logger.info(summary);
      },
    };
  }

  /** An environment that is built a second time starts a new round, as under `--watch`. */
  #start(environment: string): void {
    if (this.#environments.has(environment))
      for (const kept of [this.#environments, this.#built, this.#said]) kept.clear();
    this.#environments.add(environment);
  }

  #notify(): void {
    for (const listener of this.#listeners) listener();
  }

  async #checkBuild(
    evaluator: Evaluator,
    isForWorker: boolean,
  ): Promise<{ warnings: string[]; failure?: string; summary?: string | undefined }> {
    for (const module of modulesOf(evaluator)) {
      this.#built.set(module.source.id, module);
      this.#evaluators.set(module, evaluator);
    }
    if (isForWorker) return { warnings: [] };
    const report = await this.#checker!.reportContrast(evaluator, this.#built.values(), (module) =>
      this.#evaluators.get(module)!,
    );
    const isNew = (message: string): boolean =>
      !this.#said.has(message) && Boolean(this.#said.add(message));
    const { warnings, failure } = this.#checker!.verdictOf(report, this.#fails);
    return {
      warnings: warnings.filter(isNew),
      ...(failure ? { failure } : { summary: [report.summary].find(isNew) }),
    };
  }

  /** Checks what a dev server has compiled, after each burst of work. It returns the way to stop. */
  #watch(server: ViteDevServer, evaluatorOf: () => Evaluator): () => void {
    const { logger } = server.config;
    const { hot } = server.environments.client;
    let timer: NodeJS.Timeout | undefined;
    let last: { ids: string[]; messages: string[]; failure?: string | undefined } = {
      ids: [],
      messages: [],
    };

    const showFailure = (): void => {
      if (last.failure)
        hot.send({ type: 'error', err: { message: last.failure, stack: '', plugin: 'mixcss' } });
    };

    const check = async (): Promise<void> => {
      const evaluator = evaluatorOf();
      const modules = modulesOf(evaluator);
      const report = await this.#checker!.reportContrast(evaluator, modules);
      const before = last;
      const ids = new Set(modules.map(({ source }) => source.id));
      const messages = [...report.warnings, ...report.failures];
      last = {
        ids: [...ids],
        messages,
        failure: this.#checker!.verdictOf(report, this.#fails).failure,
      };

      const fresh = messages.filter((message) => !before.messages.includes(message));
      for (const message of fresh)
        logger[this.#fails && report.failures.includes(message) ? 'error' : 'warn'](message);
      // A file that no longer runs has an error of its own on the page, and its findings are not mended.
      if (!before.ids.every((id) => ids.has(id))) return;
      if (fresh.length > 0 || messages.length < before.messages.length) logger.info(report.summary);
      // An update with nothing in it takes Vite's overlay away.
      if (before.failure && !last.failure) hot.send({ type: 'update', updates: [] });
      showFailure();
    };

    const schedule = (): void => {
      clearTimeout(timer);
      timer = setTimeout(() => check().catch((error) => logger.error(String(error))), QUIET_MS);
      timer.unref();
    };
    this.#listeners.add(schedule);
    server.ws.on('connection', () => last.failure && schedule());
    return () => {
      this.#listeners.delete(schedule);
      clearTimeout(timer);
    };
  }
}
