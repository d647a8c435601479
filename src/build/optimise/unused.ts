import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { SERIALIZER } from '../../core/serializer.ts';
import { fileOf, isFile, STYLE_FILE } from '../evaluate/files.ts';

/** What a finished bundle says of a module. */
export interface Bundle {
  /** The project's folder, and the folders in it that hold no sources. */
  readonly root: string;
  readonly ignored: readonly string[];
  /** Whether the file is a part of the bundle. */
  has(file: string): boolean;
  importersOf(file: string): readonly string[];
  /** The exports that are left after tree shaking. */
  keptExportsOf(file: string): readonly string[];
}

/** A file, with the compiled values of each of its exports. */
export interface Exporter {
  readonly file: string;
  readonly exports: Readonly<Record<string, unknown>>;
}

const SOURCE = /\.(?:[cm]?[jt]sx?|vue|svelte|astro|mdx?|html|marko|imba)$/;
const WORD = /[\p{L}\p{N}_$]+/gu;

/**
 * Finds the classes that the page may need. The bundle alone cannot say, since a server may render
 * what the client never mentions. So an export counts as unused only when no other source file in
 * the project so much as names it, and none outside the bundle names its file.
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
    if (bundle.keptExportsOf(file).includes(name)) return false;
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
  const used = suspects.size > 0 ? namesIn(true) : suspects;
  return (name) => !suspects.has(name) || used.has(name);
}

function collectNames(value: unknown, names: Set<string>, seen: Set<unknown>): void {
  if (typeof value === 'string')
    for (const name of value.match(/\bm_[\w-]+/g) ?? []) names.add(name);
  else if (Object(value) === value && !seen.has(value)) {
    seen.add(value);
    const parts: unknown = Reflect.get(value as object, SERIALIZER) ?? value;
    for (const part of Object.values(parts as object)) collectNames(part, names, seen);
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
