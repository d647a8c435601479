import { afterAll, beforeAll, expect, test } from 'vitest';
import { useSheet } from '../emit/sheet.ts';
import { $box, $on, recipe, Variant } from './index.ts';

beforeAll(() => void useSheet({ debugName: () => 'a', add() {} }));
afterAll(() => void useSheet(undefined));

const [filled, outlined, block] = ['filled', 'outlined', 'block'].map((name) => Variant(name));
const style = $box.variants([
  filled($box.width(1)),
  outlined($box.width(2)),
  block($box.height(3)),
]);
const variants = { kind: { filled, outlined }, block };

test('props choose classes over the defaults', () => {
  const button = recipe(style, { variants, defaults: { kind: 'filled', block: true } });
  expect(button()).toBe('a mix-is-filled mix-is-block');
  expect(button({ kind: undefined, block: false })).toBe('a mix-is-filled');
  expect(button({ kind: 'outlined' })).toBe('a mix-is-outlined mix-is-block');
  expect(button({ kind: 'constructor', block: false })).toBe('a');
});

test.each([
  [{ variants, defaults: { kind: 'fillde' } }, /unknown option 'fillde'. Did you mean 'filled'/],
  [{ variants, defaults: { knd: 'filled' } }, /Did you mean 'kind'/],
  [{ variants: { hovered: $on.hover } }, /recipe hovered: expected a named variant/],
  [{}, /expected named variants by prop/],
])('bad options %# are refused', (options, message) => {
  expect(() => recipe(style, options)).toThrow(message);
});
