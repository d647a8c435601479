import { expect, pageFiles, test } from './support/engines/index.ts';

const HEAD = `import * as mix from 'mixcss';
const { $box, $on, $text, $with, ColorToken, MixScope, Prop, Style, css } = mix;
const $primary = ColorToken('primary');`;
const [RED, GREEN, BLUE] = ['rgb(255, 0, 0)', 'rgb(0, 128, 0)', 'rgb(0, 0, 255)'];

/** A paragraph inside elements with these classes, outermost first. */
const nested = (...classes) =>
  classes.reduceRight(
    (inner, name) => `<div class="${name}">${inner}</div>`,
    '<p class="{{ink}}">a</p>',
  );

test('each kind of token works wherever its value does', async ({ tab }) => {
  await tab.render(
    `${HEAD}
    const $space = mix.SpaceToken('s'), $double = mix.DoubleToken('d'), $inset = mix.MixToken('edgeInsets', mix.Field.insets())('i');
    export const theme = MixScope({
      colors: { primary: 'red' }, spaces: { s: 4 }, doubles: { d: 0.5 }, radii: { r: '1rem' }, fontWeights: { w: 'bold' },
      durations: { t: 150 }, borders: { b: { color: $primary(), width: 3 } }, textStyles: { h: { fontSize: $space().multiply(5), fontWeight: 900 } },
      shadows: { sh: [{ blurRadius: $space() }] }, boxShadows: { sh: [{ color: $primary() }, { spreadRadius: 2 }] },
      tokens: [[$inset, { vertical: 6, start: 7 }]],
    });
    export const box = css(Style(
      $box.linearGradient({ colors: [$primary(), 'blue'] }).paddingToken($inset).marginTop($double()).borderRounded(mix.RadiusToken('r')())
        .border(mix.BorderSideToken('b')()).borderTop({ width: $space() }).shadows(mix.BoxShadowToken('sh')())
        .css({ transitionDelay: mix.DurationToken('t')().add(50) }),
      $text.style(mix.TextStyleToken('h').mix()).fontWeight(mix.FontWeightToken('w')()).shadows(mix.ShadowToken('sh')()),
      $with.opacity($double()),
    ));`,
    '<div class="{{theme}}"><p class="{{box}}">a</p></div>',
  );
  const expected = {
    'background-image': `linear-gradient(90deg, ${RED} 0%, ${BLUE} 100%)`,
    padding: '6px 0px 6px 7px',
    'margin-top': '0.5px',
    'border-radius': '16px',
    'border-top': `4px solid ${RED}`,
    'border-left': `3px solid ${RED}`,
    'box-shadow': `${RED} 0px 0px 0px 0px, rgb(0, 0, 0) 0px 0px 0px 2px`,
    'transition-delay': '0.2s',
    'font-size': '20px',
    'font-weight': '700',
    'text-shadow': 'rgb(0, 0, 0) 0px 0px 4px',
    opacity: '0.5',
  };
  for (const [property, value] of Object.entries(expected))
    expect(await tab.css('p', property), property).toEqual([value]);
});

