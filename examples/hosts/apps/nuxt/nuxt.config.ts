import { mix } from 'mixcss/vite';

export default defineNuxtConfig({
  compatibilityDate: '2025-07-15',
  devtools: { enabled: false },
  vite: { plugins: [mix()] },
});
