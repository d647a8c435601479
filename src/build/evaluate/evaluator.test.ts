import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { posix } from 'node:path';
import { SourceMapConsumer } from 'source-map-js';
import { describe, expect, onTestFinished, test } from 'vitest';
import { transpile } from '../host/transpile.ts';
import { Evaluator } from './evaluator.ts';
import { relativeId, STYLE_FILE, toId } from './files.ts';
import { importOrder, printStylesheet } from './output.ts';

const HEAD = `import { BoxStyler, MixScope, css } from 'mixcss';\n`;

function project(files, settings = {}) {
  const root = toId(mkdtempSync(`${tmpdir()}/mix (é) `));
  onTestFinished(() => rmSync(root, { recursive: true }));
  const runs = [];
  const evaluator = new Evaluator({
    root,
    debugNames: false,
    sourceMaps: false,
    env: { runs },
    resolve: async (specifier, importer) =>
      [posix.join(importer, '..', specifier), `${root}/node_modules/${specifier}/index.js`].find(
        existsSync,
      ),
    isAsset: (file) => file.endsWith('.png'),
    load: async () => '',
    transpile: (source, file, withMappings) => transpile(source, file, withMappings, {}),
    ...settings,
  });
  const write = (path, text) => {
    mkdirSync(posix.dirname(`${root}/${path}`), { recursive: true });
    writeFileSync(`${root}/${path}`, text);
    return [...evaluator.invalidate(`${root}/${path}`)].map((id) => relativeId(root, id)).sort();
  };
  for (const [path, text] of Object.entries(files)) write(path, text);
  const evaluate = (path, text) => evaluator.evaluate(`${root}/${path}`, text);
  const print = async (path) => printStylesheet(evaluator, await evaluate(path));
  const fail = (path) =>
    evaluate(path).then(
      () => expect.unreachable(),
      (error) => error,
    );
  return { root, runs, write, evaluate, print, fail };
}

test('knows style files by name', () => {
  const styles = ['/a.css.ts', '/a.css.tsx', 'C:/a b/é.css.mjs', '/node_modules/a/b.css.js?v=1f'];
  const others = [
    '/a.css',
    '/css.ts',
    '/a.css.ts?raw',
    '/a.css.ts.mix.css',
    '/a.vue?lang.css.ts',
    '/a.css.json',
  ];
  expect([...styles, ...others].filter((id) => STYLE_FILE.test(id))).toEqual(styles);
  expect(relativeId(toId('C:\\app'), toId('C:\\kit\\a.css.ts'))).toBe('../kit/a.css.ts');
});

