import { describe, expect, test } from 'vitest';
import { importFiles, importOne, t, zip } from '../../tooling/token-files.ts';

const color = (value, rest) => t('color', value, rest);

describe('syntaxes', () => {
  const YAML = `
base: &base { $type: dimension, $value: 4px }
step:
  050: *base
  1.0:
    <<: *base
    $value: 1.50rem
  link:
    $value: {step.050}
curve: { $type: cubicBezier, $value: [0.40, 0, 1.0, 1] }
`;
  const JSON5 = `// Steps
{ base: { $type: 'dimension', $value: '4px', }, step: { 050: { $value: '4px' },
  '1.0': { $value: '1.50rem' }, link: { $value: '{step.050}' } },
  curve: { $type: 'cubicBezier', $value: [.4, +0, 0x1, 1.] } }`;

  test.each([
    ['a.yaml', YAML, 'YAML'],
    ['a.json', YAML, 'YAML'],
    ['a.json5', JSON5, 'JSON5'],
    ['a.json', JSON5, 'JSON5'],
    ['tokens', JSON5, 'JSON5'],
  ])('%s is read by its content (%#)', async (name, text, syntax) => {
    const { light, warnings, summary } = await importFiles({ [name]: text }, [name]);
    expect(light).toEqual({
      base: '4',
      'step.050': '4',
      'step.1.0': `'1.5rem'`,
      'step.link': `tokens.step['050']()`,
      curve: `'cubic-bezier(0.4, 0, 1, 1)'`,
    });
    expect(warnings).toEqual([]);
    expect(summary[0]).toContain(`DTCG (1 ${syntax} file)`);
  });

  test('what a parser would drop is reported', async () => {
    const { warnings, summary } = await importFiles({
      'a.json5': `{ a: { $value: 1 }, a: { $value: 2 } }`,
      'b.yaml': 'ink:\n  $value:\n    blur: 2\n    color: #fff\n',
      'c.yml': '# Nothing yet.',
      'd.js': 'export default {};',
    });
    expect(warnings).toEqual([
      'a.json5: a: is written twice. The last one is used.',
      'c.yml: is empty.',
      'b.yaml: ink: left out: a value is missing. In YAML a # starts a comment, so put a colour in quotes.',
    ]);
    expect(summary.at(-1)).toBe('  Not read  d.js (not JSON, JSON5, YAML or CSS)');
  });

  const laughs = Array.from({ length: 30 }, (_, i) => `a${i + 1}: &a${i + 1} [*a${i}, *a${i}]`);
  test.each([
    ['a.yaml', `a0: &a0 [1]\n${laughs.join('\n')}`, 'its aliases expand past the limit'],
    ['a.yaml', `a: &a ${'x'.repeat(1e5)}\nb: [${'*a,'.repeat(600)}]`, 'expand past the limit'],
    ['a.yaml', 'a: &a\n  b: *a', 'deeper than the limit'],
    ['a.yaml', `a: ${'['.repeat(5000)}`, 'deeper than the limit'],
    ['a.yaml', 'a: 1\na: 2', 'a.yaml:2: is not YAML: duplicated mapping key'],
    ['a.yaml', 'a: 1\n---\nb: 2', 'several YAML documents'],
    ['a.yaml', 'a: !!js/function "x"', 'a.yaml:1: is not YAML'],
    ['a.json5', '{\n a: process.exit() }', `a.json5:2: is not JSON5: 'process.exit()' is no value`],
    ['a.json5', '{ a: 1 }; b', 'is not JSON5'],
    ['a.json5', '['.repeat(50_000), 'deeper than the limit'],
    ['a.css', ':root {\n --a: 1;\n color', 'a.css:3: is not CSS'],
  ])('%s is refused (%#)', async (name, text, message) => {
    await expect(importOne(text, name)).rejects.toThrow(message);
  });
});

describe('zips', () => {
  const mode = (name, gap) => ({
    gap: t('number', gap),
    $extensions: { 'com.figma.modeName': name },
  });

  test('the first mode is the default, and what macOS adds is passed over', async () => {
    const bytes = zip({
      'Wide.tokens.json': mode('Wide', 8),
      'Étroit.tokens.json': mode('Étroit', 2),
      '__MACOSX/._Wide.tokens.json': Buffer.from([0, 5, 22, 7]),
    });
    const { contexts, light, summary } = await importFiles({ export: bytes }, ['export']);
    expect(contexts).toEqual({ mode: ['Wide', 'Étroit'] });
    expect(light).toEqual({ gap: '8' });
    expect(summary[0]).toContain('Figma variables (2 JSON files in a zip)');
  });

  test('a $ref stays in its zip', async () => {
    const inner = { 'a.json': { a: { $ref: 'set/b.yaml#/b' } }, 'set/b.yaml': 'b: { $value: 3 }' };
    expect((await importOne(zip(inner), 'a.zip')).light).toEqual({ a: '3', b: '3' });
    const files = {
      'a.zip': zip({ 'a.json': { a: { $ref: '../b.json#/b' } } }),
      'b.json': { b: { $value: 1 } },
    };
    await expect(importFiles(files)).rejects.toThrow('b.json, which does not exist');
  });

  const sound = zip({ 'a.json': { a: { $value: 1 } } });
  test.each([
    ['unpacks to more than the limit of 50 MB', zip({ 'a.json': '{}', 'b.json': '{}' }, 3e7)],
    ['too many bytes', zip({ 'a.json': Buffer.alloc(1e6, ' ') }, 10)],
    ['invalid relative path', zip({ '../a.json': '{}' })],
    ['is not a sound zip', sound.subarray(0, -9)],
    ['a.zip/a.json:1: is not JSON', zip({ 'a.json': '{ "a" 1 }' })],
  ])('%s', async (message, bytes) => {
    await expect(importOne(bytes, 'a.zip')).rejects.toThrow(message);
  });
});

