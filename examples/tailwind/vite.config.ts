import tailwindcss from '@tailwindcss/vite';
import { themeScript } from 'mixcss/runtime';
import { mix } from 'mixcss/vite';
import { defineConfig } from 'vite';

export default defineConfig({
  plugins: [
    tailwindcss(),
    mix(),
    // Applies the stored brightness before the first paint.
    { name: 'theme', transformIndexHtml: () => [{ tag: 'script', children: themeScript() }] },
  ],
});
