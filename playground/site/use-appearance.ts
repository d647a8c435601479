import { useSyncExternalStore } from 'react';
import { appearance, DARK, LIGHT } from './appearance.ts';

/** The site's theme and brightness. */
export function useAppearance(): typeof LIGHT | typeof DARK {
  const { theme } = useSyncExternalStore(appearance.subscribe, appearance.get);
  return theme === DARK.theme ? DARK : LIGHT;
}
