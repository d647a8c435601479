import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { posix } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { createCompilers, generateScript, generateStylesheet } from '../../host/modules.ts';
import { transpile } from '../../host/transpile.ts';
import { relativeId, toId } from '../files.ts';
import { DiskCache } from './cache.ts';
import { changesIn, mayChange } from './state.ts';

const HEAD = `import { $box, ColorToken, css, globalCss, keyframes, recipe, Variant } from 'mixcss';\n`;
const withInk = (head) => `${HEAD}${head}\nexport const a = css($box.color(ink));`;

/** A project on disk. Each `open` stands for a new process. */
function project(files) {
  const root = toId(fs.mkdtempSync(`${tmpdir()}/mix cache `));
  onTestFinished(() => fs.rmSync(root, { recursive: true }));
  const file = `${root}/.cache/results`;
  const write = (changes) => {
    for (const [path, text] of Object.entries(changes)) {
      fs.mkdirSync(posix.dirname(`${root}/${path}`), { recursive: true });
      if (text === null) fs.rmSync(`${root}/${path}`);
      else fs.writeFileSync(`${root}/${path}`, text);
    }
  };
  write(files);

  function open({ cached = true, key = '', constants = {}, virtual, ...settings } = {}) {
    const compilers = createCompilers({
      root,
      debugNames: false,
      sourceMaps: false,
      atomicInBuilds: true,
      env: {},
      constants,
      defined: Object.keys(constants),
      async resolve(specifier, importer) {
        if (specifier === 'virtual:ink') return '\0ink';
        const path = posix.join(importer, '..', specifier);
        if (path.includes('?')) return path;
        const ids = [
          `${path}.ts`,
          `${path}/index.ts`,
          path,
          `${root}/node_modules/${specifier}.js`,
        ];
        return ids.find((id) => fs.existsSync(id));
      },
      isAsset: (path) => path.endsWith('.png'),
      load: async () => virtual,
      transpile: (source, path, withMappings) => transpile(source, path, withMappings, constants),
      ...settings,
    });
    const { evaluator } = compilers;
    if (cached) evaluator.cache = new DiskCache(evaluator, { file, key });
    const output = async (path) => ({
      script: await generateScript(compilers, `${root}/${path}`),
      css: await generateStylesheet(compilers, `${root}/${path}`),
    });
    const ran = () => evaluator.modules().map(({ source }) => relativeId(root, source.id));
    return { evaluator, output, ran: () => ran().sort() };
  }

  async function build(settings, paths = ['a.css.ts']) {
    const { evaluator, output, ran } = open(settings);
    const outputs = [];
    for (const path of paths) outputs.push(await output(path));
    await evaluator.cache?.save();
    return { text: JSON.stringify(outputs), ran: ran() };
  }
  return { root, file, write, open, build };
}

function setEnv(name, value) {
  vi.stubEnv(name, value);
  onTestFinished(() => vi.unstubAllEnvs());
}

describe.each([
  ['a build', {}],
  ['atomic classes', { atomic: true }],
  ['dev', { debugNames: true, sourceMaps: true }],
])('%s', (_, settings) => {
  test('a second process runs nothing, and gives the same output', async () => {
    const { build } = project({
      'theme.css.ts': `${HEAD}export const ink = ColorToken('ink'); globalCss('body', $box.marginAll(0));`,
      'reset.css': '',
      'dot.png': 'dot',
      'a.css.ts': `${HEAD}import './reset.css'; import { ink } from './theme.css'; import dot from './dot.png';
        const big = Variant('big'), spin = keyframes({ to: $box.rotate(1) });
        export const a = css($box.color(ink()).onHovered($box.color('red')).css({ animationName: spin }));
        export const b = recipe($box.width(1).variant(big, $box.width(2)), { variants: { big } });
        export const c = { dot, d: css($box.css({ maskImage: 'url(./dot.png)' })), e: css($box) };`,
    });
    const paths = ['a.css.ts', 'theme.css.ts'];
    const cold = await build(settings, paths);
    expect(cold.ran).toEqual(paths);
    expect(await build(settings, paths)).toEqual({ text: cold.text, ran: [] });
    expect((await build({ ...settings, cached: false }, paths)).text).toBe(cold.text);
  });
});

const INK = `import { ink } from './ink';`;

