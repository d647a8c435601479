import { describe, expect, test } from 'vitest';
import { importOne, t } from '../../tooling/token-files.ts';

describe('the Design Tokens plugin', () => {
  const variable = (variableId, collection, mode, value, scopes = ['ALL_SCOPES']) => ({
    type: typeof value === 'number' ? 'dimension' : 'color',
    value,
    extensions: {
      'org.lukasoppermann.figmaDesignTokens': {
        mode,
        collection,
        scopes,
        variableId,
        exportKey: 'variables',
      },
    },
  });
  const inMode = (mode, page) => ({
    page: variable('1', 'Scheme', mode, page),
    card: variable('2', 'Scheme', mode, '{scheme.Dark.page}'),
  });
  const scheme = { light: inMode('Light', '#fff'), dark: inMode('Dark', '#000') };

  test('a variable keeps its paths, and gains one that follows the mode', async () => {
    const { contexts, light, dark, warnings } = await importOne({ scheme });
    expect([contexts, warnings]).toEqual([{ Scheme: ['Light', 'Dark'] }, []]);
    expect(light).toMatchObject({
      'scheme.light.page': `'#fff'`,
      'scheme.dark.page': `'#000'`,
      'scheme.light.card': 'tokens.scheme.light.page()',
      'scheme.page': 'tokens.scheme.light.page()',
    });
    expect(dark['scheme.page']).toBe('tokens.scheme.dark.page()');
  });

  test.each(['{scheme.page}', '{scheme.dark.page}'])(
    '%s in another collection follows the mode',
    async (alias) => {
      const { light } = await importOne({
        scheme,
        ui: { fill: variable('3', 'UI', 'Value', alias) },
      });
      expect(light['ui.fill']).toBe('tokens.scheme.page()');
    },
  );

  test('a weight and an opacity are no lengths, and an alias to a length is no colour', async () => {
    const { code, light } = await importOne({
      bold: variable('1', 'A', 'Value', 700, ['FONT_WEIGHT']),
      half: variable('2', 'A', 'Value', 50, ['OPACITY']),
      round: variable('3', 'A', 'Value', 4, ['CORNER_RADIUS']),
      link: variable('4', 'A', 'Value', '{round}'),
    });
    expect(light).toEqual({ bold: '700', half: '0.5', round: '4', link: 'tokens.round()' });
    expect(code).toContain(`FontWeightToken('bold')`);
    expect(code).toContain(`SpaceToken('round')`);
  });
});

describe('a tree for each mode', () => {
  const n = (value, rest) => t('number', value, rest);
  const base = { Base: { modes: { Value: { gap: n(4) } } } };
  const use = { Use: { modes: { Value: { gap: n('{gap}', { $collectionName: 'Base' }) } } } };

  test.each([[[base, use]], [[use, base]]])(
    'two variables of one name are both kept (%#)',
    async (json) => {
      const { light, warnings } = await importOne(json);
      expect(light).toEqual({ 'Base.gap': '4', gap: 'tokens.Base.gap()' });
      expect(warnings).toEqual(['a.json: gap: two variables have this name, so one is Base.gap.']);
    },
  );

  test('an alias to a missing library costs one token', async () => {
    const pad = n('{size.s}', { $libraryName: 'Core', $collectionName: 'Sizes' });
    const { light, warnings } = await importOne([base, { Use: { modes: { Value: { pad } } } }]);
    expect(light).toEqual({ gap: '4' });
    expect(warnings).toEqual([
      expect.stringContaining(`pad: left out: it refers to {size.s} of 'Core'`),
    ]);
  });

  test('a list of files is read by their names', async () => {
    const { contexts, dark } = await importOne([
      { fileName: 'Scheme.Light.tokens.json', body: { a: n(1) } },
      { fileName: 'Scheme.Dark.tokens.json', body: { a: n(2) } },
    ]);
    expect([contexts, dark]).toEqual([{ Scheme: ['Light', 'Dark'] }, { a: '2' }]);
  });
});

test.each(['1. Sizes/s', 'size / s', 'size/{s}'])(
  'an alias finds the variable %s',
  async (name) => {
    const variable = (id, name, value) => ({ id, name, type: 'FLOAT', valuesByMode: { m: value } });
    const { light, warnings } = await importOne({
      name: 'Sizes',
      modes: { m: 'Value' },
      variables: [
        variable('1', name, 4),
        variable('2', 'gap', { type: 'VARIABLE_ALIAS', id: '1' }),
      ],
    });
    expect(light.gap).toMatch(/^tokens.*s.*\(\)$/);
    expect(warnings).toEqual([]);
  },
);

test('an alias finds a numbered group, and a key with a stray space', async () => {
  const { light } = await importOne({
    '1. Sizes': { s: t('dimension', '4px') },
    'Gaps ': { s: t('dimension', '{1. Sizes.s} * 2') },
    pad: t('dimension', '{Gaps .s}'),
  });
  expect(Object.values(light)).toEqual([
    '4',
    `tokens['1. Sizes'].s().multiply(2)`,
    `tokens['Gaps '].s()`,
  ]);
});