describe('imports', () => {
  test('a theme behind a barrel runs once for 500 style files', async () => {
    const names = Array.from({ length: 500 }, (_, index) => `s${index}.css.ts`);
    const { runs, evaluate } = project({
      'theme.css.ts': `import.meta.env.runs.push('theme'); export const gap = 4;`,
      'index.ts': `import.meta.env.runs.push('barrel'); export * from './theme.css.ts';`,
      ...Object.fromEntries(names.map((name) => [name, `export { gap } from './index.ts';`])),
    });
    const modules = await Promise.all(names.map((name) => evaluate(name)));
    expect(modules.map(({ exports }) => exports.gap)).toEqual(names.map(() => 4));
    expect(runs).toEqual(['theme', 'barrel']);
  });

  test('run once when two files read them at the same time', async () => {
    const { evaluate, runs } = project({
      'shared.css.ts': `import.meta.env.runs.push('shared'); export const a = 1;`,
      'user.css.ts': `export { a } from './shared.css.ts';`,
    });
    await Promise.all(['user', 'shared', 'shared'].map((name) => evaluate(`${name}.css.ts`)));
    expect(runs).toEqual(['shared']);
  });

  test('stay live through a barrel and a namespace, beside constant ones', async () => {
    const { evaluate } = project({
      'count.ts': 'let count = 0; const bump = () => count++; export { count, bump };',
      'barrel.ts': `export * from './count.ts';`,
      'step.ts': 'export const step = 10;',
      'a.css.ts': `import { bump, count } from './barrel.ts'; import * as all from './barrel.ts';
        import { step } from './step.ts';
        bump(); export const seen = [count, all.count, step];`,
    });
    expect((await evaluate('a.css.ts')).exports.seen).toEqual([1, 1, 10]);
  });

  test('are live, and may be JSON, text, JSX, built-in or CommonJS', async () => {
    const { evaluate } = project({
      'count.ts':
        'export let count = 0; export const bump = () => count++; export enum Size { Big = 3 }',
      'data.json': '{ "gap": 2 }',
      'icon.tsx': 'export const icon = <><b /></>, size = 16;',
      'node_modules/old/package.json': '{ "name": "old" }',
      'node_modules/old/index.js': 'module.exports = Object.assign(() => 5, { six: 6 });',
      'a.css.ts': `
        import { sep } from 'path/posix';
        import five, { six } from 'old';
        import { Size, bump, count } from './count.ts';
        import data, { gap } from './data.json';
        import { size } from './icon.tsx';
        bump();
        export default [count, data.gap, gap, Size.Big, five(), six, size, sep];`,
    });
    expect((await evaluate('a.css.ts')).exports.default).toEqual([1, 2, 2, 3, 5, 6, 16, '/']);
  });

  test('dynamic ones that start together share what they import', async () => {
    const { evaluate, runs } = project({
      'slow.ts': `import.meta.env.runs.push('slow'); export const gap = await 4;`,
      'one.ts': `export { gap } from './slow.ts';`,
      'two.ts': `export { gap } from './slow.ts';`,
      'a.css.ts': `export default await Promise.all([import('./one.ts'), import('./two.ts')]);`,
    });
    expect((await evaluate('a.css.ts')).exports.default.map(({ gap }) => gap)).toEqual([4, 4]);
    expect(runs).toEqual(['slow']);
  });

  test('a CSS module may pass by, but its names cannot be read', async () => {
    const { evaluate, fail } = project({
      'ui.module.css': '',
      'ui.ts': `import names from './ui.module.css'; export const gap = 4, name = () => names.a;`,
      'a.css.ts': `export { gap } from './ui.ts';`,
      'b.css.ts': `import { name } from './ui.ts'; name();`,
    });
    expect((await evaluate('a.css.ts')).exports.gap).toBe(4);
    expect((await fail('b.css.ts')).reason).toContain(`class names of './ui.module.css'`);
  });

  test('a cycle works when it is read late', async () => {
    const { evaluate } = project({
      'index.ts': `export * from './a.css.ts'; export * from './b.css.ts'; export const gap = 4;`,
      'a.css.ts': `export const a = 1;`,
      'b.css.ts': `import { a } from './index.ts'; export const b = a + 1;`,
      'c.css.ts': `import { a, b } from './index.ts'; export const c = a + b;`,
    });
    expect((await evaluate('c.css.ts')).exports.c).toBe(3);
  });

  test('a cycle that cannot work names its files', async () => {
    const { fail } = project({
      'a.css.ts': `import { b } from './b.css.ts';\nexport const a = b;`,
      'b.css.ts': `import { a } from './a.css.ts';\nexport const b = a;`,
    });
    const [first, second] = await Promise.all([fail('a.css.ts'), fail('b.css.ts')]);
    // Either file may be the first to load, and so the last to run.
    expect(first.reason).toMatch(/(a|b)\.css\.ts → (?!\1).\.css\.ts → \1\.css\.ts/);
    expect(first.location).toMatchObject({ file: expect.stringMatching(/.css.ts$/), line: 2 });
    expect(second).toBe(first);
  });

  test('a module given as text imports as its file would, and goes stale with it', async () => {
    const { evaluate, write } = project({
      'ui/gap.ts': 'export const gap = 4;',
      'ui/Card.tsx': '',
    });
    const text = `import { gap } from './gap.ts'; export const wide: number = gap * 2;`;
    expect((await evaluate('ui/Card.tsx?styles', text)).exports.wide).toBe(8);
    expect((await evaluate('ui/Card.tsx?styles', text.replace('2', '3'))).exports.wide).toBe(12);
    expect(write('ui/Card.tsx', '')).toEqual(['ui/Card.tsx?styles']);
  });
});