/** The files at first, and what then changes: files, the host's settings, or the surroundings. */
const TRACKED = {
  'an import of an import': {
    head: INK,
    files: { 'ink.ts': `export * from './deep';`, 'deep.ts': `export const ink = '#000001';` },
    edit: { 'deep.ts': `export const ink = '#000002';` },
  },
  'a new file that an import now leads to': {
    head: INK,
    files: { 'ink/index.ts': `export const ink = '#000001';` },
    edit: { 'ink.ts': `export const ink = '#000002';` },
  },
  JSON: {
    head: `import { ink } from './ink.json';`,
    files: { 'ink.json': '{ "ink": "#000001" }' },
    edit: { 'ink.json': '{ "ink": "#000002" }' },
  },
  'a raw import': {
    head: `import ink from './ink.txt?raw';`,
    files: { 'ink.txt': '#000001' },
    edit: { 'ink.txt': '#000002' },
  },
  'a virtual module': {
    head: `import { ink } from 'virtual:ink';`,
    before: { virtual: `export const ink = '#000001';` },
    after: { virtual: `export const ink = '#000002';` },
  },
  define: {
    head: `const ink = INK;`,
    before: { constants: { INK: '"#000001"' } },
    after: { constants: { INK: '"#000002"' } },
  },
  'a new name in define': {
    head: `const ink = typeof INK === 'string' ? INK : '#000001';`,
    after: { constants: { INK: '"#000002"' } },
  },
  'import.meta.env': {
    head: `const { VITE_INK: ink = '#000001' } = import.meta.env;`,
    after: { env: { VITE_INK: '#000002' } },
  },
  'process.env, read in a helper': {
    head: `import { get } from './env'; const ink = get('INK') ?? '#000001';`,
    files: { 'env.ts': `const { env } = process; export const get = (key) => env['MIX_' + key];` },
    change: () => setEnv('MIX_INK', '#000002'),
  },
  'the names in process.env': {
    head: `const ink = Object.keys(process.env).includes('MIX_INK') ? '#000002' : '#000001';`,
    change: () => setEnv('MIX_INK', ''),
  },
  'a global that was missing': {
    head: `const ink = typeof MIX_INK === 'string' ? MIX_INK : '#000001';`,
    change() {
      vi.stubGlobal('MIX_INK', '#000002');
      onTestFinished(() => vi.unstubAllGlobals());
    },
  },
};

test.each(Object.entries(TRACKED))('a result follows %s', async (_, scenario) => {
  const { head, files, edit = {}, before, after, change } = scenario;
  const { build, write } = project({ 'a.css.ts': withInk(head), ...files });
  expect((await build(before)).text).toContain('#000001');
  expect((await build(before)).ran).toEqual([]);
  write(edit);
  change?.();
  expect((await build(after)).text).toContain('#000002');
});

test('a constant or a variable that a file does not read leaves its result', async () => {
  const { build } = project({ 'a.css.ts': withInk(`const ink = import.meta.env.INK;`) });
  await build({ constants: { NOW: '1' }, env: { INK: 'red', NOW: 1 } });
  setEnv('MIX_NOW', '2');
  expect((await build({ constants: { NOW: '2' }, env: { INK: 'red', NOW: 2 } })).ran).toEqual([]);
});

test.each([
  `import dot from './dot.png'; const image = \`url(\${dot})\`;`,
  `const image = 'url(./dot.png)';`,
  `const image = ['url', '(dot.png)'].join('');`,
])('a class follows the image of: %s', async (head) => {
  const { build, write } = project({
    'dot.png': 'one',
    'a.css.ts': `${HEAD}${head} export const a = css($box.css({ maskImage: image }));`,
  });
  const first = await build();
  write({ 'dot.png': 'two' });
  const { text } = await build();
  expect(text).not.toBe(first.text);
  expect(text).toBe((await build({ cached: false })).text);
});

test.each([
  `import { statSync } from 'node:fs';  statSync('.');`,
  `import { size } from 'sizes'; size;`,
  `Date.now();`,
  `new Date();`,
  `performance.now();`,
  `const { random } = Math;`,
  `process.cwd();`,
  `globalThis.anything;`,
  `new Intl.NumberFormat();`,
  `console.assert(true);`,
  `await 0;`,
  `import.meta.resolve('node:fs'); import.meta.resolve('sizes.js');`,
  `import { now } from './clock'; now();`,
  `import { started } from './started'; started;`,
  `export const late = { get value() { return 1; } };`,
])('a file runs each time if it has: %s', async (code) => {
  const { build } = project({
    'node_modules/sizes.js': 'exports.size = 1;',
    'clock.ts': 'export const now = () => Date.now();',
    'started.ts': 'export const started = Date.now();',
    'a.css.ts': withInk(`${code} const ink = 'red';`),
    'b.css.ts': withInk(`import { now } from './clock'; const ink = now ? 'red' : 'blue';`),
  });
  await build({}, ['a.css.ts', 'b.css.ts']);
  const { ran } = await build({}, ['a.css.ts', 'b.css.ts']);
  expect(ran.filter((path) => path.endsWith('.css.ts'))).toEqual(['a.css.ts']);
});

