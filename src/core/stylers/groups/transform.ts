import { alignment, positionCss, type Alignment } from '../../values/alignment.ts';
import { angleType, type Angle } from '../../values/angle.ts';
import { checkOptions, isRecord } from '../../values/arguments.ts';
import { matrix as matrixType, type Matrix4 } from '../../values/matrix.ts';
import { flag, lengthType, numberType, type Double, type Length } from '../../values/scalars.ts';
import { accepting, struct } from '../../values/type.ts';
import { group, type Assignment } from '../definition.ts';
import { directionalOutput, field } from '../field.ts';

/** One value for both axes, or one for each. */
export type Axes<T> = T | { readonly x?: T | undefined; readonly y?: T | undefined };

const bothAxes = (input: unknown): unknown => (isRecord(input) ? input : { x: input, y: input });
const radians = angleType({ unit: 'rad', initial: 0 });
const shift = lengthType({ initial: 0 });
const factor = numberType({ initial: 1 });
const shear = numberType({ initial: 0 });

export const translate = field(
  accepting<Axes<Length>>()(
    struct(
      { x: shift, y: shift, z: lengthType({ percent: false, initial: 0 }) },
      { defaults: { x: 0, y: 0 }, shorthands: { dx: ['x'], dy: ['y'] }, normalize: bothAxes },
    ),
  ),
  ({ x, y, z }) => ({ translate: [x, y, z].filter(Boolean).join(' ') }),
);

export const scale = field(
  accepting<Axes<Double>>()(
    struct({ x: factor, y: factor }, { defaults: { x: 1, y: 1 }, normalize: bothAxes }),
  ),
  ({ x, y }) => ({ scale: x === y ? x : `${x} ${y}` }),
);

export const rotate = field(radians, 'rotate');
export const matrix = field(matrixType);

const skewOf = (axis: typeof shear | typeof radians) =>
  field(
    accepting<Axes<Double>>()(
      struct({ x: axis, y: axis }, { defaults: { x: 0, y: 0 }, normalize: bothAxes }),
    ),
  );

/** Mix's styler method takes shear factors, and its modifier angles. */
const skew = skewOf(shear);
export const skewAngles = skewOf(radians);
export const quarterTurns = field(numberType<number>({ whole: true, tokens: [] }));
export const mirrorsInRtl = field(flag());

directionalOutput([quarterTurns, matrix, skew, skewAngles, mirrorsInRtl], (read, isRtl) => {
  const [turns, factors, angles] = [
    read.literal(quarterTurns),
    read.text(skew),
    read.text(skewAngles),
  ];
  const functions = [
    turns !== undefined && `rotate(${turns * 90}deg)`,
    read.text(matrix),
    angles && `skew(${angles.x}, ${angles.y})`,
    factors && `matrix(1, ${factors.y}, ${factors.x}, 1, 0, 0)`,
    isRtl && read.literal(mirrorsInRtl) && 'scaleX(-1)',
  ];
  return { transform: functions.filter(Boolean).join(' ') || undefined };
});

const origin = field(alignment);
directionalOutput([origin], (read, isRtl) => ({
  'transform-origin': positionCss(read.literal(origin)!, isRtl),
}));

/** The point that a transform leaves in place. */
export interface About {
  /** All transforms of an element share it. The default is the centre. */
  readonly alignment?: Alignment | undefined;
}

/** An assignment, and that of the origin if the options give one. */
export function about(method: string, assignment: Assignment, options: About): Assignment[] {
  const { alignment: point } = checkOptions(method, options, ['alignment']);
  return point === undefined ? [assignment] : [assignment, [origin, point]];
}

/** Unsets every transform but `rotatedBox` and an image's mirroring. */
export const NO_TRANSFORM: readonly Assignment[] = [
  translate,
  rotate,
  scale,
  matrix,
  skew,
  skewAngles,
  origin,
].map((unset) => [unset]);

/** Transforms. They are separate fields, so they compose: skew and matrix, then scale, rotate and translate. */
export const transform = group({
  fields: {
    translate,
    rotate,
    scale,
    skew,
    transform: matrix,
    /** The point that all transforms leave in place. The default is the centre. */
    transformAlignment: origin,
  },
  aliases: {
    /** Moves the box, without changing the layout. */
    translate: (x: Length, y: Length, z?: Length): Assignment[] => [
      [translate, { x: x ?? null, y: y ?? null, z }],
    ],
    /** Turns the box clockwise, by radians or an angle such as `'180deg'`. */
    rotate: (angle: Angle, options: About = {}) => about('rotate', [rotate, angle], options),
    /** Scales the box, without changing the layout. */
    scale: (by: Axes<Double>, options: About = {}) => about('scale', [scale, by], options),
    /** Shears the box. As in Mix, these are factors, not angles: 1 is 45°. */
    skew: (x: Double, y: Double): Assignment[] => [[skew, { x: x ?? null, y: y ?? null }]],
    /** Applies a `Matrix4`, or CSS transform functions. */
    transform: (value: Matrix4 | string, options: About = {}) =>
      about('transform', [matrix, value], options),
    /** Takes back the transforms beneath. A `rotatedBox` is layout too, and stays. */
    transformReset: () => NO_TRANSFORM,
  },
});
