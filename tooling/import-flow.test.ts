import { ESLint } from 'eslint';
import { expect, test } from 'vitest';
import { repository } from './sources.ts';

const eslint = new ESLint({ cwd: repository });

test.each([
  ['src/tokens/a.ts', `export { b } from '../values/b.ts';`, []],
  ['src/values/a.ts', `export { b } from '../errors.ts';`, []],
  ['src/vite/a.ts', `export { b } from '../host/b.ts';`, []],
  ['src/values/a.test.ts', `export { b } from '../api/b.ts';`, []],
  ['src/runtime/a.ts', `export type { B } from '../api/b.ts';`, []],
  ['src/values/a.ts', `import '../tokens/b.ts';`, ['backwards']],
  ['src/stylers/deep/a.ts', `export type { B } from '../../compile/b.ts';`, ['backwards']],
  ['src/api/a.ts', `await import('../vite/index.ts');`, ['backwards']],
  ['src/runtime/a.ts', `export * from '../errors.ts';`, ['runtime']],
  ['src/api/a.ts', `import '../misc/b.ts';`, ['unplaced']],
])('%s: %s', { timeout: 30_000 }, async (filePath, code, faults) => {
  const [result] = await eslint.lintText(code, { filePath });
  expect(result.messages.map(({ messageId }) => messageId)).toEqual(faults);
});
