import { $box, $flex, $text, css, defineTheme, globalCss, override } from 'mixcss';
import { card, standard, tokens } from 'mixcss-example-ui/styles';

/** The library's theme with other values. None of the library's CSS changes. */
export const garden = defineTheme(
  tokens,
  { surface: '#f4faf0', accent: '#2c6e36', radius: 20 },
  { extends: standard, dark: { surface: '#18231a', accent: '#97d89f' } },
);

globalCss(
  'body',
  $box
    .color('#e9ecee')
    .maxWidth(560)
    .paddingAll(32)
    .css({ margin: '0 auto' })
    .textStyle($text.fontFamily('system-ui').height(1.5))
    .onDark($box.color('#0f1215')),
);

export const page = css($flex.column().crossAxisAlignment('stretch').spacing(20));

/** A style of the app's own, made from one of the library's stylers. */
export const banner = css(
  card.paddingY(12).color(tokens.accent()).textStyle($text.color(tokens.surface()).fontWeight(600)),
);

/** A change to one use of a widget. */
export const wide = override($box.paddingX(40));
