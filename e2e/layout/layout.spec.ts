import { vanillaExtractPlugin } from '@vanilla-extract/vite-plugin';
import { expect, pageFiles, test } from '../support/engines/index.ts';
import { FLUTTER_RULES } from './flutter-rules.ts';
import { responsive, SCENES, STRETCHED } from './scenes.ts';
import { expectLayout, measure, pageOf } from './support.ts';

for (const [title, scenes] of Object.entries({ ...FLUTTER_RULES, ...SCENES })) {
  test(title, ({ tab }) => expectLayout(tab, scenes));
}

const UNPREFIXED = {
  'the dev server': { dev: true },
  "a build with esbuild's minifier, as in Vite 6 and 7": {
    config: { build: { cssMinify: 'esbuild' } },
  },
  'a build for esnext': { config: { build: { target: 'esnext' } } },
  "a build by vanilla-extract's plugin": {
    config: { plugins: [vanillaExtractPlugin()], build: { cssMinify: false } },
  },
} as const;

for (const [where, options] of Object.entries(UNPREFIXED)) {
  test(`widths stretch in ${where}`, async ({ tab }) => {
    await tab.open(pageFiles(...pageOf(STRETCHED)), options);
    // In dev, WebKit may say that the page has loaded before its modules have run.
    await expect(async () => expect(await tab.evaluate(measure, STRETCHED)).toEqual({})).toPass({
      timeout: 20_000,
    });
  });
}

test('a variant turns a row into a column', async ({ tab }) => {
  await expectLayout(tab, responsive({ a: { w: 800, h: 100 }, b: { x: 100, w: 50 } }));
  await tab.resize(400, 600);
  const onPhone = responsive({ a: { w: 100, h: 150 }, b: { y: 100, w: 100 } });
  expect(await tab.evaluate(measure, onPhone)).toEqual({});
});

test('a box aligns bare text at any point', async ({ tab }) => {
  await tab.render(
    `import { $box, Alignment, css } from 'mixcss';
     export const box = css($box.size(400).alignment(Alignment(0.5, -0.5)));`,
    '<div class="{{box}}">text</div>',
  );
  const { x, y } = await tab.evaluateAll('div', ([box]) => {
    const range = document.createRange();
    range.selectNodeContents(box);
    const [inner, outer] = [range.getBoundingClientRect(), box.getBoundingClientRect()];
    return {
      x: (inner.x - outer.x) / (outer.width - inner.width),
      y: (inner.y - outer.y) / (outer.height - inner.height),
    };
  });
  expect(x).toBeCloseTo(0.75);
  expect(y).toBeCloseTo(0.25);
});
