import { expect, test } from 'vitest';
import { withoutRanges } from './ranges.ts';

test.each([
  ['(width < 768px)', '(not (min-width: 768px))'],
  ['(48em<=width) and (hover)', '(min-width: 48em) and (hover)'],
  ['(aspect-ratio > 16 / 9)', '(not (max-aspect-ratio: 16 / 9))'],
  ['not (5px < width <= 9.5px)', 'not ((not (max-width: 5px)) and (max-width: 9.5px))'],
  ['(9px > height >= 5px)', '((not (min-height: 9px)) and (min-height: 5px))'],
])('%s', (range, expected) => {
  expect(withoutRanges(`  @media ${range} {\n`)).toBe(`  @media ${expected} {\n`);
});

test('other text stays', () => {
  const css = `@container (width < 5px) {\n  a {\n    content: "@media (width < 5px) {";\n`;
  expect(withoutRanges(css)).toBe(css);
});
