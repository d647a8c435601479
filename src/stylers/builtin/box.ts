import { defineStyler, type DeclaredShape } from '../define.ts';
import type { None } from '../definition.ts';
import { contentAlignment } from '../groups/alignment.ts';
import { border } from '../groups/border.ts';
import { constraints } from '../groups/constraints.ts';
import { decoration } from '../groups/decoration.ts';
import { radius } from '../groups/radius.ts';
import { shadow } from '../groups/shadow.ts';
import { spacing } from '../groups/spacing.ts';
import type { Styler, StylerFactory } from '../types.ts';

/** What every kind of box has. */
export const BOX_GROUPS = [
  decoration,
  spacing,
  constraints,
  border,
  radius,
  shadow,
  contentAlignment,
] as const;

export interface BoxShape extends DeclaredShape<None, None, typeof BOX_GROUPS, None> {}

/** The style of a box. */
export type BoxStyler = Styler<BoxShape>;

/**
 * Styles a box: its size, spacing, paint and transform.
 *
 * @example
 * BoxStyler().color($surface()).paddingAll(16).borderRounded(12)
 */
export const BoxStyler: StylerFactory<BoxShape> = defineStyler({ name: 'Box', groups: BOX_GROUPS });

/** The empty `BoxStyler`. */
export const $box: BoxStyler = BoxStyler();
