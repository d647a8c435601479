// Next.js has minifiers and an order of stylesheets of its own. Class names are hashes of the
// styles, so the pages of the cascade and layout tests can be given the CSS that Next.js built.
import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { mergeTests } from '@playwright/test';
import fc from 'fast-check';
import type { InlineConfig, Plugin } from 'vite';
import { compare, describe } from '../../e2e/cascade/random/run.ts';
import { scene } from '../../e2e/cascade/random/scenes.ts';
import { pair, sample } from '../../e2e/cascade/random/styles.ts';
import { FLUTTER_RULES } from '../../e2e/layout/flutter-rules.ts';
import { SCENES } from '../../e2e/layout/scenes.ts';
import { measure, pageOf } from '../../e2e/layout/support.ts';
import { readOutput, type Files } from '../../e2e/support/app.ts';
import { expect, pageFiles, test as withTab } from '../../e2e/support/engines/index.ts';
import { mix } from '../../src/build/vite/index.ts';
import type { Example } from './example.ts';
import { BUNDLERS, test as withApp } from './next-app.ts';

const test = mergeTests(withApp, withTab);

const draw = <T>(arbitrary: fc.Arbitrary<T>, numRuns: number): T[] =>
  fc.sample(arbitrary, { numRuns, seed: 1, unbiased: true });

/** A Vite config whose build has the CSS that Next.js makes of the same style files. */
function withCssOf(create: (files: Files) => Promise<Example>): InlineConfig {
  const swap: Plugin = {
    name: 'css-of-next',
    enforce: 'post',
    async generateBundle(_, bundle) {
      const { root } = this.environment.config;
      const names = (await readdir(root)).filter((name) => name.endsWith('.css.ts')).sort();
      const imports = names.map((name) => `import './${name}';`).join('');
      const files: Files = { 'app/page.tsx': `${imports} export default () => null;` };
      for (const name of names) files[`app/${name}`] = await readFile(join(root, name));
      const app = await create(files);
      await app.run('build');
      const { css } = await readOutput(app.path('.next/static'));
      const sheets = Object.values(bundle).filter(({ fileName }) => fileName.endsWith('.css'));
      expect(sheets).toHaveLength(1);
      Object.assign(sheets[0]!, { source: css });
    },
  };
  return { plugins: [mix({ atomic: false, keepUnused: true }), swap] };
}

for (const bundler of BUNDLERS) {
  test(`the CSS of ${bundler} agrees with resolve`, { tag: '@long' }, async ({ tab, nextApp }) => {
    const config = withCssOf((files) => nextApp(bundler, files));
    const samples = [...draw(sample, 150), ...draw(pair, 60)];
    const { mismatches, pairs } = await compare({ tab, config }, samples, draw(scene, 20));
    expect(mismatches.slice(0, 3).map(describe)).toEqual([]);
    expect(pairs).toBe(210 * 20);
  });

  test(
    `the CSS of ${bundler} lays out as Flutter does`,
    { tag: '@long' },
    async ({ tab, nextApp }) => {
      const config = withCssOf((files) => nextApp(bundler, files));
      const scenes = Object.values({ ...FLUTTER_RULES, ...SCENES })
        .flat()
        .map((each, index) => ({ ...each, id: `${each.id} ${index}` }));
      await tab.open(pageFiles(...pageOf(scenes)), { config });
      expect(await tab.evaluate(measure, scenes)).toEqual({});
    },
  );
}
