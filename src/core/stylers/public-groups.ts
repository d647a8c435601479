import { border } from './groups/border.ts';
import { constraints } from './groups/constraints.ts';
import { decoration } from './groups/decoration.ts';
import { flex } from './groups/flex.ts';
import { radius } from './groups/radius.ts';
import { shadow } from './groups/shadow.ts';
import { spacing } from './groups/spacing.ts';
import { textStyle } from './groups/text-style.ts';
import { transform } from './groups/transform.ts';

/** The built-in stylers' sets of fields and methods, for `defineStyler({ groups })`. */
export const FieldGroup = Object.freeze({
  /** `padding`, `margin` and their sides. */
  spacing,
  /** `border` and its sides. */
  border,
  /** `borderRadius`, `borderRounded` and their corners. */
  radius,
  /** `shadows`, `shadow` and `elevation`. */
  shadow,
  /** `color`, gradients, background images, shapes and the foreground. */
  decoration,
  /** `translate`, `rotate`, `scale`, `skew` and `transform`. */
  transform,
  /** `width`, `height` and their bounds. */
  constraints,
  /** `style`, `color`, `fontSize` and the rest of a `TextStyle`. */
  textStyle,
  /** `row`, `column`, their alignments and `spacing`. */
  flex,
});
