import { nearestName } from '../../core/errors.ts';
import {
  idOf,
  type Definition,
  type Extension,
  type TokenSet,
  type Collection,
} from '../read/token-set.ts';
import { failure, LIMITS } from '../problems.ts';

/** Gives each group with `$extends` an alias to every token that it inherits. */
export function expandGroups(collections: readonly Collection[]): void {
  const tokenSets = collections.flatMap(({ contexts }) => [...contexts.values()]);
  const pending = new Map<Extension, TokenSet>(
    tokenSets.flatMap((tokenSet) =>
      tokenSet.extensions.map((each) => [{ ...each }, tokenSet] as const),
    ),
  );
  if (pending.size === 0) return;
  const fixed = collections.flatMap(({ contexts }) =>
    contexts.size === 1 ? [...contexts.values()] : [],
  );
  const groupsAround = (path: readonly string[]): string[] =>
    path.map((_, length) => idOf(path.slice(0, length)));

  const members = new Map<string, Map<string, Definition>>();
  let count = 0;
  const register = (token: Definition): void => {
    if (++count > LIMITS.nodes)
      throw failure(token, `$extends passes the limit of ${LIMITS.nodes} tokens.`);
    for (const group of groupsAround(token.path))
      members.set(
        group,
        (members.get(group) ?? new Map<string, Definition>()).set(token.id, token),
      );
  };
  for (const { tokens } of tokenSets) tokens.forEach(register);

  const inside = new Map<string, Extension[]>();
  const at = new Map<string, Extension[]>();
  const file = (index: Map<string, Extension[]>, group: string, extension: Extension): void => {
    if (!index.get(group)?.push(extension)) index.set(group, [extension]);
  };
  for (const extension of pending.keys()) {
    file(at, extension.id, extension);
    for (const group of groupsAround(extension.path)) file(inside, group, extension);
  }

  function expand(extension: Extension, trail: readonly Extension[]): void {
    const tokenSet = pending.get(extension);
    if (!tokenSet) return;
    if (trail.includes(extension) || trail.length > LIMITS.aliasChain) {
      const names = [...trail, extension].slice(-8).map(({ id }) => id);
      throw failure(
        extension,
        `$extends forms a cycle or too long a chain: ${names.join(' → ')}. Remove one link.`,
      );
    }
    const { target } = extension;
    // The target may inherit tokens too, so the `$extends` that add to it are expanded first.
    const outer = groupsAround(target.split('.')).filter(() => !members.has(target));
    const earlier = [inside.get(target), ...[target, ...outer].map((group) => at.get(group))];
    for (const other of earlier.flatMap((list) => list ?? [])) expand(other, [...trail, extension]);

    const inherited = members.get(target);
    if (!inherited) {
      const nearest = nearestName(target, members.keys());
      throw failure(
        extension,
        `$extends names {${target}}, which is no group.${nearest ? ` Did you mean {${nearest}}?` : ''}`,
      );
    }
    for (const original of [...inherited.values()]) {
      const depth = groupsAround(original.path).indexOf(target);
      const path = [...extension.path, ...original.path.slice(depth)];
      const id = idOf(path);
      const own = [tokenSet, ...fixed].find(({ tokens }) => tokens.has(id))?.tokens;
      if (own) {
        const token = own.get(id)!;
        own.set(id, {
          ...token,
          groupType: token.groupType ?? original.type ?? original.groupType,
        });
        continue;
      }
      const node = { $description: original.node.$description };
      const token = { file: extension.file, id, path, node, value: `{${original.id}}` };
      tokenSet.tokens.set(id, token);
      register(token);
    }
    pending.delete(extension);
  }
  // An inner group's own $extends beats what its parent inherits.
  for (const extension of [...pending.keys()].sort((a, b) => b.path.length - a.path.length))
    expand(extension, []);
}
