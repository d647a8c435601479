import { MixError } from '../errors.ts';
import { BUILT_IN } from '../conditions/builtin.ts';
import { ALWAYS, and } from '../conditions/condition.ts';
import { FRAMES, type Frame, type Leg, type Timeline } from '../stylers/animation.ts';
import { BASE_PRIORITY } from '../stylers/cascade.ts';
import { SHADOWS_VARIABLE, UNDER_RING } from '../stylers/groups/element.ts';
import { toRadians } from '../values/angle.ts';
import { channelsOf } from '../values/color.ts';
import { cssNumber } from '../values/css-text.ts';
import { curveCss, progress } from '../values/curve.ts';
import { Curves } from '../values/curves.ts';
import type { Write } from '../values/field.ts';
import { hashName } from '../values/hash.ts';
import { simplifyLine } from '../values/simplify-line.ts';
import { declare, type Declaration, type Step } from './declaration.ts';
import { addSteps, declarationsOf } from './declarations.ts';
import { withRings } from './element.ts';
import type { Pair } from './rules.ts';

/** In a keyframe, this is the value that the element has without the animation. */
const UNDERLYING = 'revert-layer';

/** The error allowed in a sampled value, as a fraction of the whole range that it moves through. */
const TOLERANCE = 0.002;

type Stop = readonly [time: string, declarations: readonly Pair[]];

/** An `@keyframes` rule. */
export interface Keyframes {
  readonly name: string;
  readonly stops: readonly Stop[];
}

/** Keyframes with a name that depends only on their stops. */
export function keyframesOf(stops: readonly Stop[]): Keyframes {
  return { name: `mix-${hashName(JSON.stringify(stops))}`, stops };
}

/** The declarations that start a timeline, and its keyframes. */
export interface Animated {
  readonly declarations: Declaration[];
  readonly keyframes: Keyframes[];
}

/** Each property gets an animation of its own, since each has its own stops and curves. */
export function compileTimeline(step: Step): Animated {
  const timeline = (step.value!.source as { readonly value: unknown }).value as Timeline;
  const { base, frames, routes } = timeline[FRAMES];
  const looks = frames.map(({ writes }) => lookOf([...base, ...writes]));
  const keyframes: Keyframes[] = [];
  const names = new Map<string, string[]>();
  for (const key of new Set(looks.flatMap((look) => [...look.keys()]))) {
    const values = looks.map((look) => look.get(key) ?? UNDERLYING);
    if (values.every((value) => value === values[0])) continue;
    const [target, property] = key.split('\n') as [string, string];
    const { name, stops } = keyframesOf(stopsOf(property, values, frames, routes));
    keyframes.push({ name, stops });
    names.set(target, [...(names.get(target) ?? []), name]);
  }
  const timing = `${cssNumber(Number(timeline.duration.toFixed(2)))}ms linear ${timeline.loops ? 'infinite' : 'forwards'}`;
  const reduced = { ...step, when: and(step.when, BUILT_IN.reducedMotion.when) };
  if (!names.has('')) names.set('', []);
  const declarations = Array.from(names).flatMap(([target, list]) => [
    declare(
      step,
      'animation',
      list.map((name) => `${name} ${timing}`).join(', ') || 'none',
      target,
    ),
    ...(timeline.essential || list.length === 0
      ? []
      : [declare(reduced, 'animation-duration', '0s', target)]),
  ]);
  return { declarations, keyframes };
}

/** The value of each property in one frame, by target and name. */
export function lookOf(writes: readonly Write[], withDefaults = true): Map<string, string> {
  const steps: Step[] = [];
  for (const write of writes) addSteps(steps, write, ALWAYS, BASE_PRIORITY, steps.length);
  // Keyframes have no conditions, and do not reach children.
  const own = withRings(declarationsOf(steps), undefined).filter(
    ({ when, target, order }) =>
      when === ALWAYS && /^(?:$|::)/.test(target) && (withDefaults || order >= 0),
  );
  own.sort((a, b) => a.order - b.order);
  const look = new Map(own.map(({ target, property, value }) => [`${target}\n${property}`, value]));
  // A variable does not interpolate, so a ring is listed with the shadows themselves.
  const shadows = look.get(`\n${SHADOWS_VARIABLE}`) ?? 'initial';
  const ringed = look.get('\nbox-shadow');
  if (look.delete(`\n${SHADOWS_VARIABLE}`))
    look.set(
      '\nbox-shadow',
      ringed!.replace(UNDER_RING, shadows === 'initial' ? '' : `, ${shadows}`),
    );
  return look;
}

