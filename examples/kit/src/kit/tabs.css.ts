import { $box, $on, $text } from 'mixcss';
import { column, control, focusRing, row, type } from './shared.css.ts';
import { color, radius, shadow } from './theme.css.ts';

export const tabs = column.spacing(16);

export const tabList = row
  .mainAxisSize('min')
  .spacing(2)
  .paddingAll(3)
  .color(color.wash())
  .borderRounded(radius.button().add(1));

export const tab = control
  .height(30)
  .paddingX(12)
  .color('transparent')
  .borderRounded(radius.button().subtract(2))
  .textStyle(type.label.color(color.muted()).softWrap(false))
  .onHovered($text.color(color.ink()))
  .onFocused($box.outline({ offset: 0 }))
  .variant(
    $on.selected,
    $box
      .color(color.surface())
      .shadows(shadow.low())
      .textStyle($text.color(color.ink()))
      .onDark($box.color(color.washStrong()))
      .variant($on.forcedColors, $text.decoration('underline')),
  );

export const tabPanel = focusRing.borderRounded(radius.item());
