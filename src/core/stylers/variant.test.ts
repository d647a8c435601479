import { expect, test } from 'vitest';
import { cssOf } from '../../../tooling/capture.ts';
import { $box, $on, $with, ContextVariant, FlexBoxStyler } from '../api/index.ts';

test(`Mix's factories give the built-in variants`, () => {
  expect([
    ContextVariant.widgetState('pressed'),
    ContextVariant.focusVisible(),
    ContextVariant.orientation('landscape'),
    ContextVariant.brightness('dark'),
    ContextVariant.directionality('rtl'),
    ContextVariant.platform('macOS'),
    ContextVariant.tablet(),
  ]).toEqual([$on.press, $on.focus, $on.landscape, $on.dark, $on.rtl, $on.macos, $on.tablet]);
  const narrow = ContextVariant.not(ContextVariant.breakpoint({ minWidth: 500 }));
  const style = $box.variant(narrow, $box.width(1));
  expect([499, 500].map((width) => style.resolve({ width }).width)).toEqual([1, undefined]);
  expect(cssOf($box.onFocusVisible($box.width(1)))).toContain(':focus-visible');
});

test.each([
  [() => ContextVariant('open', () => true), /Write ContextVariant\.selector\(/],
  [() => ContextVariant.size('wide', () => true), /Write ContextVariant\.breakpoint\(/],
  [() => ContextVariant.widgetState('dragged'), /selector\('&\[data-dragged\]'\)/],
  [() => ContextVariant.platform('fuchsia'), /does not report 'fuchsia'/],
  [() => ContextVariant.platform('ios'), /Did you mean 'iOS'/],
  [() => ContextVariant.brightness(), /Allowed: dark, light/],
])('what the web cannot know names the remedy: %#', (make, message) => {
  expect(make).toThrow(message);
});

test('a reversed scroll view refuses a layout of its own', () => {
  const scrolling = (reverse) => FlexBoxStyler().column().wrap($with.scrollView({ reverse }));
  expect(() => cssOf(scrolling(true))).toThrow(/on a plain box around it/);
  expect(cssOf(scrolling(false))).not.toContain('reverse');
});
