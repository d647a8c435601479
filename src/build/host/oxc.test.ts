import * as vite from 'vite';
import { expect, test, vi } from 'vitest';
import { transformWithOxc } from './oxc.ts';

vi.mock('vite', async (original) => {
  const actual = await original();
  return { ...actual, transformWithOxc: vi.fn(actual.transformWithOxc) };
});

const options = { lang: 'ts', sourcemap: true, tsconfig: false, define: { GAP: '4' } };

test(`gives what Vite's wrapper gives, without calling it`, async () => {
  const source = `import { Size } from './size';\nenum Tone { Loud }\nexport const é: Size = GAP + Tone.Loud;`;
  const { code, map } = await transformWithOxc(source, '/a.ts', options);
  expect(vite.transformWithOxc).not.toHaveBeenCalled();
  const expected = await vite.transformWithOxc(source, '/a.ts', options);
  expect([code, map.mappings]).toEqual([expected.code, expected.map.mappings]);
});

test('fails with the place of a syntax error', async () => {
  await expect(transformWithOxc('\nconst a = (;', '/a.ts', options)).rejects.toMatchObject({
    errors: [{ loc: { line: 2, column: 11 } }],
  });
});
