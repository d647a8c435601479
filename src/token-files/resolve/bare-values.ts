import type { Warn } from '../problems.ts';
import { notAToken, type Collection } from '../read/token-set.ts';
import { aliasesIn } from './aliases.ts';

/** Makes a token of each bare value that an alias names, and reports the others. */
export function adoptBareValues(collections: readonly Collection[], warn: Warn): void {
  const tokenSets = collections.flatMap(({ contexts }) => [...contexts.values()]);
  if (tokenSets.every(({ bare }) => bare.size === 0)) return;
  const named = new Set(
    tokenSets.flatMap(({ tokens }) =>
      [...tokens.values()].flatMap(({ value }) => aliasesIn(value)),
    ),
  );
  for (const id of named)
    for (const { bare } of tokenSets)
      for (const target of aliasesIn(bare.get(id)?.value)) named.add(target);
  for (const { tokens, bare } of tokenSets) {
    for (const [id, token] of bare) {
      if (named.has(id) && !tokens.has(id)) tokens.set(id, token);
      else warn(token, notAToken(token.value));
    }
  }
}
