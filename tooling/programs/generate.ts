// Small apps with inline stylers. They call two globals: `log`, and `later`, which runs a function
// when all modules have run.

import { constant, state } from './constants.ts';
import { Writer, type Program } from './program.ts';
import { perform, show, styler } from './uses.ts';

/** Sizes that are worked out, and never change. */
function computed(writer: Writer): void {
  const size = writer.size();
  const [declaration, read] = writer.random.pick([
    [`const # = ${size};`, '# * 2'],
    [`let # = ${size};`, '#'],
    ['const # = Scale.Large;', 'twice(#) + Scale.Small'],
    [`const enum # { Small = ${size}, Large = Small * 2 }`, '#.Large'],
    ['function #(n) { return n < 1 ? 1 : 2 * #(n - 1); }', '#(3)'],
    ['function #(n) { let sum = 0; for (let i = 0; i < n; i++) sum += i; return sum; }', '#(5)'],
    ['const # = (n) => { const all = []; all.push(n); return all; };', `#(${size})[0]`],
    [`const # = [${size}, 1, 2].reduce((all, n, i) => { all[i] = n; return all; }, {});`, '#[0]'],
    [`const # = [${size}, 1, 2];`, '[...#].sort()[0]'],
    [`const # = { unit: ${size}, times(n) { return this.unit * n; } };`, '#.times(2)'],
    [`const # = { unit: ${size}, get double() { return this.unit * 2; } };`, '#.double'],
    [`const # = "${size}px";`, 'parseInt(#.replace(/px/, ""))'],
  ] as const);
  show(writer, read.replace('#', writer.declare('size', declaration)));
}

/** A size whose declaration has effects beside it, which must stay, in their order. */
function effects(writer: Writer): void {
  const { pick, chance } = writer.random;
  const effect = (): void => perform(writer, `log("effect ${writer.size()}");`);
  if (chance(0.5)) effect();
  const size = writer.declare('size', `const # = ${writer.size()};`);
  writer.declare(
    'timer',
    pick([
      'const # = later(() => log("timer"));',
      'const # = log("call");',
      'const # = { id: log("field") };',
      'const # = (globalThis.seen = log("assigned"));',
      'class # extends (log("base"), Object) {}',
      'class # { [log("key")]() {} }',
      'const [# = log("default")] = [];',
      'enum # { a = log("member") ?? 1 }',
      'namespace # { export const a = log("namespace"); }',
    ]),
    'beside',
  );
  show(writer, size);
  if (chance(0.5)) effect();
}

/** A size that cannot be had without an effect. The effect stays, or the program is refused. */
function entangled(writer: Writer): void {
  const size = writer.size();
  const [declaration, read] = writer.random.pick([
    [`const # = (log("size"), ${size});`, '#'],
    [`const # = { pad: ${size}, id: log("size") };`, '#.pad'],
    [`function #() { log("size"); return ${size}; }`, '#()'],
    [`const # = { get pad() { log("size"); return ${size}; } };`, '#.pad'],
    [`class # { static pad = ${size}; static { log("size"); } }`, '#.pad'],
    [`const # = (globalThis.seen = ${size});\nlater(() => log(globalThis.seen));`, '#'],
    [`const # = globalThis.seen ?? ${size};`, '#'],
  ] as const);
  show(writer, read.replace('#', writer.declare('size', declaration, 'anywhere', true)));
}

/** Data beside a styler, of which the app must have just one. */
function beside(writer: Writer): void {
  const { pick, chance } = writer.random;
  const data = writer.declare(
    'items',
    `const # = ${pick(['["a"]', '[{ id: 1 }]', 'Array.of(1)'])};`,
  );
  const style = styler(writer, String(writer.size()));
  const [declaration, held, box] = pick([
    [`const # = { items: ${data}, box: ${style} };`, '#.items', '#.box'],
    [`const # = [${data}, ${style}];`, '#[0]', '#[1]'],
    [`const # = [{ items: ${data}, box: ${style} }];`, '#[0].items', '#[0].box'],
    [
      `const # = { args: { items: ${data}, style: ${style} }, play() { log("play"); } };`,
      '#.args.items',
      '#.args.style',
    ],
    [`const # = { ...{ items: ${data} }, box: ${style} };`, '#.items', '#.box'],
    [`const # = Object.freeze({ items: ${data}, box: ${style} });`, '#.items', '#.box'],
    [`class # { static items = ${data}; static box = ${style}; }`, '#.items', '#.box'],
    [`const # = [1].map(() => ({ items: ${data}, name: css(${style}) }));`, '#[0].items', ''],
    [`const # = { items: ${data}, name: css(${style}) };`, '#.items', ''],
  ] as const);
  const name = writer.declare('config', declaration);
  const items = held.replace('#', name);
  if (box) perform(writer, `log(css(${box.replace('#', name)}));`);
  if (chance(0.4)) perform(writer, `${pick([data, items])}.push("b");`, true);
  perform(writer, `log(${items} === ${data}, ${items}.length, ${data}.length);`);
}

