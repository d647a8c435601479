import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import react from '@vitejs/plugin-react';
import ts from 'typescript';
import { mix } from '../../src/build/vite/index.ts';
import { anchorOf, readPages } from '../../tooling/manual/pages.ts';
import { repository } from '../../tooling/sources.ts';
import { expect, test } from '../support/index.ts';
import { appFiles } from './support.ts';

const pages = readPages();

/** CSS without what a formatter changes, and with its classes numbered as they first appear. */
function normalized(css: string): string {
  const names: string[] = [];
  return css
    .replace(/\.[a-z_][\w-]*(?=[^{};]*\{)/gi, (name) => {
      if (/^\.(?:dark|light|mix-.*)$/.test(name)) return name;
      return `.class${names.includes(name) ? names.indexOf(name) : names.push(name) - 1}`;
    })
    .replace(/\/\*[^]*?\*\/|['"\s]/g, '')
    .replaceAll('}', '}\n');
}

test('every example has no type error', async ({ createApp }) => {
  test.slow();
  const app = await createApp({ 'env.d.ts': '/// <reference types="vite/client" />' });
  for (const page of pages) await app.write(await appFiles(page.path, page.examples));
  const files = pages.flatMap(({ path, examples }) =>
    examples.map(({ file }) => `${path}/${file}`),
  );
  const scripts = ['env.d.ts', ...new Set(files.filter((file) => /\.tsx?$/.test(file)))];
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
    const cssOf = async (examples, shown = page.examples) => {
      const plugins = [mix({ atomic: false, missingTokens: 'off' }), react()];
      const main = examples.map(({ file }) => `import './src/${file}';`).join('\n');
      const app = await createApp(
        { 'index.html': '<script type="module" src="/main.ts"></script>', 'main.ts': main },
        { plugins, build: { cssMinify: false } },
      );
      await app.write(await appFiles('src', shown));
      return (await app.build()).css;
    };
    // Configs and tests run in Node, so they are only type-checked.
    await cssOf(
      page.examples.filter(({ file }) => !/\.(?:config\.ts|spec\.ts|json|html)$/.test(file)),
    );
    for (const example of page.examples.filter(({ shownCss }) => shownCss)) {
      const soFar = page.examples.filter(({ index }) => index <= example.index);
      expect(normalized(example.shownCss)).toBe(normalized(await cssOf([example], soFar)));
    }
  });
}

test('every link leads to a file and a heading, and the README lists every page', () => {
  const anchorsOf = (file) =>
    Array.from(readFileSync(file, 'utf8').matchAll(/^#+ (.*)/gm), ([, title]) => anchorOf(title));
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
