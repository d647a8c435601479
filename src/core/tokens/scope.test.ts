import { describe, expect, test } from 'vitest';
import { captureCss, cssOf, declarationsOf } from '../../../tooling/capture.ts';
import * as mix from '../api/index.ts';

const { $box, $text, ColorToken, Field, MixScope, MixToken, SpaceToken, defineTheme } = mix;
const $primary = ColorToken('primary');
const colorIn = (token, ...scopes) => $box.color(token()).resolve({ scopes }).color;

describe('variables', () => {
  // Users' stylesheets and built libraries hold these names, so they can never change.
  test.each([
    [ColorToken('on-primary'), '--mix-color-on-primary'],
    [mix.RadiusToken('large'), '--mix-radius-large'],
    [SpaceToken('large'), '--mix-space-large'],
    [SpaceToken('a.b'), '--mix-space-a_b'],
    [SpaceToken('a_b'), '--mix-space-a__b'],
    [SpaceToken('Größe 1'), '--mix-space-Größe___20-1'],
    [mix.BoxShadowToken('card'), '--mix-boxShadow-card'],
  ])('%# is named for its kind and name', (token, variable) =>
    expect(token.variable).toBe(variable),
  );

  test('a default is read where the token is used', () => {
    const $button = ColorToken('button', $primary());
    expect(cssOf($box.color($button()))).toContain(
      'var(--mix-color-button, var(--mix-color-primary))',
    );
    expect(colorIn($button, { colors: { primary: 'red' } }, { colors: { primary: 'blue' } })).toBe(
      '#0000ff',
    );
  });
});

describe('a scope', () => {
  test('takes records, pairs and maps alike', () => {
    const scopes = [
      { colors: { primary: 'red' } },
      { colors: [[$primary, 'red']] },
      { tokens: new Map([[$primary, 'red']]) },
    ];
    expect(new Set(scopes.map((values) => captureCss(() => MixScope(values)))).size).toBe(1);
  });

  test('resolves an alias where it stands, and again in a scope that extends it', () => {
    const $link = ColorToken('link');
    const blue = { colors: { primary: 'blue' } };
    captureCss(() => {
      const base = MixScope({ colors: { primary: 'red', link: $primary() } });
      expect(colorIn($link, base, blue)).toBe('#ff0000');
      expect(colorIn($link, MixScope(blue, { extends: base }))).toBe('#0000ff');
    });
  });

  test.each([
    [() => ({ colours: {} }), /Did you mean 'colors'/],
    [() => ({ colors: { primary: 12 } }), /MixScope ColorToken\('primary'\): expected a colour/],
    [() => ({ colors: { [$primary]: 'red' } }), /cannot be a computed key/],
    [() => ({ colors: { [$primary()]: 'red' } }), /cannot be a computed key/],
    [() => ({ spaces: [[$primary, 1]] }), /\[SpaceToken, value\] pairs/],
    [() => ({ tokens: { primary: 'red' } }), /expected \[token, value\] pairs/],
    [() => ({ colors: { primary: $primary().darken(5) } }), /cycle: 'primary' → 'primary'/],
    [() => ({ colors: { a: ColorToken('b', ColorToken('a')())() } }), /cycle: 'a' → 'b' → 'a'/],
    [() => ({ colors: { a: mix.Prop.current() } }), /a value or a token/],
    [() => ({ textStyles: { a: { backgroundColor: 'red' } } }), /cannot hold 'backgroundColor'/],
  ])('refuses %s', (values, message) => {
    expect(() => captureCss(() => MixScope(values()))).toThrow(message);
  });

  test('resolve names a token that nothing supplies', () => {
    expect(() => colorIn(ColorToken('primry'), { colors: { primary: 'red' } })).toThrow(
      /Did you mean 'primary'/,
    );
  });
});

describe('a shadow token', () => {
  const raised = $box.shadows(mix.BoxShadowToken('card')());

  test('is taken whole', () => {
    expect(() => cssOf(raised.onHovered($box.shadowOnly({ blurRadius: 8 })))).toThrow(
      /changes part of BoxShadowToken\('card'\)/,
    );
  });

  test('is replaced by complete shadows, and cleared', () => {
    expect(
      declarationsOf(raised.shadow({ color: 'red', offset: { dy: 1 }, blurRadius: 2 }))[
        'box-shadow'
      ],
    ).toBe('0px 1px 2px 0px #ff0000');
    expect(declarationsOf(raised.shadows([]).shadowOnly({ blurRadius: 1 }))['box-shadow']).toBe(
      '0px 0px 1px 0px #000000',
    );
  });
});

describe('a kind of your own', () => {
  const $inset = MixToken('edgeInsets', Field.insets())('card');

  test('fits the fields that hold its values', () => {
    const scopes = [{ tokens: [[$inset, { vertical: 4, start: 8 }]] }];
    expect(
      $box.paddingAll(1).padding($inset()).resolve({ scopes, direction: 'rtl' }).padding,
    ).toEqual({ top: 4, right: 8, bottom: 4, left: 1 });
    expect(() => $text.style($inset())).toThrow(/but got EdgeInsetsToken\('card'\)\(\)/);
  });

  test.each([
    [() => MixToken('edge-insets', Field.insets()), /camel case/],
    [() => MixToken('color', Field.color()), /Use ColorToken/],
    [() => MixToken('size', 'length'), /a field, such as/],
    [() => MixToken('toggle', Field.boolean()), /cannot hold true or false/],
  ])('%s is refused', (declare, message) => expect(declare).toThrow(message));
});

describe('defineTheme', () => {
  const tokens = {
    colors: { primary: $primary, surface: ColorToken('surface') },
    gap: SpaceToken('gap'),
  };
  const values = { colors: { primary: 'red', surface: 'white' }, gap: 8 };

  test('is the scope with those values', () => {
    expect(captureCss(() => defineTheme(tokens, values))).toBe(
      captureCss(() => MixScope({ colors: values.colors, spaces: { gap: 8 } })),
    );
  });

  test('shows what is missing or misspelt as a diff', () => {
    const wrong = () =>
      defineTheme(tokens, { colors: { primry: 'red', surface: 'white' } }, { dark: { gaps: 1 } });
    expect(() => captureCss(wrong)).toThrow(
      '  - colors.primary\n  + colors.primry (did you mean primary?)\n  - gap\n  + dark.gaps (did you mean gap?)',
    );
  });

  test('needs only what the extended theme lacks', () => {
    captureCss(() => {
      expect(
        colorIn(
          $primary,
          defineTheme(tokens, { gap: 2 }, { extends: defineTheme(tokens, values) }),
        ),
      ).toBe('#ff0000');
      const partial = MixScope({ colors: values.colors });
      expect(() => defineTheme(tokens, {}, { extends: partial })).toThrow(/- gap/);
    });
  });
});
