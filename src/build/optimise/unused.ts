import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { fileOf, isFile, STYLE_FILE } from '../evaluate/files.ts';
import { serializerOf } from '../evaluate/serialize.ts';

/** What a finished bundle says of a module. */
export interface Bundle {
  /** The project's folder, and the folders in it that hold no sources. */
  readonly root: string;
  readonly ignored: readonly string[];
  /** Whether the file is a part of the bundle. */
  has(file: string): boolean;
  importersOf(file: string): readonly string[];
  /** All the JavaScript that is left after tree shaking. */
  code(): readonly string[];
}

/** A file, with the compiled values of each of its exports. */
export interface Exporter {
  readonly file: string;
  readonly exports: Readonly<Record<string, unknown>>;
}

const SOURCE = /\.(?:[cm]?[jt]sx?|vue|svelte|astro|mdx?|html|marko|imba)$/;
/** Captures whatever could be a class name, even where it is joined to the text before it. */
const CLASS_NAME = /m(?=(_[\w-]+))/g;
const WORD = /[\p{L}\p{N}_$]+/gu;

/**
 * Finds the classes that the page may need. A class is unused only when two things show it:
 *
 * - Its name is nowhere in the bundle's code.
 * - No server can render it, which the bundle cannot tell. So each export that holds it is one that
 *   no other source file in the project names, in a file that none outside the bundle names.
 */
export function usedClasses(
  modules: readonly Exporter[],
  bundle: Bundle,
): (name: string) => boolean {
  const words = new Map<string, Set<string>>();
  const wordsOf = (file: string): Set<string> => {
    if (!words.has(file))
      words.set(file, new Set(isFile(file) ? readFileSync(file, 'utf8').match(WORD) : []));
    return words.get(file)!;
  };
  let sources: string[] | undefined;
  const isUnused = (file: string, name: string): boolean => {
    if (
      name === 'default' ||
      !file.startsWith(`${bundle.root}/`) ||
      file.includes('/node_modules/')
    )
      return false;
    if (bundle.importersOf(file).some((importer) => wordsOf(fileOf(importer)).has(name)))
      return false;
    const stem =
      posix
        .basename(file)
        .replace(STYLE_FILE.test(file) ? /\.\w+$/ : /(?:^index)?\.\w+$/, '')
        .match(WORD) ?? [];
    const mayUse = (other: string): boolean =>
      wordsOf(other).has(name) ||
      (!bundle.has(other) && stem.every((word) => wordsOf(other).has(word)));
    sources ??= sourcesIn(bundle.root, bundle.ignored);
    return !sources.some((other) => other !== file && mayUse(other));
  };

  const exports = modules.flatMap(({ file, exports: values }) =>
    Object.keys(values).map((name) => ({
      name,
      values,
      isUsed: !isUnused(file, name),
    })),
  );
  const namesIn = (isUsed: boolean): Set<string> => {
    const found = new Set<string>();
    for (const item of exports)
      if (item.isUsed === isUsed) collectNames(item.values[item.name], found, new Set());
    return found;
  };
  const suspects = namesIn(false);
  if (suspects.size === 0) return () => true;
  const used = namesIn(true);
  collectNames(bundle.code(), used, new Set());
  return (name) => !suspects.has(name) || used.has(name);
}

function collectNames(value: unknown, names: Set<string>, seen: Set<unknown>): void {
  if (typeof value === 'string')
    for (const [, rest] of value.matchAll(CLASS_NAME)) names.add(`m${rest}`);
  else if (Object(value) === value && !seen.has(value)) {
    seen.add(value);
    // A class may be a key too: `{ [card]: true }`.
    for (const part of Object.entries(serializerOf(value as object) ?? (value as object)).flat())
      collectNames(part, names, seen);
  }
}

function sourcesIn(folder: string, ignored: readonly string[]): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = `${folder}/${entry.name}`;
    if (!entry.isDirectory()) return SOURCE.test(path) ? [path] : [];
    return /^(?:node_modules|\.git)$/.test(entry.name) || ignored.includes(path)
      ? []
      : sourcesIn(path, ignored);
  });
}
