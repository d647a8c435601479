import { $box, $text, Variant } from 'mixcss';
import { control, row, type } from './shared.css.ts';
import { color, radius, shadow } from './theme.css.ts';

const kind = {
  solid: Variant('solid'),
  outlined: Variant('outlined'),
  ghost: Variant('ghost'),
  danger: Variant('danger'),
};
const size = { medium: Variant('medium'), small: Variant('small') };

export const buttonOptions = {
  variants: { kind, size },
  defaults: { kind: 'solid', size: 'medium' },
} as const;

export const button = row
  .merge(control)
  .mainAxisSize('min')
  .mainAxisAlignment('center')
  .spacing(6)
  .borderRounded(radius.button())
  .textStyle(type.label.softWrap(false).decoration('none'))
  .userSelect('none')
  .variants([
    size.medium($box.height(36).minWidth(36).paddingX(14)),
    size.small($box.height(30).minWidth(30).paddingX(10), $text.fontSize(13)),
    kind.solid(
      $box.color(color.accent()).shadows(shadow.low()).onHovered($box.color(color.accentStrong())),
      $text.color(color.onAccent()),
    ),
    kind.outlined(
      $box
        .color(color.surface())
        .borderAll({ color: color.line() })
        .shadows(shadow.low())
        .onHovered($box.color(color.wash())),
      $text.color(color.ink()),
    ),
    kind.ghost(
      $box.color('transparent').onHovered($box.color(color.washStrong())),
      $text.color(color.muted()).onHovered($text.color(color.ink())),
    ),
    kind.danger(
      $box.color(color.danger()).shadows(shadow.low()).onHovered($box.color(color.dangerStrong())),
      $text.color(color.onDanger()),
    ),
  ])
  .onPressed($box.scale(0.97));
