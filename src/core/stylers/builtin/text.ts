import { defineStyler, type DeclaredShape } from '../define.ts';
import type { None } from '../definition.ts';
import { direction } from '../groups/direction.ts';
import { paragraph } from '../groups/paragraph.ts';
import { textStyle } from '../groups/text-style.ts';
import type { Styler, StylerFactory } from '../types.ts';

const TEXT_GROUPS = [textStyle, paragraph, direction] as const;

export interface TextShape extends DeclaredShape<None, None, typeof TEXT_GROUPS, None> {}

/** The style of text. */
export type TextStyler = Styler<TextShape>;

/**
 * Styles text.
 *
 * @example
 * TextStyler().style($heading()).color($onSurface())
 */
export const TextStyler: StylerFactory<TextShape> = defineStyler({
  name: 'Text',
  groups: TEXT_GROUPS,
});

/** The empty `TextStyler`. */
export const $text: TextStyler = TextStyler();
