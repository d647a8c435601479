import { $box, $on, $text } from 'mixcss';
import { control, row } from './shared.css.ts';
import { color, radius } from './theme.css.ts';

const isMixed = $on.aria('checked', 'mixed');

export const checkbox = row
  .merge(control)
  .mainAxisSize('min')
  .mainAxisAlignment('center')
  .size(18)
  .shrink(0)
  .color(color.surface())
  .borderAll({ color: color.edge() })
  .borderRounded(radius.item().multiply(0.7))
  .onHovered($box.borderAll({ color: color.accent() }))
  .variant(
    $on.selected.or(isMixed),
    $box
      .color(color.accent())
      .borderAll({ color: color.accent() })
      .textStyle($text.color(color.onAccent())),
  )
  // Both marks are always there, so an uncontrolled checkbox shows the right one too.
  .select('& path', $box.opacity(0))
  .variant($on.selected, $box.select('& path:first-child', $box.opacity(1)))
  .variant(isMixed, $box.select('& path:last-child', $box.opacity(1)));
