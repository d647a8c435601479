import { defineConfig } from '@playwright/test';
import base from '../../playwright.config.ts';

export default defineConfig({
  ...base,
  testDir: '.',
  testIgnore: [],
  // A project's own list would hide this folder.
  projects: base.projects!.map((project) => ({ ...project, testIgnore: [] })),
  outputDir: `../../${base.outputDir}`,
  globalSetup: '../support/install-chromium.ts',
});
