import { posix } from 'node:path';
import type { Environment, Plugin, Rollup, ViteDevServer } from 'vite';
import { isFile } from '../host/assets.ts';
import { Evaluator } from '../host/evaluator.ts';
import { fileOf, STYLE_FILE, toId } from '../host/files.ts';
import { OWN_ENTRIES } from '../host/packages.ts';
import { buildOnlyUse } from '../host/serialize.ts';
import { checkOptions } from '../values/arguments.ts';
import { addSharedRules, usageIn } from './chunks.ts';
import { configure, refuseVanillaExtractPlugin, shareSourceMapSetting } from './config.ts';
import { buildHost, devHost } from './host.ts';
import { HotUpdates } from './hot.ts';
import {
  generateScript,
  generateStylesheet,
  isStylesheet,
  ownerId,
  STYLESHEET_ID,
  type Generated,
} from './modules.ts';
import { passes, type PassOptions } from './passes.ts';

const COMPILED = 'mixcss/compiled';

/** Options of `mix()`. */
export interface MixOptions extends PassOptions {
  /** `false` gives each style one class in a build, as in dev. By default, styles share classes. */
  readonly atomic?: boolean | undefined;
  /** Keeps the CSS of exports that nothing in the project names, for a server that lives elsewhere. */
  readonly keepUnused?: boolean | undefined;
}

/**
 * The Vite plugin. It runs `*.css.ts` files at build time, and leaves class names and static CSS.
 *
 * @example
 * import { mix } from 'mixcss/vite';
 * export default defineConfig({ plugins: [mix()] });
 */
export function mix(options: MixOptions = {}): Plugin[] {
  checkOptions('mix', options, [
    'atomic',
    'keepUnused',
    'missingTokens',
    'suppliedTokens',
    'tokenKinds',
  ]);
  return [compiler(options), ...passes(options)];
}

function compiler({ atomic = true, keepUnused = false }: MixOptions): Plugin {
  let dev: { server: ViteDevServer; evaluator: Evaluator } | undefined;
  const builds = new WeakMap<Environment, Evaluator>();
  const updates = new WeakMap<Environment, HotUpdates>();
  const usage = new WeakMap<Environment, ReturnType<typeof usageIn>>();
  let lastChange: { timestamp: number; stale: Set<string> } | undefined;

  function evaluatorOf(context: Rollup.PluginContext): Evaluator {
    return builds.get(context.environment) ?? dev!.evaluator;
  }

  /** Gives what `generated` does, and has Vite watch the files behind the module `owner`. */
  async function serve(
    context: Rollup.PluginContext,
    id: string,
    owner: string,
    generated: Promise<Generated>,
  ): Promise<Generated> {
    const { environment } = context;
    const hot = environment.mode === 'dev' && environment.config.server.hmr !== false;
    if (hot && !updates.has(environment)) updates.set(environment, new HotUpdates());
    try {
      return await (updates.get(environment)?.serve(fileOf(id), generated) ?? generated);
    } finally {
      if (context.meta.watchMode) {
        for (const file of evaluatorOf(context).filesOf(owner)) {
          if (file === id || !isFile(file)) continue;
          // A watch file counts as an import, and would make each edit a JavaScript update.
          if (!hot) context.addWatchFile(file);
          else if (!file.startsWith(`${environment.config.root}/`)) dev!.server.watcher.add(file);
        }
      }
    }
  }

  return {
    name: 'mixcss',
    enforce: 'pre',
    config: configure,

    configResolved(config) {
      refuseVanillaExtractPlugin(config);
      shareSourceMapSetting(config);
    },

    configureServer(server) {
      dev = { server, evaluator: new Evaluator(devHost(server)) };
    },

    buildStart() {
      if (this.environment.mode === 'dev') return;
      builds.set(this.environment, new Evaluator(buildHost(this, atomic)));
      usage.delete(this.environment);
    },

    resolveId: {
      filter: { id: [STYLESHEET_ID, /^mixcss\/compiled$/] },
      async handler(id, importer) {
        if (id === COMPILED) return (await this.resolve(id, importer)) ?? OWN_ENTRIES[COMPILED];
        if (!STYLESHEET_ID.test(id)) return undefined;
        // Generated code imports it by its id, and the browser by its URL.
        const { root } = this.environment.config;
        const ids = [id.replace(/^\/@fs(?:\/(?=\w:))?/, ''), posix.join(root, id)];
        return ids.find((each) => isStylesheet(evaluatorOf(this), this.environment, each));
      },
    },

    load: {
      filter: { id: STYLESHEET_ID },
      handler(id) {
        if (!isStylesheet(evaluatorOf(this), this.environment, id)) return undefined;
        const owner = ownerId(id);
        return serve(this, id, owner, generateStylesheet(evaluatorOf(this), owner));
      },
    },

    transform: {
      filter: { id: STYLE_FILE },
      async handler(code, id) {
        if (!STYLE_FILE.test(id)) return undefined;
        const file = toId(fileOf(id));
        // A file is read from disk, so that the app and other style files get the same module.
        const text = isFile(file) ? undefined : code;
        const script = await serve(this, file, file, generateScript(evaluatorOf(this), file, text));
        // Its CSS counts even in a package that says it has no side effects.
        return { ...script, moduleSideEffects: true };
      },
    },

    async renderChunk(code, chunk, _, { chunks }) {
      const message = buildOnlyUse(code);
      if (message) this.error(message);
      const { environment } = this;
      const evaluator = builds.get(environment);
      if (!evaluator?.host.atomic) return;
      await addSharedRules(this, evaluator, chunk, () => {
        if (!keepUnused && !usage.has(environment))
          usage.set(environment, usageIn(this, evaluator, chunks));
        return usage.get(environment);
      });
    },

    watchChange(file) {
      dev?.evaluator.invalidate(toId(file));
    },

    async hotUpdate(options) {
      const { evaluator } = dev!;
      if (lastChange?.timestamp !== options.timestamp) {
        const { timestamp, file, type } = options;
        // An editor may empty a file before it writes it. Vite's `read` waits for the content.
        if (type === 'update' && evaluator.knows(file)) await options.read();
        lastChange = { timestamp, stale: evaluator.invalidate(file) };
      }
      const { environment } = this;
      return updates.get(environment)?.update(environment, evaluator, lastChange.stale, options);
    },
  };
}
