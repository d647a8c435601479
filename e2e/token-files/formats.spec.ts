import { join } from 'node:path';
import { expect, test } from '../support/index.ts';
import { expectValues, open, shown } from './support.ts';

const legacy = (type, value) => ({ type, value });
const token = ($type, $value, rest) => ({ $type, $value, ...rest });
const srgb = (components, alpha = 1) => token('color', { colorSpace: 'srgb', components, alpha });
const figmaMode = (name, level) => ({
  Surface: { 'Page Fill': srgb([level, level, level]) },
  Corner: token('number', 10, { $extensions: { 'com.figma.scopes': ['CORNER_RADIUS'] } }),
  Face: token('string', 'Open Sans', { $extensions: { 'com.figma.scopes': ['FONT_FAMILY'] } }),
  $extensions: { 'com.figma.modeName': name },
});
const studioTheme = (group, name, set) => ({
  id: name,
  group,
  name,
  selectedTokenSets: { core: 'enabled', [set]: 'enabled' },
});
const shadow = (offsetY) => ({ color: '#000', offsetX: '0', offsetY, blur: '2px', spread: '0' });

/** A small set as each tool writes it, and the rows for `expectValues`. */
const FORMATS = {
  'Tokens Studio': [
    {
      '$metadata.json': { tokenSetOrder: ['core', 'day', 'night', 'snug', 'wide'] },
      '$themes.json': [
        studioTheme('Time of day', 'Light', 'day'),
        studioTheme('Time of day', 'Dark', 'night'),
        studioTheme('Room', 'snug', 'snug'),
        studioTheme('Room', 'wide', 'wide'),
      ],
      'core.json': {
        gutter: legacy('spacing', '{step} * 3 + 1'),
        body: legacy('typography', { fontSize: '15', fontWeight: 'Bold', lineHeight: '21px' }),
      },
      'day.json': { paper: legacy('color', '#fffff0') },
      'night.json': { paper: legacy('color', '#001020') },
      'snug.json': { step: legacy('spacing', '2') },
      'wide.json': { step: legacy('spacing', '5') },
    },
    [
      ['', 'paper', 'color', 'rgb(255, 255, 240)'],
      [`modes['Time of day'].Dark`, 'paper', 'color', 'rgb(0, 16, 32)'],
      ['modes.Room.snug', 'gutter', 'width', '7px'],
      ['modes.Room.wide', 'gutter', 'width', '16px'],
      ['', 'body', 'font-weight', '700', 'fontWeight'],
      ['', 'body', 'line-height', '21px', 'height'],
    ],
  ],
  Figma: [
    { 'Dark.tokens.json': figmaMode('Dark', 0.2), 'Light.tokens.json': figmaMode('Light', 0.8) },
    [
      ['', 'Surface.Page Fill', 'color', 'rgb(204, 204, 204)'],
      ['modes.theme.Dark', 'Surface.Page Fill', 'color', 'rgb(51, 51, 51)'],
      ['', 'Corner', 'border-top-left-radius', '10px'],
      ['', 'Face', 'font-family', '"Open Sans"'],
    ],
  ],
  DTCG: [
    {
      'all.tokens.json': {
        accent: { $root: srgb([1, 0, 0]), veil: srgb([0, 0, 1], 0.2) },
        copy: { $type: 'color', $value: { $ref: '#/accent/veil/$value' } },
        input: { fill: token('color', '{accent.$root}'), gap: token('dimension', '4px') },
        search: { $extends: '{input}', gap: token('dimension', { value: 0.5, unit: 'rem' }) },
        lift: token('shadow', [shadow('1px'), shadow('3px')]),
        appear: token('transition', {
          duration: '250ms',
          delay: '0ms',
          timingFunction: [0.1, 0, 0.4, 1],
        }),
      },
    },
    [
      ['', 'accent.$root', 'color', 'rgb(255, 0, 0)'],
      ['', 'copy', 'color', 'rgba(0, 0, 255, 0.2)'],
      ['', 'search.fill', 'color', 'rgb(255, 0, 0)'],
      ['', 'search.gap', 'width', '8px'],
      ['', 'lift', 'box-shadow', 'rgb(0, 0, 0) 0px 1px 2px 0px, rgb(0, 0, 0) 0px 3px 2px 0px'],
      ['', 'appear', 'transition', '0.25s cubic-bezier(0.1, 0, 0.4, 1)'],
    ],
  ],
};

