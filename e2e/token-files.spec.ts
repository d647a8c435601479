import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { importTokens } from '../src/token-files/import.ts';
import { repository } from '../tooling/sources.ts';
import { expect, pageFiles, test } from './support/index.ts';

/** Imports `input`, builds an app with the module, and opens it with `tokens`, `theme` and `modes` as globals. */
async function open(page, app, input, extra = '') {
  const { code } = importTokens([input], ['mixcss'], () => {});
  const files = pageFiles(
    `import { MixScope } from 'mixcss';
    import { tokens, theme } from './tokens.css.ts'; export const extra = [${extra}];`,
    '',
  );
  await app.write({
    ...files,
    'tokens.css.ts': code,
    'main.ts': `import * as all from './tokens.css.ts'; import { extra } from './styles.css.ts';
      Object.assign(window, { ...all, extra });`,
  });
  await app.build();
  await page.goto(await app.preview());
}

/**
 * What `property` computes to with the value of a token. `classes` are expressions, one for each
 * nested element. A text style or a border is read by `member`. With no path, nothing is set.
 */
function shown(page, classes, path, property, member = '') {
  return page.evaluate(
    ([classes, path, property, member]) => {
      let element = document.body;
      for (const names of classes) {
        element = element.appendChild(document.createElement('div'));
        element.className = window.eval(`[${names}]`).join(' ');
      }
      if (!path) return getComputedStyle(element).getPropertyValue(property);
      const { variable } = path.split('.').reduce((group, key) => group[key], window.tokens);
      const name = member ? variable.replace(/^--mix-[a-zA-Z]+/, `$&_${member}`) : variable;
      element.style.setProperty(property, `var(${name})`);
      return getComputedStyle(element).getPropertyValue(property);
    },
    [classes, path, property, member],
  );
}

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

const PUBLIC_SETS = join(repository, '../shared/tokens');

/** For each set: modes, a token, a property, its value, and the member of a composite. */
const LISTED = {
  'adobe-spectrum': [
    [
      'modes.theme.dark, modes.size.desktop',
      'yellow-background-color-default',
      'color',
      'rgb(218, 159, 0)',
    ],
    ['modes.size.desktop', 'tab-item-height-small', 'width', '40px'],
    ['modes.size.mobile', 'detail-serif-light-strong-emphasized-font-weight', 'font-weight', '400'],
  ],
  'figma-sds': [
    ['', 'color.background.brand.$root', 'color', 'rgb(44, 44, 44)'],
    ['modes.theme.dark', 'color.text.danger.secondary', 'color', 'rgb(244, 119, 106)'],
    ['', 'typography.heading.large', 'font-size', '32px', 'fontSize'],
    ['', 'typography.heading.large', 'font-family', 'inter, sans-serif', 'fontFamily'],
  ],
  'github-primer': [
    ['', 'border.closed.emphasis', 'color', 'rgb(207, 34, 46)', 'color'],
    ['', 'control.large.gap', 'width', '8px'],
    ['', 'viewportRange.wide', '--text', expect.stringMatching(/^\(min-width: ?1400px\)$/)],
    ['', 'base.color.transparent', 'color', 'rgba(255, 255, 255, 0)'],
  ],
  'terrazzo-extends': [
    ['modes.brand.brand2', 'input-amount.field.width', 'width', '15px'],
    ['modes.brand.brand1', 'input-amount.field.background', 'color', WHITE],
    ['modes.brand.brand2', 'color.primary', 'color', 'rgb(0, 128, 0)'],
  ],
  'terrazzo-refs/dark.json': [
    ['', 'base.color.inset', 'color', WHITE],
    ['', 'base.color.blue.0', 'color', 'rgb(199, 232, 255)'],
    ['', 'base.size.32', 'width', '32px'],
  ],
  'style-dictionary-demo': [
    ['', 'text.typography.heading', 'font-weight', '800', 'fontWeight'],
    ['', 'transitions.fade', 'transition', '0.6s cubic-bezier(0, 0, 0.5, 1)'],
    ['', 'shadows.multi', 'box-shadow', `${BLACK} 0px 4px 12px 0px, ${BLACK} 0px 8px 16px 0px`],
  ],
  'tokens-studio-designsystemet': [
    [`modes['Color scheme'].Dark`, 'color.info.surface-tinted', 'color', 'rgb(24, 47, 70)'],
    ['modes.Size.medium', 'size.7', 'width', '28px'],
    ['modes.Size.large', 'size.7', 'width', '32px'],
    ['', 'typography.body.xs', 'font-size', '14px', 'fontSize'],
    ['', 'typography.body.xs', 'line-height', '24px', 'height'],
  ],
  'figma-native-bison': [
    ['modes.theme.Dark', 'Border.Plain', 'color', 'rgb(72, 72, 72)'],
    ['', 'Corner.Medium', 'border-top-left-radius', '12px'],
    ['', 'Body Large.Font', 'font-family', '"Atkinson Hyperlegible Next"'],
  ],
};

for (const [set, values] of Object.entries(LISTED)) {
  test(`the public set ${set} shows its values`, async ({ page, createApp }) => {
    test.skip(!existsSync(PUBLIC_SETS), 'The public token sets are not beside the repository.');
    await open(page, await createApp({}), join(PUBLIC_SETS, set));
    for (const [modes, path, property, value, member] of values)
      expect
        .soft(await shown(page, [`theme, ${modes}`], path, property, member), path)
        .toEqual(value);
  });
}
