import { MixError } from '../../errors.ts';
import {
  Alignment,
  physicalPoint,
  positionCss,
  type AlignmentPoint,
} from '../../values/alignment.ts';
import { cssNumber, splitCss } from '../../values/css-text.ts';
import type { Field, Reader } from '../../values/field.ts';
import type { gradient } from '../../values/gradient.ts';
import type { SpecOf, TextOf } from '../../values/type.ts';
import { memberOf } from '../field.ts';

export type GradientField = Field<unknown, SpecOf<typeof gradient>, TextOf<typeof gradient>>;

/** The size of a box in px, where the style gives both. */
export type KnownSize = readonly [width: number, height: number] | undefined;

interface Geometry {
  readonly name: string;
  /** What stands before the colours. */
  readonly prelude: string;
  /** The CSS position of the stop at `t`. */
  at(t: number): string;
}

const rounded = (value: number): string => cssNumber(Math.round(value * 1000) / 1000);
const percent = (fraction: number): string => `${rounded(fraction * 100)}%`;
const degrees = (radians: number): string => `${rounded((radians * 180) / Math.PI)}deg`;

/** CSS runs its line through the centre and out to the corners, so the stops move onto that line. */
function linear(begin: AlignmentPoint, end: AlignmentPoint, size: KnownSize): Geometry {
  const [width, height] = size ?? [1, 1];
  const [dx, dy] = [((end.x - begin.x) * width) / 2, ((end.y - begin.y) * height) / 2];
  const distance = Math.hypot(dx, dy);
  if (distance === 0)
    throw new MixError('linearGradient: begin and end are the same point, so it has no direction.');
  const line = (Math.abs(width * dx) + Math.abs(height * dy)) / distance;
  const start = (begin.x * width * dx + begin.y * height * dy) / 2 / distance;
  // The exact angle depends on the size of the box. If that is unknown, a keyword such as `to
  // bottom right` at least keeps the end colours in the corners.
  const isDiagonal = !size && Math.abs(dx) === Math.abs(dy);
  return {
    name: 'linear',
    prelude: isDiagonal
      ? `to ${dy > 0 ? 'bottom' : 'top'} ${dx > 0 ? 'right' : 'left'}`
      : degrees(Math.atan2(dx, -dy + 0)),
    at: (t) => percent(0.5 + (start + t * distance) / line),
  };
}

function radial(center: AlignmentPoint, radius: number, size: KnownSize): Geometry {
  const offCenter = Math.max(Math.abs(center.x), Math.abs(center.y));
  const name = 'radial';
  if (offCenter === 0)
    return { name, prelude: 'circle closest-side', at: (t) => percent(t * 2 * radius) };
  const position = positionCss(center, false);
  if (size)
    return {
      name,
      prelude: `circle ${rounded(radius * Math.min(...size))}px at ${position}`,
      at: percent,
    };
  return {
    name,
    prelude: `circle farthest-side at ${position}`,
    at: (t) => percent((t * 2 * radius) / (1 + offCenter)),
  };
}

function sweep(center: AlignmentPoint, start: number, end: number): Geometry {
  return {
    name: 'conic',
    prelude: `from 90deg at ${positionCss(center, false)}`,
    at: (t) => degrees(start + t * (end - start)),
  };
}

type Stop = readonly [color: string, t: number];

function tiled(stops: readonly Stop[], mode: string): readonly Stop[] {
  if (mode === 'clamp') return stops;
  const [first, last] = [stops[0]!, stops.at(-1)!];
  const whole: Stop[] = [
    ...(first[1] > 0 ? [[first[0], 0] as const] : []),
    ...stops,
    ...(last[1] < 1 ? [[last[0], 1] as const] : []),
  ];
  if (mode === 'decal') return [['transparent', 0], ...whole, ['transparent', 1]];
  return mode === 'mirror'
    ? [
        ...whole,
        ...whole
          .toReversed()
          .slice(1)
          .map(([color, t]): Stop => [color, 2 - t]),
      ]
    : whole;
}

/** A gradient with Flutter's geometry, as a CSS image. It is `undefined` until it has colours. */
export function gradientCss(
  field: GradientField,
  read: Reader,
  isRtl: boolean,
  size: KnownSize,
): string | undefined {
  const text = read.text(memberOf(field, 'colors'));
  if (text === undefined || text === 'none') return undefined;
  const get = <Key extends keyof SpecOf<typeof gradient>>(key: Key) =>
    read.literal(memberOf(field, key));
  const point = (key: 'begin' | 'end' | 'center', otherwise: AlignmentPoint): AlignmentPoint =>
    physicalPoint(get(key) ?? otherwise, isRtl);

  const geometry = {
    linear: () =>
      linear(point('begin', Alignment.centerLeft), point('end', Alignment.centerRight), size),
    radial: () => radial(point('center', Alignment.center), get('radius') ?? 0.5, size),
    sweep: () =>
      sweep(
        point('center', Alignment.center),
        get('startAngle') ?? 0,
        get('endAngle') ?? 2 * Math.PI,
      ),
  }[get('kind') ?? 'linear']();

  const colors = splitCss(text, /,/);
  // Stops from an earlier layer apply to new colours only if there is one for each colour.
  const given = get('stops')?.length === colors.length ? get('stops') : undefined;
  const mode = get('tileMode') ?? 'clamp';
  const stops = colors.map((color, index): Stop => [
    color,
    given?.[index] ?? index / Math.max(1, colors.length - 1),
  ]);
  const list = tiled(stops, mode).map(([color, t]) => `${color} ${geometry.at(t)}`);
  const repeats = mode === 'repeated' || mode === 'mirror';
  return `${repeats ? 'repeating-' : ''}${geometry.name}-gradient(${geometry.prelude}, ${list.join(', ')})`;
}
