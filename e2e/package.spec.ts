import { mkdtemp, readdir, readFile, realpath, rm } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { readOutput, writeFiles } from './support/app.ts';
import { computed, expect, test } from './support/index.ts';
import { LIBRARY_SOURCE } from './support/library-source.ts';
import { pack, run, snapshotRepository } from './support/package.ts';

const require = createRequire(import.meta.url);
const { exports: entryPoints } = require('../package.json');

const APP = {
  'package.json': JSON.stringify({
    type: 'module',
    // The versions installed here, so that npm's cache already has them.
    devDependencies: Object.fromEntries(
      ['vite', 'typescript', '@types/node'].map((name) => [
        name,
        require(`${name}/package.json`).version,
      ]),
    ),
  }),
  'tsconfig.json': JSON.stringify({
    compilerOptions: {
      strict: true,
      noEmit: true,
      declaration: true,
      target: 'es2023',
      module: 'nodenext',
      types: ['node'],
    },
  }),
  'vite.config.ts': `
    import { mix } from 'mixcss/vite';
    import { defineConfig } from 'vite';
    export default defineConfig({ plugins: [mix()], build: { modulePreload: false } });`,
  'index.html': '<!doctype html><script type="module" src="/main.ts"></script><p>Card</p>',
  'card.css.ts': `
    import { BoxStyler, Colors, css } from 'mixcss';
    import { tokens } from 'mixcss/themes';
    export const card: string = css(
      BoxStyler()
        .color(tokens.colors.primary())
        .paddingAll(tokens.spaces.large())
        .onHovered(BoxStyler().color(Colors.red)),
    );
    // @ts-expect-error A colour is no length, so the types have not decayed to any.
    () => BoxStyler().width(tokens.colors.primary());`,
  'library.ts': LIBRARY_SOURCE,
  'main.ts': `
    import { darkPurple } from 'mixcss/themes';
    import { card } from './card.css.js';
    document.documentElement.className = darkPurple;
    document.querySelector('p')!.className = card;`,
};

let scratch, snapshot;

test.describe.configure({ mode: 'parallel', timeout: 300_000 });

test.beforeAll(async () => {
  scratch = await realpath(await mkdtemp(join(tmpdir(), 'mixcss-')));
  snapshot = join(scratch, 'repository');
  await snapshotRepository(snapshot);
});

test.afterAll(() => rm(scratch, { recursive: true, force: true }));

async function installApp(source) {
  const root = await mkdtemp(join(scratch, 'app-'));
  await writeFiles(root, APP);
  await run(root, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', source);
  return root;
}

/** Opens the app with its own Vite, from `preview` or `createServer`, and checks its styles. */
async function expectStyled(page, root, start) {
  const vite = await import(
    pathToFileURL(createRequire(join(root, 'main.ts')).resolve('vite')).href
  );
  const address = { host: '127.0.0.1', port: 0 };
  const server = await vite[start]({ root, logLevel: 'silent', server: address, preview: address });
  try {
    await server.listen?.();
    await page.goto(server.resolvedUrls.local[0]);
    const card = page.getByText('Card');
    await page.mouse.move(0, 300);
    await expect(card).toHaveCSS('background-color', 'rgb(143, 161, 255)');
    await card.hover();
    expect(await computed(card, 'background-color', 'padding')).toEqual({
      'background-color': 'rgb(244, 67, 54)',
      padding: '24px',
    });
  } finally {
    await server.close();
  }
}

test('an app installs the tarball', async ({ page }) => {
  const root = await installApp(await pack(snapshot));

  await test.step('which holds each entry point with its types, and the licences', async () => {
    const installed = join(root, 'node_modules/mixcss');
    const files = (await readdir(installed, { recursive: true })).map((path) => `./${path}`);
    const scripts = Object.values(entryPoints);
    const types = scripts.map((path) => path.replace(/\.js$/, '.d.ts'));
    expect(files).toEqual(
      expect.arrayContaining([...scripts, ...types, './LICENSE', './dist/culori.LICENSE']),
    );
  });

  await test.step('it type-checks', () => run(root, 'npx', 'tsc'));

  await test.step('it builds to class names, with none of the engine', async () => {
    await run(root, 'npx', 'vite', 'build');
    await expectStyled(page, root, 'preview');
    const { js } = await readOutput(join(root, 'dist'));
    expect(js).toContain(await page.getByText('Card').getAttribute('class'));
    expect(js).not.toMatch(/paddingAll|MixError|background/);
    expect(js.length).toBeLessThan(1000);
  });

  await test.step('it runs in development', () => expectStyled(page, root, 'createServer'));

  await test.step("a bad value names the app's own line", async () => {
    const styles = await readFile(join(root, 'card.css.ts'), 'utf8');
    await writeFiles(root, { 'card.css.ts': styles.replace('tokens.spaces.large()', 'NaN') });
    await expect(run(root, 'npx', 'vite', 'build')).rejects.toThrow(/NaN.*\n.*card\.css\.ts:7:/);
  });
});

test('an app installs from a git URL, and builds', { tag: '@long' }, async ({ page }) => {
  const root = await installApp(`git+${pathToFileURL(snapshot)}`);
  await run(root, 'npx', 'vite', 'build');
  await expectStyled(page, root, 'preview');
});