test.each([
  [`let count = 0; export const next = () => ++count;`, 'next()'],
  [`const counter = (n) => () => (n += 1); export const next = counter(0);`, 'next()'],
  [`export const next = [];`, 'next.push(0)'],
  [`export const next = { at: 0 };`, '(next.at += 1)'],
  [`export { list as next } from './list.json';`, 'next.push(0)'],
])('files that share state give what they would with no cache: %s', async (helper, call) => {
  const style = (more) => `${HEAD}import { next } from './next';
    ${more} export const a = css($box.zIndex(${call}));`;
  const { build, write } = project({
    'next.ts': helper,
    'list.json': '{ "list": [] }',
    'a.css.ts': style(''),
    'b.css.ts': style(''),
  });
  const paths = ['a.css.ts', 'b.css.ts'];
  await build({}, paths);
  for (const path of paths) {
    write({ [path]: style(`${call};`) });
    expect((await build({}, paths)).text).toBe((await build({ cached: false }, paths)).text);
  }
});

test.each([
  [`export const f = (xs) => { const out = []; xs.forEach((x) => out.push(x)); return out; };`],
  [`export function f(n) { let sum = 0; for (let i = 0; i < n; i++) sum += i; return sum; }`],
  [`export const f = (xs) => xs.reduce((all, x) => { all[x] = 1; return all; }, {});`],
  [
    `import { t } from './t'; const all = {}; for (const k of Object.keys(t).sort()) all[k] = t[k]().add(1);`,
  ],
  [`const seen = new Set(); export const f = (x) => seen.add(x).size;`, 'keepsState'],
  [`let n = 0; export class A { id = n++; }`, 'keepsState'],
  [`const g = /a/g; export const f = (x) => g.test(x);`, 'keepsState'],
  [`export const o = { n: 0, next() { return this.n++; } };`, 'keepsState', 'changesOthers'],
  [`export const f = (to) => Object.assign(to, { a: 1 });`, 'keepsState', 'changesOthers'],
  [`import { t } from './t'; const c = t.colors; [c.ink] = ['red'];`, 'changesOthers'],
  [`import { t } from './t'; delete t?.ink;`, 'changesOthers'],
])('the changes in %s', async (script, ...expected) => {
  expect(mayChange(script)).toBe(true);
  const changes = await changesIn(script);
  expect(Object.keys(changes).filter((key) => changes[key])).toEqual(expected);
});

test('a result that one process skips is dropped when that process sees its import change', async () => {
  const { build, write } = project({
    'ink.ts': `export const ink = '#000001';`,
    'a.css.ts': withInk(INK),
    'b.css.ts': withInk(INK),
    'c.css.ts': withInk(`const ink = 'red';`),
  });
  await build({}, ['a.css.ts', 'b.css.ts', 'c.css.ts']);
  write({ 'ink.ts': `export const ink = '#000002';` });
  await build({}, ['b.css.ts']);
  expect((await build({}, ['c.css.ts'])).ran).toEqual([]);
  expect((await build({}, ['a.css.ts'])).text).toContain('#000002');
});

test('an edited file gets the live values of a restored import', async () => {
  const style = (width) => `${HEAD}import { base } from './base.css';
    export const a = css(base.width(${width}));`;
  const { build, write } = project({
    'base.css.ts': `${HEAD}export const base = $box.height(1), own = css(base);`,
    'a.css.ts': style(1),
  });
  const paths = ['base.css.ts', 'a.css.ts'];
  const settings = { atomicInBuilds: false };
  await build(settings, paths);
  write({ 'a.css.ts': style(2) });
  const warm = await build(settings, paths);
  expect(warm.text).toBe((await build({ ...settings, cached: false }, paths)).text);
});

