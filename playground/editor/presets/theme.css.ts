import * as mix from 'mixcss';

const { $box, $text, MixScope, Style, css } = mix;

const $ink = mix.ColorToken('ink');
const $gap = mix.SpaceToken('gap', 12);

// An exported scope wraps the preview. Try the dark switch.
export const forest = MixScope({
  colors: { ink: '#1b5e20' },
  dark: { colors: { ink: '#a5d6a7' } },
});

// Directives on tokens become calc() and relative colours.
export const allSystemsGo = css(
  Style(
    $box
      .color($ink().withOpacity(0.12))
      .borderAll({ color: $ink() })
      .borderRounded($gap())
      .paddingX($gap().multiply(2))
      .paddingY($gap()),
    $text.color($ink()).fontWeight(700),
  ),
);
