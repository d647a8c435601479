import { createThemeController } from 'mixcss/runtime';
import { darkPurple, lightBlue } from 'mixcss/themes';

/** Each theme is made for one brightness, so the site switches the two together. */
export const LIGHT = { theme: 'lightBlue', brightness: 'light' } as const;
export const DARK = { theme: 'darkPurple', brightness: 'dark' } as const;

export const appearance = createThemeController({
  themes: { lightBlue, darkPurple },
  ...(matchMedia('(prefers-color-scheme: dark)').matches ? DARK : LIGHT),
});
