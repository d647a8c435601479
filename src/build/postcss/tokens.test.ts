import postcss from 'postcss';
import { describe, expect, test } from 'vitest';
import { captureCss } from '../../../tooling/capture.ts';
import { $box, $on, $text, css, Field, MixScope, MixToken } from '../../core/api/index.ts';
import {
  BorderSideToken,
  BreakpointToken,
  ColorToken,
  TextStyleToken,
} from '../../core/api/index.ts';
import mixcss from './index.ts';

const run = (text, options, from = '/app.css') =>
  postcss([mixcss(options)]).process(text, { from });

describe('mix-token()', () => {
  const options = { missingTokens: 'off', tokenKinds: ['edgeInsets'] };
  const expanded = (value) => run(`a{b:${value}}`, options).css.slice(4, -1);

  test.each([
    [`mix-token(color 'on-primary')`, 'var(--mix-color-on-primary)'],
    [`mix-token( color "a.b_c) \\e9 " )`, `var(${ColorToken('a.b_c) é').variable})`],
    [`mix-token(textStyle 'h' fontSize, 1px)`, 'var(--mix-textStyle_fontSize-h, 1px)'],
    [`mix-token(space 'a', mix-token(space 'b'))`, 'var(--mix-space-a, var(--mix-space-b))'],
    [`mix-token(color/* , */'a' /* ) */ , red)`, 'var(--mix-color-a, red)'],
    [`mix-token(\ncolor 'a'\n)`, 'var(--mix-color-a\n\n)'],
    [`mix-token(edgeInsets 'card' left)`, 'var(--mix-edgeInsets_left-card)'],
  ])('expands %s', (value, expected) => expect(expanded(value)).toBe(expected));

  test.each([
    'token(colors.red.300, red)',
    'my-mix-token(a)',
    `"\\" mix-token(a)"`,
    'a /* mix-token(a) */ b',
    'url(mix-token\\(a\\).png) url("mix-token(a)")',
  ])('leaves %s', (value) => expect(expanded(value)).toBe(value));

  test.each([
    [`colour 'a'`, `unknown kind 'colour'. Did you mean 'color'?`],
    [`color, a`, 'expected a kind and a quoted name'],
    [`textStyle 'a' fontSize b`, 'expected a kind and a quoted name'],
    [`color 'a' / b`, 'expected a kind and a quoted name'],
    [`color ''`, `expected a token's name`],
    [`color 'a' red`, `ColorToken('a') has no members`],
    [`textStyle 'a'`, `TextStyleToken('a') needs a member`],
    [`textStyle 'a' fontSiz`, `Did you mean 'fontSize'?`],
  ])('refuses %s', (inside, reason) => {
    const attempt = () => run(`a {\n  top: /* a */ 0 mix-token(${inside});\n}`).css;
    expect(attempt).toThrow(reason);
    expect(attempt).toThrow('app.css:2:18');
  });
});

describe('missing tokens', () => {
  const warnings = (...args) =>
    run(...args)
      .warnings()
      .map(({ text }) => text);
  const names = (text, ...rest) => warnings(text, ...rest).map((each) => each.split(' is used')[0]);
  const [a, b] = [ColorToken('a'), ColorToken('b')];
  const at = (token) => css($box.variant($on.breakpoint(token), $box.width(1)));
  const Size = MixToken('size', Field.length());

  test.each([
    [[`ColorToken('a.b_c é!')`], () => css($box.color(ColorToken('a.b_c é!')().darken(1)))],
    [[], () => css($box.color(ColorToken('a', 'red')()))],
    [[`ColorToken('b')`], () => css($box.color(ColorToken('a', b())()))],
    [[], () => [css($box.color(ColorToken('a', b())())), MixScope({ colors: { a: 'red' } })]],
    [[], () => [css($box.color(a())), MixScope({ dark: { colors: { a: 'red' } } })]],
    [[`ColorToken('b')`], () => [css($box.color(a())), MixScope({ colors: { a: b() } })]],
    [[], () => [MixScope({ colors: { a: b() } }), MixScope({ colors: { b: 'red' } })]],
    [[`TextStyleToken('h')`], () => css($text.style(TextStyleToken('h')()))],
    [[], () => css($text.style(TextStyleToken('h', { fontSize: 9 })()))],
    [[`BorderSideToken('s')`], () => css($box.border(BorderSideToken('s')()))],
    [[], () => css($box.border(BorderSideToken('s', { width: 2 })()))],
    [[`BreakpointToken('w')`], () => at(BreakpointToken('w'))],
    [[], () => at(BreakpointToken('w', { minWidth: 9 }))],
    [
      [`SizeToken('b')`],
      () => [css($box.width(Size('b')())), MixScope({ tokens: [[Size('a'), 1]] })],
    ],
  ])('finds %j in case %#', (expected, define) => {
    expect(names(captureCss(define))).toEqual(expected);
  });

  const TYPO = `:root{--mix-color-primary:red}\na{color:mix-token(color 'primry')}`;

  test('gives the nearest name and the place', () => {
    const [{ text, line }] = run(TYPO).warnings();
    expect(text).toMatch(/^ColorToken\('primry'\) .* Did you mean ColorToken\('primary'\)\?/);
    expect(line).toBe(2);
  });

  test('can be an error, or silenced', () => {
    expect(() => run(TYPO, { missingTokens: 'error' }).css).toThrow(/app.css:2:3: ColorToken/);
    expect(names(TYPO, { missingTokens: 'off' })).toEqual([]);
    expect(names(TYPO, { suppliedTokens: ['primry'] })).toEqual([]);
    expect(names(TYPO, { suppliedTokens: [/^pri/g] })).toEqual([]);
    expect(names(TYPO, { suppliedTokens: ['pri'] })).toHaveLength(1);
    expect(names(TYPO, {}, '/card.css.ts.vanilla.css')).toEqual([]);
  });

  test('ignores text, and variables that are no tokens', () => {
    const text = `/* var(--mix-color-a) */a{b:"var(--mix-color-a)" var(--mix-blend-mode)}`;
    expect(names(text)).toEqual([]);
  });

  test('refuses bad options', () => {
    expect(() => mixcss({ missingTokens: true })).toThrow(`expected 'warn', 'error' or 'off'`);
    expect(() => mixcss({ missingToken: 'off' })).toThrow(`Did you mean 'missingTokens'?`);
  });
});
