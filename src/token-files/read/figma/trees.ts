import { isRecord } from '../../../core/values/arguments.ts';
import type { Documents, LocatedJson } from '../documents.ts';
import { readTokenSet, type Collection, type Json, type TokenSet } from '../token-set.ts';

/** The modes of each collection, in a file like `[{ Scheme: { modes: { Light: tokens } } }]`. */
function collectionsIn(json: unknown): [string, Json][] | undefined {
  const entries = [json].flat().flatMap((item) => (isRecord(item) ? Object.entries(item) : []));
  const modes = entries.map(([name, body]) => [name, isRecord(body) && body.modes] as const);
  const holdsTrees = (each: unknown): each is Json =>
    isRecord(each) &&
    Object.values(each).every((tree) => isRecord(tree) && !('$value' in tree || 'value' in tree));
  const isExport =
    modes.length > 0 &&
    modes.every(([, each]) => holdsTrees(each)) &&
    entries.every(([, body]) => Object.keys(body as Json).every((key) => /^modes$|^\$/.test(key)));
  return isExport ? (modes as [string, Json][]) : undefined;
}

/** Whether a file has a tree of tokens for each mode of each of Figma's collections. */
export function isFigmaTrees({ json }: LocatedJson): boolean {
  return collectionsIn(json) !== undefined;
}

/** The collections of such a file. */
export function readFigmaTrees({ file, json }: LocatedJson, documents: Documents): Collection[] {
  documents.formats.add('Figma variables');
  const collections = collectionsIn(json)!;
  const tops = new Set(
    collections.flatMap(([, modes]) =>
      Object.values(modes).flatMap((tree) => Object.keys(tree as Json)),
    ),
  );
  const tokensOf = (tree: unknown): TokenSet => {
    const tokenSet = readTokenSet([{ file, json: tree }], documents);
    for (const [id, token] of tokenSet.tokens) {
      const $extensions = { 'com.figma.scopes': token.node.$scopes };
      // An alias may begin with the name of its target's collection, which is no part of a path.
      const prefix = `{${String(token.node.$collectionName)}.`;
      const { value } = token;
      const isPrefixed =
        typeof value === 'string' && value.startsWith(prefix) && !tops.has(prefix.slice(1, -1));
      tokenSet.tokens.set(id, {
        ...token,
        node: { $extensions, ...token.node },
        value: isPrefixed ? value.replace(prefix, '{') : value,
      });
    }
    return tokenSet;
  };
  const owners = new Map<string, string>();
  return collections.flatMap(([name, modes]): Collection[] => {
    const contexts = new Map(Object.entries(modes).map(([mode, tree]) => [mode, tokensOf(tree)]));
    const [first] = contexts.values();
    for (const [id, token] of first?.tokens ?? []) {
      if (owners.has(id))
        documents.warn(token, `the one in ${name} replaces the one in ${owners.get(id)}.`);
      owners.set(id, name);
    }
    return first ? [contexts.size > 1 ? { name, contexts } : { contexts }] : [];
  });
}
