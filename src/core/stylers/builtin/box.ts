import { defineBuiltIn, type BuiltInShape } from '../define.ts';
import { group } from '../definition.ts';
import { contentAlignment } from '../groups/alignment.ts';
import { border } from '../groups/border.ts';
import { clip } from '../groups/clip.ts';
import { constraints } from '../groups/constraints.ts';
import { decoration } from '../groups/decoration.ts';
import { element } from '../groups/element.ts';
import { radius } from '../groups/radius.ts';
import { shadow } from '../groups/shadow.ts';
import { spacing } from '../groups/spacing.ts';
import { transform } from '../groups/transform.ts';
import { inheritedText } from '../modifiers/inherited.ts';
import type { Styler, StylerFactory } from '../types.ts';

const content = group({
  aliases: {
    /** The style that text inside the box inherits. */
    textStyle: inheritedText('textStyle'),
  },
});

/** What every kind of box has. */
export const BOX_GROUPS = [
  decoration,
  spacing,
  constraints,
  border,
  radius,
  shadow,
  transform,
  clip,
  content,
  contentAlignment,
  element,
] as const;

/** The fields and methods of a `BoxStyler`, for the type checker. */
export interface BoxShape extends BuiltInShape<typeof BOX_GROUPS> {}

/** The style of a box. */
export type BoxStyler = Styler<BoxShape>;

/**
 * Styles a box: its size, spacing, paint and transform.
 *
 * @example
 * BoxStyler().color($surface()).paddingAll(16).borderRounded(12)
 */
export const BoxStyler: StylerFactory<BoxShape> = defineBuiltIn('Box', BOX_GROUPS);

/** The empty `BoxStyler`. */
export const $box: BoxStyler = BoxStyler();
