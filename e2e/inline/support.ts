import react from '@vitejs/plugin-react';
import type { InlineConfig } from 'vite';
import { mix } from '../../src/build/vite/index.ts';
import type { Files } from '../support/index.ts';

export const HEAD = `import { $box, BoxStyler, ColorToken, MixScope, TextStyler, css, globalCss } from 'mixcss';
import { Box, RowBox, mixWidget } from 'mixcss/react';\n`;

/** React's plugin comes first, as the order must not matter. */
export const withReact = (): InlineConfig => ({ plugins: [react(), mix()] });

/** An app that renders the `App` of App.tsx. */
export function reactApp(files: Files): Files {
  return {
    'index.html':
      '<!doctype html><link rel="icon" href="data:,"><div id="root"></div><script type="module" src="/main.tsx"></script>',
    'main.tsx': `
      import { createRoot } from 'react-dom/client';
      import { App } from './App.tsx';
      createRoot(document.getElementById('root')!).render(<App />);`,
    ...files,
  };
}
