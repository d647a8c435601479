import {
  $box,
  $flex,
  $on,
  $text,
  ContextVariant,
  FlexBoxStyler,
  Style,
  css,
  globalCss,
} from 'mixcss';
import { tokens } from './theme.css';

globalCss(
  'body',
  $box
    .color(tokens.paper())
    .maxWidth(960)
    .paddingX(tokens.gap())
    .css({ margin: '0 auto' })
    .textStyle($text.color(tokens.ink()).fontFamily('system-ui').fontSize(17).height(1.6)),
);
globalCss('a', $text.color(tokens.accent()));

export const masthead = css(
  FlexBoxStyler.row()
    .mainAxisAlignment('spaceBetween')
    .spacing(12)
    .paddingY(tokens.gap())
    .borderBottom({ color: tokens.line() }),
);

export const nav = css($flex.row().mainAxisSize('min').spacing(tokens.gap()));

const current = ContextVariant.selector('&[aria-current]');

export const navLink = css(
  $text
    .color(tokens.muted())
    .fontWeight(600)
    .decoration('none')
    .variant(current.or($on.hover), $text.color(tokens.ink())),
);

export const title = css(
  Style(
    $box.marginTop(56).marginBottom(8),
    $text.fontFamily('Georgia').fontFamilyFallback(['serif']).fontSize(48).height(1.1),
    $on.mobile($box.marginTop(32), $text.fontSize(32)),
  ),
);

export const lead = css(
  Style($box.marginTop(0).marginBottom(32), $text.color(tokens.muted()).fontSize(20)),
);
