import { invalid, MixError } from '../errors.ts';
import { checkNumber } from './arguments.ts';
import type { Curve } from './curve.ts';

/** The physics of a spring. */
export interface Spring {
  readonly mass: number;
  readonly stiffness: number;
  readonly damping: number;
}

/** The options that describe a spring. Give `damping` or a ratio. */
export interface SpringOptions {
  /** The default is 1. */
  readonly mass?: number | undefined;
  /** The default is 180. */
  readonly stiffness?: number | undefined;
}

const MAX_SECONDS = 30;
const AT_REST = 0.001;

function positive(method: string, value: number): number {
  if (checkNumber(method, value) <= 0) throw invalid(method, value, 'a number above 0');
  return value;
}

/** A spring with a damping coefficient. */
export function damped(
  method: string,
  { mass = 1, stiffness = 180 }: SpringOptions,
  damping: number,
): Spring {
  return {
    mass: positive(`${method} mass`, mass),
    stiffness: positive(`${method} stiffness`, stiffness),
    damping: checkNumber(`${method} damping`, damping, 0),
  };
}

/** A spring with a damping ratio: below 1 it overshoots. */
export function withRatio(method: string, options: SpringOptions, ratio: number): Spring {
  const { mass, stiffness } = damped(method, options, 0);
  return {
    mass,
    stiffness,
    damping: 2 * checkNumber(`${method} ratio`, ratio, 0) * Math.sqrt(mass * stiffness),
  };
}

/** A spring whose period is `duration` ms. `bounce` runs from sluggish (-1) to endless (1). */
export function withBounce(method: string, duration: number, bounce: number): Spring {
  checkNumber(`${method} bounce`, bounce, -0.99, 1);
  const stiffness = ((2000 * Math.PI) / positive(method, duration)) ** 2;
  return withRatio(method, { stiffness }, bounce > 0 ? 1 - bounce : 1 / (1 + bounce));
}

/** The position over time, in seconds, of a spring let go at 0 and pulled to 1. */
export function motionOf({ mass, stiffness, damping }: Spring): (seconds: number) => number {
  const decay = -damping / (2 * mass);
  const discriminant = damping ** 2 - 4 * mass * stiffness;
  const rate = Math.sqrt(Math.abs(discriminant)) / (2 * mass);
  if (rate < 1e-6) return (t) => 1 - (1 - decay * t) * Math.exp(decay * t);
  if (discriminant < 0) {
    return (t) =>
      1 - Math.exp(decay * t) * (Math.cos(rate * t) - (decay / rate) * Math.sin(rate * t));
  }
  const [fast, slow] = [decay - rate, decay + rate];
  return (t) => 1 - (slow * Math.exp(fast * t) - fast * Math.exp(slow * t)) / (slow - fast);
}

/** How long a spring takes to come to rest, in ms, and its motion over that time. */
export function settle(
  method: string,
  spring: Spring,
): { readonly duration: number; readonly curve: Curve } {
  const position = motionOf(spring);
  for (let ms = 1; ms <= MAX_SECONDS * 1000; ms++) {
    const t = ms / 1000;
    const velocity = (position(t + 1e-6) - position(t)) / 1e-6;
    if (Math.abs(1 - position(t)) < AT_REST && Math.abs(velocity) < AT_REST) {
      return { duration: ms, curve: (fraction) => position(fraction * t) };
    }
  }
  throw new MixError(
    `${method}: this spring does not settle within ${MAX_SECONDS} seconds. ` +
      `Give it ${spring.damping ** 2 < 4 * spring.mass * spring.stiffness ? 'more damping or less bounce' : 'less damping or more stiffness'}.`,
  );
}