function stopsOf(
  property: string,
  values: readonly string[],
  frames: readonly Frame[],
  routes: readonly (readonly Leg[])[],
): Stop[] {
  if (property.startsWith('--mix_icon'))
    throw new MixError('The axes of an icon font cannot be keyframed. Use animate().');
  const miss = missOf(values, frames);
  const fits = (leg: Leg): boolean =>
    frames.slice(leg.from + 1, leg.to).every((_, i) => miss(leg, leg.from + 1 + i) <= 1);
  const straight = (from: number, to: number): Leg => ({ from, to, curve: Curves.linear });
  const legs =
    routes.find((route) => route.every(fits)) ??
    simplifyLine(frames.length, (from, to, at) => miss(straight(from, to), at)).flatMap(
      (to, i, kept) => (i > 0 ? [straight(kept[i - 1]!, to)] : []),
    );

  const stop = (index: number, easing = 'linear'): Stop => [
    `${cssNumber((frames[index]!.time / frames.at(-1)!.time) * 100)}%`,
    [
      [property, values[index]!],
      ...(easing === 'linear' ? [] : [['animation-timing-function', easing] as const]),
    ],
  ];
  return [
    ...legs.map(({ from, to, curve }) =>
      stop(from, values[from] === values[to] ? 'linear' : curveCss(curve)),
    ),
    stop(frames.length - 1),
  ];
}

const AMOUNT = /#[\da-f]{6,8}|(?<![\w-])-?\d+(?:\.\d+)?/g;

/** A value as the numbers that the browser interpolates, and the text around them. */
function amountsOf(value: string): { shape: string; amounts: number[]; isColor: boolean[] } {
  const amounts: number[] = [];
  const isColor: boolean[] = [];
  const inRadians = value.replace(
    /-?[\d.]+deg\b/g,
    (angle) => `${cssNumber(Number(toRadians(angle)))}rad`,
  );
  const shape = inRadians.replace(AMOUNT, (text) => {
    const [r, g, b, alpha] = (text.startsWith('#') && channelsOf(text)) || [];
    const numbers =
      alpha === undefined ? [Number(text)] : [r! * alpha, g! * alpha, b! * alpha, alpha];
    amounts.push(...numbers);
    isColor.push(...numbers.map(() => alpha !== undefined));
    return alpha === undefined ? '0' : '#';
  });
  return { shape, amounts, isColor };
}

/**
 * Makes a function that measures how far the browser's interpolation between two frames is from a
 * frame in between. A result over 1 is too far.
 */
function missOf(
  values: readonly string[],
  frames: readonly Frame[],
): (leg: Leg, at: number) => number {
  const parsed = values.map(amountsOf);
  const ranges = new Map<string, number[]>();
  for (const { shape, amounts } of parsed) {
    const first = parsed.find((other) => other.shape === shape)!.amounts;
    ranges.set(
      shape,
      amounts.map((amount, i) =>
        Math.max(ranges.get(shape)?.[i] ?? 0, Math.abs(amount - first[i]!)),
      ),
    );
  }
  return ({ from, to, curve }, at) => {
    const [start, end, actual] = [parsed[from]!, parsed[to]!, parsed[at]!];
    if (start.shape !== actual.shape || end.shape !== actual.shape) return Infinity;
    const t = progress(
      curve,
      (frames[at]!.time - frames[from]!.time) / (frames[to]!.time - frames[from]!.time),
    );
    const misses = actual.amounts.map((amount, i) => {
      const allowed = actual.isColor[i]
        ? 1.01 / 255
        : ranges.get(actual.shape)![i]! * TOLERANCE + 1e-5;
      return (
        Math.abs(start.amounts[i]! + (end.amounts[i]! - start.amounts[i]!) * t - amount) / allowed
      );
    });
    return Math.max(0, ...misses);
  };
}
