import { mixChannels, shiftHsl, type Rgba } from './color.ts';
import { cssNumber } from './css-text.ts';

/** A change to a value, in two forms that give the same result: worked out now, or as CSS. */
export type Directive = NumberDirective | ColorDirective;

export interface NumberDirective {
  readonly on: 'number';
  /** The call as the user wrote it. */
  readonly call: string;
  readonly args: readonly unknown[];
  apply(value: number): number;
  /** A math expression over `value`, whose plain numbers are in `unit`. */
  css(value: string, unit: string): string;
}

export interface ColorDirective {
  readonly on: 'color';
  readonly call: string;
  readonly args: readonly unknown[];
  apply(color: Rgba): Rgba;
  /** A relative colour made from `color`. */
  css(color: string): string;
}

type Forms<D extends Directive> = Pick<D, 'apply' | 'css'>;

const n = cssNumber;

/** The number directives by name. */
export const NUMBER_DIRECTIVES = {
  multiply: (by: number) => ({ apply: (v) => v * by, css: (v) => `calc(${v} * ${n(by)})` }),
  divide: (by: number) => ({ apply: (v) => v / by, css: (v) => `calc(${v} / ${n(by)})` }),
  add: (by: number) => ({ apply: (v) => v + by, css: (v, u) => `calc(${v} + ${n(by)}${u})` }),
  subtract: (by: number) => ({ apply: (v) => v - by, css: (v, u) => `calc(${v} - ${n(by)}${u})` }),
  clamp: (min: number, max: number) => ({
    apply: (v) => Math.min(max, Math.max(min, v)),
    css: (v, u) => `clamp(${n(min)}${u}, ${v}, ${n(max)}${u})`,
  }),
  abs: () => ({ apply: Math.abs, css: (v) => `max(${v}, -1 * ${v})` }),
  // Dart rounds -2.5 to -3, but CSS to -2. So we round the positive and negative parts apart.
  round: () => ({
    apply: (v) => Math.sign(v) * Math.round(Math.abs(v)),
    css: (v, u) => `calc(round(max(${v}, 0${u}), 1${u}) - round(max(-1 * ${v}, 0${u}), 1${u}))`,
  }),
  floor: () => ({ apply: Math.floor, css: (v, u) => `round(down, ${v}, 1${u})` }),
  ceil: () => ({ apply: Math.ceil, css: (v, u) => `round(up, ${v}, 1${u})` }),
} satisfies Record<string, (...args: number[]) => Forms<NumberDirective>>;

/** Moves HSL saturation and lightness by percentage points. */
export function shiftingHsl(saturation: number, lightness: number): Forms<ColorDirective> {
  const shifted = (channel: string, by: number): string =>
    by === 0 ? channel : `clamp(0, ${channel} ${by < 0 ? '-' : '+'} ${n(Math.abs(by))}, 100)`;
  return {
    apply: (color) => shiftHsl(color, saturation / 100, lightness / 100),
    css: (color) => `hsl(from ${color} h ${shifted('s', saturation)} ${shifted('l', lightness)})`,
  };
}

/** Blends towards opaque black (0) or white (1) by a percentage. */
export function blendingTo(grey: 0 | 1, amount: number): Forms<ColorDirective> {
  const share = amount / 100;
  const blend = (channel: string, target: number): string =>
    `calc(${channel} * ${n(1 - share)}${target === 0 ? '' : ` + ${n(target * share)}`})`;
  const rgb = ['r', 'g', 'b'].map((channel) => blend(channel, grey * 255)).join(' ');
  return {
    apply: (color) => mixChannels(color, [grey, grey, grey, 1], share),
    css: (color) => `rgb(from ${color} ${rgb} / ${blend('alpha', 1)})`,
  };
}

/** Channels to replace, each from 0 to 1. */
export interface Channels {
  readonly red?: number | undefined;
  readonly green?: number | undefined;
  readonly blue?: number | undefined;
  readonly alpha?: number | undefined;
}

/** Replaces the given channels. */
export function replacing({ red, green, blue, alpha }: Channels): Forms<ColorDirective> {
  const rgb = [red, green, blue].map((to, i) => (to === undefined ? 'rgb'[i] : n(to * 255)));
  return {
    apply: ([r, g, b, a]) => [red ?? r, green ?? g, blue ?? b, alpha ?? a],
    css: (color) =>
      `rgb(from ${color} ${rgb.join(' ')} / ${alpha === undefined ? 'alpha' : n(alpha)})`,
  };
}

/** Multiplies alpha by a factor from 0 to 1. */
export function fading(factor: number): Forms<ColorDirective> {
  return {
    apply: ([r, g, b, a]) => [r, g, b, a * factor],
    css: (color) => `rgb(from ${color} r g b / calc(alpha * ${n(factor)}))`,
  };
}
