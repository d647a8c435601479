import { borderSide, type BorderSideValue } from '../values/border.ts';
import { breakpoint, type Breakpoint } from '../values/breakpoint.ts';
import type { Kind, Prop } from '../values/prop.ts';
import { circularRadius } from '../values/radius.ts';
import { color, double, length, numberType } from '../values/scalars.ts';
import type { ColorValue, Double, Length } from '../values/scalars.ts';
import { boxShadows, shadows, type BoxShadowsValue, type ShadowsValue } from '../values/shadow.ts';
import { fontWeight, textStyle, type TextStyleValue } from '../values/text-style.ts';
import type { InputOf, SpecOf } from '../values/type.ts';
import { TokenKind } from './token.ts';

/** A number of milliseconds, or a duration token. */
export type Duration = number | Prop<number | Kind<'duration'>>;

export const duration = numberType<Duration>({ min: 0, unit: 'ms', tokens: ['duration'] });

/** The built-in kinds, by the key of their map in a scope. */
export const KINDS = {
  colors: new TokenKind('color', color),
  spaces: new TokenKind('space', length),
  doubles: new TokenKind('double', double),
  radii: new TokenKind('radius', circularRadius),
  textStyles: new TokenKind('textStyle', textStyle),
  borders: new TokenKind('borderSide', borderSide),
  shadows: new TokenKind('shadow', shadows),
  boxShadows: new TokenKind('boxShadow', boxShadows),
  fontWeights: new TokenKind('fontWeight', fontWeight),
  durations: new TokenKind('duration', duration),
  breakpoints: new TokenKind('breakpoint', breakpoint),
};

type Size = number | string;
type AsText<T> = { readonly [K in keyof T]?: Size };

/** A colour that a scope supplies: `const $primary = ColorToken('primary')`. */
export const ColorToken = KINDS.colors.factory<ColorValue, Kind<'color'>, string>();

/** A length that a scope supplies. It fits any length, and insets. */
export const SpaceToken = KINDS.spaces.factory<Length, Kind<'space'>, Size>();

/** A number that a scope supplies. In a length it counts as px. */
export const DoubleToken = KINDS.doubles.factory<Double, Kind<'double'>, number>();

/** A corner radius that a scope supplies. It fits any length. */
export const RadiusToken = KINDS.radii.factory<Length, Kind<'radius'>, Size>();

/** A text style that a scope supplies. It merges by field: `.style($heading()).fontWeight(300)`. */
export const TextStyleToken = KINDS.textStyles.factory<
  TextStyleValue,
  Kind<'textStyle'>,
  AsText<SpecOf<typeof textStyle>>
>();

/** A border side that a scope supplies: `.border($divider())`. */
export const BorderSideToken = KINDS.borders.factory<
  BorderSideValue,
  Kind<'borderSide'>,
  AsText<SpecOf<typeof borderSide>>
>();

/** A list of text shadows that a scope supplies. It is taken whole. */
export const ShadowToken = KINDS.shadows.factory<ShadowsValue, Kind<'shadow'>, string>();

/** A list of box shadows that a scope supplies. It is taken whole. */
export const BoxShadowToken = KINDS.boxShadows.factory<
  BoxShadowsValue,
  Kind<'boxShadow'>,
  string
>();

/** A font weight that a scope supplies. */
export const FontWeightToken = KINDS.fontWeights.factory<
  InputOf<typeof fontWeight>,
  Kind<'fontWeight'>,
  number
>();

/** A number of milliseconds that a scope supplies. */
export const DurationToken = KINDS.durations.factory<Duration, Kind<'duration'>, number>();

/** Viewport bounds that a scope supplies: `$on.breakpoint($wide)`. It reads as whether they hold. */
export const BreakpointToken = KINDS.breakpoints.factory<
  Breakpoint | Prop<Kind<'breakpoint'>>,
  Kind<'breakpoint'>,
  boolean
>();
