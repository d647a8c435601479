import { defineBuiltIn, type BuiltInShape } from '../define.ts';
import { direction } from '../groups/direction.ts';
import { paragraph } from '../groups/paragraph.ts';
import { textStyle } from '../groups/text-style.ts';
import type { Styler, StylerFactory } from '../types.ts';

const TEXT_GROUPS = [textStyle, paragraph, direction] as const;

/** The fields and methods of a `TextStyler`, for the type checker. */
export interface TextShape extends BuiltInShape<typeof TEXT_GROUPS> {}

/** The style of text. */
export type TextStyler = Styler<TextShape>;

/**
 * Styles text.
 *
 * @example
 * TextStyler().style($heading()).color($onSurface())
 */
export const TextStyler: StylerFactory<TextShape> = defineBuiltIn('Text', TEXT_GROUPS);

/** The empty `TextStyler`. */
export const $text: TextStyler = TextStyler();
