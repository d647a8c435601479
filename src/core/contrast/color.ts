import { modeOklab, modeRgb, useMode } from 'culori/fn';
import { Cache } from '../values/cache.ts';
import { channelsOf, formatColor, mixChannels, type Rgba } from '../values/color.ts';

const toOklab = useMode(modeOklab);
const toRgb = useMode(modeRgb);

const clip = (channel: number): number => Math.min(1, Math.max(0, channel));

const parsed = new Cache<string, Rgba | undefined>();

/** A colour as an sRGB screen shows it, or `undefined` if only the browser can work it out. */
export function colorOf(text: unknown): Rgba | undefined {
  if (typeof text !== 'string') return undefined;
  if (!parsed.has(text)) parsed.set(text, channelsOf(text)?.map(clip) as Rgba | undefined);
  return parsed.get(text);
}

/** What shows where `top` is painted on the opaque colour `beneath`. */
export function laidOver(top: Rgba, beneath: Rgba, opacity = 1): Rgba {
  const [r, g, b, alpha] = top;
  return alpha * opacity === 1 ? top : rounded(mixChannels(beneath, [r, g, b, 1], alpha * opacity));
}

function rounded([r, g, b]: Rgba): Rgba {
  const byte = (channel: number): number => Math.round(clip(channel) * 255) / 255;
  return [byte(r), byte(g), byte(b), 1];
}

const linear = (channel: number): number =>
  channel <= 0.04045 ? channel / 12.92 : ((channel + 0.055) / 1.055) ** 2.4;

/** WCAG's relative luminance, from 0 to 1. */
export const luminanceOf = (color: Rgba): number =>
  0.2126 * linear(color[0]) + 0.7152 * linear(color[1]) + 0.0722 * linear(color[2]);

/** WCAG's contrast ratio of two luminances, from 1 to 21. */
export const ratioBetween = (a: number, b: number): number =>
  (Math.max(a, b) + 0.05) / (Math.min(a, b) + 0.05);

/** A colour to use in place of another, and how far from it that looks. */
export interface Replacement {
  readonly color: string;
  readonly distance: number;
}

/** The colour nearest to `color`, of its hue, that has the ratio `required` against `other`. */
export function nearestPassing(color: Rgba, other: Rgba, required: number): Replacement {
  const { l, a, b } = toOklab({ mode: 'rgb', r: color[0], g: color[1], b: color[2] });
  const against = luminanceOf(other);
  const isWeak = (each: Rgba): boolean => ratioBetween(luminanceOf(each), against) < required;
  const options = [0, 1].flatMap((end) => {
    // Black and white have no hue, so that fades late on the way to them.
    const at = (share: number): Rgba => {
      const chroma = 1 - share ** 3;
      const rgb = toRgb({ mode: 'oklab', l: l + (end - l) * share, a: a * chroma, b: b * chroma });
      return rounded([rgb.r, rgb.g, rgb.b, 1]);
    };
    if (isWeak([end, end, end, 1])) return [];
    let [fails, passes] = [0, 1];
    while (passes - fails > 1 / 1024) {
      const middle = (fails + passes) / 2;
      if (isWeak(at(middle))) fails = middle;
      else passes = middle;
    }
    return [{ color: formatColor(at(passes)), distance: Math.abs(end - l) * passes }];
  });
  // Every colour has a ratio of 4.58 or more against black or against white.
  return options.sort((x, y) => x.distance - y.distance)[0]!;
}
