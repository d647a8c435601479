// Programs in which an object is read by a chain, and read or changed by the app.

import type { Writer } from './program.ts';
import { perform, show } from './uses.ts';

/** A declaration of `#` that holds the size `%`, the path to the object with the size, and its key. */
const SHAPES: readonly (readonly [declaration: string, path: string, key: string])[] = [
  ['const # = { pad: % };', '', 'pad'],
  ['const # = { pad: %, gap: 1 } as const;', '', 'pad'],
  ['let # = { pad: % };', '', 'pad'],
  ['const # = { sizes: { pad: % }, name: "a" };', '.sizes', 'pad'],
  ['const # = Object.freeze({ sizes: { pad: % } });', '.sizes', 'pad'],
  ['const # = [{ pad: % }, { pad: 1 }];', '[0]', 'pad'],
  ['const # = [%, 1].map((pad) => ({ pad }));', '[0]', 'pad'],
  ['const # = [{ pad: % }];', '.entries().next().value[1]', 'pad'],
  ['const # = [%, 1];', '', '0'],
  ['const # = { lists: [[%, 1]] };', '.lists[0]', '0'],
  ['const # = { pad: %, id: log("made"), draw() { log(this.pad); } };', '', 'pad'],
  ['class # { static pad = %; draw() { log(#.pad); } }', '', 'pad'],
  ['const # = Object.fromEntries([["pad", %]]);', '', 'pad'],
  ['const # = new Map([["a", { pad: % }]]);', '.get("a")', 'pad'],
  ['const # = (() => { const made = {}; made.pad = %; return made; })();', '', 'pad'],
  ['const # = new (class { pad = %; })();', '', 'pad'],
  ['const # = new (class { constructor(pad) { this.pad = pad; } })(%);', '', 'pad'],
  ['class # { static pad = %; }', '', 'pad'],
  ['class # { static readonly sizes = { pad: % }; }', '.sizes', 'pad'],
  ['enum # { pad = %, gap }', '', 'pad'],
  ['namespace # { export const sizes = { pad: % }; }', '.sizes', 'pad'],
  ['var #;\n(function (#) {\n  #[#["pad"] = %] = "pad";\n})(# || (# = {}));', '', 'pad'],
  ['var #;\n(function (#) {\n  #.sizes = { pad: % };\n})(# || (# = {}));', '.sizes', 'pad'],
  ['var # = /* @__PURE__ */ ((e) => { e[e["pad"] = %] = "pad"; return e; })(# || {});', '', 'pad'],
];

/** A declaration of `#` that keeps the object `@`, and the way to get it back. */
const ROUTES: readonly (readonly [declaration: string, back: string])[] = [
  ['const # = @;', '#'],
  ['const # = { held: @ };', '#.held'],
  ['const # = { deep: { list: [@] } };', '#.deep.list[0]'],
  ['const # = [@];', '#[0]'],
  ['const # = [@];', '#.at(-1)'],
  ['const # = [@];', '#.find(Boolean)'],
  ['const # = [@].filter((each) => each);', '#[0]'],
  ['const # = [...[@]].map((each) => each);', '#[0]'],
  ['const # = [].concat([@]);', '#.slice()[0]'],
  ['const # = [[@]].flat();', '#[0]'],
  ['const # = { ...{ held: @ } };', '#.held'],
  ['const # = Object.assign({}, { held: @ });', 'Object.values(#)[0]'],
  ['const # = Object.entries({ held: @ });', '#[0][1]'],
  ['const { held: # } = { held: @ };', '#'],
  ['const [, # = @] = [];', '#'],
  ['const { a: _a$, ...# } = { a: 1, held: @ };', '#.held'],
  ['const # = Math.PI > 3 ? @ : null;', '#'],
  ['const # = null ?? @;', '#'],
  ['const # = () => @;', '#()'],
  ['function #() { return @; }', '#()'],
  ['function #(given = @) { return given; }', '#()'],
  ['function #(given) { return given; }', '#(@)'],
  ['const # = ((kept) => () => kept)(@);', '#()'],
  ['const # = { get held() { return @; } };', '#.held'],
  ['const # = { held: @, take() { return this.held; } };', '#.take()'],
  ['const # = new Map([["held", @]]);', '#.get("held")'],
  ['const # = new Set([@]);', '[...#][0]'],
  ['class # { static held = @; }', '#.held'],
  ['class # { held = @; }', 'new #().held'],
  ['class # { constructor(held) { this.held = held; } }', 'new #(@).held'],
  ['function* #() { yield @; }', '#().next().value'],
];

