import { $box, $on, $text, FlexBoxStyler, Style } from 'mixcss';
import { tokens } from 'mixcss/themes';
import { focusable, wash } from '../../site/look.css.ts';

const { colors, radii, textStyles } = tokens;

export const chip = Style(
  FlexBoxStyler()
    .mainAxisSize('min')
    .spacing(6)
    .height(34)
    .paddingX(14)
    .borderAll({ color: wash(0.3) })
    .borderRounded(radii.medium()),
  $text.style(textStyles.callout.mix()),
  focusable,
  $on.hover($box.color(wash(0.08))),
  // aria-pressed turns this on.
  $on.selected(
    $box
      .color(colors.primary())
      .borderAll({ color: colors.primary() })
      .paddingStart(10),
    $text.color(colors.onPrimary()),
  ),
  $on.selected.and($on.hover)($box.color(colors.primary().darken(6))),
);
