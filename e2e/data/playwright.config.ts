import { defineConfig } from '@playwright/test';
import base from '../../playwright.config.ts';

export default defineConfig({
  ...base,
  testDir: '.',
  testIgnore: [],
  outputDir: `../../${base.outputDir}`,
  globalSetup: '../support/install-chromium.ts',
});
