// Playwright cannot drive a stock Firefox, so the random test drives both browsers with Puppeteer.
import { launch, type Browser, type Page } from 'puppeteer-core';
import { findChromium, findOnPath } from '../../support/chromium.ts';
import type { Scene } from './scenes.ts';

/** A browser that scenes can be staged in. */
export interface Driver {
  readonly browser: Browser;
  /** Applies the system settings of a scene, and returns the scene as far as that was possible. */
  emulate(page: Page, scene: Scene): Promise<Scene>;
}

const defaultViewport = { width: 1500, height: 1000 };

// With no screen, both browsers say that there is no mouse.
const CHROMIUM_MOUSE = '--blink-settings=primaryHoverType=2,availableHoverTypes=2';
const FIREFOX_MOUSE = { 'ui.primaryPointerCapabilities': 6, 'ui.allPointerCapabilities': 6 };

export async function launchChromium(): Promise<Driver> {
  const args = ['--no-sandbox', '--disable-quic', CHROMIUM_MOUSE];
  const browser = await launch({ executablePath: findChromium()!, args, defaultViewport });
  const sessions = new WeakMap<Page, ReturnType<Page['createCDPSession']>>();
  return {
    browser,
    async emulate(page, scene) {
      if (!sessions.has(page)) sessions.set(page, page.createCDPSession());
      const session = await sessions.get(page)!;
      await session.send('Emulation.setEmulatedMedia', {
        media: scene.print ? 'print' : 'screen',
        features: [
          { name: 'prefers-color-scheme', value: scene.system },
          {
            name: 'prefers-reduced-motion',
            value: scene.reducedMotion ? 'reduce' : 'no-preference',
          },
        ],
      });
      return scene;
    },
  };
}

/** The Firefox to test in, if there is one. */
export const firefoxPath = process.env.FIREFOX_PATH ?? findOnPath('firefox-esr', 'firefox');

export async function launchFirefox(): Promise<Driver> {
  const browser = await launch({
    browser: 'firefox',
    executablePath: firefoxPath!,
    extraPrefsFirefox: { ...FIREFOX_MOUSE, 'ui.prefersReducedMotion': 0 },
    defaultViewport,
  });
  return {
    browser,
    async emulate(page, scene) {
      // A frame takes the colour scheme of its element for the system's.
      await page.$eval('iframe', (frame, to) => void (frame.style.colorScheme = to), scene.system);
      return { ...scene, print: false, reducedMotion: false };
    },
  };
}
