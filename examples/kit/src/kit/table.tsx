import { mixWidget } from 'mixcss/react';
import type { ComponentProps } from 'react';
import { cell, cellOptions, headCell, table, tableFrame, tableRow } from './table.css.ts';

const Frame = mixWidget(tableFrame);
const Grid = mixWidget(table, { as: 'table' });

export const Row = mixWidget(tableRow, { as: 'tr' });
export const Cell = mixWidget(cell, { ...cellOptions, as: 'td', styleable: true });
export const HeadCell = mixWidget(headCell, { ...cellOptions, as: 'th', styleable: true });

/** Where it is too wide it scrolls, and takes the focus so that the arrow keys can scroll it. */
export const Table = ({ label, ...props }: ComponentProps<typeof Grid> & { label: string }) => (
  <Frame role="group" aria-label={label} tabIndex={0}>
    <Grid {...props} />
  </Frame>
);
