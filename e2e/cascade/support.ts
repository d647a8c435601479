import type { Locator } from '@playwright/test';
import * as mixcss from '../../src/core/api/index.ts';
import { expect } from '../support/index.ts';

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

export const expectColor = (element: Locator, color: string): Promise<void> =>
  expect(element).toHaveCSS('background-color', color);

/** The background colour of every element that `elements` finds. */
export const colorsOf = (elements: Locator): Promise<string[]> =>
  elements.evaluateAll((all) => all.map((node) => getComputedStyle(node).backgroundColor));
