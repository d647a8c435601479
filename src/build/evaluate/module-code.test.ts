import { describe, expect, test } from 'vitest';
import { compileModule } from './module-code.ts';

async function run(code, imports = {}) {
  const context = { meta: { url: 'here' }, load: async (specifier) => ({ specifier }) };
  const module = await compileModule(code, '/module.js');
  const live = new Map(Object.keys(imports).map((name) => [name, () => imports[name]]));
  const started = module.start(context, new Map(), live);
  await started.run();
  const own = [...module.exports].filter(([, { local }]) => local);
  return Object.fromEntries(own.map(([name, { local }]) => [name, started.read(local)]));
}

describe('exports', () => {
  test.each([
    ['export const a = 1, b = [2, 3];', { a: 1, b: [2, 3] }],
    [
      'export const { a: b, c = 2, ...d } = { a: 1, e: 3 }, [f] = [4];',
      { b: 1, c: 2, d: { e: 3 }, f: 4 },
    ],
    ['const a = 1;\nexport {\n  a as b,\n  a as "c }"\n};', { b: 1, 'c }': 1 }],
    ['export let a = 1; a++;', { a: 2 }],
    ['export default 1 + 2;', { default: 3 }],
    ['const a = 4; export default a;', { default: 4 }],
    ['const classes = 5; export default classes;', { default: 5 }],
    ['#!/usr/bin/env node\nexport {};', {}],
    ['export const a = "export default 1; import.meta";', { a: 'export default 1; import.meta' }],
    ['export const a = `\nexport {};\n`;', { a: '\nexport {};\n' }],
    [
      'export const a = import.meta.url, b = await import("x");',
      { a: 'here', b: { specifier: 'x' } },
    ],
    ['export {};\nexport const $ = 1;\nexport {};\n//# sourceMappingURL=a.js.map', { $: 1 }],
    ['export const __proto__ = 1;', { ['__proto__']: 1 }],
  ])('%j', async (code, exports) => {
    expect(await run(code)).toEqual(exports);
  });

  test.each([
    'export default function () { return 1; }\n(0);',
    'export default function one() { return one.length + 1; }',
    'export default async function () { return 1; }',
    'export default () => 1;',
  ])('%j', async (code) => {
    expect(await (await run(code)).default()).toBe(1);
  });

  test.each(['class', 'class Named', 'class extends Object'])('export default %s', async (head) => {
    expect((await run(`export default ${head} { static a = 1; }`)).default.a).toBe(1);
  });
});

test('lists what each statement imports', async () => {
  const code = `
    import a, { b, c as d, "e f" as g, /* h, */ as as from } from 'one';
    import i, * as j from 'two' with { type: 'json' };
    import 'three';
    export { k, l as default } from 'four';
    export * as m from 'five';
    export * from 'six';`;
  expect((await compileModule(code, '/module.js')).requests).toMatchObject([
    {
      specifier: 'one',
      imports: [
        ['a', 'default'],
        ['b', 'b'],
        ['d', 'c'],
        ['g', 'e f'],
        ['from', 'as'],
      ],
    },
    {
      specifier: 'two',
      imports: [
        ['i', 'default'],
        ['j', null],
      ],
    },
    { specifier: 'three', imports: [] },
    {
      specifier: 'four',
      imports: [],
      reexports: [
        ['k', 'k'],
        ['default', 'l'],
      ],
    },
    { specifier: 'five', reexports: [['m', null]], reexportsAll: false },
    { specifier: 'six', reexportsAll: true },
  ]);
  expect(await run(code)).toEqual({});
});

test('runs in strict mode, and lets a local name hide an import', async () => {
  await expect(run('undeclared = 1;')).rejects.toThrow('undeclared is not defined');
  const code = 'import { a } from "x"; export const b = [a, ((a) => a)(2)];';
  expect(await run(code, { a: 1 })).toEqual({ b: [1, 2] });
});

test('keeps lines and columns', async () => {
  const { stack } = await run('import {\n  a\n} from "x"; export const { stack } = new Error();');
  expect(stack).toContain('/module.js:3:38');
});
