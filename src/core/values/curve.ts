import { invalid } from '../errors.ts';
import { cssNumber } from './css-text.ts';
import { simplifyLine } from './simplify-line.ts';

/** Maps time to progress, each from 0 to 1. Progress may overshoot. Any function of your own does. */
export type Curve = (t: number) => number;

const printed = new WeakMap<Curve, string>();

/** Records the exact CSS of `curve`, so that it is not sampled, and returns the curve. */
export function withCss(curve: Curve, css: string): Curve {
  printed.set(curve, css);
  return curve;
}

/** The progress of a cubic Bézier curve from (0, 0) to (1, 1). */
export function bezier(x1: number, y1: number, x2: number, y2: number): Curve {
  const at = (a: number, b: number, u: number): number =>
    3 * a * (1 - u) ** 2 * u + 3 * b * (1 - u) * u ** 2 + u ** 3;
  const curve: Curve = (t) => {
    let [low, high] = [0, 1];
    while (high - low > 1e-9) {
      const middle = (low + high) / 2;
      if (at(x1, x2, middle) < t) low = middle;
      else high = middle;
    }
    return t <= 0 || t >= 1 ? t : at(y1, y2, low);
  };
  return withCss(curve, `cubic-bezier(${[x1, y1, x2, y2].map(cssNumber).join(', ')})`);
}

/** The curve at `t`, pinned to 0 and 1 at its ends as Flutter's are. */
export function progress(curve: Curve, t: number): number {
  if (t <= 0 || t >= 1) return t <= 0 ? 0 : 1;
  const value = curve(t);
  if (!Number.isFinite(value)) throw invalid(`curve(${cssNumber(t)})`, value, 'a finite number');
  return value;
}

const SAMPLES = 5000;

/** The error allowed at a sample. It is under the promised 0.005, to leave room for rounding. */
const TOLERANCE = 0.0035;

/** A curve as a CSS easing function: its exact form, or a `linear()` with few points. */
export function curveCss(curve: Curve): string {
  let css = printed.get(curve);
  if (css !== undefined) return css;
  const values = Array.from({ length: SAMPLES + 1 }, (_, i) => progress(curve, i / SAMPLES));
  const miss = (from: number, to: number, at: number): number =>
    Math.abs(
      values[from]! + ((values[to]! - values[from]!) * (at - from)) / (to - from) - values[at]!,
    ) / TOLERANCE;
  const points = simplifyLine(values.length, miss).map((i) => {
    const value = cssNumber(Number(values[i]!.toFixed(3)));
    return i === 0 || i === SAMPLES ? value : `${value} ${cssNumber((i / SAMPLES) * 100)}%`;
  });
  printed.set(curve, (css = `linear(${points.join(', ')})`));
  return css;
}
