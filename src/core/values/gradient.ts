import { invalid, MixError } from '../errors.ts';
import { alignment, type Alignment } from './alignment.ts';
import { angleType, type AngleText } from './angle.ts';
import { checkOptions } from './arguments.ts';
import { checked } from './constructor.ts';
import { color, keywords, lerpNumber, numberType, type ColorValue } from './scalars.ts';
import { accepting, scalar, struct, type ValueType } from './type.ts';

interface GradientBase {
  /** Two or more. A later list replaces an earlier one. */
  readonly colors?: readonly ColorValue[] | undefined;
  /** A position from 0 to 1 for each colour. Without them, the colours are evenly spaced. */
  readonly stops?: readonly number[] | undefined;
  /** What is painted past the ends. The default is `'clamp'`. */
  readonly tileMode?: 'clamp' | 'repeated' | 'mirror' | 'decal' | undefined;
}

/** A gradient along a line. The default runs from left to right. */
export interface LinearGradient extends GradientBase {
  readonly begin?: Alignment | undefined;
  readonly end?: Alignment | undefined;
}

/** A gradient in circles. */
export interface RadialGradient extends GradientBase {
  readonly center?: Alignment | undefined;
  /** A fraction of the shorter side. The default is 0.5. */
  readonly radius?: number | undefined;
}

/** A gradient around a point. Angles are radians, clockwise from 3 o'clock. */
export interface SweepGradient extends GradientBase {
  readonly center?: Alignment | undefined;
  readonly startAngle?: number | AngleText | undefined;
  readonly endAngle?: number | AngleText | undefined;
}

/** What `LinearGradient()`, `RadialGradient()` and `SweepGradient()` give. */
export type Gradient = LinearGradient &
  RadialGradient &
  SweepGradient & { readonly kind: keyof typeof GEOMETRY };

const GEOMETRY = {
  linear: ['begin', 'end'],
  radial: ['center', 'radius'],
  sweep: ['center', 'startAngle', 'endAngle'],
};

const colors: ValueType<readonly ColorValue[], readonly string[], string> = {
  form: 'list',
  item: color,
  expects: 'an array of colours',
  replaces: true,
  isTakenApart: true,
  itemCss: String,
};

const stops = scalar<readonly number[], readonly number[]>({
  expects: 'an array of rising numbers from 0 to 1',
  parse(input) {
    const rises = (stop: unknown, index: number, all: unknown[]): boolean =>
      typeof stop === 'number' && stop >= Number(all[index - 1] ?? 0) && stop <= 1;
    return Array.isArray(input) && input.every(rises)
      ? Object.freeze([...(input as number[])])
      : undefined;
  },
  css: String,
  lerp: (a, b, t) =>
    a.length === b.length ? a.map((stop, i) => lerpNumber(stop, b[i]!, t)) : undefined,
});

const angle = angleType<number | AngleText>({ tokens: [] });

export const gradient = accepting<Gradient>()(
  struct(
    {
      kind: keywords(['linear', 'radial', 'sweep']),
      colors,
      stops,
      tileMode: keywords(['clamp', 'repeated', 'mirror', 'decal']),
      begin: alignment,
      end: alignment,
      center: alignment,
      radius: numberType<number>({ min: 0, tokens: [] }),
      startAngle: angle,
      endAngle: angle,
    },
    { expects: 'LinearGradient(), RadialGradient() or SweepGradient()' },
  ),
);

/** Checks the options of one kind of gradient. */
export function gradientOf(
  method: string,
  kind: Gradient['kind'],
  options: GradientBase,
): Gradient {
  if (
    kind === 'radial' &&
    typeof options === 'object' &&
    ['focal', 'focalRadius'].some((key) => key in { ...options })
  ) {
    throw new MixError(`${method}: CSS gradients have no focal point. Move the center instead.`);
  }
  const { colors, stops } = checkOptions(method, options, [
    'colors',
    'stops',
    'tileMode',
    ...GEOMETRY[kind],
  ]);
  const value = checked(method, gradient, { kind, ...options });
  if (colors && colors.length < 2) throw invalid(method, colors, 'two or more colours');
  if (colors && stops && stops.length !== colors.length) {
    throw invalid(method, stops, `one stop for each of the ${colors.length} colours`);
  }
  return value;
}

/** A gradient along a line: `LinearGradient({ colors: ['red', 'blue'], end: 'bottomRight' })`. */
export function LinearGradient(options: LinearGradient): Gradient {
  return gradientOf('LinearGradient', 'linear', options);
}

/** A gradient in circles: `RadialGradient({ colors: ['white', 'black'], radius: 0.8 })`. */
export function RadialGradient(options: RadialGradient): Gradient {
  return gradientOf('RadialGradient', 'radial', options);
}

/** A gradient around a point: `SweepGradient({ colors: ['red', 'blue', 'red'] })`. */
export function SweepGradient(options: SweepGradient): Gradient {
  return gradientOf('SweepGradient', 'sweep', options);
}
