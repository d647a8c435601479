import { join } from 'node:path';
import { defineConfig } from 'vite';
import { mix } from './src/vite/index.ts';
import { repository, sourceAliases } from './tooling/sources.ts';

export default defineConfig({
  root: join(repository, 'playground'),
  // Relative, so that the built site works from any folder of a static host.
  base: './',
  plugins: [mix()],
  resolve: { alias: sourceAliases },
});
