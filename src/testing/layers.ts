import { RTL } from '../core/conditions/builtin.ts';
import { ALWAYS, and, NEVER, not, or, type Condition } from '../core/conditions/condition.ts';
import { describe } from '../core/conditions/describe.ts';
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
