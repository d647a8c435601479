export { trackLongPress } from './long-press.ts';
export { markPlatform } from './platform.ts';
export { replay } from './replay.ts';
export { createThemeController, themeScript } from './theme.ts';
export type { BrightnessChoice, ThemeChoice, ThemeController } from './theme.ts';
export { setTokens, tokenStyle } from './token.ts';
