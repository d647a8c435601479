import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build, createServer, mergeConfig } from 'vite';
import { mix } from '../../src/build/vite/index.ts';
import { repository, sourceAliases } from '../../tooling/sources.ts';
import { readOutput } from '../support/app.ts';
import { expect, test } from '../support/index.ts';
import { run } from '../support/package.ts';
import { cardApp, cardStyle, edit, expectColor, IMPORTS, RED } from './support.ts';

const config = (app, more) =>
  mergeConfig(
    {
      root: app.root,
      configFile: false,
      logLevel: 'silent',
      plugins: [mix()],
      resolve: { alias: sourceAliases },
    },
    more,
  );

const MIXED = cardApp({
  'package.json': '{ "type": "module", "dependencies": { "kit": "*" } }',
  'node_modules/kit/package.json':
    '{ "name": "kit", "type": "module", "main": "kit.css.js", "peerDependencies": { "mixcss": "*" } }',
  'node_modules/kit/kit.css.js': cardStyle('blue'),
  'dot.svg': '<svg xmlns="http://www.w3.org/2000/svg"/>',
  'server.ts': `export { card } from './card.css.ts'; export { card as packaged } from 'kit';`,
  'card.css.ts': `${IMPORTS}import { style } from '@vanilla-extract/css';
    import { card as packaged } from 'kit';
    import dot from './dot.svg';
    export const card = [
      css(BoxStyler().color('red').css({ maskImage: \`url("\${dot}")\` })),
      MixScope({ spaces: { gap: 4 } }),
      style({ top: 1 }),
      packaged,
    ].join(' ');`,
});

test('ten builds from two folders agree, for client and server', async ({ createApp }) => {
  const apps = [await createApp(MIXED), await createApp(MIXED)];
  const first = await apps[0].build();
  for (let count = 1; count < 10; count++) expect(await apps[count % 2].build()).toEqual(first);

  await build(config(apps[1], { build: { ssr: 'server.ts', outDir: 'server' } }));
  const { card, packaged } = await import(
    pathToFileURL(join(apps[1].root, 'server/server.js')).href
  );
  expect(first.js).toContain(card);
  expect(card).toContain(packaged);
  for (const name of card.split(' ')) expect(first.css).toContain(`.${name}`);
});

test('the dev server renders the names that its client gets', async ({ createApp }) => {
  const app = await createApp(MIXED);
  const server = await createServer(config(app, { server: { middlewareMode: true, ws: false } }));
  try {
    const { card, packaged } = await server.ssrLoadModule('/server.ts');
    expect(packaged).toContain('kit_card_');
    expect((await server.transformRequest('/card.css.ts')).code).toContain(card);

    await edit(app, { 'card.css.ts': `export const card = 'edited';` });
    await expect.poll(async () => (await server.ssrLoadModule('/server.ts')).card).toBe('edited');
  } finally {
    await server.close();
  }
});

test('a watching build follows a plain import, through an error', async ({ createApp }) => {
  const app = await createApp(
    cardApp({
      'width.ts': 'export const width = 11;',
      'card.css.ts': `${IMPORTS}import { width } from './width.ts';
        export const card = css(BoxStyler().width(width));`,
    }),
  );
  const watcher = await build(config(app, { build: { watch: {} } }));
  const errors = [];
  watcher.on('event', (event) => event.code === 'ERROR' && errors.push(event.error.message));
  const css = async () => (await readOutput(join(app.root, 'dist')).catch(() => ({}))).css ?? '';
  try {
    await expect.poll(css).toContain('11px');
    await edit(app, { 'width.ts': 'export const width = 22;' });
    await expect.poll(css).toContain('22px');
    await edit(app, { 'width.ts': 'export const width = NaN;' });
    await expect.poll(() => errors.join()).toContain('card.css.ts:3');
    await edit(app, { 'width.ts': 'export const width = 33;' });
    await expect.poll(css).toContain('33px');
    expect(await css()).not.toMatch(/11px|22px/);
  } finally {
    await watcher.close();
  }
});

test('library mode gives class names and a stylesheet that need no plugin', async ({
  createApp,
  page,
}) => {
  const app = await createApp(
    cardApp({
      'lib/index.ts': `export * from './card.css.ts';`,
      'lib/card.css.ts': `${cardStyle('red')} export const $ink = ColorToken('ink');`,
    }),
    { plugins: [] },
  );
  const lib = { entry: 'lib/index.ts', formats: ['es'], fileName: 'kit' };
  await build(config(app, { build: { lib, outDir: 'kit' } }));
  const main = cardApp({}, `import './kit/kit.css';`)['main.ts'];
  await app.write({ 'main.ts': main.replace('./card.css.ts', './kit/kit.js') });
  await app.build();
  await page.goto(await app.preview());
  await expectColor(page, RED);
});

test('Vitest gets real class names, and it and a build exit by themselves', async ({
  createApp,
}) => {
  const app = await createApp({
    ...MIXED,
    'tsconfig.json': '{ "compilerOptions": { "paths": { "~/*": ["./*"] } } }',
    'vite.config.ts': `
      import { mix } from '../../src/build/vite/index.ts';
      import { sourceAliases } from '../../tooling/sources.ts';
      const alias = [...sourceAliases, { find: '@tokens', replacement: '/tokens.css.ts' }];
      export default { plugins: [mix()], resolve: { alias, tsconfigPaths: true } };`,
    'tokens.css.ts': `${IMPORTS}export const $ink = ColorToken('ink');`,
    'copies.css.ts': `
      import { $ink as a } from '@tokens';
      import { $ink as b } from '~/tokens.css';
      import { $ink as c } from './tokens.css';
      export const copies = new Set([a, b, c]).size;`,
    'card.test.ts': `
      import { expect, test } from 'vitest';
      import { copies } from './copies.css.ts';
      import { card, packaged } from './server.ts';
      import { $ink } from '@tokens';
      test('names', () => {
        expect(card).toMatch(/^card_card_/);
        expect(packaged).toMatch(/^kit_card_/);
        expect($ink.variable).toMatch(/ink/);
        expect(copies).toBe(1);
      });`,
  });
  const bin = (path) => join(repository, 'node_modules', path);
  expect(await run(app.root, 'node', bin('vitest/vitest.mjs'), 'run')).toMatch(/1 passed/);
  expect(await run(app.root, 'node', bin('vite/bin/vite.js'), 'build')).toContain('built in');
});
