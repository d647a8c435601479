import { invalid } from '../../errors.ts';
import type { Angle } from '../../values/angle.ts';
import type { Alignment } from '../../values/alignment.ts';
import { checkOptions, isRecord } from '../../values/arguments.ts';
import { cssNumber, safeCss } from '../../values/css-text.ts';
import { cursor, type Cursor } from '../../values/cursor.ts';
import type { Matrix4 } from '../../values/matrix.ts';
import { borderRadius, type BorderRadiusValue } from '../../values/radius.ts';
import { flag, lengthType, numberType, type Double, type Length } from '../../values/scalars.ts';
import { scalar, struct, type InputOf, type ScalarType } from '../../values/type.ts';
import { toExpression } from '../../values/write.ts';
import { group, type Assignment } from '../definition.ts';
import { field, output } from '../field.ts';
import { clipType } from '../groups/clip.ts';
import {
  about,
  matrix,
  quarterTurns,
  rotate,
  scale,
  skewAngles,
  translate,
  type About,
} from '../groups/transform.ts';
import { knownSize, SIZE_FIELDS } from '../paint/background.ts';

const opacity = field(numberType({ min: 0, max: 1, initial: 1 }), 'opacity');
export const blur = field(lengthType({ min: 0, percent: false, initial: 0 }), (sigma) => ({
  filter: `blur(${sigma})`,
}));

const visibility = field(flag('', 'none'), (display) => ({ display }));

/** Stands for the rounded rectangle, whose radii are a field of their own. */
const ROUNDED = 'inset(0 round)';

const basicShape = scalar<string, string>({
  expects: `a CSS shape, such as 'polygon(50% 0, 100% 100%, 0 100%)'`,
  parse: (input) =>
    typeof input === 'string' && /^(?:none|[a-z]+\(.*\))$/s.test(input)
      ? safeCss(input)
      : undefined,
  css: String,
});

const clip = field(struct({ path: basicShape, borderRadius }), ({ path, borderRadius: radii }) => {
  if (path !== ROUNDED) return { 'clip-path': path };
  const pairs = [radii?.topLeft, radii?.topRight, radii?.bottomRight, radii?.bottomLeft].map(
    (radius = '0') => (/^[\w.%]+ [\w.%]+$/.test(radius) ? radius.split(' ') : [radius, radius]),
  );
  const [across, down] = [0, 1].map((axis) => pairs.map((pair) => pair[axis]).join(' '));
  return { 'clip-path': `inset(0 round ${across}${across === down ? '' : ` / ${down}`})` };
});

export interface Clipping {
  /** `'none'` turns the clip off. */
  readonly clipBehavior?: InputOf<typeof clipType> | undefined;
}

function clipped(
  method: string,
  path: unknown,
  options: Clipping,
  otherKeys: readonly string[] = [],
): Assignment[] {
  const { clipBehavior = 'hardEdge' } = checkOptions(method, options, [
    'clipBehavior',
    ...otherKeys,
  ]);
  const { source } = toExpression(clipType as ScalarType, clipBehavior, method);
  return [
    [clip.child('path'), source.from === 'literal' && source.value === 'none' ? 'none' : path],
  ];
}

// A transform leaves the layout alone, so margins make the room where the size is known.
output(
  [quarterTurns],
  (read) => {
    const size = knownSize(read);
    if (!size || read.literal(quarterTurns)! % 2 === 0) return {};
    const extra = (size[1] - size[0]) / 2;
    return { margin: `${cssNumber(-extra)}px ${cssNumber(extra)}px` };
  },
  { alsoReads: SIZE_FIELDS, isDefault: true },
);

export interface Point<T> {
  readonly x: T;
  readonly y: T;
}

/** Mix has these with named parameters as factories, and with positional ones in a chain. */
function named<Options extends object>(
  method: string,
  keys: readonly string[],
  args: readonly unknown[],
): Options & About {
  if (isRecord(args[0]) && args.length === 1)
    return checkOptions(method, args[0], [...keys, 'alignment']) as Options;
  const values = [...args];
  const options = isRecord(values.at(-1)) ? checkOptions(method, values.pop(), ['alignment']) : {};
  if (values.length < 1 || values.length > keys.length)
    throw invalid(method, args, keys.join(' and '));
  const positional = keys.map((key, index) => [
    key,
    (index < values.length ? values[index] : values[0]) ?? null,
  ]);
  return { ...Object.fromEntries(positional), ...(options as About) } as Options;
}

