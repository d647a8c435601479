import { describe, expect, test } from 'vitest';
import { importFiles, importOne, t } from '../../tooling/token-files.ts';
import { brightnessPair } from './read/modes.ts';

const n = (value, rest) => t('number', value, rest);

test.each([
  [['Light mode', 'Dark mode'], undefined, 'Dark mode'],
  [['☀️ Day', '🌙 Night'], undefined, '🌙 Night'],
  [['default', 'darkMode'], undefined, 'darkMode'],
  [['kit_light', 'kit_dark'], undefined, 'kit_dark'],
  [['light', 'night', 'dark-dimmed', 'dark'], undefined, 'dark'],
  [['A Light', 'A Dark', 'B Light', 'B Dark'], 'B Light', 'B Dark'],
  [['Shop', 'Shop Dark'], 'Shop', 'Shop Dark'],
  [['Red', 'Dark blue'], undefined, undefined],
  [['Red', 'Light blue', 'Dark blue'], 'Red', undefined],
  [['on-light', 'on-dark'], undefined, undefined],
])('of %j, with the default %s, the dark one is %s', (names, preferred, dark) => {
  expect(brightnessPair(names, preferred).dark).toBe(dark);
});

describe('files', () => {
  test.each([
    [
      ['light/a.json', 'dark/a.json'],
      ['light', 'dark'],
    ],
    [['base/a.json', 'dark/a.json'], ['']],
    [['colors.json', 'colors.dark.json'], ['']],
    [['light/light-ink.json', 'dark/light-ink.json'], ['']],
  ])('%j are light and dark', async ([first, second], inputs) => {
    const files = { [first]: { a: n(1), b: n(3) }, [second]: { a: n(2) } };
    const { light, dark, warnings } = await importFiles(files, inputs);
    expect({ light, dark, warnings }).toEqual({
      light: { a: '1', b: '3' },
      dark: { a: '2' },
      warnings: [],
    });
  });

  test.each(['light', 'default'])('a third folder beside %s and dark is a mode', async (first) => {
    const { contexts, light, mode, warnings } = await importFiles({
      [`${first}/a.json`]: { a: n(1), b: n(1) },
      'dark/a.json': { a: n(2) },
      'sepia/a.json': { a: n(3) },
    });
    expect(contexts.theme.sort()).toEqual(['dark', first, 'sepia']);
    expect([light, mode('sepia'), warnings]).toEqual([{ a: '1', b: '1' }, { a: '3' }, []]);
  });

  test.each([
    ['brands/acme/a.json', 'brands/zen/b.json', 'brand'],
    ['brands/acme.json', 'brands/zen.json', 'brand'],
    ['acme/a.json', 'zen/a.json', 'variant'],
    ['size.acme.tokens.json', 'size.zen.tokens.json', 'variant'],
  ])('%s and %s are modes, and the last is the default', async (first, last, name) => {
    const { contexts, light, mode, warnings } = await importFiles({
      [first]: { a: n(1), b: n(5) },
      [last]: { a: n(2), b: n(5) },
      'other/c.json': { c: n('{a}') },
    });
    expect(contexts).toEqual({ [name]: ['acme', 'zen'] });
    expect(light).toEqual({ a: '2', b: '5', c: 'tokens.a()' });
    expect([mode('acme'), mode('zen'), warnings]).toEqual([{ a: '1' }, { a: '2' }, []]);
  });

  test('a folder named default is the default, and one that shares little is no mode', async () => {
    const { contexts, light, warnings } = await importFiles({
      'base/a.json': { a: n(0), b: n(0), c: n(0) },
      'default/a.json': { a: n(1) },
      'zen/a.json': { a: n(2) },
    });
    expect([contexts, light.a]).toEqual([{ variant: ['default', 'zen'] }, '1']);
    expect(warnings).toEqual([expect.stringContaining('replaces the value in base/a.json')]);
  });

  test('the name of a colour makes no mode', async () => {
    const { contexts, warnings } = await importFiles({
      'a.json': { a: n(1) },
      'dark-green.json': { a: n(2) },
    });
    expect(contexts).toEqual({});
    expect(warnings).toEqual([expect.stringContaining('replaces the value in a.json')]);
  });

  test('a longer name builds on the plain file, and on its overrides', async () => {
    const overrides = { dark: 20, 'dark-blind': 30 };
    const { contexts, dark, mode, warnings } = await importFiles({
      'dark.dimmed.json': { a: n(3) },
      'dark.json': { a: n(2), b: n(2) },
      'light.json': { a: n(1), b: n(1) },
      'use.json': { c: n(10, { $extensions: { 'org.primer.overrides': overrides } }) },
    });
    expect(contexts).toEqual({ theme: ['dark', 'dark-dimmed', 'light'] });
    expect(dark).toEqual({ a: '2', b: '2', c: '20' });
    expect(mode('dark-dimmed')).toEqual({ a: '3', b: '2', c: '20' });
    expect(warnings).toEqual([
      expect.stringContaining('its overrides for dark-blind are left out'),
    ]);
  });

  test('a token that only dark has is named, and so is its alias', async () => {
    const { warnings } = await importFiles({
      'base.json': { c: n('{b}') },
      'dark.json': { a: n(2), b: n(2) },
      'light.json': { a: n(1) },
    });
    expect(warnings).toEqual([
      'dark.json: b: has no value when theme is light: only dark gives it one.',
      'base.json: c: refers to {b}, which has a value only in some modes.',
    ]);
  });
});

