import type { Condition } from '../conditions/condition.ts';
import type { Expression } from '../values/expression.ts';
import type { Field } from '../values/field.ts';

/** When something applies, and its place in the cascade. */
export interface Placed {
  readonly when: Condition;
  readonly priority: number;
  /** Of two that apply, the higher wins. */
  readonly order: number;
}

/** A write to one leaf, with the condition and the place in the cascade of its layer. */
export interface Step extends Placed {
  readonly field: Field;
  readonly value: Expression | undefined;
}

/** One CSS declaration under a condition. */
export interface Declaration extends Placed {
  /**
   * `''` for the element, `HIDDEN`, or a nested key of `Declarations`: `::after`, `> *`, `&`. For
   * descendants, their selector and a line break come first: `& svg\n`.
   */
  readonly target: string;
  readonly property: string;
  readonly value: string;
}

/** Added to the `order` of a default, so that it loses to everything that the user has set. */
export const AS_DEFAULT = -(2 ** 30);

/** Added to the `order` of a declaration that has to beat everything that the user has set. */
export const ON_TOP = 2 ** 24;

/** Matches what the browser hides: an element that is `hidden`, and a closed dialog or popover. */
export const HIDDEN =
  ':is([hidden]:not([hidden=until-found]), :is(dialog, [popover]):not([open], :popover-open))';

/** Whether two targets may be one element. Two selectors of descendants may match the same. */
export function mayMeet(a: string, b: string): boolean {
  if (a === b) return true;
  const [first, second] = [a.indexOf('\n'), b.indexOf('\n')];
  return first > 0 && second > 0 && a.slice(first) === b.slice(second);
}

/** Makes a declaration with the condition, priority and order of a step or a case. */
export function declare(
  { when, priority, order }: Placed,
  property: string,
  value: string,
  target = '',
): Declaration {
  return { when, priority, order, target, property, value };
}