/** Modifiers that change how an element is painted, or how it takes input. */
export const paintModifiers = group({
  fields: {
    /** From 0, unseen, to 1. */
    opacity,
    /** A Gaussian blur of the whole element. The length is its standard deviation. */
    blur,
    /** `false` takes the element out of the layout. */
    visibility,
    /** The mouse cursor over the element. */
    mouseCursor: field(cursor, 'cursor'),
    /** Turns the element by quarter turns, clockwise. With a size in px, the layout follows. */
    rotatedBox: quarterTurns,
  },
  hidden: { clip, skewAngles },
  aliases: {
    /** The same as `mouseCursor`. */
    cursor: (name: Cursor) => ({ mouseCursor: name }),
    /** Scales the element: `scale(1.2)`, `scale(2, 1)` or `scale({ x: 2, y: 1 })`. */
    scale: (
      ...args:
        | [by: Double, options?: About]
        | [x: Double, y: Double, options?: About]
        | [Partial<Point<Double>> & About]
    ) => {
      const { alignment, ...by } = named<Point<Double>>('scale', ['x', 'y'], args);
      return about('scale', [scale, by], { alignment });
    },
    /** Turns the element clockwise: `rotate(0.5)` or `rotate({ radians: 0.5 })`. */
    rotate: (
      ...args: [radians: Angle, options?: About] | [{ readonly radians: Angle } & About]
    ) => {
      const { alignment, radians } = named<{ radians: Double }>('rotate', ['radians'], args);
      return about('rotate', [rotate, radians], { alignment });
    },
    /** Moves the element: `translate(4, 8)` or `translate({ x: 4, y: 8 })`. */
    translate: (...args: [x: Length, y?: Length] | [Partial<Point<Length>>]): Assignment[] => [
      [translate, named('translate', ['x', 'y'], args)],
    ],
    /** Skews the element by angles in radians: `skew(0.2, 0)` or `skew({ skewX: 0.2, skewY: 0 })`. */
    skew: (
      ...args:
        | [x: Angle, y?: Angle, options?: About]
        | [{ readonly skewX?: Angle; readonly skewY?: Angle } & About]
    ) => {
      const { alignment, skewX, skewY } = named<{ skewX: Double; skewY: Double }>(
        'skew',
        ['skewX', 'skewY'],
        args,
      );
      return about('skew', [skewAngles, { x: skewX, y: skewY }], { alignment });
    },
    /** Applies a `Matrix4`, or CSS transform functions. */
    transform: (
      ...args:
        | [value: Matrix4 | string, options?: About]
        | [{ readonly transform: Matrix4 | string; readonly alignment?: Alignment }]
    ) => {
      const { alignment, transform } = named<{ transform: Matrix4 }>(
        'transform',
        ['transform'],
        args,
      );
      return about('transform', [matrix, transform], { alignment });
    },
    /** Clips to the ellipse that fits the element. */
    clipOval: (options: Clipping = {}) => clipped('clipOval', 'ellipse(50% 50%)', options),
    /** Clips to the element's rectangle. */
    clipRect: (options: Clipping = {}) => clipped('clipRect', 'inset(0)', options),
    /** Clips to a triangle that points up. */
    clipTriangle: (options: Clipping = {}) =>
      clipped('clipTriangle', 'polygon(50% 0, 100% 100%, 0 100%)', options),
    /** Clips to a CSS shape: `clipPath({ clipper: 'circle(40%)' })`. */
    clipPath: (options: Clipping & { readonly clipper: string }) =>
      clipped('clipPath', options?.clipper, options, ['clipper']),
    /** Clips to a rounded rectangle. */
    clipRRect: (
      options: Clipping & { readonly borderRadius?: BorderRadiusValue | undefined } = {},
    ): Assignment[] => [
      ...clipped('clipRRect', ROUNDED, options, ['borderRadius']),
      [clip, { borderRadius: options.borderRadius }],
    ],
  },
});
