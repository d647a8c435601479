// Our CSS goes through Vite as any CSS does, so a build shows what the dev server showed.
import { mix } from '../../src/build/vite/index.ts';
import { expect, test } from '../support/index.ts';
import {
  alikeStyles,
  BLUE,
  cardApp,
  cardStyle,
  edit,
  expectColor,
  GREEN,
  IMPORTS,
  INDEX,
  MODES,
  RED,
} from './support.ts';

const double = (css) => css.replace(/(\d+)px/g, (_, size) => `${size * 2}px`);

/** Three files of equal styles but for one more declaration in the second, which some plugins pick. */
const THREE = {
  'index.html': INDEX,
  'first.css.ts': alikeStyles('first'),
  'chosen/styles.css.ts': alikeStyles('chosen').replaceAll('.color(', '.width(7).color('),
  'last.css.ts': alikeStyles('last').replaceAll('.color(', '.height(7).color('),
  'main.ts': `
    import { firsts } from './first.css.ts';
    import { chosens } from './chosen/styles.css.ts';
    import { lasts } from './last.css.ts';
    document.body.innerHTML = [firsts, chosens, lasts].map(([name]) => '<p class="' + name + '"></p>').join('');`,
};

const doubling = (enforce, pattern) => ({
  plugins: [
    mix(),
    {
      name: 'double',
      enforce,
      transform: (code, id) => (pattern.test(id) ? double(code) : undefined),
    },
  ],
});

const inChosen = {
  postcssPlugin: 'double',
  Once(root, { result }) {
    if (result.opts.from.includes('/chosen/'))
      root.walkDecls((each) => void (each.value = double(each.value)));
  },
};

const TRANSFORMS = {
  'a plugin before Vite’s': [() => doubling('pre', /\.css(\?|$)/), '20px 20px 20px'],
  'a plugin after Vite’s': [() => doubling(undefined, /\.css(\?|$)/), '20px 20px 20px'],
  'a plugin for one folder': [
    () => doubling(undefined, /\/chosen\/.*\.css(\?|$)/),
    '10px 20px 10px',
  ],
  'PostCSS for one folder': [
    () => ({ css: { postcss: { plugins: [inChosen] } } }),
    '10px 20px 10px',
  ],
};

const paddings = (page) => () =>
  page.$$eval('p', (all) => all.map((p) => getComputedStyle(p).paddingTop).join(' '));

for (const [name, [config, expected]] of Object.entries(TRANSFORMS)) {
  test(`${name} transforms shared rules once`, async ({ createApp, page }) => {
    const app = await createApp(THREE, config());
    await page.goto(await MODES.build(app));
    await expect.poll(paddings(page)).toBe(expected);
    expect(await page.locator('p').first().getAttribute('class'), 'it has atoms').toContain(' ');
  });
}

for (const [mode, serve] of Object.entries(MODES)) {
  test(`mix-token() works in a vanilla-extract style (${mode})`, async ({ createApp, page }) => {
    const styles = `${IMPORTS}import { style } from '@vanilla-extract/css';
      MixScope({ colors: { brand: 'red' } }, { selector: ':root' });
      export const card = style({ backgroundColor: "mix-token(color 'brand')" });`;
    await page.goto(await serve(await createApp(cardApp({ 'card.css.ts': styles }))));
    await expectColor(page, RED);
  });

  test(`?inline styles a shadow root (${mode})`, async ({ createApp, page }) => {
    const app = await createApp({
      ...THREE,
      'plain.css': 'p { border-top: 3px solid }',
      'color.ts': `export const color = 'red';`,
      'card.css.ts': `${IMPORTS}import './plain.css'; import { color } from './color.ts';
        import { first0 } from './first.css.ts';
        export const card = css(BoxStyler().css({ color })) + ' ' + first0;`,
      'main.ts': `${THREE['main.ts']}
        import { card } from './card.css.ts';
        import text from './card.css?inline';
        const root = document.body.appendChild(document.createElement('div')).attachShadow({ mode: 'open' });
        root.innerHTML = '<style>' + text + '</style><p id="card" class="' + card + '"></p>';`,
    });
    await page.goto(await serve(app));
    const card = page.locator('#card');
    await expect(card).toHaveCSS('color', RED);
    await expect(card).toHaveCSS('padding-top', '10px');
    await expect(card).toHaveCSS('border-top-width', '3px');
    if (mode !== 'dev') return;
    await edit(app, { 'color.ts': `export const color = 'blue';` });
    await expect(card).toHaveCSS('color', BLUE);
  });
}

test('edits show with experimental.bundledDev', async ({ createApp, page }) => {
  const inline = (color) =>
    `${IMPORTS}document.body.className = css(BoxStyler().color('${color}'));`;
  const app = await createApp(
    cardApp(
      {
        'card.css.ts': cardStyle('red'),
        'color.ts': `export const color = 'green';`,
        'inline.ts': inline('red'),
      },
      `import './inline.ts';`,
    ),
    { experimental: { bundledDev: true } },
  );
  await page.goto(await app.dev());
  await expectColor(page, RED);
  // The watcher starts some time after the first bundle.
  await expect(async () => {
    await edit(app, { 'card.css.ts': cardStyle('blue') });
    await expect(page.locator('#card')).toHaveCSS('background-color', BLUE, { timeout: 1000 });
  }).toPass({ timeout: 10_000 });

  await edit(app, {
    'card.css.ts': `import { color } from './color.ts';${cardStyle('').replace(`''`, 'color')}`,
  });
  await expectColor(page, GREEN);
  await edit(app, { 'color.ts': `export const color = 'red';` });
  await expectColor(page, RED);
  await edit(app, { 'inline.ts': inline('blue') });
  await expectColor(page, BLUE, 'body');
  await edit(app, { 'color.ts': `export const color = 1 .nothing.here;` });
  await expect(page.locator('vite-error-overlay')).toBeAttached();
  await edit(app, { 'color.ts': `export const color = 'blue';` });
  await expectColor(page, BLUE);
});

test.describe('a build that waits for all its modules', () => {
  const withMain = (more) => ({ ...THREE, 'main.ts': `${THREE['main.ts']}\n${more}` });

  test('ends at once if one of them fails', async ({ createApp }) => {
    for (const [more, message] of [
      [`import('./broken.ts');`, /broken\.ts/],
      [`import './missing.ts';`, /missing\.ts/],
      [`import './broken.css.ts';`, /broken\.css\.ts/],
    ]) {
      const broken = { 'broken.ts': 'not a script', 'broken.css.ts': 'throw new Error("no");' };
      await expect((await createApp({ ...withMain(more), ...broken })).build()).rejects.toThrow(
        message,
      );
    }
  });

  test('passes over external ones, and sees slow ones', async ({ createApp }) => {
    const slow = {
      name: 'slow',
      transform: (_, id) =>
        id.endsWith('/slow.ts') ? new Promise((done) => setTimeout(done, 300)) : undefined,
    };
    const app = await createApp(
      {
        ...withMain(
          `import 'outside'; import 'https://example.invalid/a.js'; import('./slow.ts');`,
        ),
        'slow.ts': `import { slows } from './slow.css.ts'; console.log(slows);`,
        'slow.css.ts': alikeStyles('slow').replaceAll('.color(', '.width(9).color('),
      },
      { plugins: [mix(), slow], build: { rolldownOptions: { external: ['outside'] } } },
    );
    expect((await app.build()).css.match(/padding-top:10px/g)).toHaveLength(1);
  });
});
