import { defineConfig } from '@playwright/test';
import base from '../playwright.config.ts';

export default defineConfig({
  ...base,
  testDir: 'tests',
  outputDir: `../${base.outputDir}`,
  globalSetup: ['../e2e/support/install-chromium.ts', './tests/install.ts'],
  // Most of the time goes to builds, which leave the browser idle.
  workers: 2,
  timeout: 240_000,
  expect: { timeout: 20_000 },
});