test('directives give the same on a token as on a literal', async ({ tab }) => {
  const colors = ['#808080', '#808040', '#ff8080', '#9f9f8f', '#0093b980', '#000', '#fff'];
  const onColors = [
    ...['lighten', 'darken', 'saturate', 'desaturate', 'brighten', 'tint', 'shade'].flatMap(
      (name) => [`${name}(20)`, `${name}(75)`],
    ),
    ...[
      'withOpacity(0.5)',
      'withAlpha(128)',
      'withRed(10).withGreen(20).withBlue(30)',
      'withValues({ alpha: 0.25, red: 0.5 })',
    ],
    'darken(10).saturate(30).tint(15)',
  ];
  const numbers = [15.5, -15.5, 15.3, -15.7, 0];
  const onNumbers = [
    'multiply(-1.5)',
    'scale(2)',
    'add(5)',
    'subtract(5)',
    'divide(-2)',
    'clamp(10, 20)',
    'abs()',
    'round()',
    'floor()',
    'ceil()',
    'add(1).abs().round()',
  ];
  const pairs = (values, calls, factory, setter) =>
    values.flatMap((value, index) =>
      calls.flatMap((call) =>
        [`Prop.value(${JSON.stringify(value)})`, `mix.${factory}('t${index}')()`].map(
          (start) => `css(${setter}(${start}.${call}))`,
        ),
      ),
    );
  const styles = [
    ...pairs(colors, onColors, 'ColorToken', '$text.color'),
    ...pairs(numbers, onNumbers, 'SpaceToken', '$box.marginLeft'),
    ...pairs(numbers, onNumbers, 'DoubleToken', '$box.marginLeft'),
  ];
  const byName = (values) =>
    JSON.stringify(Object.fromEntries(values.map((value, index) => [`t${index}`, value])));
  await tab.render(
    `${HEAD} MixScope({ colors: ${byName(colors)}, spaces: ${byName(numbers)}, doubles: ${byName(numbers)} }, { selector: ':root' });
    export const html = [${styles}].map((name) => '<p class="' + name + '"></p>').join('');`,
    '{{html}}',
  );
  const bytes = (color) => {
    const [r, g, b, alpha = 1] = color.match(/-?[\d.]+(?:e-?\d+)?/g).map(Number);
    return [
      ...[r, g, b].map((channel) => (color.startsWith('color(') ? channel * 255 : channel)),
      alpha * 255,
    ];
  };
  const [inks, margins] = [
    (await tab.css('p', 'color')).map(bytes),
    await tab.css('p', 'margin-left'),
  ];
  expect(new Set(inks.map(String)).size).toBeGreaterThan(60);
  expect(new Set(margins).size).toBeGreaterThan(20);
  const differing = styles.filter(
    (_, i) =>
      i % 2 === 1 &&
      (margins[i] !== margins[i - 1] ||
        inks[i].some((byte, channel) => Math.abs(byte - inks[i - 1][channel]) > 1)),
  );
  expect(differing).toEqual([]);
});

test('an inner text style shows nothing of the outer one', async ({ tab }) => {
  await tab.render(
    `${HEAD} export const outer = MixScope({ textStyles: { h: { fontSize: 30, fontStyle: 'italic', color: 'red' } } });
    export const inner = MixScope({ textStyles: { h: { fontSize: 20 } } });
    export const ink = css($text.color('blue').style(mix.TextStyleToken('h').mix()).fontWeight(300));`,
    nested('{{outer}}') + nested('{{outer}}', '{{inner}}'),
  );
  expect(await tab.css('p', 'font-style')).toEqual(['italic', 'normal']);
  expect(await tab.css('p', 'color')).toEqual([RED, BLUE]);
  expect(await tab.css('p', 'font-weight')).toEqual(['300', '300']);
});

test('defaults across files follow the nearest scope, five deep', async ({ tab }) => {
  await tab.open({
    'primary.css.ts': `import { ColorToken } from 'mixcss'; export const $primary = ColorToken('primary', 'black');`,
    'accent.ts': `import { ColorToken } from 'mixcss'; import { $primary } from './primary.css.ts'; export const $accent = ColorToken('accent', $primary());`,
    ...pageFiles(
      `${HEAD} import { $accent } from './accent.ts';
      export const ink = css($text.color(ColorToken('button', $accent())()));
      export const red = MixScope({ colors: { primary: 'red' } }), blue = MixScope({ colors: { primary: 'blue' } }), other = MixScope({ spaces: { s: 1 } });`,
      nested('') + nested('{{blue}}', '{{other}}', '{{blue}}', '{{red}}', '{{other}}'),
    ),
  });
  expect(await tab.css('p', 'color')).toEqual(['rgb(0, 0, 0)', RED]);
});

