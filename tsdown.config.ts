import { basename } from 'node:path';
import { defineConfig } from 'tsdown';
import manifest from './package.json' with { type: 'json' };
import { entrySources } from './tooling/sources.ts';

const published = Object.entries(manifest.exports).filter(([, file]) => file.endsWith('.js'));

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
  },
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
  copy: [{ from: 'node_modules/culori/LICENSE', rename: 'culori.LICENSE' }],
});
