import { describe, expect, test } from 'vitest';
import { cssNumber, cssString, cssUrl, safeCss, splitCss } from './css-text.ts';
import { identifierPart } from './identifier.ts';
import { ident, tokenize, tokenTypes } from 'css-tree';
import fc from 'fast-check';

describe('safeCss', () => {
  test.each([
    '1px solid red',
    'calc(100% - (2 * 4px))',
    '"a;b}"',
    '[full-start] 1fr',
    '(400px < width)',
    'url("a b.png")',
    '"\\201C" attr(title)',
    '"\\a"counter(item)',
    'My\\ Font, var(--fallback)',
    '\\31 0px var(--a)',
    '.md\\:flex:not(.a)',
    '.\\31  a',
    'c\\61 lc(1px)',
    'u\\72l("a.png")',
  ])('keeps %s', (text) => expect(safeCss(text)).toBe(text));

  test.each([
    '',
    'red; color: blue',
    'red }',
    'a { b',
    'calc(1px',
    '1px)',
    '"open',
    '"a\nb"',
    'red /* c',
    'red !important',
    'red\\',
    '</style>',
    'a @import b',
    'NaNpx',
    'undefined',
    '1px solid [object Object]',
    'url(a") ; b")',
    'u\\72l(a") ; b")',
    'u\\72 l(a") ; b")',
    'u\\72\u00a0l(a") ; b")',
    'u\\72\r\nl(a") ; b")',
    '\\55\\000052\\4C (a") ; b")',
    '\\u\\r\\l(a") ; b")',
  ])('refuses %j', (text) => expect(safeCss(text)).toBeUndefined());

  test('what it keeps is one whole declaration to a CSS tokenizer', () => {
    const spellings = (letter: string, hex: string) =>
      fc.constantFrom(
        letter,
        `\\${letter}`,
        ...['', ' ', '  ', '\u00a0'].map((end) => `\\${hex}${end}`),
      );
    const filler = fc.string({ unit: fc.constantFrom(...'\\ "a7()'), maxLength: 2 });
    const text = fc
      .tuple(filler, spellings('u', '75'), spellings('r', '72'), spellings('L', '00004c'), filler)
      .map((parts) => `${parts.join('')}(a") ; b")`);
    const kept = fc.sample(text, { numRuns: 2000, seed: 1 }).flatMap((one) => safeCss(one) ?? []);
    expect(kept.length).toBeGreaterThan(100);
    for (const safe of kept) {
      tokenize(safe, (type, start, end) => {
        expect(type, safe).not.toBe(tokenTypes.Semicolon);
        if (type === tokenTypes.Function)
          expect(ident.decode(safe.slice(start, end)), safe).not.toMatch(/^url\($/i);
      });
    }
  });

  test('quotes an address, so that its semicolon is harmless', () => {
    expect(safeCss('url(data:image/png;base64,AA==)')).toBe('url("data:image/png;base64,AA==")');
  });

  test('escapes an end tag inside a string', () => {
    expect(safeCss('"</style>"')).toBe('"\\3c /style>"');
  });
});

test('text stays text in strings and addresses', () => {
  expect(cssString('a"\\\n</style>')).toBe('"a\\"\\\\\\a \\3c /style>"');
  expect(cssUrl('a")</style>')).toBe('url("a\\")%3C/style%3E")');
});

test('numbers print without noise', () => {
  expect([0.1 + 0.2, -0, 1 / 3, 1e-9].map(cssNumber)).toEqual(['0.3', '0', '0.333333', '0']);
});

test('splitting skips brackets and strings', () => {
  expect(splitCss('a, :is(b, c), [d=","]', /,/)).toEqual(['a', ':is(b, c)', '[d=","]']);
});

test('different names give different identifiers, with nothing to escape', () => {
  const name = fc.string({ unit: fc.constantFrom(...'a._- 20é$'), maxLength: 5 });
  const seen = new Map();
  for (const sample of fc.sample(name, { numRuns: 20_000, seed: 1 })) {
    const part = identifierPart(sample);
    expect(seen.get(part) ?? sample).toBe(sample);
    seen.set(part, sample);
  }
  expect([...seen.keys()].join('')).toMatch(/^[\wé-]+$/);
});
