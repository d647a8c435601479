// The baseline values of Google's Material Design 3, as in version 34.0.21 of its tokens.
import { ColorToken, RadiusToken, TextStyleToken, defineTheme } from 'mixcss';

/** Each colour role in light, then in dark. */
const COLORS = {
  primary: ['#6750a4', '#d0bcff'],
  onPrimary: ['#ffffff', '#381e72'],
  primaryContainer: ['#eaddff', '#4f378b'],
  onPrimaryContainer: ['#4f378b', '#eaddff'],
  secondary: ['#625b71', '#ccc2dc'],
  onSecondary: ['#ffffff', '#332d41'],
  secondaryContainer: ['#e8def8', '#4a4458'],
  onSecondaryContainer: ['#4a4458', '#e8def8'],
  tertiary: ['#7d5260', '#efb8c8'],
  onTertiary: ['#ffffff', '#492532'],
  tertiaryContainer: ['#ffd8e4', '#633b48'],
  onTertiaryContainer: ['#633b48', '#ffd8e4'],
  error: ['#b3261e', '#f2b8b5'],
  onError: ['#ffffff', '#601410'],
  errorContainer: ['#f9dedc', '#8c1d18'],
  onErrorContainer: ['#8c1d18', '#f9dedc'],
  background: ['#fef7ff', '#141218'],
  onBackground: ['#1d1b20', '#e6e0e9'],
  surface: ['#fef7ff', '#141218'],
  onSurface: ['#1d1b20', '#e6e0e9'],
  onSurfaceVariant: ['#49454f', '#cac4d0'],
  surfaceDim: ['#ded8e1', '#141218'],
  surfaceBright: ['#fef7ff', '#3b383e'],
  surfaceContainerLowest: ['#ffffff', '#0f0d13'],
  surfaceContainerLow: ['#f7f2fa', '#1d1b20'],
  surfaceContainer: ['#f3edf7', '#211f26'],
  surfaceContainerHigh: ['#ece6f0', '#2b2930'],
  surfaceContainerHighest: ['#e6e0e9', '#36343b'],
  inverseSurface: ['#322f35', '#e6e0e9'],
  onInverseSurface: ['#f5eff7', '#322f35'],
  inversePrimary: ['#d0bcff', '#6750a4'],
  outline: ['#79747e', '#938f99'],
  outlineVariant: ['#cac4d0', '#49454f'],
  shadow: ['#000000', '#000000'],
  scrim: ['#000000', '#000000'],
} as const;

/** Size, line height, weight and letter spacing. */
const TYPE_SCALE = {
  displayLarge: [57, 64, 400, -0.25],
  displayMedium: [45, 52, 400, 0],
  displaySmall: [36, 44, 400, 0],
  headlineLarge: [32, 40, 400, 0],
  headlineMedium: [28, 36, 400, 0],
  headlineSmall: [24, 32, 400, 0],
  titleLarge: [22, 28, 400, 0],
  titleMedium: [16, 24, 500, 0.15],
  titleSmall: [14, 20, 500, 0.1],
  bodyLarge: [16, 24, 400, 0.5],
  bodyMedium: [14, 20, 400, 0.25],
  bodySmall: [12, 16, 400, 0.4],
  labelLarge: [14, 20, 500, 0.1],
  labelMedium: [12, 16, 500, 0.5],
  labelSmall: [11, 16, 500, 0.5],
} as const;

const RADII = { extraSmall: 4, small: 8, medium: 12, large: 16, extraLarge: 28, full: Infinity };

function each<Key extends string, From, To>(
  table: Readonly<Record<Key, From>>,
  make: (value: From, key: string) => To,
): Record<Key, To> {
  const entries = Object.entries<From>(table).map(([key, value]) => [key, make(value, key)]);
  return Object.fromEntries(entries) as Record<Key, To>;
}

/** Material 3's colour roles, type scale and corner radii. Their names start with `md.`. */
export const materialTokens = {
  colors: each(COLORS, (_, role) => ColorToken(`md.${role}`)),
  textStyles: each(TYPE_SCALE, (_, role) => TextStyleToken(`md.${role}`)),
  radii: each(RADII, (_, size) => RadiusToken(`md.${size}`)),
};

/** The class of Material 3's baseline theme, light and dark. Its font is Roboto. */
export const material: string = defineTheme(
  materialTokens,
  {
    colors: each(COLORS, ([light]) => light),
    textStyles: each(TYPE_SCALE, ([fontSize, line, fontWeight, letterSpacing]) => ({
      fontFamily: 'Roboto, sans-serif',
      fontSize,
      height: line / fontSize,
      fontWeight,
      letterSpacing,
    })),
    radii: RADII,
  },
  { dark: { colors: each(COLORS, ([, dark]) => dark) } },
);
