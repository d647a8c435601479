import { describe, expect, test } from 'vitest';
import { testProject } from './test-project.ts';

const HEAD = `import { $box, $text, ColorToken, Colors, MixScope, css, globalCss } from 'mixcss'; import { Box, RowBox } from 'mixcss/react';\n`;

const FILES = {
  'node_modules/store/package.json': '{ "type": "module" }',
  'node_modules/store/index.js': `
    export const create = (state) => ({ getState: () => state, space: (n) => n * 2 });
    export const signal = (value) => new (class { #v = value; get value() { return this.#v; } })();
    export const direction = () => 1;
    export const on = () => {};`,
  'state.ts': `import { create } from 'store';
export let width = 1;
export const grow = () => width++;
export const store = create({ width: 1 });
export const current = () => store.getState().width;`,
};

/** `§` marks where the error has to point. */
async function expectError(code, message) {
  const lines = (HEAD + code).split('§')[0].split('\n');
  const error = await testProject({ ...FILES, 'a.tsx': HEAD + code.replace('§', '') }).error(
    'a.tsx',
  );
  expect(error).toContain(message);
  expect(error.split(' ')[0]).toBe(`a.tsx:${lines.length}:${lines.at(-1).length + 1}`);
}

describe('a chain that needs the running app', () => {
  test.each([
    ['const A = ({ w }) => <Box style={$box.width(§w)} />;', `'w', a prop or a parameter`],
    ['export function A(p) { const b = $box.width(§p.w); return b({ child: 1 }); }', `'p', a prop`],
    ['export function A(p) { const t = $text.fontSize(§p.w); return t("a"); }', `'p', a prop`],
    ['export default ({ w }) => $text.fontSize(§w)("a");', `'w', a prop`],
    [
      'function A() { const [w] = useState(1); return css($box.width(§w)); }',
      'the hook useState()',
    ],
    ['const A = ({ on }) => <Box style={$box.color(§on ? "red" : "blue")} />;', 'cond ? a : b'],
    ['const A = () => [1].map((w) => <Box style={$box.width(§w)} />);', `'w', a prop`],
    ['const f = (w) => $box.width(w); const A = (p) => <Box style={f(§p.w)} />;', `'p', a prop`],
    ['const b = $box.width(1); const A = (p) => <Box style={b.height(§p.h)} />;', `'p', a prop`],
    ['const A = (p) => <Box style={$box[§p.method](1)} />;', `'p', a prop`],
    ['class A { render() { return css($box.width(§this.w)); } } new A();', `'this'`],
    ['export const a = css($box.width(§innerWidth));', `the global 'innerWidth'`],
    ['export const a = css($box.width(§Date.now()));', `the global 'Date'`],
    ['export const a = css($box.width(§Math.random()));', 'Math.random()'],
    ['export const a = css($box.width(§import.meta.env.SSR ? 1 : 2));', 'import.meta.env.SSR'],
    ['let w = 1; onclick = () => w++; export const a = css($box.width(§w));', 'line 2 changes'],
    ['const s = { w: 1 }; s.w = 2; export const a = css($box.width(§s.w));', 'line 2 changes'],
    ['const s = [1]; s.push(2); export const a = css($box.width(§s.length));', 'line 2 changes'],
    ['const s = {}; const t = s; t.w = 2; export const a = css($box.width(§s.w));', 'changes'],
    ['const s = {}; const f = (o) => { o.w = 2; }; f(s); css($box.width(§s.w));', 'changes'],
    ['const s = {}; Object.assign(s, { w: 2 }); css($box.width(§s.w));', 'changes'],
    [
      'const $c = ColorToken("c"); const A = (p) => <i color={$c().darken(§p.n)} />;',
      `'p', a prop`,
    ],
    ['const A = (p) => <i color={Colors[§p.name].shade200} />;', `'p', a prop`],
    ['import { on } from "store"; on((w) => css($box.width(§w)));', `'w', a prop`],
    [
      'import { on } from "store"; export default on({ setup: (p) => css($box.width(§p.w)) });',
      `'p'`,
    ],
    ['export function paint(el, w) { el.className = css($box.width(§w)); }', `'w', a prop`],
  ])('%s', expectError);
});

