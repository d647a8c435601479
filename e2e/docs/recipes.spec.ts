import react from '@vitejs/plugin-react';
import { mix } from '../../src/build/vite/index.ts';
import { readPage } from '../../tooling/manual/pages.ts';
import { expect, test } from '../support/index.ts';
import { allComputed, appFiles, differences, FILLING, tailwindCss } from './support.ts';

const { text, examples } = readPage('docs/recipes.md');
const UTILITIES = /<a\s+class="(.*?)"/.exec(text)![1];

const MAIN = `
  import { createRoot } from 'react-dom/client';
  import './src/apply-theme.ts';
  import './src/font.css.ts';
  import { badge } from './src/badge.css.ts';
  import { card, featured, grid } from './src/cards.css.ts';
  import { Email } from './src/Email.tsx';
  import { header } from './src/header.css.ts';
  import { Help } from './src/Help.tsx';
  import { link } from './src/link.css.ts';
  import { badge as oldBadge } from './src/old-badge.css.ts';
  import { shell } from './src/shell.css.ts';
  import { panel } from './src/panel.css.ts';

  const pairs = [['${UTILITIES}', link], [oldBadge, badge]];
  createRoot(document.querySelector('div')).render(
    <>
      <header className={header}><b>Site</b><Help /></header>
      <div className={grid}>
        <article className={featured}>One</article>
        <article className={card}>Two</article>
        <article className={card}>Three</article>
      </div>
      <Email />
      <Email error="That is not an address." />
      <aside className={panel}>Panel</aside>
      {pairs.flat().map((classes) => <p key={classes} className={classes}>Moved</p>)}
      <div className={shell}><nav>Side</nav><main>Content</main></div>
      <footer style={{ height: 2000 }} />
    </>,
  );`;

test('the recipes do what they say', async ({ createApp, page }) => {
  const html = '<!doctype html><div></div><script type="module" src="/main.tsx"></script>';
  const app = await createApp(
    { ...(await appFiles('src', examples)), 'index.html': html, 'main.tsx': MAIN },
    { plugins: [mix({ missingTokens: 'error' }), react()] },
  );
  await app.build();
  await page.goto(await app.preview());
  const boxOf = async (locator) => (await locator.boundingBox())!;

  await test.step('the sidebar is as high as the screen', async () => {
    expect(await boxOf(page.getByRole('navigation'))).toMatchObject({ width: 240, height: 720 });
  });

  await test.step('the featured card is wide, but not on a phone', async () => {
    const cards = page.getByRole('article');
    const widths = async () =>
      Promise.all((await cards.all()).map(async (it) => (await boxOf(it)).width));
    await expect(cards).toHaveCount(3);
    const [wide, narrow] = await widths();
    expect(wide).toBeCloseTo(narrow * 2 + 16, 0);
    await page.setViewportSize({ width: 375, height: 700 });
    expect(await widths()).toEqual([359, 359, 359]);
  });

  await test.step('only the field with an error is red, with the focus too', async () => {
    const [good, bad] = await page.getByRole('textbox').all();
    await expect(good).toHaveCSS('border', '1px solid rgb(128, 128, 128)');
    await expect(bad).toHaveCSS('border', '1px solid rgb(220, 20, 60)');
    await expect(bad).toHaveAccessibleDescription('That is not an address.');
    await bad.focus();
    await expect(bad).toHaveCSS('outline', 'rgb(220, 20, 60) solid 2px');
  });

  await test.step('the dialog opens in the centre, and closes', async () => {
    const dialog = page.locator('dialog');
    await expect(dialog).toBeHidden();
    await page.getByRole('button', { name: 'Help' }).click();
    await dialog.evaluate((it) => Promise.all(it.getAnimations().map(({ finished }) => finished)));
    const { y, height } = await boxOf(dialog);
    expect(height).toBeLessThan(200);
    expect(y + height / 2).toBeCloseTo(350, 0);
    await page.keyboard.press('Escape');
    await expect(dialog).toBeHidden();
  });

  await test.step('the font loads, and the theme has its dark values', async () => {
    const fonts = () => [...document.fonts].map(({ family, status }) => `${family} ${status}`);
    await expect.poll(() => page.evaluate(fonts)).toEqual(['Brand loaded']);
    await expect(page.getByText('Panel')).toHaveCSS('background-color', 'rgb(244, 241, 234)');
    await page.emulateMedia({ colorScheme: 'dark' });
    await expect(page.getByText('Panel')).toHaveCSS('background-color', 'rgb(38, 34, 26)');
  });

  await test.step('the moved components look as they did', async () => {
    const utilities = await tailwindCss(UTILITIES.split(' '));
    await page.addStyleTag({ content: `* { box-sizing: border-box } ${utilities}` });
    const moved = page.getByText('Moved');
    const atRest = async () => (await moved.evaluateAll(allComputed)) as Record<string, string>[];
    for (const width of [375, 1280]) {
      await page.setViewportSize({ width, height: 700 });
      const [oldLink, newLink, oldBadge, newBadge] = await atRest();
      expect(differences(newLink, oldLink, FILLING)).toEqual([]);
      expect(differences(newBadge, oldBadge)).toEqual([]);
      await moved.evaluateAll((all) => all.forEach((it) => it.toggleAttribute('data-quiet')));
    }
    await moved.nth(1).hover();
    await expect(moved.nth(1)).toHaveCSS('opacity', '0.8');
  });

  await test.step('the header sticks', async () => {
    await page.evaluate(() => scrollTo(0, 900));
    expect((await boxOf(page.getByRole('banner'))).y).toBe(0);
  });
});
