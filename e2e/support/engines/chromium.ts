import { chromium, type Browser, type LaunchOptions } from '@playwright/test';
import { WINDOW, type Engine } from './driver.ts';

export function chromiumEngine(options: LaunchOptions): Engine {
  let browser: Browser | undefined;
  return {
    async open({ colorScheme, reducedMotion, print }) {
      browser ??= await chromium.launch(options);
      const page = await browser.newPage({ viewport: WINDOW });
      await page.emulateMedia({
        colorScheme,
        reducedMotion: reducedMotion ? 'reduce' : 'no-preference',
        media: print ? 'print' : 'screen',
      });
      return page;
    },
    quit: async () => browser?.close(),
  };
}
