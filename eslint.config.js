import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import tseslint from 'typescript-eslint';
import { unrun } from 'unrun';
import { browserFiles, importFlow, testFiles } from './tooling/import-flow.js';

// Node 20 cannot import TypeScript, and dist/ may be older than the sources.
const { module: mixcss } = await unrun({ path: `${import.meta.dirname}/src/lint/index.ts` });

/** What Vitest and Playwright offer to leave a test out. */
const SKIPS = '/^(skip|skipIf|runIf|fixme|todo|only)$/';

export default defineConfig(
  globalIgnores([
    '**/dist/',
    '.tmp/',
    'test-results/',
    'examples/**/{.astro,.next,out}/',
    'examples/next/next-env.d.ts',
  ]),
  js.configs.recommended,
  tseslint.configs.recommended,
  mixcss.configs.recommended,
  {
    linterOptions: { reportUnusedDisableDirectives: 'error' },
    rules: {
      eqeqeq: ['error', 'always', { null: 'ignore' }],
      // A named interface keeps a large inferred type short in hovers and errors.
      '@typescript-eslint/no-empty-object-type': [
        'error',
        { allowInterfaces: 'with-single-extends' },
      ],
      '@typescript-eslint/consistent-type-imports': ['error', { fixStyle: 'inline-type-imports' }],
      '@typescript-eslint/no-import-type-side-effects': 'error',
      '@typescript-eslint/no-unused-vars': [
        'error',
        { argsIgnorePattern: '^_', ignoreRestSiblings: true },
      ],
    },
  },
  {
    files: ['src/**/*.{js,mjs,cjs,ts,mts,cts,tsx}'],
    ignores: testFiles,
    plugins: { local: { rules: { 'import-flow': importFlow } } },
    rules: { 'local/import-flow': 'error' },
  },
  {
    files: [...testFiles, '**/*.spec.ts', 'e2e/**'],
    rules: {
      'no-restricted-syntax': [
        'error',
        ...[
          `MemberExpression[property.name=${SKIPS}]`,
          `:function > ObjectPattern > Property[key.name=${SKIPS}]`,
          `CallExpression > ObjectExpression > Property[key.name=${SKIPS}]`,
        ].map((selector) => ({
          selector,
          message: 'No test skips. Make it fail, or move a check of outside data to e2e/data/.',
        })),
      ],
    },
  },
  {
    files: browserFiles,
    ignores: testFiles,
    rules: {
      'no-restricted-globals': [
        'error',
        ...[
          'process',
          'Buffer',
          'global',
          'require',
          'setImmediate',
          '__dirname',
          '__filename',
        ].map((name) => ({
          name,
          message: 'This folder runs in browsers, which have no Node API.',
        })),
      ],
    },
  },
);
