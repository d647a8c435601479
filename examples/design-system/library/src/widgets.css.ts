import { $box, $flex, $text, Style } from 'mixcss';
import { mixWidget } from 'mixcss/react';
import { button, card, filled, outlined } from './styles.css.js';

export const Button = mixWidget(button, {
  as: 'button',
  variants: { kind: { filled, outlined } },
  defaults: { kind: 'filled' },
  styleable: true,
});

export const Card = mixWidget(card, { as: 'section' });

export const Title = mixWidget(Style($box.marginAll(0), $text.fontSize(18)), { as: 'h2' });

export const Actions = mixWidget($flex.row().mainAxisAlignment('end').spacing(8));
