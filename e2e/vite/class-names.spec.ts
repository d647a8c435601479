// How a build chooses atoms and names, and how that stays true to other builds.
import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { mix } from '../../src/build/vite/index.ts';
import { readOutput } from '../support/app.ts';
import { expect, test } from '../support/index.ts';
import { alikeStyles, buildWith, IMPORTS, INDEX, MODES } from './support.ts';

const SHOWS = `document.body.innerHTML = cards.map((name) => '<p class="' + name + '"></p>').join('');`;
const appOf = (styles, more = {}) => ({
  'index.html': INDEX,
  'cards.css.ts': styles,
  'cards.ts': `export { cards } from './cards.css.ts';`,
  'main.ts': `import { cards } from './cards.ts'; ${SHOWS}`,
  ...more,
});
const ALIKE = appOf(alikeStyles('card', 60));
const short = () => ({ plugins: [mix({ classNames: 'short' })] });

/** Styles whose values come from `pool` different ones. */
function drawn(count, pool) {
  return `${IMPORTS}
    let seed = 1;
    const next = () => (seed = (seed * 48271) % 2147483647) % ${pool};
    const color = () => '#' + ((next() * 7919 + 1e6) % 2 ** 24).toString(16).padStart(6, '0');
    export const cards = Array.from({ length: ${count} }, () => css(BoxStyler().color(color())
      .paddingX(next()).marginTop(next()).borderRounded(next()).width(next() + 1)
      .onHovered(BoxStyler().color(color()))));`;
}

for (const [count, pool, limit] of [
  [10, 4, 1.02],
  [60, 30, 1.02],
  [300, 5000, 1.02],
  [300, 60, 1],
  [300, 8, 0.7],
]) {
  test(`${count} styles of ${pool} values take at most ${limit} of one class each`, async ({
    createApp,
  }) => {
    const app = await createApp(appOf(drawn(count, pool)));
    const sizeWith = async (options) => {
      await buildWith(app, { plugins: [mix(options)] });
      const { css, js } = await readOutput(join(app.root, 'dist'));
      return gzipSync(css).length + gzipSync(js).length;
    };
    const [chosen, whole] = [await sizeWith({}), await sizeWith({ atomic: false })];
    expect(chosen / whole).toBeLessThanOrEqual(limit);
    expect(await sizeWith({ classNames: 'short' })).toBeLessThan(chosen);
  });
}

test('routes share one sheet, and each has its own rules', async ({ createApp, page }) => {
  const route = (name, size) => ({
    [`${name}.css.ts`]: alikeStyles(
      'card',
      40,
      `export const own = css(BoxStyler().paddingTop(${size}));`,
    ).replaceAll('.color(', `.width(${size + 1}).color(`),
    [`${name}.ts`]: `import { cards as alike, own } from './${name}.css.ts'; const cards = [own, ...alike]; ${SHOWS}`,
  });
  const app = await createApp({
    'index.html': INDEX,
    'main.ts': `(location.search ? import('./b.ts') : import('./a.ts'));`,
    ...route('a', 700),
    ...route('b', 800),
  });
  expect((await app.build()).css.match(/padding-top:10px/g)).toHaveLength(1);

  const loaded = [];
  page.on(
    'response',
    (response) => response.url().endsWith('.css') && loaded.push(response.text()),
  );
  await page.goto(`${await app.preview()}?b`);
  await expect(page.locator('p').first()).toHaveCSS('padding-top', '800px');
  await expect(page.locator('p').nth(1)).toHaveCSS('padding-top', '10px');
  expect((await Promise.all(loaded)).join()).not.toMatch(/70[01]px/);
});

