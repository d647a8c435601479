import { vanillaExtractPlugin } from '@vanilla-extract/esbuild-plugin';
import { build } from 'esbuild';

const images = { '.svg': 'dataurl' };

await build({
  entryPoints: { main: 'src/main.ts', index: 'src/page.html' },
  outdir: 'dist/esbuild',
  bundle: true,
  minify: true,
  loader: { ...images, '.html': 'copy' },
  // The plugin bundles each style file by itself, with options of its own. `external` is for
  // style files that call mixWidget.
  plugins: [
    vanillaExtractPlugin({ esbuildOptions: { loader: images, external: ['mixcss/react'] } }),
  ],
});
