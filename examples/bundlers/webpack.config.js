import { fileURLToPath } from 'node:url';
import { VanillaExtractPlugin } from '@vanilla-extract/webpack-plugin';
import MiniCssExtractPlugin from 'mini-css-extract-plugin';

export default {
  mode: 'production',
  entry: ['./src/main.ts', './src/page.html'],
  output: { path: fileURLToPath(import.meta.resolve('./dist/webpack')) },
  resolve: { extensions: ['.ts', '.js'] },
  // `externals` is for style files that call mixWidget.
  plugins: [new VanillaExtractPlugin({ externals: ['mixcss/react'] }), new MiniCssExtractPlugin()],
  module: {
    rules: [
      { test: /\.ts$/, loader: 'esbuild-loader' },
      { test: /\.svg$/, type: 'asset/inline' },
      { test: /\.html$/, type: 'asset/resource', generator: { filename: 'index.html' } },
      {
        test: /\.css$/,
        use: [MiniCssExtractPlugin.loader, { loader: 'css-loader', options: { url: false } }],
      },
    ],
  },
};
