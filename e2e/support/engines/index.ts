// Tests that take `tab` are written once, and run in each engine of playwright.config.ts.
import { test as base } from '../index.ts';
import { chromiumEngine } from './chromium.ts';
import type { Engine, EngineName } from './driver.ts';
import { firefoxEngine } from './firefox.ts';
import { Tab } from './tab.ts';
import { webkitEngine } from './webkit.ts';

export { expect, pageFiles, type Files } from '../index.ts';
export type { EngineName, Tab };

const ENGINES = { chromium: chromiumEngine, firefox: firefoxEngine, webkit: webkitEngine };

/** What a project of Playwright's sets in `use`. */
export interface EngineOptions {
  engineName: EngineName;
}

/** Playwright's `test`, with a `tab` in the project's engine. */
export const test = base.extend<{ tab: Tab }, EngineOptions & { engine: Engine }>({
  engineName: ['chromium', { scope: 'worker', option: true }],

  engine: [
    async ({ engineName, launchOptions }, use) => {
      const engine = ENGINES[engineName](launchOptions);
      await use(engine);
      await engine.quit();
    },
    { scope: 'worker' },
  ],

  tab: async ({ engine, engineName }, use) => {
    const tab = new Tab(engine, engineName);
    await use(tab);
    await tab.close();
  },

  // Playwright's `page` is always Chromium's, and must not pass under another engine's name.
  context: async ({ context, engineName }, use) => {
    if (engineName !== 'chromium')
      throw new Error('`page` is for Chromium alone. Use `tab`, or end the title with @chromium.');
    await use(context);
  },
});
