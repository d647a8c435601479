import { readdir } from 'node:fs/promises';
import { join } from 'node:path';
import { mix } from '../../src/build/vite/index.ts';
import { expect, test, type Files } from '../support/index.ts';
import { expectColor, INDEX } from './support.ts';

/** `c7` is `rgb(7, 0, 0)`, and `rgb(7, 0, 1)` in the dark. `link` is `c1`, and `c2` in a mode. */
const TOKENS = `
  import { ColorToken, MixScope } from 'mixcss';
  const numbers = Array.from({ length: 200 }, (_, n) => n);
  const color = Object.fromEntries(numbers.map((n) => ['c' + n, ColorToken('color.c' + n)]));
  export const tokens = { color, role: { link: ColorToken('link'), é: ColorToken('é', color.c4()) } };
  const values = (blue) => numbers.map((n) => [color['c' + n], \`rgb(\${n}, 0, \${blue})\`]);
  export const theme = MixScope({
    tokens: [...values(0), [tokens.role.link, color.c1()]],
    dark: { tokens: [...values(1), [tokens.role.link, color.c3()]] },
  });
  export const mode = MixScope({ tokens: [[tokens.role.link, color.c2()]] }, { mode: true });`;

const appWith = (main: string, files: Files = {}): Files => ({
  'index.html': INDEX,
  'tokens.css.ts': TOKENS,
  'main.ts': `import { theme } from './tokens.css.ts';
    document.documentElement.className = theme;
    ${main}`,
  ...files,
});

/** The numbers of the colours that `code` has. */
const colorsIn = (code: string): number[] =>
  [...new Set(Array.from(code.matchAll(/-color_c(\d+)/g), ([, n]) => Number(n)))].sort(
    (a, b) => a - b,
  );

const IMPORT = `import { tokens } from './tokens.css.ts';`;
const styleOf = (value: string): string =>
  `import { $box, ColorToken, css } from 'mixcss'; ${IMPORT}
   export const card = css($box.color(${value}));`;
const SHOW = `import { card } from './card.css.ts'; import { mode } from './tokens.css.ts';
  document.body.innerHTML = \`<p id="card" class="\${card}"></p><p id="mode" class="\${mode} \${card}"></p>
    <div class="dark"><p id="dark" class="\${card}"></p></div>\`;`;

for (const cssCodeSplit of [true, false]) {
  test(`a token ships with its aliases in every mode (cssCodeSplit: ${cssCodeSplit})`, async ({
    createApp,
    page,
  }) => {
    const files = appWith(SHOW, { 'card.css.ts': styleOf('tokens.role.link()') });
    const app = await createApp(files, { build: { cssCodeSplit } });
    const { css, js } = await app.build();
    expect([colorsIn(css), colorsIn(js)]).toEqual([[1, 2, 3], []]);
    await page.goto(await app.preview());
    await expectColor(page, 'rgb(1, 0, 0)');
    await expectColor(page, 'rgb(2, 0, 0)', '#mode');
    await expectColor(page, 'rgb(3, 0, 1)', '#dark');
  });
}

