import { describe, expect, test } from 'vitest';
import { captureCss, cssOf, declarationsOf } from '../../../tooling/capture.ts';
import * as mix from '../api/index.ts';

const { $box, $on, $text, BoxStyler, defineStyler, Field, FieldGroup, TextStyler } = mix;

const Meter = defineStyler({
  name: 'Meter',
  groups: [FieldGroup.spacing],
  fields: {
    tint: Field.color('accentColor'),
    thickness: Field.length((size) => ({ blockSize: size, '--half': `calc(${size} / 2)` })),
    steps: Field.number(undefined, { lerp: 'snap' }),
    cap: Field.oneOf({ round: '99px', square: '0' }, 'border-radius'),
    knob: Field.object({ size: Field.length(), ink: Field.color() }, ({ size, ink }) => ({
      '--size': size,
      '--ink': ink,
    })),
    hints: Field.list(Field.oneOf(['opacity', 'scale']), 'will-change', { merge: 'append' }),
    ticks: Field.list(Field.length(), 'stroke-dasharray', { merge: 'index' }),
    bands: Field.list(Field.color(), (colors) => ({ '--bands': colors.length }), {
      merge: 'replace',
    }),
  },
  aliases: { thin: () => ({ thickness: 2, cap: 'square' }) },
});

describe('a styler of your own', () => {
  test('has setters, aliases, groups and static starts', () => {
    expect(declarationsOf(Meter.tint('red').thin().paddingX(4))).toEqual({
      'accent-color': '#ff0000',
      'block-size': '2px',
      '--half': 'calc(2px / 2)',
      'border-radius': '0',
      'padding-inline': '4px',
    });
  });

  test('runs an alias on each call, even with the same argument', () => {
    let unit = 4;
    const Grid = defineStyler({
      name: 'Grid',
      fields: { gap: Field.length('gap') },
      aliases: { cells: (count) => ({ gap: count * unit }) },
    });
    expect(declarationsOf(Grid.cells(2))).toEqual({ gap: '8px' });
    unit = 5;
    expect(declarationsOf(Grid.cells(2))).toEqual({ gap: '10px' });
  });

  test('takes tokens, and merges objects across variants', () => {
    const styler = Meter.create({ knob: { size: mix.SpaceToken('s')(), ink: 'red' } }).variant(
      $on.focus,
      Meter.knob({ ink: 'blue' }),
    );
    expect(cssOf(styler)).toBe(
      '.a { --size: var(--mix-space-s); --ink: #ff0000; } .a:where(:focus-visible):not(_) { --ink: #0000ff; }',
    );
  });

  test('merges each list as its field says', () => {
    const styler = Meter({ hints: ['opacity'], ticks: [1, 2], bands: ['red', 'blue'] }).merge(
      Meter({ hints: ['scale'], ticks: [3], bands: ['lime'] }),
    );
    expect({ ...styler.resolve() }).toEqual({
      hints: ['opacity', 'scale'],
      ticks: [3, 2],
      bands: ['#00ff00'],
    });
    expect(declarationsOf(styler)).toEqual({
      'will-change': 'opacity, scale',
      'stroke-dasharray': '3px, 2px',
      '--bands': '1',
    });
    expect({ ...styler.hints([]).ticks([]).resolve() }).toMatchObject({ hints: [], ticks: [] });
  });

  test('appends under a variant', () => {
    expect(cssOf(Meter.hints(['opacity']).variant($on.focus, Meter.hints(['scale'])))).toContain(
      ':not(_) { will-change: opacity, scale; }',
    );
  });

  test('cannot print a value that leaves its declaration', () => {
    const Loose = defineStyler({
      name: 'Loose',
      fields: { size: Field.length(() => ({ width: '1px; color: red' })) },
    });
    expect(() => cssOf(Loose.size(1))).toThrow(/Field.length css width: expected one CSS value/);
  });
});

describe('a spec', () => {
  const a = Meter({ tint: 'black', thickness: 0, steps: 0, cap: 'round', padding: 0 }).resolve();
  const b = Meter({
    tint: 'white',
    thickness: 8,
    steps: 8,
    cap: 'square',
    paddingTop: 8,
  }).resolve();

  test('interpolates some fields and snaps the others at 0.5', () => {
    expect({ ...a.lerp(b, 0.25) }).toEqual({
      tint: '#404040',
      thickness: 2,
      steps: 0,
      cap: 'round',
      padding: { top: 2, right: 0, bottom: 0, left: 0 },
    });
    expect(a.lerp(b, 0.5)).toMatchObject({ steps: 8, cap: 'square' });
    expect([a.lerp(b, 0).equals(a), a.lerp(b, 1).equals(b)]).toEqual([true, true]);
  });

  test('runs a missing number from 0, and fades a missing colour', () => {
    const quarter = { tint: '#ffffff40', thickness: 2, padding: { top: 2 } };
    expect({ ...Meter().resolve().lerp(b, 0.25) }).toEqual(quarter);
    expect({ ...b.lerp(null, 0.75) }).toEqual(quarter);
    expect([b.lerp(undefined, 0).equals(b), { ...b.lerp(null, 1) }]).toEqual([true, {}]);
  });

  test('shrinks a missing border or shadow, and leaves a font its size', () => {
    const box = $box.borderTop({ color: 'red', width: 4 }).shadowOnly({ blurRadius: 8 });
    expect(box.alignment('topLeft').resolve().lerp(null, 0.75)).toMatchObject({
      border: { top: { color: '#ff0000', width: 1, style: 'solid' } },
      shadows: [{ color: '#000000', blurRadius: 2 }],
      alignment: { x: -0.25, y: -0.25 },
    });
    const text = mix.Style($text.fontSize(20).color('red')).resolve().lerp(null, 0.25);
    expect(text.text).toMatchObject({ fontSize: 20, color: '#ff0000bf' });
  });

  test('is copied with changes, which are checked', () => {
    expect(a.copyWith({ tint: 'red', padding: { left: 1 } })).toMatchObject({
      tint: '#ff0000',
      thickness: 0,
      padding: { left: 1 },
    });
    expect(() => a.copyWith({ tnt: 'red' })).toThrow(/Did you mean 'tint'/);
    expect(() => a.copyWith({ thickness: NaN })).toThrow(/but got NaN/);
  });

  test('compares by kind and value', () => {
    expect(a.equals(a.copyWith())).toBe(true);
    expect(a.equals(b)).toBe(false);
    expect(Meter.padding(1).resolve().equals($box.padding(1).resolve())).toBe(false);
  });

  test('describes itself', () => {
    expect(`${Meter.thin().paddingTop(1).resolve()}`).toBe(
      "MeterSpec(padding: { top: 1 }, thickness: 2, cap: 'square')",
    );
  });
});

