import { readFile } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { fromFragment } from '../../playground/editor/link.ts';
import { readPages } from '../../tooling/manual/pages.ts';
import { editorOf, expect, test } from './support.ts';

const PAGES = readPages().map((page) => ({
  ...page,
  name: page.path === 'README.md' ? 'index.html' : `${basename(page.path, '.md')}.html`,
}));

const htmlOf = (site, name) => readFile(join(site.files, 'manual', name), 'utf8');

test.describe('with JavaScript off', () => {
  test.use({
    javaScriptEnabled: false,
    colorScheme: 'dark',
    viewport: { width: 375, height: 812 },
  });

  test('every page is styled, fits a phone, and leads to all the others', async ({ page }) => {
    for (const { name, text } of PAGES) {
      await page.goto(`./manual/${name}`);
      await expect(page.locator('h1')).toHaveText(/^# (.*)/.exec(text)![1].replaceAll('`', ''));
      const facts = await page.evaluate(() => ({
        background: getComputedStyle(document.body).backgroundColor,
        width: document.documentElement.scrollWidth,
        pages: document.querySelectorAll('#contents a').length,
        controls: [...document.querySelectorAll('input, button')].filter((it) =>
          it.checkVisibility(),
        ),
        broken: [...document.images].filter((it) => !it.naturalWidth).map(({ alt }) => alt),
        fonts: [...document.fonts].some(({ family }) => family === 'Roboto'),
      }));
      expect(facts, name).toEqual({
        background: 'rgb(28, 28, 33)',
        width: 375,
        pages: PAGES.length,
        controls: [],
        broken: [],
        fonts: true,
      });
    }
    await page.getByRole('link', { name: 'Contents' }).click();
    await expect(page.getByRole('navigation', { name: 'Manual' })).toBeInViewport();
  });
});

test('every link and search result leads to a page and a place', async ({ site }) => {
  const html = new Map<string, string>();
  for (const { name } of PAGES) html.set(name, await htmlOf(site, name));
  const links = [...html].flatMap(([name, text]) =>
    Array.from(text.matchAll(/<a href="(?!https?:|\.\.\/)(.*?)"/g), ([, href]) =>
      href.replace(/^#/, `${name}#`),
    ),
  );
  const results = JSON.parse(await htmlOf(site, 'search.json')).map(({ url }) => url);
  expect(results.length).toBeGreaterThan(1000);
  const broken = [...new Set([...links, ...results])].filter((href) => {
    const [name, id] = href.split('#');
    return !html.get(name)?.includes(id ? ` id="${id}"` : '');
  });
  expect(broken).toEqual([]);
});

test('the search finds utilities, methods and topics, by keyboard alone', async ({ page }) => {
  await page.goto('./');
  await page.getByRole('link', { name: 'Manual' }).click();
  const field = page.getByRole('searchbox');
  const first = page.getByRole('search').getByRole('listitem').first();
  await expect(field).toBeVisible();
  await page.keyboard.press('/');
  await expect(field).toBeFocused();
  for (const [query, found] of [
    ['borderRoundedTopStart', 'border-start-start-radius'],
    ['sticky header', 'Recipes'],
    ['dialg', /dialog/i],
    ['<b>themeScript', 'themeScript'],
    ['justify-between', "mainAxisAlignment('spaceBetween')"],
  ] as const) {
    await field.fill(query);
    await expect(first).toContainText(found);
  }
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Enter');
  await expect(page.locator('tr:target')).toContainText('justify-between');
  await expect(page.locator('tr:target')).toBeInViewport();

  await field.fill('qqqqqq');
  await expect(page.getByRole('status')).toHaveText('Nothing matches.');
  await page.keyboard.press('Escape');
  await expect(page.getByRole('status')).toBeHidden();
});

test("the manual shares the playground's choice of theme", async ({ page }) => {
  await page.goto('./manual/guide.html');
  await page.getByRole('button', { name: 'Dark theme' }).click();
  await expect(page.locator('body')).toHaveCSS('background-color', 'rgb(28, 28, 33)');
  await page.getByRole('link', { name: 'Motion' }).click();
  await expect(page.getByRole('button', { name: 'Dark theme', pressed: true })).toBeVisible();
});

test('each example with a style opens in the playground, and compiles', async ({ page, site }) => {
  const editor = editorOf(page);
  await page.goto('./manual/classic.html');
  await page.getByRole('link', { name: 'Open in the playground' }).first().click();
  await expect(editor.elements).toHaveText(['Loud badge', 'Quiet badge'], { timeout: 30_000 });

  let count = 0;
  for (const { name, examples } of PAGES) {
    const fragments = (await htmlOf(site, name)).match(/#v1\.[\w-]+(?=")/g) ?? [];
    const withStyles = examples.filter(
      ({ file, code }) =>
        /\.tsx?$/.test(file) && /\$(?:box|text|grid)\.|[a-z]Styler(?:\(\))?\s*\./.test(code),
    );
    expect.soft(fragments.length, name).toBeGreaterThanOrEqual(withStyles.length);
    for (const fragment of fragments) {
      const { code } = await fromFragment(fragment);
      // A mark in the CSS tells this example's result from that of the one before.
      await editor.write(`${code}globalCss('.example${++count}', $box.order(1));`);
      await expect(editor.css, `${name}:\n${code}`).toContainText(`.example${count} `);
      expect.soft(await editor.css.textContent(), code).toMatch(/\}[^]*\}/);
    }
  }
  expect(count).toBeGreaterThan(40);
});
