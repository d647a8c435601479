import { defineConfig } from '@playwright/test';
import base, { PACKED_SPECS } from '../playwright.config.ts';

export default defineConfig({
  ...base,
  // The kit's tests import its stylers, which then take mixcss from the sources as the tests do.
  tsconfig: '../tsconfig.json',
  testIgnore: [],
  projects: [{ testDir: '../e2e', testMatch: PACKED_SPECS }, { testDir: 'tests' }],
  outputDir: `../${base.outputDir}`,
  globalSetup: ['../e2e/support/install-chromium.ts', './tests/install.ts'],
  timeout: 240_000,
});
