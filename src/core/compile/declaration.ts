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
  /** `''` for the element, or a nested key of `Declarations`: `::after`, `> *`, `&`, `[hidden]`. */
  readonly target: string;
  readonly property: string;
  readonly value: string;
}

/** Added to the `order` of a default, so that it loses to everything that the user has set. */
export const AS_DEFAULT = -(2 ** 30);

/** Makes a declaration with the condition, priority and order of a step or a case. */
export function declare(
  { when, priority, order }: Placed,
  property: string,
  value: string,
  target = '',
): Declaration {
  return { when, priority, order, target, property, value };
}