test('an error shows with a warm cache too', async () => {
  const style = `${HEAD}export const a = css($box.width(1));`;
  const { build, write } = project({
    'a.css.ts': style,
    'b.css.ts': `${HEAD}import { ink } from './ink'; export const b = css($box.color(ink));`,
    'ink.ts': `export const ink = 'red';`,
  });
  const settings = { atomicInBuilds: false };
  await build(settings, ['a.css.ts', 'b.css.ts']);
  write({ 'ink.ts': null, 'c.css.ts': `${style} globalCss(\`.\${a} p\`, $box.width(2));` });
  await expect(build(settings, ['b.css.ts'])).rejects.toThrow(`Cannot find './ink'`);
  await expect(build(settings, ['a.css.ts', 'c.css.ts'])).rejects.toThrow('A selector holds');
  await expect(build(settings, ['c.css.ts', 'a.css.ts'])).rejects.toThrow('This style equals one');
});

test('a restored module goes stale when the watcher reports one of its files', async () => {
  const { root, build, open, write } = project({
    'ink.ts': `export const ink = '#000001';`,
    'a.css.ts': withInk(INK),
  });
  await build();
  const { evaluator, output, ran } = open();
  await output('a.css.ts');
  expect(ran()).toEqual([]);
  write({ 'ink.ts': `export const ink = '#000002';` });
  expect(evaluator.invalidate(`${root}/ink.ts`)).toContain(`${root}/a.css.ts`);
  expect((await output('a.css.ts')).css.code).toContain('#000002');
  await evaluator.cache.save();
  expect(await build()).toEqual({ text: expect.stringContaining('#000002'), ran: [] });
});

test('a compiler finds its value until the text, a file, a module or an import changes', async () => {
  const { root, open, write } = project({
    'read.ts': 'one',
    'ink/index.ts': '',
    'a.css.ts': withInk(`const ink = 'red';`),
  });
  const id = `${root}/Card.ts?styles`;
  const find = (text = 'text') => open().evaluator.cache.find(id, text);
  for (const change of [{ 'read.ts': 'two' }, { 'a.css.ts': HEAD }, { 'ink.ts': '' }]) {
    const { evaluator, output } = open();
    await output('a.css.ts');
    evaluator.cache.keep(id, 'text', {
      value: () => change,
      files: [[`${root}/read.ts`, fs.readFileSync(`${root}/read.ts`, 'utf8')]],
      modules: [`${root}/a.css.ts`],
      imports: [['./ink', `${root}/Card.ts`, `${root}/ink/index.ts`]],
    });
    await evaluator.cache.save();
    expect([await find(), await find('other')]).toEqual([change, undefined]);
    write(change);
    expect(await find()).toBeUndefined();
  }
});

describe('the file', () => {
  const files = { 'a.css.ts': withInk(`const ink = '#000001';`) };

  test.each([
    ['empty', () => ''],
    ['cut short', (text) => text.slice(0, -20)],
    ['changed', (text) => text.replaceAll('#000001', '#000002')],
    ['not ours', () => '\0\xff{}'],
  ])('is replaced if it is %s', async (_, damage) => {
    const { build, file } = project(files);
    const cold = await build();
    fs.writeFileSync(file, damage(fs.readFileSync(file, 'utf8')));
    expect(await build()).toEqual(cold);
    expect((await build()).ran).toEqual([]);
  });

  test.each([{ key: 'another bundler' }, { atomic: true }, { debugNames: true }])(
    'is not used with %o',
    async (settings) => {
      const { build } = project(files);
      await build();
      expect((await build(settings)).ran).toEqual(['a.css.ts']);
    },
  );

  // Permissions do not stop root, so something else stands in the way.
  test.each([{ '.cache': '' }, { '.cache/results/x': '' }])(
    'may be blocked by %o',
    async (block) => {
      const { build, root } = project({ ...files, ...block });
      const before = fs.readdirSync(root, { recursive: true });
      const plain = await build({ cached: false });
      expect([await build(), await build()]).toEqual([plain, plain]);
      expect(fs.readdirSync(root, { recursive: true })).toEqual(before);
    },
  );

  test('stays right when a slow build saves after a later one', async () => {
    const { build, open, write } = project(files);
    const slow = open();
    await slow.output('a.css.ts');
    write({ 'a.css.ts': withInk(`const ink = '#000002';`) });
    await build();
    await slow.evaluator.cache.save();
    expect((await build()).text).toContain('#000002');
  });
});