describe('modes within a token', () => {
  test.each([
    n(1, { $extensions: { mode: { light: 1, dark: 2 } } }),
    n(1, { $extensions: { 'com.acme': { modes: { 'Light mode': 1, 'Dark mode': 2 } } } }),
    n(1, { $extensions: { 'com.acme.modes': { dark: { $value: 2 } } } }),
    n(1, { $extensions: { 'com.acme': { modes: [{ name: 'Dark', value: 2 }] } } }),
    n(1, { $extensions: { 'com.acme': { dark: 2 } } }),
    n({ light: 1, dark: 2 }),
    n(1, { $extensions: { 'com.acme': { 'Dark mode': 2 } } }),
    n(1, { $extensions: { 'com.acme': { figma: { modes: { Light: 1, Dark: 2 } } } } }),
    n(1, { $extensions: { 'com.acme': { colorScheme: { dark: 2 } } } }),
    n(1, { $extensions: { 'com.acme': { variants: { dark: 2 } } } }),
    { value: 1, darkValue: 2 },
    { value: 1, modes: { dark: 2 } },
    { value: 1, attributes: { darkValue: 2 } },
    { value: { base: 1, _dark: 2 } },
    n({ Dark: 2, Light: 1 }),
    n(1, { $variable_metadata: { name: 'a', modes: { light: 1, dark: 2 } } }),
    { $schema: 'set.json', sets: { light: { value: 1 }, dark: { value: 2 } } },
  ])('%j', async (a) => {
    const { light, dark, warnings } = await importOne({ a });
    expect({ light, dark, warnings }).toEqual({
      light: { a: '1' },
      dark: { a: '2' },
      warnings: [],
    });
  });

  const modes = (values) => n(Object.values(values)[0], { $extensions: { x: { modes: values } } });
  test('each choice is a modifier of its own', async () => {
    const { contexts } = await importOne({
      a: modes({ wide: 1, narrow: 2 }),
      b: modes({ light: 1, dark: 2 }),
      c: modes({ value: 1 }),
    });
    expect(contexts).toEqual({ theme: ['light', 'dark'], mode: ['default', 'wide', 'narrow'] });
  });

  test('variants with no dark one are no modes', async () => {
    const a = n(1, { $extensions: { x: { variants: { hover: 2, active: 3 } } } });
    expect((await importOne({ a })).contexts).toEqual({});
  });

  test('a token that is nested in another is no mode of it', async () => {
    const { contexts, light } = await importOne({
      a: { value: 1, variants: { dark: { value: 2 } } },
    });
    expect([contexts, light]).toEqual([{}, { 'a.$root': '1', 'a.variants.dark': '2' }]);
  });

  test('two spellings of dark are one mode', async () => {
    const { contexts, dark } = await importOne({
      a: modes({ light: 1, dark: 2 }),
      b: modes({ Light: 3, Dark: 4 }),
    });
    expect([contexts, dark]).toEqual([{ theme: ['light', 'dark'] }, { a: '2', b: '4' }]);
  });

  test('they join a modifier of a resolver, even an earlier one', async () => {
    const { light, dark } = await importOne({
      resolutionOrder: [
        { type: 'modifier', name: 'look', contexts: { Light: [{ a: n(1) }], Dark: [{ a: n(2) }] } },
        { type: 'set', name: 'base', sources: [{ b: modes({ light: 3, dark: 4 }) }] },
      ],
    });
    expect({ light, dark }).toEqual({ light: { a: '1', b: '3' }, dark: { a: '2', b: '4' } });
  });
});

