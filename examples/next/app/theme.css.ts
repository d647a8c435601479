import { $box, $text, ColorToken, MixScope, globalCss } from 'mixcss';

export const $page = ColorToken('page');
export const $card = ColorToken('card');
export const $ink = ColorToken('ink');
export const $accent = ColorToken('accent');

export const theme = MixScope({
  colors: { page: '#fbf3ec', card: '#ffffff', ink: '#33231a', accent: '#b23c17' },
  dark: { colors: { page: '#1a1411', card: '#27201b', ink: '#f6ebe3', accent: '#ff9d73' } },
});

globalCss(
  'body',
  $box
    .color($page())
    .maxWidth(520)
    .paddingAll(32)
    .css({ margin: '0 auto' })
    .textStyle($text.color($ink()).fontFamily('system-ui').height(1.5)),
);
