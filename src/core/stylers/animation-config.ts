import { invalid } from '../errors.ts';
import { duration as durationType, type Duration } from '../tokens/kinds.ts';
import { checkOptions } from '../values/arguments.ts';
import { checked } from '../values/constructor.ts';
import { curveCss, type Curve } from '../values/curve.ts';
import { Curves } from '../values/curves.ts';
import type { Prop } from '../values/prop.ts';
import { flag } from '../values/scalars.ts';
import {
  damped,
  motionOf,
  settle,
  withBounce,
  withRatio,
  type Spring,
  type SpringOptions,
} from '../values/spring.ts';
import { scalar, struct } from '../values/type.ts';
import { mapValues } from './field.ts';

/** Options of any `AnimationConfig`. */
export interface TimingOptions {
  /** How long to wait first, in ms. */
  readonly delay?: Duration | undefined;
  /** Keeps it moving for users who prefer reduced motion. */
  readonly essential?: boolean | undefined;
}

/** How a change is animated. */
export interface AnimationConfig extends TimingOptions {
  readonly duration: Duration;
  /** One of `Curves`, a function of your own, or a token that holds a CSS easing function. */
  readonly curve: Curve | Prop<string>;
}

const curve = scalar<AnimationConfig['curve'], string>({
  expects: 'one of Curves, or a function from time to progress',
  tokens: ['css'],
  parse: (input) =>
    typeof input === 'function' && !('mix' in input) ? curveCss(input as Curve) : undefined,
  css: String,
});

export const timing = struct({
  duration: durationType,
  delay: durationType,
  curve,
  essential: flag(),
});

/** Returns `config` once it is known to be whole and right. */
export function checkConfig(method: string, config: AnimationConfig): AnimationConfig {
  if (typeof config !== 'object' || config?.duration === undefined || config.curve === undefined) {
    throw invalid(method, config, 'a duration and a curve, as in AnimationConfig.easeInOut(300)');
  }
  return checked(method, timing, config);
}

function configOf(
  method: string,
  base: AnimationConfig,
  options: TimingOptions,
  otherKeys: readonly string[] = [],
): AnimationConfig {
  const { delay, essential } = checkOptions(method, options, ['delay', 'essential', ...otherKeys]);
  return checkConfig(method, { ...base, duration: base.duration ?? null, delay, essential });
}

type Options<Extra> = TimingOptions &
  SpringOptions & { readonly [Key in keyof Extra]?: number | undefined };

const PHYSICS = ['mass', 'stiffness'];

/** A spring that runs in real time until it settles. */
function physical<Extra extends Record<string, number>>(
  name: string,
  defaults: Extra,
  spring: (method: string, options: SpringOptions & Extra) => Spring,
) {
  const method = `AnimationConfig.${name}`;
  return (options: Options<Extra> = {}): AnimationConfig =>
    configOf(method, settle(method, spring(method, withDefaults(defaults, options))), options, [
      ...PHYSICS,
      ...Object.keys(defaults),
    ]);
}

/** A spring whose first second is stretched over a duration, as Mix's curve springs are. */
function stretched<Extra extends Record<string, number>>(
  name: string,
  defaults: Extra,
  spring: (method: string, options: SpringOptions & Extra) => Spring,
) {
  const method = `AnimationConfig.${name}`;
  return (duration: Duration, options: Options<Extra> = {}): AnimationConfig =>
    configOf(
      method,
      { duration, curve: motionOf(spring(method, withDefaults(defaults, options))) },
      options,
      [...PHYSICS, ...Object.keys(defaults)],
    );
}

function withDefaults<Extra>(defaults: Extra, options: object): SpringOptions & Extra {
  return {
    ...defaults,
    ...Object.fromEntries(Object.entries(options ?? {}).filter(([, value]) => value !== undefined)),
  } as never;
}

type BounceOptions = TimingOptions & {
  /** From -1 (sluggish) through 0 (no overshoot, the default) towards 1. */
  readonly bounce?: number | undefined;
};

type ByCurve = {
  readonly [Name in keyof typeof Curves]: (
    duration: Duration,
    options?: TimingOptions,
  ) => AnimationConfig;
};

/** How a change is animated: `AnimationConfig.easeInOut(300)`, `AnimationConfig.spring(500, { bounce: 0.3 })`. */
export const AnimationConfig = Object.freeze({
  ...(mapValues(
    Curves,
    (named, name) =>
      (duration: Duration, options: TimingOptions = {}) =>
        configOf(`AnimationConfig.${name}`, { duration, curve: named }, options),
  ) as ByCurve),
  /** Any curve: `AnimationConfig.curve({ duration: 300, curve: (t) => t * t })`. */
  curve: (config: AnimationConfig): AnimationConfig => checkConfig('AnimationConfig.curve', config),
  /** 200 ms, linear. */
  withDefaults: (): AnimationConfig => ({ duration: 200, curve: Curves.linear }),
  /** A spring whose period is `duration` ms. It runs until it settles, which takes longer. */
  spring(duration: number, options: BounceOptions = {}): AnimationConfig {
    const method = 'AnimationConfig.spring';
    return configOf(
      method,
      settle(method, withBounce(method, duration, options?.bounce ?? 0)),
      options,
      ['bounce'],
    );
  },
  /** A spring from `mass` (1), `stiffness` (180) and `damping` (12). */
  springDescription: physical('springDescription', { damping: 12 }, (method, o) =>
    damped(method, o, o.damping),
  ),
  /** A spring from `mass` (1), `stiffness` (180) and `dampingRatio` (0.8). */
  springWithDampingRatio: physical('springWithDampingRatio', { dampingRatio: 0.8 }, (method, o) =>
    withRatio(method, o, o.dampingRatio),
  ),
  /** The fastest spring that does not overshoot. */
  springCriticallyDamped: physical('springCriticallyDamped', {}, (method, o) =>
    withRatio(method, o, 1),
  ),
  /** A spring that overshoots, with a damping `ratio` of 0.5. */
  springUnderdamped: physical('springUnderdamped', { ratio: 0.5 }, (method, o) =>
    withRatio(method, o, o.ratio),
  ),
  /** The first second of `springDescription`, stretched over `duration`. */
  curveSpring: stretched('curveSpring', { damping: 12 }, (method, o) =>
    damped(method, o, o.damping),
  ),
  /** The first second of a spring with a damping `ratio` (0.8), stretched over `duration`. */
  curveSpringWithDampingRatio: stretched(
    'curveSpringWithDampingRatio',
    { ratio: 0.8 },
    (method, o) => withRatio(method, o, o.ratio),
  ),
  /** The first second of `spring(500, { bounce })`, stretched over `duration`. */
  springDurationBased(duration: Duration, options: BounceOptions = {}): AnimationConfig {
    const method = 'AnimationConfig.springDurationBased';
    return configOf(
      method,
      { duration, curve: motionOf(withBounce(method, 500, options?.bounce ?? 0)) },
      options,
      ['bounce'],
    );
  },
});
