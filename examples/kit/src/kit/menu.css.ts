import { $box, $on, $text, Variant } from 'mixcss';
import { list, listItem } from './shared.css.ts';
import { color } from './theme.css.ts';

const danger = Variant('danger');

export const menuItemOptions = { variants: { danger } };

export const menu = list.minWidth(184);

export const menuItem = listItem.variant(
  danger,
  $text
    .color(color.dangerInk())
    .variant(
      $on.data('highlighted'),
      $box.color(color.dangerWash()).textStyle($text.color(color.dangerInk())),
    ),
);

export const menuSeparator = $box
  .marginY(4)
  .marginX(-4)
  .width('calc(100% + 8px)')
  .maxWidth(Infinity)
  .borderTop({ color: color.line() });
