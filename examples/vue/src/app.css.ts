import { $box, $text, ContextVariant, FlexBoxStyler, Style, css, globalCss } from 'mixcss';
import { tokens } from './theme.css';

globalCss(
  'body',
  $box
    .color(tokens.page())
    .maxWidth(600)
    .paddingAll(20)
    .css({ margin: '0 auto' })
    .textStyle($text.color(tokens.text()).fontFamily('system-ui').height(1.5)),
);
globalCss('h1', Style($box.marginAll(0), $text.fontSize(24)));

export const nav = css(FlexBoxStyler.row().spacing(20).paddingY(24));

const current = ContextVariant.selector('&[aria-current]');

export const link = css(
  Style(
    $box.paddingY(4).borderBottom({ color: 'transparent', width: 2 }),
    $text.color(tokens.muted()).fontWeight(600).decoration('none'),
    current($box.borderBottom({ color: tokens.accent() }), $text.color(tokens.text())),
  ),
);
