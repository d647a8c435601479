import { describe, expect, test } from 'vitest';
import { testProject } from './test-project.ts';

const HEAD = `import { $box, BoxStyler, ColorToken, TextStyler, css, defineStyler } from 'mixcss'; import { Box } from 'mixcss/react';\n`;
const show = (width) => `\nexport const shown = css($box.width(${width}));`;
const TWO = 'const wide = $box.width(8), narrow = $box.width(4);';

const FILES = {
  'node_modules/lib/package.json': '{ "type": "module" }',
  'node_modules/lib/index.js': `
    export const signal = (held) => [() => held, (next) => { held = next; }];
    export const store = (state) => ({ get: (key) => state[key], set(key, value) { state[key] = value; } });
    export const keep = (value) => value;
    export const track = () => {};`,
  'signal.ts': `export function signal(held) { return [() => held, (next) => { held = next; }]; }
export class Cell { #held = 4; get value() { return this.#held; } put(next) { this.#held = next; } }
export const cell = new Cell();`,
  'steps.ts': `function counter() { let n = 0; return () => (n += 4); }
const next = counter();
export const small = next(), large = next();`,
  'theme.ts': `export const theme = { pad: 8, items: [] };
export const grow = (each) => { each.pad++; };
export const append = (list, item) => list.push(item);
const base = {};
export const left = base, right = base;`,
  'space.js': `export var Space;\n(function (Space) {\n  Space[Space["Large"] = 8] = "Large";\n})(Space || (Space = {}));`,
  'looks.ts': `${HEAD}export const looks = { items: [], box: $box.width(8) };
export const rows = [{ tags: [], style: $box.width(8) }];`,
};

const project = (code, files) => testProject({ ...FILES, ...files, 'a.tsx': HEAD + code });