/** A declaration of `#`, a condition that is false at first, and how to make it true. */
const CONDITIONS: readonly (readonly [declaration: string, test: string, turnOn: string])[] = [
  ['const # = signal(false);', '#.value', '#.value = true;'],
  ['const # = createSignal(false);', '#[0]()', '#[1](true);'],
  ['const # = reactive({ on: false });', '#.on', '#.on = true;'],
  ['const # = createStore({ on: false });', '#.getState().on', '#.setState({ on: true });'],
  ['const # = { on: false };', '#.on', '#.on = true;'],
  ['const # = { on: false, toggle() { this.on = !this.on; } };', '#.on', '#.toggle();'],
  ['const # = [];', '#.length > 0', '#.push(1);'],
  ['const # = new Set();', '#.has(1)', '#.add(1);'],
  ['const # = ((n) => () => n++)(0);', '#() > 0', ''],
  ['const # = () => (log("asked"), globalThis.seen);', '#()', 'globalThis.seen = true;'],
  ['let # = false;', '#', ''],
];

/** A choice between whole stylers, which has to follow its condition. */
function choice(writer: Writer): void {
  const { pick, chance } = writer.random;
  const [declaration, condition, change] = pick(CONDITIONS);
  const name = writer.declare('state', declaration);
  const turnOn = declaration.startsWith('let') ? '# = true;' : change;
  const toggle = writer.declare(
    'toggle',
    `function #() { ${turnOn.replace('#', name)} }`,
    'beside',
  );
  const [a, b] = [1, 2].map(() => styler(writer, String(writer.size())));
  const isPassed = chance(0.25);
  const test = isPassed ? 'on' : condition.replace('#', name);
  const body = pick([
    `log(css(${test} ? ${a} : ${b}));`,
    `log(${test} ? css(${a}) : css(${b}));`,
    `log(css((${test} ? ${a} : ${b}).marginLeft(2)));`,
    `log(css(${a}.merge(${test} ? ${b} : BoxStyler())));`,
    `log(css(Style(${a}, ${test} ? ${b} : BoxStyler())));`,
    `const isOn = ${test}; log(css(isOn ? ${a} : ${b}));`,
    `const chosen = ${test} ? ${a} : ${b}; log("between"); log(css(chosen), css(chosen.marginLeft(2)));`,
    `log(css(!(${test}) ? ${a} : log("inner") ? BoxStyler() : ${b}));`,
    `if (${test}) log(css(${a})); else log(css(${b}));`,
  ]);
  const draw = writer.declare('draw', `function #(${isPassed ? 'on' : ''}) { ${body} }`);
  const call = `${draw}(${isPassed ? condition.replace('#', name) : ''});`;
  writer.add(`${call} ${toggle}(); ${call}`, 'last');
}

/** A styler with slots, made by a helper. */
function slots(writer: Writer): void {
  const { pick } = writer.random;
  const card = writer.declare(
    'Card',
    'const # = defineStyler({ name: "Card", slots: { box: BoxStyler, label: TextStyler } });',
  );
  const base = writer.declare(
    'base',
    `const # = ${card}().box(${styler(writer, String(writer.size()))});`,
  );
  const [declaration, use] = pick([
    [`function #() { return ${card}().label(TextStyler().fontSize(9)); }`, `${base}.merge(#())`],
    [`const # = (size) => ${base}.label(TextStyler().fontSize(size));`, '#(9)'],
    ['const # = (card) => card.label(TextStyler().fontSize(9));', `#(${base})`],
  ] as const);
  const style = use.replace('#', writer.declare('large', declaration));
  perform(
    writer,
    pick([
      `log(css(${style}).label);`,
      `{ const { box, label } = css(${style}); log(box, label); }`,
    ]),
  );
}

/** A name that means one thing at the top level and another where the chain is. */
function shadowing(writer: Writer): void {
  const size = writer.declare('size', `const # = ${writer.size()};`);
  const use = `log(css(BoxStyler().paddingTop(${size})));`;
  const inner = writer.size();
  const [text, isChange] = writer.random.pick([
    [`{ const ${size} = ${inner}; ${use} } ${use}`, false],
    [`{ const outer = ${size}; { const ${size} = outer + 1; ${use} } }`, false],
    [`{ const css = (n) => n + 1, BoxStyler = 1; log(css(BoxStyler)); } ${use}`, false],
    [
      `{ const Math = { max: () => ${inner} }; log(css(BoxStyler().paddingTop(Math.max(${size})))); }`,
      false,
    ],
    [`switch (1) { case 1: const ${size} = ${inner}; ${use} }`, false],
    [`((${size}) => { ${use} })(${inner});`, true],
    [`for (const ${size} of [1, 2]) { ${use} }`, true],
    [`try { throw ${inner}; } catch (${size}) { ${use} }`, true],
    [`(() => { if (log) { var ${size} = ${inner}; } ${use} })();`, true],
    [
      `(() => { if (!log) { var ${size} = ${inner}; } log(css(BoxStyler().paddingTop(${size} ?? 1))); })();`,
      true,
    ],
  ] as const);
  perform(writer, `${text} /* shadows */`, isChange);
}

const SCENES = [
  constant,
  constant,
  constant,
  constant,
  state,
  state,
  choice,
  choice,
  computed,
  effects,
  entangled,
  beside,
  slots,
  shadowing,
];

/** The program for `seed`. */
export function generate(seed: number): Program {
  const writer = new Writer(seed);
  const { pick, chance } = writer.random;
  do pick(SCENES)(writer);
  while (chance(0.2));
  return writer.finish();
}
