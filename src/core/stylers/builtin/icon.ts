import { defineBuiltIn, type BuiltInShape } from '../define.ts';
import { direction } from '../groups/direction.ts';
import { icon } from '../groups/icon.ts';
import type { Styler, StylerFactory } from '../types.ts';

const ICON_GROUPS = [icon, direction] as const;

/** The fields and methods of an `IconStyler`, for the type checker. */
export interface IconShape extends BuiltInShape<typeof ICON_GROUPS> {}

/** The style of an icon. */
export type IconStyler = Styler<IconShape>;

/**
 * Styles an inline `<svg>`, or an element that holds a glyph of an icon font.
 *
 * @example
 * IconStyler().size(32).color($primary())
 */
export const IconStyler: StylerFactory<IconShape> = defineBuiltIn('Icon', ICON_GROUPS);

/** The empty `IconStyler`. */
export const $icon: IconStyler = IconStyler();
