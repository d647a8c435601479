import { MixError, nearestName } from '../../core/errors.ts';
import { isRecord } from '../../core/values/arguments.ts';
import { aliasesIn, aliasOf, ALIAS, aliasId } from './aliases.ts';
import type { Catalog, Choice } from './catalog.ts';
import { modifierOf } from './color-modifiers.ts';
import { idOf, type Definition } from '../read/token-set.ts';
import { describe, failure, LIMITS, type Warn } from '../problems.ts';

/** A suggestion costs a pass over all names, so only so many are shown. */
const MAX_SHOWN = 20;

const targetsOf = (token: Definition): string[] => aliasesIn([token.value, modifierOf(token)]);

/**
 * Refuses missing aliases, cycles and overlong chains, so that later steps can follow any alias.
 */
export function checkAliases(catalog: Catalog, warn: Warn): void {
  const { definitions } = catalog;
  const missing: [Definition, string][] = [];
  for (const token of [...definitions.values()].flat()) {
    token.value = withFullNames(token.value, catalog);
    const modifier = modifierOf(token);
    if (modifier) Object.assign(modifier, withFullNames(modifier, catalog));
    for (const target of targetsOf(token).filter((id) => !definitions.has(id))) {
      if (isProse(token, target, catalog))
        warn(token, `{${target}} names no token, so it is read as text.`);
      else missing.push([token, target]);
    }
  }
  if (missing.length > 0) {
    const lines = missing
      .slice(0, MAX_SHOWN)
      .map(([token, target]) =>
        describe(
          token,
          `the alias {${target}} names no token. ${suggestion(target, token, catalog)}`,
        ),
      );
    if (missing.length > MAX_SHOWN) lines.push(`… and ${missing.length - MAX_SHOWN} more.`);
    throw new MixError(lines.join('\n'));
  }

  checkChains(catalog, catalog.defaults, definitions.keys());
  for (const [{ contexts }, choices] of catalog.choices) {
    const ids = new Set([...contexts.values()].flatMap(({ tokens }) => [...tokens.keys()]));
    for (const choice of choices) checkChains(catalog, choice, ids);
  }
}

/** In text such as "Hello {name}", braces that name no token are only braces. */
function isProse(token: Definition, target: string, catalog: Catalog): boolean {
  const type = token.type ?? catalog.inheritedType(token) ?? 'string';
  const isText =
    /^(?:string|text|content|other|fontFamil\w+)$/.test(type) && typeof token.value === 'string';
  return /[:;"]/.test(target) || (isText && !aliasOf(token.value) && !target.includes('.'));
}

/** Older files write `{a.b.value}` and `$a.b`, and some leave `$root` out. */
function withFullNames(value: unknown, catalog: Catalog): unknown {
  if (Array.isArray(value)) return value.map((item) => withFullNames(item, catalog));
  if (isRecord(value))
    return Object.fromEntries(
      Object.entries(value).map(([key, item]) => [key, withFullNames(item, catalog)]),
    );
  if (typeof value !== 'string') return value;
  const exists = (id: string): boolean => catalog.definitions.has(id);
  return value
    .replace(/(?<![^\s(,*/+-])\$([\w.-]+)/g, (text, id: string) => (exists(id) ? `{${id}}` : text))
    .replace(ALIAS, (text, inside: string) => {
      const full = [aliasId(inside), idOf(inside.split('.'))]
        .flatMap((id) => [id, id.replace(/\.\$?value$/, ''), `${id}.$root`])
        .find(exists);
      return full ? `{${full}}` : text;
    });
}

function suggestion(target: string, token: Definition, { definitions }: Catalog): string {
  const ids = [...definitions.keys()].filter((id) => id !== token.id);
  const nearest =
    ids.find((id) => id.startsWith(`${target}.`) || id.endsWith(`.${target}`)) ??
    nearestName(target.slice(0, 200), ids);
  return nearest ? `Did you mean {${nearest}}?` : 'Add the file that defines it.';
}

function checkChains(catalog: Catalog, choice: Choice, ids: Iterable<string>): void {
  const lengths = new Map<string, number>();
  const trail = new Set<string>();
  const tooLong = (token: Definition): Error =>
    failure(token, `is in a chain of more than ${LIMITS.aliasChain} aliases, which is the limit.`);

  function lengthFrom(id: string): number {
    const token = lengths.has(id)
      ? undefined
      : (catalog.find(id, choice) ?? catalog.definitions.get(id)?.[0]);
    if (!token) return lengths.get(id) ?? 0;
    if (trail.has(id)) {
      const cycle = [...trail, id].slice([...trail].indexOf(id)).join(' → ');
      const where = choice.collection ? ` when ${choice.collection.name} is ${choice.context}` : '';
      throw failure(token, `aliases form a cycle${where}: ${cycle}. Give one of them a value.`);
    }
    if (trail.size > LIMITS.aliasChain) throw tooLong(token);
    trail.add(id);
    const length = targetsOf(token).reduce(
      (most, target) => Math.max(most, lengthFrom(target) + 1),
      0,
    );
    if (length > LIMITS.aliasChain) throw tooLong(token);
    trail.delete(id);
    lengths.set(id, length);
    return length;
  }
  for (const id of ids) lengthFrom(id);
}
