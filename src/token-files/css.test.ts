import { describe, expect, test } from 'vitest';
import { importFiles, importOne } from '../../tooling/token-files.ts';

const importCss = (text) => importOne(text, 'a.css');

const BASE = '--red: #f00; --gap: 1rem; --hue: 210 40% 50%; --lift: 0 1px 2px red;';
const shadow = (color, y, rest) => `{ color: ${color}, offset: { x: 0, y: ${y} }, ${rest} }`;

test.each([
  ['ink', 'tomato', 'Color', `'tomato'`],
  ['ink', 'var(--red, blue)', 'Color', 'tokens.red()'],
  ['ink', '222.2 84% 4.9%', 'Color', `'hsl(222.2 84% 4.9%)'`],
  ['ink', '13, 110, 253', 'Color', `'rgb(13, 110, 253)'`],
  ['ink', '62% 0.19 260', 'Color', `'oklch(62% 0.19 260)'`],
  ['ink', 'hsl(var(--hue))', 'Color', 'tokens.hue()'],
  ['ink', 'hsl(var(--hue) / 50%)', 'Color', '`rgb(from ${tokens.hue()} r g b / 50%)`'],
  [
    'ink',
    '--alpha(var(--red) / 0.5)',
    'Color',
    '`color-mix(in oklab, ${tokens.red()} 50%, transparent)`',
  ],
  ['scale', '1 1 1', 'Css', `'1 1 1'`],
  ['size-1\\.5', '6px /* small */', 'Space', '6'],
  ['wide', 'calc(var(--gap) * 2)', 'Space', 'tokens.gap().multiply(2)'],
  ['wide', 'round(var(--gap), 2px)', 'Space', '`round(${tokens.gap()}, 2px)`'],
  ['radius', '0', 'Radius', '0'],
  ['leading', 'calc(1.5 / 1)', 'Double', '1.5'],
  ['font-weight-bold', '700', 'FontWeight', '700'],
  ['quick', '.2s', 'Duration', '200'],
  ['font-body', 'Inter,\n "Segoe UI", serif', 'FontFamily', `'Inter, "Segoe UI", serif'`],
  ['shadow', 'none', 'BoxShadow', '[]'],
  [
    'shadow',
    'inset 0 1px var(--red)',
    'BoxShadow',
    `[${shadow('tokens.red()', 1, `blurRadius: 0, blurStyle: 'inner'`)}]`,
  ],
  ['text-shadow', '0 1px red', 'Css', `'0 1px red'`],
  ['quote', '"{a}"', 'Css', `'"{a}"'`],
])('--%s: %s is a %sToken', async (property, value, kind, code) => {
  const name = property.replace('\\', '');
  const module = await importCss(`:root { ${BASE} --${property}: ${value} }`);
  expect(module.light[name]).toBe(code);
  expect(module.code).toContain(`${kind}Token('${name}')`);
  expect(module.warnings).toEqual([]);
});

test.each([
  ':root { --a: 1 } .dark { --a: 2 }',
  '.dark, .dark-theme { --a: 2 } :root, .light { --a: 1 }',
  '@layer base { :where(html) { --a: 1 } html[data-theme="dark"] { --a: 2 } }',
  ':root { --a: 1; @media (prefers-color-scheme: dark) { --a: 2 } }',
  ':root { --a: 1; &.dark { --a: 2 } }',
  '@theme { --a: 1 } @layer theme { :root { @variant dark { --a: 2 } } }',
  ':host { --a: 1 } @media screen and (prefers-color-scheme: dark) { :root:not(.light) { --a: 2 } }',
  ':root { --a: light-dark(1, 2) }',
  ':root { --a: 2 } .light { --a: 1 }',
  ':root { --a: 1 } @theme inline { --a: var(--a) } .dark { --a: 2 }',
  ':root { --a: 1 } @theme { --a: 5 } .dark { --a: 2 } [data-theme=night] { --a: 3 }',
  ':root { --a: 1 !important } :root { --a: 5 } .ui-theme-dark { --a: 2 }',
  '.ui-theme { --a: 1 } .ui-theme.dark { --a: 2 }',
  '@plugin "daisyui/theme" { name: "a"; default: true; --a: 1 } @plugin "daisyui/theme" { name: "b"; prefersdark: true; --a: 2 }',
])('%s is 1, and 2 in the dark', async (text) => {
  const { light, dark, warnings } = await importCss(text);
  expect({ light, dark, warnings }).toEqual({ light: { a: '1' }, dark: { a: '2' }, warnings: [] });
});

test('bare channels and a whole colour make one token', async () => {
  const { light, dark } = await importCss(':root { --a: 0 0% 10% } .dark { --a: oklch(0.9 0 0) }');
  expect([light.a, dark.a]).toEqual([`'hsl(0 0% 10%)'`, `'oklch(0.9 0 0)'`]);
});

