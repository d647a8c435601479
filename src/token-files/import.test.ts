import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { describe, expect, test } from 'vitest';
import { repository } from '../../tooling/sources.ts';
import { importFiles, importOne, t } from '../../tooling/token-files.ts';

const BASE = {
  red: t('color', '#ff0000'),
  gap: t('dimension', '4px'),
  two: t('number', 2),
  fast: t('duration', '100ms'),
  slant: t('fontWeights', 'Semi Bold Italic'),
  lift: t('shadow', { color: '{red}', offsetX: 0, offsetY: '1px', blur: '{gap}' }),
};
const LIFT = '{ color: tokens.red(), offset: { x: 0, y: 1 }, blurRadius: tokens.gap() }';
const color = (colorSpace, components, alpha) => t('color', { colorSpace, components, alpha });

const modified = (value, type, space, other) =>
  t('color', value, {
    $extensions: { 'studio.tokens': { modify: { type, space, value: '0.5', color: other } } },
  });

const VALUES = [
  [color('srgb', [1, 0.5, 0], 0.5), `'#ff800080'`],
  [color('hsl', ['none', 0, 100]), `'hsl(none 0% 100%)'`],
  [color('hwb', [120, 10, 20]), `'hwb(120 10% 20%)'`],
  ...['lab', 'lch', 'oklab', 'oklch'].map((space) => [
    color(space, [0.5, 0.1, 0.2], 0.5),
    `'${space}(0.5 0.1 0.2 / 0.5)'`,
  ]),
  ...['srgb-linear', 'display-p3', 'a98-rgb', 'prophoto-rgb', 'rec2020', 'xyz-d65', 'xyz-d50'].map(
    (space) => [color(space, [0.5, 0.1, 0.2]), `'color(${space} 0.5 0.1 0.2)'`],
  ),
  [t('color', 'rgba({red}, 50%)'), 'tokens.red().withOpacity(0.5)'],
  [t('color', '#fff', { alpha: 0 }), `'#ffffff00'`],
  [
    t('color', '{red}', {
      $extensions: { 'studio.tokens': { modify: { type: 'darken', value: '0.2', space: 'hsl' } } },
    }),
    '`hsl(from ${tokens.red()} h s calc(l * 0.8 + 0))`',
  ],
  [t('dimension', { value: 1.5, unit: 'rem' }), `'1.5rem'`],
  [t('duration', { value: 0.2, unit: 's' }), '200'],
  [t('opacity', '30%'), '0.3'],
  [t('letterSpacing', '-1%'), `'-0.01em'`],
  [t('spacing', '2 + 3 * 2 ^ 2'), '14'],
  [t('spacing', '2 * {gap} + 1'), 'tokens.gap().multiply(2).add(1)'],
  [t('spacing', '{gap} * {two}'), '`calc(${tokens.gap()} * ${tokens.two()})`'],
  [t('spacing', '8 {gap}'), '`8px ${tokens.gap()}`'],
  [t('number', '{gap} / {gap} * {two}'), '2'],
  [t('fontFamily', ["O'Hara", 'serif']), `'"O\\'Hara", serif'`],
  [
    t('typography', { fontWeight: '{slant}', lineHeight: '24' }),
    `{ fontWeight: tokens.slant(), fontStyle: 'italic', height: '24px' }`,
  ],
  [
    t('border', { color: '{red}', width: '{gap}', style: 'dotted' }),
    `{ color: tokens.red(), width: tokens.gap(), style: 'dotted' }`,
  ],
  [t('shadow', ['{lift}', '{lift}']), `[${LIFT}, ${LIFT}]`],
  [
    t('transition', { duration: '{fast}', timingFunction: [0, 0, 0.5, 1] }),
    '`${tokens.fast()} cubic-bezier(0, 0, 0.5, 1) 0ms`',
  ],
  [
    t('gradient', [
      { color: '{red}', position: 0 },
      { color: 'blue', position: 1 },
    ]),
    '`linear-gradient(${tokens.red()} 0%, blue 100%)`',
  ],
  [t('string', '(min-width: {gap})'), `'(min-width: 4px)'`],
  [{ $ref: '#/red' }, 'tokens.red()'],
  [t('color', { $ref: '#/red/$value' }), 'tokens.red()'],
  [t('dimension', { $ref: '#/lift/$value/offsetY' }), '1'],
  [{ value: '{gap.value}', type: 'spacing' }, 'tokens.gap()'],
  [{ value: '1.5' }, '1.5'],
  [{ value: '1.5', unit: 'rem' }, `'1.5rem'`],
  [{ value: 1.5, unit: 'rem', type: 'number' }, `'1.5rem'`],
  [{ value: 0.2, unit: 's' }, '200'],
  [{ value: 45, unit: 'degree' }, `'45deg'`],
  [{ value: '2px', unit: 'rem' }, '2'],
  [{ value: '{gap}', unit: 'rem' }, 'tokens.gap()'],
  [{ value: '{two}', unit: 'rem' }, '`calc(${tokens.two()} * 1rem)`'],
  [t('sizing', 'auto'), `'auto'`],
  [t('color', { r: 255, g: 128, b: 0 }), `'#ff8000'`],
  [
    t('typography', { fontFamilies: ['A', 'serif'], fontSizes: '{gap}', lineHeights: '1.5' }),
    `{ fontFamily: 'A, serif', fontSize: tokens.gap(), height: 1.5 }`,
  ],
  [
    t('custom-shadow', {
      shadowType: 'innerShadow',
      radius: 3,
      color: '#000',
      offsetX: 0,
      offsetY: 1,
    }),
    `[{ color: '#000', offset: { x: 0, y: 1 }, blurRadius: 3, blurStyle: 'inner' }]`,
  ],
  [t('custom-spacing', { top: 1, bottom: 3, left: 4, right: 2 }), `'1px 2px 3px 4px'`],
  [
    t('custom-gradient', {
      gradientType: 'linear',
      rotation: 90,
      stops: [
        { position: 0, color: 'red' },
        { position: 1, color: 'blue' },
      ],
    }),
    `'linear-gradient(90deg, red 0%, blue 100%)'`,
  ],
  [modified('#ff0000', 'lighten', 'hsl'), `'#ff8080'`],
  [modified('#ff000080', 'darken', 'srgb'), `'#80000080'`],
  [modified('{red}', 'mix', 'srgb', 'blue'), '`color-mix(in srgb, ${tokens.red()}, blue 50%)`'],
  [modified('{red}', 'mix', 'srgb', '#0000ff33'), `'#80008099'`],
  [modified('#ff0000', 'mix', 'hsl', 'blue'), `'#ff00ff'`],
  [modified('{red}', 'mix', 'p3', '#00ff00'), `'color(display-p3 0.687945 0.592776 0.218428)'`],
];

