import { isRecord } from './arguments.ts';
import { checked, valueConstructor } from './constructor.ts';
import { cssNumber, cssString, safeCss, splitCss } from './css-text.ts';
import type { Kind, Prop } from './prop.ts';
import { color, distance, keywords, lengthType, numberType } from './scalars.ts';
import type { Double, Literal } from './scalars.ts';
import { shadows } from './shadow.ts';
import { accepting, scalar, struct } from './type.ts';
import type { ScalarType, StructInput, ValueType } from './type.ts';

/** The weights by name. Any number from 1 to 1000 does as well. */
// prettier-ignore
export const FontWeight = Object.freeze({
  w100: 100, w200: 200, w300: 300, w400: 400, w500: 500, w600: 600, w700: 700, w800: 800, w900: 900,
  normal: 400, bold: 700,
});

/** A number from 1 to 1000, or its name. */
export type FontWeight = number | keyof typeof FontWeight;

const weight = numberType({ min: 1, max: 1000 }) as ScalarType<number>;

export const fontWeight = scalar<FontWeight | Prop<FontWeight | Kind<'fontWeight'>>, number>({
  ...weight,
  expects: `a number from 1 to 1000, 'normal', 'bold', 'w100' to 'w900' or a font-weight token`,
  tokens: ['fontWeight'],
  parse: (input, method) =>
    weight.parse(typeof input === 'string' ? FontWeight[input as 'bold'] : input, method),
});

const GENERIC_FAMILY =
  /^(?:(?:ui-)?(?:serif|sans-serif|monospace)|ui-rounded|system-ui|cursive|fantasy|math|emoji|fangsong|-apple-system|inherit)$/;

/** A name is quoted unless CSS gives it a meaning. A string may hold a list, as in CSS. */
function familiesCss(names: string): string {
  const list = safeCss(names) === undefined ? [names] : splitCss(names, /,/);
  const css = list.map((name) => {
    const isCss = GENERIC_FAMILY.test(name) || /^(?:var\([^()]*\)|"[^"]*"|'[^']*')$/.test(name);
    return (isCss ? safeCss(name) : undefined) ?? cssString(name);
  });
  return css.join(', ');
}

const isName = (name: unknown): name is string => typeof name === 'string' && name.trim() !== '';

export const fontFamily = scalar<Literal<string>, string>({
  expects: 'the name of a font',
  tokens: ['fontFamily'],
  parse: (input) => (isName(input) ? input : undefined),
  css: familiesCss,
});

const fontFamilyFallback = scalar<Literal<readonly string[]>, readonly string[]>({
  expects: 'an array of font names',
  parse: (input) =>
    Array.isArray(input) && input.every(isName) ? Object.freeze([...input]) : undefined,
  // The comma comes first, so that the text can follow a family or be left out.
  css: (names) => names.map((name) => `, ${familiesCss(name)}`).join(''),
});

/** An OpenType feature or a variable font's axis, by its four-letter tag. */
export interface FontSetting {
  readonly tag: string;
  readonly value: number;
}

type FontSettings = readonly FontSetting[] | Readonly<Record<string, number>>;

const isSetting = (item: unknown): item is FontSetting =>
  isRecord(item) &&
  typeof item.tag === 'string' &&
  /^[ -~]{4}$/.test(item.tag) &&
  Number.isFinite(item.value);

const fontSettings = scalar<Literal<FontSettings>, readonly FontSetting[]>({
  expects: `numbers by four-letter tag, such as { tnum: 1 } or [FontFeature('tnum')]`,
  parse(input) {
    const list = isRecord(input)
      ? Object.entries(input).map(([tag, value]) => ({ tag, value }))
      : input;
    return Array.isArray(list) && list.every(isSetting) ? Object.freeze([...list]) : undefined;
  },
  css: (list) =>
    list.map(({ tag, value }) => `${cssString(tag)} ${cssNumber(value)}`).join(', ') || 'normal',
});

/** An OpenType feature: `FontFeature('tnum')` turns it on, `FontFeature('liga', 0)` off. */
export function FontFeature(tag: string, value = 1): FontSetting {
  return checked('FontFeature', fontSettings, [{ tag, value }] as const)[0];
}

/** Turns an OpenType feature on. */
FontFeature.enable = (tag: string): FontSetting => FontFeature(tag, 1);

/** Turns an OpenType feature off. */
FontFeature.disable = (tag: string): FontSetting => FontFeature(tag, 0);

/** An axis of a variable font: `FontVariation('wght', 550)`. */
export function FontVariation(tag: string, value: number): FontSetting {
  return checked('FontVariation', fontSettings, [{ tag, value }] as const)[0];
}

const LINES = {
  none: 'none',
  underline: 'underline',
  overline: 'overline',
  lineThrough: 'line-through',
};
type Line = keyof typeof LINES;

const decoration = scalar<Literal<Line | readonly Line[]>, Line | readonly Line[]>({
  expects: `'none', 'underline', 'overline', 'lineThrough' or an array of them`,
  parse(input) {
    const isLine = (line: unknown): line is Line =>
      typeof line === 'string' && Object.hasOwn(LINES, line);
    if (!Array.isArray(input)) return isLine(input) ? input : undefined;
    return input.every(isLine) ? [...new Set(input)].filter((line) => line !== 'none') : undefined;
  },
  css: (lines) =>
    [lines]
      .flat()
      .map((line) => LINES[line])
      .join(' ') || 'none',
});

const factor = numberType({ min: 0 }) as ScalarType<number>;
const fixedHeight = lengthType({ min: 0, keywords: ['normal'] }) as ScalarType<number | string>;

const lineHeight = scalar<Double | string, number | string>({
  ...(factor as ScalarType<number | string>),
  expects: 'a multiple of the font size, or a CSS length',
  parse(input, method) {
    if (typeof input !== 'string') return factor.parse(input, method);
    const fixed = fixedHeight.parse(input, method);
    return fixed === undefined ? undefined : fixedHeight.css(fixed);
  },
  css: (value) => (typeof value === 'number' ? cssNumber(value) : value),
  lerp: (a, b, t) =>
    typeof a === 'number' && typeof b === 'number' ? factor.lerp?.(a, b, t) : undefined,
});

const spacing = lengthType({ keywords: ['normal'], initial: 0 });

const MEMBERS = {
  color,
  backgroundColor: color,
  fontFamily,
  fontFamilyFallback,
  fontSize: distance,
  fontWeight,
  fontStyle: keywords(['normal', 'italic']),
  fontFeatures: fontSettings,
  fontVariations: fontSettings,
  height: lineHeight,
  letterSpacing: spacing,
  wordSpacing: spacing,
  decoration,
  decorationColor: color,
  decorationStyle: keywords(['solid', 'double', 'dotted', 'dashed', 'wavy']),
  decorationThickness: distance,
  shadows,
} satisfies Record<string, ValueType>;

/** The types of a text style's members. */
export type TextStyleMembers = typeof MEMBERS;

/** The look of text. `height` is the line height, as a multiple of the font size. */
export type TextStyle = StructInput<TextStyleMembers>;

/** A text style, or a token of one. */
export type TextStyleValue = TextStyle | Prop<TextStyle | Kind<'textStyle'>>;

// Tokens cannot hold `backgroundColor`. A token without one would still print the property, and so
// reset the background of a box on the same element.
export const textStyle = accepting<TextStyleValue>()(
  struct(MEMBERS, { notInTokens: ['backgroundColor'] }),
);

/** The look of text: `TextStyle({ fontSize: 22, fontWeight: 700 })`. */
export const TextStyle = valueConstructor<TextStyle>('TextStyle', textStyle);
