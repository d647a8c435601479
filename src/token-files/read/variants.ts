import { clusters, overlap } from './modes.ts';
import { mergeTokenSets, tokenSetOf, type Collection, type TokenSet } from './token-set.ts';

interface File {
  readonly label: string;
  readonly tokenSet: TokenSet;
}

/** Folders or files that stand side by side and hold the same tokens, by their names. */
export interface Variants<Each extends File> {
  readonly name: string;
  readonly members: ReadonlyMap<string, Each[]>;
}

const HOLDS_VARIANTS = /^(?:brands?|themes?|modes?|tenants?|platforms?|densit(?:y|ies))$/i;

/** `a/b.c.tokens.json` gives `['a/', 'b', 'c']`. */
const partsOf = ({ label }: File): string[] =>
  label.replace(/(?:\.tokens)?\.\w+$/, '').match(/[^/]+\/|[^/.]+/g) ?? [];

const tokensOf = (files: readonly File[]): TokenSet['tokens'] =>
  mergeTokenSets(files.map(({ tokenSet }) => tokenSet)).tokens;

/**
 * Finds `acme/` beside `zen/`, `brands/acme.json` beside `brands/zen.json`, and `size.wide.json`
 * beside `size.narrow.json`. Two other files with the same tokens are more likely a slip.
 */
export function variantsIn<Each extends File>(files: readonly Each[], depth = 0): Variants<Each>[] {
  const children = new Map<string, Each[]>();
  for (const file of files) {
    const part = partsOf(file)[depth];
    if (part !== undefined && !children.get(part)?.push(file)) children.set(part, [file]);
  }
  if (children.size === 0) return [];
  const parent = partsOf(files[0]!)[depth - 1] ?? '/';
  const takesFiles = !parent.endsWith('/') || HOLDS_VARIANTS.test(parent.slice(0, -1));
  const candidates = [...children]
    .filter(([part]) => takesFiles || part.endsWith('/'))
    .map(([part, own]) => ({ part, own, tokens: tokensOf(own) }));
  const groups = clusters(
    candidates,
    ({ tokens: a }, { tokens: b }) => overlap(a, b) * 2 > Math.max(a.size, b.size),
  ).filter(({ length }) => length > 1);
  for (const { part } of groups.flat()) children.delete(part);
  return [
    ...groups.map((group) => ({
      name: /^brands?\/?$/i.test(parent) ? 'brand' : 'variant',
      members: new Map(group.map(({ part, own }) => [part.replace('/', ''), own])),
    })),
    ...[...children.values()].flatMap((own) => variantsIn(own, depth + 1)),
  ];
}

/**
 * The modifiers that go over `merged`, the tokens of all files. The last variant has won there, so
 * it is the default, unless one is named so.
 */
export function modifiersOf(all: readonly Variants<File>[], merged: TokenSet): Collection[] {
  const modifiers = new Map<string, Collection>();
  for (const { name, members } of all) {
    const winners = tokensOf([...members.values()].flat());
    const names = [...members.keys()];
    const key = names.join('/');
    const contexts = new Map(
      Array.from(members, ([mode, files]) => {
        const replaced = [...tokensOf(files).values()].filter(
          ({ id, node }) =>
            winners.get(id) === merged.tokens.get(id) &&
            JSON.stringify(winners.get(id)!.node) !== JSON.stringify(node),
        );
        const earlier = modifiers.get(key)?.contexts.get(mode)!.tokens.values() ?? [];
        return [mode, tokenSetOf([...earlier, ...replaced])];
      }),
    );
    modifiers.set(key, {
      name,
      contexts,
      default: names.find((each) => /^default$/i.test(each)) ?? names.at(-1),
    });
  }
  return [...modifiers.values()].filter(({ contexts }) =>
    [...contexts.values()].some(({ tokens }) => tokens.size > 0),
  );
}
