import { expect, test } from 'vitest';
import { cssOf } from '../../../tooling/capture.ts';
import * as mix from '../api/index.ts';
import { DEFINITION } from '../stylers/definition.ts';
import * as classic from './index.ts';
import { MISTAKES, PAIRS } from './test-pairs.ts';

/** The selectors and declarations of a style. Their order has no effect. */
const wordsOf = (style) =>
  cssOf(style)
    .split(/\s*[{};]\s*/)
    .sort();

test.each(Object.entries(PAIRS))('%s', (_, [dotted, plain]) => {
  expect(cssOf(plain)).not.toBe('');
  expect(wordsOf(dotted)).toEqual(wordsOf(plain));
});

test.each(MISTAKES)('refuses mistake %#', (make, message) => {
  expect(make).toThrow(message);
});

test('has all of mixcss, and leaves its stylers as they are', () => {
  expect(Object.keys(mix).filter((name) => !(name in classic))).toEqual([]);
  expect([mix.$box.color.red, mix.$box.on]).toEqual([undefined, undefined]);
});

test('every setter of every empty styler is a utility', () => {
  const setters = Object.entries(classic)
    .filter(([name, value]) => name.startsWith('$') && DEFINITION in value)
    .flatMap(([name, styler]) =>
      Object.keys(styler[DEFINITION].fields)
        .filter((key) => key in styler)
        .map((key) => [`${name}.${key}`, styler[key]]),
    );
  expect(setters.length).toBeGreaterThan(50);
  expect(setters.filter(([, setter]) => !setter.as).map(([path]) => path)).toEqual([]);
});