test('dark values follow the brightness, through islands, aliases and modes', async ({ tab }) => {
  const cases = [
    [['{{theme}}'], RED, BLUE],
    [['{{theme}} dark'], BLUE, BLUE],
    [['light', '{{theme}}'], RED, RED],
    [['{{theme}} dark', 'light'], RED, RED],
    [['{{theme}}', 'dark', 'light', 'dark'], BLUE, BLUE],
    [['{{theme}}', '{{plain}}', 'dark'], GREEN, GREEN],
    [['{{theme}} dark', '{{plain}}', 'light'], GREEN, GREEN],
    [['{{theme}}', '{{alias}}', 'dark'], BLUE, BLUE],
    [['{{theme}} dark', '{{alias}}', 'light'], RED, RED],
    [['{{theme}} {{mode}} dark'], GREEN, GREEN],
    [['{{plain}}', '{{darkOnly}}'], GREEN, RED],
  ];
  await tab.render(
    `${HEAD} export const mode = MixScope({ colors: { primary: 'green' } }, { mode: true });
    export const theme = MixScope({ colors: { primary: 'red' }, dark: { colors: { primary: 'blue' } } });
    export const plain = MixScope({ colors: { primary: 'green' } }), alias = MixScope({ colors: { link: $primary() } });
    export const darkOnly = MixScope({ dark: { colors: { primary: 'red' } } });
    export const ink = css($text.color(ColorToken('link', $primary())()));`,
    cases.map(([classes]) => nested(...classes)).join(''),
  );
  for (const [column, colorScheme] of [
    [1, 'light'],
    [2, 'dark'],
  ]) {
    await tab.emulate({ colorScheme });
    expect(await tab.css('p', 'color')).toEqual(cases.map((row) => row[column]));
    expect((await tab.css('p', 'color-scheme')).slice(0, 5)).toEqual([
      colorScheme,
      'dark',
      'light',
      'light',
      'dark',
    ]);
  }
});

test('a class beats :root, whichever comes first', async ({ tab }) => {
  await tab.render(
    `${HEAD} export const theme = MixScope({ colors: { primary: 'green' } });
    MixScope({ colors: { primary: 'red' }, dark: { colors: { primary: 'blue' } } }, { selector: ':root' });
    export const ink = css($text.color($primary()));`,
    `<p id="{{theme}}" class="{{ink}}">a</p>`,
  );
  await tab.emulate({ colorScheme: 'dark' });
  expect(await tab.css('p', 'color')).toEqual([BLUE]);
  await tab.evaluate(() =>
    document.documentElement.classList.toggle(document.querySelector('p').id),
  );
  expect(await tab.css('p', 'color')).toEqual([GREEN]);
});

test('a theme moves a breakpoint token', async ({ tab }) => {
  await tab.render(
    `${HEAD} const $wide = mix.BreakpointToken('wide', { minWidth: 900 });
    export const early = MixScope({ breakpoints: { wide: { minWidth: 400 } } }), late = MixScope({ breakpoints: { wide: { minWidth: 1200 } } });
    export const ink = css($text.color('red').onBreakpoint($wide, $text.color('blue')));`,
    nested('') + nested('{{early}}') + nested('{{early}}', '{{late}}'),
  );
  for (const [width, colors] of [
    [399, [RED, RED, RED]],
    [400, [RED, BLUE, RED]],
    [900, [BLUE, BLUE, RED]],
    [1200, [BLUE, BLUE, BLUE]],
  ]) {
    await tab.resize(width, 600);
    expect(await tab.css('p', 'color')).toEqual(colors);
  }
});

test('a dialog keeps its theme in the top layer, and in a portal that repeats the classes', async ({
  tab,
}) => {
  await tab.render(
    `${HEAD} export const theme = MixScope({ colors: { primary: 'red' }, dark: { colors: { primary: 'blue' } } });
    export const ink = css($text.color($primary()));`,
    `<div class="{{theme}} dark"><dialog>${nested('')}</dialog></div>${nested('{{theme}} dark')}`,
  );
  await tab.evaluateAll('dialog', ([dialog]) => dialog.showModal());
  expect(await tab.css('p', 'color')).toEqual([BLUE, BLUE]);
});

test('the Material theme has a light and a dark side', async ({ tab }) => {
  await tab.render(
    `${HEAD} import { materialTokens as md } from 'mixcss/themes/material'; export { material } from 'mixcss/themes/material';
    export const ink = css($text.style(md.textStyles.titleMedium()).color(md.colors.primary()).backgroundColor(md.colors.onPrimaryContainer()));`,
    nested('{{material}}') + nested('{{material}} dark'),
  );
  expect(await tab.css('p', 'color')).toEqual(['rgb(103, 80, 164)', 'rgb(208, 188, 255)']);
  expect(await tab.css('p', 'background-color')).toEqual([
    'rgb(79, 55, 139)',
    'rgb(234, 221, 255)',
  ]);
  expect(await tab.css('p', 'line-height')).toEqual(['24px', '24px']);
});
