import type { DevEnvironment, EnvironmentModuleNode, Plugin } from 'vite';
import { fileOf } from '../evaluate/files.ts';
import { loadLexer } from '../evaluate/lexer.ts';
import { STYLESHEET_ID } from '../host/modules.ts';

/*
 * In dev, most of a page's first load is spent on requests, and a stylesheet for each script doubles
 * them. So until a file changes, a script also carries the code that Vite has made of its stylesheet.
 * Vite's module graph stays as it is, and that code takes the stylesheet's hot updates as usual.
 */

const IMPORTS_STYLESHEET = /\.mix\.css["']/;
const NAMED_IMPORT = /^import\s*(\{[^}]*\})\s*from\b/;

/** Saves the first load of a page in dev one request for each stylesheet. */
export function fewerRequests(): Plugin {
  /** The scripts that carry their CSS. It is `null` once a file has changed. */
  const carriers = new WeakMap<DevEnvironment, Set<EnvironmentModuleNode> | null>();
  return {
    name: 'mixcss:first-load',
    apply: 'serve',

    transform: {
      // This runs after Vite has noted the script's imports.
      order: 'post',
      filter: { id: { exclude: STYLESHEET_ID }, code: IMPORTS_STYLESHEET },
      async handler(code, id) {
        const environment = this.environment as DevEnvironment;
        if (!servesPages(environment) || !IMPORTS_STYLESHEET.test(code)) return;
        const { parse } = await loadLexer();
        if (carriers.get(environment) === null) return;
        const script = environment.moduleGraph.getModuleById(id);
        // An import after the stylesheet's may bring CSS that has to come later.
        const last = parse(code)[0].findLast(
          ({ type }) => type !== 'dynamic' && type !== 'import-meta',
        );
        const url = last && code.slice(last.start, last.end);
        const sheet = [...(script?.importedModules ?? [])].find(
          (each) => url?.endsWith(each.url) && isSheetOf(id, each.id ?? ''),
        );
        if (!sheet) return;
        carriers.set(
          environment,
          (carriers.get(environment) ?? new Set<EnvironmentModuleNode>()).add(script!),
        );
        // If it fails, the browser asks for it, and is shown the error.
        const result = await environment.transformRequest(sheet.url).catch(() => null);
        const carried = result && (await asFunction(result.code, url!));
        if (!carried) return;
        const { importStart: start, importEnd: end } = last!;
        const rest = code.slice(0, start) + ';'.padEnd(end - start) + code.slice(end);
        return { code: `__mixSheet();${rest}\n${carried}`, map: null };
      },
    },

    // Vite would reuse a script whose only change is in a module that it imports.
    watchChange() {
      const environment = this.environment as DevEnvironment;
      for (const script of carriers.get(environment) ?? [])
        environment.moduleGraph.invalidateModule(script);
      carriers.set(environment, null);
    },
  };
}

function servesPages({ mode, config }: DevEnvironment): boolean {
  const { consumer, dev, server, isBundled } = config;
  const isRunInNode = consumer !== 'client' || dev.moduleRunnerTransform;
  return mode === 'dev' && !isRunInNode && !isBundled && server.watch !== null;
}

function isSheetOf(script: string, id: string): boolean {
  return STYLESHEET_ID.test(id) && id.startsWith(`${fileOf(script)}.mix`);
}

/** The module at `url` as the function `__mixSheet` and its imports, if it is simple enough. */
async function asFunction(code: string, url: string): Promise<string | undefined> {
  const [imports, exports] = (await loadLexer()).parse(code);
  if (exports.length > 0 || imports.length === 0) return undefined;
  let head = '';
  let body = '';
  let position = 0;
  for (const [index, entry] of imports.entries()) {
    body += code.slice(position, entry.importStart);
    position = entry.importEnd;
    if (entry.type === 'import-meta') {
      body += '__mixMeta';
      continue;
    }
    const [, names] = NAMED_IMPORT.exec(code.slice(entry.importStart, entry.start)) ?? [];
    if (names === undefined) return undefined;
    head += `import * as __mix${index} from ${code.slice(entry.start - 1, entry.end + 1)};`;
    body += `const ${names.replaceAll(' as ', ': ')} = __mix${index};`;
  }
  const meta = `const __mixMeta = { url: new globalThis.URL(${JSON.stringify(url)}, import.meta.url).href };`;
  return `${head}\nfunction __mixSheet() {\n${meta}${body}${code.slice(position)}\n}\n`;
}