/** Ways to keep `@` that change another variable, which only the app may take. */
const STORES: readonly (readonly [declaration: string, back: string])[] = [
  ['let #;\n# = @;', '#'],
  ['const # = [];\n#.push(@);', '#[0]'],
  ['const # = {};\n#.held = @;', '#.held'],
  ['const # = {};\nObject.assign(#, { held: @ });', '#.held'],
  ['const # = new Map();\n#.set("held", @);', '#.get("held")'],
  ['let #;\n[@].forEach((each) => { # = each; });', '#'],
  ['let #;\ntry { throw @; } catch (thrown) { # = thrown; }', '#'],
  ['const # = new Proxy(@, {});', '#'],
];

/** Statements that put `%` under the key `KEY` of `@`. */
const CHANGES: readonly string[] = [
  '@[KEY] = %;',
  '@[KEY] = %;',
  '@[KEY] += %;',
  '@[KEY]++;',
  '@[KEY] &&= %;',
  '[@[KEY]] = [%];',
  '({ a: @[KEY] } = { a: % });',
  'for (@[KEY] of [%]);',
  'for (const key in @) @[key] = %;',
  'for (const each of [@]) each[KEY] = %;',
  'for (const [, each] of [@].entries()) each[KEY] = %;',
  '((...given) => { given[1][KEY] = %; })(...[1], @);',
  'for (const { held } of [{ held: @ }]) held[KEY] = %;',
  '[@].forEach((each) => { each[KEY] = %; });',
  '[@].map((_, index, all) => (all[index][KEY] = %));',
  '[1].reduce((sum) => { sum[KEY] = %; return sum; }, @);',
  '[1].forEach(function () { this[KEY] = %; }, @);',
  'Array.from([@], (each) => (each[KEY] = %));',
  'Object.assign(@, { [KEY]: % });',
  'Object.defineProperty(@, KEY, { value: % });',
  'Reflect.set(@, KEY, %);',
  '{ const { assign } = Object; assign(@, { [KEY]: % }); }',
  '{ const local = @; local[KEY] = %; }',
  '((given) => { given[KEY] = %; })(@);',
  '((...given) => { given[0][KEY] = %; })(...[@]);',
  '(function () { arguments[0][KEY] = %; })(@);',
  '(function () { this[KEY] = %; }).call(@);',
  '(function () { this[KEY] = %; }).bind(@)();',
  '((_, given) => { given[KEY] = %; })`${@}`;',
  'new (class { constructor(given) { given[KEY] = %; } })(@);',
  '({ set held(given) { given[KEY] = %; } }).held = @;',
  '((change) => change(@))((given) => { given[KEY] = %; });',
];
const LIST_CHANGES = [
  '@.reverse();',
  '@.unshift(%);',
  '@.fill(%);',
  '@.splice(0, 1);',
  '@.sort();',
];

