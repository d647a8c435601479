import { modeLrgb, modeRgb, useMode as registerMode, formatHex, wcagContrast } from 'culori/fn';

registerMode(modeRgb);
registerMode(modeLrgb);

/** What WCAG 2 allows at each ratio or above. */
const LEVELS = [
  [7, 'AAA'],
  [4.5, 'AA'],
  [3, 'Large text'],
  [0, 'Fails'],
] as const;

export interface Contrast {
  readonly ratio: string;
  readonly level: (typeof LEVELS)[number][1];
}

/** The contrast of an element's text with its background, as the browser computed them. */
export function contrastOf(element: Element): Contrast {
  const { color, backgroundColor } = getComputedStyle(element);
  const ratio = wcagContrast(color, backgroundColor);
  // Rounded down, since 4.499 does not meet 4.5.
  const shown = (Math.floor(ratio * 100) / 100).toFixed(2);
  return { ratio: `${shown}:1`, level: LEVELS.find(([least]) => ratio >= least)![1] };
}

/** A colour as `#0093B9`. */
export function hexOf(color: string): string {
  return formatHex(color)?.toUpperCase() ?? color;
}
