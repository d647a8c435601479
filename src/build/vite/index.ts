import { existsSync } from 'node:fs';
import { posix } from 'node:path';
import type { Environment, Plugin, Rollup, ViteDevServer } from 'vite';
import { fileOf, isFile, STYLE_FILE, toId, withoutVersion } from '../evaluate/files.ts';
import { OWN_ENTRIES } from '../evaluate/packages.ts';
import { buildOnlyUse } from '../evaluate/serialize.ts';
import { HINTS, NOT_CODE, SCRIPT_ID } from '../inline/hints.ts';
import { isSliceable } from '../inline/project.ts';
import { PASS_OPTIONS } from '../optimise/options.ts';
import { checkOptions } from '../../core/values/arguments.ts';
import { addSharedRules, standInUse, usageIn } from './chunks.ts';
import { configure, refuseVanillaExtractPlugin, shareSourceMapSetting } from './config.ts';
import { buildHost, devHost } from './host.ts';
import { HotUpdates, type Stale } from './hot.ts';
import {
  createCompilers,
  generateScript,
  generateStylesheet,
  isStylesheet,
  ownerId,
  STYLESHEET_ID,
  type Compilers,
} from './modules.ts';
import { passes, type PassOptions } from './passes.ts';

/** What generated code imports, even in a package that cannot resolve `mixcss`. */
const GENERATED_IMPORT = /^mixcss\/(?:compiled|react)$/;

/** Options of `mix()`. */
export interface MixOptions extends PassOptions {
  /** `false` gives each style one class in a build, as in dev. By default, styles share classes. */
  readonly atomic?: boolean | undefined;
  /** Keeps the CSS of exports that nothing in the project names, for a server that lives elsewhere. */
  readonly keepUnused?: boolean | undefined;
}

/**
 * The Vite plugin. It runs `*.css.ts` files, and the stylers in other scripts, at build time, and
 * leaves class names and static CSS.
 *
 * @example
 * import { mix } from 'mixcss/vite';
 * export default defineConfig({ plugins: [mix()] });
 */
export function mix(options: MixOptions = {}): Plugin[] {
  checkOptions('mix', options, ['atomic', 'keepUnused', ...PASS_OPTIONS]);
  return [...compiler(options), ...passes(options)];
}