describe('Tokens Studio and Penpot', () => {
  const theme = (name, sets, group) => ({
    name,
    group,
    selectedTokenSets: Object.fromEntries(sets.map((set) => [set, 'enabled'])),
  });
  const SETS = {
    core: { ink: n(1), gap: n(10), edge: n(5) },
    night: { ink: n(2) },
    roomy: { pad: n(30) },
    tight: { pad: n(20) },
  };

  test('themes with no group are alternatives only if they hold the same tokens', async () => {
    const { contexts, light, dark, warnings } = await importOne({
      ...SETS,
      extra: { own: n(7) },
      $themes: [
        theme('Shared', ['extra']),
        theme('Light', ['core']),
        theme('Dark', ['core', 'night']),
        theme('Roomy', ['roomy']),
        theme('Tight', ['tight']),
      ],
    });
    expect(contexts).toEqual({ theme: ['Light', 'Dark', 'Shared'], mode: ['Roomy', 'Tight'] });
    expect(light).toEqual({ own: '7', ink: '1', gap: '10', edge: '5', pad: '30' });
    expect({ ...light, ...dark }).toEqual({ ...light, ink: '2' });
    expect(warnings).toEqual([]);
  });

  test('a set that two groups enable does not undo the first', async () => {
    const { light, dark } = await importOne({
      ...SETS,
      $themes: [
        theme('Light', ['core'], 'Look'),
        theme('Dark', ['core', 'night'], 'Look'),
        theme('Roomy', ['core', 'roomy'], 'Room'),
        theme('Tight', ['core', 'tight'], 'Room'),
      ],
      $metadata: { activeThemes: ['Room/Tight'], activeSets: ['core', 'tight'] },
    });
    expect(dark).toEqual({ ink: '2' });
    expect(light.pad).toBe('20');
  });

  test('a group that is off in Penpot is off by default', async () => {
    const { light, mode } = await importOne({
      core: SETS.core,
      bold: { edge: n(9) },
      $themes: [theme('High', ['bold'], 'Contrast')],
      $metadata: { activeThemes: [], activeSets: ['core'] },
    });
    expect([light.edge, mode('High').edge]).toEqual(['5', '9']);
  });

  test('a group that a later one overrules is reported', async () => {
    const { warnings } = await importOne({
      ...Object.fromEntries(['a', 'b', 'c', 'd'].map((set, i) => [set, { ink: n(i) }])),
      $themes: [
        theme('A', ['a'], 'One'),
        theme('B', ['b'], 'One'),
        theme('C', ['c'], 'Two'),
        theme('D', ['d'], 'Two'),
      ],
    });
    expect(warnings).toEqual(['a.json: Two comes later, so the modes of One do not change ink.']);
  });

  test('with no themes, the active sets apply, and a dark one is their mode', async () => {
    const { light, dark, warnings } = await importOne({
      ...SETS,
      $metadata: { activeSets: ['core', 'roomy'] },
    });
    expect([light.pad, light.ink, dark.ink]).toEqual(['30', '1', '2']);
    expect(warnings).toEqual([
      `a.json: left out: activeSets does not list the set 'tight'. It holds pad.`,
    ]);
  });

  test('with neither, a set that never shows is reported', async () => {
    const { warnings } = await importOne({ ...SETS, $themes: [] });
    expect(warnings).toEqual([expect.stringContaining(`replace all of the set 'roomy': pad.`)]);
  });
});
