import { describeRange } from './arguments.ts';
import { channelsOf, formatColor, mixChannels, parseColor } from './color.ts';
import { cssNumber, safeCss } from './css-text.ts';
import type { Kind, Prop } from './prop.ts';
import { scalar, type ValueType } from './type.ts';

/** A number of px, a CSS length such as `'2rem'`, or a space, double or radius token. */
export type Length = number | string | Prop<number | string | Kind<'space' | 'double' | 'radius'>>;

/** A CSS colour string, a `Color`, or a colour token. */
export type ColorValue = string | Prop<string | Kind<'color'>>;

/** A number without a unit, or a double token. */
export type Double = number | Prop<number | Kind<'double'>>;

/** A literal that may be wrapped in `Prop.value`. */
export type Literal<T> = T | Prop<T>;

/** The number part of the way from `a` to `b`. */
export function lerpNumber(a: number, b: number, t: number): number {
  return a + (b - a) * t;
}

const DIMENSION = /^([+-]?(?:\d+|\d*\.\d+)(?:e[+-]?\d+)?)([a-z%]*)$/i;
const LENGTH_UNIT =
  /^(?:%|r?(?:em|ex|ch|cap|ic|lh)|(?:[sld]?v|cq)(?:[whib]|min|max)|cm|mm|q|in|pt|pc)$/i;
const MATH =
  /^(?:calc|min|max|clamp|round|mod|rem|abs|var|env|anchor|anchor-size|fit-content)\(.*\)$/i;

interface LengthOptions {
  readonly min?: number;
  /** The CSS for `Infinity`, where it is allowed. */
  readonly infinity?: string;
  readonly keywords?: readonly string[];
  readonly percent?: boolean;
  readonly initial?: number;
}

/** Declares a kind of length. */
export function lengthType(
  options: LengthOptions = {},
): ValueType<Length, number | string, string> {
  const { min = -Infinity, infinity, keywords = [], percent = true } = options;
  const parseNumber = (value: number): number | undefined =>
    value >= min && (Number.isFinite(value) || (infinity && value > 0)) ? value : undefined;
  return scalar<Length, number | string>({
    expects: [
      describeRange('a length (a number of px, a CSS length or a length token)', min, Infinity),
      ...keywords.map((keyword) => `'${keyword}'`),
    ].join(', '),
    tokens: ['space', 'double', 'radius'],
    directives: 'number',
    unit: 'px',
    min,
    initial: options.initial,
    parse(input) {
      if (typeof input === 'number') return parseNumber(input);
      const text = typeof input === 'string' ? safeCss(input) : undefined;
      if (text === undefined || keywords.includes(text) || MATH.test(text)) return text;
      const [, digits, unit = ''] = DIMENSION.exec(text) ?? [];
      const size = parseNumber(Number(digits));
      if (unit === 'px' || (unit === '' && size === 0)) return size;
      const fits = LENGTH_UNIT.test(unit) && (percent || unit !== '%');
      return fits && size !== undefined ? text : undefined;
    },
    css: (value) =>
      typeof value === 'string' ? value : value === Infinity ? infinity! : `${cssNumber(value)}px`,
    lerp: (a, b, t) =>
      typeof a === 'number' && typeof b === 'number' && Number.isFinite(a + b)
        ? Math.max(min, lerpNumber(a, b, t))
        : undefined,
  });
}

/** Any length. */
export const length = lengthType();

/** A length that cannot be negative. */
export const distance = lengthType({ min: 0 });

interface NumberOptions {
  readonly min?: number;
  readonly max?: number;
  readonly unit?: string;
  readonly whole?: boolean;
  readonly initial?: number;
  readonly tokens?: readonly string[];
}

/** Declares a kind of number. */
export function numberType<Input = Double>(
  options: NumberOptions = {},
): ValueType<Input, number, string> {
  const {
    min = -Infinity,
    max = Infinity,
    unit = '',
    whole = false,
    tokens = ['double'],
  } = options;
  const inRange = (value: number): boolean =>
    Number.isFinite(value) && value >= min && value <= max;
  return scalar<Input, number>({
    expects: describeRange(whole ? 'a whole number' : 'a finite number', min, max),
    tokens,
    directives: 'number',
    unit,
    min,
    max,
    initial: options.initial,
    parse: (input) =>
      typeof input === 'number' && inRange(input) && (!whole || Number.isInteger(input))
        ? input
        : undefined,
    css: (value) => cssNumber(value) + unit,
    lerp(a, b, t) {
      const value = Math.min(max, Math.max(min, lerpNumber(a, b, t)));
      return whole ? Math.round(value) : value;
    },
  });
}

/** Any finite number. */
export const double = numberType();

/** A colour. Its canonical form is CSS text, hex for sRGB. */
export const color = scalar<ColorValue, string>({
  expects: 'a colour (a CSS colour string, a Color or a colour token)',
  tokens: ['color'],
  directives: 'color',
  parse: (input) => (typeof input === 'string' ? parseColor(input) : undefined),
  css: (value) => value,
  lerp(a, b, t) {
    const [from, to] = [channelsOf(a), channelsOf(b)];
    return from && to && formatColor(mixChannels(from, to, t));
  },
});

/** Declares an enum, from its names to their CSS. */
export function keywords<const Name extends string>(
  names: Readonly<Record<Name, string>> | readonly Name[],
): ValueType<Literal<Name>, Name, string> {
  const table = new Map<unknown, string>(
    Array.isArray(names) ? names.map((name: Name) => [name, name]) : Object.entries(names),
  );
  return scalar<Literal<Name>, Name>({
    expects: `one of ${Array.from(table.keys(), (name) => `'${String(name)}'`).join(', ')}`,
    parse: (input) => (table.has(input) ? (input as Name) : undefined),
    css: (name) => table.get(name)!,
  });
}

/** Declares a boolean, with the CSS for each value. */
export function flag(
  whenTrue = 'true',
  whenFalse = 'false',
): ValueType<Literal<boolean>, boolean, string> {
  return scalar<Literal<boolean>, boolean>({
    expects: 'true or false',
    parse: (input) => (typeof input === 'boolean' ? input : undefined),
    css: (value) => (value ? whenTrue : whenFalse),
  });
}
