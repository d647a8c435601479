import { $box, $on, $text, $with, ColorToken, FlexBoxStyler, MixScope, Style, css } from 'mixcss';

const $brand = ColorToken('brand');
const $surface = ColorToken('surface');

MixScope(
  {
    colors: { brand: '#0f766e', surface: '#ffffff' },
    dark: { colors: { brand: '#5eead4', surface: '#1c1917' } },
  },
  { selector: ':root' },
);

export const warning = MixScope({
  colors: { brand: '#a8480a' },
  dark: { colors: { brand: '#fcd34d' } },
});

export const card = css(
  FlexBoxStyler.column()
    .crossAxisAlignment('start')
    .spacing(8)
    .color($surface())
    .paddingAll(20)
    .borderAll({ color: '#e7e5e4' })
    .borderRounded(12)
    .onDark($box.borderAll({ color: '#44403c' })),
);

export const figure = css(
  Style($box.marginY(4), $text.color($brand()).fontSize(36).fontWeight(700).height(1)),
);

export const button = css(
  Style(
    $box.color($brand()).paddingX(16).paddingY(8).borderAll({ width: 0 }).borderRounded(8),
    $text.color($surface()).fontSize(14).fontWeight(600),
    $with.mouseCursor('pointer'),
    $on.hover($box.color($brand().darken(6))),
  ),
);
