import { mix } from '../../src/build/vite/index.ts';
import { expect, test } from '../support/index.ts';
import { BLUE, cardStyle, edit, expectColor, GREEN, IMPORTS, MODES, RED } from './support.ts';

const colored = (color) => `css(BoxStyler().color(${color}))`;
const start = (path) => `new Worker(new URL('${path}', import.meta.url), { type: 'module' })`;
const SHOW = `const show = (id) => ({ data }) => (document.getElementById(id).className = data);`;

// No style here is used by the page itself, so each must come from its worker.
const WORKERS = {
  'index.html':
    '<!doctype html><p id="a"></p><p id="b"></p><p id="c"></p><script type="module" src="/main.ts"></script>',
  'main.ts': `import Imported from './imported.ts?worker'; ${SHOW}
    ${start('./inline.ts')}.onmessage = show('a');
    new Imported().onmessage = show('b');
    ${start('./outer.ts')}.onmessage = show('c');`,
  'inline.ts': `${IMPORTS}postMessage(${colored(`'red'`)});`,
  'card.css.ts': cardStyle('green'),
  'imported.ts': `import { card } from './card.css.ts'; postMessage(card);`,
  'outer.ts': `${start('./inner.ts')}.onmessage = ({ data }) => postMessage(data);`,
  'inner.ts': `${IMPORTS}postMessage(${colored(`'blue'`)});`,
};

const PAGE = {
  'brand.ts': `export const brand = 'red';`,
  'index.html': `<!doctype html><p id="a"></p><p id="b"></p>
    <script type="module">${IMPORTS}import { brand } from './brand.ts';
      document.getElementById('a').className = ${colored('brand')};</script>
    <script type="module">${IMPORTS}document.getElementById('b').className = ${colored(`'green'`)};</script>`,
};

for (const [mode, serve] of Object.entries(MODES)) {
  test(`the classes that workers make have their CSS, in ${mode}`, async ({ createApp, page }) => {
    await page.goto(await serve(await createApp(WORKERS)));
    await expectColor(page, RED, '#a');
    await expectColor(page, GREEN, '#b');
    await expectColor(page, BLUE, '#c');
  });

  test(`the scripts in a page are compiled, in ${mode}`, async ({ createApp, page }) => {
    const app = await createApp(PAGE);
    await page.goto(await serve(app));
    await expectColor(page, RED, '#a');
    await expectColor(page, GREEN, '#b');
    if (mode !== 'dev') return;
    await edit(app, { 'brand.ts': `export const brand = 'blue';` });
    await expectColor(page, BLUE, '#a');
    await edit(app, { 'index.html': PAGE['index.html'].replace('green', 'red') });
    await expectColor(page, RED, '#b');
  });
}

test('the engine ships from neither', async ({ createApp }) => {
  const listed = { worker: { plugins: () => [mix()] } };
  for (const [files, config] of [[WORKERS], [WORKERS, listed], [PAGE]]) {
    const { js, css } = await (await createApp(files, config)).build();
    expect(js.length).toBeLessThan(2000);
    expect(css).toContain('green');
  }
});

test('an error in a page’s script is at its line in the page', async ({ createApp }) => {
  const app = await createApp({
    'index.html': `<!doctype html>\n\n<script type="module">${IMPORTS}css(BoxStyler().width(NaN));</script>`,
  });
  await expect(app.build()).rejects.toThrow(/index\.html:4:/);
});
