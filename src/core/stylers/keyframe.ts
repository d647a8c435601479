import { invalid } from '../errors.ts';
import { checkList, checkName, checkNumber, checkOptions, isRecord } from '../values/arguments.ts';
import { cssNumber } from '../values/css-text.ts';
import { progress, type Curve } from '../values/curve.ts';
import { Curves } from '../values/curves.ts';
import { expressionCss } from '../values/expression.ts';
import { color, lerpNumber, type ColorValue } from '../values/scalars.ts';
import { damped, motionOf, withBounce, withRatio, type SpringOptions } from '../values/spring.ts';
import type { ScalarType } from '../values/type.ts';
import { toExpression } from '../values/write.ts';
import { mapValues } from './field.ts';

/** A point on a track of offsets. */
export interface Point {
  readonly dx: number;
  readonly dy: number;
}

/** What a track can hold. */
export type TrackValue = number | ColorValue | Point;

/** A stretch of a track: from the value before it to `value`. */
export interface Keyframe<T extends TrackValue = TrackValue> {
  readonly value: T;
  /** In ms. */
  readonly duration: number;
  readonly curve: Curve;
}

function keyframe<T extends TrackValue>(
  method: string,
  value: T,
  duration: number,
  curve: Curve,
): Keyframe<T> {
  if (typeof curve !== 'function')
    throw invalid(method, curve, 'one of Curves, or a function from time to progress');
  return { value, duration: checkNumber(method, duration, 0), curve };
}

type Maker<Options = never> = <T extends TrackValue>(
  value: T,
  duration: number,
  options?: Options,
) => Keyframe<T>;

function springing<Options extends object>(
  name: string,
  keys: readonly string[],
  curve: (method: string, options: Partial<Options>) => Curve,
): Maker<Options> {
  const method = `Keyframe.${name}`;
  return (value, duration, options) =>
    keyframe(method, value, duration, curve(method, checkOptions(method, options ?? {}, keys)));
}

/** A stretch of a track: `Keyframe.easeOut(1.2, 200)`, or `Keyframe(1.2, 200, { curve })`. */
export const Keyframe = Object.assign(
  <T extends TrackValue>(
    value: T,
    duration: number,
    options: { readonly curve: Curve },
  ): Keyframe<T> =>
    keyframe('Keyframe', value, duration, checkOptions('Keyframe', options, ['curve']).curve),
  mapValues(
    Curves,
    (curve, name): Maker =>
      (value, duration) =>
        keyframe(`Keyframe.${name}`, value, duration, curve),
  ),
  {
    /** The first second of a spring from `mass` (1), `stiffness` (180) and `damping` (12). */
    spring: springing<SpringOptions & { readonly damping?: number }>(
      'spring',
      ['mass', 'stiffness', 'damping'],
      (method, o) => motionOf(damped(method, o, o.damping ?? 12)),
    ),
    /** The first second of a spring with a damping `ratio` (1). */
    springWithDampingRatio: springing<SpringOptions & { readonly ratio?: number }>(
      'springWithDampingRatio',
      ['mass', 'stiffness', 'ratio'],
      (method, o) => motionOf(withRatio(method, o, o.ratio ?? 1)),
    ),
    /** The first second of a spring with a period of 500 ms and a `bounce` (0). */
    springWithBounce: springing<{ readonly bounce?: number }>(
      'springWithBounce',
      ['bounce'],
      (method, o) => motionOf(withBounce(method, 500, o.bounce ?? 0)),
    ),
  },
);

/** What the builder gets from a track that holds `T`. */
export type Sampled<T> = T extends number ? number : T extends Point ? Point : string;

/** One value over time. */
export interface KeyframeTrack<Id extends string = string, Value = unknown> {
  readonly id: Id;
  readonly segments: readonly Keyframe[];
  /** The value at a time in ms. After the last keyframe it holds. */
  at(time: number): Value;
}

/** A step too short to see stands for a jump, since two keyframes cannot share a time. */
export const INSTANT = 0.05;

const colorType = color as ScalarType<string>;

/** How to check and to interpolate the kind of value that `initial` is. */
function tweenFor(
  method: string,
  initial: unknown,
): { parse(value: unknown): unknown; lerp(a: never, b: never, t: number): unknown } {
  if (typeof initial === 'number')
    return { parse: (value) => checkNumber(method, value), lerp: lerpNumber };
  if (isRecord(initial)) {
    return {
      parse(value): Point {
        if (!isRecord(value)) throw invalid(method, value, 'an Offset, as the initial value is');
        return {
          dx: checkNumber(method, value.dx ?? value.x),
          dy: checkNumber(method, value.dy ?? value.y),
        };
      },
      lerp: (a: Point, b: Point, t): Point => ({
        dx: lerpNumber(a.dx, b.dx, t),
        dy: lerpNumber(a.dy, b.dy, t),
      }),
    };
  }
  return {
    parse: (value) => expressionCss(toExpression(colorType, value, method), colorType),
    lerp: (a: string, b: string, t) =>
      colorType.lerp!(a, b, t) ??
      `color-mix(in srgb, ${a}, ${b} ${cssNumber(Math.min(1, Math.max(0, t)) * 100)}%)`,
  };
}

/**
 * One value over time: a number, a colour or an offset.
 *
 * @example
 * KeyframeTrack('scale', [Keyframe.easeOut(1.2, 200), Keyframe.easeIn(1, 100)], { initial: 1 })
 */
export function KeyframeTrack<const Id extends string, T extends TrackValue>(
  id: Id,
  segments: readonly Keyframe<
    NoInfer<T> extends number ? number : NoInfer<T> extends Point ? Point : ColorValue
  >[],
  options: { readonly initial: T },
): KeyframeTrack<Id, Sampled<T>> {
  const method = `KeyframeTrack '${checkName('KeyframeTrack', id)}'`;
  const { initial } = checkOptions(method, options, ['initial']);
  if (initial === undefined)
    throw invalid(`${method} initial`, initial, 'a number, a colour or an Offset');
  const tween = tweenFor(method, initial);
  const steps = checkList(method, segments as readonly Keyframe[], 'keyframes').map((segment) => {
    if (!isRecord(segment as unknown))
      throw invalid(method, segment, 'a keyframe, such as Keyframe.easeOut(1, 200)');
    return keyframe(
      method,
      segment.value,
      Math.max(INSTANT, checkNumber(method, segment.duration, 0)),
      segment.curve,
    );
  });
  if (steps.length === 0) throw invalid(method, segments, 'at least one keyframe');
  const values = [initial, ...steps.map(({ value }) => value)].map(tween.parse) as never[];
  return {
    id,
    segments: steps,
    at(time) {
      let start = 0;
      for (const [index, { duration, curve }] of steps.entries()) {
        if (time <= start) return values[index]!;
        const end = start + duration;
        if (time < end)
          return tween.lerp(
            values[index]!,
            values[index + 1]!,
            progress(curve, (time - start) / duration),
          ) as never;
        start = end;
      }
      return values.at(-1)!;
    },
  };
}
