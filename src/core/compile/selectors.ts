import {
  and,
  isLiteral,
  substitute,
  holds,
  type Condition,
  type Literal,
} from '../conditions/condition.ts';
import { splitCss } from '../values/css-text.ts';

/** A condition of selector predicates only, as a list of selectors for the element. */
export function selectorsOf(condition: Condition): readonly string[] {
  if (condition.op === 'or') return condition.parts.flatMap(selectorsOf);
  if (condition.op === 'is') {
    const { predicate } = condition;
    if (predicate.kind !== 'state' && predicate.kind !== 'place')
      throw new TypeError(`Not a selector: ${condition.key}`);
    return predicate.kind === 'state' && predicate.marker
      ? ofMarked(predicate.marker, condition)
      : predicate.selectors;
  }
  const parts = isLiteral(condition) ? [condition] : condition.parts;
  // States of one marked ancestor are tested together, which saves finding it again for each.
  const markers = new Set(
    parts.flatMap((part) => (part.op === 'is' ? (markerOf(part) ?? []) : [])),
  );
  const own = parts.filter((part) => !markers.has(markerOf(part)!));
  const required = [
    ...Array.from(markers, (marker) =>
      ofMarked(marker, and(...parts.filter((part) => markerOf(part) === marker))),
    ),
    ...own.filter(({ op }) => op !== 'not').map(selectorsOf),
  ];
  const excluded = own.flatMap((part) =>
    part.op === 'not' ? selectorsOf({ ...(part as Literal), op: 'is' }) : [],
  );
  if (required.length === 1 && excluded.length === 0) return required[0]!;
  return [
    required.map(compound).join('') + (excluded.length > 0 ? `:not(${excluded.join(', ')})` : ''),
  ];
}

function markerOf(condition: Condition): string | undefined {
  return isLiteral(condition) && condition.predicate.kind === 'state'
    ? condition.predicate.marker
    : undefined;
}

/** A selector list in a form that can be joined to other simple selectors. */
function compound(selectors: readonly string[]): string {
  const [only = ''] = selectors;
  const isCompound =
    selectors.length === 1 && /^[.:#[]/.test(only) && splitCss(only, /[\s>+~]/).length === 1;
  return isCompound ? only : `:is(${selectors.join(', ')})`;
}

/**
 * Selectors for an element whose nearest ancestor with the class `marker` is in `states`. They are
 * exact for up to three marked ancestors inside each other.
 */
function ofMarked(marker: string, states: Condition): string[] {
  const list = selectorsOf(
    substitute(states, (predicate) =>
      holds({ kind: 'state', selectors: 'selectors' in predicate ? predicate.selectors : [] }),
    ),
  );
  const [yes, no] = [`.${marker}${compound(list)}`, `.${marker}:not(${list.join(', ')})`];
  return [`${yes} :not(${yes} ${no} *)`, `${yes} ${no} ${yes} *`];
}

/**
 * Selectors for an element whose nearest `yes` or `no`, on itself or an ancestor, is a `yes`: for
 * example, `.dark` with no `.light` in between. CSS cannot say "nearest", so this spells out the
 * orders in which up to four of them can nest.
 */
export function nearest(yes: string, no: string): string[] {
  const within = (...chain: string[]): string => `${chain.join(' ')}, ${chain.join(' ')} *`;
  return [
    `:is(${within(yes)}):not(${within(yes, no)})`,
    `:is(${within(yes, no, yes)}):not(${within(yes, no, yes, no)})`,
  ];
}
