/* global document, window */
import { join } from 'node:path';
import { chromium } from '@playwright/test';
import { REPOSITORY } from './setup.js';
import { WIDE_PX } from './workload.js';

export const NARROW = { width: WIDE_PX - 1, height: 600 };
export const ELEMENTS = '#app > div';

export async function launch() {
  // Vite is installed with the peers, after this module has loaded.
  const { runnerImport } = await import('vite');
  const { module } = await runnerImport(join(REPOSITORY, 'e2e/support/chromium.ts'));
  return chromium.launch({ executablePath: module.findChromium() });
}

export const newPage = (browser) => browser.newPage({ viewport: NARROW, colorScheme: 'light' });

/** Opens an app's build. Its requests are answered from disk, so no server is needed. */
export async function openBuild(browser, { folder }) {
  const origin = 'http://bench.localhost';
  const page = await newPage(browser);
  await page.route('**', (route) =>
    route.fulfill({ path: join(folder, 'dist', route.request().url().slice(origin.length)) }),
  );
  await page.goto(`${origin}/index.html`);
  return page;
}

/** Switches the theme on the root, and brings styles up to date without asking for layout. */
export function setDark(page, { darkClass }, dark) {
  return page.evaluate(
    ({ darkClass, dark }) => {
      const root = document.documentElement;
      if (!darkClass) root.dataset.theme = dark ? 'dark' : 'light';
      // StyleX names its theme's classes itself, and its app leaves them on the window.
      for (const name of (darkClass ?? window.darkClass)?.split(' ') ?? [])
        root.classList.toggle(name, dark);
      return window.getComputedStyle(document.getElementById('app').lastChild).color;
    },
    { darkClass, dark },
  );
}
