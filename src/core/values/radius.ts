import { isRecord } from './arguments.ts';
import { checked, valueConstructor } from './constructor.ts';
import type { Prop } from './prop.ts';
import { lengthType, type Length } from './scalars.ts';
import { accepting, scalar, struct, type ScalarType } from './type.ts';

/** The radius of a corner: a length, or two for an ellipse. `Infinity` is fully round. */
export type Radius = Length | { readonly x: number | string; readonly y: number | string };

/** The radius of a round corner. */
export const circularRadius = lengthType({ min: 0, infinity: '99999px', initial: 0 });

const circular = circularRadius as ScalarType<number | string>;

const radius = scalar<Radius, number | string>({
  ...circular,
  parse(input, method) {
    if (!isRecord(input)) return circular.parse(input, method);
    const [x, y] = [circular.parse(input.x, method), circular.parse(input.y, method)];
    return x === undefined || y === undefined ? undefined : `${circular.css(x)} ${circular.css(y)}`;
  },
});

/** The radius of a corner. A plain length does as well. */
export const Radius = {
  /** A square corner. */
  zero: 0,
  /** A round corner. */
  circular: <T extends Length>(size: T): T => checked('Radius.circular', radius, size),
  /** A corner that is `x` wide and `y` high. */
  elliptical: (x: number | string, y: number | string): Radius =>
    checked('Radius.elliptical', radius, { x, y }),
} as const;

/** The CSS word for each corner. */
export const CORNERS = {
  topLeft: 'top-left',
  topRight: 'top-right',
  bottomRight: 'bottom-right',
  bottomLeft: 'bottom-left',
  topStart: 'start-start',
  topEnd: 'start-end',
  bottomEnd: 'end-end',
  bottomStart: 'end-start',
} as const;

const CORNER_GROUPS = {
  all: ['topLeft', 'topRight', 'bottomRight', 'bottomLeft'],
  top: ['topLeft', 'topRight'],
  bottom: ['bottomLeft', 'bottomRight'],
  left: ['topLeft', 'bottomLeft'],
  right: ['topRight', 'bottomRight'],
};

/** A radius for each corner, or for the two corners of a side. */
export type BorderRadius = {
  readonly [Corner in keyof typeof CORNERS | keyof typeof CORNER_GROUPS]?: Radius | undefined;
};

/** Radii by corner, one radius for all corners, or a token of either. */
export type BorderRadiusValue = BorderRadius | Radius | Prop<BorderRadius>;

const corners = Object.fromEntries(Object.keys(CORNERS).map((corner) => [corner, radius]));

export const borderRadius = accepting<BorderRadiusValue>()(
  struct(corners as Record<keyof typeof CORNERS, typeof radius>, {
    shorthands: CORNER_GROUPS,
    directional: {
      topStart: ['topLeft', 'topRight'],
      topEnd: ['topRight', 'topLeft'],
      bottomStart: ['bottomLeft', 'bottomRight'],
      bottomEnd: ['bottomRight', 'bottomLeft'],
    },
    normalize: (input) => (isRecord(input) && !('x' in input) ? input : { all: input }),
  }),
);

/** A radius for each corner: `BorderRadius.circular(8)`, `BorderRadius.top(12)`. */
export const BorderRadius = valueConstructor<BorderRadius, RadiusStatics>(
  'BorderRadius',
  borderRadius,
  {
    zero: Object.freeze({ all: 0 }),
    only: (radii): BorderRadius => BorderRadius(radii),
    circular: (size): BorderRadius => BorderRadius.all(size),
    elliptical: (x, y): BorderRadius => BorderRadius.all({ x, y }),
  },
);

interface RadiusStatics {
  /** Square corners. */
  readonly zero: BorderRadius;
  /** The given corners. */
  only(radii: BorderRadius): BorderRadius;
  /** One radius for all corners. */
  circular(size: Length): BorderRadius;
  /** One ellipse for all corners. */
  elliptical(x: number | string, y: number | string): BorderRadius;
}
