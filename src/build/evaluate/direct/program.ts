import type { Request } from '../module-code.ts';

/** The steps. What follows each in the list is given beside it. */
export const Step = {
  /** The value. */
  literal: 0,
  /** Its offset in the text, and the variable's slot. */
  name: 1,
  /** Its offset, and the key. */
  member: 2,
  /** Its offset, and the arguments as a list's items. */
  call: 3,
  /** An expression for each item, and `end`. */
  list: 4,
  /** A key and an expression for each property, and `end`. */
  object: 5,
  /** An expression. */
  group: 6,
  /** The index of the step after it, and statements. */
  function: 7,
  /** A statement: the variable's slot, and an expression. */
  declare: 8,
  /** A statement: an expression. */
  return: 9,
  /** Ends an expression, a list or the statements. */
  end: 10,
} as const;

/** A module as steps. */
export interface Program {
  /** Its statements. */
  readonly steps: readonly unknown[];
  /** The slot of each name, be it imported, given or declared. */
  readonly slots: ReadonlyMap<string, number>;
  readonly requests: readonly Request[];
  readonly exported: readonly string[];
}
