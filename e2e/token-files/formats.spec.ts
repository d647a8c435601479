import { join } from 'node:path';
import { test } from '../support/index.ts';
import { expectValues, open } from './support.ts';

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
