import { describe, expect, test } from 'vitest';
import { seeded } from '../../../../tooling/seeded.ts';
import { transpile } from '../../host/transpile.ts';
import { Evaluator } from '../evaluator.ts';
import { printStylesheet } from '../output.ts';
import { compileDirect } from './index.ts';

// MIX_PROGRAMS=100000 runs more programs, and MIX_SEED picks the first.
const COUNT = Number(process.env.MIX_PROGRAMS ?? 1500);
const FIRST = Number(process.env.MIX_SEED ?? 1);

const LIBRARY = `const { log } = import.meta.env;
export function f(...args) { log.push(['f', this?.name, args.length]); count++; return o; }
export const o = { name: 'o', f, get o() { log.push('get'); return o; }, g: () => f, n: 1 };
export let count = 0;
export const fail = () => { throw new Error('No.'); };
export default 'first';
log.push('library');`;

const isDirect = (text) =>
  compileDirect(text, '/a.css.ts', { hasTypes: true, clauses: new Map() }) !== undefined;

/** Only V8 reads an operator. */
const FOR_V8 = '\n;void 0';

async function run(text, settings = {}) {
  const log = [];
  const evaluator = new Evaluator({
    root: '/',
    debugNames: false,
    sourceMaps: false,
    env: { log },
    resolve: async (specifier) => (specifier === 'lib' ? '/lib' : undefined),
    isAsset: () => false,
    load: async () => LIBRARY,
    transpile: (source, file, withMappings) => transpile(source, file, withMappings, {}),
    ...settings,
  });
  try {
    const module = await evaluator.evaluate('/a.css.ts', text);
    const sheet = await printStylesheet(evaluator, module);
    const values = JSON.stringify({ ...module.exports }, (_, value) =>
      value?.name === 'o' || typeof value !== 'object'
        ? `${typeof value} ${value?.name ?? value}`
        : value,
    );
    const map = sheet.map && JSON.parse(await sheet.map()).mappings;
    return { log, values, css: sheet.css, map };
  } catch (error) {
    return { log, reason: error.reason, place: error.loc };
  }
}

test.each([
  `import { css, $on, Styler } from 'mixcss';\nexport const a = css($on.hover());`,
  `import * as all from './t'\nimport './reset.css'\nconst type = [all.t, -1.5, 0xff]\nall.use({ type })`,
  `// Größe\nexport const size = { 'x y': \`a\nb\`, 100: null, } as const; /* "*/`,
  ``,
])('needs no compiler: %j', (text) => expect(isDirect(text)).toBe(true));

test.each([
  `export const a: number = 1;`,
  `import { f } from './t';\nexport const a = f<number>(1);`,
  `import { type Size, a } from './t';\na();`,
  `import { unused } from './t';`,
  `export const a = b, b = 1;`,
  `export const a = Math.PI;`,
  `export const a = { __proto__: null };`,
  `export const a = '\\n';`,
  `export const a = 010;`,
  `export const a = [1, , 2];`,
  `import { f } from './t';\nexport const a = (function () { return (f()); });`,
  `export const a = 1\0;`,
])('is left to the transpiler: %j', (text) => expect(isDirect(text)).toBe(false));

describe('a style file gives what it would through V8', () => {
  const HEAD = `import { $box, css, globalCss } from 'mixcss';\nimport { f, o } from 'lib';\nf(o);\n`;

  test.each([
    'export const a = css(\n  $box.color("red")\n    .paddingAll(-1));',
    'export const a = css($box.color(")") /* ( */ .wide(1));',
    'export const a = css($box.color("red") /* ( */ .wide(1));',
    'export const a = o.missing.more;',
    'export const a = o.f()();',
    'export const a = o();',
  ])('with the error of %j', async (code) => {
    expect(isDirect(HEAD + code)).toBe(true);
    const result = await run(HEAD + code);
    expect(result.place.line).toBeGreaterThan(3);
    expect(result).toEqual(await run(HEAD + code + FOR_V8));
  });

  test('with the names and the source map of dev', async () => {
    const text = `${HEAD}const own = css($box.width(1));
export const all = { own, b:\n  css($box.width(2)), c: css($box.width(3)) };
globalCss('p', $box.width(4));`;
    const dev = { debugNames: true, sourceMaps: true };
    expect(isDirect(text)).toBe(true);
    const result = await run(text, dev);
    expect(result.css).toMatch(/a_own_[^]*a_all_[^]*a_all_\w+-2/);
    expect(result).toEqual(await run(text + FOR_V8, dev));
  });
});

