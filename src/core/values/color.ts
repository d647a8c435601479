import {
  modeA98,
  modeHsl,
  modeHwb,
  modeLab,
  modeLch,
  modeLrgb,
  modeOklab,
  modeOklch,
  modeP3,
  modeProphoto,
  modeRec2020,
  modeRgb,
  modeXyz50,
  modeXyz65,
  parse,
  useMode,
} from 'culori/fn';
import { safeCss } from './css-text.ts';

const toRgb = useMode(modeRgb);
const toHsl = useMode(modeHsl);
const OTHER_SPACES = [modeHwb, modeLab, modeLch, modeOklab, modeOklch, modeLrgb, modeP3];
for (const mode of [...OTHER_SPACES, modeA98, modeProphoto, modeRec2020, modeXyz50, modeXyz65]) {
  useMode(mode);
}

/** Red, green, blue and alpha in sRGB, each from 0 to 1. */
export type Rgba = readonly [number, number, number, number];

/** Colours whose value only the browser knows. */
const BROWSER_COLOR =
  /^(?:(?:var|color-mix|light-dark|contrast-color)\(.*\)|\w+\((?:from |.*(?:var|calc)\().*\)|currentcolor|inherit|canvas(?:text)?|(?:link|visited|active|gray)text|button(?:face|text|border)|(?:field|highlight|selecteditem|mark|accentcolor)(?:text)?)$/i;

/** A CSS colour in its canonical form (hex for sRGB), or `undefined` when it is not one. */
export function parseColor(input: string): string | undefined {
  if (/^#[\da-f]{6}$/.test(input)) return input;
  const text = safeCss(input);
  if (text === undefined) return undefined;
  if (BROWSER_COLOR.test(text)) return text;
  const color = tryParse(text);
  // The library also reads hex without its #, which CSS does not.
  if (!color || /^[\da-f]+$/i.test(text)) return undefined;
  const isSrgb = ['rgb', 'hsl', 'hwb'].includes(color.mode) && !/^color\(/i.test(text);
  return isSrgb ? formatColor(channelsOf(text)!) : text;
}

function tryParse(text: string): ReturnType<typeof parse> {
  try {
    return parse(text.toLowerCase());
  } catch {
    // Some malformed functions throw instead of giving undefined.
    return undefined;
  }
}

/** The channels of a colour, or `undefined` when only the browser knows them. */
export function channelsOf(text: string): Rgba | undefined {
  const color = toRgb(tryParse(text));
  return color && [color.r || 0, color.g || 0, color.b || 0, color.alpha ?? 1];
}

/** Channels as `#rrggbb`, or `#rrggbbaa` when not opaque. */
export function formatColor(channels: Rgba): string {
  const bytes = channels.map((channel) => Math.round(clampUnit(channel) * 255));
  if (bytes[3] === 255) bytes.pop();
  return `#${bytes.map((byte) => byte.toString(16).padStart(2, '0')).join('')}`;
}

/** Adds to the saturation and lightness of HSL, keeping hue and alpha. */
export function shiftHsl([r, g, b, alpha]: Rgba, saturation: number, lightness: number): Rgba {
  const { h = 0, s, l } = toHsl({ mode: 'rgb', r, g, b });
  const rgb = toRgb({ mode: 'hsl', h, s: clampUnit(s + saturation), l: clampUnit(l + lightness) });
  return [rgb.r, rgb.g, rgb.b, alpha];
}

/** Interpolates each channel, alpha included. */
export function mixChannels(a: Rgba, b: Rgba, t: number): Rgba {
  const mix = (i: 0 | 1 | 2 | 3): number => a[i] + (b[i] - a[i]) * t;
  return [mix(0), mix(1), mix(2), mix(3)];
}

function clampUnit(value: number): number {
  return Math.min(1, Math.max(0, value));
}
