import { vanillaExtractPlugin } from '@vanilla-extract/esbuild-plugin';
import { build } from 'esbuild';

const images = { '.svg': 'dataurl' };

await build({
  entryPoints: { main: 'src/main.ts', index: 'src/page.html' },
  outdir: 'dist/esbuild',
  bundle: true,
  minify: true,
  loader: { ...images, '.html': 'copy' },
  // The plugin bundles each style file by itself, and needs its loaders too.
  plugins: [vanillaExtractPlugin({ esbuildOptions: { loader: images } })],
});
