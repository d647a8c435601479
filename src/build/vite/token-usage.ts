import { resolve } from 'node:path';
import type * as Tree from 'estree';
import type { Rollup } from 'vite';
import type { Evaluator } from '../evaluate/evaluator.ts';
import { fileOf, STYLE_FILE, toId } from '../evaluate/files.ts';
import { Sources } from '../optimise/sources.ts';
import { mentionExports } from '../optimise/tokens/exports.ts';
import { Mentions, SMALL_SET } from '../optimise/tokens/mentions.ts';
import { pathsIn } from '../optimise/tokens/outside.ts';
import { Reads, type Path } from '../optimise/tokens/reads.ts';
import { TokenSheet } from '../optimise/tokens/stylesheet.ts';

type Context = Rollup.PluginContext;

/** The exports of a style file that holds many tokens, and the parts of them that the app reads. */
export interface TokenModule {
  readonly exports: object;
  readonly paths: readonly Path[];
}

/** Plain JavaScript as a tree. Other plugins may have left syntax that the bundler deals with later. */
export function parseScript(context: Context, code: string): Tree.Program | undefined {
  try {
    return context.parse(code) as Tree.Program;
  } catch {
    return undefined;
  }
}

/** The style files of a finished module graph that export many tokens, by id. */
export async function tokenModules(
  context: Context,
  evaluator: Evaluator,
  ids: Iterable<string>,
): Promise<Map<string, TokenModule>> {
  const reads = new Reads({
    importersOf(id) {
      const info = context.getModuleInfo(id);
      return !info || info.isEntry || info.dynamicImporters.length > 0 ? undefined : info.importers;
    },
    parse: (id) => parseScript(context, context.getModuleInfo(id)?.code ?? ''),
    resolve: async (specifier, importer) => (await context.resolve(specifier, importer))?.id,
  });
  const modules = new Map<string, TokenModule>();
  for (const id of ids) {
    const module = STYLE_FILE.test(id) ? evaluator.resultOf(toId(fileOf(id))) : undefined;
    const code = module?.printed.script;
    // A compiled token names its variable twice or more.
    if (!code || code.split('--mix-').length <= 2 * SMALL_SET + 1) continue;
    modules.set(id, { exports: module.exports, paths: await reads.of(id) });
  }
  return modules;
}

/** The variables that the app's scripts can reach, after tree shaking. */
export function mentionsInBundle(
  chunks: readonly Rollup.RenderedChunk[],
  modules: ReadonlyMap<string, TokenModule>,
): Mentions {
  const mentions = new Mentions();
  for (const { exports, paths } of modules.values()) mentionExports(exports, paths, mentions);
  for (const chunk of chunks)
    for (const [id, { code }] of Object.entries(chunk.modules))
      if (!modules.has(id)) mentions.read(code ?? '');
  return mentions;
}

/**
 * Adds to `mentions` what the project's files name, such as pages, public files and a server's
 * code. It returns the stylesheets among them.
 */
export function readProject(
  context: Context,
  evaluator: Evaluator,
  mentions: Mentions,
): TokenSheet[] {
  const { root, publicDir, cacheDir, build } = context.environment.config;
  const ignored = [build.outDir, cacheDir].map((folder) => toId(resolve(root, folder)));
  const sources = new Sources(root, ignored);
  const bundled = new Set(Array.from(context.getModuleIds(), (id) => toId(fileOf(id))));
  const files = new Set([
    ...sources.inPages(),
    ...(publicDir ? new Sources(toId(publicDir), ignored).inPages() : []),
    ...[...bundled].filter((file) => file.endsWith('.html')),
  ]);
  const styleFiles = evaluator.results().filter(({ source }) => STYLE_FILE.test(source.id));
  const paths = new Map(styleFiles.map((module) => [module, [] as Path[]]));
  const sheets: TokenSheet[] = [];
  for (const file of files) {
    // All that came of such a file at build time is in the bundle.
    if (evaluator.knows(file) && (STYLE_FILE.test(file) || !bundled.has(file))) continue;
    const text = sources.textOf(file);
    if (file.endsWith('.css')) sheets.push(new TokenSheet(text));
    else mentions.read(text);
    if (bundled.has(file)) continue;
    const readers = pathsIn(text);
    for (const [{ source, exports }, found] of paths) found.push(...readers(source.id, exports));
  }
  for (const [{ exports }, found] of paths) mentionExports(exports, found, mentions);
  return sheets;
}
