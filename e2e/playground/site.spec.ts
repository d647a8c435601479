import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import axe from 'axe-core';
import { editorOf, expect, PLAYGROUND, test } from './support.ts';

const PAGES = ['index', 'gallery', 'motion', 'tokens', 'profile'];

/** What axe finds in the page and its frames, with all of its default rules. */
async function violations(page: Page): Promise<string[]> {
  const partials: axe.PartialResult[] = [];
  for (const frame of page.frames()) {
    const context = frame.parentFrame() ? '{ include: [":root"], initiator: false }' : 'document';
    await frame.evaluate(axe.source);
    partials.push(await frame.evaluate(`axe.runPartial(${context})`));
  }
  const results = await page.evaluate((all) => globalThis.axe.finishRun(all), partials);
  const skipped = results.incomplete.filter(({ id }) => id === 'frame-tested');
  return [...results.violations, ...skipped].flatMap(({ id, nodes }) =>
    nodes.map(
      ({ html, failureSummary }) => `${id}: ${html.replace(/ class=".*?"/g, '')} ${failureSummary}`,
    ),
  );
}

/** The elements that stick out of the page, or out of a panel that would hide it by clipping. */
function overflowing(): string[] {
  const edgeAround = ({ parentElement: parent }: Element): number =>
    getComputedStyle(parent!).overflowX !== 'visible' || parent === document.body
      ? parent!.getBoundingClientRect().right
      : edgeAround(parent!);
  return [...document.querySelectorAll('body *:not(pre *, svg *, .table *, .cm-editor *)')]
    .filter((element) => element.getBoundingClientRect().right > edgeAround(element) + 0.5)
    .map((element) => element.outerHTML.replace(/ class=".*?"/g, '').slice(0, 200));
}

for (const colorScheme of ['light', 'dark'] as const) {
  test.describe(`in ${colorScheme}`, () => {
    test.use({ colorScheme });

    for (const name of [...PAGES, colorScheme === 'light' ? 'manual/guide' : 'manual/index']) {
      test(`${name} passes axe, fits a phone and stays on its origin`, async ({ page, site }) => {
        test.slow();
        const strays: string[] = [];
        page.on('request', (request) => {
          const url = request.url();
          if (!url.startsWith(site.url) && !/^(?:blob|data):/.test(url)) strays.push(url);
        });
        page.on('response', (response) => response.status() >= 400 && strays.push(response.url()));
        page.on('console', (message) => message.type() === 'error' && strays.push(message.text()));

        await (name === 'index' ? editorOf(page).open() : page.goto(`./${name}.html`));
        await expect(page.locator('html')).toHaveCSS('color-scheme', colorScheme);
        expect(await violations(page)).toEqual([]);

        await page.setViewportSize({ width: 375, height: 812 });
        await expect.poll(() => page.evaluate(overflowing)).toEqual([]);
        expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(375);
        expect(strays).toEqual([]);
      });
    }

    test('the editor passes axe with an error, a junk link and completions showing', async ({
      page,
    }) => {
      const editor = editorOf(page);
      await editor.open();
      await editor.write('$box.paddingAll(-1)');
      await expect(editor.status).toContainText('Line 1');
      await page.goto('./#junk');
      await expect(page.getByRole('alert')).toBeVisible();
      for (let i = 0; i < 4; i++) await editor.code.press('ArrowLeft');
      await page.keyboard.press('Control+Space');
      await expect(page.getByRole('option').first()).toBeVisible();
      expect(await violations(page)).toEqual([]);
    });
  });
}

test('the first page links to every other, and the profile leads back', async ({ page }) => {
  await page.goto('./');
  for (const name of ['Gallery', 'Motion', 'Tokens', 'Profile']) {
    await page.getByRole('navigation', { name: 'Pages' }).getByRole('link', { name }).click();
    await expect(page).toHaveTitle(`${name} · mixcss playground`);
  }
  await page.getByRole('link', { name: 'Playground' }).click();
  await expect(page).toHaveTitle('Editor · mixcss playground');
});

