import { expect, test } from 'vitest';
import { captureCss } from '../../../tooling/capture.ts';
import {
  $box,
  $grid,
  $on,
  $with,
  AnimationConfig,
  BoxStyler,
  BreakpointToken,
  GridTrack,
  TextStyler,
  Variant,
  css,
  defineStyler,
  fontFace,
  keyframes,
} from '../api/index.ts';

const red = $box.color('red');

test.each([
  [() => $grid.areas(['a b', 'b a']), 'fills a rectangle'],
  [() => $grid.areas(['a b', 'a']), 'as many names'],
  [() => $grid.equalColumns(0), 'a whole number from 1'],
  [() => GridTrack.minmax(GridTrack.fr(1), 5), 'GridTrack.minmax'],
  [() => $with.gridItem({ column: 0 }), 'other than 0'],
  [() => $box.select('svg', red), `such as '& svg'`],
  [() => $box.select('&:hover', red), `such as '& svg'`],
  [() => $box.select('& a {} b', red), `such as '& svg'`],
  [() => $box.select('& li', $box.select('& a', red)), 'write one selector'],
  [() => $on.data('data-side'), `after 'data-'`],
  [() => $on.has('&'), 'what is inside'],
  [() => $box.onConstraints(BreakpointToken('wide'), red), 'cannot read a token'],
  [() => $box.onBreakpoint({ minWidth: '50vw' }, red), 'rem or em'],
  [() => $box.withPriority('named'), 'VariantPriority'],
  [() => $box.rotate('half'), `'180deg'`],
  [() => $box.css({ height: [] }), 'css height'],
  [() => $box.css({ height: ['1px', '2px;}'] }), 'css height'],
  [() => $box.animateIn($box.onDark(red), AnimationConfig.linear(1)), 'a frame cannot have'],
  [() => keyframes({ '150%': red }), `'100%'`],
  [() => fontFace('A', { src: 'url(a);}' }), 'fontFace src'],
])('%s is refused', (make, message) => {
  expect(() => captureCss(make)).toThrow(message);
});

test(`a user's text stays text`, () => {
  const printed = captureCss(() => {
    fontFace('A</style>', { src: 'a").woff2' });
    css($box.variant($on.data('name', '"]{}'), red));
  });
  expect(printed).toContain(String.raw`font-family: "A\3c /style>"`);
  expect(printed).toContain(String.raw`url("a\").woff2")`);
  expect(printed).toContain(String.raw`[data-name="\"]{}"]`);
});

test('withPriority lifts a style over weaker variants, and keeps its own in order', () => {
  const danger = Variant('danger');
  const strong = red.onDark($box.color('maroon')).withPriority('high');
  const style = $box
    .variant(danger, strong)
    .onDesktop($box.color('blue'))
    .onHovered($box.color('lime'))
    .applyVariant(danger);
  const contexts = [{}, { brightness: 'dark' }, { active: [$on.hover] }];
  expect(contexts.map((context) => style.resolve(context).color)).toEqual([
    '#ff0000',
    '#800000',
    '#00ff00',
  ]);
});

test('a bound in rem stays in rem, and resolves at 16 px', () => {
  const style = $box.onBreakpoint({ minWidth: '48rem' }, red);
  expect(captureCss(() => css(style))).toContain('@media (width >= 48rem)');
  expect([767, 768].map((width) => style.resolve({ width }).color)).toEqual([undefined, '#ff0000']);
});

test('a method or a slot of your own can have the name of a newer method', () => {
  const Own = BoxStyler.extend({ ring: (style) => style.width(7) });
  const Form = defineStyler({ name: 'Form', slots: { root: BoxStyler, select: TextStyler } });
  expect(Own().ring().resolve().width).toBe(7);
  expect(Form().select(TextStyler.fontSize(9)).resolve().select.fontSize).toBe(9);
});

test('a spec names a property in camel case, whichever spelling came first', () => {
  const styles = [$box.css({ 'scroll-margin-top': 1 }), $box.css({ scrollMarginTop: 1 })];
  for (const style of styles) expect({ ...style.resolve().css }).toEqual({ scrollMarginTop: 1 });
});
