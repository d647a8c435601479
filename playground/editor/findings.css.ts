import { $box, ColorToken, FlexBoxStyler, Style, css } from 'mixcss';
import { tokens } from 'mixcss/themes';
import * as look from '../site/look.css.ts';

/** Set in the browser, to the two colours of a finding. */
export const $ink = ColorToken('finding-ink', 'black');
export const $paper = ColorToken('finding-paper', 'white');

export const panel = css(
  Style(
    $box
      .paddingX(tokens.spaces.medium())
      .paddingY(8)
      .maxHeight(200)
      .shrink(0)
      .overflowY('auto')
      .borderTop(look.hairline)
      .outline({ offset: -2 })
      .onFocused(look.ring),
    look.mutedText.fontSize(13).css({ overflowWrap: 'anywhere' }),
  ),
);

export const list = css(look.column.spacing(6).paddingAll(0).paddingTop(6));

export const finding = css(
  Style(
    FlexBoxStyler().row().spacing(10).paddingX(10).paddingY(6).borderRounded(look.corner),
    look.danger,
  ),
);

/** Two lines stand for the text, so that the page itself has none that is hard to read. */
export const swatch = css(
  $box
    .size(32)
    .shrink(0)
    .alignment('center')
    .color($paper())
    .borderAll(look.hairline)
    .borderRounded(6)
    .pseudoElement(
      'before',
      $box.size(18, 11).borderHorizontal({ color: $ink(), width: 3 }).css({ content: '""' }),
    ),
);
