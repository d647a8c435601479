import { $box, $text, $with, FlexBoxStyler, Style, Variant, css, override, recipe } from 'mixcss';
import { $accent, $card, $ink } from './theme.css';

export const choices = override(FlexBoxStyler.spacing(8));

const chosen = Variant('chosen');

export const choice = recipe(
  Style(
    $box.color($card()).paddingX(14).paddingY(8).borderAll({ color: $accent() }).borderRounded(99),
    $text.color($accent()).fontSize(14).fontWeight(600),
    $with.mouseCursor('pointer'),
    chosen($box.color($accent()), $text.color($card())),
  ),
  { variants: { chosen } },
);

export const row = css(
  FlexBoxStyler.row()
    .mainAxisAlignment('spaceBetween')
    .paddingTop(16)
    .borderTop({ color: $ink().withOpacity(0.15) }),
);