describe(`Figma's variables`, () => {
  const alias = (id) => ({ type: 'VARIABLE_ALIAS', id });
  const RED = { r: 1, g: 0, b: 0, a: 1 };
  const collection = (id, names, rest) => ({
    id,
    name: id,
    modes: names.map((name) => ({ modeId: `${id}:${name}`, name })),
    ...rest,
  });
  const variable = (id, name, resolvedType, values, rest) => ({
    id,
    name,
    resolvedType,
    variableCollectionId: Object.keys(values)[0].split(':')[0],
    valuesByMode: values,
    ...rest,
  });
  const byId = (items) => Object.fromEntries(items.map((item) => [item.id, item]));
  const answer = (collections, variables) => ({
    status: 200,
    meta: { variableCollections: byId(collections), variables: byId(variables) },
  });

  test('the REST API', async () => {
    const { light, dark, mode, contexts, warnings, code } = await importOne(
      answer(
        [
          collection('Base', ['Value']),
          collection('Look', ['Night', 'Day'], { defaultModeId: 'Look:Day' }),
          {
            id: 'Shop',
            name: 'Shop',
            isExtension: true,
            parentVariableCollectionId: 'Look',
            modes: [{ modeId: 's', name: 'Day', parentModeId: 'Look:Day' }],
            variableOverrides: { 2: { s: { r: 0, g: 1, b: 0 } } },
          },
        ],
        [
          variable('1', 'ink', 'COLOR', { 'Base:Value': RED }),
          variable('2', 'ink', 'COLOR', {
            'Look:Day': alias('1'),
            'Look:Night': { color: alias('1'), opacity: alias('3') },
          }),
          variable('3', 'size/0.5', 'FLOAT', { 'Base:Value': 40 }),
          variable('4', 'faint', 'FLOAT', { 'Base:Value': alias('3') }, { scopes: ['OPACITY'] }),
          variable('5', 'line', 'FLOAT', { 'Base:Value': 24 }, { scopes: ['LINE_HEIGHT'] }),
          variable('6', 'copy', 'STRING', { 'Base:Value': '{user.name}' }),
          variable('7', 'lost', 'COLOR', { 'Base:Value': alias('VariableID:9f/1:1') }),
        ],
      ),
    );
    expect(contexts).toEqual({ Look: ['Night', 'Day', 'Shop/Day'] });
    expect(light).toEqual({
      'Base.ink': `'#ff0000'`,
      ink: 'tokens.Base.ink()',
      'size.0.5': '40',
      faint: `tokens.size['0.5']().divide(100)`,
      line: '24',
      copy: `'{user.name}'`,
    });
    expect(code).toContain(`SpaceToken('line')`);
    expect(dark).toEqual({ ink: 'tokens.Base.ink().withOpacity(0.4)' });
    expect(mode('Shop/Day')).toEqual({ ink: `'#00ff00'` });
    expect(warnings).toEqual([
      'a.json: ink: two variables have this name, so one is Base.ink.',
      expect.stringContaining(`lost: left out: it refers to 'VariableID:9f/1:1', which is not in`),
    ]);
  });

  test('a file for each collection, whose aliases cross files or were worked out', async () => {
    const file = (name, variables) => ({ id: name, name, modes: { m: 'Mode 1' }, variables });
    const { light, warnings } = await importFiles({
      'a.json': file('A', [
        { id: 'a', name: 'near', type: 'COLOR', valuesByMode: { m: alias('b') } },
        {
          id: 'c',
          name: 'far',
          type: 'COLOR',
          valuesByMode: { m: alias('library') },
          resolvedValuesByMode: { m: { resolvedValue: RED } },
        },
      ]),
      'b.json': file('B', [{ id: 'b', name: 'red', type: 'COLOR', valuesByMode: { m: RED } }]),
    });
    expect(light).toEqual({ near: 'tokens.red()', far: `'#ff0000'`, red: `'#ff0000'` });
    expect(warnings).toEqual([]);
  });

  test('variables in each mode, with channels in bytes, and styles', async () => {
    const shadow = {
      type: 'INNER_SHADOW',
      color: { r: 1, g: 1, b: 1, a: 1 },
      offset: { x: 0, y: 2 },
      radius: 4,
    };
    const style = {
      fontSize: 10,
      lineHeight: 150,
      lineHeightUnit: 'PERCENT',
      textCase: 'ORIGINAL',
    };
    const variables = [
      { name: 'sky', type: 'color', value: { r: 0, g: 128, b: 255, a: 1 } },
      { name: 'dent', type: 'effect', value: { effects: [shadow] } },
      { name: 'body', type: 'typography', value: style },
    ];
    const { light, warnings } = await importOne({
      collections: [{ name: 'All', modes: [{ name: 'Style', variables }] }],
    });
    expect(light).toEqual({
      sky: `'#0080ff'`,
      dent: `[{ color: '#010101', offset: { x: 0, y: 2 }, blurRadius: 4, blurStyle: 'inner' }]`,
      body: '{ fontSize: 10, height: 1.5 }',
    });
    expect(warnings).toEqual([]);
  });

  test('a tree for each mode', async () => {
    const link = color('{Base.red}', { $collectionName: 'Base' });
    const { light, dark } = await importOne([
      { Base: { modes: { One: { red: color('red') } } } },
      { Look: { modes: { Light: { ink: link }, Dark: { ink: color('white') } } } },
    ]);
    expect([light.ink, dark.ink]).toEqual(['tokens.red()', `'white'`]);
  });

  test.each([
    [{ status: 403, error: true, message: 'Invalid scope' }, `and no variables: 'Invalid scope'`],
    [
      answer([], [{ id: '1', name: 'a', subscribed_id: '2', variableCollectionId: '3' }]),
      'Fetch …/variables/local',
    ],
  ])('an answer with no values is refused (%#)', async (json, message) => {
    await expect(importOne(json)).rejects.toThrow(message);
  });
});

