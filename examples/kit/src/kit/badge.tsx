import { mixWidget } from 'mixcss/react';
import { badge, badgeOptions } from './badge.css.ts';

export const Badge = mixWidget(badge, { ...badgeOptions, as: 'span', styleable: true });
