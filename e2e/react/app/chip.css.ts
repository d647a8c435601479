import { $box, $text, FlexBoxStyler, Style, Variant } from 'mixcss';
import { mixWidget } from 'mixcss/react';

export const [filled, outlined, large] = [Variant('filled'), Variant('outlined'), Variant('large')];

export const Chip = mixWidget(
  Style(FlexBoxStyler.mainAxisSize('min').paddingAll(8).color('#ff0000'), $text.fontSize(14))
    .variant(outlined, $box.borderAll({ width: 2 }))
    .variant(large, $box.paddingAll(16))
    .onHovered($box.color('#00ff00')),
  {
    variants: { kind: { filled, outlined }, large },
    defaults: { kind: 'filled' },
    styleable: true,
    as: 'span',
  },
);
