import { join } from 'node:path';
import { repository } from '../tooling/sources.ts';
import { App, computed, expect, test } from './support/index.ts';

const THEMES = {
  light: {
    primary: 'rgb(0, 147, 185)',
    surface: 'rgb(250, 250, 250)',
    onSurface: 'rgb(20, 28, 36)',
    onSurfaceVariant: 'rgb(64, 84, 115)',
    nestedPrimary: 'rgb(191, 54, 12)',
    radii: { medium: '12px', large: '100px' },
    font: 'Roboto',
  },
  dark: {
    primary: 'rgb(97, 122, 250)',
    surface: 'rgb(28, 28, 33)',
    onSurface: 'rgb(250, 250, 250)',
    onSurfaceVariant: 'rgb(214, 214, 222)',
    nestedPrimary: 'rgb(255, 213, 79)',
    radii: { medium: '8px', large: '12px' },
    font: 'Courier Prime',
  },
};

const playground = { root: join(repository, 'playground') };
const mainButton = (page) => page.getByRole('button', { name: /favourites/ });
const themeToggle = (page) => page.getByRole('button', { name: 'Dark theme' });

/** The HSL lightness of an element's background, in per cent. */
async function lightness(element) {
  const color = (await computed(element, 'background-color'))['background-color'];
  const channels = color.match(/[\d.]+/g).map((n) => (color.startsWith('rgb') ? n / 255 : +n));
  return (Math.max(...channels) + Math.min(...channels)) * 50;
}

let app, url;

test.beforeAll(async () => {
  app = await App.create({}, playground);
  await app.build();
  url = await app.preview();
});

test.afterAll(() => app.close());

for (const [colorScheme, theme] of Object.entries(THEMES)) {
  test.describe(`the ${colorScheme} theme`, () => {
    test.use({ colorScheme });
    test.beforeEach(({ page }) => page.goto(url));

    test('sets the colours, corners and spaces', async ({ page }) => {
      await expect(page.locator('html')).toHaveCSS('color-scheme', colorScheme);
      await expect(page.locator('body')).toHaveCSS('background-color', theme.surface);
      await expect(page.getByText('Ada Lovelace')).toHaveCSS('color', theme.onSurface);
      await expect(page.getByText('Mathematician')).toHaveCSS('color', theme.onSurfaceVariant);
      expect(await computed(page.getByRole('main'), 'row-gap', 'padding-left')).toEqual({
        'row-gap': '16px',
        'padding-left': '24px',
      });
      expect(await computed(page.getByRole('img'), 'height', 'border-radius', 'color')).toEqual({
        height: '200px',
        'border-radius': theme.radii.medium,
        color: theme.primary,
      });
      expect(
        await computed(mainButton(page), 'background-color', 'color', 'border-radius'),
      ).toEqual({
        'background-color': theme.primary,
        color: 'rgb(250, 250, 250)',
        'border-radius': theme.radii.large,
      });
    });

    test('sets the five text styles, in a bundled font', async ({ page }) => {
      for (const [text, size, weight] of [
        ['Ada Lovelace', '22px', '700'],
        ['Profile', '18px', '700'],
        ['Add to favourites', '14px', '700'],
        ['She published', '16px', '400'],
        ['Mathematician', '14px', '400'],
      ]) {
        const font = await computed(
          page.getByText(text),
          'font-size',
          'font-weight',
          'font-family',
        );
        expect(font, text).toEqual({
          'font-size': size,
          'font-weight': weight,
          'font-family': expect.stringMatching(`^"?${theme.font}"?,`),
        });
      }
      const loaded = await page.evaluate(async () =>
        [...(await document.fonts.ready)]
          .filter(({ status }) => status === 'loaded')
          .map(({ family, weight }) => `${family.replaceAll('"', '')} ${weight}`),
      );
      expect(loaded.sort()).toEqual([`${theme.font} 400`, `${theme.font} 700`]);
    });

    test('the nested scope changes the primary colour and inherits the rest', async ({ page }) => {
      await expect(page.getByText('Note A')).toHaveCSS('color', theme.nestedPrimary);
      await expect(page.getByRole('figure')).toHaveCSS('border-radius', theme.radii.medium);
    });

    test('the button darkens on hover, and more when pressed', async ({ page }) => {
      const button = mainButton(page);
      const resting = await lightness(button);
      await button.hover();
      expect(await lightness(button)).toBeCloseTo(resting - 6, 0);
      await page.mouse.down();
      expect(await lightness(button)).toBeCloseTo(resting - 12, 0);
      await page.mouse.up();
      await expect(button).toHaveText('Remove from favourites');
      await expect(button).toHaveCSS('outline-style', 'none');
    });

    test('the keyboard gives the button a focus ring', async ({ page }) => {
      await page.keyboard.press('Tab');
      await page.keyboard.press('Tab');
      await expect(mainButton(page)).toHaveCSS('outline', `${theme.onSurface} solid 2px`);
    });

    test('on a phone, the button spans the bottom and nothing overflows', async ({ page }) => {
      await page.setViewportSize({ width: 375, height: 812 });
      expect(await mainButton(page).boundingBox()).toEqual({
        x: 24,
        y: 738,
        width: 327,
        height: 50,
      });
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(375);
    });
  });
}

test('the toggle switches theme by swapping classes, and nothing else', async ({ page }) => {
  await page.goto(url);
  const changes = await page.evaluateHandle(() => {
    const seen = [];
    new MutationObserver((records) =>
      seen.push(...records.map((r) => `${r.target.nodeName} ${r.attributeName ?? r.type}`)),
    ).observe(document, { subtree: true, attributes: true, childList: true, characterData: true });
    return seen;
  });

  await themeToggle(page).click();
  await expect(mainButton(page)).toHaveCSS('background-color', THEMES.dark.primary);
  await expect(page.getByText('Note A')).toHaveCSS('color', THEMES.dark.nestedPrimary);
  expect(await changes.jsonValue()).toEqual(['HTML class', 'BUTTON aria-pressed']);
  await expect(page.locator('style, [style]')).toHaveCount(0);

  await themeToggle(page).click();
  await expect(mainButton(page)).toHaveCSS('background-color', THEMES.light.primary);
});

test("the project's Vite config serves the page in development", async ({ createApp, page }) => {
  const configFile = join(repository, 'vite.config.ts');
  const served = await createApp({}, { ...playground, configFile, plugins: [] });
  await page.goto(await served.dev());
  await expect(mainButton(page)).toHaveCSS('background-color', THEMES.light.primary);
});
