import { posix } from 'node:path';
import type { Plugin, Rollup } from 'vite';
import { fileOf, isFile, toId } from '../evaluate/files.ts';
import { loadLexer } from '../evaluate/lexer.ts';
import { STYLESHEET_ID } from '../host/modules.ts';

/*
 * A worker has no document, so the class names that it makes are for the page. Their CSS therefore
 * goes with the module that starts the worker.
 */

/** Matches the id of an import such as `./search.ts?worker`. */
const WORKER_ID = /[?&](?:shared)?worker(?:&|$)/;

/** Matches `new Worker(new URL('./search.ts', import.meta.url))`, and captures the path. */
const NEW_WORKER = /\bnew\s+(?:Shared)?Worker\s*\(\s*new\s+URL\s*\(\s*['"`]([^'"`]+)['"`]/g;
const NAMES_WORKER = /\bnew\s+(?:Shared)?Worker\b/;

/**
 * In dev, a stylesheet that runs in a worker sends its URL on this channel, and the page imports
 * it. A page sends `null` to ask again, since a shared worker may have started before the page.
 */
const CHANNEL = `new BroadcastChannel('mixcss:worker-styles')`;
const IN_WORKER =
  `const channel = ${CHANNEL}; channel.postMessage(import.meta.url); ` +
  `channel.onmessage = ({ data }) => data || channel.postMessage(import.meta.url);`;
const IN_PAGE =
  `if (typeof document !== 'undefined' && typeof BroadcastChannel !== 'undefined') { ` +
  `const channel = ${CHANNEL}; channel.unref?.(); channel.postMessage(null); ` +
  `channel.onmessage = ({ data }) => data && import(/* @vite-ignore */ data); }`;

/** Ends the id of an empty script that stands for a stylesheet. Even empty CSS needs a document. */
const LEFT_OUT = '-for-the-page';

/** What the bundle of one worker has. */
interface WorkerBundle {
  readonly stylesheets: readonly string[];
  readonly code: readonly string[];
}

/** Takes the CSS of an app's workers to its pages. Vite bundles each worker in a build of its own. */
export class Workers {
  /** By entry file. A watching build bundles only the workers that changed, so these outlive it. */
  readonly #bundles = new Map<string, WorkerBundle>();
  /** The entry files of the workers that each module starts. */
  readonly #started = new Map<string, string[]>();

  /** The JavaScript of all workers. */
  code(): string[] {
    return [...this.#bundles.values()].flatMap(({ code }) => code);
  }

  /** The plugin for a worker's build, which notes its stylesheets and leaves them out. */
  collector(): Plugin {
    const bundles = this.#bundles;
    return {
      name: 'mixcss:worker',
      enforce: 'pre',
      resolveId: {
        order: 'pre',
        filter: { id: STYLESHEET_ID },
        handler: (id) => (STYLESHEET_ID.test(id) ? `\0${id}${LEFT_OUT}` : undefined),
      },
      load: {
        filter: { id: new RegExp(`${LEFT_OUT}$`) },
        // It must stay in its chunk, which is where it is looked for.
        handler: (id) =>
          id.endsWith(LEFT_OUT) ? { code: '', moduleSideEffects: 'no-treeshake' } : undefined,
      },
      generateBundle(_, bundle) {
        const chunks = Object.values(bundle).filter((file) => file.type === 'chunk');
        const entry = chunks.find(({ isEntry }) => isEntry)?.facadeModuleId;
        if (!entry) return;
        bundles.set(toId(fileOf(entry)), {
          stylesheets: chunks
            .flatMap(({ modules }) => Object.keys(modules))
            .filter((id) => id.endsWith(LEFT_OUT))
            .map((id) => id.slice(1, -LEFT_OUT.length)),
          code: chunks.map(({ code }) => code),
        });
      },
    };
  }

  /** The plugins for the modules that start workers. Vite before 6.3 ignores their filters. */
  starters(): Plugin[] {
    const started = this.#started;
    const withStyles = (context: Rollup.PluginContext, code: string, entries: string[] = []) => {
      const { mode, config } = context.environment;
      if (entries.length === 0 || config.consumer !== 'client') return undefined;
      const imports = entries
        .flatMap((entry) => this.#bundles.get(entry)?.stylesheets ?? [])
        .map((id) => `import ${JSON.stringify(id)};`);
      const added = mode === 'dev' ? IN_PAGE : imports.join('');
      return added ? { code: `${code}\n;${added}\n`, map: null } : undefined;
    };

    // The paths are read before Vite rewrites them, and the CSS is added once it has bundled them.
    const find: Plugin = {
      name: 'mixcss:find-workers',
      enforce: 'pre',
      transform: {
        filter: { code: NAMES_WORKER },
        async handler(code, id) {
          const entries = [...code.matchAll(NEW_WORKER)].map(async ([, path]) => {
            const beside = posix.join(toId(fileOf(id)), '..', fileOf(path!));
            return isFile(beside) ? beside : ((await this.resolve(path!, id))?.id ?? beside);
          });
          if (entries.length > 0) started.set(id, (await Promise.all(entries)).map(fileOf));
          else started.delete(id);
        },
      },
    };
    const constructed: Plugin = {
      name: 'mixcss:new-worker',
      enforce: 'post',
      transform: {
        filter: { code: NAMES_WORKER },
        handler(code, id) {
          return withStyles(this, code, started.get(id));
        },
      },
    };
    const imported: Plugin = {
      name: 'mixcss:worker-import',
      enforce: 'post',
      transform: {
        filter: { id: WORKER_ID },
        handler(code, id) {
          return withStyles(this, code, WORKER_ID.test(id) ? [toId(fileOf(id))] : []);
        },
      },
    };
    return [find, constructed, imported];
  }
}

/** In dev a stylesheet is a script that needs a document, and a worker may import it too. */
export function workerSafeStylesheets(): Plugin {
  const asScript = /\.mix\.css$/;
  return {
    name: 'mixcss:worker-safe-styles',
    apply: 'serve',
    enforce: 'post',
    transform: {
      filter: { id: asScript },
      async handler(code, id) {
        if (!asScript.test(id) || this.environment.config.consumer !== 'client') return undefined;
        const { parse } = await loadLexer();
        const [imports, exports] = parse(code);
        const end = imports.findLast(({ type }) => type === 'static')?.importEnd;
        // Another plugin, such as Vitest's, has made something else of it.
        if (end === undefined || exports.length > 0) return undefined;
        const guard = `;if (typeof document === 'undefined') { ${IN_WORKER} } else {`;
        return { code: `${code.slice(0, end)}${guard}${code.slice(end)}\n}`, map: null };
      },
    },
  };
}