describe('a style that only the app knows', () => {
  test.each([
    ['const A = (p) => <Box style={$box.width(1).merge(§p.style).height(2)} />;', `'p', a prop`],
    ['const A = (p) => <i className={css($box.width(1).merge(§p.style))} />;', `'p', a prop`],
    ['const A = (p) => <Box style={$box.width(1).merge($box.height(§p.h))} />;', `'p', a prop`],
    ['const A = (p) => <i style={§$box.width(1).merge(p.style)} />;', 'className={css(…)}'],
    ['const A = (p) => <i style={§[$box.width(1), p.style]} />;', 'className={css(…)}'],
    ['const A = (p) => <Box style={§{ a: $box.width(1), top: p.top }} />;', 'only at build time'],
    ['const A = (p) => <Box style={p.lib.merge(§$box.width(1))} />;', 'only at build time'],
    ['const A = (p) => MixScope({ colors: §p.colors, child: p.child });', `'p', a prop`],
  ])('%s', expectError);
});

describe('state in a store', () => {
  const USE = 'const A = () => <Box style={$box.width(w)} />;';
  test.each([
    ['import { store } from "./state.ts";', 'store.getState().width', 'create().getState()'],
    ['import { current } from "./state.ts";', 'current()', 'create().getState()'],
    ['import { signal } from "store"; const s = signal(1);', 's.value', 'signal().value'],
    ['import { direction } from "store";', 'direction()', 'direction()'],
  ])('%s %s', async (setup, read, named) => {
    const inside = testProject({
      ...FILES,
      'a.tsx': HEAD + setup + USE.replace('(w)', `(${read})`),
    });
    expect(await inside.error('a.tsx')).toContain(`depends on ${named}, which may change`);
    const atTop = testProject({ ...FILES, 'a.tsx': `${HEAD}${setup} const w = ${read}; ${USE}` });
    expect((await atTop.output('a.tsx')).css).toContain('width: 1px');
  });

  test('is not what a method works out from its arguments', async () => {
    const code = `import { store } from './state.ts'; ${USE.replace('(w)', '(store.space(2))')}`;
    expect((await testProject({ ...FILES, 'a.tsx': HEAD + code }).output('a.tsx')).css).toContain(
      'width: 4px',
    );
  });

  test('is an exported variable that changes', async () => {
    const code = `import { width as w } from './state.ts'; ${USE}`;
    expect(await testProject({ ...FILES, 'a.tsx': HEAD + code }).error('a.tsx')).toMatch(
      /^state.ts:2:12 .*'width', which line 3 changes/,
    );
  });
});

describe('a styler that the app would need', () => {
  test.each([
    ['const A = () => <div style={§$box.width(1)} />;', 'className={css(…)}'],
    ['const A = () => <div className={§$box.width(1)} />;', 'className={css(…)}'],
    [
      'const A = () => <div>{§$box.width(1)}</div>;',
      'a Box styler, which exists only at build time',
    ],
    ['import { on } from "store"; on(§$box.width(1));', 'exists only at build time'],
    ['const A = ({ keep }) => <i onClick={keep(§$box.width(1))} />;', 'exists only at build time'],
    ['const f = (w) => css($box.width(§w)); const A = () => <List classOf={f} />;', `'w', a prop`],
  ])('%s', expectError);
});

describe('rules with no class, in code that may not run', () => {
  test.each([
    ['if (location.hash) §globalCss("a", $box.width(1));', 'would apply always'],
    ['function A() { §globalCss("a", $box.width(1)); return <i />; }', 'would apply always'],
    ['location.hash && §MixScope({}, { selector: ":root" });', 'would apply always'],
    [
      'function f() { globalCss("a", $box); } function A() { §f(); return <i />; }',
      'would apply always',
    ],
    [
      'import { on } from "store"; function f() { §globalCss("a", $box); on(); } f();',
      'would apply always',
    ],
  ])('%s', expectError);
});

describe(`the engine's errors land on the user's line`, () => {
  test.each([
    [
      'function A() {\n  const n: number = NaN;\n  return <Box style={$box\n    .§width(n)} />;\n}',
      'width',
    ],
    ['const f = (c: string) =>\n  $box.§color(c);\nexport const a = css(f(4));', 'color'],
    [
      'import { FlexBoxStyler } from "mixcss";\nconst A = () => <RowBox style={§FlexBoxStyler.column()} />;',
      'direction',
    ],
    ['import { §BoxStyle } from "mixcss"; css(BoxStyle());', `Did you mean 'BoxStyler'`],
    ['const a = §;', 'Syntax error'],
  ])('%s', expectError);
});
