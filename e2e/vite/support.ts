import type { Page } from '@playwright/test';
import { expect, type App, type Files } from '../support/index.ts';

export const IMPORTS = `import { BoxStyler, ColorToken, MixScope, css, globalCss } from 'mixcss';\n`;
export const [RED, GREEN, BLUE] = ['rgb(255, 0, 0)', 'rgb(0, 128, 0)', 'rgb(0, 0, 255)'];

/** A style file whose `card` has this colour. */
export const cardStyle = (color: string): string =>
  `${IMPORTS}export const card = css(BoxStyler().color('${color}'));`;

export const INDEX = '<!doctype html><script type="module" src="/main.ts"></script>';

/** An app that shows the `card` of card.css.ts as `#card`. */
export function cardApp(files: Files, main = ''): Files {
  return {
    'index.html': INDEX,
    'main.ts': `
      import { card } from './card.css.ts';
      document.body.innerHTML = '<p id="card" class="' + card + '">Card</p>';
      ${main}`,
    ...files,
  };
}

export function expectColor(page: Page, color: string, selector = '#card'): Promise<void> {
  return expect(page.locator(selector)).toHaveCSS('background-color', color);
}

/** The two ways to serve an app. Each gives its URL. */
export const MODES: Record<string, (app: App) => Promise<string>> = {
  dev: (app) => app.dev(),
  build: (app) => app.build().then(() => app.preview()),
};

/** Saves files as an editor would. Vite's watcher drops a second change within 50 ms. */
export async function edit(app: App, files: Files): Promise<void> {
  await new Promise((done) => setTimeout(done, 120));
  await app.write(files);
}
