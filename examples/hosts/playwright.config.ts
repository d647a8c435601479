import { defineConfig } from '@playwright/test';
import base from '../../playwright.config.ts';

export default defineConfig({
  ...base,
  testDir: '.',
  testIgnore: '**/apps/**',
  projects: [{}],
  outputDir: `../../${base.outputDir}`,
  globalSetup: ['../../e2e/support/install-chromium.ts', './pack.ts'],
  fullyParallel: true,
  timeout: 400_000,
});
