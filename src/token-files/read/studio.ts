import { basename, relative } from 'node:path';
import { show } from '../../core/errors.ts';
import { isRecord } from '../../core/values/arguments.ts';
import { listed } from '../problems.ts';
import type { Documents, LocatedJson } from './documents.ts';
import { readLooseFiles } from './loose-files.ts';
import { brightnessOfPath, namesDarkMode, overlap } from './modes.ts';
import { themeCollections, themesOf } from './studio-themes.ts';
import { idOf, readTokenSet, type Collection, type Json } from './token-set.ts';

/** Whether a file has the index of a Tokens Studio or Penpot export. */
export function hasStudioIndex({ json }: LocatedJson): boolean {
  if (!isRecord(json)) return false;
  const metadata = isRecord(json.$metadata) ? json.$metadata : {};
  return '$themes' in json || 'tokenSetOrder' in metadata || 'activeSets' in metadata;
}

/** The id of every group and token in some data, and the target of every alias. */
function namesIn({ json }: LocatedJson): { paths: string[][]; targets: string[] } {
  const paths: string[][] = [];
  const targets: string[] = [];
  const visit = (node: unknown, path: string[]): void => {
    if (typeof node === 'string' && path.some((key) => key === 'value' || key === '$value')) {
      for (const [, inside] of node.matchAll(/\{([^{}]+)\}/g))
        targets.push(idOf(inside!.split('.')).replace(/\.\$?value$/, ''));
    }
    if (typeof node !== 'object' || node === null) return;
    if ('value' in node || '$value' in node) paths.push(path);
    for (const [key, child] of Object.entries(node)) visit(child, [...path, key]);
  };
  visit(json, []);
  return { paths, targets };
}

/**
 * Those of `files` whose top keys name sets, though they have no index. Only the aliases can tell:
 * some leave the top key out, and none in any file spells it.
 */
export function filesOfSets<File extends LocatedJson>(files: readonly File[]): File[] {
  const names = files.map(namesIn);
  const ids = new Set(names.flatMap(({ paths }) => paths.map(idOf)));
  const targets = new Set(names.flatMap((each) => each.targets));
  const unmet = new Set([...targets].filter((id) => !ids.has(id)));
  if (unmet.size === 0) return [];
  const inners = names.map(({ paths }) => new Set(paths.map((path) => idOf(path.slice(1)))));
  const met = [...unmet].filter((id) => inners.some((inner) => inner.has(id)));
  return files.filter(({ json }, index) => {
    const [{ paths, targets: own }, inner] = [names[index]!, inners[index]!];
    const isSpelled = (path: string[]): boolean =>
      path.length < 2 || (targets.has(idOf(path)) && !inner.has(idOf(path)));
    // One or two such aliases may be slips, unless there is the set that Tokens Studio starts with.
    const isEnough =
      isRecord(json) && isRecord(json.global)
        ? met.some((id) => inner.has(id) || own.includes(id))
        : met.filter((id) => inner.has(id)).length > 2;
    return isEnough && !paths.some(isSpelled);
  });
}

/** The collections of a single-file export. */
export function readStudioFile({ file, json }: LocatedJson, documents: Documents): Collection[] {
  const entries = Object.entries(json as object).filter(([name]) => !name.startsWith('$'));
  const sets = new Map(
    entries.map(([name, set]) => [name.normalize(), { file, json: set as unknown }]),
  );
  const { $themes, $metadata } = json as Json;
  return collectionsOf(sets, { file, json: $themes }, $metadata, documents);
}

/** The collections of a folder with a file for each set. */
export function readStudioFolder(
  folder: string,
  files: readonly string[],
  documents: Documents,
): Collection[] {
  const sets = new Map<string, LocatedJson>();
  for (const file of files) {
    documents.included.add(file);
    const name = relative(folder, file)
      .replaceAll('\\', '/')
      .replace(/\.\w+$/, '');
    sets.set(name.normalize(), documents.read(file));
  }
  const themes = sets.get('$themes') ?? { file: folder, json: [] };
  const metadata = sets.get('$metadata')?.json;
  for (const name of sets.keys()) if (basename(name).startsWith('$')) sets.delete(name);
  return collectionsOf(sets, themes, metadata, documents);
}

const namesOf = (list: unknown): string[] =>
  Array.isArray(list) ? list.map((name) => String(name).normalize()) : [];

function collectionsOf(
  sets: ReadonlyMap<string, LocatedJson>,
  index: LocatedJson,
  metadata: unknown,
  documents: Documents,
): Collection[] {
  const { tokenSetOrder, activeSets, activeThemes } = isRecord(metadata) ? metadata : ({} as Json);
  documents.formats.add(activeSets ? 'Penpot' : 'Tokens Studio');
  const ordered = namesOf(tokenSetOrder);
  const order = [...new Set([...ordered, ...sets.keys()])].filter((set) => sets.has(set));
  for (const set of ordered.filter((name) => !sets.has(name)))
    documents.warn(index, `tokenSetOrder lists the set ${show(set)}, which is missing.`);
  const tokenSets = new Map(order.map((set) => [set, readTokenSet([sets.get(set)!], documents)]));
  const themes = themesOf(index, order);
  const active = namesOf(activeSets).filter((set) => sets.has(set));

  // Only one of a light and a dark set can be active, but the other is its mode.
  const isTwinOfActive = (set: string): boolean =>
    active.some(
      (other) =>
        (namesDarkMode(set)
          ? !namesDarkMode(other)
          : namesDarkMode(other) && brightnessOfPath(set) === 'light') &&
        overlap(tokenSets.get(set)!.tokens, tokenSets.get(other)!.tokens) > 0,
    );
  const isUsed = (set: string): boolean =>
    active.includes(set) ||
    (themes.length > 0
      ? themes.some(({ enabled, source }) => enabled.includes(set) || source.includes(set))
      : active.length === 0 || isTwinOfActive(set));
  for (const set of order.filter((name) => !isUsed(name))) {
    const ids = listed(tokenSets.get(set)!.tokens.keys()) || 'no token';
    const cause = themes.length > 0 ? 'no theme uses' : 'activeSets does not list';
    documents.warn(sets.get(set)!, `left out: ${cause} the set ${show(set)}. It holds ${ids}.`);
  }
  if (themes.length > 0)
    return themeCollections(themes, tokenSets, { sets: active, themes: namesOf(activeThemes) });

  const files = order
    .filter(isUsed)
    .map((set) => ({ ...sets.get(set)!, label: set, isListed: true }));
  const collections = readLooseFiles(files, documents, (file) => tokenSets.get(file.label)!);
  // With no active sets to say otherwise, a set that never shows was meant as an alternative.
  const shown = new Set(
    collections.flatMap(({ contexts }) =>
      [...contexts.values()].flatMap(({ tokens }) => [...tokens.values()]),
    ),
  );
  for (const [set, { tokens }] of active.length > 0 ? [] : tokenSets) {
    if (tokens.size > 0 && ![...tokens.values()].some((token) => shown.has(token)))
      documents.warn(
        sets.get(set)!,
        `later sets replace all of the set ${show(set)}: ${listed(tokens.keys())}. Give it a theme to keep it.`,
      );
  }
  return collections;
}
