import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';
import { bundledScript } from './playground/plugins/bundled-script.ts';
import { manual } from './playground/plugins/manual.ts';
import { storedTheme } from './playground/plugins/stored-theme.ts';
import { mix } from './src/build/vite/index.ts';
import { repository, sourceAliases } from './tooling/sources.ts';

const root = join(repository, 'playground');
const pages = readdirSync(root).filter((name) => name.endsWith('.html'));

export default defineConfig({
  root,
  // Relative, so that the built site works from any folder of a static host.
  base: './',
  appType: 'mpa',
  plugins: [mix(), react(), bundledScript(), manual(), storedTheme()],
  resolve: { alias: sourceAliases },
  build: {
    rolldownOptions: { input: pages.map((page) => join(root, page)) },
    // The editor's chunk holds CodeMirror, the engine and its signatures.
    chunkSizeWarningLimit: 900,
  },
});
