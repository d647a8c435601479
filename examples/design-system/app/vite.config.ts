import { mix } from 'mixcss/vite';
import { defineConfig } from 'vite';

export default defineConfig({ plugins: [mix()] });
