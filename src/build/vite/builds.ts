import type { Environment, Plugin, Rollup } from 'vite';
import { MixError } from '../../core/errors.ts';
import { STYLE_FILE, STYLESHEET } from '../evaluate/files.ts';
import type { Host } from '../evaluate/host.ts';
import { createCompilers, STYLESHEET_ID, type Compilers } from '../host/modules.ts';
import { withCache, type CacheOptions } from './cache.ts';
import { withPlainNames } from './file-names.ts';
import { buildHost, isRolldown } from './host.ts';
import { LIST_ID, listId, SAMPLE_ID, SHARED_ID } from './ids.ts';
import { sharesClasses, type OutputOptions } from './output-options.ts';
import { noteBrowserBuild, noteServerBuild } from './other-builds.ts';
import { WholeApp } from './whole-app.ts';

interface Build {
  readonly compilers: Compilers;
  /** Not set where each module's CSS is simply its own, as in dev. */
  readonly app: WholeApp | undefined;
}

const BLANK_LIST = '// Blank list';

/** Rollup's watcher reuses modules from the last build. It must not reuse these two kinds. */
const rollupWatch: Pick<Plugin, 'shouldTransformCachedModule'> = {
  shouldTransformCachedModule: {
    order: 'pre',
    handler({ id, resolvedSources = {} }: { id: string; resolvedSources?: object }): true | null {
      // Vite emits an asset for the first stylesheet that names it, which may have dropped it since.
      if (STYLESHEET_ID.test(id)) return true;
      // Vite's CommonJS plugin would first load the module's list, which waits for the module.
      return Object.keys(resolvedSources).some((source) => LIST_ID.test(source)) || null;
    },
  },
};

/** What one `mix()` keeps for the current build of each environment. */
export class Builds {
  readonly #options: OutputOptions & CacheOptions;
  readonly #isPart: () => boolean;
  readonly #observe: Host['observe'];
  readonly #builds = new WeakMap<Environment, Build>();
  /** By module id. A watching build transforms only the modules that changed, so this outlives it. */
  readonly #selectors = new Map<string, string>();
  #count = 0;

  /** `isPart` says whether the builds are those of workers, whose CSS goes to the page's build. */
  constructor(
    options: OutputOptions & CacheOptions,
    isPart: () => boolean,
    observe?: Host['observe'],
  ) {
    this.#options = options;
    this.#isPart = isPart;
    this.#observe = observe;
  }

  compilersOf(environment: Environment): Compilers | undefined {
    return this.#builds.get(environment)?.compilers;
  }

  /** What picks the rules of each module's own stylesheet, where that is not all of them. */
  rulesIn(environment: Environment): WholeApp['rulesOf'] | undefined {
    return this.#builds.get(environment)?.app?.rulesOf;
  }

  plugins(): Plugin[] {
    return [
      this.#main(),
      ...(this.#options.classNames === 'short' ? [this.#selectorReader()] : []),
    ];
  }

  /** Notes the classes that short names must avoid. With no `enforce`, it runs after `@import`. */
  #selectorReader(): Plugin {
    return {
      name: 'mixcss:taken-names',
      apply: 'build',
      transform: {
        filter: { id: STYLESHEET },
        handler: (css, id) => {
          if (STYLESHEET.test(id) && !STYLESHEET_ID.test(id))
            this.#selectors.set(id, css.match(/\.[\w-]+/g)?.join(' ') ?? '');
        },
      },
    };
  }

