import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build } from 'vite';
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

test('the runtime is under 400 bytes gzip', async () => {
  const entry = fileURLToPath(new URL('../runtime/recipe.ts', import.meta.url));
  const { output } = await build({
    configFile: false,
    logLevel: 'silent',
    build: { write: false, rollupOptions: { input: entry, preserveEntrySignatures: 'strict' } },
  });
  expect(output[0].exports).toEqual(['recipe']);
  expect(gzipSync(output[0].code).length).toBeLessThan(400);
}, 30_000);
