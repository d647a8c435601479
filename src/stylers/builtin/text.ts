import { keywords } from '../../values/scalars.ts';
import { defineStyler, type DeclaredShape } from '../define.ts';
import { group, type None } from '../definition.ts';
import { field } from '../field.ts';
import { textStyle } from '../groups/text-style.ts';
import type { Styler, StylerFactory } from '../types.ts';

const paragraph = group({
  fields: {
    /** How lines are aligned. */
    textAlign: field(
      keywords(['left', 'right', 'center', 'justify', 'start', 'end']),
      'text-align',
    ),
  },
});

const TEXT_GROUPS = [textStyle, paragraph] as const;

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
