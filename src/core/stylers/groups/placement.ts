import type { AlignmentPoint } from '../../values/alignment.ts';
import { cssNumber } from '../../values/css-text.ts';
import type { Declarations } from '../../values/field.ts';

/** Whether CSS has a keyword for a position along an axis. */
export const isNamed = (position: number): boolean => [-1, 0, 1].includes(position);

/** The name of the start, the middle or the end: whichever is nearest. */
export function nearest<Name>(position: number, names: readonly [Name, Name, Name]): Name {
  return names[Math.sign(position) * Number(Math.abs(position) >= 0.5) + 1]!;
}

/** The value of a `justify-` property that is nearest to a point. */
export const across = ({ x, directional }: AlignmentPoint): string =>
  nearest(x, directional ? ['start', 'center', 'end'] : ['left', 'center', 'right']);

/** The value of an `align-` property that is nearest to a position. */
export const down = (position: number): string => nearest(position, ['start', 'center', 'end']);

/** How far along its axis a position is, from 0 to 1. */
export const fraction = (position: number): number => (position + 1) / 2;

/** Puts each child of a grid at a point of its cell. */
export function placeChildren(point: AlignmentPoint, isRtl: boolean): Declarations {
  const { x, y, directional } = point;
  if (isNamed(x) && isNamed(y)) return { 'justify-items': across(point), 'align-items': down(y) };
  // CSS has no keyword for this point. So the child starts in the corner, moves by a percentage of
  // the cell, and moves back by the same percentage of its own size.
  const percent = (position: number, sign = 1): string =>
    `${cssNumber(sign * 100 * fraction(position))}%`;
  const left = directional && isRtl ? -x : x;
  return {
    'justify-items': 'left',
    'align-items': 'start',
    '> *': {
      position: 'relative',
      left: percent(left),
      top: percent(y),
      translate: `${percent(left, -1)} ${percent(y, -1)}`,
    },
  };
}
