import { defineConfig } from 'vitest/config';
import { sourceAliases } from './tooling/sources.ts';

export default defineConfig({
  resolve: { alias: sourceAliases },
  test: {
    include: ['{src,themes,tooling}/**/*.test.{ts,tsx}'],
    maxWorkers: '100%',
    testTimeout: 60_000,
  },
});
