import { checkOptions } from './arguments.ts';
import { borderSide, type BorderSideValue } from './border.ts';
import { checked } from './constructor.ts';
import { borderRadius, type BorderRadiusValue } from './radius.ts';
import { keywords, numberType } from './scalars.ts';
import { struct } from './type.ts';

/** A shape's outline. */
export interface Outline {
  readonly side?: BorderSideValue | undefined;
}

/** A rectangle's outline and corners. */
export interface Rectangle extends Outline {
  readonly borderRadius?: BorderRadiusValue | undefined;
}

/** A star. */
export interface Star extends Outline {
  /** The default is 5. */
  readonly points?: number | undefined;
  /** How far out the valleys are, from 0 to 1. The default is 0.4. */
  readonly innerRadiusRatio?: number | undefined;
  /** How much of each edge curves into the point, from 0 to 1. */
  readonly pointRounding?: number | undefined;
  /** How much of each edge curves into the valley, from 0 to 1. */
  readonly valleyRounding?: number | undefined;
  /** Degrees, clockwise. */
  readonly rotation?: number | undefined;
  /** How much it takes on the box's proportions, from 0 to 1. It needs a size in px. */
  readonly squash?: number | undefined;
}

const fraction = numberType<number>({ min: 0, max: 1, tokens: [] });
const STAR = {
  points: numberType<number>({ min: 2, max: 100, whole: true, tokens: [] }),
  innerRadiusRatio: fraction,
  pointRounding: fraction,
  valleyRounding: fraction,
  rotation: numberType<number>({ tokens: [] }),
  squash: fraction,
};

const RECTANGLE = ['borderRadius'];
const OPTIONS = {
  circle: [],
  stadium: [],
  roundedRectangle: RECTANGLE,
  beveledRectangle: RECTANGLE,
  continuousRectangle: RECTANGLE,
  superellipse: RECTANGLE,
  star: Object.keys(STAR),
};

/** The outline of a box, as the functions of `ShapeBorder` give it. */
export type ShapeBorder = Rectangle & Star & { readonly kind: keyof typeof OPTIONS };

const kind = keywords(Object.keys(OPTIONS) as ShapeBorder['kind'][]);

/** What is left of a shape once its side and its radii have gone to the box's own fields. */
export const shape = struct({ kind, ...STAR, side: borderSide });

const shapeBorder = struct({ kind, ...STAR, side: borderSide, borderRadius });

/** Checks the options of one kind of shape. */
export function shapeOf(
  method: string,
  name: ShapeBorder['kind'],
  options: Outline = {},
): ShapeBorder {
  checked(method, kind, name);
  return checked(method, shapeBorder, {
    kind: name,
    ...checkOptions(method, options, ['side', ...OPTIONS[name]]),
  });
}

const maker =
  <Options extends Outline>(name: ShapeBorder['kind']) =>
  (options?: Options): ShapeBorder =>
    shapeOf(`ShapeBorder.${name}`, name, options);

/** Shapes for `.shape()`. */
export const ShapeBorder = Object.freeze({
  /** A circle in a square box, and an ellipse in any other. */
  circle: maker<Outline>('circle'),
  /** A rectangle with fully round ends. */
  stadium: maker<Outline>('stadium'),
  /** A rectangle with round corners. */
  roundedRectangle: maker<Rectangle>('roundedRectangle'),
  /** A rectangle with cut corners. */
  beveledRectangle: maker<Rectangle>('beveledRectangle'),
  /** A rectangle whose corners blend into its sides. */
  continuousRectangle: maker<Rectangle>('continuousRectangle'),
  /** A rectangle with the corners of an iOS icon. */
  superellipse: maker<Rectangle>('superellipse'),
  /** A star. */
  star: maker<Star>('star'),
});
