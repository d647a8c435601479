import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import react from '@vitejs/plugin-react';
import ts from 'typescript';
import { importTokens } from '../../src/token-files/import.ts';
import { mix } from '../../src/build/vite/index.ts';
import { repository } from '../../tooling/sources.ts';
import { expect, test } from '../support/index.ts';
import { normalized, pages } from './manual.ts';

const TOKEN_FILE = {
  color: { surface: { $type: 'color', $value: '#fff' } },
  size: { 4: { $type: 'dimension', $value: '4px' } },
};

/** Writes a page's examples, with the images and the token module that they take for granted. */
async function writeExamples(app, folder, { path, examples }) {
  expect(new Set(examples.map(({ file }) => file)).size, `names in ${path}`).toBe(examples.length);
  for (const { file, code } of examples) {
    const assets = code.match(/\.\.?\/[\w/-]+\.(?:png|svg|jpg|woff2)/g) ?? [];
    await app.write({
      [`${folder}/${file}`]: code,
      ...Object.fromEntries(assets.map((url) => [posix.join(folder, file, '..', url), 'image'])),
    });
  }
  if (path !== 'docs/token-files.md') return;
  await app.write({ 'tokens.json': JSON.stringify(TOKEN_FILE) });
  const { code } = await importTokens([join(app.root, 'tokens.json')], ['mixcss'], () => {});
  await app.write({ [`${folder}/tokens.css.ts`]: code });
}

test('every example has no type error', async ({ createApp }) => {
  test.slow();
  const app = await createApp({ 'env.d.ts': '/// <reference types="vite/client" />' });
  for (const page of pages) await writeExamples(app, page.path, page);
  const files = pages.flatMap(({ path, examples }) =>
    examples.map(({ file }) => `${path}/${file}`),
  );
  const scripts = ['env.d.ts', ...files.filter((file) => !file.endsWith('.css'))];
  expect(scripts.length).toBeGreaterThan(30);

  const { config } = ts.readConfigFile(join(repository, 'tsconfig.json'), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, repository);
  const paths = scripts.map((file) => join(app.root, file));
  const program = ts.createProgram(paths, options);
  const errors = paths.flatMap((path) =>
    ts.getPreEmitDiagnostics(program, program.getSourceFile(path)),
  );
  expect(ts.formatDiagnostics(errors, ts.createCompilerHost(options))).toBe('');
});

for (const page of pages.filter(({ examples }) => examples.length > 0)) {
  test(`${page.path} builds, and gives the CSS that it shows`, async ({ createApp }) => {
    const cssOf = async (examples) => {
      const plugins = [mix({ atomic: false, missingTokens: 'off' }), react()];
      const main = examples.map(({ file }) => `import './src/${file}';`).join('\n');
      const app = await createApp(
        { 'index.html': '<script type="module" src="/main.ts"></script>', 'main.ts': main },
        { plugins, build: { cssMinify: false } },
      );
      await writeExamples(app, 'src', page);
      return (await app.build()).css;
    };
    // Configs and tests run in Node, so they are only type-checked.
    await cssOf(page.examples.filter(({ file }) => !/\.(?:config|spec)\.ts$/.test(file)));
    for (const example of page.examples.filter(({ shownCss }) => shownCss)) {
      expect(normalized(example.shownCss)).toBe(normalized(await cssOf([example])));
    }
  });
}

test('every link leads to a file and a heading, and the README lists every page', () => {
  const anchorsOf = (file) =>
    Array.from(readFileSync(file, 'utf8').matchAll(/^#+ (.*)/gm), ([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const broken = pages.flatMap(({ path, text }) => {
    const prose = text.replace(/^```[^]*?^```|`[^`\n]*`/gm, '');
    return Array.from(prose.matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g))
      .filter(([, target, anchor]) => {
        const file = join(repository, target ? join(dirname(path), target) : path);
        return !existsSync(file) || (anchor && !anchorsOf(file).includes(anchor));
      })
      .map(([link]) => `${path}: ${link}`);
  });
  expect(broken).toEqual([]);
  const [readme, ...others] = pages;
  expect(others.map(({ path }) => path).filter((path) => !readme.text.includes(path))).toEqual([]);
});
