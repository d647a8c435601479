import { $box, $flex, $on, $text, $with, ContextVariant, FlexBoxStyler, Style, css } from 'mixcss';
import { tokens } from 'mixcss/themes';
import * as look from './look.css.ts';

const { column, hairline, mutedText, wash, wrapping } = look;
const { colors, spaces, textStyles } = tokens;

/** The centred strip that the header and the content line up with. */
const strip = $box
  .width('100%')
  .maxWidth(1440)
  .paddingX(spaces.large())
  .wrap($with.align('topCenter'))
  .onMobile($box.paddingX(spaces.medium()));

export const header = css($box.borderBottom(hairline));

export const bar = css(
  wrapping.merge(strip).mainAxisAlignment('spaceBetween').css({ columnGap: spaces.large() }),
);

export const brand = css(
  Style(
    FlexBoxStyler().mainAxisSize('min').spacing(8).height(56),
    $text.style(textStyles.headline1.mix()).letterSpacing(-0.5),
  ),
);

export const nav = css(
  FlexBoxStyler()
    .css({ flex: '1 1 0' })
    .onMobile(
      FlexBoxStyler().mainAxisAlignment('spaceBetween').css({ flexBasis: '100%', order: 1 }),
    ),
);

export const link = css(
  Style(
    $box
      .height(56)
      .paddingX(14)
      .alignment('center')
      .borderHorizontal({ color: 'transparent', width: 2 })
      .onMobile($box.height(44).paddingX(4)),
    mutedText.style(textStyles.button.mix()).decoration('none'),
    look.focusable.css({ outlineOffset: '-4px' }),
    $on.hover($box.color(wash(0.05))),
    ContextVariant.selector('&[aria-current]')(
      $box.borderBottom({ color: colors.primary() }),
      look.accentText,
    ),
  ),
);

export const toggle = css(look.quietButton);

export const lead = css(
  Style(mutedText.style(textStyles.body.mix()).height(1.5), $box.maxWidth(760)),
);

const main = column.merge(strip).css({ flex: '1 1 auto' });
const title = $text.style(textStyles.headline1.mix()).letterSpacing(-0.4);

/** A page that fills the window. */
export const workspace = {
  main: css(main.spacing(14).paddingY(20)),
  intro: css(wrapping.merge($flex.crossAxisAlignment('baseline')).css({ gap: '4px 16px' })),
  title: css(title.fontSize(26)),
};

/** A page that scrolls. */
export const article = {
  main: css(
    main.spacing(56).paddingTop(48).paddingBottom(80).onMobile(column.spacing(40).paddingTop(28)),
  ),
  intro: css(column.crossAxisAlignment('start').spacing(10)),
  title: css(title.fontSize(38).onMobile($text.fontSize(28))),
};
