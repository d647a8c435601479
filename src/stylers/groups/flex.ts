import { distance, flag, keywords } from '../../values/scalars.ts';
import { group } from '../definition.ts';
import { field, implied } from '../field.ts';

const isFlex = field(flag());

implied([isFlex], { display: 'flex', 'align-items': 'center' });

const EDGES = { start: 'flex-start', end: 'flex-end', center: 'center' };

/** Rows and columns. */
export const flex = group({
  start: [[isFlex, true]],
  fields: {
    /** The main axis. The default is `'horizontal'`. */
    direction: field(keywords({ horizontal: 'row', vertical: 'column' }), 'flex-direction'),
    /** Where the children sit along the main axis. The default is `'start'`. */
    mainAxisAlignment: field(
      keywords({
        ...EDGES,
        spaceBetween: 'space-between',
        spaceAround: 'space-around',
        spaceEvenly: 'space-evenly',
      }),
      'justify-content',
    ),
    /** Where the children sit across the main axis. The default is `'center'`. */
    crossAxisAlignment: field(
      keywords({ ...EDGES, stretch: 'stretch', baseline: 'baseline' }),
      'align-items',
    ),
    /** The gap between the children. */
    spacing: field(distance, 'gap'),
  },
  aliases: {
    /** Lays the children out in a row. */
    row: () => ({ direction: 'horizontal' }),
    /** Lays the children out in a column. */
    column: () => ({ direction: 'vertical' }),
  },
});
