import { $box, $text, ColorToken, FlexBoxStyler, MixScope, Style, css, globalCss } from 'mixcss';

const $paper = ColorToken('paper');
const $ink = ColorToken('ink');
const $accent = ColorToken('accent');

MixScope(
  {
    colors: { paper: '#fdf6ea', ink: '#2d2419', accent: '#9a3f1c' },
    dark: { colors: { paper: '#1d1812', ink: '#f3e9d8', accent: '#f0a574' } },
  },
  { selector: ':root' },
);

globalCss(
  'body',
  $box
    .color($paper())
    .maxWidth(460)
    .paddingAll(48)
    .css({ margin: '0 auto' })
    .textStyle($text.color($ink()).fontFamily('Georgia').fontFamilyFallback(['serif']).fontSize(19))
    .onMobile($box.paddingAll(20)),
);

export const title = css(
  Style(
    $box.paddingBottom(20).borderBottom({ color: $accent(), width: 2 }),
    $text.color($accent()).fontSize(44).fontWeight(400).fontStyle('italic').textAlign('center'),
  ),
);

export const dish = css(
  FlexBoxStyler.row()
    .mainAxisAlignment('spaceBetween')
    .spacing(16)
    .paddingY(14)
    .borderBottom({ color: $ink().withOpacity(0.15) }),
);

export const price = css($text.color($accent()).fontWeight(700));
