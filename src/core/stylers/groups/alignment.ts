import type { AlignmentPoint } from '../../values/alignment.ts';
import { cssNumber } from '../../values/css-text.ts';
import type { Declarations } from '../../values/field.ts';
import { group } from '../definition.ts';
import { directionalOutput } from '../field.ts';
import { fraction, isNamed, placeChildren } from './placement.ts';
import { alignment, isSet, layout } from './sizing.ts';

/**
 * Places the content at any point inside the box, be it bare text. A track of under `1fr` takes
 * that share of the free space, so it is the room after the content, and the rest falls before.
 */
function withSpacers({ x, y, directional }: AlignmentPoint, isRtl: boolean): Declarations {
  const after = (position: number): string => `${cssNumber(1 - fraction(position))}fr`;
  return {
    'grid-template-columns': `minmax(0, auto) ${after(isRtl && !directional ? -x : x)}`,
    'grid-template-rows': `auto ${after(y)}`,
    'place-content': 'end',
    '> *': { 'grid-column': '1', 'max-width': '100%' },
  };
}

// A row, a column and a stack each place their content themselves.
directionalOutput(
  [alignment],
  (read, isRtl) => {
    if (isSet(read, layout)) return {};
    const point = read.literal(alignment)!;
    const positions = [point.x, point.y];
    if (!positions.every(isNamed) && positions.every((position) => Math.abs(position) <= 1))
      return withSpacers(point, isRtl);
    const placed = placeChildren(point, isRtl);
    return {
      ...placed,
      'grid-template-columns': 'minmax(0, 1fr)',
      '> *': { ...(placed['> *'] as object), 'max-width': '100%' },
    };
  },
  { isDefault: true, alsoReads: [layout] },
);

/** Where a box puts its content. */
export const contentAlignment = group({
  fields: {
    /** Where the content sits in the box. The box then fills the room that its parent has. */
    alignment,
  },
});
