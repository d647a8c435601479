import { popping, type } from './shared.css.ts';
import { color, radius } from './theme.css.ts';

export const tooltip = popping
  .maxWidth(240)
  .paddingX(8)
  .paddingY(4)
  .color(color.ink())
  .borderAll({ color: 'transparent' })
  .borderRounded(radius.item())
  .textStyle(type.small.color(color.surface()))
  .zIndex(10);
