import { existsSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import react from '@vitejs/plugin-react';
import { SourceMapConsumer } from 'source-map-js';
import { mix } from '../../src/build/vite/index.ts';
import { expect, test } from '../support/index.ts';
import {
  BLUE,
  cardApp,
  cardStyle,
  edit,
  expectColor,
  GREEN,
  IMPORTS,
  INDEX,
  RED,
} from './support.ts';

const overlay = (page) => page.locator('vite-error-overlay');

test('each edit shows, as CSS alone, and leaves nothing stale', async ({ createApp, page }) => {
  const brand = (color) => `export const brand = '${color}';`;
  const card = (more) => `${IMPORTS}import { $brand } from './theme.css.ts';
    export const card = css(BoxStyler().color($brand())${more});`;
  const app = await createApp(
    cardApp({
      'brand.ts': brand('red'),
      'theme.css.ts': `${IMPORTS}import { brand } from './brand.ts';
        export const $brand = ColorToken('brand');
        MixScope({ colors: { brand } }, { selector: ':root' });`,
      'card.css.ts': card('.paddingAll(7)'),
    }),
  );
  await page.goto(await app.dev());
  await expectColor(page, RED);
  await expect(page.locator('#card')).toHaveCSS('padding-top', '7px');
  const requests = [];
  page.on('request', (request) => requests.push(new URL(request.url()).pathname));

  await edit(app, { 'brand.ts': brand('blue') });
  await expectColor(page, BLUE);
  await edit(app, { 'brand.ts': brand('red') });
  await expectColor(page, RED);
  await edit(app, { 'card.css.ts': card('') });
  await expect(page.locator('#card')).toHaveCSS('padding-top', '0px');

  await expect(page.locator('style')).toHaveCount(2);
  expect(requests).toEqual(['theme', 'theme', 'card'].map((name) => `/${name}.css.ts.mix.css`));
});

test('a first load has one request for a style file, and a reload has the last edit', async ({
  createApp,
  page,
}) => {
  const app = await createApp(cardApp({ 'card.css.ts': cardStyle('red') }));
  const requests = [];
  page.on('request', (request) => requests.push(new URL(request.url()).pathname));
  await page.goto(await app.dev());
  await expectColor(page, RED);
  expect(requests.filter((path) => path.includes('card'))).toEqual(['/card.css.ts']);

  await edit(app, { 'card.css.ts': cardStyle('blue') });
  await expectColor(page, BLUE);
  await page.reload();
  await expectColor(page, BLUE);
  await expect(page.locator('style')).toHaveCount(1);
});

test('a style file that is deleted and restored shows again', async ({ createApp, page }) => {
  const app = await createApp(cardApp({ 'card.css.ts': cardStyle('red') }));
  await page.goto(await app.dev());
  await expectColor(page, RED);
  await rm(join(app.root, 'card.css.ts'));
  await expect(page.locator('#card')).toHaveCount(0);
  await edit(app, { 'card.css.ts': cardStyle('blue') });
  await expectColor(page, BLUE);
});

test('a React counter keeps its count through edits', async ({ createApp, page }) => {
  const app = await createApp(
    {
      'index.html': `<div id="root"></div>${INDEX}`,
      'main.ts': `
        import { createElement } from 'react';
        import { createRoot } from 'react-dom/client';
        import { Counter } from './Counter.tsx';
        createRoot(document.getElementById('root')).render(createElement(Counter));`,
      'Counter.tsx': `
        import { useState } from 'react';
        import { card } from './card.css.ts';
        export function Counter() {
          const [count, setCount] = useState(0);
          return <button id="card" className={card} onClick={() => setCount(count + 1)}>{count}</button>;
        }`,
      'card.css.ts': cardStyle('red'),
    },
    { plugins: [mix(), react()] },
  );
  await page.goto(await app.dev());
  await page.locator('#card').click({ clickCount: 3 });
  await expect(page.locator('#card')).toHaveText('3');

  await edit(app, { 'card.css.ts': cardStyle('blue') });
  await expectColor(page, BLUE);
  // This one changes the class name, and so the JavaScript.
  const renamed = cardStyle('green').replace('const card', 'const other');
  await edit(app, { 'card.css.ts': `${renamed} export const card = other;` });
  await expectColor(page, GREEN);
  await expect(page.locator('#card')).toHaveText('3');
});

test('a rule that is deleted goes, and can come back', async ({ createApp, page }) => {
  const styles = (rule) => ({ 'card.css.ts': `${IMPORTS}export const card = ''; ${rule}` });
  const rule = (color) => `globalCss('p', BoxStyler().color('${color}'));`;
  const app = await createApp(cardApp(styles(rule('red')), 'import.meta.hot.accept();'));
  await page.goto(await app.dev());
  await expectColor(page, RED);
  await edit(app, styles(''));
  await expectColor(page, 'rgba(0, 0, 0, 0)');
  await edit(app, styles(rule('red')));
  await expectColor(page, RED);
});

test('a class shows its export, and its rule maps to its line', async ({ createApp, page }) => {
  const source = `type Gone = {\n  a: 1;\n};\n${cardStyle('red')}`;
  const app = await createApp(cardApp({ 'card.css.ts': source }));
  await page.goto(await app.dev());
  await expect(page.locator('#card')).toHaveClass(/card_card_/);

  const css = await page.locator('style').textContent();
  const map = JSON.parse(atob(/base64,(\S+)/.exec(css)[1]));
  const line = css.split('\n').findIndex((row) => row.includes('card_card_')) + 1;
  const original = new SourceMapConsumer(map).originalPositionFor({ line, column: 0 });
  expect(original).toMatchObject({ source: expect.stringMatching(/card\.css\.ts$/), line: 5 });
  expect(map.sourcesContent).toEqual([source]);
});

test('an error shows in the overlay, and its fix needs no reload', async ({ createApp, page }) => {
  const app = await createApp(cardApp({ 'card.css.ts': cardStyle('red') }));
  await page.goto(await app.dev());
  await expectColor(page, RED);
  // Vite reloads the page when its very first update follows an error.
  await edit(app, { 'card.css.ts': cardStyle('blue') });
  await expectColor(page, BLUE);
  await page.evaluate(() => (window.kept = true));

  await edit(app, { 'card.css.ts': `type Gone = 1;\n\n${cardStyle('#12345')}` });
  await expect(overlay(page).locator('.file')).toContainText('card.css.ts:4:');
  await expect(overlay(page).locator('.frame')).toContainText(`4 | export const card`);
  await edit(app, { 'card.css.ts': cardStyle('blue') });
  await expect(overlay(page)).toHaveCount(0);
  expect(await page.evaluate(() => window.kept)).toBe(true);
});

const BROKEN = {
  throws: { 'color.css.ts': `export const color = 'red'; throw new Error('Not yet');` },
  'has a syntax error': { 'color.css.ts': 'export const color = (;' },
  'imports in a cycle': {
    'color.css.ts': `import { card } from './card.css.ts'; export const color = card;`,
  },
  'is missing': {},
};
const IMPORTER = `${IMPORTS}import { color } from './color.css.ts';
  export const card = css(BoxStyler().color(color));`;
const WORKING = { 'color.css.ts': `export const color = 'blue';` };

for (const [fault, files] of Object.entries(BROKEN)) {
  test(`the server recovers from a file that ${fault} at the start`, async ({
    createApp,
    page,
  }) => {
    const app = await createApp(cardApp({ 'card.css.ts': IMPORTER, ...files }));
    await page.goto(await app.dev());
    await expect(overlay(page).locator('.frame')).toContainText('color');
    await edit(app, WORKING);
    await expectColor(page, BLUE);
    await expect(overlay(page)).toHaveCount(0);
  });
}

test('the server recovers from a deleted file', async ({ createApp, page }) => {
  const app = await createApp(cardApp({ 'card.css.ts': IMPORTER, ...WORKING }));
  await page.goto(await app.dev());
  await expectColor(page, BLUE);
  await rm(join(app.root, 'color.css.ts'));
  await expect(overlay(page).locator('.message')).toContainText(`Cannot find './color.css.ts'`);
  await page.reload();
  await expect(overlay(page).locator('.message')).toContainText(`Cannot find './color.css.ts'`);
  await edit(app, { 'color.css.ts': `export const color = 'green';` });
  await expectColor(page, GREEN);
});

test('the server recovers when the first style file has a syntax error', async ({
  createApp,
  page,
}) => {
  const app = await createApp(cardApp({ 'card.css.ts': 'export const card = (;' }));
  await page.goto(await app.dev());
  await expect(overlay(page).locator('.file')).toContainText('card.css.ts:1:');
  await edit(app, { 'card.css.ts': cardStyle('blue') });
  await expectColor(page, BLUE);
});

test('a file that is no longer imported does not block edits', async ({ createApp, page }) => {
  const files = cardApp({
    'color.css.ts': `export const color = 'red', old = 'black';`,
    'card.css.ts': IMPORTER,
    'old.css.ts': IMPORTER.replace('{ color }', '{ old as color }'),
  });
  const app = await createApp({ ...files, 'main.ts': `import './old.css.ts';${files['main.ts']}` });
  await page.goto(await app.dev());
  await expect(page.locator('style')).toHaveCount(2);
  await edit(app, { 'main.ts': files['main.ts'] });
  await expect(page.locator('style')).toHaveCount(1);
  await edit(app, WORKING);
  await expectColor(page, BLUE);
  await expect(overlay(page)).toHaveCount(0);
});

test('a request gets the CSS of a style file, and runs no other script', async ({ createApp }) => {
  const app = await createApp({
    'card.css.ts': cardStyle('red'),
    'task.ts': `import { writeFileSync } from 'node:fs';
      writeFileSync(new URL('ran', import.meta.url), '');`,
  });
  const url = await app.dev();
  expect(await (await fetch(`${url}card.css.ts.mix.css`)).text()).toContain('card_card_');
  for (const folder of ['', `@fs${app.root}/`, `${app.root.slice(1)}/`]) {
    await fetch(`${url}${folder}task.ts.mix.css`);
  }
  expect(existsSync(join(app.root, 'ran'))).toBe(false);
});