  /** Starts each build, and serves what is decided for the whole app. */
  #main(): Plugin {
    const appOf = ({ environment }: Rollup.PluginContext) => this.#builds.get(environment)?.app;
    const compilersOf = this.compilersOf.bind(this);
    const [start, end] = [this.#start.bind(this), this.#end.bind(this)];
    // Rollup's watcher transforms a module again only if its text has changed.
    const blankList = (): string => `${BLANK_LIST} ${this.#count}`;
    return {
      name: 'mixcss:builds',
      enforce: 'pre',

      buildStart({ input }) {
        if (this.environment.mode !== 'dev') start(this, Object.values(input));
      },

      resolveId: {
        filter: { id: [LIST_ID, SHARED_ID] },
        handler(id) {
          const app = appOf(this);
          return app && (LIST_ID.test(id) || app.isShared(id)) ? id : undefined;
        },
      },

      load: {
        order: 'pre',
        handler(id) {
          const app = appOf(this);
          if (!app) return undefined;
          app.reader.noteLoad(id);
          if (LIST_ID.test(id)) return isRolldown(this) ? app.list(this, id) : blankList();
          if (STYLE_FILE.test(id)) return app.script(this, id);
          if (SAMPLE_ID.test(id)) return app.samples.css;
          return app.isShared(id) ? app.sharedSheet(id) : undefined;
        },
      },

      // Rollup runs only so many `load` hooks at once, so under it a list waits here.
      transform: {
        filter: { id: LIST_ID, code: BLANK_LIST },
        handler(_, id) {
          return LIST_ID.test(id) ? appOf(this)?.list(this, id) : undefined;
        },
      },

      buildEnd: {
        order: 'post',
        handler(error) {
          if (error) return;
          end(this);
          // The bundler goes on on other threads, so this one has time to spare.
          const cache = compilersOf(this.environment)?.evaluator.cache;
          setImmediate(() => void cache?.save());
        },
      },

      ...rollupWatch,

      outputOptions(options) {
        const { consumer, build } = this.environment.config;
        return consumer === 'client' && !build.lib ? withPlainNames(options) : null;
      },

      renderChunk(code, _, { sourcemap }) {
        return appOf(this)?.renamed(code, Boolean(sourcemap));
      },
    };
  }

  #start(context: Rollup.PluginContext, entries: readonly string[]): void {
    const options = this.#options;
    const { consumer, build } = context.environment.config;
    const isShort = options.classNames === 'short';
    const isPart = this.#isPart();
    if (isShort && !isPart) refuseShortNames(context.environment);
    const isSplit = options.atomic === true && !isShort;
    const isPages =
      consumer === 'client' && !build.lib && entries.every((entry) => entry.endsWith('.html'));
    const isPlanned = !isPart && (isShort || (options.atomic ?? isPages));
    const host = {
      ...buildHost(context),
      observe: this.#observe,
      ...(isSplit ? { atomic: true } : { atomicInBuilds: sharesClasses(options) }),
    };
    const compilers = createCompilers(host, isPlanned ? listId : undefined);
    // The workers of an app are built side by side, and would overwrite each other's results.
    if (!isPart) withCache(compilers, context.environment, options);
    const holdsScripts = isPages && isRolldown(context) && !context.meta.watchMode;
    const app = isPlanned
      ? new WholeApp({ compilers, options, isPages, selectors: this.#selectors }, holdsScripts)
      : undefined;
    this.#builds.set(context.environment, { compilers, app });
    this.#count++;
  }

  #end({ environment }: Rollup.PluginContext): void {
    const build = this.#builds.get(environment);
    if (!build || this.#isPart() || environment.config.build.lib) return;
    if (environment.config.consumer === 'client')
      noteBrowserBuild(environment, build.app?.renamedModules() ?? []);
    else noteServerBuild(environment, build.compilers.evaluator.results());
  }
}

function refuseShortNames({ config: { consumer, build } }: Environment): void {
  const why = build.lib
    ? `a library, whose names would collide with those of the apps that use it`
    : consumer === 'server' && `for a server, whose names would not be the browser's`;
  if (!why) return;
  throw new MixError(
    `mix({ classNames: 'short' }) is for an app that is built in one go, but this build is ${why}. ` +
      `Remove the option from the Vite config, for every build of this project.`,
  );
}