test('the chosen theme holds on the next page, before any module has run', async ({ page }) => {
  await page.goto('./profile.html');
  await page.getByRole('button', { name: 'Dark theme' }).click();
  await page.route('**/*.js', (route) => route.abort());
  await page.goto('./motion.html');
  await expect(page.locator('#root')).toBeEmpty();
  await expect(page.locator('body')).toHaveCSS('background-color', 'rgb(28, 28, 33)');
});

test('the editor works by keyboard alone, and never traps it', async ({ page }) => {
  const editor = editorOf(page);
  const { keyboard } = page;
  await editor.open();
  await page.getByRole('button', { name: 'Share' }).press('Tab');
  await expect(editor.code).toBeFocused();
  await keyboard.press('ControlOrMeta+a');
  // CodeMirror accepts nothing for an instant after the list opens, and here that instant lasts.
  const opened = Date.now();
  await page.clock.setFixedTime(opened);
  await keyboard.type('$box.paddingStart(2).onFocus');
  await expect(page.getByRole('option', { name: 'onFocused' })).toBeVisible();
  await keyboard.press('Tab');
  await expect(editor.code).toBeFocused();
  await page.clock.setSystemTime(opened + 1000);
  await keyboard.press('Tab');
  await expect(editor.code).toContainText('onFocused');
  await keyboard.type('($box.marginAll(9))');
  await expect(editor.elements).toHaveCSS('padding-left', '2px');

  await keyboard.press('Tab');
  await expect(editor.elements).toHaveCSS('margin', '9px');
  await keyboard.press('Tab');
  await expect(page.getByRole('radio', { name: 'LightBlue' })).toBeFocused();
  await keyboard.press('ArrowRight');
  await expect(page.getByRole('radio', { name: 'DarkPurple' })).toBeChecked();
  await expect(page.locator('label', { hasText: 'DarkPurple' })).toHaveCSS(
    'outline-style',
    'solid',
  );
});

test('Tab reaches every control of the gallery, each with a visible ring', async ({ page }) => {
  await page.goto('./gallery.html');
  const count = await page.locator('a, button:enabled, input, pre').count();
  const stops = await page.evaluateHandle(() => {
    const rings: string[] = [];
    addEventListener('focusin', ({ target }) =>
      rings.push(getComputedStyle(target as Element).outlineStyle),
    );
    return rings;
  });
  for (let i = 0; i < count; i++) await page.keyboard.press('Tab');
  expect(count).toBeGreaterThan(50);
  expect(await stops.jsonValue()).toEqual(Array(count).fill('solid'));
});

test("only the editor's script holds the engine", async ({ site }) => {
  const assets = join(site.files, 'assets');
  const holders: string[] = [];
  for (const name of await readdir(assets)) {
    if ((await readFile(join(assets, name), 'utf8')).includes('mixcss.sheet')) holders.push(name);
  }
  expect(holders).toHaveLength(1);
  for (const name of PAGES) {
    const html = await readFile(join(site.files, `${name}.html`), 'utf8');
    expect(html.includes(holders[0]), name).toBe(name === 'index');
  }
});

test("npm start's dev server runs the editor, the inline stylers and the manual", async ({
  createApp,
  page,
}) => {
  test.slow();
  const url = await (await createApp({}, PLAYGROUND)).dev();
  await editorOf(page).open(url);
  await expect(editorOf(page).elements).toHaveCSS('border-radius', '100px');
  await page.getByRole('link', { name: 'Profile' }).click();
  await expect(page.getByRole('button', { name: /favourites/ })).toHaveCSS('height', '50px', {
    timeout: 30_000,
  });

  await page.goto(`${url}manual/guide.html`);
  await expect(page.getByRole('img', { name: 'Three cards in a row' })).toHaveJSProperty(
    'naturalWidth',
    800,
  );
  await page.getByRole('searchbox').fill('justify-between');
  await expect(page.getByRole('search')).toContainText("mainAxisAlignment('spaceBetween')");
});
