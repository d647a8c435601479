import { BUILT_IN } from './builtin.ts';
import { ALWAYS, isLiteral, not, type Condition, type Predicate } from './condition.ts';

const NAMES = new Map(
  Object.entries(BUILT_IN)
    .reverse()
    .map(([name, { when }]) => [when, name]),
).set(ALWAYS, 'always');

/** A condition in words, with the names of built-in variants: `mobile and dark`. */
export function describe(condition: Condition): string {
  const known = NAMES.get(condition);
  if (known) return known;
  if (NAMES.has(not(condition))) return `not ${describe(not(condition))}`;
  if (isLiteral(condition))
    return (condition.op === 'not' ? 'not ' : '') + describePredicate(condition.predicate);

  // `and` and `or` flatten a built-in variant into its parts. This regroups them to use its name.
  let parts = condition.parts;
  for (const group of [...NAMES.keys()].reverse()) {
    if (isLiteral(group) || group.op !== condition.op || group.parts.length === 0) continue;
    if (!group.parts.every((part) => parts.includes(part))) continue;
    parts = [group, ...parts.filter((part) => !group.parts.includes(part))];
  }
  return parts
    .map((part) => (isLiteral(part) || NAMES.has(part) ? describe(part) : `(${describe(part)})`))
    .join(` ${condition.op} `);
}

function describePredicate(predicate: Predicate): string {
  if ('selectors' in predicate) {
    return (
      predicate.selectors.join(', ') + ('marker' in predicate ? ` of .${predicate.marker}` : '')
    );
  }
  if (predicate.kind === 'size') return `${predicate.axis} ${predicate.test} ${predicate.px}`;
  if (predicate.kind === 'query') return `@${predicate.rule} ${predicate.query}`;
  if (predicate.kind === 'named') return `Variant('${predicate.name}')`;
  return predicate.kind === 'breakpoint' ? predicate.token.description : predicate.kind;
}
