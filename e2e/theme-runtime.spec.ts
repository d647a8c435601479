import { createHash } from 'node:crypto';
import { themeScript } from '../src/runtime/index.ts';
import { expect, test } from './support/index.ts';

const STYLES = `import * as mix from 'mixcss';
export const $primary = mix.ColorToken('primary'), $gap = mix.SpaceToken('gap'), $ratio = mix.DoubleToken('ratio'), $fade = mix.DurationToken('fade');
export const $heading = mix.TextStyleToken('heading'), $wide = mix.BreakpointToken('wide'), $missing = mix.ColorToken('missing');
export const $double = mix.SpaceToken('double', $gap().multiply(2));
export const ocean = mix.MixScope({
  colors: { primary: 'red' }, spaces: { gap: '0.5rem' }, doubles: { ratio: -1.5 }, durations: { fade: 1500 }, breakpoints: { wide: { minWidth: 100 } },
  textStyles: { heading: { fontSize: 22, height: 1.5, fontStyle: 'italic' } }, dark: { colors: { primary: 'blue' } },
});
export const forest = mix.MixScope({ colors: { primary: 'green' }, dark: { colors: { primary: 'lime' } } });
mix.globalCss('p', mix.$text.color($primary()));`;

const MAIN = `import * as runtime from 'mixcss/runtime';
import * as styles from './styles.css.ts';
const controller = runtime.createThemeController({ themes: { ocean: styles.ocean, forest: styles.forest } });
Object.assign(window, { runtime, styles, controller });`;

const script = themeScript();
const policy = `script-src 'self' 'sha256-${createHash('sha256').update(script).digest('base64')}'`;
const FILES = {
  'styles.css.ts': STYLES,
  'main.ts': MAIN,
  'index.html': `<!doctype html><head><meta http-equiv="Content-Security-Policy" content="${policy}"><script>${script}</script>
    <script type="module" src="/main.ts"></script></head><p>a</p><div><div class="dark"><p>b</p></div></div>`,
};

const ink = (page, index = 0) =>
  page
    .locator('p')
    .nth(index)
    .evaluate((node) => getComputedStyle(node).color);
const choose = (page, choice) => page.evaluate((next) => controller.set(next), choice);

let url;
test.beforeEach(async ({ createApp }) => {
  const app = await createApp(FILES);
  await app.build();
  url = await app.preview();
});

test('a choice is stored, reaches other tabs, and shows before the bundle loads', async ({
  page,
  context,
}) => {
  const other = await context.newPage();
  await Promise.all([page.goto(url), other.goto(url)]);
  expect(await ink(page)).toBe('rgb(255, 0, 0)');

  await other.evaluate(() => controller.subscribe((choice) => (window.heard = choice)) && 0);
  await choose(page, { theme: 'forest', brightness: 'dark' });
  await expect.poll(() => ink(other)).toBe('rgb(0, 255, 0)');
  expect(await other.evaluate(() => window.heard)).toEqual({ theme: 'forest', brightness: 'dark' });

  await page.route('**/*.js', (route) => route.abort());
  await page.reload();
  expect([await page.evaluate(() => 'controller' in window), await ink(page)]).toEqual([
    false,
    'rgb(0, 255, 0)',
  ]);

  await choose(other, { brightness: 'system' });
  expect(await ink(other)).toBe('rgb(0, 128, 0)');
  await other.emulateMedia({ colorScheme: 'dark' });
  expect(await ink(other)).toBe('rgb(0, 255, 0)');
});

test('stored junk, a stale class and blocked storage do no harm', async ({ page }) => {
  const errors = [];
  page.on('pageerror', (error) => errors.push(error));
  await page.goto(url);
  const classesAfter = async (stored) => {
    await page.evaluate((text) => localStorage.setItem('mixcss-theme', text), stored);
    await page.reload();
    return page.evaluate(() =>
      [...document.documentElement.classList]
        .map((name) => Object.keys(styles).find((key) => styles[key] === name) ?? name)
        .sort(),
    );
  };
  for (const junk of [
    '{',
    'null',
    '"dark"',
    '{"theme":"constructor","brightness":"x y","class":"a b"}',
    '{"brightness":["dark"],"class":7}',
  ]) {
    expect(await classesAfter(junk), junk).toEqual(['ocean']);
  }
  // Version 1 of the stored format, which every later release has to read.
  expect(await classesAfter('{"v":1,"theme":"forest","brightness":"dark","class":"old"}')).toEqual([
    'dark',
    'forest',
  ]);

  await page.addInitScript(() =>
    Object.defineProperty(window, 'localStorage', { get: () => JSON.parse('blocked') }),
  );
  await page.reload();
  await choose(page, { theme: 'forest' });
  expect([await ink(page), errors]).toEqual(['rgb(0, 128, 0)', []]);
});

test('a head script that knows the themes replaces the classes that the server wrote', async ({
  page,
}) => {
  await page.goto(url);
  await choose(page, { theme: 'forest' });
  const classes = await page.evaluate(
    (text) => {
      document.documentElement.className = 'page a dark';
      (0, eval)(text);
      return document.documentElement.className;
    },
    themeScript({ themes: { '</script>': 'a', forest: 'b' } }),
  );
  expect(classes).toBe('page b');
  expect(themeScript({ storageKey: '</script>' })).not.toContain('</');
});

test('a token reads as a typed value', async ({ page }) => {
  await page.goto(url);
  const values = await page.evaluate(() =>
    Object.fromEntries(
      Object.entries(styles).flatMap(([key, token]) =>
        key[0] === '$' ? [[token.name, token.resolve(document.querySelector('p'))]] : [],
      ),
    ),
  );
  expect(values).toEqual({
    primary: 'rgb(255, 0, 0)',
    gap: 8,
    double: 16,
    ratio: -1.5,
    fade: 1500,
    wide: true,
    heading: { fontSize: 22, height: 1.5, fontStyle: 'italic' },
    missing: undefined,
  });
});

test('tokens take run-time values, also inside an island, and give them back', async ({ page }) => {
  await page.goto(url);
  const read = await page.evaluate(() => {
    const box = document.querySelector('div');
    runtime.setTokens(
      box,
      [styles.$primary, 'teal'],
      [styles.$gap, 3],
      [styles.$heading, { fontSize: 9 }],
    );
    return [styles.$double.resolve(box), styles.$heading.resolve(box)];
  });
  expect([read, await ink(page, 1)]).toEqual([[6, { fontSize: 9 }], 'rgb(0, 128, 128)']);
  await page.evaluate(() =>
    runtime.setTokens(document.querySelector('div'), [styles.$primary, undefined]),
  );
  expect(await ink(page, 1)).toBe('rgb(0, 0, 255)');
  await expect(
    page.evaluate(() => runtime.tokenStyle([styles.$primary, 'red; top: 0'])),
  ).rejects.toThrow(/is no value for --mix-color-primary/);
});
