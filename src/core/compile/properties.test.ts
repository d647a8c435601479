import { expect, test } from 'vitest';
import { covers, footprintOf } from './properties.ts';

test.each([
  ['grid-gap', 'row-gap', true],
  ['page-break-after', '-webkit-column-break-after', true],
  ['padding-inline-start', 'padding-right', true],
  ['inline-size', 'height', true],
  ['all', 'color', true],
  ['text-decoration', 'text-decoration-of-the-future', true],
  ['padding-inline-start', 'padding-inline-end', false],
  ['inline-size', 'block-size', false],
  ['border', 'border-radius', false],
  ['flex', 'flex-direction', false],
  ['all', '--a', false],
])('%s and %s overlap: %s', (a, b, expected) => {
  expect(footprintOf(a).overlaps.has(footprintOf(b))).toBe(expected);
});

test.each([
  ['padding', 'padding-inline-start', true],
  ['border', 'border-top-color', true],
  ['padding-left', 'padding-inline-start', false],
  ['border-top', 'border', false],
  // In vertical text these are different sizes.
  ['inline-size', 'width', false],
  // One may be there for a browser that lacks the other.
  ['mask', '-webkit-mask', false],
])('%s covers %s: %s', (a, b, expected) => {
  expect(covers(footprintOf(a), footprintOf(b))).toBe(expected);
});