const STRAYS =
  `, ; ( ) [ ] { } . : = - + ! < > / ? ... ' " \` \\ \n as const in of async type export import 1 1. .5 0x 1n é a f`.split(
    ' ',
  );

/** A module in the part of the language that runs directly. Half of them are then damaged. */
function generate(seed) {
  const { pick, below } = seeded(seed);
  const names = ['f', 'o', 'count', 'first', 'all'];
  const some = (make) => Array.from({ length: below(3) }, make).flatMap((each) => [...each, ',']);
  const list = (depth) => some(() => expression(depth + 1)).slice(0, below(2) ? -1 : undefined);
  const property = (depth) =>
    below(4)
      ? [pick(['a', 'if', '"b c"', '0x10', '1.50']), ':', ...expression(depth + 1)]
      : [pick(names)];
  const chain = (depth) => [
    ...pick([['f'], ['o', '.', 'f'], ['o', '.', 'o', '.', 'g', '(', ')'], ['all', '.', 'f']]),
    ...['(', ...list(depth), ')'],
    ...pick([[], [], ['.', 'o'], ['.', 'n'], ['.', 'f', '(', ')'], ['.', 'o', '.', 'name']]),
  ];
  const expression = (depth) =>
    pick([
      () => [pick(names)],
      () => [
        pick(['0', '12.5', '0xFF', '- 3', 'true', 'null', 'undefined', `'//'`, '"/*"', '`a`']),
      ],
      ...(depth > 2
        ? []
        : [
            () => chain(depth),
            () => ['[', ...list(depth), ']'],
            () => ['{', ...some(() => property(depth)), '}', ...(below(4) ? [] : ['as const'])],
            () => ['(', ...expression(depth + 1), ')'],
          ]),
      ...(below(40) ? [] : [() => ['all', '.', 'fail', '(', ')']]),
    ])();

  const words =
    `import first from 'lib' ; import * as all from "lib" \n import { f , o , count } from 'lib' ; f ( o , count , first , all ) ;`.split(
      ' ',
    );
  for (const name of ['a', 'b', 'type'].slice(below(3))) {
    if (below(3) === 0) words.push(...chain(0), pick([';', '\n']));
    words.push(
      ...(below(4) ? ['export'] : []),
      'const',
      name,
      '=',
      ...expression(0),
      pick([';', '\n']),
    );
    names.push(name);
  }
  if (below(2)) words.splice(below(words.length), below(2), ...(below(4) ? [pick(STRAYS)] : []));
  const gap = () => (below(12) ? ' ' : pick(['\n', '\r\n', '\t', '/* a */', '/*\n*/', '// b\n']));
  return words.map((word) => word + gap()).join('');
}

test(
  'generated modules do what they would through V8',
  { timeout: 30_000 + COUNT * 20 },
  async () => {
    let compared = 0;
    for (let seed = FIRST; seed < FIRST + COUNT; seed++) {
      const text = generate(seed);
      if (!isDirect(text)) continue;
      compared++;
      // V8 has words of its own for a callee that is no chain of names.
      const [ours, theirs] = [await run(text), await run(text + FOR_V8)].map((result) => ({
        ...result,
        reason: result.reason?.replace(/: .* is not a function$/s, ': no function'),
        place: result.place?.file,
      }));
      expect(ours, `seed ${seed}:\n${text}`).toEqual(theirs);
    }
    expect(compared).toBeGreaterThan(COUNT / 5);
  },
);
