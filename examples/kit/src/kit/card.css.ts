import { $box } from 'mixcss';
import { column, row, type } from './shared.css.ts';
import { color, radius, shadow } from './theme.css.ts';

export const card = column
  .spacing(16)
  .paddingAll(20)
  .color(color.surface())
  .borderAll({ color: color.line() })
  .borderRounded(radius.panel())
  .shadows(shadow.low())
  .textStyle(type.body.color(color.ink()))
  .onMobile($box.paddingAll(16));

export const cardHeader = column.spacing(2);
export const cardFooter = row.mainAxisAlignment('end').spacing(8);
