import { css, type AnyStyler } from '../src/core/api/index.ts';
import { printRules } from '../src/core/emit/print.ts';
import { useSheet, type CssRule } from '../src/core/emit/sheet.ts';

/** Runs `define` as a style file would run, and gives the rules it adds. Classes are a, b, c… */
export function captureRules(define: () => unknown): CssRule[] {
  const rules: CssRule[] = [];
  let count = 0;
  const previous = useSheet({
    debugName: () => (10 + count++).toString(36),
    add: (added) => rules.push(...added),
  });
  try {
    define();
  } finally {
    useSheet(previous);
  }
  return rules;
}

/** The CSS that `define` adds, on one line. */
export function captureCss(define: () => unknown): string {
  return printRules(captureRules(define))
    .replace(/\s*\n\s*/g, ' ')
    .trim();
}

/** The CSS of a styler, on one line, with the class `a`. */
export function cssOf(styler: AnyStyler): string {
  return captureCss(() => css(styler));
}

/** The declarations that a styler gives its own element, or a `target` such as `::after`, at rest. */
export function declarationsOf(styler: AnyStyler, target = ''): Record<string, string> {
  const atRest = captureRules(() => css(styler)).filter(
    ({ atRules, selector }) =>
      atRules.length === 0 &&
      selector.replace(/:not\([_ ]+\)|^:where\((\.a)\)/g, '$1') === `.a${target}`,
  );
  const weightOf = ({ selector }: CssRule): number =>
    selector.length + (selector.startsWith(':where') ? 0 : 1000);
  atRest.sort((a, b) => weightOf(a) - weightOf(b));
  return Object.fromEntries(atRest.flatMap(({ declarations }) => declarations));
}
