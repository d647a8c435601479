// A token of each kind, with a value and a use, so that the CSS names all of its variables.
import * as mix from 'mixcss';

const { $box, $on, $text, css } = mix;
const shadow = { color: 'red', offset: mix.Offset(1, 2), blurRadius: 3 };
const colors = ['plain', 'a.b', 'a_b', 'a-b', 'a b/c', 'camelCase', '500', 'crème', '色🎨'].map(
  (name) => mix.ColorToken(name),
);
const space = mix.SpaceToken('a.b');
const radius = mix.RadiusToken('a.b');
const double = mix.DoubleToken('a.b');
const weight = mix.FontWeightToken('a.b');
const duration = mix.DurationToken('a.b');
const textStyle = mix.TextStyleToken('a.b');
const border = mix.BorderSideToken('a.b');
const textShadow = mix.ShadowToken('a.b');
const boxShadow = mix.BoxShadowToken('a.b');
const breakpoint = mix.BreakpointToken('a.b');
const insets = mix.MixToken('edgeInsets', mix.Field.insets())('a.b');

export const scope = mix.MixScope({
  colors: colors.map((token) => [token, 'red']),
  tokens: [
    [space, 1],
    [radius, 2],
    [double, 0.5],
    [weight, 700],
    [duration, 100],
    [
      textStyle,
      {
        color: 'red',
        fontFamily: 'serif',
        fontSize: 12,
        fontStyle: 'italic',
        fontWeight: 700,
        height: 1.5,
        letterSpacing: 1,
        wordSpacing: 2,
        decoration: 'underline',
      },
    ],
    [border, { color: 'red', width: 1, style: 'solid' }],
    [textShadow, [shadow]],
    [boxShadow, [shadow]],
    [breakpoint, { minWidth: 500, maxWidth: 900 }],
    [insets, { horizontal: 1, vertical: 2 }],
  ],
});

export const uses = [
  ...colors.map((token) => $box.color(token())),
  $box.width(space()).borderRounded(radius()).height(double()).padding(insets()),
  $box.borderAll(border()).shadows(boxShadow()).css({ transitionDuration: duration() }),
  $text.style(textStyle.mix()),
  $text.fontWeight(weight()).shadows(textShadow()),
  $on.breakpoint(breakpoint())($box.width(1)),
].map((styler) => css(styler));
