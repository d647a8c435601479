import type { Plugin } from 'vite';
import { themeScript } from '../../src/runtime/index.ts';

/** Gives every page the script that applies the stored theme before the first paint. */
export function storedTheme(): Plugin {
  return {
    name: 'playground:stored-theme',
    transformIndexHtml: {
      // A script after a stylesheet would wait for it.
      order: 'pre',
      handler: () => [{ tag: 'script', children: themeScript(), injectTo: 'head' }],
    },
  };
}
