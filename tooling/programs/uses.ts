// The places where an app runs a statement, and the ways in which it puts a style on the page.

import type { Writer } from './program.ts';

/** Code that runs `@` at once. `#` is a name that nothing uses. */
const AT_ONCE: readonly string[] = [
  'if (log) { @ }',
  'try { @ } finally { log("done"); }',
  'const # = (() => { @ })();',
  'const # = [1].map(() => { @ });',
  'const # = new (class { constructor() { @ } })();',
  'const # = ((_) => { @ })`a`;',
  'const # = { get now() { @ } }.now;',
  'const { now: # } = { get now() { @ } };',
  'const # = [...{ *[Symbol.iterator]() { @ } }];',
  'const # = `${{ toString() { @ return ""; } }}`;',
  'class # { static { @ } }',
  'class # { static now = (() => { @ })(); }',
  'const # = later(() => { @ });',
];

/** A declaration of `#` that runs `@` on demand, and the demand. */
const ON_DEMAND: readonly (readonly [declaration: string, call: string])[] = [
  ['function #() { @ }', '#();'],
  ['const # = () => { @ };', '#(); #();'],
  ['const # = { run() { @ } };', '#.run();'],
  ['class # { run() { @ } }', 'new #().run();'],
  ['function #() { return () => { @ }; }', 'later(#());'],
];

/** Adds code that runs the statement `text`. */
export function perform(writer: Writer, text: string, isChange = false): void {
  const { pick, chance } = writer.random;
  const around = (template: string): string => template.replace('@', () => text);
  if (chance(0.45)) writer.add(text, 'anywhere', isChange);
  else if (chance(0.5)) writer.declare('unused', around(pick(AT_ONCE)), 'anywhere', isChange);
  else {
    const [declaration, call] = pick(ON_DEMAND);
    const name = writer.declare('run', around(declaration), 'anywhere', isChange);
    writer.add(call.replaceAll('#', name), pick(['anywhere', 'last']));
  }
}

/** A declaration of `#` that makes a styler from the size `@`, and the styler. */
const STYLERS: readonly (readonly [declaration: string, styler: string])[] = [
  ['const # = BoxStyler().paddingTop(@);', '#'],
  ['const # = BoxStyler.paddingTop(@);', '#.marginTop(1)'],
  ['const # = BoxStyler().marginTop(1);', '#.paddingTop(@)'],
  ['const # = BoxStyler().paddingTop(@);', 'BoxStyler().marginTop(1).onHovered(#)'],
  ['const # = { card: BoxStyler().paddingTop(@) };', '#.card'],
  ['const # = [@, 1].map((size) => BoxStyler().paddingTop(size));', '#[0]'],
  ['const { card: # } = { card: BoxStyler().paddingTop(@) };', '#'],
  ['const # = (size) => BoxStyler().paddingTop(size);', '#(@)'],
  ['function #() { return BoxStyler().paddingTop(@); }', '#()'],
  [
    'function #({ size }) { let made = BoxStyler(); if (size) made = made.paddingTop(size); return made; }',
    '#({ size: @ })',
  ],
  ['const # = (styler) => styler.marginTop(1);', '#(BoxStyler().paddingTop(@))'],
  ['class # { static card = BoxStyler().paddingTop(@); }', '#.card'],
  [
    'class # { static readonly base = BoxStyler().paddingTop(@); static card = this.base.marginTop(1); }',
    '#.card',
  ],
  ['class # { static card(size) { return BoxStyler().paddingTop(size); } }', '#.card(@)'],
  ['namespace # { export const card = BoxStyler().paddingTop(@); }', '#.card'],
  ['const # = SpaceToken("gap", @);', 'BoxStyler().paddingTop(#())'],
  [
    'class # { static gap = new #("gap", @); constructor(name, size) { this.name = name; this.size = size; } get token() { return SpaceToken(this.name, this.size); } }',
    'BoxStyler().paddingTop(#.gap.token())',
  ],
];

/** An expression for a styler that shows `size`. */
export function styler(writer: Writer, size: string): string {
  if (writer.random.chance(0.45)) return `BoxStyler().paddingTop(${size})`;
  const [declaration, use] = writer.random.pick(STYLERS);
  const name = writer.declare(
    'Look',
    declaration.replace('@', () => size),
  );
  return use.replace('#', name).replace('@', () => size);
}

/** Adds code that logs the classes of a styler that shows `size`. */
export function show(writer: Writer, size: string): void {
  const { pick, chance } = writer.random;
  const style = styler(writer, size);
  if (chance(0.05)) return writer.add(`globalCss("h1", ${style});`);
  const classes = pick([
    ...Array<string>(6).fill(`css(${style})`),
    `recipe(${style}, { variants: {} })({})`,
  ]);
  if (chance(0.6)) return perform(writer, `log(${classes});`);
  const [declaration, read] = pick([
    ['const # = @;', '#'],
    ['const # = { [@]: true };', 'Object.keys(#)[0]'],
    ['const # = { name: `a ${@}`, id: log("made") };', '#.name'],
    ['const # = () => @;', '#()'],
    ['class # { name = @; }', 'new #().name'],
  ] as const);
  const name = writer.declare(
    'card',
    declaration.replace('@', () => classes),
  );
  perform(writer, `log(${read.replace('#', name)});`);
}
