// The site's header. The manual is plain HTML, so its rules have selectors and no generated class.

import { $box, $on, $text, $with, ContextVariant, FlexBoxStyler, Style, globalCss } from 'mixcss';
import { tokens } from 'mixcss/themes';
import * as look from './look.css.ts';

const { hairline, mutedText, wash, wrapping } = look;
const { colors, spaces, textStyles } = tokens;

/** The centred strip that the header and the content line up with. */
export const strip = $box
  .width('100%')
  .maxWidth(1440)
  .paddingX(spaces.large())
  .wrap($with.align('topCenter'))
  .onMobile($box.paddingX(spaces.medium()));

globalCss('.site', $box.borderBottom(hairline));

globalCss(
  '.site > div',
  wrapping.merge(strip).mainAxisAlignment('spaceBetween').css({ columnGap: spaces.large() }),
);

globalCss(
  '.site p',
  Style(
    FlexBoxStyler().mainAxisSize('min').spacing(8).height(56),
    $text.style(textStyles.headline1.mix()).letterSpacing(-0.5),
  ),
);

globalCss(
  '.site nav',
  FlexBoxStyler()
    .css({ flex: '1 1 0' })
    .onMobile(
      FlexBoxStyler()
        .mainAxisAlignment('spaceBetween')
        .order(1)
        .css({ flexBasis: '100%', flexWrap: 'wrap' }),
    ),
);

globalCss(
  '.site a',
  Style(
    $box
      .height(56)
      .paddingX(14)
      .alignment('center')
      .borderHorizontal({ color: 'transparent', width: 2 })
      .onMobile($box.height(44).paddingX(4)),
    mutedText.style(textStyles.button.mix()).decoration('none').onMobile($text.fontSize(13)),
    look.focusable.css({ outlineOffset: '-4px' }),
    $on.hover($box.color(wash(0.05))),
    ContextVariant.selector('&[aria-current]')(
      $box.borderBottom({ color: colors.primary() }),
      look.accentText,
    ),
  ),
);