describe('a constant that changes is refused', () => {
  test.each([
    ['const rows = [{ pad: 4 }]; rows.forEach((row) => { row.pad = 8; });', 'rows[0].pad'],
    ['const rows = [{ pad: 4 }]; for (const row of rows) row.pad = 8;', 'rows[0].pad'],
    ['const rows = [{ pad: 4 }]; rows.find(Boolean).pad = 8;', 'rows[0].pad'],
    ['const rows = [{ pad: 4 }]; const [first] = [...rows]; first.pad = 8;', 'rows[0].pad'],
    ['const t = { pad: 4, grow() { this.pad = 8; } }; t.grow();', 't.pad'],
    ['const t = { pad: 4, set size(n) { this.pad = n; } }; t.size = 8;', 't.pad'],
    ['const t = { pad: 4 }; const app = { t }; app.t.pad = 8;', 't.pad'],
    ['const t = { pad: 4 }; const app = {}; app.t = t; app.t.pad = 8;', 't.pad'],
    ['const t = { pad: 4 }; const app = { t }; t.pad = 8;', 'app.t.pad'],
    ['const t = { pad: 4 }; const get = () => t; get().pad = 8;', 't.pad'],
    ['const t = { a: { pad: 4 } }; Object.values(t).forEach((each) => each.pad++);', 't.a.pad'],
    [
      'const t = { pad: 4 }; const A = ({ of }) => of.pad++; const B = () => <A of={t} />;',
      't.pad',
    ],
    ['import { keep } from "lib"; const t = { pad: 4 }; keep(t).pad = 8;', 't.pad'],
    ['const m = new Map([["a", 4]]); m.set("a", 8);', 'm.get("a")'],
    ['class T { static pad = 4; static grow() { this.pad = 8; } } T.grow();', 'T.pad'],
    [
      'const rows = [{ pad: 4 }]; for (const [, row] of rows.entries()) row.pad = 8;',
      'rows[0].pad',
    ],
    [
      'class T { static pad = 4; static grow() { this.pad++; } static is = on && this.grow(); }',
      'T.pad',
    ],
    [
      'import { theme } from "./theme.ts"; import("./theme.ts").then((all) => all.theme.pad++);',
      'theme.pad',
    ],
    [
      'const t = { pad: 4 }; const to = { fill(a, b) { for (const k in b) a[k] = b[k]; } }; to.fill(t, saved);',
      't.pad',
    ],
    ['const steps = [4]; steps.unshift.apply(steps, [8]);', 'steps[0]'],
    ['const steps = [4]; Array.prototype.unshift.call(steps, 8);', 'steps[0]'],
    ['const steps = [4]; steps[method](8);', 'steps[0]'],
    ['import { theme } from "./theme.ts";', 'theme.items["push"](1)'],
    [
      'const rows = [{ pad: 4 }]; rows.reduce((sum, row) => (sum.pad += row.pad, sum));',
      'rows[0].pad',
    ],
    ['const t = { pad: 4 }; JSON.stringify([t], (key, each) => (each.pad = 8));', 't.pad'],
    ['const t = { pad: 4 }; window.shared = { t }; shared.t.pad = 8;', 't.pad'],
    ['const t = { pad: 4 }; Object.assign(window, { shared: t }); shared.pad = 8;', 't.pad'],
    ['const m = new Map([["a", { pad: 4 }]]); for (const [, t] of m) t.pad = 8;', 'm.get("a").pad'],
    ['const key = Symbol(), t = { [key]: { pad: 4 } }; t[key].pad = 8;', 't[key].pad'],
    ['const t = { pad: 4 }; t.valueOf().pad = 8;', 't.pad'],
    ['const t = { pad: 4 }; t.grow = function () { this.pad = 8; }; t.grow();', 't.pad'],
    ['function T() {} T.prototype.pad = 8;', 'new T().pad ?? 4'],
    ['const get = ((t) => () => t)({ pad: 4 }); get().pad = 8;', 'get().pad'],
    [
      'const t = new (class { #a = { pad: 4 }; get a() { return this.#a; } })(); t.a.pad = 8;',
      't.a.pad',
    ],
    ['const t = {}; t.wide = true;', '"wide" in t ? 8 : 4'],
    ['const t = {}; t.wide = true;', 't.hasOwnProperty("wide") ? 8 : 4'],
    ['import { theme } from "./theme.ts"; (await import(path)).theme.pad = 4;', 'theme.pad'],
    ['const steps = [4, 8].values();', 'steps.next().value'],
    ['const t = new (class { pad = 4; })(); const { assign } = Object; assign(t, saved);', 't.pad'],
    ['function f() {} f.pad = 8;', 'f.pad ?? 4'],
    ['import { theme, grow } from "./theme.ts"; grow(theme);', 'theme.pad'],
    ['import * as all from "./theme.ts"; all.theme.pad = 4;', 'all.theme.pad'],
    ['import { cell } from "./signal.ts"; cell.put(8);', 'cell.value'],
    ['import { signal } from "./signal.ts"; const [pad, put] = signal(4); put(8);', 'pad()'],
    ['import { signal } from "lib"; const [pad, put] = signal(4); put(8);', 'pad()'],
    ['import { store } from "lib"; const s = store({ pad: 4 }); s.set("pad", 8);', 's.get("pad")'],
    ['import { large } from "./steps.ts";', 'large'],
    ['const t = { pad: 4 }; eval("t.pad = 8");', 't.pad'],
    ['import { theme } from "./theme.ts"; onclick = () => eval(text);', 'theme.pad'],
    ['let pad = 4; eval("pad = 8");', 'pad'],
    ['const t = { pad: 4 }; t.__defineGetter__("pad", () => 8);', 't.pad'],
    ['const t = {}; t.__proto__ = { pad: 8 };', 't.pad ?? 4'],
    ['const t = { pad: 4 }; Object.assign.apply(null, [t, saved]);', 't.pad'],
    ['const t = { pad: 4 }; Object.assign.call(null, t, saved);', 't.pad'],
    ['const t = { pad: 4 }; Reflect.apply(Object.assign, null, [t, saved]);', 't.pad'],
    ['const t = { pad: 4 }; [t, saved].reduce(Object.assign);', 't.pad'],
    ['const t = { pad: 4 }; Object.assign(...[t, saved]);', 't.pad'],
    ['const t = { pad: 4, *[Symbol.iterator]() { this.pad = 8; } }; use(...t);', 't.pad'],
    ['const seen = []; const pad = (n) => (seen.push(n), n);', 'pad(8)'],
  ])('%s', async (setup, width) => {
    expect(await project(setup + show(width)).error('a.tsx')).toMatch(
      /^\w+\.tsx?:\d+:\d+ .* (?:changes|may change)\./,
    );
  });

  test('through a global, when the build ends', async () => {
    const code = `import './other.ts'; const t = { pad: 4 }; window.shared = t;${show('t.pad')}`;
    const app = project(code, { 'other.ts': 'onclick = () => globalThis.shared.pad++;' });
    await app.compile('a.tsx');
    await expect(app.verify({})).rejects.toThrow(`'t', which line 1 of other.ts changes`);
  });

  test('by a third file, when the build ends', async () => {
    const app = project(`import { theme } from './theme.ts';${show('theme.pad')}`, {
      'index.ts': `export { theme as look } from './theme.ts';`,
      'other.ts': `import { look } from './index.ts';\nlook.pad = 4;`,
    });
    await app.compile('a.tsx');
    await app.verify({ 'theme.ts': ['index.ts'], 'index.ts': [] });
    await expect(
      app.verify({ 'theme.ts': ['index.ts'], 'index.ts': ['other.ts'] }),
    ).rejects.toThrow(`'theme', which line 2 of other.ts changes`);
  });
});

