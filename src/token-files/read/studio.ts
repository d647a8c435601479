import { basename, relative } from 'node:path';
import { show, unknownName } from '../../core/errors.ts';
import { isRecord } from '../../core/values/arguments.ts';
import type { Documents, LocatedJson } from './documents.ts';
import {
  fixedCollection,
  mergeTokenSets,
  readTokenSet,
  type TokenSet,
  type Collection,
} from './token-set.ts';
import { failure } from '../problems.ts';

interface Theme {
  readonly name: string;
  readonly group: string;
  readonly enabled: readonly string[];
  /** The sets that it only refers to. */
  readonly source: readonly string[];
}

/** Whether the top keys of a file name Tokens Studio sets. Those are not part of a token id. */
export function isStudioFile({ json }: LocatedJson): boolean {
  if (!isRecord(json)) return false;
  if ('$themes' in json || (isRecord(json.$metadata) && 'tokenSetOrder' in json.$metadata))
    return true;
  if (!isRecord(json.global)) return false;
  const head = /"\{([^.{}"]+)[.}]/.exec(JSON.stringify(json))?.[1];
  return head !== undefined && !Object.hasOwn(json, head) && Object.hasOwn(json.global, head);
}

/** The collections of a single-file export. */
export function readStudioFile({ file, json }: LocatedJson, documents: Documents): Collection[] {
  const entries = Object.entries(json as object).filter(([name]) => !name.startsWith('$'));
  const sets = new Map(entries.map(([name, set]) => [name, { file, json: set as unknown }]));
  const { $themes, $metadata } = json as Record<string, unknown>;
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

function themesOf({ file, json = [] }: LocatedJson, order: readonly string[]): Theme[] {
  if (!Array.isArray(json)) throw failure({ file }, '$themes must be an array.');
  return json.map((theme: unknown): Theme => {
    if (!isRecord(theme) || typeof theme.name !== 'string' || !isRecord(theme.selectedTokenSets))
      throw failure({ file }, `a theme needs a name and selectedTokenSets, but is ${show(theme)}.`);
    const { name, group, selectedTokenSets } = theme;
    for (const [set, status] of Object.entries(selectedTokenSets)) {
      if (status !== 'disabled' && !order.includes(set))
        throw failure(
          { file, id: name },
          unknownName('selectedTokenSets', 'set', set, order).reason,
        );
    }
    const having = (status: string): string[] =>
      order.filter((set) => selectedTokenSets[set] === status);
    return {
      name,
      group: (typeof group === 'string' && group) || 'theme',
      enabled: having('enabled'),
      source: having('source'),
    };
  });
}

function collectionsOf(
  sets: ReadonlyMap<string, LocatedJson>,
  index: LocatedJson,
  metadata: unknown,
  documents: Documents,
): Collection[] {
  const listed =
    isRecord(metadata) && Array.isArray(metadata.tokenSetOrder)
      ? (metadata.tokenSetOrder as string[])
      : [];
  const order = [...new Set([...listed, ...sets.keys()])].filter((set) => sets.has(set));
  const tokenSets = new Map(order.map((set) => [set, readTokenSet([sets.get(set)!], documents)]));
  const tokenSetOf = (names: readonly string[]): TokenSet =>
    mergeTokenSets(names.map((set) => tokenSets.get(set)!));
  const themes = themesOf(index, order);
  if (themes.length === 0) return [fixedCollection(tokenSetOf(order))];

  const used = new Set(themes.flatMap(({ enabled, source }) => [...enabled, ...source]));
  for (const set of order.filter((name) => !used.has(name)))
    documents.warn(sets.get(set)!, `left out: no theme uses the set ${show(set)}.`);

  const shared = new Set<string>();
  const groups = [...new Set(themes.map(({ group }) => group))].map((name) => {
    const members = themes.filter(({ group }) => group === name);
    // A set that another group enables is that group's choice. Adding it here, where it is only
    // referred to, would override that choice.
    const isOwn = (set: string): boolean => {
      if (themes.some(({ group, enabled }) => group !== name && enabled.includes(set)))
        return false;
      if (members.every(({ source }) => source.includes(set))) shared.add(set);
      return !shared.has(set);
    };
    const contexts = members.map(
      (theme) =>
        [theme.name, tokenSetOf([...theme.source.filter(isOwn), ...theme.enabled])] as const,
    );
    const last = order.findLastIndex((set) => members.some(({ enabled }) => enabled.includes(set)));
    return { name, contexts: new Map(contexts), last };
  });
  groups.sort((a, b) => a.last - b.last);
  return [fixedCollection(tokenSetOf(order.filter((set) => shared.has(set)))), ...groups];
}
