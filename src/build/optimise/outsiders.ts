import { isBuiltin } from 'node:module';
import { fileOf, STYLE_FILE, toId } from '../evaluate/files.ts';
import type { Evaluator } from '../evaluate/evaluator.ts';
import { reachedFrom, type AppGraph } from './app-graph.ts';
import type { Sources } from './sources.ts';

/** Matches files whose class names never reach the app's pages. */
const NO_SERVER =
  /\.(?:test|spec|stories|story|bench|cy|d|test-d)\.\w+$|\/(?:__tests__|__mocks__|\.storybook)\/|\.(?:md|html)$/;

/** Captures what a module is loaded by, as in `from './App'` or `ssrLoadModule('/src/App.tsx')`. */
const SPECIFIER = /(?:\bfrom|\bimport|\b(?:import|require|ssrLoadModule)\s*\()\s*["'`]([^"'`\n]+)/g;
const TYPE_IMPORT = /\b(?:import|export)\s+type\s[^'"]*?\bfrom\b/g;
/** Matches code that takes over HTML from a server, wherever that server is built. */
const HYDRATES =
  /\bhydrateRoot\b|\bcreateSSRApp\b|\bhydrate\b[^{}]*\}\s*from\s*["'](?:preact|react-dom|solid-js|svelte)/;
const GLOB = /\bimport\.meta\.glob\b/;

/**
 * The modules of an app that another build may have too, such as a server's: those that a source
 * file outside the app leads to, or all if the app hydrates.
 * That build cannot know what this one decides.
 */
export async function reachedFromOutside(
  graph: AppGraph,
  sources: Sources,
  evaluator: Evaluator,
  resolve: (specifier: string, importer: string) => Promise<string | undefined>,
): Promise<Set<string>> {
  const idsByFile = new Map<string, string[]>();
  for (const id of graph.keys())
    idsByFile.set(fileOf(id), [...(idsByFile.get(fileOf(id)) ?? []), id]);

  const scripts = sources.files().filter((file) => idsByFile.has(file) && !STYLE_FILE.test(file));
  if (scripts.some((file) => HYDRATES.test(sources.textOf(file)))) return new Set(graph.keys());

  const others = new Set(sources.files().filter((file) => !idsByFile.has(file)));
  // A module that style files import is no entry, though an entry may lead through it.
  const outside = new Set(
    [...others].filter(
      (file) => !NO_SERVER.test(file.slice(sources.root.length)) && !evaluator.knows(file),
    ),
  );
  const found: string[] = [];
  for (const file of outside) {
    const text = sources.textOf(file).replace(TYPE_IMPORT, '');
    if (GLOB.test(text)) return new Set(graph.keys());
    const specifiers = new Set(Array.from(text.matchAll(SPECIFIER), (match) => match[1]!));
    // Asked for one of Node's modules, Vite would warn that the browser's build imports it.
    const ids = await Promise.all(
      [...specifiers]
        .filter((each) => !isBuiltin(each))
        .map((each) => resolve(each, file).catch(() => {})),
    );
    for (const id of ids) {
      const target = toId(fileOf(id ?? ''));
      if (others.has(target)) outside.add(target);
      else found.push(...(idsByFile.get(target) ?? []));
    }
  }
  return reachedFrom(found, (id) => {
    const module = graph.get(id);
    return module ? [...module.imports, ...module.lazyImports] : [];
  });
}