test.each(['t.pad', '(() => { try { return t.pad; } catch { return 4; } })()'])(
  'a member that needs the running app is refused in %s',
  async (width) => {
    expect(await project(`const t = { pad: innerWidth };${show(width)}`).error('a.tsx')).toMatch(
      /^a\.tsx:2:\d+ This style depends on 'pad', which comes from the global 'innerWidth'/,
    );
  },
);

test('a var that a function reads before it is set is refused', async () => {
  const draw = 'function draw() { return <p id={css($box.width(pad ?? 4))} />; }';
  expect(await project(`use(draw()); var pad = 8; ${draw}`).error('a.tsx')).toContain(
    'may read before it is set',
  );
  expect((await project(`var pad = 8; use(draw()); ${draw}`).output('a.tsx')).css).toContain(
    'width: 8px',
  );
});

describe('a call whose effect would be lost is refused', () => {
  test.each([
    ['function pad() { console.log(1); return 8; }', 'console.log()'],
    ['import { track } from "lib"; function pad() { track(); return 8; }', 'track()'],
  ])('%s', async (setup, named) => {
    expect(await project(setup + show('pad()')).error('a.tsx')).toContain(
      `calls ${named} only for`,
    );
  });
});

describe('ordinary code compiles', () => {
  test.each([
    ['const t = { pad: 8, count: 0 }; onclick = () => t.count++;', 't.pad'],
    ['const t = { pad: 8 }; window.shared = t; shared.count = 1; other[key] = 1;', 't.pad'],
    ['const steps = [8]; const copy = Array.prototype.slice.call(steps);', 'steps[0]'],
    ['const get = ((t) => () => t)({ pad: 8, count: 0 }); get().count++;', 'get().pad'],
    [
      'const t = { pad: 8 }; for (const key in t) if (t.hasOwnProperty(key)) seen[key] = 1;',
      't.pad',
    ],
    ['const t = { pad: 8 }; const copy = { ...t }; copy.pad = 4;', 't.pad'],
    [
      'import { keep } from "lib"; const t = { width: 8 }; keep(t); body.style.width = 1;',
      't.width',
    ],
    ['import { theme, append } from "./theme.ts"; append(theme.items, 1);', 'theme.pad'],
    ['import { left, right } from "./theme.ts";', 'left === right ? 8 : 4'],
    ['const t = { pad: 8, api: location.origin, icon: <i />, go() { alert(1); } };', 't.pad'],
    ['const t = { pad: 4, go() { alert(1); } }, wide = { ...t, pad: 8 };', 'wide.pad'],
    ['class Panel { static pad = 8; draw() { document.title = Panel.pad; } }', 'Panel.pad'],
    ['const steps = [8]; export const add = (list) => list.push(Math.max(...steps));', 'steps[0]'],
    [
      'import { keep } from "lib"; const t = { width: 8 }; keep(t); const canvas = document.querySelector("canvas"); canvas.width = 1;',
      't.width',
    ],
    ['var Space = ((e) => { e[(e.Large = 8)] = "Large"; return e; })(Space || {});', 'Space.Large'],
    ['import { Space } from "./space.js";', 'Space.Large'],
    ['enum Space { Small = 4, Large = Small * 2 }', 'Space.Large'],
    ['namespace Space { const unit = 4; export const large = unit * 2; }', 'Space.large'],
    ['class S { w = 8; } const s = new S();', 's.w'],
    ['class S { constructor(readonly w: number) {} static one = new S(8); }', 'S.one.w'],
    [
      'const sum = (all) => { let n = 0; all.forEach((each) => (n += each)); return n; };',
      'sum([4, 4])',
    ],
  ])('%s', async (setup, width) => {
    expect((await project(setup + show(width)).output('a.tsx')).css).toContain('width: 8px');
  });

  test.each([
    'export class Panel { static { show(css($box.width(8))); } }',
    'class S { static card = $box.width(8); } export const a = css(S.card);',
    'class S { static card = $box.width(8); } export const A = () => <Box style={S.card} />;',
    'namespace S { export const card = $box.width(8); } export const A = () => <Box style={S.card} />;',
    'var S; (function (S) { S.card = $box.width(8); })(S || (S = {})); export const a = css(S.card);',
    'class T { static a = new T(8); constructor(readonly n) {} get box() { return $box.width(this.n); } } css(T.a.box);',
    'const make = { wide: (n) => $box.width(n) }; export const A = () => <Box style={make.wide(8)} />;',
    'const make = { n: 8, wide() { return $box.width(this.n); } }; export const A = () => <Box style={make.wide()} />;',
    'export const A = () => <Box style={BoxStyler({ width: 8 })} />;',
    'const all = Object.fromEntries([8].map((n) => [n, $box.width(n)])); export const A = ({ n }) => <Box style={all[n]} />;',
    'export const A = ({ s }) => <Box style={useMemo(() => [$box.width(8), s], [s])} />;',
    'export const A = ({ id }) => { const props = { id, style: $box.width(8) }; return <Box {...props} />; };',
    'import { cloneElement } from "react"; export const A = (p) => cloneElement(p.child, { style: [$box.width(8), p.s] });',
    'import { Style } from "mixcss"; export const draw = (on) => css(Style($box, on && $box.width(8)));',
    'export const Primary = { args: { style: $box.width(8) } };',
    'export const Primary = () => null; Primary.args = { titleStyle: $box.width(8) };',
    'const size = undefined, all = { size }; export const A = () => css(all.size ? $box.width(all.size) : $box.width(8));',
    `const Card = defineStyler({ name: 'Card', slots: { root: BoxStyler, label: TextStyler } });
     function wide() { return Card().root($box.width(8)); } export const a = css(Card().merge(wide()));`,
    'import { rows } from "./looks.ts"; export const A = () => rows.map((row) => <Row {...row} key={row.tags.length} />);',
  ])('%s', async (code) => {
    expect((await project(code).output('a.tsx')).css).toContain('width: 8px');
  });
});

