import { posix } from 'node:path';
import { fileOf, STYLE_FILE } from '../evaluate/files.ts';
import { serializerOf } from '../evaluate/serialize.ts';
import { reachedFrom, type AppGraph } from './app-graph.ts';
import type { Sources } from './sources.ts';

/** A file, with the compiled values of each of its exports. */
export interface Exporter {
  readonly file: string;
  readonly exports: Readonly<Record<string, unknown>>;
}

const SEARCHES_PER_FILE = 50;

/** Captures whatever could be a class name, even where it is joined to the text before it. */
const CLASS_NAME = /m(?=(_[\w-]+))/g;
const WORD = /[\p{L}\p{N}_$]+/gu;
const PASSES_ON = /\bexport\s*\*/;
const TAKES_ALL = /\bexport\s*\*\s*as\b|\brequire\s*\(/;
const NAMESPACE_IMPORT = /\*\s*as\s+([\p{L}\p{N}_$]+)\s+from\s*["']([^"'\n]*)/gu;
/** Matches a name, unless a property is read from it with a dot. */
const BARE_NAME = /(?<![\p{L}\p{N}_$])[\p{L}\p{N}_$]+(?![\p{L}\p{N}_$]|\s*\.)/gu;

/**
 * Finds the classes that the page may need. A class is unused only if each export that holds it is:
 *
 * - No module of the app can read it, by its name or along with all the file's exports.
 * - No server can render it, which the app cannot tell. So no other source file in the project
 *   names it, and none outside the app names its file.
 */
export function usedClasses(
  modules: readonly Exporter[],
  graph: AppGraph,
  sources: Sources,
): (name: string) => boolean {
  const importers = new Map<string, string[]>();
  const roots = new Set<string>();
  for (const [id, { isEntry, imports, lazyImports }] of graph) {
    for (const each of imports.map(fileOf))
      (importers.get(each) ?? importers.set(each, []).get(each)!).push(id);
    for (const each of isEntry ? [id, ...lazyImports] : lazyImports) roots.add(fileOf(each));
  }
  const importersOf = (id: string): string[] => importers.get(fileOf(id)) ?? [];
  const codeOf = remembered((id) => graph.get(id)!.code());
  const wordsOfModule = remembered((id) => new Set(codeOf(id).match(WORD)));
  const wordsOfFile = remembered((file) => new Set(sources.textOf(file).match(WORD)));
  // Cutting a file into words costs as much as many searches in it.
  let searches = 0;
  const hasWord = (file: string, word: string): boolean =>
    (++searches > SEARCHES_PER_FILE * sources.files().length ||
      sources.textOf(file).includes(word)) &&
    wordsOfFile(file).has(word);
  const takenWhole = remembered((id) => wholeImportsOf(id, codeOf(id)));
  const passesOn = remembered((id) => PASSES_ON.test(codeOf(id)));
  const holdersOf = remembered((file) => [
    ...reachedFrom([file], (id) => importersOf(id).filter(passesOn)),
  ]);
  const isTakenWhole = remembered((file) =>
    holdersOf(file).some(
      (holder) =>
        roots.has(fileOf(holder)) ||
        importersOf(holder).some((id) => takenWhole(id).some((path) => holder.startsWith(path))),
    ),
  );

  /** The exports of a file that nothing can read. */
  const unusedIn = ({ file, exports }: Exporter): string[] => {
    if (!file.startsWith(`${sources.root}/`) || file.includes('/node_modules/')) return [];
    const readers = holdersOf(file).flatMap(importersOf);
    const unnamed = Object.keys(exports).filter(
      (name) =>
        name !== 'default' &&
        !readers.some((id) => wordsOfModule(id).has(name)) &&
        collectNames(exports[name], new Set(), new Set()).size > 0,
    );
    if (unnamed.length === 0 || isTakenWhole(file)) return [];
    const stem =
      posix
        .basename(file)
        .replace(STYLE_FILE.test(file) ? /\.\w+$/ : /(?:^index)?\.\w+$/, '')
        .match(WORD) ?? [];
    const mayUse = (other: string, name: string): boolean =>
      hasWord(other, name) || (!graph.has(other) && stem.every((word) => hasWord(other, word)));
    return unnamed.filter(
      (name) => !sources.files().some((other) => other !== file && mayUse(other, name)),
    );
  };

  const unused = modules.map(unusedIn);
  if (unused.every((names) => names.length === 0)) return () => true;
  const namesIn = (isUsed: boolean): Set<string> => {
    const found = new Set<string>();
    modules.forEach(({ exports }, index) => {
      for (const name of Object.keys(exports))
        if (unused[index]!.includes(name) !== isUsed) collectNames(exports[name], found, new Set());
    });
    return found;
  };
  const suspects = namesIn(false);
  const used = namesIn(true);
  // A watching build does not compile again what it has cached.
  const files = new Set(modules.map(({ file }) => file));
  for (const id of graph.keys()) if (!files.has(id)) collectNames(codeOf(id), used, new Set());
  return (name) => !suspects.has(name) || used.has(name);
}

function collectNames(value: unknown, names: Set<string>, seen: Set<unknown>): Set<string> {
  if (typeof value === 'string')
    for (const [, rest] of value.matchAll(CLASS_NAME)) names.add(`m${rest}`);
  else if (Object(value) === value && !seen.has(value)) {
    seen.add(value);
    // A class may be a key too: `{ [card]: true }`.
    for (const part of Object.entries(serializerOf(value as object) ?? (value as object)).flat())
      collectNames(part, names, seen);
  }
  return names;
}

/**
 * The modules of which `code` may read exports that it does not name, as `styles[key]` does. Each is
 * given as what its id starts with, which is nothing where only the bundler can tell.
 */
function wholeImportsOf(id: string, code: string): string[] {
  if (TAKES_ALL.test(code)) return [''];
  const namespaces = [...code.matchAll(NAMESPACE_IMPORT)];
  if (namespaces.length === 0) return [];
  const bare = new Set(code.replace(NAMESPACE_IMPORT, '').match(BARE_NAME));
  return namespaces
    .filter(([, name]) => bare.has(name!))
    .map(([, , path]) =>
      path![0] === '.' ? posix.join(id, '..', path!.replace(/\.\w+$/, '')) : '',
    );
}

function remembered<Value>(make: (key: string) => Value): (key: string) => Value {
  const known = new Map<string, Value>();
  return (key) => (known.has(key) ? known : known.set(key, make(key))).get(key)!;
}