for (const [format, [files, values]] of Object.entries(FORMATS)) {
  test(`a ${format} folder shows its values`, async ({ page, createApp }) => {
    const app = await createApp({});
    for (const [name, data] of Object.entries(files))
      await app.write({ [`set/${name}`]: JSON.stringify(data) });
    await open(page, app, join(app.root, 'set'));
    await expectValues(page, values);
  });
}

const TEXTS = [
  `@import url('a.css');`,
  `Use @charset 'utf-8'; once`,
  'Read var(--mix-color-ink)',
  'See url(a.png) /* here',
];
const INTEGERS = [2147483647, -1000001, 16777217];

test('a stylesheet, long integers and text come through a minified build', async ({
  page,
  createApp,
}) => {
  const lighter = {
    $extensions: { 'studio.tokens': { modify: { type: 'lighten', value: 0.5, space: 'hsl' } } },
  };
  const app = await createApp({
    'set/globals.css': `
      :root { --paper: 0 0% 100%; --ink: 0 100% 50%; --veil: hsl(var(--ink) / 0.2); --radius: 0.5rem }
      .dark { --paper: 240 100% 10% }
      .theme-moss { --ink: 120 100% 20% }
      .dark .theme-moss { --ink: 120 100% 80% }
      @theme inline { --radius-sm: calc(var(--radius) - 2px); --shadow: 0 1px 2px hsl(var(--ink)) }`,
    'set/more.json': JSON.stringify({
      text: { ...TEXTS.map((text) => token('string', text)) },
      layer: { ...INTEGERS.map((value) => token('number', value)) },
      tint: token('color', '{ink}', lighter),
    }),
  });
  await open(
    page,
    app,
    join(app.root, 'set'),
    `css(Style().css({ content: ${JSON.stringify(`"${TEXTS[0]}"`)}, zIndex: DoubleToken('z', 1234567)() }))`,
  );
  const moss = `modes.mode['theme-moss']`;
  await expectValues(page, [
    ['', 'paper', 'color', 'rgb(255, 255, 255)'],
    [`'dark'`, 'paper', 'color', 'rgb(0, 0, 51)'],
    ['', 'veil', 'color', 'color(srgb 1 0 0 / 0.2)'],
    ['', 'tint', 'color', 'color(srgb 1 0.5 0.5)'],
    ['', 'radius-sm', 'border-top-left-radius', '6px'],
    [moss, 'shadow', 'box-shadow', 'rgb(0, 102, 0) 0px 1px 2px 0px'],
    [`${moss}, 'dark'`, 'ink', 'color', 'rgb(153, 255, 153)'],
    [`${moss}, 'dark'`, 'paper', 'color', 'rgb(0, 0, 51)'],
    ...TEXTS.map((text, index) => ['', `text.${index}`, 'content', `"${text}"`]),
    ...INTEGERS.map((value, index) => ['', `layer.${index}`, 'z-index', String(value)]),
  ]);
  expect(await shown(page, [`theme, 'dark'`, moss], 'ink', 'color')).toBe('rgb(153, 255, 153)');
  const resolved = await page.evaluate(() => {
    document.documentElement.className = window.theme;
    return Object.values(window.tokens.layer).map((each) => each.resolve(document.body));
  });
  expect(resolved).toEqual(INTEGERS);
  expect(await shown(page, ['extra[0]'], '', 'content')).toBe(`"${TEXTS[0]}"`);
  expect(await shown(page, ['extra[0]'], '', 'z-index')).toBe('1234567');
});