/** A function `#` that changes its argument, and a call of it. */
const CHANGERS: readonly (readonly [declaration: string, call: string])[] = [
  ['function #(given) { given[KEY] = %; }', '#(@);'],
  ['const # = ({ held }) => { held[KEY] = %; };', '#({ held: @ });'],
  ['const # = (given) => Object.assign(given, { [KEY]: % });', '[@].forEach(#);'],
  ['const # = { change(given) { given[KEY] = %; } };', '#.change(@);'],
  ['class # { static change(given) { given[KEY] = %; } }', '#.change(@);'],
  [
    'class # { constructor(held) { this.held = held; } change() { this.held[KEY] = %; } }',
    'new #(@).change();',
  ],
  ['const # = (given) => () => { given[KEY] = %; };', '#(@)();'],
];

/** Statements that leave `@` as it is. */
const READS: readonly string[] = [
  'log(@[KEY]);',
  'log(`${@[KEY]}px`, typeof @, KEY in @);',
  'log(Object.keys(@).length);',
  'log(JSON.stringify(@));',
  'log(@ === @);',
  'log([@].map((each) => each[KEY] + 1).join());',
  'for (const each of [@]) log(each[KEY]);',
  'for (const key in @) log(key);',
  '[@].forEach((each) => log(each[KEY]));',
  '{ const { [KEY]: size } = @; log(size); }',
  'log(((given) => given[KEY] * 2)(@));',
  'log(Math.max(@[KEY], 3));',
  '{ let size = @[KEY]; size++; log(size); }',
];

/** Fills in a template. `$` makes a name differ from those of other statements. */
function fill(writer: Writer, text: string, object: string, key = ''): string {
  return text
    .replaceAll('%', String(writer.size()))
    .replaceAll('_a$', `_a${writer.size()}`)
    .replaceAll('[KEY]:', key === '0' ? '0:' : `${key}:`)
    .replaceAll('[KEY]', key === '0' ? '[0]' : `.${key}`)
    .replaceAll('KEY', `"${key}"`)
    .replace(/@(?!_)/g, () => object);
}

/** Another expression for `object`, by way of up to `most` new declarations. */
function reroute(writer: Writer, object: string, most: number, routes = ROUTES): string {
  let result = object;
  for (let left = writer.random.below(most + 1); left > 0; left--) {
    const route = writer.random.pick(routes);
    const name = writer.declare(
      'via',
      fill(writer, route[0], result),
      'anywhere',
      STORES.includes(route),
    );
    result = fill(writer, route[1].replace('#', name), result);
  }
  return result;
}

/** An object that a chain reads, and that the app may change before, by any route. */
export function constant(writer: Writer): void {
  const { pick, chance } = writer.random;
  const [declaration, path, key] = pick(SHAPES);
  const root = writer.declare('theme', fill(writer, declaration, ''));
  const owner = (most: number, routes = ROUTES): string =>
    chance(0.5)
      ? reroute(writer, root, most, routes) + path
      : reroute(writer, root + path, most, routes);

  if (chance(0.5)) perform(writer, fill(writer, pick(READS), owner(1), key));
  if (chance(0.15)) {
    const shadow = pick([
      `{ const ${root} = { pad: 1 }; ${root}.pad++; log(${root}.pad); }`,
      `((${root}) => { ${root}.pad = 2; })({});`,
    ]);
    writer.add(`${shadow} /* shadows */`, 'anywhere', shadow.startsWith('('));
  }
  const source = owner(1);
  const read = fill(writer, '@[KEY]', source, key);
  const size = chance(0.3) ? writer.declare('size', `const # = ${read};`) : read;
  if (chance(0.45)) {
    const isByThirdFile = chance(0.4);
    if (isByThirdFile) writer.moveOn();
    const object = chance(0.2) ? source : owner(2, [...ROUTES, ...STORES]);
    let change = pick(key === '0' && chance(0.5) ? LIST_CHANGES : CHANGES);
    if (chance(0.25)) {
      const [changer, call] = pick(CHANGERS);
      change = call.replace('#', writer.declare('change', fill(writer, changer, '', key)));
    }
    perform(writer, fill(writer, change, object, key), true);
    if (isByThirdFile) writer.moveOn();
  }
  show(writer, size);
}