describe('rules', () => {
  test('stay with the module that made them, across top-level await', async () => {
    const style = (width) => `css(BoxStyler().width(${width}));`;
    const pause = 'await new Promise((done) => setTimeout(done, 5));';
    const { evaluate, print, root } = project({
      'plain.ts': HEAD + style(1),
      'late.ts': HEAD + style(2),
      'a.css.ts': `${HEAD}import './plain.ts'; ${pause} await import('./late.ts'); ${style(3)}`,
      'b.css.ts': HEAD + pause + style(4),
    });
    const [a] = await Promise.all([evaluate('a.css.ts'), evaluate('b.css.ts')]);
    const names = importOrder(a).map(({ source }) => relativeId(root, source.id));
    expect(names).toEqual(['plain.ts', 'late.ts', 'a.css.ts']);
    const sheets = await Promise.all([...names, 'b.css.ts'].map(print));
    const widths = sheets.map(({ css }) => [...new Set(css.match(/\dpx/g))]);
    expect(widths).toEqual([['1px'], ['2px'], ['3px'], ['4px']]);
  });

  test('stay with their module in a timer, while a sibling waits for it', async () => {
    const style = (width) => `css(BoxStyler().width(${width}))`;
    const { evaluate, print } = project({
      'gate.ts': 'export let open; export const gate = new Promise((done) => (open = done));',
      'one.ts': `${HEAD}import { gate } from './gate.ts'; await gate; ${style(1)};`,
      'two.ts': `${HEAD}import { open } from './gate.ts';
        await new Promise((done) => setTimeout(() => done(${style(2)}))); open();`,
      'a.css.ts': `import './one.ts'; import './two.ts';`,
    });
    await evaluate('a.css.ts');
    const sheets = await Promise.all(['one.ts', 'two.ts'].map(print));
    expect(sheets.map(({ css }) => [...new Set(css.match(/\dpx/g))])).toEqual([['1px'], ['2px']]);
  });

  test('of vanilla-extract get names of their own across an await', async () => {
    const vanilla = toId(createRequire(import.meta.url).resolve('@vanilla-extract/css'));
    const text = `import { style } from '@vanilla-extract/css';
      export const before = style({}), after = (await 0, style({}));`;
    const { evaluate } = project(
      { 'a.css.ts': text, 'b.css.ts': text },
      { resolve: () => vanilla },
    );
    const modules = await Promise.all([evaluate('a.css.ts'), evaluate('b.css.ts')]);
    expect(new Set(modules.flatMap(({ exports }) => Object.values(exports))).size).toBe(4);
  });

  test('have readable names in dev, which survive edits', async () => {
    const source = (width) => `${HEAD}${'\n'.repeat(width)}
      const make = (n: number) => css(BoxStyler().width(n));
      export const title = make(${width}), other = make(1);
      const hidden = make(2);
      export const sizes = {
        small: make(3),
        large: make(4),
      };
      export { hidden as shown };
      export default MixScope({ spaces: { gap: ${width} } });`;
    const { evaluate, write } = project({ '1 card.css.ts': source(5) }, { debugNames: true });
    const before = { ...(await evaluate('1 card.css.ts')).exports };
    expect(before.title).toMatch(/^_1-card_title_\w{6}$/);
    expect(before.shown).toContain('card_shown_');
    expect(before.default).toContain('card_default_');
    expect(before.sizes.large).toContain('card_sizes_');
    expect(new Set([before.title, before.other, ...Object.values(before.sizes)]).size).toBe(4);
    write('1 card.css.ts', source(6));
    expect({ ...(await evaluate('1 card.css.ts')).exports }).toEqual(before);
  });

  test('map to their TypeScript line', async () => {
    const text = `${HEAD}interface Gone {\n  a: 1;\n}\n\nexport const a = css(BoxStyler().width(1));`;
    const { print, root } = project({ 'a.css.ts': text }, { sourceMaps: true, debugNames: true });
    const { css, map } = await print('a.css.ts');
    const line = css.split('\n').findIndex((row) => row.includes('a_a_')) + 1;
    const original = new SourceMapConsumer(JSON.parse(await map())).originalPositionFor({
      line,
      column: 0,
    });
    expect(original).toMatchObject({ source: `${root}/a.css.ts`, line: 6 });
  });

  test('keep two folders’ images of one name apart', async () => {
    const text = `${HEAD}export const art = BoxStyler().css({ backgroundImage: 'url(./art.png)' });`;
    const { evaluate, print } = project({
      'one/art.png': '1',
      'one/art.css.ts': text,
      'two (2)/art.png': '2',
      'two (2)/art.css.ts': text,
      'a.css.ts': `${HEAD}
        import { art as one } from './one/art.css.ts';
        import { art as two } from './two (2)/art.css.ts';
        export const a = css(one), b = css(two);`,
    });
    const { a, b } = (await evaluate('a.css.ts')).exports;
    expect(a).not.toBe(b);
    const urls = (await print('a.css.ts')).css.match(/url\(.*\)/g);
    expect(urls).toEqual(['url("./one/art.png")', 'url("./two%20%282%29/art.png")']);
  });
});

