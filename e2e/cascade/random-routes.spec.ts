// The browser computes what `resolve` says, whichever routes have loaded, and in whichever order.
// A longer run: CASCADE_ROUNDS=20 CASCADE_SEED=7 npm run test:cascade
import fc from 'fast-check';
import { mix } from '../../src/build/vite/index.ts';
import { expect, test } from '../support/engines/index.ts';
import { routeFiles, type Visit } from './random/routes.ts';
import { compareShown, describe } from './random/run.ts';
import { scene } from './random/scenes.ts';
import { pair, sample, simplerThan, type Sample } from './random/styles.ts';

declare const visit: Visit;

const SEED = Number(process.env.CASCADE_SEED ?? 1);
const ROUNDS = Number(process.env.CASCADE_ROUNDS ?? 1);
const ORDERS = ['012', '021', '102', '120', '201', '210'].map((order) => [...order].map(Number));

const BUILDS = {
  'hashed names': [{}, /^m_\w+( m_[\w-]+)+$/],
  'short names': [{ classNames: 'short' }, /^[A-Z][A-Z\d]+( [A-Z][A-Z\d]+)+$/],
  'atoms throughout': [{ atomic: true }, /^m_[\w-]+( m_[\w-]+)+$/],
} as const;

const draw = <T>(arbitrary: fc.Arbitrary<T>, numRuns: number, seed: number): T[] =>
  fc.sample(arbitrary, { numRuns, seed, unbiased: true });

/** Random styles share little, so each comes with others that lack one of its calls. */
function routesFor(seed: number): Sample[][] {
  const samples = [...draw(sample, 16, seed), ...draw(pair, 5, seed)].flatMap((one) => [
    one,
    ...simplerThan(one).slice(-5),
  ]);
  return [0, 1, 2].map((route) => samples.filter((_, index) => index % 3 === route));
}

test.describe.configure({ timeout: 180_000 });

for (let seed = SEED; seed < SEED + ROUNDS; seed++) {
  for (const [name, [options, atoms]] of Object.entries(BUILDS)) {
    test(`routes with ${name} agree with resolve (seed ${seed}) @chromium`, async ({ tab }) => {
      const routes = routesFor(seed);
      // Another system would load the page again.
      const scenes = draw(scene, 18, seed).map((one) => ({
        ...one,
        system: seed % 2 ? ('light' as const) : ('dark' as const),
        reducedMotion: false,
        print: false,
      }));
      await tab.emulate({ colorScheme: scenes[0]!.system });
      await tab.open(routeFiles(routes), { config: { plugins: [mix(options)] } });

      const classes: string[] = [];
      for (const order of ORDERS) {
        const shown: Sample[] = [];
        for (const route of order) {
          classes.push(...(await tab.evaluate((index) => visit(index), route)));
          shown.push(...routes[route]!);
          const { mismatches, pairs } = await compareShown(tab, shown, scenes.splice(0, 1));
          expect(mismatches.slice(0, 1).map(describe), `routes ${order.join()}`).toEqual([]);
          expect(pairs).toBe(shown.length);
        }
        await tab.reload();
      }
      const split = classes.filter((each) => atoms.test(each));
      expect(split.length / classes.length, 'the share of styles with atoms').toBeGreaterThan(0.3);
    });
  }
}
