// What compiled style files import in place of their build-time values. Not for use by hand.

import { buildOnly } from './build-only.ts';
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

/** The stand-in for a styler, a variant or a prop that a style file exports. */
export function buildTimeOnly(what: string): unknown {
  return buildOnly(
    `mixcss: ${what} exists only at build time. Use it in a .css.ts file, and export css(…) or override(…).`,
  );
}