test('what the bundler drops from a package adds nothing to a shared sheet', async ({
  createApp,
  page,
}) => {
  const manifest = { type: 'module', sideEffects: false, peerDependencies: { mixcss: '*' } };
  const parts = ['used', 'spare', 'extra'].flatMap((name, index) => [
    [
      `node_modules/kit/${name}.js`,
      `import { cards } from './${name}.css.js'; export const ${name} = () => cards;`,
    ],
    [
      `node_modules/kit/${name}.css.js`,
      alikeStyles('card').replaceAll(
        '.color(',
        `.width(${index ? 700 : 1}).height(${index}).color(`,
      ),
    ],
  ]);
  const app = await createApp({
    ...ALIKE,
    ...Object.fromEntries(parts),
    'node_modules/kit/package.json': JSON.stringify(manifest),
    'node_modules/kit/index.js': ['used', 'spare', 'extra']
      .map((name) => `export * from './${name}.js';`)
      .join(''),
    'main.ts': `import { used } from 'kit'; ${ALIKE['main.ts']} document.body.className = used()[0];`,
  });
  expect((await app.build()).css).not.toContain('700px');
  await page.goto(await app.preview());
  await expect(page.locator('body')).toHaveCSS('padding-top', '10px');
});

test('a class may be a key, and source maps still hold', async ({ createApp, page }) => {
  const files = appOf(alikeStyles('card', 60, 'export const flags = { [card0]: 1 };'), {
    'main.ts': `import { card0, cards, flags } from './cards.css.ts'; ${SHOWS}
      document.title = flags[card0] + ' ' + { [card0]: 2 }[cards[0]] + ' ' + (card0 in flags);`,
  });
  const app = await createApp(files, { build: { sourcemap: true } });
  await page.goto(await MODES.build(app));
  await expect(page).toHaveTitle('1 2 true');
  const folder = join(app.root, 'dist/assets');
  const map = (await readdir(folder)).find((name) => name.endsWith('.js.map'));
  expect(JSON.parse(await readFile(join(folder, map), 'utf8')).sources).toContain('../../main.ts');
});

test.describe('a server agrees with the browser', () => {
  async function serverNames(app, entry, options) {
    await buildWith(app, { plugins: [mix(options)], build: { ssr: entry, outDir: 'server' } });
    const file = join(app.root, 'server', entry.replace('.ts', '.js'));
    return (await import(pathToFileURL(file).href)).cards;
  }
  async function browserNames(app, page) {
    await page.goto(await MODES.build(app));
    await expect(page.locator('p').first()).toHaveCSS('padding-top', '10px');
    return page.$$eval('p', (all) => all.map((p) => p.className));
  }

  test('when a file outside the bundle leads to the styles', async ({ createApp, page }) => {
    const app = await createApp({
      ...ALIKE,
      'server.ts': `export * from './views';`,
      'views/index.ts': `export * from '../cards';`,
    });
    expect(await browserNames(app, page)).toEqual(await serverNames(app, 'server.ts'));
  });

  test('when a script of the package builds it', async ({ createApp, page }) => {
    const manifest = { type: 'module', scripts: { server: 'vite build --ssr cards.ts' } };
    const app = await createApp({ ...ALIKE, 'package.json': JSON.stringify(manifest) });
    expect(await browserNames(app, page)).toEqual(await serverNames(app, 'cards.ts'));
  });

  test('when the app hydrates', async ({ createApp, page }) => {
    const hydrate = `import { hydrateRoot } from 'react-dom/client'; window.start = hydrateRoot;`;
    const app = await createApp({ ...ALIKE, 'main.ts': hydrate + ALIKE['main.ts'] });
    expect(await browserNames(app, page)).toEqual(await serverNames(app, 'cards.ts'));
  });

  test('when it is built first', async ({ createApp, page }) => {
    const app = await createApp(ALIKE);
    expect(await serverNames(app, 'cards.ts')).toEqual(await browserNames(app, page));
  });

  test('with atoms, on request', async ({ createApp, page }) => {
    const app = await createApp(ALIKE, { plugins: [mix({ atomic: true })] });
    const names = await browserNames(app, page);
    expect(names).toEqual(await serverNames(app, 'cards.ts', { atomic: true }));
    expect(names[0]).toContain(' ');
  });

  test('or else its build fails', async ({ createApp, page }) => {
    const app = await createApp({ ...ALIKE, 'cards.test.ts': `import './cards.ts';` });
    expect((await browserNames(app, page))[0], 'a test is no server').toContain(' ');
    await expect(serverNames(app, 'cards.ts')).rejects.toThrow(/cards\.css\.ts[^]*atomic: false/);
  });
});

