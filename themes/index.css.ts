import { ColorToken, RadiusToken, SpaceToken, TextStyleToken, defineTheme } from 'mixcss';

/**
 * The tokens that every ready theme sets. A style made of them follows whichever theme is nearest.
 *
 * @example
 * css(BoxStyler().color(tokens.colors.surface()).paddingAll(tokens.spaces.medium()));
 */
export const tokens = {
  colors: {
    primary: ColorToken('primary'),
    onPrimary: ColorToken('on-primary'),
    surface: ColorToken('surface'),
    onSurface: ColorToken('on-surface'),
    onSurfaceVariant: ColorToken('on-surface-variant'),
  },
  radii: {
    medium: RadiusToken('medium'),
    large: RadiusToken('large'),
  },
  spaces: {
    medium: SpaceToken('medium'),
    large: SpaceToken('large'),
  },
  textStyles: {
    headline1: TextStyleToken('headline1'),
    headline2: TextStyleToken('headline2'),
    button: TextStyleToken('button'),
    body: TextStyleToken('body'),
    callout: TextStyleToken('callout'),
  },
} as const;

const spaces = { medium: 16, large: 24 };

function textStylesIn(fontFamily: string, ...fontFamilyFallback: string[]) {
  const font = { fontFamily, fontFamilyFallback };
  return {
    headline1: { ...font, fontSize: 22, fontWeight: 700 },
    headline2: { ...font, fontSize: 18, fontWeight: 700 },
    button: { ...font, fontSize: 14, fontWeight: 700 },
    body: { ...font, fontSize: 16, fontWeight: 400 },
    callout: { ...font, fontSize: 14, fontWeight: 400 },
  } as const;
}

/**
 * The class of a light, rounded theme. Its font is Roboto, which `@fontsource/roboto` supplies.
 *
 * @example
 * document.documentElement.classList.add(lightBlue, 'light');
 */
export const lightBlue: string = defineTheme(tokens, {
  colors: {
    primary: '#007798',
    onPrimary: '#fafafa',
    surface: '#fafafa',
    onSurface: '#141c24',
    onSurfaceVariant: '#405473',
  },
  radii: { medium: 12, large: 100 },
  spaces,
  textStyles: textStylesIn('Roboto', 'sans-serif'),
});

/**
 * The class of a dark, squarer theme. Its font is Courier, which `@fontsource/courier-prime`
 * supplies.
 *
 * @example
 * document.documentElement.classList.add(darkPurple, 'dark');
 */
export const darkPurple: string = defineTheme(tokens, {
  colors: {
    primary: '#8fa1ff',
    onPrimary: '#0b0b1e',
    surface: '#1c1c21',
    onSurface: '#fafafa',
    onSurfaceVariant: '#d6d6de',
  },
  radii: { medium: 8, large: 12 },
  spaces,
  textStyles: textStylesIn('Courier Prime', 'Courier', 'monospace'),
});
