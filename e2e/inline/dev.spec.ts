import { SourceMapConsumer } from 'source-map-js';
import { expect, test } from '../support/index.ts';
import { BLUE, edit, expectColor, GREEN, RED } from '../vite/support.ts';
import { HEAD, reactApp, withReact } from './support.ts';

const overlay = (page) => page.locator('vite-error-overlay');

const counter = (style) => ({
  'App.tsx': `${HEAD}import { useState } from 'react';
import { color, shared } from './look.ts';
export function App() {
  const [count, setCount] = useState(0);
  return <Box id="card" style={${style}} onClick={() => setCount(count + 1)}>{count}</Box>;
}`,
});
const look = (color, shared = `$box.color('green')`) => ({
  'look.ts': `import { $box } from 'mixcss'; export const color = '${color}', shared = ${shared};`,
});

test('a counter keeps its count through edits and errors', async ({ createApp, page }) => {
  const app = await createApp(
    reactApp({ ...counter(`$box.color('red')`), ...look('red') }),
    withReact(),
  );
  await page.goto(await app.dev());
  await page.locator('#card').click({ clickCount: 3 });
  await expect(page.locator('#card')).toHaveText('3');
  await expect(page.locator('#card')).toHaveClass(/^App_App-Box_\w+$/);
  const step = async (files, color) => {
    await edit(app, files);
    await expectColor(page, color);
    await expect(overlay(page)).toHaveCount(0);
  };

  await step(counter(`$box.color('blue')`), BLUE);
  await step(counter('$box.color(color)'), RED);

  // A constant in another file changes only the stylesheet.
  const requests = [];
  page.on('request', (request) => requests.push(new URL(request.url()).pathname));
  await step(look('blue'), BLUE);
  expect(requests).toEqual(['/App.tsx.mix-query.styles.mix.css']);

  await step(counter('shared'), GREEN);
  await step(look('blue', `$box.color('red')`), RED);

  await edit(app, counter('$box.width(count)'));
  await expect(overlay(page).locator('.message')).toContainText(
    `'count', which comes from the hook useState()`,
  );
  await expect(overlay(page).locator('.file')).toContainText('App.tsx:7:43');
  await expect(overlay(page).locator('.frame')).toContainText('7 |   return <Box');
  await step(counter('$box.color(color)'), BLUE);

  await edit(app, look('#12345'));
  await expect(overlay(page).locator('.message')).toContainText('#12345');
  await step(look('green'), GREEN);

  // The last styler goes, and comes back.
  await step(counter('undefined'), 'rgba(0, 0, 0, 0)');
  await step(counter(`$box.color('red')`), RED);
  await expect(page.locator('#card')).toHaveText('3');
  await expect(page.locator('style[data-vite-dev-id*="App.tsx"]')).toHaveCount(1);
});

test('a widget keeps the state inside it, and the server recovers from a first error', async ({
  createApp,
  page,
}) => {
  const chip = (color) => ({
    'Chip.tsx': `${HEAD}export const Chip = mixWidget($box.color(${color}));`,
  });
  const files = reactApp({
    ...chip('innerWidth'),
    'App.tsx': `import { Chip } from './Chip.tsx'; export const App = () => <Chip id="card"><input /></Chip>;`,
  });
  const app = await createApp(files, withReact());
  await page.goto(await app.dev());
  await expect(overlay(page).locator('.file')).toContainText('Chip.tsx:3:');
  await edit(app, chip(`'red'`));
  await expectColor(page, RED);
  await page.locator('input').fill('kept');
  await edit(app, chip(`'blue'`));
  await expectColor(page, BLUE);
  await expect(page.locator('input')).toHaveValue('kept');
});

test('the script and its CSS map to the lines as written', async ({ createApp, page }) => {
  const source = `${HEAD}const style = $box
    .color('red');
  export function App() {
    return <Box id="card" style={style} title={String(Date.now())} />;
  }`;
  const app = await createApp(reactApp({ 'App.tsx': source }), withReact());
  const url = await app.dev();
  await page.goto(url);
  await expectColor(page, RED);
  const lineOf = (text, part) => {
    const map = JSON.parse(Buffer.from(/base64,(\S+)/.exec(text)[1], 'base64').toString());
    expect(map.sourcesContent).toContain(source);
    const rows = text.slice(0, text.indexOf(part)).split('\n');
    return new SourceMapConsumer(map).originalPositionFor({
      line: rows.length,
      column: rows.at(-1).length,
    }).line;
  };
  expect(lineOf(await (await fetch(`${url}App.tsx`)).text(), 'Date.now')).toBe(6);
  expect(
    lineOf(await page.locator('style[data-vite-dev-id*="App.tsx"]').textContent(), '.App_style'),
  ).toBe(3);
});
