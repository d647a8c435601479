import { $box, $flex, $text, Style, css } from 'mixcss';
import { tokens } from 'mixcss/themes';
import { strip } from './header.css.ts';
import * as look from './look.css.ts';

const { column, mutedText, wrapping } = look;
const { textStyles } = tokens;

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
