import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { build, createServer, mergeConfig } from 'vite';
import { expect, onTestFinished, test, vi } from 'vitest';
import { seeded } from '../../../tooling/seeded.ts';
import { sourceAliases } from '../../../tooling/sources.ts';
import { DiskCache } from '../evaluate/cache/cache.ts';
import { relativeId, toId } from '../evaluate/files.ts';
import { mix } from './index.ts';

// MIX_EDITS=200 makes more edits, and MIX_SEED picks others.
const EDITS = Number(process.env.MIX_EDITS ?? 6);
const SEED = Number(process.env.MIX_SEED ?? 1);

const HEAD = `import { $box, ColorToken, MixScope, css, globalCss, keyframes, override } from 'mixcss';\n`;
const PAGE = '<!doctype html><script type="module" src="/main.ts"></script>';

function project(files) {
  const root = toId(fs.realpathSync(fs.mkdtempSync(`${tmpdir()}/mix-cache-`)));
  const runs = vi.spyOn(DiskCache.prototype, 'noteRun');
  onTestFinished(() => {
    runs.mockRestore();
    fs.rmSync(root, { recursive: true });
  });
  const write = (changes) =>
    Object.entries(changes).forEach(([path, text]) => fs.writeFileSync(`${root}/${path}`, text));
  write({ 'package.json': '{ "type": "module" }', 'index.html': PAGE, ...files });
  const configOf = (options, more = {}) =>
    mergeConfig(
      {
        root,
        configFile: false,
        logLevel: 'silent',
        cacheDir: `${root}/node_modules/.vite`,
        plugins: [mix(options)],
        resolve: { alias: sourceAliases },
        build: { write: false, modulePreload: false },
        server: { middlewareMode: true, ws: false, watch: null },
      },
      more,
    );
  return {
    root,
    write,
    configOf,
    async build(options, more) {
      const { output } = await build(configOf(options, more));
      return Object.fromEntries(output.map((file) => [file.fileName, file.code ?? file.source]));
    },
    /** The files that have run since the last call. */
    ran: () => runs.mock.calls.splice(0).map(([{ source }]) => relativeId(root, source.id)),
  };
}

/** A style file with enough alike styles for atoms, and some of each other kind of rule. */
const styles = (n) => `${HEAD}import { base, inks } from './theme.css'; import { gap } from './gap';
  export const all = Array.from({ length: ${20 + (n % 9)} }, (_, i) => css(base.paddingTop(gap(i % 3))
    .color(inks['c' + ((i + ${n}) % 4)]()).marginTop(i % ${2 + (n % 3)}).onHovered($box.marginLeft(i % 2))));
  export const only${n % 2} = css($box.width(${n}).css({ animationName: keyframes({ to: $box.width(${n % 3}) }) }));
  export const over = override($box.height(${n % 4}));
  ${n % 3 ? '' : `globalCss('h${1 + (n % 6)}', $box.marginAll(${n}));`}`;

const FILES = {
  'gap.ts': (n) => `export const gap = (i: number) => ${4 + (n % 5)} * i;`,
  'theme.css.ts': (n) => `${HEAD}export const base = $box.borderRounded(${n});
    const names = Array.from({ length: 60 }, (_, i) => 'c' + i);
    export const inks = Object.fromEntries(names.map((name) => [name, ColorToken(name)]));
    MixScope({ colors: Object.fromEntries(names.map((name) => [name, '#0000${10 + (n % 90)}'])) }, { selector: ':root' });`,
  'a.css.ts': styles,
  'b.css.ts': styles,
  'c.css.ts': styles,
  'inline.ts': (n) => `${HEAD}import { base } from './theme.css'; import { gap } from './gap';
    export const own = css(base.marginLeft(gap(${n})));`,
  'route.ts': (n) => `import { all } from './${n % 2 ? 'c' : 'b'}.css'; console.log(all);`,
  'main.ts': (n) => `import * as a from './a.css'; import { inks } from './theme.css';
    ${n % 3 ? `import { own } from './inline'; console.log(own);` : ''}
    ${n % 2 ? `import { all } from './b.css'; console.log(all);` : ''}
    console.log(a.all, a.${n % 4 ? 'over' : 'only0'}, inks.c${n % 60}); import('./route');`,
};
const APP = Object.fromEntries(Object.entries(FILES).map(([path, text]) => [path, text(1)]));

