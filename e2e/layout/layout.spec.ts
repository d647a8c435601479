import { expect, test } from '../support/index.ts';
import { responsive, SCENES } from './scenes.ts';
import { expectLayout, measure } from './support.ts';

for (const [title, scenes] of Object.entries(SCENES)) {
  test(title, ({ page, render }) => expectLayout(page, render, scenes));
}

test('a variant turns a row into a column', async ({ page, render }) => {
  await expectLayout(page, render, responsive({ a: { w: 800, h: 100 }, b: { x: 100, w: 50 } }));
  await page.setViewportSize({ width: 400, height: 600 });
  const onPhone = responsive({ a: { w: 100, h: 150 }, b: { y: 100, w: 100 } });
  expect(await page.evaluate(measure, onPhone)).toEqual({});
});

test('a box aligns bare text at any point', async ({ page, render }) => {
  await render(
    `import { $box, Alignment, css } from 'mixcss';
     export const box = css($box.size(400).alignment(Alignment(0.5, -0.5)));`,
    '<div class="{{box}}">text</div>',
  );
  const { x, y } = await page.locator('div').evaluate((box) => {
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
