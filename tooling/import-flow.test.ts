import { ESLint } from 'eslint';
import { expect, test } from 'vitest';
import { repository } from './sources.ts';

const eslint = new ESLint({
  cwd: repository,
  // This rule also refuses `import('…')` types, and would hide whether ours does.
  overrideConfig: { rules: { '@typescript-eslint/consistent-type-imports': 'off' } },
});

test.each([
  ['core/tokens/a.ts', `export { b } from '../values/b.ts';`, []],
  ['core/values/a.ts', `export { b } from '../errors.ts';`, []],
  ['core/values/a.test.ts', `export { b } from '../api/b.ts';`, []],
  ['build/vite/a.ts', `export { b } from '../evaluate/b.ts';`, []],
  ['build/standalone/a.ts', `import 'mixcss/vite'; import 'node:fs';`, []],
  ['lint/a.ts', `import '../build/inline/b.ts';`, []],
  ['react/a.ts', `export type { B } from '../core/api/b.ts';`, []],
  ['react/a.ts', `export type B = import('mixcss').B;`, []],
  ['core/values/a.ts', `import '../tokens/b.ts';`, ['backwards']],
  ['core/stylers/deep/a.ts', `export type { B } from '../../compile/b.ts';`, ['backwards']],
  ['core/values/a.ts', `export type B = import('../api/b.ts').B;`, ['backwards']],
  ['core/values/a.ts', `declare module '../api/b.ts' {}`, ['backwards']],
  ['core/emit/a.ts', `export * from 'mixcss';`, ['backwards']],
  ['build/inline/a.ts', 'await import(`../optimise/b.ts`);', ['backwards']],
  ['token-files/read/a.ts', `import '../resolve/b.ts';`, ['backwards']],
  ['build/postcss/a.ts', `import 'mixcss/vite';`, ['sideways']],
  ['core/api/a.ts', `await import('../../build/vite/index.ts');`, ['apart']],
  ['build/vite/a.ts', `import '../../cli/main.ts';`, ['apart']],
  ['lint/a.ts', `import '../build/vite/b.ts';`, ['apart']],
  ['runtime/a.ts', `export type { B } from '../react/b.ts';`, ['apart']],
  ['react/a.ts', `export * from '../core/errors.ts';`, ['typesOnly']],
  ['runtime/a.ts', `export type { B } from '../core/api/b.ts';`, ['apart']],
  ['react/a.ts', `export { css } from 'mixcss';`, ['typesOnly']],
  ['core/api/a.ts', `import 'node:fs'; import 'path';`, ['node', 'node']],
  ['core/api/a.ts', `process.cwd();`, ['customMessage']],
  ['core/api/a.ts', `import '../misc/b.ts';`, ['unplaced']],
  ['core/api/a.ts', `import '../../../tooling/sources.ts';`, ['unplaced']],
  ['misc/a.ts', `export {};`, ['unplaced']],
  ['build/a.ts', `export {};`, ['unplaced']],
])('%s: %s', { timeout: 30_000 }, async (file, code, faults) => {
  const [result] = await eslint.lintText(code, { filePath: `src/${file}` });
  expect(result.messages.map(({ messageId }) => messageId)).toEqual(faults);
});