test.describe('short names', () => {
  test('avoid the classes of pages, scripts, stylesheets and packages', async ({
    createApp,
    page,
  }) => {
    const app = await createApp(
      {
        ...ALIKE,
        'index.html': `${INDEX}<i class="a0"></i>`,
        'node_modules/kit/kit.css': '.A1 { top: 0 }',
        'node_modules/kit/kit.js': `document.documentElement.className = 'x A2';`,
        'app.css': `@import 'kit/kit.css';`,
        'public/extra.css': '.A3 { top: 0 }',
        'main.ts': `import './app.css'; import 'kit/kit.js'; ${ALIKE['main.ts']}`,
      },
      short(),
    );
    await page.goto(await MODES.build(app));
    await expect(page.locator('p').first()).toHaveCSS('padding-top', '10px');
    const names = await page.$$eval('p', (all) => [
      ...new Set(all.flatMap((p) => [...p.classList])),
    ]);
    expect(names.sort()[0]).toBe('A4');
    expect(names.filter((name) => name.length > 2)).toEqual([]);
  });

  test('leave a worker’s classes and scopes as they are', async ({ createApp, page }) => {
    const app = await createApp(
      appOf(alikeStyles('card'), {
        'theme.css.ts': `${IMPORTS}export const theme = MixScope({ spaces: { gap: 1 } });`,
        'worker.ts': `import { card0 } from './cards.css.ts'; postMessage(card0);`,
        'main.ts': `import Worker from './worker.ts?worker&inline'; import { theme } from './theme.css.ts';
          ${ALIKE['main.ts']}
          new Worker().onmessage = ({ data }) => (document.body.className = theme + ' ' + data);`,
      }),
      short(),
    );
    await page.goto(await MODES.build(app));
    await expect(page.locator('body')).toHaveCSS('padding-top', '10px');
    await expect(page.locator('body')).toHaveClass(/^m_\w{9} m_\w{9}$/);
    await expect(page.locator('p').first()).toHaveCSS('padding-top', '10px');
  });

  test('are refused for a server and a library, and a wrong value is too', async ({
    createApp,
  }) => {
    const app = await createApp(ALIKE);
    await expect(buildWith(app, { ...short(), build: { ssr: 'cards.ts' } })).rejects.toThrow(
      /classNames: 'short'.*for a server/,
    );
    const lib = { entry: 'cards.ts', formats: ['es'] };
    await expect(buildWith(app, { ...short(), build: { lib } })).rejects.toThrow(
      /classNames: 'short'.*a library/,
    );
    expect(() => mix({ classNames: 'tiny' })).toThrow(/'hashed' or 'short'/);
  });
});

test('shared rules ship when the bundler drops the first file that has them', async ({
  createApp,
  page,
}) => {
  const manifest = { type: 'module', sideEffects: false, peerDependencies: { mixcss: '*' } };
  const app = await createApp({
    ...ALIKE,
    'node_modules/kit/package.json': JSON.stringify(manifest),
    'node_modules/kit/index.js': `import { cards } from './cards.css.js'; export const get = () => cards;`,
    'node_modules/kit/cards.css.js': alikeStyles('card'),
    'own.css.ts': alikeStyles('own'),
    'main.ts': `import { get } from 'kit'; import { owns } from './own.css.ts';
      if (import.meta.env.DEV) get(); document.body.className = owns[0];`,
  });
  await app.build();
  await page.goto(await app.preview());
  await expect(page.locator('body')).toHaveCSS('padding-top', '10px');
});