test(
  'warm and cold builds give the same bytes through random edits',
  { timeout: 600_000 },
  async () => {
    const random = seeded(SEED);
    const { build, write } = project(APP);
    await build();
    for (let round = 0; round < EDITS; round++) {
      const paths = random.shuffle(Object.keys(FILES)).slice(0, 1 + random.below(2));
      write(Object.fromEntries(paths.map((path) => [path, FILES[path](random.below(100))])));
      const options = random.pick([{}, {}, {}, { classNames: 'short' }, { keepUnused: true }]);
      const [warm, rival] = await Promise.all([
        build(options),
        round % 3 ? undefined : build(options),
      ]);
      const cold = await build({ ...options, cache: false });
      expect([warm, rival ?? warm], `after edit ${round}, of ${paths}`).toEqual([cold, cold]);
    }
  },
);

test('a build runs only the edited style file, and what that imports', async () => {
  const { build, write, ran } = project({ ...APP, 'main.ts': FILES['main.ts'](3) });
  await build();
  expect(ran()).toEqual(expect.arrayContaining(['a.css.ts', 'b.css.ts', 'c.css.ts']));
  write({ 'c.css.ts': styles(2) });
  await build();
  expect(ran().sort()).toEqual(['c.css.ts', 'gap.ts', 'theme.css.ts']);
});

test('a build follows aliases, define and .env', async () => {
  const { root, build, write } = project({
    'main.ts': `import { a } from './a.css'; console.log(a);`,
    'one.ts': 'export default 1;',
    'two.ts': 'export default 2;',
    'a.css.ts': `${HEAD}import size from '#size';
      export const a = css($box.css({ gridArea: ['a', size, SIZE, import.meta.env.VITE_SIZE].join('') }));`,
  });
  const areaWith = async (name, SIZE) => {
    const alias = [{ find: '#size', replacement: `${root}/${name}.ts` }];
    const files = await build({}, { resolve: { alias }, define: { SIZE } });
    return /grid-area:(\w+)/.exec(Object.values(files).join())[1];
  };
  expect([await areaWith('one', 1), await areaWith('two', 1), await areaWith('two', 2)]).toEqual([
    'a11',
    'a21',
    'a22',
  ]);
  write({ '.env': 'VITE_SIZE=3' });
  expect(await areaWith('two', 2)).toBe('a223');
});

test('a dev server starts from what the last one left', async () => {
  const { configOf, ran } = project(APP);
  const serve = async () => {
    const server = await createServer(configOf());
    const script = await server.transformRequest('/a.css.ts');
    const css = await server.transformRequest('/a.css.ts.mix.css');
    await server.close();
    return [script.code, css.code];
  };
  const cold = await serve();
  expect(ran()).toContain('a.css.ts');
  expect(cold[1]).toContain('sourceMappingURL');
  expect(await serve()).toEqual(cold);
  expect(ran()).toEqual([]);
});

test('the option turns the cache off', async () => {
  const { root, build } = project({
    'main.ts': `import './a.css';`,
    'a.css.ts': `${HEAD}css($box);`,
  });
  const caches = () =>
    fs.readdirSync(root, { recursive: true }).filter((path) => path.endsWith('.cache'));
  await build({ cache: false });
  expect(caches()).toEqual([]);
  await build();
  expect(caches()).toHaveLength(1);
  expect(() => mix({ cache: 'no' })).toThrow(
    `mix({ cache }): expected true or false, but got 'no'`,
  );
});

test('a plugin that waits for a style file changes nothing in the output', async () => {
  const { build } = project(APP);
  const waiter = {
    name: 'waiter',
    async transform(_, id) {
      if (id.endsWith('/main.ts')) await this.load(await this.resolve('./a.css', id));
    },
  };
  expect(await build({}, { plugins: [waiter] })).toEqual(await build());
});
