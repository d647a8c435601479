import { basename, dirname } from 'node:path';
import { defineConfig } from 'tsdown';
import manifest from './package.json' with { type: 'json' };
import { entrySources } from './tooling/sources.ts';

const published = Object.entries(manifest.exports).filter(([, file]) => file.endsWith('.js'));

/** What `mixcss/react` imports from its own folder, and must still import in the package. */
const KEPT_APART: Readonly<Record<string, string>> = {
  // Only a file of its own keeps its 'use client' directive.
  './client.ts': './react-client.js',
  // Node cannot import CSS, so `imports` in package.json gives it only to bundlers.
  './widgets.css': '#widgets.css',
};

const escaped = (character: string): string =>
  `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;

export default defineConfig({
  // dist/ stays flat: an error finds the user's line by skipping the frames in its own folder.
  entry: {
    ...Object.fromEntries(
      published.map(([subpath, file]) => [
        basename(file, '.js'),
        entrySources[manifest.name + subpath.slice(1)]!,
      ]),
    ),
    [basename(manifest.bin.mixcss, '.js')]: 'src/cli/bin.ts',
    'react-client': 'src/react/client.ts',
    'next-hot': 'src/build/next/hot.ts',
    'next-load': 'src/build/next/load.ts',
    'next-loader': 'src/build/next/loader.ts',
  },
  plugins: [
    {
      name: 'kept-apart',
      resolveId: {
        order: 'pre',
        handler: (id, importer) =>
          Object.hasOwn(KEPT_APART, id) && basename(dirname(importer ?? '')) === 'react'
            ? { id: KEPT_APART[id]!, external: 'absolute', moduleSideEffects: id.endsWith('.css') }
            : null,
      },
      generateBundle() {
        this.emitFile({ type: 'asset', fileName: 'no-stylesheet.js', source: 'export {};\n' });
      },
    },
    {
      // One other character makes V8 hold and scan the whole file at two bytes for each.
      name: 'only-ascii',
      renderChunk: (code, { fileName }) =>
        fileName.endsWith('.js') ? code.replace(/[\u0080-\uffff]/g, escaped) : null,
    },
  ],
  // Node parses the engine anew for each build, and the type files have the doc comments.
  outputOptions: { comments: { jsdoc: false, annotation: true, legal: true } },
  target: 'node20.19',
  fixedExtension: false,
  dts: true,
  report: false,
  checks: { pluginTimings: false },
  deps: {
    // The themes ship as a style file, which the user's build evaluates with its own mixcss.
    neverBundle: [/^mixcss($|\/)/],
    // Only a little of culori is used, so that part is inlined in place of a dependency.
    onlyBundle: ['culori'],
  },
  copy: [
    { from: 'node_modules/culori/LICENSE', rename: 'culori.LICENSE' },
    'src/react/widgets.css',
    'src/build/next/next.mix.css',
  ],
});
