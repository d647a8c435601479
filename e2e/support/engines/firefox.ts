// Playwright cannot drive a stock Firefox, so Puppeteer does.
import { launch } from 'puppeteer-core';
import { findOnPath } from '../chromium.ts';
import { browserPerSystem, WINDOW, type Browser, type Engine, type System } from './driver.ts';

// With no screen, Firefox says that there is no mouse.
const MOUSE = { 'ui.primaryPointerCapabilities': 6, 'ui.allPointerCapabilities': 6 };

async function launchFirefox({ colorScheme, reducedMotion }: System): Promise<Browser> {
  const executablePath = process.env.FIREFOX_PATH ?? findOnPath('firefox-esr', 'firefox');
  if (!executablePath) {
    throw new Error(
      'Firefox is not on PATH. Install it (on Debian: `sudo apt-get install firefox-esr`), ' +
        'or set FIREFOX_PATH to its executable.',
    );
  }
  const browser = await launch({
    browser: 'firefox',
    executablePath,
    defaultViewport: WINDOW,
    // The test's own time limit holds instead.
    timeout: 0,
    extraPrefsFirefox: {
      ...MOUSE,
      'ui.prefersReducedMotion': Number(reducedMotion),
      'layout.css.prefers-color-scheme.content-override': colorScheme === 'dark' ? 0 : 1,
    },
  });
  return { open: () => browser.newPage(), quit: () => browser.close() };
}

export const firefoxEngine = (): Engine => browserPerSystem('Firefox', launchFirefox);
