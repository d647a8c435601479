import { Alignment, alignment as alignmentType } from '../../values/alignment.ts';
import type { Declarations, Field } from '../../values/field.ts';
import { group } from '../definition.ts';
import { directionalOutput, field } from '../field.ts';
import { clipType } from './clip.ts';
import { across, down, placeChildren } from './placement.ts';
import {
  alignment,
  EMPTY_CHILDREN,
  isPositioned,
  isSized,
  layout,
  probes,
  sizes,
  stackFit,
  STRETCH_HEIGHT,
} from './sizing.ts';

export const stackAlignment = field(alignmentType);
export const stackClip = field(clipType);

// The children share one grid area, which also holds the positioned ones.
directionalOutput(
  [layout],
  (read, isRtl): Declarations => {
    if (read.literal(layout) !== 'stack') return {};
    const placed = placeChildren(read.literal(stackAlignment) ?? Alignment.topStart, isRtl);
    const fit = read.literal(stackFit);
    const point = fit === 'expand' ? undefined : read.literal(alignment);
    const least = (size: Field): string | undefined =>
      fit === 'expand' || (fit === 'passthrough' && !point && isSized(read, size))
        ? 'stretch'
        : undefined;
    const track = point ? 'minmax(0, auto)' : 'minmax(0, 1fr)';
    // An expanding stack must also widen a parent that fits its content. An extra column that can
    // grow to the width of the screen does that.
    const columns = fit === 'expand' ? `minmax(0, 100vw) ${track}` : track;
    return {
      ...placed,
      // Where `min-height: stretch` is missing, this stretches the children that have no height.
      ...(least(sizes.height) && { 'align-items': 'stretch' }),
      position: read.literal(isPositioned) ? undefined : 'relative',
      overflow: read.literal(stackClip) === 'none' ? undefined : 'clip',
      'grid-template': `${track} / ${columns}`,
      'place-content': point && `${down(point.y)} ${across(point)}`,
      '> *': {
        ...(placed['> *'] as object),
        'grid-area': '1 / 1 / -1 / -1',
        // Positioned elements paint over the others. With all positioned, they paint in order.
        position: 'relative',
        'max-width': '100%',
        'max-height': '100%',
        'min-width': least(sizes.width),
        'min-height': least(sizes.height) && STRETCH_HEIGHT,
      },
      [EMPTY_CHILDREN]: { width: 'stretch', height: '100%' },
    };
  },
  {
    isDefault: true,
    probes,
    alsoReads: [
      stackAlignment,
      stackFit,
      stackClip,
      alignment,
      isPositioned,
      sizes.width,
      sizes.height,
    ],
  },
);

const start = [[layout, 'stack']] as const;

/** Children on top of each other. */
export const stack = group({
  start,
  fields: {
    /** Where the children sit, along each axis they are not positioned on. The default is `'topStart'`. */
    alignment: stackAlignment,
    /** Whether the children keep their size (`'loose'`, the default) or fill the stack (`'expand'`). */
    fit: stackFit,
    /** Whether what overflows is cut off. It is, unless this is `'none'`. */
    clipBehavior: stackClip,
  },
});

/** The same, under names that a box leaves free. */
export const stackInBox = group({
  start,
  fields: {
    /** Where the children sit, along each axis they are not positioned on. The default is `'topStart'`. */
    stackAlignment,
    /** Whether the children keep their size (`'loose'`, the default) or fill the stack (`'expand'`). */
    fit: stackFit,
    /** Whether what overflows the stack is cut off. It is, unless this is `'none'`. */
    stackClipBehavior: stackClip,
  },
});
