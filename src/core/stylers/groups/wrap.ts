import type { Declarations, Reader } from '../../values/field.ts';
import { distance, keywords } from '../../values/scalars.ts';
import type { InputOf } from '../../values/type.ts';
import { group } from '../definition.ts';
import { field, output } from '../field.ts';
import { clipType } from './clip.ts';
import { distribution } from './flex.ts';
import { across, down } from './placement.ts';
import { alignment, layout, probes } from './sizing.ts';

export const wrapDirection = field(keywords(['horizontal', 'vertical']));
const verticalDirection = field(keywords(['down', 'up']));
const spacing = field(distance);
const runSpacing = field(distance);
const wrapAlignment = field(distribution, 'justify-content');
const wrapClip = field(clipType, 'overflow');

const isVertical = (read: Reader): boolean => read.literal(wrapDirection) === 'vertical';

output([wrapDirection, verticalDirection], (read) => {
  const reverse = read.literal(verticalDirection) === 'up' ? '-reverse' : '';
  return { 'flex-flow': isVertical(read) ? `column${reverse} wrap` : `row wrap${reverse}` };
});

for (const [gap, inRows, inColumns] of [
  [spacing, 'column-gap', 'row-gap'],
  [runSpacing, 'row-gap', 'column-gap'],
] as const) {
  output([gap], (read) => ({ [isVertical(read) ? inColumns : inRows]: read.text(gap) }), {
    alsoReads: [wrapDirection],
  });
}

output(
  [layout],
  (read): Declarations => {
    if (read.literal(layout) !== 'wrap') return {};
    const point = read.literal(alignment);
    // `align-content` has no `left` or `right`.
    const [main, cross] = !point
      ? []
      : isVertical(read)
        ? [down(point.y), down(point.x)]
        : [across(point), down(point.y)];
    return {
      'flex-wrap': 'wrap',
      'align-items': 'flex-start',
      'align-content': cross ?? 'flex-start',
      'justify-content': main,
      '> *': { 'max-width': '100%' },
      // A run is as thick as its children, so none of them has a size to fill.
      '> :not(_)': { '--_x': 'auto', '--_y': 'auto' },
    };
  },
  { isDefault: true, alsoReads: [alignment, wrapDirection], probes },
);

const start = [[layout, 'wrap']] as const;

const shared = {
  /** The axis along which children follow each other. The default is `'horizontal'`. */
  direction: wrapDirection,
  /** The gap between the children of a run. */
  spacing,
  /** Where the runs sit across the main axis. The default is `'start'`. */
  runAlignment: field(distribution, 'align-content'),
  /** The gap between runs. */
  runSpacing,
  /** Where the children sit across their run. The default is `'start'`. */
  crossAxisAlignment: field(
    keywords({ start: 'flex-start', end: 'flex-end', center: 'center' }),
    'align-items',
  ),
  /** Whether `'start'` is at the top (`'down'`, the default) or at the bottom (`'up'`). */
  verticalDirection,
};

/** Children in runs, which break where the room ends. */
export const wrap = group({
  start,
  fields: {
    ...shared,
    /** Where the children sit along their run. The default is `'start'`. */
    alignment: wrapAlignment,
    /** Whether what overflows is cut off. */
    clipBehavior: wrapClip,
  },
  aliases: {
    /** The same as `alignment`. */
    wrapAlignment: (where: InputOf<typeof distribution>) => ({ alignment: where }),
    /** The same as `clipBehavior`. */
    wrapClipBehavior: (how: InputOf<typeof clipType>) => ({ clipBehavior: how }),
  },
});

/** The same, under names that a box leaves free. */
export const wrapInBox = group({
  start,
  fields: {
    ...shared,
    /** Where the children sit along their run. The default is `'start'`. */
    wrapAlignment,
    /** Whether the children that overflow are cut off. */
    wrapClipBehavior: wrapClip,
  },
});