test('other classes and attributes are modes', async () => {
  const { contexts, light, dark } = await importCss(`
    :root { --a: 1; --b: 1; --c: 1 }
    .dark { --a: 2 }
    [data-theme=sepia] { --a: 3 }
    [data-density=tight] { --b: 2 }
    .ring-light { --c: 2 } .ring-dark { --c: 3 }`);
  expect(contexts).toEqual({
    theme: ['light', 'dark', 'sepia'],
    density: ['default', 'tight'],
    mode: ['default', 'ring-light', 'ring-dark'],
  });
  expect({ light, dark }).toEqual({ light: { a: '1', b: '1', c: '1' }, dark: { a: '2' } });
});

test('all that does not reach the module is named', async () => {
  const { light, warnings } = await importCss(`@theme { --gone-a: 1; --gone-*: initial }
    :root { --a: 1; --none: initial; --font: var(--outer); --spin: turn 1s; --icon: url(a.svg) }
    @media (width > 40rem) { :root { --a: 2 } }
    .card { --pad: 4px; padding: var(--pad) }
    @keyframes turn { to { rotate: 1turn } }`);
  expect(Object.keys(light)).toEqual(['a', 'font', 'spin', 'icon']);
  expect(warnings).toEqual(
    [
      `a.css:3: left out: the values of a under '@media (width > 40rem)'`,
      `a.css:4: left out: the values of pad under '.card'`,
      `a.css:2: none: left out: 'initial' gives it no value`,
      'a.css:2: font: no file defines --outer',
      'a.css:2: spin: it needs @keyframes turn',
      `a.css:2: icon: the address 'a.svg' is now relative to the module`,
    ].map((text) => expect.stringContaining(text)),
  );
});

describe('several files', () => {
  test('local imports are read whole, and a package gives what is referred to', async () => {
    const { light, dark } = await importFiles(
      {
        'a.css': `@import 'tailwindcss'; @import './b.css'; @import url(c.css) (prefers-color-scheme: dark);`,
        'b.css': `@import './a.css'; :root { --pad: --spacing(2) }`,
        'c.css': ':root { --pad: 1px }',
        'node_modules/tailwindcss/theme.css': '@theme default { --spacing: 4px; --unused: 1 }',
      },
      ['a.css'],
    );
    expect(light).toEqual({ pad: 'tokens.spacing().multiply(2)', spacing: '4' });
    expect(dark).toEqual({ pad: '1' });
  });

  test('a dark file is dark, and any other clash in a folder is reported', async () => {
    const { dark, warnings } = await importFiles({
      'a.css': ':root { --a: 1; --b: 1 }',
      'b.css': ':root { --b: 2 }',
      'dark.css': ':root { --a: 2 }',
    });
    expect(dark).toEqual({ a: '2' });
    expect(warnings).toEqual([expect.stringContaining('b.css:1: b: replaces the value in a.css')]);
  });
});

test('a cycle is refused, and values that double stay small', async () => {
  await expect(importCss(':root { --a: var(--b); --b: var(--a) }')).rejects.toThrow('a → b → a');
  const steps = Array.from({ length: 60 }, (_, i) => `--t${i + 1}: var(--t${i}) var(--t${i});`);
  const { light } = await importCss(`:root { --t0: a; ${steps.join('')} }`);
  expect(light.t60).toBe('`${tokens.t59()} ${tokens.t59()}`');
});

test('a fallback shows in the modes that do not set the variable', async () => {
  const { code, light, warnings, tokens } = await importCss(
    ':root { --a: var(--x, red) } .dark { --x: #000 }',
  );
  const helper = `beneath['x (fallback 1)']`;
  expect(light).toEqual({ a: `${helper}()` });
  const [byDefault, inDark] = code.split('dark: {');
  expect(byDefault).toContain(`[${helper}, 'red']`);
  expect(inDark).toContain(`[${helper}, tokens.x()]`);
  expect(Object.keys(tokens).sort()).toEqual(['a', 'x']);
  expect(warnings).toEqual([expect.stringContaining('x: has no value when theme is light')]);
});

test.each([
  ':root { --a: 1px } html { --a: 2px }',
  'html { --a: 1px } :where(:root) { --a: 2px }',
  'body { --a: 1px } :root { --a: 2px }',
  ':root { --a: 2px } html, :root { --a: 1px }',
  'html { --a: 1px } @layer base { :root { --a: 2px } }',
])('the value that a browser would take wins in %s', async (text) => {
  expect((await importCss(text)).light).toEqual({ a: '1' });
});

test('a multiple of a radius of 0 is a radius', async () => {
  const { code } = await importCss(':root { --radius: 0; --radius-xl: calc(var(--radius) * 1.4) }');
  expect(code).toContain(`RadiusToken('radius-xl')`);
});
