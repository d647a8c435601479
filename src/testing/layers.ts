import { BUILT_IN, RTL } from '../core/conditions/builtin.ts';
import {
  ALWAYS,
  and,
  isLiteral,
  NEVER,
  not,
  or,
  type Predicate,
  type Condition,
} from '../core/conditions/condition.ts';
import type { Layer } from '../core/stylers/data.ts';
import { over } from '../core/values/expression.ts';
import type { Field, Write } from '../core/values/field.ts';

/**
 * For each value that a layer sets, the condition under which it shows: the layer holds, and no
 * later layer replaces the value.
 */
export function showingsOf(layers: readonly Layer[], index: number): Condition[] {
  const { when, writes } = layers[index]!;
  const showings = writes.map((write, at) => {
    const later = [{ when: ALWAYS, writes: writes.slice(at + 1) }, ...layers.slice(index + 1)];
    const covers = later.map((layer) =>
      and(layer.when, or(...layer.writes.map((other) => coverOf(other, write)))),
    );
    return and(when, not(or(...covers)));
  });
  return [...new Set(showings)];
}

/** When `later` replaces `write`. That can depend on the direction, as `start` is `left` or `right`. */
function coverOf(later: Write, write: Write): Condition {
  if (later.part !== write.part || later.field.root !== write.field.root) return NEVER;
  if (later.value && over(later.value, later.value) !== later.value) return NEVER;
  const [inLtr, inRtl] = (['ltr', 'rtl'] as const).map((direction) =>
    write.field.physical(direction).isIn(later.field.physical(direction)),
  );
  if (inLtr === inRtl) return inLtr ? ALWAYS : NEVER;
  return inRtl ? RTL : not(RTL);
}

/** A layer as a report names it: `mobile and dark (padding, color)`. */
export function describeLayer({ when, writes }: Layer): string {
  const nameOf = (field: Field): string =>
    field.owner?.name ?? (field.parent ? nameOf(field.parent) : '…');
  return `${describe(when)} (${[...new Set(writes.map(({ field }) => nameOf(field)))].join(', ')})`;
}

const NAMES = new Map(
  Object.entries(BUILT_IN)
    .reverse()
    .map(([name, { when }]) => [when, name]),
).set(ALWAYS, 'always');

function describe(condition: Condition): string {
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
