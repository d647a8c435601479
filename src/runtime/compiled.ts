// What compiled style files import in place of their build-time values. Not for use by hand.

import type { CompiledStyle } from './widget.ts';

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

/** Stands for a styler or a variant, which exist only at build time. Any use of it throws. */
export function buildTimeOnly(what: string): unknown {
  const fail = (): never => {
    throw new Error(
      `mixcss: ${what} exists only at build time. Use it in a .css.ts file, and export css(…) or override(…).`,
    );
  };
  // Frameworks probe every export, so reading a property has to be harmless.
  return new Proxy(fail, {
    get: (target, key) =>
      ((typeof key === 'string' && /^(?!then$|prototype$)[a-z]/.test(key) && !(key in target)) ||
      key === 'toString'
        ? fail
        : Reflect.get(target, key)) as unknown,
  });
}
