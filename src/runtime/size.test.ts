import { gzipSync } from 'node:zlib';
import { build } from 'vite';
import { expect, test } from 'vitest';
import { sourceAliases } from '../../tooling/sources.ts';

/** The gzip size of what an app gets by using these exports. */
async function sizeOf(exports) {
  const code = Object.entries(exports).map(
    ([from, names]) => `export { ${names} } from '${from}';`,
  );
  const { output } = await build({
    configFile: false,
    logLevel: 'silent',
    resolve: { alias: sourceAliases },
    plugins: [
      {
        name: 'entry',
        resolveId: (id) => (id === 'entry' ? id : null),
        load: (id) => (id === 'entry' ? code.join('') : null),
      },
    ],
    build: {
      write: false,
      rollupOptions: { input: 'entry', preserveEntrySignatures: 'strict', external: [/^react/] },
    },
  });
  expect(output[0].exports.sort()).toEqual(Object.values(exports).flat().sort());
  return gzipSync(output[0].code).length;
}

test.each([
  ['a recipe', 400, { 'mixcss/compiled': ['recipe'] }],
  ['mixWidget', 1500, { 'mixcss/react': ['mixWidget'] }],
  ['long presses', 500, { 'mixcss/runtime': ['trackLongPress'] }],
  ['platforms', 300, { 'mixcss/runtime': ['markPlatform'] }],
  [
    'themes and tokens',
    1500,
    {
      'mixcss/compiled': ['token'],
      'mixcss/runtime': ['createThemeController', 'themeScript', 'setTokens', 'tokenStyle'],
    },
  ],
])('the runtime for %s is under %d bytes gzip', { timeout: 30_000 }, async (_, budget, exports) => {
  expect(await sizeOf(exports)).toBeLessThan(budget);
});
