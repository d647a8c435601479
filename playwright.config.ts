import { availableParallelism } from 'node:os';
import { defineConfig } from '@playwright/test';
import { findChromium } from './e2e/support/chromium.ts';
import type { EngineOptions } from './e2e/support/engines/index.ts';

// Playwright empties its output folder when it starts, so each run has its own. Workers inherit it.
process.env.MIXCSS_TEST_RUN ??= String(process.pid);

/** These install the packed package, which is slow, so `npm run test:integrations` runs them. */
export const PACKED_SPECS = ['**/package.spec.ts', '**/react/widgets.spec.ts'];

const IGNORED = [...PACKED_SPECS, '**/e2e/data/**'];

/** These build the playground or many apps, so `npm run test:slow` runs them. */
const SLOW_SPECS = [
  '**/e2e/playground/*.spec.ts',
  '**/e2e/visual/gallery.spec.ts',
  '**/e2e/cascade/random-routes.spec.ts',
  '**/e2e/{vite,inline,docs,testing}/*.spec.ts',
  '**/e2e/build-command.spec.ts',
];

/** These run in Firefox and WebKit too, but for the tests with @chromium in their title. */
const ENGINE_SPECS = [
  'cascade/*',
  'layout/*',
  'react/wrappers',
  'animation',
  'tokens',
  'data/flutter',
].map((name) => `**/e2e/${name}.spec.ts`);

export default defineConfig<object, EngineOptions>({
  testDir: 'e2e',
  testMatch: '**/*.spec.ts',
  testIgnore: IGNORED,
  projects: [
    { name: 'chromium', testIgnore: [...IGNORED, ...SLOW_SPECS] },
    { name: 'slow', testMatch: SLOW_SPECS },
    ...(['firefox', 'webkit'] as const).map((engineName) => ({
      name: engineName,
      testMatch: ENGINE_SPECS,
      grepInvert: /@chromium/,
      use: { engineName },
    })),
  ],
  outputDir: `test-results/${process.env.MIXCSS_TEST_RUN}`,
  globalSetup: './e2e/support/install-chromium.ts',
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  // The default is half of the cores, which is one worker on a small machine.
  workers: Math.max(2, Math.floor(availableParallelism() / 2)),
  timeout: 120_000,
  expect: { timeout: 15_000 },
  use: {
    launchOptions: {
      executablePath: findChromium(),
      args: [
        '--disable-quic',
        '--font-render-hinting=none',
        '--disable-lcd-text',
        // Without it, how an edge is smoothed depends on what was drawn before.
        '--disable-partial-raster',
      ],
    },
  },
});
