import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, type Locator } from '@playwright/test';
import { test as base } from '../playground/support.ts';

// Playwright's default threshold would let a slightly different colour pass. At this one, a few
// pixels along a curve differ between machines, which smooth edges differently.
const STRICT = { threshold: 0.02, maxDiffPixels: 20 };

interface Baselines {
  expectSame(picture: Locator, name: string): Promise<void>;
  expectDifferent(picture: Locator, name: string): Promise<void>;
}

/** The playground's `test`. One that uses `baselines` skips where this browser has none. */
export const test = base.extend<{ baselines: Baselines }>({
  baselines: async ({ browser, browserName }, use, info) => {
    const folder = [process.platform, process.arch, browserName, parseInt(browser.version())].join(
      '-',
    );
    const isUpdating = ['all', 'changed'].includes(info.config.updateSnapshots);
    if (!isUpdating && !existsSync(join(import.meta.dirname, 'baselines', folder))) {
      const reason = `Skipped: no visual baselines for ${folder}. \`npm run test:baselines\` makes them.`;
      console.log(reason);
      info.skip(true, reason);
    }
    await use({
      expectSame: (picture, name) =>
        expect.soft(picture).toHaveScreenshot([folder, `${name}.png`], STRICT),
      expectDifferent: (picture, name) =>
        expect(picture).not.toHaveScreenshot([folder, `${name}.png`], STRICT),
    });
  },
});
