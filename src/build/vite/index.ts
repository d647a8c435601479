import { posix } from 'node:path';
import type { Environment, Plugin, Rollup } from 'vite';
import { fileOf, isFile, STYLE_FILE, toId, withoutVersion } from '../evaluate/files.ts';
import { OWN_ENTRIES } from '../evaluate/packages.ts';
import { buildOnlyUse } from '../evaluate/serialize.ts';
import { HINTS, NOT_CODE, SCRIPT_ID } from '../inline/hints.ts';
import { isSliceable } from '../inline/places.ts';
import { PASS_OPTIONS } from '../optimise/options.ts';
import { checkOptions } from '../../core/values/arguments.ts';
import { Builds } from './builds.ts';
import { checkCacheOptions, withCache, type CacheOptions } from './cache.ts';
import { standInUse } from './chunks.ts';
import { asComponent, COMPONENT_ID } from './components.ts';
import {
  configure,
  keepCssFromReact,
  refuseOldVite,
  refuseVanillaExtractPlugin,
  shareSourceMapSetting,
} from './config.ts';
import { contrastCheck, type ContrastCheck, type ContrastOptions } from './contrast.ts';
import { DevServers } from './dev-servers.ts';
import { fewerRequests } from './first-load.ts';
import { devHost } from './host.ts';
import { PAGE_SCRIPT_ID, placedInPage } from './html.ts';
import {
  createCompilers,
  generateScript,
  generateStylesheet,
  generateText,
  ownerId,
  STYLESHEET_ID,
  type Compilers,
} from '../host/modules.ts';
import {
  checkOutputOptions,
  OUTPUT_OPTIONS,
  sharesClasses,
  type OutputOptions,
} from './output-options.ts';
import { passes, type PassOptions } from './passes.ts';
import { isStylesheet } from './requests.ts';
import { FILES_AT_ONCE, Turns } from './turns.ts';
import { unusedTokens } from './unused-tokens.ts';
import { unserved } from './unserved.ts';
import { LOADED } from './whole-app.ts';
import { Workers, workerSafeStylesheets } from './workers.ts';

/** What generated code imports, even in a package that cannot resolve `mixcss`. */
const GENERATED_IMPORT = /^mixcss\/(?:compiled|react)$/;

/** Matches a script's id that asks for its CSS as a string. */
const AS_TEXT = /\.m?[jt]sx?\?(?:.*&)?inline(?:&|$)/;

/** Options of `mix()`. */
export interface MixOptions extends OutputOptions, PassOptions, ContrastOptions, CacheOptions {}

/**
 * The Vite plugin. It runs `*.css.ts` files, and the stylers in other scripts, at build time, and
 * leaves class names and static CSS.
 *
 * @example
 * import { mix } from 'mixcss/vite';
 * export default defineConfig({ plugins: [mix()] });
 */
export function mix(options: MixOptions = {}): Plugin[] {
  checkOptions('mix', options, [...OUTPUT_OPTIONS, ...PASS_OPTIONS, 'contrast', 'cache']);
  checkOutputOptions(options);
  checkCacheOptions(options);
  const workers = new Workers();
  // The passes come first, as the search for unused tokens reads what `mix-token()` has become.
  return [
    ...passes(options),
    ...compiler(options, workers, contrastCheck(options), false),
    workerSafeStylesheets(),
    fewerRequests(),
    keepCssFromReact(),
    unserved(),
  ];
}