test('Material Theme Builder', async () => {
  const { light, dark, mode, summary, code } = await importOne({
    description: 'An export',
    seed: '#111111',
    extendedColors: [{ name: 'Warm red', color: '#aa0000', harmonized: true }],
    schemes: {
      'dark-high-contrast': { primary: '#ffffff' },
      light: { primary: '#222222' },
      dark: { primary: '#dddddd' },
    },
    palettes: { primary: { 40: '#444444' } },
  });
  expect(light).toEqual({
    seed: `'#111111'`,
    'extendedColors.Warm red': `'#aa0000'`,
    'palettes.primary.40': `'#444444'`,
    primary: `'#222222'`,
  });
  expect(dark).toEqual({ primary: `'#dddddd'` });
  expect(mode('dark-high-contrast')).toEqual({ primary: `'#ffffff'` });
  expect(code).toMatch(/dark-high-contrast'\]\}`, Style\(\)\.css\(\{ colorScheme: 'dark'/);
  expect(summary).toEqual([
    '  Format    Material Theme Builder (1 JSON file)',
    '  Tokens    4 color',
    '  Modes     theme: dark-high-contrast, light (default), dark',
    '  Dark      theme: dark',
  ]);
});

test('an alias may name a bare value, as in Style Dictionary', async () => {
  const { light, warnings } = await importOne({
    base: { size: '16', unit: 'px', spare: 2 },
    text: { value: '{base.size}{base.unit}' },
  });
  expect(light.text).toBe(`'16px'`);
  expect(warnings).toEqual(['a.json: base.spare: left out: 2 is neither a token nor a group.']);
});

describe('a top key', () => {
  const global = { red: color('red') };
  test('is a set if aliases leave it out', async () => {
    const { light, dark } = await importOne({
      global,
      light: { ink: color('{red}') },
      dark: { ink: color('white') },
    });
    expect([light.ink, dark.ink]).toEqual(['tokens.red()', `'white'`]);
  });

  test('is a group if the alias has its target in another file', async () => {
    const { light } = await importFiles({
      'a.json': { global: { color: { ink: color('{color.red}') } } },
      'b.json': { color: global },
    });
    expect(Object.keys(light)).toEqual(['global.color.ink', 'color.red']);
  });

  test('does not hide a slip', async () => {
    await expect(importOne({ color: { ...global, ink: color('{red}') } })).rejects.toThrow(
      'Did you mean {color.red}?',
    );
  });
});

test('a unit applies to each of several lengths', async () => {
  const { light } = await importOne({ pad: { type: 'spacing', value: '1 2', unit: 'rem' } });
  expect(light).toEqual({ pad: `'1rem 2rem'` });
});

test('text that begins with a # is still text', async () => {
  const { code } = await importOne({ rank: t('string', '#1 choice') });
  expect(code).toContain(`StringToken('rank')`);
});
