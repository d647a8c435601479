import { checkNumber } from './arguments.ts';
import { bezier, withCss, type Curve } from './curve.ts';

/** A cubic Bézier curve with two control points, as in `cubic-bezier()`. */
export function Cubic(x1: number, y1: number, x2: number, y2: number): Curve {
  const [a, b] = [checkNumber('Cubic', x1, 0, 1), checkNumber('Cubic', x2, 0, 1)];
  return bezier(a, checkNumber('Cubic', y1), b, checkNumber('Cubic', y2));
}

type Points = readonly [number, number, number, number];

/** Two Bézier curves that meet at (`x`, `y`). The control points are absolute. */
function threePoint(first: Points, x: number, y: number, second: Points): Curve {
  const before = bezier(first[0] / x, first[1] / y, first[2] / x, first[3] / y);
  const [dx, dy] = [1 - x, 1 - y];
  const after = bezier(
    (second[0] - x) / dx,
    (second[1] - y) / dy,
    (second[2] - x) / dx,
    (second[3] - y) / dy,
  );
  return (t) => (t < x ? before(t / x) * y : y + after((t - x) / dx) * dy);
}

/** Each bounce: where it ends and where it peaks, in 2.75ths of the time, and its height. */
// prettier-ignore
const BOUNCES = [[1, 0, 0], [2, 1.5, 0.75], [2.5, 2.25, 0.9375], [Infinity, 2.625, 0.984375]] as const;

function bounce(t: number): number {
  const [, peak, height] = BOUNCES.find(([end]) => 2.75 * t < end)!;
  return 7.5625 * (t - peak / 2.75) ** 2 + height;
}

/** An oscillation that is 1 at 0, and dies away on both sides. */
function wobble(u: number): number {
  return -(2 ** (-10 * Math.abs(u))) * Math.sin((2 * Math.PI * (u - 0.1)) / 0.4);
}

/** Flutter's curves, by their names. */
export const Curves = Object.freeze({
  linear: withCss((t) => t, 'linear'),
  decelerate: bezier(1 / 3, 2 / 3, 2 / 3, 1),
  ease: bezier(0.25, 0.1, 0.25, 1),
  fastOutSlowIn: bezier(0.4, 0, 0.2, 1),
  slowMiddle: bezier(0.15, 0.85, 0.85, 0.15),
  fastLinearToSlowEaseIn: bezier(0.18, 1, 0.04, 1),
  easeInToLinear: bezier(0.67, 0.03, 0.65, 0.09),
  linearToEaseOut: bezier(0.35, 0.91, 0.33, 0.97),

  easeIn: bezier(0.42, 0, 1, 1),
  easeInSine: bezier(0.47, 0, 0.745, 0.715),
  easeInQuad: bezier(0.55, 0.085, 0.68, 0.53),
  easeInCubic: bezier(0.55, 0.055, 0.675, 0.19),
  easeInQuart: bezier(0.895, 0.03, 0.685, 0.22),
  easeInQuint: bezier(0.755, 0.05, 0.855, 0.06),
  easeInExpo: bezier(0.95, 0.05, 0.795, 0.035),
  easeInCirc: bezier(0.6, 0.04, 0.98, 0.335),
  easeInBack: bezier(0.6, -0.28, 0.735, 0.045),

  easeOut: bezier(0, 0, 0.58, 1),
  easeOutSine: bezier(0.39, 0.575, 0.565, 1),
  easeOutQuad: bezier(0.25, 0.46, 0.45, 0.94),
  easeOutCubic: bezier(0.215, 0.61, 0.355, 1),
  easeOutQuart: bezier(0.165, 0.84, 0.44, 1),
  easeOutQuint: bezier(0.23, 1, 0.32, 1),
  easeOutExpo: bezier(0.19, 1, 0.22, 1),
  easeOutCirc: bezier(0.075, 0.82, 0.165, 1),
  easeOutBack: bezier(0.175, 0.885, 0.32, 1.275),

  easeInOut: bezier(0.42, 0, 0.58, 1),
  easeInOutSine: bezier(0.445, 0.05, 0.55, 0.95),
  easeInOutQuad: bezier(0.455, 0.03, 0.515, 0.955),
  easeInOutCubic: bezier(0.645, 0.045, 0.355, 1),
  easeInOutQuart: bezier(0.77, 0, 0.175, 1),
  easeInOutQuint: bezier(0.86, 0, 0.07, 1),
  easeInOutExpo: bezier(1, 0, 0, 1),
  easeInOutCirc: bezier(0.785, 0.135, 0.15, 0.86),
  easeInOutBack: bezier(0.68, -0.55, 0.265, 1.55),

  easeInOutCubicEmphasized: threePoint(
    [0.05, 0, 0.133333, 0.06],
    0.166666,
    0.4,
    [0.208333, 0.82, 0.25, 1],
  ),
  fastEaseInToSlowEaseOut: threePoint(
    [0.056, 0.024, 0.108, 0.3085],
    0.198,
    0.541,
    [0.3655, 1, 0.5465, 0.989],
  ),

  bounceIn: (t) => 1 - bounce(1 - t),
  bounceOut: bounce,
  bounceInOut: (t) => (t < 0.5 ? 1 - bounce(1 - 2 * t) : 1 + bounce(2 * t - 1)) / 2,
  elasticIn: (t) => wobble(t - 1),
  elasticOut: (t) => 1 - wobble(t),
  elasticInOut: (t) => (t < 0.5 ? wobble(2 * t - 1) / 2 : 1 - wobble(2 * t - 1) / 2),
} satisfies Record<string, Curve>);