/** The plugins that compile a build or a dev server. Each worker's build gets a set of its own. */
function compiler(
  options: MixOptions,
  workers: Workers,
  contrast: ContrastCheck | undefined,
  isForWorker: boolean,
): Plugin[] {
  const atomicInBuilds = sharesClasses(options);
  /** Set for a `mix()` that the user lists under `worker.plugins`, where ours does the work. */
  let isSpare = false;
  const observe = contrast?.observe;
  const devServers = new DevServers((environment) => {
    const compilers = createCompilers({ ...devHost(environment), atomicInBuilds, observe });
    return withCache(compilers, environment, options);
  });
  const builds = new Builds(options, () => isForWorker || isSpare, observe);

  // Side by side, a page's files would all end late, while the browser has nothing to do.
  const turns = new Turns(1, setImmediate);
  const buildTurns = new Turns(FILES_AT_ONCE);

  function compilersOf(context: { readonly environment: Environment }): Compilers {
    return builds.compilersOf(context.environment) ?? devServers.of(context.environment).compilers;
  }

  /** Waits for a module's `generated` code, and has Vite watch the files that it is made from. */
  async function serve<Result extends { readonly code: string } | undefined>(
    context: Rollup.PluginContext,
    id: string,
    generated: Promise<Result>,
    sources: () => Iterable<string>,
    text?: string,
  ): Promise<Result> {
    const { environment } = context;
    const dev = environment.mode === 'dev' ? devServers.of(environment) : undefined;
    const hot = dev?.updatesOf(environment);
    try {
      return await (hot?.serve(id, generated, text) ?? generated);
    } finally {
      if (context.meta.watchMode || (dev && environment.config.isBundled)) {
        for (const file of sources()) {
          if (file === id || !isFile(file)) continue;
          // Vite treats a watch file as an import, so in dev each edit would run JavaScript again.
          if (!hot) context.addWatchFile(file);
          else if (!file.startsWith(`${environment.config.root}/`)) dev!.watcher!.add(file);
        }
      }
    }
  }

  const styleFiles: Plugin = {
    name: 'mixcss',
    enforce: 'pre',

    async config(user, env) {
      if (isForWorker) return undefined;
      const plugins = (): Plugin[] => [
        workers.collector(),
        ...compiler(options, workers, contrast, true),
      ];
      return { ...(await configure(user, env)), worker: { plugins } };
    },

    configResolved(config) {
      refuseOldVite(config);
      refuseVanillaExtractPlugin(config);
      shareSourceMapSetting(config);
      isSpare = !isForWorker && config.plugins.some(({ name }) => name === 'mixcss:worker');
    },

    configureServer(server) {
      devServers.add(server);
    },

    resolveId: {
      filter: { id: [STYLESHEET_ID, GENERATED_IMPORT] },
      async handler(id, importer) {
        if (GENERATED_IMPORT.test(id)) return (await this.resolve(id, importer)) ?? OWN_ENTRIES[id];
        if (!STYLESHEET_ID.test(id)) return undefined;
        // Generated code imports it by its id, and the browser by its URL.
        const { root } = this.environment.config;
        const ids = [id.replace(/^\/@fs(?:\/(?=\w:))?/, ''), posix.join(root, id)];
        return ids.find((each) => isStylesheet(compilersOf(this), this.environment, each));
      },
    },

    load: {
      filter: { id: STYLESHEET_ID },
      handler(id) {
        const compilers = compilersOf(this);
        if (!isStylesheet(compilers, this.environment, id)) return undefined;
        const owner = ownerId(id);
        const generated = generateStylesheet(compilers, owner, builds.rulesIn(this.environment));
        return serve(this, fileOf(id), generated, () => compilers.evaluator.filesOf(owner));
      },
    },

    transform: {
      filter: { id: STYLE_FILE, code: { exclude: LOADED } },
      async handler(code, id) {
        if (isSpare || !STYLE_FILE.test(id)) return undefined;
        const file = toId(fileOf(id));
        // A file is read from disk, so that the app and other style files get the same module.
        const text = isFile(file) ? undefined : code;
        const compilers = compilersOf(this);
        const generate = () => generateScript(compilers, file, text);
        const { mode, config } = this.environment;
        const isForPage = mode === 'dev' && config.consumer === 'client' && text === undefined;
        const script = await serve(this, file, isForPage ? turns.take(generate) : generate(), () =>
          compilers.evaluator.filesOf(file),
        );
        // Its CSS counts even in a package that says it has no side effects.
        return { ...script, moduleSideEffects: true };
      },
    },

    renderChunk(code, chunk) {
      const message = buildOnlyUse(code) ?? standInUse(this, code, chunk);
      if (message) this.error(message);
    },

    async closeBundle() {
      const { environment } = this;
      await (builds.compilersOf(environment)?.evaluator.cache?.save() ??
        devServers.save(environment));
    },

    watchChange(file) {
      if (this.environment.mode === 'dev') devServers.of(this.environment).invalidate(toId(file));
    },

    async hotUpdate(change) {
      const dev = devServers.of(this.environment);
      const { file, type } = change;
      // The hook runs for the client first, and then for each other environment.
      if (this.environment.name === 'client') {
        // An editor may empty a file before it writes it. Vite's `read` waits for the content.
        // It fails if the file has been deleted since, and then another update follows.
        if (type === 'update' && dev.hasStale(file))
          await Promise.resolve(change.read()).catch(() => {});
        dev.invalidate(file);
      }
      return dev.updatesOf(this.environment)?.update(this.environment, dev.compilers, change);
    },
  };

  const inlineStylers: Plugin = {
    name: 'mixcss:inline',
    enforce: 'pre',

    async buildEnd(error) {
      if (error) return;
      await builds.compilersOf(this.environment)?.inline.verify((file) => {
        const info = this.getModuleInfo(file);
        return info ? [...info.importers, ...info.dynamicImporters].map(fileOf) : [];
      });
    },

    transform: {
      // This runs before Babel and the React compiler, which would take the chains apart.
      order: 'pre',
      filter: {
        id: { include: [SCRIPT_ID, PAGE_SCRIPT_ID, COMPONENT_ID], exclude: [STYLE_FILE, NOT_CODE] },
        code: { include: HINTS },
      },
      async handler(code, request) {
        // Vite before 6.3 ignores filters.
        const isInPage = PAGE_SCRIPT_ID.test(request);
        const isComponent = COMPONENT_ID.test(request);
        if (
          isSpare ||
          !(isInPage || isComponent || SCRIPT_ID.test(request)) ||
          NOT_CODE.test(request)
        )
          return undefined;
        const id = isComponent ? fileOf(toId(request)) : withoutVersion(toId(request));
        if (!isSliceable(fileOf(id))) return undefined;
        const { inline, evaluator } = compilersOf(this);
        const compile = () => inline.compile(id, code);
        const isBuild = this.environment.mode === 'build';
        const compiling = (isBuild ? buildTurns.take(compile) : compile()).catch(
          (error: unknown) => {
            throw isInPage ? placedInPage(error, id, code) : error;
          },
        );
        const script = await serve(this, id, compiling, () => inline.filesOf(id), code);
        const compiled = script && isComponent ? await asComponent(script, code) : script;
        if (!compiled || compiled.code === code) return undefined;
        const map = evaluator.host.scriptMaps ? compiled.map() : { mappings: '' as const };
        return { code: compiled.code, map, moduleSideEffects: true };
      },
    },

    hotUpdate: {
      order: 'post',
      handler(change) {
        return devServers.of(this.environment).updatesOf(this.environment)?.restore(change);
      },
    },
  };

  const asText: Plugin = {
    name: 'mixcss:as-text',
    enforce: 'pre',

    load: {
      filter: { id: AS_TEXT },
      async handler(id) {
        const file = toId(fileOf(id));
        if (isSpare || !AS_TEXT.test(id) || !STYLE_FILE.test(file)) return undefined;
        const compilers = compilersOf(this);
        try {
          return await generateText(compilers, file, id.slice(file.length));
        } finally {
          for (const each of compilers.evaluator.filesOf(file))
            if (isFile(each)) this.addWatchFile(each);
        }
      },
    },
  };

  const tokens = options.keepUnused
    ? []
    : unusedTokens(
        (context) => compilersOf(context).evaluator,
        () => workers.code(),
      );
  const checks = contrast
    ? [contrast.plugin((environment) => compilersOf({ environment }).evaluator, isForWorker)]
    : [];
  return [
    ...builds.plugins(),
    styleFiles,
    asText,
    inlineStylers,
    ...workers.starters(),
    ...tokens,
    ...checks,
  ];
}
