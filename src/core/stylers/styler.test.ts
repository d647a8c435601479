import { describe, expect, test } from 'vitest';
import { captureCss, cssOf, declarationsOf } from '../../../tooling/capture.ts';
import * as mix from '../api/index.ts';

const { $box, $on, $text, BoxStyler, ColorToken, MixError, Prop, SpaceToken, Style } = mix;

test('a second styler is refused wherever only one is taken', () => {
  const two = [$box.paddingAll(1), $text.color('red')];
  const Slotted = mix.defineStyler({ name: 'Slotted', slots: { root: BoxStyler } });
  const wide = { minWidth: 1 };
  for (const [owner, method, ...first] of [
    [mix, 'css'],
    [mix, 'override'],
    [mix, 'globalCss', 'body'],
    [Slotted, 'root'],
    ...['merge', 'onHovered', 'wrap', 'modifier'].map((name) => [$box, name]),
    ...['variant', 'onNot'].map((name) => [$box, name, $on.dark]),
    ...['onBreakpoint', 'onConstraints'].map((name) => [$box, name, wide]),
    [$box, 'select', '& a'],
    [$box, 'pseudoElement', 'after'],
  ]) {
    expect(() => owner[method](...first, ...two)).toThrow(`${method}: expected one styler`);
  }
  expect(captureCss(() => two.map(mix.css))).toBe('.a { padding: 1px; } .b { color: #ff0000; }');
});

describe('a styler', () => {
  test('is immutable', () => {
    const base = BoxStyler().paddingAll(8);
    base.paddingAll(1).onHovered($box.color('red'));
    expect(cssOf(base)).toBe('.a { padding: 8px; }');
    expect(Object.isFrozen(base.resolve().padding)).toBe(true);
  });

  test('starts from any method', () => {
    expect(cssOf(BoxStyler.paddingAll(4))).toBe('.a { padding: 4px; }');
    expect(BoxStyler.onDark($box.width(1)).resolve({ brightness: 'dark' }).width).toBe(1);
  });

  test('is created from values by setter name', () => {
    const styler = BoxStyler.create({
      color: Prop.token(ColorToken('c')),
      padding: Prop.token(SpaceToken('s')),
      marginTop: Prop.value(2),
      width: undefined,
    });
    expect(declarationsOf(styler)).toEqual({
      'background-color': 'var(--mix-color-c)',
      padding: 'var(--mix-space-s)',
      'margin-top': '2px',
    });
    expect(() => BoxStyler.create({ colour: 'red' })).toThrow(/Did you mean 'color'/);
  });

  test('merges by field', () => {
    const merged = $box.paddingAll(8).color('red').merge($box.paddingY(2)).merge(null);
    expect({ ...merged.resolve() }).toEqual({
      color: '#ff0000',
      padding: { top: 2, right: 8, bottom: 2, left: 8 },
    });
  });

  test('shares an element with other kinds in a Style', () => {
    const style = Style($box.color('red'), $text.color('blue'), $on.dark($text.color('white')));
    const { box, text } = style.resolve({ brightness: 'dark' });
    expect([box.color, text.color]).toEqual(['#ff0000', '#ffffff']);
    expect(declarationsOf(style)).toEqual({ 'background-color': '#ff0000', color: '#0000ff' });
  });
});

describe('.css()', () => {
  test('knows which numbers have a unit', () => {
    const styler = $box.css({
      gap: 4,
      opacity: 0.5,
      zIndex: 2,
      transitionDelay: 80,
      '--n': 3,
      WebkitLineClamp: 2,
    });
    expect(declarationsOf(styler)).toEqual({
      gap: '4px',
      opacity: '0.5',
      'z-index': '2',
      'transition-delay': '80ms',
      '--n': '3',
      '-webkit-line-clamp': '2',
    });
  });

  test('takes tokens, whole or inside a string', () => {
    const $ring = ColorToken('ring');
    expect(
      declarationsOf($box.css({ gap: mix.DoubleToken('d')(), outline: `2px solid ${$ring()}` })),
    ).toEqual({
      gap: 'calc(var(--mix-double-d) * 1px)',
      outline: '2px solid var(--mix-color-ring)',
    });
  });

  test('and a field for the same property: the later wins', () => {
    expect(cssOf($box.color('red').css({ backgroundColor: 'blue' }))).toBe(
      '.a { background-color: #0000ff; }',
    );
    expect(cssOf($box.css({ padding: '1px 2px' }).paddingTop(3))).toBe(
      '.a { padding: 1px 2px; } .a:not(_) { padding-top: 3px; }',
    );
  });
});

describe('globalCss', () => {
  test('applies conditions to each selector of a list', () => {
    const style = $text.color('red').variant($on.focus, $text.color('blue'));
    expect(captureCss(() => mix.globalCss('a, p > b::before', style))).toBe(
      'a { color: #ff0000; } a:where(:focus-visible):not(_) { color: #0000ff; } ' +
        'p > b::before { color: #ff0000; } p > b:where(:focus-visible):not(_)::before { color: #0000ff; }',
    );
  });

  test.each(['', 'a {', 'a,', '@media print', 'a >', undefined])(
    'refuses the selector %j',
    (selector) => {
      expect(() => captureCss(() => mix.globalCss(selector, $box))).toThrow(
        /expected a CSS selector/,
      );
    },
  );
});

describe('bad input', () => {
  test.each([
    [() => $box.width(NaN), /^width: expected a length .*, but got NaN/],
    [() => $box.paddingAll(undefined), /^paddingAll: .* but got undefined/],
    [() => $box.padding(undefined), /^padding: .* but got undefined/],
    [() => $box.paddingTop(-1), /^paddingTop: .* of 0 or more, but got -1/],
    [() => $box.paddingTop('-1rem'), /but got '-1rem'/],
    [() => $box.paddingTop('12'), /but got '12'/],
    [() => $box.padding(8, 16), /expected one value, but got \[8, 16\]/],
    [() => $box.paddingX(8, 16), /^paddingX: expected 1 argument, but got \[8, 16\]/],
    [() => $box.paddingOnly({ lfet: 1 }), /unknown key 'lfet'. Did you mean 'left'/],
    [() => $box.color('#12345'), /^color: expected a colour .* but got '#12345'/],
    [() => $box.width(ColorToken('c')()), /but got ColorToken\('c'\)\(\)/],
    [() => $box.color(ColorToken('c')), /Call a token to use it/],
    [() => $box.width({}), /but got \{\}/],
    [() => $box.css({ gap: ColorToken('c')() }), /^css gap: expected a length/],
    [() => $box.css({ gap: undefined }), /but got undefined/],
    [() => $box.css({ cursor: 'a; b: c' }), /no ; \{ \}/],
    [() => $box.css({ ':hover': {} }), /use a ContextVariant/],
    [() => $box.onHovered({ color: 'red' }), /^onHovered: expected a styler/],
    [() => $box.variant('hover', $box), /^variant: expected a variant/],
    [() => `${$box}`, /a Box styler is not a class name/],
    [() => $box.resolve({ widht: 1 }), /Did you mean 'width'/],
    [() => mix.css($box), /add the plugin to vite.config.ts/],
  ])('%s', (use, message) => {
    expect(use).toThrow(MixError);
    expect(use).toThrow(message);
  });

  test('a font name stays text', () => {
    expect(declarationsOf($text.fontFamily('a"; } </style>'))).toEqual({
      'font-family': '"a\\"; } \\3c /style>"',
    });
  });
});