test.each([
  ['{ ...props }', 'stacking'],
  ['{ style: props.style }', 'stacking'],
  ['{ id: props.id }', 'isWhole'],
])(
  'a styler that is called with %s is an override only if a style may cover it',
  async (given, mark) => {
    const { code } = await project(
      `const box = $box.width(8); export const A = (props) => box(${given});`,
    ).output('a.tsx');
    expect(code).toContain(mark);
  },
);

test.each([
  ['{Chip}', true],
  ['"li"', false],
])('the style of <Box as=%s> is an override: %s', async (tag, isOverride) => {
  const { code } = await project(`use(<Box as=${tag} style={$box.width(8)} />);`).output('a.tsx');
  expect(code.includes('stacking')).toBe(isOverride);
});

describe('a condition stays in the app', () => {
  test.each([
    ['import { signal } from "./signal.ts"; const [on] = signal(false);', 'on()'],
    ['import { signal } from "lib"; const [on] = signal(false);', 'on()'],
    ['import { cell } from "./signal.ts";', 'cell.value > 4'],
  ])('%s', async (setup, test) => {
    for (const use of [
      `css(${test} ? wide : narrow)`,
      `{ const one = ${test} ? wide : narrow; return css(one); }`,
    ]) {
      const { code, css } = await project(
        `${setup}${TWO} export const draw = () => ${use};`,
      ).output('a.tsx');
      expect(code).toContain(`((${test}) ? `);
      expect(css).toMatch(/width: 8px[^]*width: 4px/);
    }
  });

  test('unless it is made of literals', async () => {
    const code = `const on = import.meta.env.MODE === 'test'; ${TWO} export const draw = () => css(on ? wide : narrow);`;
    expect((await project(code).output('a.tsx')).css).not.toContain('4px');
  });
});

