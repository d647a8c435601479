import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import tseslint from 'typescript-eslint';
import { importFlow } from './tooling/import-flow.js';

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
    files: ['src/**/*.{ts,tsx}'],
    ignores: ['**/*.{test,test-d}.{ts,tsx}'],
    plugins: { mixcss: { rules: { 'import-flow': importFlow } } },
    rules: { 'mixcss/import-flow': 'error' },
  },
);
