// For every context, the browser computes what `resolve` says.
// A longer run: CASCADE_ROUNDS=20 CASCADE_SEED=7 npm run test:cascade
import { fileURLToPath } from 'node:url';
import { vanillaExtractPlugin } from '@vanilla-extract/vite-plugin';
import fc from 'fast-check';
import postcss, { type Node } from 'postcss';
import type { Plugin, PluginOption } from 'vite';
import { mix } from '../../src/build/vite/index.ts';
import { expect, test } from '../support/engines/index.ts';
import { compare, describe, shrink, type Outcome, type Setup } from './random/run.ts';
import { scene, type Scene } from './random/scenes.ts';
import { pair, sample, sourceOf } from './random/styles.ts';

const SEED = Number(process.env.CASCADE_SEED ?? 1);
const ROUNDS = Number(process.env.CASCADE_ROUNDS ?? 1);

const draw = <T>(arbitrary: fc.Arbitrary<T>, numRuns: number, seed: number): T[] =>
  fc.sample(arbitrary, { numRuns, seed, unbiased: true });

async function expectAgreement(setup: Setup, { mismatches, pairs }: Outcome): Promise<void> {
  const [shortest] = mismatches.toSorted(
    (a, b) => sourceOf(a.sample).length - sourceOf(b.sample).length,
  );
  if (!shortest) return;
  const report = describe(await shrink(setup, shortest));
  throw new Error(`${mismatches.length} of ${pairs} pairs differ. One, made simpler:\n${report}`);
}

/** vanilla-extract's plugin cannot read the plain widgets' CSS from outside the app's folder. */
const WITHOUT_STYLESHEET = {
  'mixcss/react': fileURLToPath(new URL('../../src/react/mix-widget.ts', import.meta.url)),
};

/** Takes the weight off every rule, so that source order decides. */
const withoutRanks: Plugin = {
  name: 'without-ranks',
  enforce: 'post',
  generateBundle(_, bundle) {
    for (const file of Object.values(bundle)) {
      if (file.type === 'asset' && file.fileName.endsWith('.css'))
        file.source = String(file.source).replace(/:not\([_ ]+\)/g, '');
    }
  },
};

/** Each declaration of a stylesheet with the rules around it, in a fixed order. */
function flattened(css: string): string[] {
  const lines = new Set<string>();
  const around = (node: Node): string =>
    node.parent ? `${around(node.parent)} ${String(node).split('{')[0]!.trim()}` : '';
  postcss.parse(css).walkDecls(({ parent, prop, value }) => {
    lines.add(`${around(parent!)} ${prop}: ${value}`);
  });
  // What keeps two at-rules of one kind apart for vanilla-extract is always true.
  return Array.from(lines, (line) => line.replaceAll(' @supports (color: red)', '')).sort();
}

test.describe.configure({ timeout: 180_000 });

for (let seed = SEED; seed < SEED + ROUNDS; seed++) {
  const scenesFor = (engineName: string, count: number): Scene[] =>
    draw(scene, count, seed).map((one) => ({
      ...one,
      print: one.print && engineName === 'chromium',
    }));

  test(`a minified build agrees with resolve (seed ${seed})`, async ({ tab, engineName }) => {
    const outcome = await compare({ tab }, draw(sample, 200, seed), scenesFor(engineName, 26));
    await expectAgreement({ tab }, outcome);
    expect(outcome.pairs).toBeGreaterThanOrEqual(5000);
    expect(outcome.css, 'some shadows merge through variables').toContain('var(--_shadows');
  });

  test(`a widget with a list of overrides agrees with their merge (seed ${seed})`, async ({
    tab,
    engineName,
  }) => {
    const outcome = await compare({ tab }, draw(pair, 80, seed), scenesFor(engineName, 16));
    await expectAgreement({ tab }, outcome);
    expect(outcome.pairs).toBe(80 * 16);
  });
}

// These vary the build and not the browser, so one engine is enough.
test.describe('other builds @chromium', () => {
  const hosts: Record<string, () => Partial<Setup>> = {
    'the dev server': () => ({ dev: true }),
    "vanilla-extract's plugin": () => ({
      config: { plugins: [vanillaExtractPlugin()], resolve: { alias: WITHOUT_STYLESHEET } },
    }),
  };
  for (const [name, host] of Object.entries(hosts)) {
    test(`${name} agrees with resolve`, async ({ tab }) => {
      const setup = { tab, ...host() };
      const samples = [...draw(sample, 50 * ROUNDS, -SEED), ...draw(pair, 15 * ROUNDS, -SEED)];
      await expectAgreement(setup, await compare(setup, samples, draw(scene, 10, -SEED)));
    });
  }

  test("vanilla-extract's plugin gives the same CSS", async ({ tab }) => {
    const cssWith = async (plugin: PluginOption): Promise<string> => {
      const config = { plugins: [plugin], build: { cssMinify: false } };
      return (await compare({ tab, config }, draw(sample, 60, 1), [])).css;
    };
    const [ours, theirs] = [
      await cssWith(mix({ atomic: false })),
      await cssWith(vanillaExtractPlugin()),
    ];
    expect(flattened(theirs)).toEqual(flattened(ours));
    for (const form of [/@media .* @media /, /@media .*\(width </, /@\w+ .*not \(/])
      expect(flattened(theirs).join('\n')).toMatch(form);
  });

  test('a broken ranking is found', async ({ tab }) => {
    const setup = { tab, config: { plugins: [mix(), withoutRanks] } };
    const { mismatches } = await compare(setup, draw(sample, 40, 1), draw(scene, 6, 1));
    expect(mismatches.length).toBeGreaterThan(0);
    expect(describe(mismatches[0]!)).toMatch(/ is .*, not [^]*const style = Style\(\$box\./);
  });
});