describe('slots', () => {
  const Button = defineStyler({
    name: 'Button',
    slots: { container: BoxStyler, label: TextStyler },
  });
  const button = Button.container($box.color('red'))
    .label($text.color('white'))
    .onHovered(Button.label($text.color('yellow')));

  test('each has a spec', () => {
    const { container, label } = button.resolve({ active: [$on.hover] });
    expect([container.color, label.color]).toEqual(['#ff0000', '#ffff00']);
  });

  test('each has a class, from css and from recipe', () => {
    const big = mix.Variant('big');
    captureCss(() => {
      expect(mix.css(button)).toEqual({ container: 'mix-Button a', label: 'b' });
      const classes = mix.recipe(button.variant(big, Button.label($text.fontSize(20))), {
        variants: { big },
      });
      expect(classes({ big: true })).toEqual({
        container: 'mix-Button c mix-is-big',
        label: 'd mix-is-big',
      });
    });
  });

  test('survive a variant call, and refuse to be lost in a merge', () => {
    expect(Button.merge($on.dark(button)).resolve({ brightness: 'dark' }).label.color).toBe(
      '#ffffff',
    );
    expect(() => $box.merge(button)).toThrow(/has slots/);
  });
});

test('methods of your own chain with the built-in ones, and leave the original alone', () => {
  const Card = BoxStyler.extend({ raised: (style, radius) => style.borderRounded(radius) }).extend({
    roomy: (style) => style.raised(8).paddingAll(24),
  });
  expect(cssOf(Card.color('red').roomy().merge($box.marginAll(1)).raised(2))).toBe(
    '.a { background-color: #ff0000; padding: 24px; margin: 1px; border-radius: 2px; }',
  );
  expect('raised' in $box).toBe(false);
});

test.each([
  [{ name: 'my styler' }, /letters and digits/],
  [{ name: 'A', field: {} }, /Did you mean 'fields'/],
  [
    { name: 'A', fields: { gap: Field.length } },
    /fields.gap: expected a field, such as Field.length\('gap'\)/,
  ],
  [{ name: 'A', fields: { merge: Field.length() } }, /already has a member named 'merge'/],
  [{ name: 'A', fields: { name: Field.string() } }, /already has a member named 'name'/],
  [
    { name: 'A', groups: [FieldGroup.spacing], fields: { paddingX: Field.length() } },
    /named 'paddingX'/,
  ],
  [
    { name: 'A', groups: [FieldGroup.decoration, FieldGroup.textStyle] },
    /two of its groups have 'color'/,
  ],
  [{ name: 'A', groups: ['spacing'] }, /such as FieldGroup.spacing/],
  [{ name: 'A', slots: { label: $text } }, /such as BoxStyler \(not called\)/],
  [{ name: 'A', aliases: { thin: 2 } }, /a function that returns values/],
])('a wrong declaration says how to fix it (%#)', (declaration, message) => {
  expect(() => defineStyler(declaration)).toThrow(message);
});

test.each([
  [() => Field.length('a b'), /the name of a CSS property/],
  [() => Field.insets('padding'), /a function that gives CSS properties/],
  [() => Field.list(Field.length(), 'x'), /'replace', 'append' or 'index'/],
  [() => Field.object({ a: Field.length('width') }), /a field with no CSS of its own/],
  [() => Field.oneOf([]), /an array of names/],
  [() => BoxStyler.extend({ color: (style) => style }), /already has a member named 'color'/],
  [() => BoxStyler.extend({ odd: () => 1 }).odd(), /the result of odd: expected a styler/],
])('%s is refused', (declare, message) => expect(declare).toThrow(message));

test('a field spells its property as .css() does', () => {
  const fields = { stroke: Field.length('webkitTextStrokeWidth'), size: Field.length('--größe') };
  const styler = defineStyler({ name: 'Spelt', fields })().stroke(1).size(2);
  expect(declarationsOf(styler)).toEqual({ '-webkit-text-stroke-width': '1px', '--größe': '2px' });
});
