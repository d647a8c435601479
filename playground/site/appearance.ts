import { createThemeController } from 'mixcss/runtime';
import { darkPurple, lightBlue } from 'mixcss/themes';
import { useSyncExternalStore } from 'react';

/** Each theme is made for one brightness, so the site switches the two together. */
export const LIGHT = { theme: 'lightBlue', brightness: 'light' } as const;
export const DARK = { theme: 'darkPurple', brightness: 'dark' } as const;

export const appearance = createThemeController({
  themes: { lightBlue, darkPurple },
  ...(matchMedia('(prefers-color-scheme: dark)').matches ? DARK : LIGHT),
});

/** The site's theme and brightness. */
export function useAppearance(): typeof LIGHT | typeof DARK {
  const { theme } = useSyncExternalStore(appearance.subscribe, appearance.get);
  return theme === DARK.theme ? DARK : LIGHT;
}
