import * as mixcss from '../../src/core/api/index.ts';
import type { Tab } from '../support/engines/index.ts';

export const [RED, GREEN, BLUE, GREY, NONE] = [
  'rgb(255, 0, 0)',
  'rgb(0, 128, 0)',
  'rgb(0, 0, 255)',
  'rgb(128, 128, 128)',
  'rgba(0, 0, 0, 0)',
];

/** The start of a style file: the whole API, and a box of each colour. */
export const PRELUDE = `
  import { ${Object.keys(mixcss).join(', ')} } from 'mixcss';
  const [red, green, blue, grey] = ['red', 'green', 'blue', 'grey'].map((name) => $box.color(name));
`;

/** Waits until the elements that match have these background colours, one for each. */
export const expectColors = (tab: Tab, selector: string, ...colors: string[]): Promise<void> =>
  tab.expectCss(selector, 'background-color', ...colors);

export const BUTTON = `${PRELUDE}
  export const button = css(red.onHovered(green).onPressed(blue).onDisabled(grey));
  export const reversed = css(red.onDisabled(grey).onPressed(blue).onHovered(green));
  export const sticky = css(red.variant($on.anyHover, green));`;

export const NEGATIONS = `${PRELUDE}
  const when = (variant) => css($box.variant(variant, green));
  export const all = [
    $on.dark, $on.hover.or($on.dark), $on.hover.and($on.desktop), $on.not($on.hover),
  ].map((variant) => when($on.not(variant)));`;
export const NEGATED = [0, 1, 2, 3]
  .map((index) => `<p class="{{all[${index}]}}">Text</p>`)
  .join('');

/** The colours of the negations, in the order of `NEGATED`. */
export const negatedColors = (dark: boolean, hover: boolean, width: number): string[] =>
  [!dark, !(hover || dark), !(hover && width > 1024), hover].map((is) => (is ? GREEN : NONE));
