import { expect, test } from 'vitest';
import { compileAsWritten } from './as-written.ts';

const compile = (text) =>
  compileAsWritten(text, '/a.css.ts', new Map(), { constants: [], globals: undefined });

test.each([
  `import { css, $on } from 'mixcss';\nimport { t } from './t';\nexport const a = css(t.gap());`,
  `import * as all from './t';\nimport './reset.css';\nexport default [all, 'typed letters'];`,
])('plain JavaScript needs no transpiler: %s', async (text) => {
  expect(await compile(text)).toBeDefined();
});

test.each([
  `export const a: number = 1;`,
  `export const a = String<number>(1);`,
  `export const a = <p />;`,
  `export enum Size { small }`,
  `export interface Size {}`,
  `export const a = [1]![0] satisfies number;`,
  `import type { Size } from './t';\nString(Size);`,
  `import { type Size, a } from './t';\nString(a);`,
  `import { Styler } from 'mixcss';`,
  `import { t } from './t';\n// t.gap()\n/* t.ink() */ export const a = { b: 1 }.t;`,
  `export const a = 1; let b = 1; export { b };`,
  `export {}`,
  `export const a = (;`,
])('the transpiler gets: %s', async (text) => {
  expect(await compile(text)).toBeUndefined();
});
