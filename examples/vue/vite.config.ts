import vue from '@vitejs/plugin-vue';
import { themeScript } from 'mixcss/runtime';
import { mix } from 'mixcss/vite';
import { defineConfig } from 'vite';

export default defineConfig({
  plugins: [
    vue(),
    mix(),
    // Applies the stored theme before the first paint.
    { name: 'theme', transformIndexHtml: () => [{ tag: 'script', children: themeScript() }] },
  ],
});