describe('errors', () => {
  const TYPES = 'interface Gone {\n  a: 1;\n}\n';

  test.each([
    ['css(BoxStyler().width(NaN));', 'NaN'],
    ['throw new Error("mine");', 'mine'],
    ['await 0; (null as any).a;', 'TypeError: Cannot read'],
    ['const a = (;', 'Syntax error'],
    ['import "./missing.ts";', `Cannot find './missing.ts'`],
    ['import { BoxStylr } from "mixcss"; BoxStylr();', `Did you mean 'BoxStyler'?`],
    ['import "./bad.json";', 'JSON'],
  ])('%s is shown at its TypeScript line', async (statement, reason) => {
    const { fail, root } = project({
      'a.css.ts': `${HEAD}${TYPES}${statement}\n`,
      'bad.json': '{',
    });
    const error = await fail('a.css.ts');
    expect(error.name).toBe('MixError');
    expect(error.reason).toContain(reason);
    expect(error.message).toContain(`${root}/a.css.ts:5:`);
    expect(error.frame).toContain(`5 | ${statement}\n`);
  });

  test('one in a helper is shown in that helper, with its caller', async () => {
    const { fail } = project({
      'kit.ts': `${HEAD}${TYPES}export const wide = (n: number) => BoxStyler().width(n);`,
      'a.css.ts': `import { wide } from './kit.ts';\n${TYPES}\nwide(NaN);`,
    });
    const error = await fail('a.css.ts');
    expect(error.location).toMatchObject({ file: expect.stringMatching(/kit.ts$/), line: 5 });
    expect(error.stack).toContain('a.css.ts:6:1');
  });

  test('browser code behind a barrel is named with the chain of imports', async () => {
    const { fail } = project({
      'a.css.ts': `import './index.ts';`,
      'index.ts': `export * from './dom.ts';`,
      'dom.ts': 'export const body = document.body;',
    });
    const { reason, frame } = await fail('a.css.ts');
    expect(reason).toContain('document is not defined');
    expect(reason).toContain('a.css.ts → index.ts → dom.ts');
    expect(frame).toContain('1 | export const body');
  });
});

test('a package that needs a browser is named with the chain of imports', async () => {
  const { fail } = project({
    'a.css.ts': `import './index.ts';`,
    'index.ts': `import 'widget';`,
    'node_modules/widget/index.js': 'window.ready = true;',
  });
  const { reason, frame } = await fail('a.css.ts');
  expect(reason).toMatch(/window is not defined.*a\.css\.ts → index\.ts/s);
  expect(frame).toContain(`1 | import 'widget';`);
});

describe('edits', () => {
  test('run again only what depends on the file', async () => {
    const file = (name, rest = '') => `import.meta.env.runs.push('${name}'); ${rest}`;
    const { evaluate, runs, write } = project({
      'base.ts': file('base'),
      'gap.ts': 'export const gap = 1;',
      'a.css.ts': file('a', `import './base.ts'; export * from './gap.ts';`),
      'b.css.ts': file('b', `import './base.ts';`),
    });
    const both = () => Promise.all([evaluate('a.css.ts'), evaluate('b.css.ts')]);
    await both();
    runs.length = 0;
    expect(write('gap.ts', 'export const gap = 2;')).toEqual(['a.css.ts', 'gap.ts']);
    expect((await both())[0].exports.gap).toBe(2);
    expect(runs).toEqual(['a']);
  });

  test('recover from a missing file, a syntax error and a throw', async () => {
    const { evaluate, fail, write } = project({ 'a.css.ts': `export * from './gap.ts';` });
    for (const text of ['export const = ;', 'throw 1;', 'export const gap = 1;']) {
      await fail('a.css.ts');
      expect(write('gap.ts', text)).toContain('a.css.ts');
    }
    expect((await evaluate('a.css.ts')).exports.gap).toBe(1);
  });
});
