import type { Declarations, Reader } from '../../values/field.ts';
import { distance, keywords } from '../../values/scalars.ts';
import { group } from '../definition.ts';
import { directionalOutput, field, output } from '../field.ts';
import { across, down } from './placement.ts';
import { alignment, crossAxisAlignment, direction, EMPTY_CHILDREN } from './sizing.ts';
import { isColumn, isStretching, layout, mainAxisSize, probes, STRETCH_HEIGHT } from './sizing.ts';

export const verticalDirection = field(keywords(['down', 'up']));

/** How children share the free room along an axis. */
export const distribution = keywords({
  start: 'flex-start',
  end: 'flex-end',
  center: 'center',
  spaceBetween: 'space-between',
  spaceAround: 'space-around',
  spaceEvenly: 'space-evenly',
});

const mainAxisAlignment = field(distribution, 'justify-content');

const isUp = (read: Reader): boolean => read.literal(verticalDirection) === 'up';

/** The value of `align-items`. */
function crossOf(read: Reader): string {
  if (isStretching(read)) return 'stretch';
  const cross = read.literal(crossAxisAlignment) ?? 'center';
  if (cross !== 'start' && cross !== 'end') return cross;
  return (cross === 'start') === (isUp(read) && !isColumn(read)) ? 'flex-end' : 'flex-start';
}

output(
  [direction],
  (read) => ({
    'flex-direction': isColumn(read) ? `column${isUp(read) ? '-reverse' : ''}` : 'row',
  }),
  { alsoReads: [layout, verticalDirection] },
);

output(
  [layout],
  (read): Declarations => {
    if (read.literal(layout) !== 'flex') return {};
    const least = read.literal(crossAxisAlignment) === 'stretch' ? 'stretch' : undefined;
    const children = isColumn(read)
      ? {
          '> *': { 'flex-shrink': '0', 'max-width': '100%', 'min-width': least },
          [EMPTY_CHILDREN]: { width: 'stretch' },
        }
      : {
          '> *': { 'min-height': least && STRETCH_HEIGHT },
          '> :where(svg)': { 'flex-shrink': '0' },
        };
    return { 'align-items': crossOf(read), ...children };
  },
  { isDefault: true, alsoReads: [direction, crossAxisAlignment, verticalDirection], probes },
);

// A box's alignment moves the children as one block, along each axis that they do not fill.
directionalOutput(
  [alignment],
  (read, isRtl): Declarations => {
    if (read.literal(layout) !== 'flex') return {};
    const point = read.literal(alignment)!;
    const column = isColumn(read);
    const main = column ? down(point.y) : across(point);
    const along = { 'justify-content': read.literal(mainAxisSize) === 'min' ? main : undefined };
    const cross = down(column ? (isRtl && !point.directional ? -point.x : point.x) : point.y);
    if (['stretch', cross].includes(crossOf(read).replace('flex-', ''))) return along;
    // `align-content` moves the line of children only in a container that is allowed to wrap.
    return { ...along, 'flex-wrap': 'wrap', 'align-content': cross };
  },
  {
    isDefault: true,
    alsoReads: [layout, direction, mainAxisSize, crossAxisAlignment, verticalDirection],
  },
);

/** Rows and columns. */
export const flex = group({
  start: [[layout, 'flex']],
  fields: {
    /** The main axis. The default is `'horizontal'`. */
    direction,
    /** Where the children sit along the main axis. The default is `'start'`. */
    mainAxisAlignment,
    /** Whether it fills its main axis (`'max'`, the default) or fits its children (`'min'`). */
    mainAxisSize,
    /**
     * Where the children sit across the main axis. The default is `'center'`. `'stretch'` beats a
     * child's own size, as in Flutter, and `'stretchUnsized'` lets it hold, as in CSS.
     */
    crossAxisAlignment,
    /** Whether `'start'` is at the top (`'down'`, the default) or at the bottom (`'up'`). */
    verticalDirection,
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
