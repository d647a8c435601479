import { computed, expect, test } from './support/index.ts';

const HEAD = `import * as mix from 'mixcss';
const { $box, $icon, $image, $on, $text, $with, Style, css } = mix;`;
const SQUARE = `data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg' width='10' height='10'/%3E`;

/** The colours that the page shows at some points, as [r, g, b]. */
async function pixels(page, points) {
  const png = (await page.screenshot()).toString('base64');
  return page.evaluate(
    async ([data, at]) => {
      const image = await createImageBitmap(
        await (await fetch(`data:image/png;base64,${data}`)).blob(),
      );
      const canvas = new OffscreenCanvas(image.width, image.height).getContext('2d');
      canvas.drawImage(image, 0, 0);
      return at.map(([x, y]) => [...canvas.getImageData(x, y, 1, 1).data.slice(0, 3)]);
    },
    [png, points],
  );
}

const AT_ORIGIN = 'position: absolute; top: 0; left: 0';
const [RED, BLUE, WHITE] = [
  [255, 0, 0],
  [0, 0, 255],
  [255, 255, 255],
];

test('gradients paint what Flutter’s geometry says', async ({ page, render }) => {
  await render(
    `${HEAD} const colors = ['#000', '#f00'], box = $box.size(200, 100);
    export const linear = css(box.linearGradient({ colors, begin: mix.Alignment(-0.5, -1), end: 'bottomRight' }));
    export const radial = css(box.radialGradient({ colors, center: 'topLeft', radius: 1.5 }));
    export const sweep = css(box.sweepGradient({ colors }));
    export const mirrored = css(box.linearGradient({ colors, begin: 'centerStart', end: 'centerEnd' }));`,
    `<div style="${AT_ORIGIN}"><div class="{{linear}}"></div><div class="{{radial}}"></div>
    <div class="{{sweep}}"></div><div dir="rtl" class="{{mirrored}}"></div></div>`,
  );
  const formulas = [
    (x, y) => ((x - 50) * 150 + y * 100) / (150 ** 2 + 100 ** 2),
    (x, y) => Math.hypot(x, y) / 150,
    (x, y) => (Math.atan2(y - 50, x - 100) / (2 * Math.PI) + 1) % 1,
    (x) => 1 - x / 200,
  ];
  const samples = formulas.flatMap((formula, row) =>
    [
      [30, 20],
      [120, 85],
      [180, 10],
      [60, 70],
    ].map(([x, y]) => ({
      point: [x, y + row * 100],
      red: 255 * Math.min(1, Math.max(0, formula(x + 0.5, y + 0.5))),
    })),
  );
  const shown = await pixels(
    page,
    samples.map(({ point }) => point),
  );
  expect(Math.max(...samples.map(({ red }, i) => Math.abs(red - shown[i][0])))).toBeLessThan(3);
});

test('shapes, strokes, clips and the foreground are painted', async ({ page, render }) => {
  await render(
    `${HEAD} const box = $box.size(100, 100).color('red');
    export const star = css(box.shapeStar({ side: { color: 'blue', width: 6 } }));
    export const outside = css(box.marginAll(10).borderAll({ color: 'blue', width: 10, strokeAlign: 1 }));
    export const oval = css(box.wrap($with.clipOval()));
    export const covered = css(box.foregroundDecoration({ color: 'blue' }));`,
    `<div style="${AT_ORIGIN}"><div class="{{star}}"></div><div class="{{outside}}"></div>
    <div class="{{oval}}"></div><div class="{{covered}}"><div class="{{oval}}" style="z-index: 0"></div></div></div>`,
  );
  const points = [
    [50, 50],
    [50, 10],
    [5, 5],
    [5, 150],
    [15, 150],
    [3, 223],
    [50, 270],
    [50, 370],
  ];
  expect(await pixels(page, points)).toEqual([RED, BLUE, WHITE, BLUE, RED, WHITE, RED, BLUE]);
});

test('spacing, borders and corners follow the direction', async ({ page, render }) => {
  await render(
    `${HEAD} export const box = css($box.paddingAll(1).paddingStart(5).marginEnd(7).borderStart({ width: 3 }).borderRoundedTopEnd(9).elevation(1));`,
    '<p class="{{box}}"></p><p dir="rtl" class="{{box}}"></p>',
  );
  for (const [index, start, end] of [
    [0, 'left', 'right'],
    [1, 'right', 'left'],
  ]) {
    const expected = {
      [`padding-${start}`]: '5px',
      [`padding-${end}`]: '1px',
      [`margin-${end}`]: '7px',
      [`border-${start}-width`]: '3px',
      [`border-top-${end}-radius`]: '9px',
      'box-shadow': expect.stringMatching(/^rgba\(0, 0, 0, 0.2\) 0px 2px 1px -1px, /),
    };
    expect(await computed(page.locator('p').nth(index), ...Object.keys(expected))).toEqual(
      expected,
    );
  }
});

