import { readdir } from 'node:fs/promises';
import { Example, expect, inBuildAndDev, rgb, test } from './example.ts';

const site = new Example('astro');
const PAPER = { light: rgb('#f7f4ec'), dark: rgb('#131a17') };
const ACCENT = { light: rgb('#2f6b4f'), dark: rgb('#8fd3ad') };
const HARD = { light: rgb('#fbe3d4'), dark: rgb('#4a2a1a') };

inBuildAndDev(site, (mode) => {
  for (const colorScheme of ['light', 'dark'] as const) {
    test.describe(`with JavaScript off, on a ${colorScheme} system`, () => {
      test.use({ javaScriptEnabled: false, colorScheme });

      test('every page has the styles that only the server used', async ({ page }) => {
        await page.goto('/');
        await expect(page.locator('body')).toHaveCSS('background-color', PAPER[colorScheme]);
        await expect(page.locator('#theme-toggle')).toHaveCSS('display', 'none');
        const card = page.getByRole('link', { name: 'North ridge' });
        await expect(card).toHaveCSS('padding', '20px');
        await expect(card.locator('div')).toHaveCSS('mask-image', /svg/);
        await card.hover();
        await expect(card.locator('h2')).toHaveCSS('text-decoration-line', 'underline');

        await page.goto('/trails/north-ridge/');
        await expect(page.locator('h1')).toHaveCSS('font-size', '48px');
        await expect(page.getByText('hard')).toHaveCSS('background-color', HARD[colorScheme]);

        await page.goto('/packing/');
        await expect(page.getByRole('link', { name: 'Packing' })).toHaveCSS('font-weight', '600');
        // These two come from mix-token(), in a style block.
        await expect(page.locator('aside')).toHaveCSS('padding', '20px');
        await expect(page.locator('aside')).toHaveCSS('border-left-color', ACCENT[colorScheme]);
      });
    });
  }

  test('the toggle holds on the next page, before its body exists', async ({ page }) => {
    await page.goto('/', { waitUntil: 'networkidle' });
    await page.getByRole('button', { name: 'Dark mode' }).click();
    await expect(page.locator('body')).toHaveCSS('background-color', PAPER.dark);

    await page.addInitScript(() => {
      new MutationObserver((_, observer) => {
        if (!document.body) return;
        sessionStorage.firstClasses = document.documentElement.className;
        observer.disconnect();
      }).observe(document, { childList: true, subtree: true });
    });
    await page.goto('/packing/', { waitUntil: 'networkidle' });
    expect(await page.evaluate(() => sessionStorage.firstClasses)).toMatch(/\bdark\b/);
    await expect(page.locator('body')).toHaveCSS('background-color', PAPER.dark);

    await page.getByRole('button', { name: 'Light mode' }).click();
    await expect(page.locator('body')).toHaveCSS('background-color', PAPER.light);
  });

  if (mode === 'build') {
    test('the toggle is the only script', async ({ page }) => {
      const files = await readdir(site.path('dist'), { recursive: true });
      expect(files.filter((file) => /\.m?js$/.test(file))).toEqual([]);
      await page.goto('/');
      const scripts = await page.locator('script').allTextContents();
      expect(scripts).toEqual(Array(2).fill(expect.stringContaining('mixcss-theme')));
      expect(scripts.join('').length).toBeLessThan(2000);
    });
  } else {
    test('an edit shows in the open page, and in what the server sends', async ({ page }) => {
      await page.goto('/', { waitUntil: 'networkidle' });
      await site.edit('src/styles/layout.css.ts', 'fontSize(48)', 'fontSize(53)');
      await expect(page.locator('h1')).toHaveCSS('font-size', '53px');
      expect(await (await page.request.get('/')).text()).toContain('font-size: 53px');

      await site.edit('src/styles/theme.css.ts', 'gap: 20', 'gap: 28');
      await expect(page.getByRole('link', { name: 'Old quarry' })).toHaveCSS('padding', '28px');
      expect(await (await page.request.get('/')).text()).toContain('--mix-space-gap: 28px');
    });
  }
});

test('a build takes packages, exported images and styles that only a script uses', async ({
  page,
}) => {
  // Astro runs its own Vite 6 here, while mixcss's peer is Vite 8.
  await site.edit(
    'src/styles/toggle.css.ts',
    'const withoutScripts',
    `import { style } from '@vanilla-extract/css';
    export { default as image } from './ridge.svg';
    export const fromPackage = style({ width: 37 });
    const withoutScripts`,
  );
  // The scope that supplies this token is in a file that only the server imports.
  await site.add(
    'src/styles/late.css.ts',
    `import { $text, ColorToken, css } from 'mixcss';
    export const late = css($text.color(ColorToken('accent')()));`,
  );
  await site.add(
    'src/pages/extra.astro',
    `---
    import Page from '../components/Page.astro';
    import { fromPackage, image } from '../styles/toggle.css';
    ---
    <Page title="Extra" lead=""><img class={fromPackage} src={image} alt="" /></Page>
    <script>
      import { late } from '../styles/late.css';
      document.querySelector('h1')!.className = late;
    </script>`,
  );
  await site.edit(
    'astro.config.ts',
    'vite: { plugins: [mix()] }',
    `vite: { plugins: [mix({ missingTokens: 'error' })] }, build: { inlineStylesheets: 'never' }`,
  );
  try {
    await page.goto(`${await site.start('build')}extra/`);
    await expect(page.locator('img')).toHaveCSS('width', '37px');
    await expect(page.locator('img')).not.toHaveJSProperty('naturalWidth', 0);
    await expect(page.locator('h1')).toHaveCSS('color', ACCENT.light);
  } finally {
    await site.close();
  }
});
