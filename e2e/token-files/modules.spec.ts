import { join } from 'node:path';
import { expect, test } from '../support/index.ts';
import { open, shown } from './support.ts';

const color = ($value) => ({ $type: 'color', $value });
const size = ($value) => ({ $type: 'dimension', $value });
const [BLACK, WHITE, RED, BLUE, LIME] = [
  '0, 0, 0',
  '255, 255, 255',
  '255, 0, 0',
  '0, 0, 255',
  '0, 255, 0',
].map((rgb) => `rgb(${rgb})`);

const RESOLVER = {
  resolutionOrder: [
    {
      type: 'set',
      name: 'base',
      sources: [
        {
          text: color('{ink}'),
          link: color('{text}'),
          edge: size('1px'),
          pad: size('floor({unit} * 1.5)'),
          fade: {
            $type: 'gradient',
            $value: [
              { color: '{ink}', position: 0 },
              { color: 'red', position: 1 },
            ],
          },
        },
      ],
    },
    {
      type: 'modifier',
      name: 'theme',
      contexts: {
        light: [{ ink: color('black') }],
        dark: [{ ink: color('white'), edge: size('2px') }],
      },
    },
    {
      type: 'modifier',
      name: 'brand',
      default: 'calm',
      contexts: {
        loud: [{ unit: size('5px'), accent: color('red'), edge: size('3px') }],
        calm: [{ unit: size('4px'), accent: color('{ink}') }],
      },
    },
  ],
};

test('modes, brightness and extending themes all reach aliases', async ({ page, createApp }) => {
  const app = await createApp({ 'a.resolver.json': JSON.stringify(RESOLVER) });
  await open(
    page,
    app,
    join(app.root, 'a.resolver.json'),
    `MixScope({ tokens: [[tokens.ink, 'blue']] }, { extends: theme }),
     MixScope({ tokens: [[tokens.link, 'lime']] }, { extends: theme })`,
  );
  const [dark, light, loud, calm] = ['theme.dark', 'theme.light', 'brand.loud', 'brand.calm'].map(
    (name) => `modes.${name}`,
  );
  const cases = [
    [['theme'], 'link', 'color', BLACK],
    [[`theme, 'dark'`], 'link', 'color', WHITE],
    [['theme', `'dark'`], 'link', 'color', WHITE],
    [[`theme, ${dark}`], 'link', 'color', WHITE],
    [[`theme, ${dark}`], '', 'color-scheme', 'dark'],
    [['theme', dark], 'link', 'color', WHITE],
    [[`theme, 'dark', ${light}`], 'link', 'color', BLACK],
    [[`theme, 'dark', ${light}`], '', 'color-scheme', 'light'],
    [[`theme, ${dark}, ${loud}`], 'accent', 'color', RED],
    [[`theme, ${dark}, ${calm}`], 'accent', 'color', WHITE],
    [[`theme, ${dark}`, loud, calm], 'accent', 'color', WHITE],
    [[`theme, ${dark}, ${calm}`], 'edge', 'width', '2px'],
    [[`theme, ${dark}, ${loud}`], 'edge', 'width', '3px'],
    [[`theme, ${light}, ${calm}`], 'edge', 'width', '1px'],
    [['theme'], 'pad', 'width', '6px'],
    [['theme', loud], 'pad', 'width', '7px'],
    [['extra[0]'], 'link', 'color', BLUE],
    [[`extra[1], ${dark}`], 'link', 'color', LIME],
    [['theme', `'dark'`], 'fade', 'background-image', `linear-gradient(${WHITE} 0%, ${RED} 100%)`],
  ];
  for (const [classes, path, property, value] of cases) {
    const actual = await shown(page, classes, path, property);
    expect.soft(actual, `${path} ${property} in ${classes.join(' > ')}`).toBe(value);
  }
  await page.emulateMedia({ colorScheme: 'dark' });
  expect(await shown(page, ['theme'], 'link', 'color')).toBe(WHITE);
  expect(await shown(page, [`theme, ${light}`], 'link', 'color')).toBe(BLACK);
});

test('odd names and the longest chain of aliases reach the page', async ({ page, createApp }) => {
  const chain = Array.from({ length: 256 }, (_, i) => [`t${i + 1}`, color(`{t${i}}`)]);
  const odd = ['__proto__', 'constructor', 'crème brûlée', `</style>'"\``];
  const entries = [['t0', color('red')], ...chain, ...odd.map((name) => [name, color('blue')])];
  const app = await createApp({ 'a.json': JSON.stringify(Object.fromEntries(entries)) });
  await open(page, app, join(app.root, 'a.json'));
  expect(await shown(page, ['theme'], 't256', 'color')).toBe(RED);
  for (const name of odd) expect(await shown(page, ['theme'], name, 'color'), name).toBe(BLUE);
});
