import { $box, $on, $text, $with, FlexBoxStyler, Style, Variant, recipe } from 'mixcss';
import { tokens } from './theme.css';

/** A styler, not a class: each route's style file builds on it. */
export const panel = FlexBoxStyler.column()
  .crossAxisAlignment('stretch')
  .color(tokens.surface())
  .paddingAll(24)
  .borderAll({ color: tokens.line() })
  .borderRounded(tokens.radius());

const filled = Variant('filled');
const outlined = Variant('outlined');

export const button = recipe(
  Style(
    $box
      .paddingX(16)
      .paddingY(9)
      .borderAll({ color: tokens.accent() })
      .borderRounded(tokens.radius()),
    $text.fontSize(15).fontWeight(600).fontFamily('inherit'),
    $with.mouseCursor('pointer'),
    outlined($box.color('transparent'), $text.color(tokens.accent())),
    outlined.and($on.hover)($box.color(tokens.accent().withOpacity(0.12))),
    filled.or($on.selected)($box.color(tokens.accent()), $text.color(tokens.surface())),
    $on.disabled($with.opacity(0.5).mouseCursor('default')),
  ),
  { variants: { kind: { filled, outlined } }, defaults: { kind: 'filled' } },
);
