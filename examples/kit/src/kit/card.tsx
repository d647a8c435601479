import { mixWidget } from 'mixcss/react';
import { card, cardFooter, cardHeader } from './card.css.ts';
import { heading, note } from './shared.css.ts';

export const Card = mixWidget(card, { styleable: true });
export const CardHeader = mixWidget(cardHeader);
export const CardTitle = mixWidget(heading, { as: 'h2' });
export const CardNote = mixWidget(note, { as: 'p' });
export const CardFooter = mixWidget(cardFooter);
