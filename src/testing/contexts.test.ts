import { expect, test } from 'vitest';
import {
  $box,
  $on,
  $text,
  BreakpointToken,
  ContextVariant,
  Marker,
  MixScope,
  Prop,
  Variant,
} from '../core/api/index.ts';
import { captureRules } from '../../tooling/capture.ts';
import { contextsOf } from './contexts.ts';

const names = (...args) => contextsOf(...args).contexts.map(({ name }) => name);
const [red, blue] = [$box.color('red'), $box.color('blue')];

test.each([
  ['no variants', red, ['default']],
  [
    'states',
    red.onHovered(blue).onPressed(red).onDisabled(blue).onFocused(red),
    ['default', 'hover', 'press', 'disabled', 'focus'],
  ],
  ['a base that the default viewport hides', red.onDesktop(blue), ['default', 'width-1023']],
  ['a range', red.onTablet(blue).onMobile(red), ['default', 'width-1023', 'width-767']],
  ['a nested layer', red.onDark(blue.onHovered(red)), ['default', 'dark', 'dark-hover']],
  ['one way of an or', red.variant($on.dark.or($on.rtl), blue), ['default', 'dark']],
  [
    'a layer shown by an earlier context',
    red.onDark(blue).onDark($box.width(1)),
    ['default', 'dark'],
  ],
  [
    'a press that hover covers',
    red.onPressed(blue).onHovered(red),
    ['default', 'press-no-hover', 'hover'],
  ],
  ['a side that depends on direction', $box.paddingLeft(1).paddingStart(2), ['default', 'rtl']],
  [
    'a hover that a press would show',
    red.onPressed($box.width(1)).onHovered(blue),
    ['default', 'press', 'hover'],
  ],
  ['a marked ancestor', red.variant($on.hover.of(Marker('card')), blue), ['default', 'card-hover']],
  ['a platform', red.variant($on.ios, blue), ['default', 'platform-ios']],
  [
    'an attribute',
    red.variant(ContextVariant.selector('&[data-state="a/b"]'), blue),
    ['default', 'state-a-b'],
  ],
  [
    'a container',
    red.variant(ContextVariant.container('card (width > 400px)'), blue),
    ['default', 'card-401'],
  ],
  [
    'a custom query',
    red.variant(ContextVariant.media('screen and (max-width: 30em)'), blue),
    ['default', 'width-480'],
  ],
])('%s', (_, styler, expected) => {
  expect(contextsOf(styler)).toMatchObject({ unreachable: [], skipped: [] });
  expect(names(styler)).toEqual(expected);
});

test('a layer is shown again for a value that another layer covered', () => {
  const styler = red.variant($on.mobile, blue.width(1)).variant($on.light, red);
  expect(names(styler)).toEqual(['default', 'dark', 'dark-width-767']);
});

test('layers that can never show are reported', () => {
  const styler = red
    .variant($on.mobile.and($on.desktop), $box.paddingAll(1))
    .variant($on.dark.and($on.hover), blue)
    .onHovered(red)
    .variant(Variant('unused'), blue)
    .onRtl($box.width(1))
    .onRtl($box.width(Prop.current().multiply(2)));
  expect(contextsOf(styler.width(1)).unreachable).toEqual([
    `Variant('unused') (color)`,
    'mobile and desktop (padding)',
    'hover and dark (color)',
  ]);
});

test('layers that a test cannot arrange are reported apart', () => {
  const styler = $text
    .variant(ContextVariant.selector('&:first-child'), $text.fontSize(1))
    .variant(ContextVariant.media('(pointer: coarse)'), $text.maxLines(2));
  expect(contextsOf(styler)).toMatchObject({
    unreachable: [],
    skipped: ['firstChild (fontSize)', '@media (pointer: coarse) (maxLines)'],
  });
});

test("a recipe's options exclude each other, and its defaults hold", () => {
  const [filled, outlined, block] = ['filled', 'outlined', 'block'].map(Variant);
  const styler = $box
    .variant(filled, red)
    .variant(outlined, blue)
    .variant(block, $box.width(9))
    .variant(filled.and(outlined), $box.height(1));
  const options = { variants: { kind: { filled, outlined }, block }, defaults: { kind: 'filled' } };
  const { contexts, unreachable } = contextsOf(styler, options);
  expect(contexts.map(({ name, classes }) => [name, Object.values(classes)])).toEqual([
    ['default', [true, false, false]],
    ['outlined', [false, true, false]],
    ['block', [true, false, true]],
  ]);
  expect(unreachable).toEqual([`Variant('filled') and Variant('outlined') (height)`]);
});

test('themes multiply contexts, move breakpoints, and bring their dark values', () => {
  const styler = red.variant($on.breakpoint(BreakpointToken('narrow')), blue);
  let day, both;
  captureRules(() => {
    day = MixScope({ breakpoints: { narrow: { maxWidth: 500 } } });
    both = MixScope({ breakpoints: { narrow: { maxWidth: 700 } }, dark: { colors: { a: 'red' } } });
  });
  expect(names(styler, { themes: { day } })).toEqual(['day', 'day-width-500']);
  expect(names(styler, { themes: { both } })).toEqual([
    'both',
    'both-width-700',
    'both-dark',
    'both-dark-width-700',
  ]);
});

test('a theme with the class dark rests in the dark', () => {
  const { contexts } = contextsOf(red.onDark(blue), { themes: { night: 'night dark' } });
  expect(contexts).toMatchObject([
    { name: 'night', theme: 'night', brightness: 'dark' },
    { name: 'night-light', theme: 'night', brightness: 'light' },
  ]);
});

test('contexts grow with layers, not with their combinations', () => {
  const flags = Array.from({ length: 30 }, (_, i) => ContextVariant.selector(`&[data-f${i}]`));
  const styler = flags.reduce((style, flag, i) => style.variant(flag, $box.width(i)), red);
  expect(names(styler)).toHaveLength(31);
});

test('bad input is refused', () => {
  expect(() => contextsOf('m_abc')).toThrow(/contextsOf: expected a styler/);
  expect(() => contextsOf(red, { theme: 'a' })).toThrow(/Did you mean 'themes'/);
  expect(() => contextsOf(red, { themes: ['a'] })).toThrow(/classes by name/);
});

test('attribute variants are arranged', () => {
  const styler = $box.variant($on.open, red).variant($on.data('side', 'top'), $box.width(1));
  const { contexts, skipped } = contextsOf(styler);
  expect(contexts.map(({ attributes }) => attributes)).toEqual(
    expect.arrayContaining([
      { 'data-state': 'open', 'data-side': null },
      { 'data-state': null, 'data-side': 'top' },
    ]),
  );
  expect(skipped).toEqual([]);
});
