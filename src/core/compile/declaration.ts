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

/** One write to one leaf. */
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

/** Added to `order`, it puts a default beneath everything that the style sets. */
export const AS_DEFAULT = -(2 ** 30);

/** A declaration in the place of a step or a case. */
export function declare(
  { when, priority, order }: Placed,
  property: string,
  value: string,
  target = '',
): Declaration {
  return { when, priority, order, target, property, value };
}
