// What compiled style files import in place of their build-time values. Not for use by hand.

import { buildOnly } from './build-only.ts';
import { iconProps, textProps, type ToNative } from './leaves.ts';
import type { CompiledStyle } from './widget.ts';

export { buildOnly };
export { recipe } from './recipe.ts';
export { token } from './token.ts';

/** A colour or another prop in the browser: its CSS text. */
export function cssText(text: string): string {
  return text;
}

/** An inline styler that was compiled for the one plain widget that takes it. */
export function wholeStyle(classes: string): CompiledStyle {
  return { classes, isWhole: true };
}

/** What turns the props of a text or an icon from `mixWidget` into its element's, and its class. */
export function leafWidget(family: 'text' | 'icon'): [toNative: ToNative, mark: string] {
  return family === 'text' ? [textProps, 'mix_text'] : [iconProps, 'mix_glyph'];
}

/** The stand-in for a styler, a variant or a prop that a style file exports. */
export function buildTimeOnly(what: string): unknown {
  return buildOnly(
    `mixcss: ${what} exists only at build time. Use it in a .css.ts file, and export css(…) or override(…).`,
  );
}
