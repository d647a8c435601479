import { isRecord } from './arguments.ts';
import { checked } from './constructor.ts';
import { cssNumber } from './css-text.ts';
import { lerpNumber, type Literal } from './scalars.ts';
import { scalar, type ScalarType } from './type.ts';

/** A point in a box, from -1 to 1 along each axis. A directional `x` runs from start to end. */
export interface AlignmentPoint {
  readonly x: number;
  readonly y: number;
  readonly directional?: boolean;
}

const at = (x: number, y: number): AlignmentPoint => Object.freeze({ x, y });
const along = (x: number, y: number): AlignmentPoint => Object.freeze({ x, y, directional: true });

// prettier-ignore
const NAMED = {
  topLeft: at(-1, -1), topCenter: at(0, -1), topRight: at(1, -1),
  centerLeft: at(-1, 0), center: at(0, 0), centerRight: at(1, 0),
  bottomLeft: at(-1, 1), bottomCenter: at(0, 1), bottomRight: at(1, 1),
  topStart: along(-1, -1), centerStart: along(-1, 0), bottomStart: along(-1, 1),
  topEnd: along(1, -1), centerEnd: along(1, 0), bottomEnd: along(1, 1),
};

/** A point in a box, or its name. */
export type Alignment = AlignmentPoint | keyof typeof NAMED;

export const alignment = scalar<Literal<Alignment>, AlignmentPoint>({
  expects: `Alignment(x, y) or one of ${Object.keys(NAMED).join(', ')}`,
  parse(input) {
    if (typeof input === 'string')
      return Object.hasOwn(NAMED, input) ? NAMED[input as 'center'] : undefined;
    if (!isRecord(input) || !Number.isFinite(input.x) || !Number.isFinite(input.y))
      return undefined;
    return (input.directional ? along : at)(input.x as number, input.y as number);
  },
  css: ({ x, y }) => `${cssNumber((x + 1) * 50)}% ${cssNumber((y + 1) * 50)}%`,
  lerp: (a, b, t) =>
    a.directional === b.directional || a.x === 0 || b.x === 0
      ? (a.directional || b.directional ? along : at)(
          lerpNumber(a.x, b.x, t),
          lerpNumber(a.y, b.y, t),
        )
      : undefined,
});

/** The point that an alignment stands for in a text direction. */
export function physicalPoint(
  { x, y, directional }: AlignmentPoint,
  isRtl: boolean,
): AlignmentPoint {
  return at(directional && isRtl ? -x + 0 : x, y);
}

/** An alignment as a CSS position. */
export function positionCss(point: AlignmentPoint, isRtl: boolean): string {
  return (alignment as ScalarType).css(physicalPoint(point, isRtl));
}

/** A point in a box: `Alignment.center`, or `Alignment(x, y)` with each from -1 to 1. */
export const Alignment = Object.assign(
  (x: number, y: number): AlignmentPoint => checked('Alignment', alignment, at(x, y)),
  NAMED,
);

/** A point whose first number runs from the start of the text direction to its end. */
export const AlignmentDirectional = Object.assign(
  (start: number, y: number): AlignmentPoint =>
    checked('AlignmentDirectional', alignment, along(start, y)),
  NAMED,
);
