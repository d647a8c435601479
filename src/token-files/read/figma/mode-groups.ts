import { isRecord } from '../../../core/values/arguments.ts';
import {
  extensionOf,
  idOf,
  tokenSetOf,
  type Collection,
  type Definition,
  type Json,
  type TokenSet,
} from '../token-set.ts';

/** A variable with several modes: its path with no mode in it, and its token for each mode. */
interface Varying {
  readonly collection: string;
  readonly path: readonly string[];
  readonly byMode: ReadonlyMap<string, Definition>;
}

/** What Figma's Design Tokens plugin notes beside a variable. */
export function pluginNotes({ node }: Definition): Json | undefined {
  const vendor = 'org.lukasoppermann.figmaDesignTokens';
  const notes = extensionOf({ $extensions: node.$extensions ?? node.extensions }, vendor);
  return isRecord(notes) && notes.variableId !== undefined ? notes : undefined;
}

/**
 * The Design Tokens plugin writes a variable once for each mode: `scheme.light.page` and
 * `scheme.dark.page`. Those stay, and this adds `scheme.page`, which follows the mode.
 */
export function withModeGroups(collection: Collection): Collection[] {
  const [tokenSet, ...others] = collection.contexts.values();
  if (!tokenSet || others.length > 0) return [collection];
  const tokens = [...tokenSet.tokens.values()].filter(pluginNotes);
  const variables = varyingIn(tokens).filter(({ path }) => !tokenSet.tokens.has(idOf(path)));
  mendAliases(tokens, variables, tokenSet);

  const modifiers = new Map<string, Map<string, TokenSet>>();
  for (const { collection: name, path, byMode } of variables) {
    const contexts = modifiers.get(name) ?? new Map<string, TokenSet>();
    modifiers.set(name, contexts);
    for (const [mode, { id: target, file, node }] of byMode) {
      if (!contexts.has(mode)) contexts.set(mode, tokenSetOf([]));
      const id = idOf(path);
      contexts.get(mode)!.tokens.set(id, { file, id, path, node, value: `{${target}}` });
    }
  }
  return [collection, ...Array.from(modifiers, ([name, contexts]) => ({ name, contexts }))];
}

/** The tokens of one variable have its id, and paths that differ only in the mode. */
function varyingIn(tokens: readonly Definition[]): Varying[] {
  const byId = new Map<unknown, Definition[]>();
  for (const token of tokens) {
    const { variableId } = pluginNotes(token)!;
    if (!byId.get(variableId)?.push(token)) byId.set(variableId, [token]);
  }
  return [...byId.values()].flatMap((copies): Varying[] => {
    const first = copies[0]!;
    const at = first.path.findIndex((key, index) => copies.some(({ path }) => path[index] !== key));
    const path = first.path.toSpliced(at, 1);
    const isVarying =
      at >= 0 &&
      at < path.length &&
      copies.every((each) => idOf(each.path.toSpliced(at, 1)) === idOf(path));
    if (!isVarying) return [];
    const byMode = new Map(
      copies.map((each) => [String(pluginNotes(each)!.mode ?? each.path[at]), each]),
    );
    return [{ collection: String(pluginNotes(first)!.collection ?? 'mode'), path, byMode }];
  });
}

/** The plugin changes the case and the spaces of a path, but not always those of an alias to it. */
const loosely = (id: string): string => id.toLowerCase().replace(/[\s_-]/g, '');

/**
 * An alias in Figma names a variable and no mode, but the plugin writes the last mode or none. The
 * target is in the mode of the alias if it has that mode, and else follows its own collection.
 */
function mendAliases(
  tokens: readonly Definition[],
  variables: readonly Varying[],
  all: TokenSet,
): void {
  const ids = new Map(tokens.map(({ id }) => [loosely(id), id]));
  const variableOf = new Map<string, Varying>();
  const modeOf = new Map<Definition, string>();
  for (const variable of variables) {
    const id = idOf(variable.path);
    variableOf.set(id, variable);
    ids.set(loosely(id), id);
    for (const [mode, token] of variable.byMode) {
      variableOf.set(token.id, variable);
      modeOf.set(token, mode);
    }
  }
  for (const token of tokens) {
    const written = typeof token.value === 'string' && /^\{([^{}]+)\}$/.exec(token.value)?.[1];
    if (!written) continue;
    const id =
      all.tokens.has(written) || variableOf.has(written) ? written : ids.get(loosely(written));
    if (id === undefined) continue;
    const variable = variableOf.get(id);
    const target = variable
      ? (variable.byMode.get(modeOf.get(token)!)?.id ?? idOf(variable.path))
      : id;
    // The plugin gives the type `color` to any alias of an alias.
    const type = token.type === 'color' ? undefined : token.type;
    all.tokens.set(token.id, { ...token, type, value: `{${target}}` });
  }
}
