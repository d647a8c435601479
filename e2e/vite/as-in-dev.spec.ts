import { mix } from '../../src/build/vite/index.ts';
import { expect, pageFiles, test, type App } from '../support/index.ts';
import { BLUE, expectColor, INDEX, MODES, RED } from './support.ts';

const IMPORTS = `import { $box, $on, ColorToken, ContextVariant, Marker, MixScope, css, globalCss } from 'mixcss'; import { globalStyle, style } from '@vanilla-extract/css';\n`;

for (const [mode, serve] of Object.entries(MODES)) {
  test(`light-dark() follows an ancestor's color-scheme (${mode})`, async ({ createApp, page }) => {
    const styles = `${IMPORTS}
      MixScope({ colors: { ink: 'light-dark(red, blue)' } }, { selector: ':root' });
      export const direct = css($box.color('light-dark(red, blue)'));
      export const token = css($box.color(ColorToken('ink')()));`;
    const pair = (id: string): string =>
      `<p id="${id}1" class="{{direct}}"></p><p id="${id}2" class="{{token}}"></p>`;
    const body = `${pair('day')}<div style="color-scheme: dark">${pair('night')}</div>`;
    await page.goto(await serve(await createApp(pageFiles(styles, body))));
    for (const id of ['#day1', '#day2']) await expectColor(page, RED, id);
    for (const id of ['#night1', '#night2']) await expectColor(page, BLUE, id);
  });

  test(`markers and composed styles stand in selectors (${mode})`, async ({ createApp, page }) => {
    const styles = `${IMPORTS}
      export const card = Marker('card');
      export const panel = style([css($box.marginTop(4).width(40)), { top: 0 }]);
      globalCss(\`.\${card} p\`, $box.color('red'));
      globalStyle(\`\${panel} p\`, { background: 'blue' });`;
    const body = `<div class="{{card}}"><p id="a"></p></div><div class="{{panel}}"><p id="b"></p></div>`;
    await page.goto(await serve(await createApp(pageFiles(styles, body))));
    await expectColor(page, RED, '#a');
    await expectColor(page, BLUE, '#b');
  });
}

const CARD = `${IMPORTS}export const card = css($box.marginTop(4));\n`;
const GLOBAL = 'globalCss(`.${card} p`, $box.color("red"));';
const failureOf = (app: App): Promise<string> => app.build().then(() => 'It builds.', String);

for (const use of [
  GLOBAL,
  'css($box.variant(ContextVariant.selector(`.${card} &`), $box.width(1)));',
  'css($box.variant($on.hover.of(card), $box.width(1)));',
  'MixScope({ colors: { a: "red" } }, { selector: `.${card}` });',
  'globalStyle(`${card} p`, { top: 0 });',
  'style({ "@media": { print: { selectors: { [`.${card} &`]: { top: 0 } } } } });',
]) {
  test(`dev and a build both refuse ${use}`, async ({ createApp, request }) => {
    const app = await createApp(pageFiles(CARD + use, '{{card}}'));
    const refusal = /styles\.css\.ts:3:/;
    const inDev = await (await request.get(`${await app.dev()}styles.css.ts`)).text();
    for (const message of [await failureOf(app), inDev]) {
      expect(message).toMatch(refusal);
      expect(message).toContain('A selector holds the result of css()');
    }
  });
}

test('without atoms, a class stands in a selector unless its style has a twin', async ({
  createApp,
  page,
}) => {
  const files = pageFiles(CARD + GLOBAL, '<div class="{{card}}"><p id="card"></p></div>');
  const app = await createApp(files, { plugins: [mix({ atomic: false })] });
  for (const serve of Object.values(MODES)) {
    await page.goto(await serve(app));
    await expectColor(page, RED);
  }
  await app.write({ 'styles.css.ts': `${CARD}${GLOBAL}\ncss($box.marginTop(4));` });
  expect(await failureOf(app)).toMatch(/styles\.css\.ts:4:/);
});

test(`vanilla-extract's names differ between packages with the same paths`, async ({
  createApp,
}) => {
  const source = `import { style } from '@vanilla-extract/css'; import { size } from './size.ts';
    export const card = style({ padding: size });`;
  const packages = [
    [{ name: 'a', version: '1.0.0' }, source],
    [{ name: 'a', version: '2.0.0' }, source],
    [{ name: 'b', version: '1.0.0' }, source],
    [{}, source],
    [{}, source.replace('padding', 'margin')],
  ] as const;
  const names = new Set<string>();
  for (const [manifest, styles] of packages) {
    const app = await createApp({
      'package.json': JSON.stringify(manifest),
      'index.html': INDEX,
      'main.ts': `import './styles.css.ts';`,
      'styles.css.ts': styles,
      'size.ts': 'export const size = 4;',
    });
    names.add((await app.build()).css.split('{')[0]!);
  }
  expect(names.size).toBe(packages.length);
});
