import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import * as mix from '../api/index.ts';
import { sharedRules } from '../../build/optimise/layout.ts';
import { printRules } from './print.ts';
import { useSheet } from './sheet.ts';

const { $box, $on, $text, ColorToken, SpaceToken, Style, css } = mix;

/** What `define` returns, and the stylesheet of a build that holds its styles. */
function built(define) {
  const classes = new Set();
  const previous = useSheet({ atomic: true, add() {}, noteNamed: (named) => classes.add(named) });
  try {
    return { result: define(), css: () => printRules(sharedRules({ classes: [...classes] })) };
  } finally {
    useSheet(previous);
  }
}

test('styles share a class for what they have in common', () => {
  const { result, css: text } = built(() => [
    css($box.paddingAll(8).color('red')),
    css($box.color('blue').paddingAll(8)),
  ]);
  const [a, b] = result.map((names) => names.split(' '));
  expect(a.filter((name) => b.includes(name))).toEqual([a[0]]);
  expect(text().match(/padding/g)).toHaveLength(1);
});

test('values that look alike have different names', () => {
  const values = [
    1,
    1.5,
    -1,
    15,
    '1rem',
    '1%',
    SpaceToken('1')(),
    mix.RadiusToken('1')(),
    SpaceToken('1.5')(),
    SpaceToken('1_5')(),
  ];
  const { result } = built(() => [
    ...values.map((value) => css($box.marginTop(value))),
    css($box.css({ marginTop: '1' })),
  ]);
  expect(new Set(result).size).toBe(result.length);
});

test('a style full of one-off values keeps one class', () => {
  const style = Style(
    $box.color('#123456').paddingTop(12.25).marginTop(101.5).onHovered($box.color('#234567')),
    $text.color('#345678'),
  );
  expect(built(() => css(style)).result).not.toContain(' ');
});

test('100,000 different styles get 100,000 different names', { timeout: 120_000 }, () => {
  const kinds = [
    (i) => $box.marginTop(i),
    (i) => $box.css({ gridArea: `a${i}` }),
    (i) => $box.css({ [`--p${i}`]: 1 }),
    (i) => $text.color(ColorToken(`c ${i}`)()),
  ];
  const { result } = built(() => Array.from({ length: 100_000 }, (_, i) => css(kinds[i % 4](i))));
  expect(new Set(result).size).toBe(100_000);
});

test('a small design system stays within its budget', () => {
  const [ink, gap] = [(i) => ColorToken(`c${i % 7}`)(), (i) => SpaceToken(`s${i % 5}`)()];
  const style = (i) =>
    Style(
      $box
        .color(ink(i))
        .paddingX(gap(i))
        .borderRounded(4 * (i % 3)),
      $text.color(ink(i + 3)),
      $on.hover($box.color(ink(i + 1))),
      $on.dark($text.color(ink(i))),
    );
  const { result, css: text } = built(() => Array.from({ length: 100 }, (_, i) => css(style(i))));
  expect(gzipSync(text() + JSON.stringify(result)).length).toBeLessThan(1400);
});
