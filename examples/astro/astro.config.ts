import { defineConfig } from 'astro/config';
import { mix } from 'mixcss/vite';

export default defineConfig({
  vite: { plugins: [mix()] },
  devToolbar: { enabled: false },
});
