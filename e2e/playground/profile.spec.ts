import { formatRgb, hsl } from 'culori';
import { computed, expect, test } from './support.ts';

const THEMES = {
  light: {
    primary: 'rgb(0, 119, 152)',
    onPrimary: 'rgb(250, 250, 250)',
    surface: 'rgb(250, 250, 250)',
    onSurface: 'rgb(20, 28, 36)',
    onSurfaceVariant: 'rgb(64, 84, 115)',
    nestedPrimary: 'rgb(173, 48, 10)',
    radii: { medium: '12px', large: '100px' },
    font: 'Roboto',
  },
  dark: {
    primary: 'rgb(143, 161, 255)',
    onPrimary: 'rgb(11, 11, 30)',
    surface: 'rgb(28, 28, 33)',
    onSurface: 'rgb(250, 250, 250)',
    onSurfaceVariant: 'rgb(214, 214, 222)',
    nestedPrimary: 'rgb(255, 213, 79)',
    radii: { medium: '8px', large: '12px' },
    font: 'Courier Prime',
  },
};

const mainButton = (page) => page.getByRole('button', { name: /favourites/ });
const themeToggle = (page) => page.getByRole('button', { name: 'Dark theme' });

const picture = (page) => page.getByRole('img', { name: 'Profile picture' });

const backgroundOf = async (element) =>
  (await computed(element, 'background-color'))['background-color'];
const background = async (element) => formatRgb(await backgroundOf(element));

/** The HSL lightness of an element's background, in per cent. */
const lightness = async (element) => hsl(await backgroundOf(element)).l * 100;

for (const [colorScheme, theme] of Object.entries(THEMES)) {
  test.describe(`the ${colorScheme} theme`, () => {
    test.use({ colorScheme });

    test('the profile screen', async ({ page }) => {
      await page.goto('./profile.html');

      await test.step('sets the colours, corners and spaces', async () => {
        await expect(page.locator('html')).toHaveCSS('color-scheme', colorScheme);
        await expect(page.locator('body')).toHaveCSS('background-color', theme.surface);
        await expect(page.getByText('Ada Lovelace')).toHaveCSS('color', theme.onSurface);
        await expect(page.getByText('Mathematician')).toHaveCSS('color', theme.onSurfaceVariant);
        expect(await computed(page.getByRole('main'), 'row-gap', 'padding-left')).toEqual({
          'row-gap': '16px',
          'padding-left': '24px',
        });
        expect(await computed(picture(page), 'height', 'border-radius', 'color')).toEqual({
          height: '200px',
          'border-radius': theme.radii.medium,
          color: theme.primary,
        });
        expect(await background(mainButton(page))).toBe(theme.primary);
        await expect(mainButton(page)).toHaveCSS('border-radius', theme.radii.large);
        await expect(page.getByText('Add to')).toHaveCSS('color', theme.onPrimary);
      });

      await test.step('sets the five text styles, in a bundled font', async () => {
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

      await test.step('the nested scope changes the primary colour and inherits the rest', async () => {
        await expect(page.getByText('Note A')).toHaveCSS('color', theme.nestedPrimary);
        await expect(page.getByRole('figure')).toHaveCSS('border-radius', theme.radii.medium);
      });

      await test.step('the button darkens on hover, and more when pressed', async () => {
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

      await test.step('the keyboard gives the button a focus ring', async () => {
        await themeToggle(page).press('Tab');
        await expect(mainButton(page)).toHaveCSS('outline', `${theme.onSurface} solid 2px`);
      });

      await test.step('on a phone, the button spans the bottom and nothing overflows', async () => {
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
  });
}

test('the toggle switches theme by swapping classes, and nothing else', async ({ page }) => {
  await page.goto('./profile.html');
  const changes = await page.evaluateHandle(() => {
    const seen = [];
    new MutationObserver((records) =>
      seen.push(...records.map((r) => `${r.target.nodeName} ${r.attributeName ?? r.type}`)),
    ).observe(document, { subtree: true, attributes: true, childList: true, characterData: true });
    return seen;
  });

  await themeToggle(page).click();
  await expect(picture(page)).toHaveCSS('color', THEMES.dark.primary);
  await expect(page.getByText('Note A')).toHaveCSS('color', THEMES.dark.nestedPrimary);
  expect(new Set(await changes.jsonValue())).toEqual(
    new Set(['HTML class', 'BUTTON aria-pressed']),
  );
  await expect(page.locator('style, [style]')).toHaveCount(0);

  await themeToggle(page).click();
  await expect(picture(page)).toHaveCSS('color', THEMES.light.primary);
});
