import { isRecord } from '../../../core/values/arguments.ts';
import type { Documents, LocatedJson } from '../documents.ts';
import {
  idOf,
  readTokenSet,
  tokenSetOf,
  type Collection,
  type Definition,
  type Json,
  type TokenSet,
} from '../token-set.ts';

/** One of Figma's collections, with the tokens of all its modes. */
interface Tree {
  readonly name: string;
  readonly contexts: Collection['contexts'];
  readonly tokens: TokenSet['tokens'];
}

/** The modes of each collection, in a list of `{ fileName: 'Scheme.Light.tokens.json', body: tokens }`. */
function collectionsOfFiles(json: unknown): [string, Json][] | undefined {
  if (!Array.isArray(json) || json.length === 0) return undefined;
  const collections = new Map<string, Json>();
  for (const item of json as unknown[]) {
    if (!isRecord(item) || !isRecord(item.body)) return undefined;
    const [, name, mode] = /^(.+)\.([^.]+)\.tokens\.json$/.exec(String(item.fileName)) ?? [];
    if (name === undefined) return undefined;
    collections.set(name, { ...collections.get(name), [mode!]: item.body });
  }
  return [...collections];
}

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
  return isExport ? (modes as [string, Json][]) : collectionsOfFiles(json);
}

/** Whether a file has a tree of tokens for each mode of each of Figma's collections. */
export function isFigmaTrees({ json }: LocatedJson): boolean {
  return collectionsIn(json) !== undefined;
}

/** The collections of such a file. */
export function readFigmaTrees({ file, json }: LocatedJson, documents: Documents): Collection[] {
  documents.formats.add('Figma variables');
  const trees = collectionsIn(json)!.map(([name, modes]): Tree => {
    const sets = Object.entries(modes).map(
      ([mode, tree]) => [mode, readTokenSet([{ file, json: tree }], documents)] as const,
    );
    const tokens = new Map(sets.flatMap(([, each]) => [...each.tokens]));
    return { name, contexts: new Map(sets), tokens };
  });

  /** The token that an alias names, and its collection. */
  function targetOf({ node, value }: Definition, own: Tree): [Tree, Definition] | undefined {
    const id = typeof value === 'string' && /^\{(.+)\}$/.exec(value)?.[1];
    if (!id) return undefined;
    const named = trees.filter(({ name }) => name === node.$collectionName);
    // An alias may begin with the name of its target's collection, which is no part of a path.
    const prefix = `${String(node.$collectionName)}.`;
    for (const tree of node.$libraryName ? named : [...named, own, ...trees]) {
      const target =
        tree.tokens.get(id) ?? (id.startsWith(prefix) && tree.tokens.get(id.slice(prefix.length)));
      if (target) return [tree, target];
    }
    return undefined;
  }

  // Where two have one name, it goes to the one that refers to the other, or else to the later.
  const owners = new Map<string, Tree>();
  for (const tree of trees) {
    for (const id of tree.tokens.keys()) {
      const earlier = owners.get(id);
      const [beneath, target] = (earlier && targetOf(earlier.tokens.get(id)!, earlier)) ?? [];
      if (beneath !== tree || target?.id !== id) owners.set(id, tree);
    }
  }
  const pathIn = (tree: Tree, { id, path }: Definition): readonly string[] =>
    owners.get(id) === tree ? path : [tree.name, ...path];

  function placed(token: Definition, tree: Tree): Definition {
    const path = pathIn(tree, token);
    if (path !== token.path)
      documents.warn(token, `two variables have this name, so one is ${idOf(path)}.`);
    const node = { $extensions: { 'com.figma.scopes': token.node.$scopes }, ...token.node };
    const own = { ...token, path, id: idOf(path), node };
    const target = targetOf(token, tree);
    return target ? { ...own, value: `{${idOf(pathIn(...target))}}` } : own;
  }

  return trees.flatMap((tree): Collection[] => {
    const contexts = new Map(
      Array.from(tree.contexts, ([mode, tokenSet]) => {
        const { tokens } = tokenSetOf(
          Array.from(tokenSet.tokens.values(), (token) => placed(token, tree)),
        );
        return [mode, { ...tokenSet, tokens }];
      }),
    );
    if (contexts.size === 0) return [];
    return [contexts.size > 1 ? { name: tree.name, contexts } : { contexts }];
  });
}
