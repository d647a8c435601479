import type { AlignmentPoint } from '../../values/alignment.ts';
import { cssNumber } from '../../values/css-text.ts';
import type { Declarations } from '../../values/field.ts';

/** The element, in right-to-left text. */
const IN_RTL =
  ':where([dir=rtl], [dir=rtl] :not([dir=ltr], [dir=rtl] [dir=ltr] *), [dir=ltr] [dir=rtl] :not([dir=ltr]))';

/** Variables with one value in left-to-right text and another in right-to-left. */
export function byDirection(
  variables: Readonly<Record<string, readonly [ltr: string, rtl: string]>>,
): Declarations {
  const side = (index: 0 | 1): Record<string, string> =>
    Object.fromEntries(Object.entries(variables).map(([name, values]) => [name, values[index]]));
  return { '&': side(0), [IN_RTL]: side(1) };
}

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
export function placeChildren(point: AlignmentPoint): Declarations {
  const { x, y, directional } = point;
  if (isNamed(x) && isNamed(y)) return { 'justify-items': across(point), 'align-items': down(y) };
  // From the corner, forwards by a share of the cell and back by the same share of the child.
  const percent = (position: number, sign = 1): string =>
    `${cssNumber(sign * 100 * fraction(position))}%`;
  const back = directional ? `calc(${percent(x, -1)} * var(--_sign))` : percent(x, -1);
  return {
    ...(directional && byDirection({ '--_sign': ['1', '-1'] })),
    'justify-items': directional ? 'start' : 'left',
    'align-items': 'start',
    '> *': {
      position: 'relative',
      [directional ? 'inset-inline-start' : 'left']: percent(x),
      top: percent(y),
      translate: `${back} ${percent(y, -1)}`,
    },
  };
}
