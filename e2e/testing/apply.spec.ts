import { applyContext, contextsOf } from 'mixcss/testing';
import { readFileSync } from 'node:fs';
import { computed, expect, pageFiles, test } from '../support/index.ts';
import { day, night, props, sampleStyle, variants } from './sample.css.ts';

const files = pageFiles(
  readFileSync(new URL('sample.css.ts', import.meta.url), 'utf8'),
  `<div style="height: 2000px"></div><details open data-calm><summary></summary>
  <div class="{{container}}"><div class="{{card}}" style="padding: 20px">
    <button aria-pressed="true" onclick="this.remove()" class="{{sample({ size: 'large' })}}">Go</button>
  </div></div></details>`,
);

test('the derived contexts show every layer in a browser', async ({ createApp, page }) => {
  const app = await createApp(files);
  await app.build();
  await page.goto(await app.preview());
  const button = page.locator('button');
  const before = await page.locator('details').innerHTML();

  const { contexts, unreachable, skipped } = contextsOf(sampleStyle, { ...props, themes: { day } });
  expect([...unreachable, ...skipped]).toEqual([]);
  const widths = [];
  for (const context of contexts) {
    await applyContext(button, context);
    widths.push(parseFloat((await computed(button, 'width')).width));
  }
  expect(widths.toSorted()).toEqual([100, ...variants.map((_, index) => 101 + index)]);

  await applyContext(button, { width: 300, print: true });
  await applyContext(button, {});
  expect(await page.evaluate(() => [innerWidth, matchMedia('print').matches])).toEqual([
    1280,
    false,
  ]);
  expect(await page.locator('details').innerHTML()).toBe(before);
});

for (const server of ['preview', 'dev']) {
  test(`a theme replaces the page's own, in ${server}`, async ({ createApp, page }) => {
    const app = await createApp({
      ...files,
      'main.ts': `${files['main.ts']} document.documentElement.className = styles.night;`,
    });
    if (server === 'preview') await app.build();
    await page.goto(await app[server]());
    const button = page.locator('button');
    for (const [context, color] of [
      [{ theme: day, brightness: 'dark' }, 'rgb(255, 215, 0)'],
      [{ theme: night, brightness: 'dark' }, 'rgb(0, 128, 128)'],
      [{ brightness: 'light' }, 'rgb(0, 0, 128)'],
    ]) {
      await applyContext(button, context);
      expect(await computed(button, 'background-color')).toEqual({ 'background-color': color });
    }
  });
}

test('animations are settled, and what cannot be arranged is an error', async ({
  render,
  page,
}) => {
  await render(
    `import { $box, AnimationConfig, Keyframe, KeyframeTrack, css } from 'mixcss';
    export const slow = css($box.size(10, 10).onHovered($box.width(90)).animate(AnimationConfig.linear(600_000)));
    export const loop = css($box.keyframeAnimation({
      timeline: [KeyframeTrack('x', [Keyframe.linear(500, 900)], { initial: 20 })],
      styleBuilder: (values, style) => style.width(values.get('x')) }));`,
    `<p class="{{slow}}"></p><div class="{{loop}}"></div><input type="checkbox">
    <b style="pointer-events: none">b</b>`,
  );
  await applyContext(page.locator('p'), { hover: true });
  expect(await computed(page.locator('p'), 'width')).toEqual({ width: '90px' });
  expect(await computed(page.locator('div'), 'width')).toEqual({ width: '20px' });
  await applyContext(page.locator('input'), { selected: true, disabled: true });
  await expect(page.locator('input:checked:disabled')).toBeVisible();
  const mixed = { attributes: { 'aria-checked': 'mixed' }, selected: false };
  await applyContext(page.locator('p'), mixed);
  await expect(page.locator('p')).toHaveAttribute('aria-checked', 'mixed');

  for (const [context, message] of [
    [
      { name: 'x', hover: true },
      /\(x\): the mouse cannot reach the element\.\n {2}in .*apply\.spec\.ts/,
    ],
    [{ theme: day }, /no CSS for the theme/],
    [{ containers: { side: 1 } }, /no container named 'side'/],
    [{ ancestors: { '.card': { hover: true } } }, /no ancestor that matches '\.card'/],
    [{ hovered: true }, /Did you mean 'hover'/],
  ]) {
    await expect(applyContext(page.locator('b'), context)).rejects.toThrow(message);
  }
});