/** A declaration of `#` with state inside, how to read it, and how to change it. */
const STATEFUL: readonly (readonly [declaration: string, read: string, change: string])[] = [
  ['const # = { pad: %, grow() { this.pad++; } };', '#.pad', '#.grow()'],
  ['const # = { pad: %, grow: () => { #.pad++; } };', '#.pad', '#.grow()'],
  ['const # = { pad: %, get next() { return ++this.pad; } };', '#.pad', '#.next'],
  ['const # = { pad: %, toString() { return `${++this.pad}`; } };', '#.pad', '`${#}`'],
  ['const # = { pad: %, self() { return this; } };', '#.pad', '#.self().pad++'],
  ['class # { static pad = %; static grow() { this.pad++; } }', '#.pad', '#.grow()'],
  ['class # { static pad = %; constructor() { #.pad++; } }', '#.pad', 'new #()'],
  [
    'const # = new (class { #pad = %; get pad() { return this.#pad; } grow() { this.#pad++; } })();',
    '#.pad',
    '#.grow()',
  ],
  [
    'const # = new (class extends (class { grow() { this.pad++; } }) { pad = %; })();',
    '#.pad',
    '#.grow()',
  ],
  [
    'const # = (() => { let pad = %; return { get: () => pad, grow() { pad++; } }; })();',
    '#.get()',
    '#.grow()',
  ],
  ['const # = ((pad) => (step) => (pad += step))(%);', '#(0)', '#(1)'],
  ['const # = ((pad) => () => pad++)(%);', '#()', '#()'],
  [
    'const # = (function* () { for (let pad = %; ; ) yield pad++; })();',
    '#.next().value',
    '#.next()',
  ],
  ['const # = Array(99).keys();', '#.next().value', '#.next()'],
  ['const # = /a/g;', '#.lastIndex', '#.test("aa")'],
  ['const # = new Map([["pad", %]]);', '#.get("pad")', '#.set("pad", 1).size'],
  ['const # = new Set([%]);', '#.size', '#.add(1).size'],
  ['const # = [%];', '#.length', '#.push(1)'],
  ['const # = { pad: % };', '(#.pad ?? 1)', 'delete #.pad'],
  ['function #() {}\n#.pad = %;', '#.pad', '#.pad++'],
  [
    'namespace # { export const sizes = [%]; export function grow() { sizes[0]++; } }',
    '#.sizes[0]',
    '#.grow()',
  ],
  ['const # = signal(%);', '#.value', '#.value++'],
  ['const # = reactive({ pad: % });', '#.pad', '#.pad++'],
  ['const # = createSignal(%);', '#[0]()', '#[1](1)'],
  ['const # = createStore({ pad: % });', '#.getState().pad', '#.setState({ pad: 1 })'],
];

/** State that is shared by several declarations, some of which chains read. */
export function state(writer: Writer): void {
  const { pick, chance, below } = writer.random;
  let read: string, change: string;
  if (chance(0.2)) {
    read = writer.declare(
      'count',
      `${pick(['let', 'var'])} # = ${writer.size()};`,
      'anywhere',
      true,
    );
    const step = pick([`++${read}`, `(${read} += 2)`, `([${read}] = [${read} + 1])[0]`]);
    change = `${writer.declare('next', `function #() { return ${step}; }`, 'beside')}()`;
  } else {
    const [declaration, ...uses] = pick(STATEFUL);
    const name = writer.declare('store', fill(writer, declaration, ''), 'anywhere', true);
    [read, change] = uses.map((use) =>
      use.replace('#', chance(0.3) ? reroute(writer, name, 1) : name),
    ) as [string, string];
  }
  for (let left = 1 + below(2); left > 0; left--) {
    if (chance(0.5)) perform(writer, `void (${change});`);
    const value = pick([read, `(${change}, ${read})`]);
    show(writer, chance(0.6) ? writer.declare('size', `const # = ${value};`) : value);
  }
}
