import { execFile, spawn } from 'node:child_process';
import { mkdir, mkdtemp, readdir, readFile, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'tsdown';
import { repository } from '../tooling/sources.ts';
import { computed, expect, test } from './support/index.ts';
import { alikeStyles } from './vite/support.ts';

let dist;
test.beforeAll(async () => {
  await mkdir(join(repository, '.tmp'), { recursive: true });
  dist = await mkdtemp(join(repository, '.tmp/dist-'));
  await build({ cwd: repository, outDir: dist, dts: false, logLevel: 'silent' });
});
test.afterAll(() => rm(dist, { recursive: true }));

const mixcss = (app, ...args) =>
  new Promise((resolve) =>
    execFile(
      'node',
      ['--no-warnings', join(dist, 'bin.js'), 'build', ...args],
      { cwd: app.root },
      (error, out, err) => resolve({ code: error?.code ?? 0, out, err }),
    ),
  );

const read = (app, path) => readFile(join(app.root, path), 'utf8');
const svg = (width) => `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="1"/>`;
const box = (chain) =>
  `import { $box, ColorToken, css } from 'mixcss';\nexport const card = css($box${chain});`;

test('a plain page is styled from styles.css and classes.json', async ({ createApp, page }) => {
  const app = await createApp({
    'styles/reset.css': `p { color: mix-token(color 'ink'); }`,
    'styles/tokens.ts': `import { ColorToken } from 'mixcss'; export const $ink = ColorToken('ink');`,
    'styles/my logo.svg': svg(3),
    'styles/site.css.ts': `
      import './reset.css';
      import { $box, MixScope, Variant, css, recipe } from 'mixcss';
      import { $ink } from './tokens.ts';
      export { default as logo } from './my logo.svg';
      export { $ink };
      export const helper = () => 1;
      export const theme = MixScope({ colors: { ink: 'red' }, dark: { colors: { ink: 'lime' } } });
      export const cards = { plain: css($box.color($ink()).onHovered($box.paddingAll(2)).paddingAll(1)) };
      const [small, large] = [Variant('small'), Variant('large')];
      export const button = recipe($box.variant(small, $box.width(10)).variant(large, $box.width(90)), {
        variants: { size: { small, large } }, defaults: { size: 'small' } });`,
    'styles/é [id]/dot.svg': svg(7),
    'styles/é [id]/dot.css.ts': box(`.css({ content: 'url(./dot.svg)', display: 'inline-block' })`),
    'styles/draft.css.ts': `throw new Error('left out');`,
  });
  const result = await mixcss(app, 'styles/**/*.css.ts', '!**/draft.*', '--out', 'public');
  expect(result).toMatchObject({ code: 0, err: '' });
  expect(result.out).toMatch(/^public.styles\.css +\d+\.\d\d kB +gzip \d+\.\d\d kB$/m);

  const classes = JSON.parse(await read(app, 'public/classes.json'));
  expect(Object.keys(classes)).toEqual(['styles/site.css.ts', 'styles/é [id]/dot.css.ts']);
  const site = classes['styles/site.css.ts'];
  expect(Object.keys(site).sort()).toEqual(['button', 'cards', 'logo', 'theme']);
  await app.write({
    'public/index.html': `<!doctype html><html class="${site.theme} dark">
      <link rel="stylesheet" href="styles.css"><p class="${site.cards.plain}">a</p>
      <img src="${site.logo}"><i class="${classes['styles/é [id]/dot.css.ts'].card}"></i>
      <div class="${site.button.default}"></div>
      <div class="${site.button.base} ${site.button.variants.size.large}"></div>`,
  });
  await page.goto(pathToFileURL(join(app.root, 'public/index.html')).href);
  await page.hover('p');
  expect(await computed(page.locator('p'), 'color', 'background-color', 'padding')).toEqual({
    color: 'rgb(0, 255, 0)',
    'background-color': 'rgb(0, 255, 0)',
    padding: '2px',
  });
  await expect
    .poll(() => page.locator('img, i, div').evaluateAll((all) => all.map((e) => e.offsetWidth)))
    .toEqual([3, 7, 10, 90]);
});

test('it gives the names that the plugin gives', async ({ createApp }) => {
  const app = await createApp({
    'index.html': '<script type="module" src="/main.ts"></script>',
    'main.ts': `import { card } from './a.css.ts'; document.body.className = card;`,
    'a.css.ts': box(`.paddingAll(4).onDark($box.color('red'))`),
  });
  const { css, js } = await app.build();
  await mixcss(app, 'a.css.ts', '-o', 'out');
  expect((await read(app, 'out/styles.css')).trim()).toBe(css.trim());
  expect(js).toContain(JSON.parse(await read(app, 'out/classes.json'))['a.css.ts'].card);
});

test('many alike styles share atoms', async ({ createApp, page }) => {
  const app = await createApp({
    'a.css.ts': alikeStyles('a'),
    'b.css.ts': alikeStyles('b').replaceAll('.color(', '.width(7).color('),
  });
  await mixcss(app, 'a.css.ts', 'b.css.ts', '-o', 'out');
  const { b0 } = JSON.parse(await read(app, 'out/classes.json'))['b.css.ts'];
  const css = await read(app, 'out/styles.css');
  expect(css.match(/padding-top:10px/g)).toHaveLength(1);
  await page.setContent(`<style>${css}</style><p class="${b0}"></p>`);
  await expect(page.locator('p')).toHaveCSS('padding-top', '10px');
  await expect(page.locator('p')).toHaveCSS('width', '7px');
});

test('a failed run leaves the old output whole', async ({ createApp }) => {
  const app = await createApp({
    'a.css.ts': box(`.css({ content: 'url("./a b.svg")' })`),
    'a b.svg': svg(1),
    'out/assets/theirs-12345678.svg': svg(2),
    'plain.css': `@import './part.css';`,
    'part.css': 'p {',
  });
  const snapshot = async () => {
    const paths = (await readdir(join(app.root, 'out'), { recursive: true })).sort();
    const files = paths.filter((path) => path.includes('.'));
    return Promise.all(files.map(async (path) => [path, await read(app, `out/${path}`)]));
  };
  await mixcss(app, '.', '-o', 'out');
  const old = await snapshot();
  expect(old).toHaveLength(4);

  for (const [source, args, message] of [
    [box(`.paddingAll('wide')`), [], /a\.css\.ts:2:30: paddingAll: .*'wide'[^]*2 \| export const/],
    [box('.paddingAll('), [], /a\.css\.ts:2:\d+: /],
    [`import './plain.css';`, [], /part\.css:1:1: Unclosed block/],
    [box(`.color(ColorToken('x.y')())`), ['--strict'], /ColorToken\('x\.y'\).*--supplied-token/],
    ['', ['none.css.ts'], /'none\.css\.ts' does not exist/],
    ['', ['src/*.css.ts'], /has no \.css\.ts/],
    ['', ['plain.css'], /not a style file/],
  ]) {
    await app.write({ 'a.css.ts': source });
    const result = await mixcss(app, 'a.css.ts', ...args, '-o', 'out');
    expect(result).toEqual({ code: 1, out: '', err: expect.stringMatching(message) });
    expect(result.err).not.toMatch(/^\s+at /m);
    expect(await snapshot()).toEqual(old);
  }

  await app.write({ 'a.css.ts': box(`.color(ColorToken('x.y')())`) });
  const supplied = await mixcss(
    app,
    'a.css.ts',
    '--strict',
    '--supplied-token',
    'x.*',
    '-o',
    'out',
  );
  expect(supplied).toMatchObject({ code: 0, err: '' });
  expect(await readdir(join(app.root, 'out/assets'))).toEqual(['theirs-12345678.svg']);
});

test('--watch follows edits, new files and errors', async ({ createApp }) => {
  const app = await createApp({
    'size.ts': 'export const size = 1;',
    'plain.css': `@import './part.css';`,
    'part.css': 'p { order: 1 }',
    'styles/a.css.ts': `import '../plain.css'; import { size } from '../size.ts'; ${box('.width(size)')}`,
  });
  const args = [join(dist, 'bin.js'), 'build', 'styles', '-o', 'out', '--watch'];
  const child = spawn('node', args, { cwd: app.root });
  let printed = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (printed += text));
  const after = async (change) => {
    printed = '';
    await change();
    await expect.poll(() => printed, { timeout: 20_000 }).toContain('Watching');
    return read(app, 'out/styles.css');
  };
  const edit = (files) => after(() => app.write(files));
  try {
    expect(await after(() => {})).toContain('width:1px');
    expect(await edit({ 'size.ts': 'export const size = 22;' })).toContain('width:22px');
    expect(await edit({ 'part.css': 'p { order: 22 }' })).toContain('order:22');
    expect(await edit({ 'styles/b.css.ts': box('.height(3)') })).toContain('height:3px');
    expect(await edit({ 'size.ts': `export * from './later.ts';` })).toContain('width:22px');
    expect(printed).toContain(`Cannot find './later.ts'`);
    expect(await edit({ 'later.ts': 'export const size = 4;' })).toContain('width:4px');
    expect(await after(() => rm(join(app.root, 'styles/b.css.ts')))).not.toContain('height:3px');
  } finally {
    child.kill();
  }
});

test('--contrast warns or fails, and a failure writes nothing', async ({ createApp }) => {
  const app = await createApp({ 'a.css.ts': box(`.color('#777').css({ color: 'white' })`) });
  const run = (level) => mixcss(app, 'a.css.ts', '--out', 'out', '--contrast', level);
  const finding = expect.stringContaining('a.css.ts:2:21: Text #ffffff on #777777');
  expect(await run('error')).toMatchObject({ code: 1, err: finding });
  expect(await readdir(app.root)).not.toContain('out');
  expect(await run('warn')).toEqual({
    code: 0,
    err: finding,
    out: expect.stringContaining('Contrast: 1 style checked, 1 finding.'),
  });
  expect(await run('loud')).toMatchObject({ code: 2 });
});
