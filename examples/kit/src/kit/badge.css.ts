import { $box, $text, Variant } from 'mixcss';
import { row, type } from './shared.css.ts';
import { color, radius } from './theme.css.ts';

const tone = {
  neutral: Variant('neutral'),
  accent: Variant('accent'),
  success: Variant('success'),
  warning: Variant('warning'),
  danger: Variant('danger'),
};

export const badgeOptions = { variants: { tone }, defaults: { tone: 'neutral' } } as const;

type Color = typeof color.ink;

const tinted = (fill: Color, ink: Color) =>
  $box
    .color(fill())
    .borderAll({ color: ink().withOpacity(0.14) })
    .textStyle($text.color(ink()));

export const badge = row
  .mainAxisSize('min')
  .spacing(4)
  .height(22)
  .paddingX(7)
  .borderRounded(radius.button().subtract(2))
  .textStyle(type.small.softWrap(false))
  .variants([
    tone.neutral(tinted(color.wash, color.muted)),
    tone.accent(tinted(color.accentWash, color.accentInk)),
    tone.success(tinted(color.successWash, color.successInk)),
    tone.warning(tinted(color.warningWash, color.warningInk)),
    tone.danger(tinted(color.dangerWash, color.dangerInk)),
  ]);
