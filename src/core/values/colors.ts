import { invalid } from '../errors.ts';
import { checkNumber } from './arguments.ts';
import { formatColor, parseColor } from './color.ts';
import { NEUTRALS, SWATCHES } from './material.ts';
import { Prop, type Kind } from './prop.ts';

/** A colour. Directives such as `darken` give a new one. */
export type Color = Prop<Kind<'color'>>;

function fromCss(css: string): Color {
  return new Prop({ from: 'literal', value: css });
}

function fromBytes(method: string, rgb: readonly [number, number, number], alpha: number): Color {
  const channel = (i: 0 | 1 | 2): number => checkNumber(method, rgb[i], 0, 255) / 255;
  return fromCss(formatColor([channel(0), channel(1), channel(2), alpha]));
}

/**
 * A colour from Flutter's `0xAARRGGBB`, or from any CSS colour string.
 *
 * @example
 * Color(0xff0093b9).darken(10)
 */
export function Color(value: number | string): Color {
  if (typeof value === 'number' && value >>> 0 === value) {
    const rgb = [(value >> 16) & 255, (value >> 8) & 255, value & 255] as const;
    return fromBytes('Color', rgb, (value >>> 24) / 255);
  }
  const css = typeof value === 'string' ? parseColor(value) : undefined;
  if (css === undefined)
    throw invalid('Color', value, 'a 0xAARRGGBB number or a CSS colour string');
  return fromCss(css);
}

/** A colour from alpha, red, green and blue, each 0 to 255. */
Color.fromARGB = (alpha: number, red: number, green: number, blue: number): Color =>
  fromBytes(
    'Color.fromARGB',
    [red, green, blue],
    checkNumber('Color.fromARGB', alpha, 0, 255) / 255,
  );

/** A colour from red, green and blue, each 0 to 255, and an opacity from 0 to 1. */
Color.fromRGBO = (red: number, green: number, blue: number, opacity: number): Color =>
  fromBytes('Color.fromRGBO', [red, green, blue], checkNumber('Color.fromRGBO', opacity, 0, 1));

type Swatch<Shades> = Color & {
  readonly [Shade in keyof Shades & number as Shade | `shade${Shade}`]: Color;
};

type Palette = { readonly [Name in keyof typeof SWATCHES]: Swatch<(typeof SWATCHES)[Name]> } & {
  readonly [Name in keyof typeof NEUTRALS]: Color;
};

function swatch(shades: Readonly<Record<number, string>>): Color {
  const named = Object.entries(shades).flatMap(([shade, css]) => [
    [shade, fromCss(css)] as const,
    [`shade${shade}`, fromCss(css)] as const,
  ]);
  // A swatch's own colour is its shade 500. Accent swatches have none, and use 200.
  return Object.assign(fromCss(shades[500] ?? shades[200]!), Object.fromEntries(named));
}

/** The Material palette: `Colors.blue`, `Colors.blue.shade700`, `Colors.black54`. */
export const Colors = Object.fromEntries(
  Object.entries(NEUTRALS).map(([name, css]) => [name, fromCss(css)]),
) as Palette;

// Each swatch is made when it is first read, because most builds use one or none.
for (const [name, shades] of Object.entries(SWATCHES)) {
  let made: Color | undefined;
  Object.defineProperty(Colors, name, { enumerable: true, get: () => (made ??= swatch(shades)) });
}
Object.freeze(Colors);