test.each(VALUES)('%j becomes %s', async (token, value) => {
  const { code, warnings } = await importOne({ ...BASE, it: token });
  expect(code).toContain(`[tokens.it, ${value}],`);
  expect(warnings).toEqual([]);
});

test('the module passes a strict type check', async () => {
  const { code, folder } = await importFiles({
    'base.json': { ...BASE, all: { ...VALUES.map(([token]) => token) } },
    'light.json': { ink: t('color', '#000') },
    'dark.json': { ink: t('color', '{red}') },
  });
  const file = join(folder, 'tokens.css.ts');
  writeFileSync(file, `${code}\n// @ts-expect-error\ntokens.rde();\nmodes.theme.dark.length;`);
  const { config } = ts.readConfigFile(join(repository, 'tsconfig.json'), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, repository);
  const program = ts.createProgram([file], { ...options, noUnusedLocals: true });
  const faults = program.getSemanticDiagnostics(program.getSourceFile(file));
  expect(faults.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, ''))).toEqual(
    [],
  );
}, 120_000);

test('$extends inherits through other groups, and own tokens win', async () => {
  const { code } = await importOne({
    c: { $extends: '{b}' },
    b: { $extends: '{a}', y: { $value: '700' } },
    a: { x: t('number', 1), y: t('fontWeight', 400) },
  });
  expect(code).toContain('[tokens.c.x, tokens.b.x()]');
  expect(code).toContain('[tokens.b.x, tokens.a.x()]');
  expect(code).toContain(`y: FontWeightToken('b.y')`);
});

test('a token that is also a group goes under $root', async () => {
  const { code } = await importOne({ a: { value: 1, b: { c: { value: '{a}' } } } });
  expect(code).toContain('[tokens.a.b.c, tokens.a.$root()]');
});

test('a single Tokens Studio file gives a mode for each theme', async () => {
  const { code, modes } = await importOne({
    core: { gap: { value: '4', type: 'spacing' } },
    tight: { pad: { value: '$gap', type: 'spacing' } },
    loose: { pad: { value: '{gap} * 2', type: 'spacing' } },
    $themes: ['tight', 'loose'].map((name) => ({
      name,
      selectedTokenSets: { core: 'source', [name]: 'enabled' },
    })),
  });
  expect(Object.keys(modes.theme)).toEqual(['tight', 'loose']);
  expect(code).toContain('[tokens.pad, tokens.gap().multiply(2)]');
});