test('each way to name a token keeps it, and no other', async ({ createApp, page }) => {
  const main = `${IMPORT}
    import { $box, css } from 'mixcss';
    import { setTokens } from 'mixcss/runtime';
    import * as all from './barrel.ts';
    import { renamed, palette } from './barrel.ts';
    import './plain.css';
    import text from './shadow.css?inline';
    const { color: { c11 } } = tokens;
    const group = tokens.color;
    const shadowed = (tokens) => Object.keys(tokens);
    setTokens(document.head, [tokens.color['c12'], 'red']);
    const read = [tokens?.color.c10, c11, group.c13, all.tokens.color.c14, renamed.color.c15, palette.c16, tokens.role.é];
    window.result = read.map((token) => token.resolve(document.body));
    window.other = [text, shadowed, 'var(--mix-color-color_c30)', css($box.color(tokens.color.c31()))];
    window.later = () => import('./route.ts');
    new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });`;
  const app = await createApp(
    appWith(main, {
      'barrel.ts': `${IMPORT} export * from './tokens.css.ts';
        export { tokens as renamed }; export const palette = tokens.color;`,
      'route.ts': `${IMPORT} export const value = tokens.color.c17.resolve(document.body);`,
      'worker.ts': `${IMPORT} postMessage(tokens.color.c18());`,
      'plain.css': `a { color: var(--mix-color-color_c32); fill: mix-token(color 'color.c33') }`,
      'shadow.css': 'a { color: var(--mix-color-color_c34) }',
      'index.html': `${INDEX}<p style="color: var(--mix-color-color_c35)"></p>`,
      'public/site.css': 'a { color: var(--mix-color-color_c36) }',
      'server/page.ts': `import { tokens as t } from '../barrel.ts'; export const c = t.color.c37();`,
      'tokens.test.ts': `${IMPORT} Object.keys(tokens);`,
    }),
  );
  const { css, js } = await app.build();
  const atRunTime = [4, 10, 11, 12, 13, 14, 15, 16, 17, 18, 30];
  expect(colorsIn(js)).toEqual([...atRunTime, 34]);
  const set = (css.match(/--mix_dark-[^:,)]+:/g) ?? []).join();
  expect(colorsIn(set)).toEqual([...atRunTime, 31, 32, 33, 34, 35, 36, 37]);
  await page.goto(await app.preview());
  expect(await page.evaluate('result')).toEqual(
    [10, 11, 13, 14, 15, 16, 4].map((n) => `rgb(${n}, 0, 0)`),
  );
  expect(await page.evaluate('later().then(({ value }) => value)')).toBe('rgb(17, 0, 0)');
});

for (const [doubt, main, files, inScripts] of [
  ['a computed key', `${IMPORT} window.x = tokens.color[location.hash];`, {}, 200],
  ['a group that is passed on', `${IMPORT} window.x = Object.keys(tokens.color);`, {}, 200],
  ['a method of a group', `${IMPORT} window.x = tokens.color.valueOf();`, {}, 200],
  ['a rest', `${IMPORT} const { c1, ...rest } = tokens.color; window.x = rest;`, {}, 200],
  ['a namespace', `import * as all from './tokens.css.ts'; window.x = all;`, {}, 200],
  ['import()', `window.x = import('./tokens.css.ts');`, {}, 200],
  ['a name in a template', 'window.x = `var(--mix-color-color_c1${location.hash})`;', {}, 1],
  ['a name in parts', `window.x = '--mix-color-' + location.hash;`, {}, 0],
  ['a server', '', { 'server.ts': `import * as all from './tokens.css.ts';` }, 0],
] as const) {
  test(`${doubt} keeps all that it may mean`, async ({ createApp }) => {
    const { css, js } = await (await createApp(appWith(main, files))).build();
    // 111 names start with `c1`.
    expect(colorsIn(css)).toHaveLength(doubt === 'a name in a template' ? 111 : 200);
    expect(colorsIn(js)).toHaveLength(inScripts);
  });
}

test('keepUnused, a library and a script as the entry keep all values', async ({ createApp }) => {
  const files = appWith(`${IMPORT} window.x = tokens.color.c1;`);
  const kept = await (await createApp(files, { plugins: [mix({ keepUnused: true })] })).build();
  expect([colorsIn(kept.css).length, colorsIn(kept.js).length]).toEqual([200, 200]);
  for (const build of [
    { lib: { entry: 'main.ts', formats: ['es' as const] } },
    { rollupOptions: { input: 'main.ts' } },
  ])
    expect(colorsIn((await (await createApp(files, { build })).build()).css)).toHaveLength(200);
});

test(`a stylesheet's name changes when another chunk uses other tokens`, async ({ createApp }) => {
  const app = await createApp(appWith(`window.x = () => import('./card.css.ts');`));
  const names: string[] = [];
  for (const token of ['c1', 'c2', 'c1']) {
    await app.write({ 'card.css.ts': styleOf(`tokens.color.${token}()`) });
    await app.build();
    const files = await readdir(join(app.root, 'dist/assets'));
    names.push(files.find((name) => /^(?!card).*\.css$/.test(name))!);
  }
  expect(names[1]).not.toBe(names[0]);
  expect(names[2]).toBe(names[0]);
});

test('a misspelt token is told of an unused one', async ({ createApp }) => {
  const files = appWith(SHOW, { 'card.css.ts': styleOf(`ColorToken('lnik')()`) });
  const app = await createApp(files, { plugins: [mix({ missingTokens: 'error' })] });
  await expect(app.build()).rejects.toThrow(`Did you mean ColorToken('link')?`);
});
