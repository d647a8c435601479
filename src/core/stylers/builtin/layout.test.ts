import { describe, expect, test } from 'vitest';
import { cssOf, declarationsOf } from '../../../../tooling/capture.ts';
import * as mix from '../../api/index.ts';

const { $box, $flex, $stack, $with, Alignment, BoxConstraints, MixError, SpaceToken } = mix;
const { FlexBoxStyler, StackBoxStyler } = mix;

const $gap = SpaceToken('gap');

type Table = Record<string, [styler: mix.AnyStyler, own: object, children?: object]>;

function testEach(table: Table) {
  test.each(Object.entries(table))('%s', (_, [styler, own, children = {}]) => {
    expect(declarationsOf(styler)).toMatchObject(own);
    expect(declarationsOf(styler, ' > *')).toMatchObject(children);
  });
}

// prettier-ignore
describe('a row or column', () => {
  testEach({
    defaults: [$flex, { display: 'flex', 'align-items': 'center' }],
    row: [$flex.column().row(), { 'flex-direction': 'row' }],
    column: [$flex.column(), { 'flex-direction': 'column' }, { 'flex-shrink': '0' }],
    direction: [$flex.direction('vertical'), { 'flex-direction': 'column' }],
    mainAxisAlignment: [$flex.mainAxisAlignment('spaceEvenly'), { 'justify-content': 'space-evenly' }],
    mainAxisSize: [$flex.mainAxisSize('min'), { display: 'inline-flex' }],
    crossAxisAlignment: [$flex.crossAxisAlignment('baseline'), { 'align-items': 'baseline' }],
    stretch: [$flex.column().crossAxisAlignment('stretch'), { 'align-items': 'stretch' }, { 'min-width': 'stretch' }],
    'verticalDirection of a column': [$flex.verticalDirection('up').column(), { 'flex-direction': 'column-reverse' }],
    'verticalDirection of a row': [$flex.verticalDirection('up').crossAxisAlignment('start'), { 'align-items': 'flex-end' }],
    spacing: [$flex.spacing($gap()), { gap: `var(${$gap.variable})` }],
    clipBehavior: [$flex.clipBehavior('hardEdge'), { overflow: 'clip' }],
    textDirection: [FlexBoxStyler.textDirection('rtl'), { direction: 'rtl' }],
    flex: [FlexBoxStyler.flex($flex.spacing(4)), { gap: '4px' }],
    alignment: [FlexBoxStyler.mainAxisSize('min').alignment('centerEnd'), { display: 'flex', 'justify-content': 'end' }],
  });

  test('writes each size once, however many variants set one', () => {
    const variants = Array.from({ length: 40 }, (_, size) =>
      mix.ContextVariant.selector(`&[data-a${size}]`)(size % 2 ? FlexBoxStyler.width(size) : FlexBoxStyler.height(size)),
    );
    expect(cssOf(FlexBoxStyler.variants(variants)).match(/\dpx/g)).toHaveLength(40);
  });

  test('keeps start and end logical', () => {
    const styler = FlexBoxStyler.marginStart(1).wrap($with.positioned({ end: 2, top: 3 }));
    expect(cssOf(styler)).not.toContain('dir=');
  });

  test('gains no layout from a variant that only paints', () => {
    const hovered = cssOf(FlexBoxStyler.column().onFocused(FlexBoxStyler.color('red')));
    expect(hovered.match(/:focus-visible/g)).toHaveLength(1);
  });
});

// prettier-ignore
describe('a stack', () => {
  testEach({
    defaults: [$stack, { display: 'grid', overflow: 'clip', 'justify-items': 'start', 'align-items': 'start' }, { 'grid-area': '1 / 1 / -1 / -1' }],
    alignment: [$stack.alignment('bottomRight'), { 'justify-items': 'right', 'align-items': 'end' }],
    stackAlignment: [StackBoxStyler.stackAlignment(Alignment(0.5, 0)), {}, { left: '75%', translate: '-75% -50%' }],
    fit: [$stack.fit('expand'), {}, { 'min-width': 'stretch', 'min-height': 'var(--_unset, stretch)' }],
    stack: [StackBoxStyler.stack($stack.alignment('center')), { 'justify-items': 'center' }],
    textDirection: [$stack.textDirection('rtl'), { direction: 'rtl' }],
  });

  test('can leave its overflow alone', () => {
    for (const styler of [$stack.clipBehavior('none'), StackBoxStyler.stackClipBehavior('none')])
      expect(declarationsOf(styler)).not.toHaveProperty('overflow');
  });

  test('resolves under the names of its own kind', () => {
    const spec = StackBoxStyler.stack($stack.alignment('center')).resolve();
    expect([spec.stackAlignment, spec.alignment]).toEqual([Alignment.center, undefined]);
  });
});