test('Figma files give modes, and get their aliases back', async () => {
  const link = { $extensions: { 'com.figma.aliasData': { targetVariableName: 'Size/Big' } } };
  const mode = (name, Gap) => ({ Gap, $extensions: { 'com.figma.modeName': name } });
  const { code, modes } = await importFiles({
    'a.json': mode('Roomy', t('number', 8, link)),
    'b.json': mode('Tight', t('number', 2, link)),
    'c.json': { Size: { Big: t('number', 8) } },
  });
  expect(Object.keys(modes.mode)).toEqual(['Roomy', 'Tight']);
  expect(code).toContain('[tokens.Gap, tokens.Size.Big()]');
  expect(code).toContain('[tokens.Gap, 2]');
});

test('encodings, line ends and comments make no difference', async () => {
  const text = JSON.stringify(
    { 'Café noir': t('color', '#111'), b: t('color', '{Cafe\u0301 noir}') },
    null,
    2,
  );
  const utf16 = Buffer.from(`\ufeff${text}`, 'utf16le');
  const { code } = await importOne(text);
  expect(code).toContain(`[tokens.b, tokens['Café noir']()]`);
  for (const variant of [
    `\ufeff${text}`,
    text.replaceAll('\n', '\r\n'),
    utf16,
    utf16.subarray(2),
    Buffer.from(utf16).swap16(),
    `// Note\n${text.slice(0, -1)},}`,
  ])
    expect((await importOne(variant)).code).toBe(code);
});

test('text from a file stays text', async () => {
  const text = `'"\`$\\ */ </style>\n\u2028; color: red`;
  const { tokens, css } = await importOne(
    `{ "__proto__": { "$value": 1 }, ${JSON.stringify({ [text]: t('string', text, { $description: text }), font: t('fontFamily', text) }).slice(1)}`,
  );
  expect(Object.keys(tokens)).toEqual(['__proto__', text, 'font']);
  expect(css.replace(/"(?:[^"\\]|\\.)*"/g, '')).not.toContain('color: red');
  expect(css).not.toContain('</style>');
});

test.each(['3 items left', 'var(--a) reads it', 'at @import'])('%s is text', async (text) => {
  expect((await importOne({ a: t('string', text) })).code).toContain(`StringToken('a')`);
});

test('a token that cannot be used is reported, and so are those that need it', async () => {
  const { tokens, warnings } = await importOne({
    ok: t('number', 1),
    g: {
      bad: t('color', 'bleu'),
      user: t('color', '{g.bad}'),
      stray: 4,
      sum: t('spacing', '1rem + 2px'),
    },
  });
  expect(Object.keys(tokens)).toEqual(['ok']);
  expect(warnings).toEqual([
    'a.json: g.stray: left out: 4 is neither a token nor a group.',
    `a.json: g.bad: left out: expected a colour, but got 'bleu'.`,
    'a.json: g.sum: left out: its arithmetic mixes rem and px.',
    'a.json: g.user: left out: it refers to {g.bad}, which cannot be used.',
  ]);
  expect((await importOne('{ "a": { "$value": 1 }, "a": { "$value": 2 } }')).warnings).toEqual([
    'a.json: a: is written twice. The last one is used.',
  ]);
});

describe('refusals', () => {
  const chain = Object.fromEntries(
    Array.from({ length: 5000 }, (_, i) => [`t${i}`, t('number', i ? `{t${i - 1}}` : 1)]),
  );
  test.each([
    ['a: the alias {rde} names no token. Did you mean {red}?', { ...BASE, a: t('color', '{rde}') }],
    ['cycle: a → b → a', { a: t('color', '{b}'), b: t('color', '{a}') }],
    ['$extends forms a cycle', { a: { $extends: '{b}' }, b: { $extends: '{a}' } }],
    ['$refs form a cycle', { a: { $ref: '#/b' }, b: { $ref: '#/a' } }],
    ['b.json, which does not exist', { a: { $ref: 'b.json#/a' } }],
    ['more than 256 aliases', chain],
    ['deeper than the limit', `${'{"a":'.repeat(5000)}1${'}'.repeat(5000)}`],
    ['a.json:2: is not JSON', '{\n"a" 1}'],
    ['a.json:3: is not JSON', '{\n"a": 1,\n"b": nope\n}'],
    [`a.json:3: is not JSON: comma expected at '"b"'`, '{ /* a\n */ "a": 1\n"b": 2 }'],
    ['close brace expected at the end of the file', '{ "a": 1 /* }'],
    ['is empty', '// Nothing yet.'],
    ['Save it as UTF-8', Buffer.from('{"é":1}', 'latin1')],
    ['holds no usable token', {}],
  ])('%s', async (message, json) => {
    await expect(importOne(json)).rejects.toThrow(message);
  });
});
