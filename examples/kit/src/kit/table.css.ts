import { $box, $on, $text, Variant } from 'mixcss';
import { focusRing, quick, type } from './shared.css.ts';
import { color, radius } from './theme.css.ts';

const numeric = Variant('numeric');

export const cellOptions = { variants: { numeric } };

export const tableFrame = focusRing
  .position('relative')
  .overflowX('auto')
  .borderAll({ color: color.line() })
  .borderRounded(radius.field());

export const table = $box
  .width(Infinity)
  .textStyle(type.body.color(color.ink()).softWrap(false))
  .css({ borderCollapse: 'collapse' });

export const tableRow = $box
  .borderTop({ color: color.line() })
  .animate(quick)
  .onHovered($box.color(color.page()))
  .variant($on.data('selected'), $box.color(color.accentWash()));

export const cell = $box
  .height(48)
  .paddingX(12)
  .paddingY(0)
  .textStyle($text.textAlign('start'))
  .variant(numeric, $text.textAlign('end').fontFeatures({ tnum: 1 }));

export const headCell = cell
  .height(38)
  .color(color.page())
  .textStyle(type.small.color(color.muted()));