// prettier-ignore
describe('a box', () => {
  testEach({
    alignment: [$box.alignment('topEnd'), { display: 'grid', 'justify-items': 'end', 'align-items': 'start' }],
    size: [$box.size(1, 2), { width: '1px', height: '2px' }],
    constraints: [$box.constraints(BoxConstraints({ minWidth: 1, maxHeight: 2 })), { 'min-width': '1px', 'max-height': '2px' }],
    constraintsOnly: [$box.constraintsOnly({ maxWidth: Infinity, minHeight: 2 }), { 'max-width': 'none', 'min-height': '2px' }],
    'BoxConstraints.square': [$box.constraints(BoxConstraints.square(3)), { width: '3px', height: '3px' }],
    'BoxConstraints.size': [$box.constraints(BoxConstraints.size({ width: 1, height: 2 })), { width: '1px', height: '2px' }],
    'BoxConstraints.maxWidth': [$box.constraints(BoxConstraints.maxWidth(3)), { 'max-width': '3px' }],
  });

  test('with a size stays small', () => {
    expect(cssOf($box.size(1, 2))).toBe(
      '.a { flex-shrink: 0; box-sizing: border-box; width: 1px; height: 2px; } ' +
        ':where(.a) > :not(_):where(:only-child) { --_t: 100%; }',
    );
  });
});

// prettier-ignore
describe('a layout modifier', () => {
  testEach({
    aspectRatio: [$with.aspectRatio(1.5), { 'aspect-ratio': '1.5' }],
    align: [$with.align('bottomEnd'), { 'margin-inline-start': 'auto', 'align-self': 'end', width: 'fit-content' }],
    padding: [$box.marginTop(1).wrap($with.padding({ vertical: 2 })), { 'margin-top': 'calc(1px + 2px)', 'margin-bottom': '2px' }],
    sizedBox: [$with.sizedBox({ width: 5 }), { width: '5px' }],
    fractionallySizedBox: [$with.fractionallySizedBox({ widthFactor: 0.5 }), { width: '50%', 'margin-inline': 'auto' }],
    intrinsicWidth: [$with.intrinsicWidth(), { width: 'fit-content' }],
    intrinsicHeight: [$with.intrinsicHeight(), { height: 'fit-content' }],
    flexible: [$with.flexible({ flex: 2 }).flexible({ fit: 'tight' }), { flex: '2 1 0%', 'min-width': '0' }],
    'flexible with no share': [$with.flexible({ flex: 0 }), { flex: 'none' }],
    positioned: [$with.positioned({ left: 1, right: 2, height: 3 }), { position: 'absolute', left: '1px', width: 'calc(100% - 1px - 2px)', height: '3px' }],
    scrollView: [$with.scrollView({ padding: 4 }), { overflow: 'hidden auto', padding: '4px' }],
  });

  test('goes with reset', () => {
    expect(cssOf($with.positioned({ top: 0 }).flexible().align().scrollView().reset())).toBe('');
  });
});

test.each<[() => unknown, string]>([
  [() => $flex.mainAxisSize('big' as never), 'mainAxisSize'],
  [() => $flex.flex({ spacing: 1 } as never), 'flex'],
  [() => StackBoxStyler.stack([] as never), 'stack'],
  [() => BoxConstraints.square(-1), 'BoxConstraints.square'],
  [() => BoxConstraints({ widht: 1 } as never), 'widht'],
  [() => $with.align({ widthFactor: 2 } as never), 'widthFactor'],
  [() => $with.flexible({ flex: -1 }), 'flexible'],
  [() => $with.fractionallySizedBox({ widthFactor: NaN }), 'fractionallySizedBox'],
  [() => $with.positioned({ left: Infinity }), 'positioned'],
])('bad input is named in the error: %#', (call, name) => {
  expect(call).toThrow(MixError);
  expect(call).toThrow(name);
});
