import { ESLint } from 'eslint';
import { expect, test } from 'vitest';
import { repository } from './sources.ts';

const eslint = new ESLint({ cwd: repository });

test.each([
  ['src/core/a.test.ts', `test('a', () => expect(result.skipped).toEqual([]));`, 0],
  ['src/core/a.test.ts', `test.skipIf(isSlow)('a', run);`, 1],
  ['src/core/a.test.ts', `describe.only.each([])('a', run);`, 1],
  ['src/core/a.test.ts', `test('a', { todo: true }, run);`, 1],
  ['tooling/a.test.ts', `test('a', ({ skip }) => skip());`, 1],
  ['e2e/support/a.ts', `test.info().skip(true);`, 1],
  ['examples/a.spec.ts', `test.fixme('a', run);`, 1],
])('the linter counts the skips in %s: %s', { timeout: 60_000 }, async (filePath, code, count) => {
  const [{ messages }] = await eslint.lintText(code, { filePath });
  expect(messages.filter(({ ruleId }) => ruleId === 'no-restricted-syntax')).toHaveLength(count);
});
