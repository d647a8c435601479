import { $box, $on, $text } from 'mixcss';
import { column, control, type } from './shared.css.ts';
import { color, radius } from './theme.css.ts';

/** The box of an input, which a select shares. */
export const fieldBox = control
  .width(Infinity)
  .height(36)
  .paddingX(11)
  .color(color.surface())
  .borderAll({ color: color.edge() })
  .borderRounded(radius.field())
  .textStyle(type.body.color(color.ink()))
  .onHovered($box.borderAll({ color: color.muted() }))
  .onFocused($box.outline({ offset: -1 }))
  .variant($on.error, $box.borderAll({ color: color.danger() }))
  .variant($on.error.and($on.focus), $box.outline({ color: color.danger() }));

export const input = fieldBox
  .cursor('text')
  .pseudoElement('placeholder', $text.color(color.muted()));

export const field = column.spacing(6);
export const fieldLabel = type.label.color(color.ink());
export const fieldHint = type.small.fontWeight(400).color(color.muted());
export const fieldError = type.small.color(color.dangerInk());