describe('the app keeps its own objects', () => {
  test('beside a styler', async () => {
    const code = `const items = []; const all = { items, box: $box.width(8) }; use(css(all.box), all.items);`;
    expect((await project(code).output('a.tsx')).code).toContain(
      'const all = { items, box: true }',
    );
  });

  test('beside an imported styler', async () => {
    const code = `import { looks } from './looks.ts'; use(<Box style={looks.box} />, looks.items);`;
    expect((await project(code).output('a.tsx')).code).toContain(', looks.items)');
  });

  test('or the copy is refused', async () => {
    const code = `import { rows } from './looks.ts'; rows.map((row) => <Box style={row.style} ref={use(row.tags)} />);`;
    expect(await project(code).error('a.tsx')).toContain('would get a copy');
  });

  test.each([
    ['{ const list = []; return { c, a: list, b: list }; }', 'one.a.push(1);'],
    ['({ c, n: 1, get twice() { return this.n * 2; } })', 'one.n++;'],
    ['Object.freeze({ c, n: 1 })', 'one.n++;'],
    ['({ c, get part() { return { c }; } })', 'use(one.part === one.part);'],
    ['{ const list = []; return { c, a: list, b: list }; }', 'use(one.a === one.b);'],
    ['Object.assign([c], { name: "a" })', 'use(one);'],
  ])('a copy that would differ is refused: %s', async (body, use) => {
    const code = `const wrap = (c) => ${body}; const make = (n) => wrap(css($box.width(n))); const one = make(8); ${use}`;
    expect(await project(code).error('a.tsx')).toContain('the app gets a plain copy');
  });

  test('a copy has no prototype where the object has none', async () => {
    const code = `const make = (n) => ({ __proto__: null, c: css($box.width(n)) }); use(make(8)[key]);`;
    expect((await project(code).output('a.tsx')).code).toContain('{ __proto__: null, "c": ');
  });

  test.each([
    ['export const timer = setTimeout(run);', true],
    ['export class Panel { static { run(); } }', true],
    ['export const seen = (window.seen = true);', true],
    ['export const later = () => setTimeout(run);', false],
  ])('a module with %s stays imported: %s', async (rest, stays) => {
    const app = project(`import { size } from './size.ts';${show('size')}`, {
      'size.ts': `export const size = 8; ${rest}`,
    });
    expect((await app.output('a.tsx')).code.includes(`import './size.ts'`)).toBe(stays);
  });
});
