import { test as base, type Locator } from '@playwright/test';
import type { InlineConfig } from 'vite';
import { App, type Files, type Output } from './app.ts';

export { expect } from '@playwright/test';
export { App, type Files, type Output } from './app.ts';

/**
 * The files of a one-page app. `styles` is the source of styles.css.ts. `body` is HTML in which
 * `{{card}}`, `{{chip.label}}` or `{{button({ block: true })}}` is an expression over its exports.
 */
export function pageFiles(styles: string, body: string): Files {
  const parts = body
    .split(/\{\{(.+?)\}\}(?!\s*[})])/s)
    .map((part, index) => (index % 2 === 0 ? JSON.stringify(part) : `styles.${part.trim()}`));
  return {
    'index.html':
      '<!doctype html><meta charset="utf-8"><script type="module" src="/main.ts"></script>',
    'styles.css.ts': styles,
    'main.ts': `
      import * as styles from './styles.css.ts';
      const parts = [${parts.join(', ')}];
      if (parts.some((part) => typeof part !== 'string')) throw new Error('A {{…}} is no string.');
      document.body.innerHTML = parts.join('');`,
  };
}

/** The computed values of CSS properties, named as in CSS: `computed(card, 'padding-top')`. */
export function computed(
  element: Locator,
  ...properties: string[]
): Promise<Record<string, string>> {
  return element.evaluate((node, names) => {
    const style = getComputedStyle(node);
    return Object.fromEntries(names.map((name) => [name, style.getPropertyValue(name)]));
  }, properties);
}

export interface Fixtures {
  /** Makes an app that is removed after the test. */
  createApp: (files: Files, config?: InlineConfig) => Promise<App>;
  /** Builds `pageFiles(styles, body)`, minified, and opens it in `page`. */
  render: (styles: string, body: string) => Promise<Output>;
}

/** Playwright's `test`, with fixtures that build apps. */
export const test = base.extend<Fixtures>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from the pattern.
  createApp: async ({}, use) => {
    const apps: App[] = [];
    await use(async (files, config) => {
      const app = await App.create(files, config);
      apps.push(app);
      return app;
    });
    await Promise.all(apps.map((app) => app.close()));
  },

  render: async ({ createApp, page }, use) => {
    const errors: Error[] = [];
    page.on('pageerror', (error) => errors.push(error));
    await use(async (styles, body) => {
      const app = await createApp(pageFiles(styles, body));
      const output = await app.build();
      await page.goto(await app.preview());
      if (errors[0]) throw errors[0];
      return output;
    });
  },
});