test('transforms compose, also after minifying and across variants', async ({ page, render }) => {
  await render(
    `${HEAD} export const box = css($box.size(20, 20).translate(100, 50).scale(2).transform(mix.Matrix4.translationValues(5, 0, 0))
      .variant($on.selected, $with.scale(3)).onDisabled($box.transformReset()));`,
    `<div class="{{box}}" style="${AT_ORIGIN}"></div>`,
  );
  const box = page.locator('div');
  expect(await box.boundingBox()).toEqual({ x: 100, y: 40, width: 40, height: 40 });
  await box.evaluate((node) => node.setAttribute('aria-selected', 'true'));
  expect(await box.boundingBox()).toEqual({ x: 95, y: 30, width: 60, height: 60 });
  await box.evaluate((node) => node.setAttribute('aria-disabled', 'true'));
  expect(await box.boundingBox()).toEqual({ x: 0, y: 0, width: 20, height: 20 });
});

test('text is cut after its lines, and a variant can show it again', async ({ page, render }) => {
  await render(
    `${HEAD} const text = Style($box.width(100), $text.fontSize(10).height(2));
    export const two = css(text.merge($text.maxLines(2))), clipped = css(text.merge($text.maxLines(3).overflow('clip')));
    export const one = css(text.merge($text.overflow('ellipsis')));
    export const shown = css(Style(text, $text.maxLines(2), $with.visibility(false), $on.selected($with.visibility(true))));`,
    ['{{two}}"', '{{clipped}}"', '{{one}}"', '{{shown}}"', '{{shown}}" aria-selected="true"']
      .map((attributes) => `<span class="${attributes}>${'word '.repeat(60)}</span>`)
      .join(''),
  );
  const heights = await page
    .locator('span')
    .evaluateAll((nodes) => nodes.map((node) => node.offsetHeight));
  expect(heights).toEqual([40, 60, 20, 0, 40]);
});

test('icons work as SVG and as glyphs, and take defaults from a box', async ({ page, render }) => {
  await render(
    `${HEAD} export const plain = css($icon), own = css($icon.size(32).color('blue').weight(300).shadow({ blurRadius: 4 }));
    export const themed = css($box.textStyle($text.fontSize(11)).wrap($with.iconTheme({ size: 16, color: 'red', fill: 1 })));`,
    `<svg id="bare" class="{{plain}}"></svg><svg id="outline" fill="none" class="{{own}}"></svg>
    <p class="{{themed}}"><svg id="inner" class="{{plain}}"></svg><i class="{{own}}">a</i><b>b</b></p>`,
  );
  expect(await computed(page.locator('#bare'), 'width', 'filter')).toEqual({
    width: '24px',
    filter: 'none',
  });
  expect(await computed(page.locator('#inner'), 'height', 'fill')).toEqual({
    height: '16px',
    fill: 'rgb(255, 0, 0)',
  });
  expect(await computed(page.locator('#outline'), 'fill', 'filter')).toEqual({
    fill: 'none',
    filter: 'drop-shadow(rgb(0, 0, 0) 0px 0px 2px)',
  });
  expect(
    await computed(page.locator('i'), 'font-size', 'color', 'font-variation-settings'),
  ).toEqual({
    'font-size': '32px',
    color: 'rgb(0, 0, 255)',
    'font-variation-settings': '"FILL" 1, "GRAD" 0, "opsz" 24, "wght" 300',
  });
  expect(await computed(page.locator('b'), 'font-size')).toEqual({ 'font-size': '11px' });
});

test('an image is fitted, placed and mirrored', async ({ page, render }) => {
  await render(
    `${HEAD} export const image = css($image.width(40).height(20).fit('cover').alignment('topStart').matchTextDirection(true));`,
    `<img class="{{image}}" src="${SQUARE}"><p dir="rtl"><img class="{{image}}" src="${SQUARE}"></p>`,
  );
  const read = (index) =>
    computed(page.locator('img').nth(index), 'width', 'object-fit', 'object-position', 'transform');
  expect(Object.values(await read(0))).toEqual(['40px', 'cover', '0% 0%', 'none']);
  expect(Object.values(await read(1))).toEqual([
    '40px',
    'cover',
    '100% 0%',
    'matrix(-1, 0, 0, 1, 0, 0)',
  ]);
});

test('a label follows its container’s hover, and a nested button follows its own', async ({
  page,
  render,
}) => {
  const button = (id, inside = '') =>
    `<div id="${id}" class="{{button.container}}"><span class="{{button.label}}">${id}</span>${inside}</div>`;
  await render(
    `${HEAD} const Button = mix.defineStyler({ name: 'Button', slots: { container: mix.BoxStyler, label: mix.TextStyler } });
    export const button = css(Button.container($box.paddingAll(20)).label($text.color('blue').onHovered($text.color('red'))));`,
    button('outer', button('inner')),
  );
  const colors = () =>
    page.locator('span').evaluateAll((nodes) => nodes.map((node) => getComputedStyle(node).color));
  const [red, blue] = ['rgb(255, 0, 0)', 'rgb(0, 0, 255)'];
  await page.locator('#outer').hover({ position: { x: 5, y: 5 } });
  expect(await colors()).toEqual([red, blue]);
  await page.locator('#inner').hover({ position: { x: 5, y: 5 } });
  expect(await colors()).toEqual([red, red]);
});
