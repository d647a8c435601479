import { describe, expect, test } from 'vitest';
import {
  $box,
  $on,
  $text,
  ContextVariant,
  MixError,
  SpaceToken,
  TextStyleToken,
  Variant,
} from '../api/index.ts';
import { css, recipe } from '../api/index.ts';
import { printRules } from '../emit/print.ts';
import { useSheet } from '../emit/sheet.ts';

function cssOf(compile) {
  const rules = [];
  const previous = useSheet({ debugName: () => 'a', add: (added) => rules.push(...added) });
  try {
    compile();
  } finally {
    useSheet(previous);
  }
  return printRules(rules).replace(/\s+/g, ' ').trim();
}

const print = (style) => cssOf(() => css(style));
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const layers = (count, when, patch) => $box.variants(times(count, (i) => [when(i), patch(i)]));
const attribute = (index) => ContextVariant.selector(`&[data-s${index}]`);
const media = (index) => ContextVariant.media(`(min-resolution: ${index + 1}x)`);
const [red, blue] = [$box.color('#ff0000'), $box.color('#0000ff')];
const [RED, BLUE] = ['{ background-color: #ff0000; }', '{ background-color: #0000ff; }'];

describe('readable output', () => {
  const [a, b] = times(2, attribute);

  test.each([
    ['a contradiction', $on.dark.and($on.light)],
    ['widths that exclude each other', $on.mobile.and($on.desktop)],
    ['hover while disabled', $on.hover.and($on.disabled)],
    ['two platforms', $on.ios.and($on.android)],
  ])('%s gives no rule', (_, variant) => {
    expect(print(red.variant(variant, blue))).toBe(`.a ${RED}`);
  });

  test.each([
    [$on.mobile.or($on.tablet).or($on.desktop), `.a ${RED}`],
    [$on.mobile.or($on.tablet), `@media (width < 1024px) { .a ${RED} }`],
    [$on.small.and($on.large), `@media (width >= 1440px) { .a ${RED} }`],
    [$on.not($on.not(a)), `.a:where([data-s0]) ${RED}`],
    [a.or(a.and(b)), `.a:where([data-s0]) ${RED}`],
    [$on.not(a.or(b)), `.a:where(:not([data-s0], [data-s1])) ${RED}`],
    [
      $on.hover,
      `@media (hover: hover) { .a:where(:hover:not(:disabled, [aria-disabled=true])) ${RED} }`,
    ],
  ])('condition %# is simplified', (variant, expected) => {
    expect(print($box.variant(variant, red))).toBe(expected);
  });

  test('what is hidden or repeats the value beneath is left out', () => {
    expect(print(red.variant(a, red))).toBe(`.a ${RED}`);
    expect(print($box.variant(a, red).variant(a, blue))).toBe(`.a:where([data-s0]) ${BLUE}`);
  });

  test('a named variant that is not applied gives no rule', () => {
    const [filled, outlined] = [Variant('filled'), Variant('outlined')];
    const style = $box.variant(filled, red).variant(outlined, blue);
    expect(print(style.applyVariant(filled))).toBe(`.a ${RED}`);
    expect(print($box.onNot(filled, blue))).toBe(`.a ${BLUE}`);
  });

  test('a rule outranks only what it can meet', () => {
    expect(print($box.onMobile(red).onDesktop(blue))).not.toContain(':not(_');
    expect(print(red.variant(a, blue))).toBe(`.a ${RED} .a:where([data-s0]):not(_) ${BLUE}`);
  });
});

describe('growth', () => {
  const shadowPart = (i) =>
    $box.shadowOnly(
      [{ color: `rgb(${i} 0 0)` }, { blurRadius: i }, { spreadRadius: i }, { offset: { dy: i } }][
        i % 4
      ],
    );
  const builtIn = Object.values($on).filter((variant) => variant.and);

  test.each([
    ['selectors', attribute],
    ['media queries with selectors', (i) => media(i).and(attribute(i))],
    ['dark with selectors', (i) => $on.dark.and(attribute(i))],
    ['built-in variants', (i) => builtIn[i % builtIn.length].and(attribute(i))],
  ])('a shadow under many %s grows about linearly', (_, when) => {
    const [small, large] = [30, 60].map((count) => print(layers(count, when, shadowPart)).length);
    expect(small).toBeLessThan(30 * 1000);
    expect(large).toBeLessThan(small * 2.4);
  });

  test('a shadow under every built-in variant is small', () => {
    expect(print(layers(builtIn.length, (i) => builtIn[i], shadowPart)).length).toBeLessThan(5000);
  });

  test('text-style tokens under many variants grow about linearly', () => {
    const styled = (i) => $text.style(TextStyleToken(`t${i}`)());
    const [small, large] = [12, 24].map((count) => print(layers(count, attribute, styled)).length);
    expect(large).toBeLessThan(small * 2.4);
  });

  test('a recipe has a rule for each variant, not for each combination', () => {
    const option = (i) => Variant(`v${i}`);
    const variants = Object.fromEntries(
      times(6, (prop) => [`p${prop}`, { ...times(5, (i) => option(prop * 5 + i)) }]),
    );
    const rulesWith = (patch) =>
      cssOf(() => recipe(layers(30, option, patch), { variants })).match(/\{/g).length;
    expect(rulesWith((i) => $box.width(i).paddingAll(i))).toBeLessThanOrEqual(2 * 30);
    expect(rulesWith(shadowPart)).toBeLessThanOrEqual(30 + 2);
  });
});

describe('limits', () => {
  const exclusiveOr = (a, b) => a.and($on.not(b)).or($on.not(a).and(b));
  const font = (i) => (i % 2 ? $text.fontFamily(`f${i}`) : $text.fontFamilyFallback([`g${i}`]));

  test.each([
    [
      /512 layers, and the limit is 500/,
      () => times(40, () => 0).reduce((s) => s.merge(s), $box.onDark(red)),
    ],
    [/101 tests, and the limit is 100/, () => times(1000, attribute).reduce((a, b) => a.or(b))],
    [/tests, and the limit is 100/, () => times(40, attribute).reduce(exclusiveOr)],
    [/tests, and the limit is 100/, () => times(200, attribute).reduce((s, v) => v(s), red)],
    [
      /more than 64 ways/,
      () => times(40, (i) => attribute(i).or(media(i))).reduce((a, b) => a.and(b))(red),
    ],
    [/More than 200 layers .* can set width/, () => layers(300, attribute, (i) => $box.width(i))],
    [/more than 200 different values of 'fontFamily'/, () => layers(60, attribute, font)],
  ])('refuses with %s', (message, make) => {
    const compile = () => print(make());
    expect(compile).toThrow(MixError);
    expect(compile).toThrow(message);
  });
});

describe('styles that share values', () => {
  test('each keep their own order of writes', () => {
    const raw = $box.css({ width: '5px' });
    expect(print($box.width(7).merge(raw))).toContain('width: 5px');
    expect(print(raw.width(7))).toContain('width: 7px');
    expect(print(raw.width(7))).not.toContain('5px');
  });

  test('tell tokens of one name apart by their defaults', () => {
    for (const size of [4, 8])
      expect(print($box.width(SpaceToken('same', size)()))).toContain(`-same, ${size}px)`);
  });
});
