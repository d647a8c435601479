import { Example, expect, inBuildAndDev, rgb, test } from './example.ts';

const app = new Example('tailwind');
const SURFACE = { light: rgb('#ffffff'), dark: rgb('#1c1917') };
const BRAND = { light: rgb('#0f766e'), dark: rgb('#5eead4') };
// Tailwind's stone-100 and stone-950, by their lightness.
const PAGE = { light: /^oklch\(0\.97 /, dark: /^oklch\(0\.147 / };

inBuildAndDev(app, (mode) => {
  test('styles beat both resets, and utilities add to them', async ({ page }) => {
    await page.goto('/');
    const button = page.getByRole('button');
    // modern-normalize gives a button `font-size: 100%`, and Preflight takes its padding.
    await expect(page.locator('html')).toHaveCSS('line-height', '18.4px');
    await expect(button).toHaveCSS('font-size', '14px');
    await expect(button).toHaveCSS('padding', '8px 16px');
    await expect(button).toHaveCSS('box-shadow', /0px 1px 3px/);
    await expect(page.getByText('128')).toHaveCSS('margin', '4px 0px');
    await expect(page.locator('section').first()).toHaveCSS(
      'border',
      `1px solid ${rgb('#e7e5e4')}`,
    );
  });

  test('utilities read tokens from the nearest scope, and win with `!`', async ({ page }) => {
    await page.goto('/');
    await expect(page.getByText('12 more')).toHaveCSS('color', BRAND.light);
    await expect(page.getByText('12 more')).toHaveCSS('background-color', /\/ 0\.1\)$/);
    await expect(page.getByText('3 more')).toHaveCSS('color', rgb('#a8480a'));
    await expect(page.locator('section').last()).toHaveCSS('border-color', rgb('#a8480a'));
  });

  for (const [system, other] of [
    ['light', 'dark'],
    ['dark', 'light'],
  ] as const) {
    test(`both follow a ${system} system, then the ${other} class`, async ({ page }) => {
      const expectBrightness = async (brightness: 'light' | 'dark'): Promise<void> => {
        await expect(page.locator('body')).toHaveCSS('background-color', PAGE[brightness]);
        const card = page.locator('section').first();
        await expect(card).toHaveCSS('background-color', SURFACE[brightness]);
        await expect(page.getByText('12 more')).toHaveCSS('color', BRAND[brightness]);
      };
      await page.emulateMedia({ colorScheme: system });
      await page.goto('/');
      await expectBrightness(system);
      await page.getByRole('button').click();
      await expect(page.locator('html')).toHaveClass(other);
      await expectBrightness(other);
    });
  }

  if (mode === 'dev') {
    test('an edit to a style file shows with no reload', async ({ page }) => {
      await page.goto('/', { waitUntil: 'networkidle' });
      await page.evaluate(() => (document.title = 'Not reloaded'));
      await app.edit('src/styles.css.ts', 'fontSize(36)', 'fontSize(44)');
      await expect(page.getByText('128')).toHaveCSS('font-size', '44px');
      await expect(page).toHaveTitle('Not reloaded');
    });
  }
});
