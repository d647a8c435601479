// For every context, the browser computes what `resolve` says.
// A longer run: CASCADE_ROUNDS=20 CASCADE_SEED=7 npm run test:cascade
import { fileURLToPath } from 'node:url';
import { expect, test } from '@playwright/test';
import { vanillaExtractPlugin } from '@vanilla-extract/vite-plugin';
import fc from 'fast-check';
import postcss, { type Node } from 'postcss';
import type { Plugin, PluginOption } from 'vite';
import { mix } from '../../src/build/vite/index.ts';
import { firefoxPath, launchChromium, launchFirefox, type Driver } from './random/browsers.ts';
import { compare, describe, shrink, type Outcome, type Setup } from './random/run.ts';
import { scene } from './random/scenes.ts';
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

test.describe('Chromium', () => {
  let driver: Driver;
  test.beforeAll(async () => void (driver = await launchChromium()));
  test.afterAll(() => driver.browser.close());

  for (let seed = SEED; seed < SEED + ROUNDS; seed++) {
    test(`a minified build agrees with resolve (seed ${seed})`, async () => {
      const outcome = await compare({ driver }, draw(sample, 200, seed), draw(scene, 26, seed));
      await expectAgreement({ driver }, outcome);
      expect(outcome.pairs).toBeGreaterThanOrEqual(5000);
      expect(outcome.css, 'some shadows merge through variables').toContain('var(--_shadows');
    });

    test(`a widget with an override agrees with their merge (seed ${seed})`, async () => {
      const outcome = await compare({ driver }, draw(pair, 120, seed), draw(scene, 16, seed));
      await expectAgreement({ driver }, outcome);
      expect(outcome.pairs).toBe(120 * 16);
    });
  }

  const hosts: Record<string, () => Partial<Setup>> = {
    'the dev server': () => ({ dev: true }),
    "vanilla-extract's plugin": () => ({
      config: { plugins: [vanillaExtractPlugin()], resolve: { alias: WITHOUT_STYLESHEET } },
    }),
  };
  for (const [name, host] of Object.entries(hosts)) {
    test(`${name} agrees with resolve`, async () => {
      const setup = { driver, ...host() };
      const samples = [...draw(sample, 50 * ROUNDS, -SEED), ...draw(pair, 15 * ROUNDS, -SEED)];
      await expectAgreement(setup, await compare(setup, samples, draw(scene, 10, -SEED)));
    });
  }

  test("vanilla-extract's plugin gives the same CSS", async () => {
    const cssWith = async (plugin: PluginOption): Promise<string> => {
      const config = { plugins: [plugin], build: { cssMinify: false } };
      return (await compare({ driver, config }, draw(sample, 60, 1), [])).css;
    };
    const [ours, theirs] = [
      await cssWith(mix({ atomic: false })),
      await cssWith(vanillaExtractPlugin()),
    ];
    expect(flattened(theirs)).toEqual(flattened(ours));
    for (const form of [/@media .* @media /, /@media .*\(width </, /@\w+ .*not \(/])
      expect(flattened(theirs).join('\n')).toMatch(form);
  });

  test('a broken ranking is found', async () => {
    const setup = { driver, config: { plugins: [mix(), withoutRanks] } };
    const { mismatches } = await compare(setup, draw(sample, 40, 1), draw(scene, 6, 1));
    expect(mismatches.length).toBeGreaterThan(0);
    expect(describe(mismatches[0]!)).toMatch(/ is .*, not [^]*const style = Style\(\$box\./);
  });
});

test.describe('Firefox', () => {
  test.skip(!firefoxPath, 'No Firefox: install firefox-esr, or set FIREFOX_PATH.');
  let driver: Driver;
  test.beforeAll(async () => void (driver = await launchFirefox()));
  test.afterAll(() => driver.browser.close());

  for (let seed = SEED; seed < SEED + ROUNDS; seed++) {
    test(`a minified build agrees with resolve (seed ${seed})`, async () => {
      // Breakpoint tokens need style queries, which Firefox ESR 140 lacks.
      const portable = (kind: typeof sample, count: number) =>
        draw(
          kind.filter((candidate) => !sourceOf(candidate).includes('$wide')),
          count,
          seed + 1e6,
        );
      const samples = [...portable(sample, 150), ...portable(pair, 40)];
      const scenes = draw(scene, 16, seed + 1e6);
      await expectAgreement({ driver }, await compare({ driver }, samples, scenes));
    });
  }
});
