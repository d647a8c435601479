import { vanillaExtractPlugin } from '@vanilla-extract/vite-plugin';

export default { plugins: [vanillaExtractPlugin()], build: { outDir: 'dist/vite' } };
