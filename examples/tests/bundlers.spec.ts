import type { Page } from '@playwright/test';
import { readOutput } from '../../e2e/support/app.ts';
import { Example, expect, rgb, test } from './example.ts';
import { stylesOf } from './styles.ts';

const app = new Example('bundlers');

async function build(bundler: string): Promise<string> {
  await app.run(`build:${bundler}`);
  return app.serve(`dist/${bundler}`);
}

/** The page's styles in light and dark, wide and narrow, at rest and hovered. */
async function observe(page: Page, url: string): Promise<Record<string, string>> {
  const seen: Record<string, string> = {};
  const note = async (context: string): Promise<void> => {
    for (const [key, value] of Object.entries(await stylesOf(page))) {
      // Bundlers encode an inlined image in different ways, and one minifier names curves.
      seen[`${context}: ${key}`] = value
        .replace(/^url\("data:image\/svg\+xml.*"\)$/s, 'an SVG')
        .replaceAll('cubic-bezier(0, 0, 0.58, 1)', 'ease-out');
    }
  };
  await page.goto(url);
  for (const [colorScheme, width] of [
    ['light', 1280],
    ['dark', 1280],
    ['dark', 400],
  ] as const) {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 1000 });
    await page.mouse.move(0, 0);
    await note(`${colorScheme} ${width}`);
    await page.getByRole('button', { name: 'Studio' }).hover();
    await note(`${colorScheme} ${width} hovered`);
  }
  return seen;
}

let reference: Record<string, string>;
let mixUrl: string;

test.beforeAll(async ({ browser }) => {
  mixUrl = await build('mix');
  const page = await browser.newPage();
  reference = await observe(page, mixUrl);
  await page.close();
});

test.afterAll(() => app.close());

test('mix() styles the page', async ({ page }) => {
  await page.goto(mixUrl);
  const button = page.getByRole('button', { name: 'Studio' });
  await expect(button).toHaveCSS('background-color', rgb('#a3358a'));
  await expect(page.getByText('€12')).toHaveCSS('font-size', '40px');
  await expect(page.getByText('All systems')).toHaveCSS('margin-top', '24px');
  await button.hover();
  await expect(page.getByRole('heading', { name: 'Studio' })).toHaveCSS('color', rgb('#a3358a'));
  await page.emulateMedia({ colorScheme: 'dark' });
  await expect(page.getByRole('button', { name: 'Works' })).toHaveCSS('color', rgb('#5cc8e8'));
});

for (const bundler of ['vite', 'esbuild', 'webpack']) {
  test(`vanilla-extract's ${bundler} plugin gives the same computed styles`, async ({ page }) => {
    const seen = await observe(page, await build(bundler));
    const differences = Object.keys({ ...reference, ...seen })
      .filter((key) => seen[key] !== reference[key])
      .map((key) => `${key} is ${seen[key]}, not ${reference[key]}`);
    expect(differences).toEqual([]);

    await test.step('a token is readable in the browser, and the engine stays out', async () => {
      await page.emulateMedia({ colorScheme: 'light' });
      await page.reload();
      await expect(page.locator('[name=theme-color]')).toHaveAttribute('content', rgb('#00708f'));
      const { js } = await readOutput(app.path(`dist/${bundler}`));
      expect(js).not.toMatch(/paddingAll|MixError/);
      expect(js.length).toBeLessThan(6000);
    });
  });
}

test('a style file can export a widget under the esbuild and webpack plugins', async () => {
  await app.edit(
    'src/plans.css.ts',
    'export const planMarker',
    `import { mixWidget } from 'mixcss/react';
    export const Chip = mixWidget($box.paddingAll(37));
    export const planMarker`,
  );
  for (const bundler of ['esbuild', 'webpack']) {
    await app.run(`build:${bundler}`);
    const { css, js } = await readOutput(app.path(`dist/${bundler}`));
    const [, name] = /\.([\w-]+)\s*\{[^}]*padding:\s*37px/.exec(css)!;
    expect(js).toContain(name);
  }
});

test("under another plugin, a bad value is not blamed on that plugin's code", async () => {
  await app.edit('src/plans.css.ts', 'paddingAll(24)', 'paddingAll(NaN)');
  const failure = String(await app.run('build:esbuild').catch((error: unknown) => error));
  expect(failure).toMatch(/paddingAll: expected a length.* NaN/);
  expect(failure).toContain('plans.css');
  expect(failure).not.toMatch(/ in \S*node_modules/);
});
