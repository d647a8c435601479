import { join } from 'node:path';
import { build, type Plugin, type Rollup } from 'vite';
import { repository, sourceAliases } from '../../tooling/sources.ts';

const QUERY = '?script';
const PREFIX = '\0script:';
const SUFFIX = '.text.js';

/** With no `mix()` in such a bundle, `mixcss` is the engine itself. */
const alias = [
  { find: /^mixcss$/, replacement: join(repository, 'src/core/api/index.ts') },
  ...sourceAliases,
];

/**
 * `import text from './worker.ts?script'` gives that module and its imports as one classic script.
 * A frame with an opaque origin needs this: to it every URL is cross-origin.
 */
export function bundledScript(): Plugin {
  return {
    name: 'playground:bundled-script',
    enforce: 'pre',

    async resolveId(id, importer) {
      if (!id.endsWith(QUERY)) return undefined;
      const entry = await this.resolve(id.slice(0, -QUERY.length), importer);
      return entry && PREFIX + entry.id + SUFFIX;
    },

    async load(id) {
      if (!id.startsWith(PREFIX)) return undefined;
      const entry = id.slice(PREFIX.length, -SUFFIX.length);
      const [{ output }] = (await build({
        configFile: false,
        logLevel: 'warn',
        publicDir: false,
        resolve: { alias },
        build: { write: false, lib: { entry, formats: ['iife'], name: 'script' } },
      })) as [Rollup.RollupOutput];
      const [{ code, moduleIds }] = output;
      for (const file of moduleIds) if (!file.startsWith('\0')) this.addWatchFile(file);
      return `export default ${JSON.stringify(code)};`;
    },
  };
}