function compiler({ atomic = true, keepUnused = false }: MixOptions): Plugin[] {
  let dev: { server: ViteDevServer; compilers: Compilers } | undefined;
  const builds = new WeakMap<Environment, Compilers>();
  const updates = new WeakMap<Environment, HotUpdates>();
  const usage = new WeakMap<Environment, ReturnType<typeof usageIn>>();
  let lastChange: { timestamp: number; stale: Stale } | undefined;
  /** The scripts that each file's change has made stale, until the hot update for it. */
  const staleScripts = new Map<string, Set<string>>();

  function compilersOf(context: Rollup.PluginContext): Compilers {
    return builds.get(context.environment) ?? dev!.compilers;
  }

  function invalidate(file: string): Stale {
    const { evaluator, inline } = dev!.compilers;
    const modules = evaluator.invalidate(file);
    const scripts = new Set([
      ...(staleScripts.get(file) ?? []),
      ...inline.invalidate(file, modules),
    ]);
    staleScripts.set(file, scripts);
    return { modules, scripts };
  }

  /** Gives what `generated` does, and has Vite watch the files that it is made from. */
  async function serve<Result extends { readonly code: string } | undefined>(
    context: Rollup.PluginContext,
    id: string,
    generated: Promise<Result>,
    sources: () => Iterable<string>,
  ): Promise<Result> {
    const { environment } = context;
    const hot = environment.mode === 'dev' && environment.config.server.hmr !== false;
    if (hot && !updates.has(environment)) updates.set(environment, new HotUpdates());
    try {
      return await (updates.get(environment)?.serve(id, generated) ?? generated);
    } finally {
      if (context.meta.watchMode) {
        for (const file of sources()) {
          if (file === id || !isFile(file)) continue;
          // A watch file counts as an import, and would make each edit a JavaScript update.
          if (!hot) context.addWatchFile(file);
          else if (!file.startsWith(`${environment.config.root}/`)) dev!.server.watcher.add(file);
        }
      }
    }
  }

  const styleFiles: Plugin = {
    name: 'mixcss',
    enforce: 'pre',
    config: configure,

    configResolved(config) {
      refuseVanillaExtractPlugin(config);
      shareSourceMapSetting(config);
    },

    configureServer(server) {
      dev = { server, compilers: createCompilers(devHost(server)) };
    },

    buildStart() {
      if (this.environment.mode === 'dev') return;
      builds.set(this.environment, createCompilers(buildHost(this, atomic)));
      usage.delete(this.environment);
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
        return serve(this, fileOf(id), generateStylesheet(compilers, owner), () =>
          compilers.evaluator.filesOf(owner),
        );
      },
    },

    transform: {
      filter: { id: STYLE_FILE },
      async handler(code, id) {
        if (!STYLE_FILE.test(id)) return undefined;
        const file = toId(fileOf(id));
        // A file is read from disk, so that the app and other style files get the same module.
        const text = existsSync(file) ? undefined : code;
        const { evaluator } = compilersOf(this);
        const script = await serve(this, file, generateScript(evaluator, file, text), () =>
          evaluator.filesOf(file),
        );
        // Its CSS counts even in a package that says it has no side effects.
        return { ...script, moduleSideEffects: true };
      },
    },

    async renderChunk(code, chunk, _, { chunks }) {
      const message = buildOnlyUse(code) ?? standInUse(this, code, chunk);
      if (message) this.error(message);
      const { environment } = this;
      const compilers = builds.get(environment);
      if (!compilers?.evaluator.host.atomic) return;
      await addSharedRules(this, compilers, chunk, () => {
        if (!keepUnused && !usage.has(environment))
          usage.set(environment, usageIn(this, compilers, chunks));
        return usage.get(environment);
      });
    },

    watchChange(file) {
      if (dev) invalidate(toId(file));
    },

    async hotUpdate(options) {
      const { compilers } = dev!;
      if (lastChange?.timestamp !== options.timestamp) {
        const { timestamp, file, type } = options;
        // An editor may empty a file before it writes it. Vite's `read` waits for the content.
        if (type === 'update' && (compilers.evaluator.knows(file) || staleScripts.get(file)?.size))
          await options.read();
        lastChange = { timestamp, stale: invalidate(file) };
        staleScripts.delete(file);
      }
      const { environment } = this;
      return updates.get(environment)?.update(environment, compilers, lastChange.stale, options);
    },
  };

  const inlineStylers: Plugin = {
    name: 'mixcss:inline',
    enforce: 'pre',

    transform: {
      // Before Babel and the React compiler, which would take the chains apart.
      order: 'pre',
      filter: {
        id: { include: SCRIPT_ID, exclude: [STYLE_FILE, NOT_CODE] },
        code: { include: HINTS },
      },
      async handler(code, request) {
        // Vite before 6.3 ignores filters.
        if (!SCRIPT_ID.test(request) || NOT_CODE.test(request)) return undefined;
        const id = withoutVersion(toId(request));
        if (!isSliceable(fileOf(id))) return undefined;
        const { inline } = compilersOf(this);
        const compiled = await serve(this, id, inline.compile(id, code), () => inline.filesOf(id));
        if (!compiled || compiled.code === code) return undefined;
        const { command, build } = this.environment.config;
        const map =
          command === 'serve' || build.sourcemap ? compiled.map() : { mappings: '' as const };
        return { code: compiled.code, map, moduleSideEffects: true };
      },
    },
  };

  return [styleFiles, inlineStylers];
}
