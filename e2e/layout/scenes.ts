import { box, column, row, scenes, square, stack } from './notation.ts';
import { cell, type Node, type Scene } from './support.ts';

const PAGE = 'width: 800px; font: 16px/20px monospace';
const SCREEN = `${cell('stretch')}; font: 16px/20px monospace`;
const WORDS = 'many words that do not fit '.repeat(12);

const text = (key: string, content = WORDS): Node => ({ tag: 'span', key, children: [content] });
const EXPANDED = `.wrap($with.flexible({ fit: 'tight' }))`;
const UNSIZED = `.crossAxisAlignment('stretchUnsized')`;
const LIMITS = `.maxWidth('100%').maxHeight('100%')`;

/** Firefox and WebKit have no `min-height: stretch`, so a child keeps a height of its own. */
const unstretched = (shown: Scene['expect']): Scene['differs'] => ({
  firefox: shown,
  webkit: shown,
});

// prettier-ignore
export const SCENES = {
  'rows and columns fill only a bounded axis': scenes({
    'row in a row': [PAGE, row('', row('a', square(), square()), square('b')), { a: { w: 200 }, b: { x: 200 } }],
    'column in a column': [SCREEN, column('', column('a', square()), square('b')), { a: { w: 100, h: 100, x: 350 }, b: { y: 100 } }],
    'row in a column': [PAGE, column('', row('a .marginX(10)', square())), { a: { x: 10, w: 780 } }],
    'row in a row in a column': [PAGE, column('', row('', row('a', square()), square('b', 200))), { a: { w: 100, y: 50, h: 100 } }],
    'limited row in a column': [PAGE, column('', row('a .maxWidth(300)', square())), { a: { x: 250, w: 300 } }],
    'column in a page': [PAGE, column('a', square()), { a: { h: 100 } }],
    'column in a scrolling page': [`${PAGE}; height: 150px; overflow: auto`, column('a', square(), square()), { a: { h: 200 } }],
    'column in a scroll view': [PAGE, box('.height(150).wrap($with.scrollView())', column('a', square(), square())), { a: { h: 200 } }],
    'column in a high box': [PAGE, box('.height(300).paddingAll(10)', column('a .marginY(5)', square())), { a: { y: 15, h: 270 } }],
    'row in a high box': [PAGE, box('.height(300)', row('', square('a'))), { a: { y: 100 } }],
    'column in a high row': [PAGE, row('.height(300)', column('a', square())), { a: { h: 300 } }],
    'column in a row that fills the screen': [SCREEN, row('', column('a', square())), { a: { h: 600 } }],
    'column in a list tile': [SCREEN, column('', row('', square(), column('a', square('', 40)))), { a: { y: 30, h: 40 } }],
    'column in an expanded box': [SCREEN, column('', square(), box(EXPANDED, column('a', square()))), { a: { h: 500 } }],
    'no height from a grandparent': [PAGE, box('.height(300)', { attributes: 'style="height: 200px"', children: [column('a', square())] }), { a: { h: 100 } }],
    'small row in a page': [PAGE, row(`a .mainAxisSize('min')`, square()), { a: { w: 100, h: 100 } }],
    'stretched row': [PAGE, row(`.height(200).crossAxisAlignment('stretch')`, square('a')), { a: { h: 200 } }, 'ltr', unstretched({ a: { h: 100 } })],
    'stretched row of children with no height': [PAGE, row(`.height(200).crossAxisAlignment('stretch')`, box('a .width(5).marginY(10)')), { a: { y: 10, h: 180 } }],
    'stretched row that fills the screen': [SCREEN, row(`.crossAxisAlignment('stretch')`, square('a'), box('b .width(5)')), { a: { h: 600 }, b: { h: 600 } }, 'ltr', unstretched({ a: { h: 100 }, b: { h: 600 } })],
    'stretched row with a share of no height': [PAGE, row(`.height('100%').crossAxisAlignment('stretch')`, square('a')), { a: { h: 100 } }],
    'stretched row with no height': [PAGE, row(`.crossAxisAlignment('stretch')`, square(), box('a .width(5)')), { a: { h: 100 } }],
    'stretched row with no height, around a column': [PAGE, row(`.crossAxisAlignment('stretch')`, square(), column('a', 'text')), { a: { h: 100 } }],
    'stretched column': [PAGE, column(`.crossAxisAlignment('stretch')`, square('a', 100, '.marginX(10)')), { a: { x: 10, w: 780 } }],
    'sizes do not shrink': [PAGE, row('', square('a', 500), square('b', 500)), { a: { w: 500 }, b: { x: 500, w: 500 } }],
    divider: [PAGE, column('', box('a .height(1)'), square('b')), { a: { w: 800 }, b: { x: 350, w: 100 } }],
  }),
  "'stretchUnsized' lets a child's own size hold": scenes({
    column: [PAGE, column(UNSIZED, square('a'), box('b .marginX(10)', 'text'), box('c .maxWidth(300)', 'text'), row('d', square())), { a: { x: 0, w: 100 }, b: { x: 10, w: 780 }, c: { x: 0, w: 300 }, d: { w: 800 } }],
    'column in rtl': [PAGE, column(UNSIZED, square('a')), { a: { x: 700, w: 100 } }, 'rtl'],
    row: [PAGE, row(`.height(200)${UNSIZED}`, square('a'), box('b .width(5).marginY(10)'), column('c', 'text')), { a: { y: 0, h: 100 }, b: { y: 10, h: 180 }, c: { h: 200 } }],
    'cards of one height': [PAGE, row(UNSIZED, square(), column('a .marginY(5)', 'text'), box(`b .alignment('center')`, 'text'), row('c', 'text'), square('d', 50)), { a: { h: 90 }, b: { h: 100 }, c: { h: 100 }, d: { y: 0, h: 50 } }],
    'the row keeps its own height': [PAGE, stack('.size(300)', row(`a ${UNSIZED}`, square())), { a: { h: 100 } }],
    'in a variant': [PAGE, column(`.crossAxisAlignment('stretch').onDesktop($flex${UNSIZED})`, square('a')), { a: { w: 100 } }],
  }),
  // Each row that differs from Flutter is in docs/layout.md.
  'sizes that depend on the room': scenes({
    'small row with an expanded child': [PAGE, column('', row(`a .mainAxisSize('min')`, square(), box(`b ${EXPANDED}`, square('', 50)))), { a: { w: 150 }, b: { w: 50 } }],
    'small row with an expanded child, in a stretched column': [PAGE, column(`.crossAxisAlignment('stretch')`, row(`a .mainAxisSize('min')`, square(), box(`b ${EXPANDED}`, square('', 50)))), { a: { w: 800 }, b: { w: 700 } }],
    'small column with an expanded child': [PAGE, stack('.size(300)', column(`a .mainAxisSize('min')`, square(), box(`b ${EXPANDED}`, square('', 50)))), { a: { h: 150 }, b: { h: 50 } }],
    'large box in a stack': [PAGE, stack('.size(300)', square('a', 500)), { a: { w: 300, h: 300 } }],
    'large box in a column': [PAGE, column('.size(300)', square('a', 500)), { a: { w: 300, h: 500 } }],
    'large box in a row': [PAGE, row('.size(300)', square('a', 500)), { a: { w: 500, h: 500 } }],
    'large box in a box': [PAGE, box('.size(300)', square('a', 500)), { a: { w: 500, h: 500 } }],
    'small box in a box': [PAGE, box('.size(300)', square('a')), { a: { w: 100, h: 100 } }],
    'large box in an aligned box': [PAGE, box(`.size(300).alignment('center')`, square('a', 500)), { a: { w: 300, h: 500 } }],
    'large box with limits': [PAGE, row('', box('.size(300)', square('a', 500, LIMITS)), column('.size(300)', square('b', 500, LIMITS)), row('.size(300)', square('c', 500, LIMITS))), { a: { w: 300, h: 300 }, b: { w: 300, h: 300 }, c: { w: 300, h: 300 } }],
  }),
  'web content stays sane': scenes({
    'text wraps in a row': [PAGE, row('', square('a'), text('b')), { a: { w: 100 }, b: { w: 700 } }],
    'text wraps in a column': [PAGE, column('', text('a')), { a: { w: 800 } }],
    'text is cut in a flexible column': [PAGE, row('', column(`a ${EXPANDED}`, box(`b .css({ overflow: 'hidden', whiteSpace: 'nowrap' })`, WORDS)), square('c')), { b: { w: 700, h: 20 }, c: { x: 700 } }],
    'a loose child yields before its neighbour wraps': [PAGE, row('', text('a', 'two words'), box('.wrap($with.flexible())', WORDS)), { a: { h: 20 } }],
    'text squeezes no stack or small row': [PAGE, row('', stack('a', square()), row(`b .mainAxisSize('min')`, 'two words'), text('')), { a: { w: 100 }, b: { h: 20 } }],
    'a button keeps its width in a block': [PAGE, { ...row(`a .paddingAll(0).borderAll({ width: 0 })`, square()), tag: 'button' }, { a: { w: 100 } }],
    button: [PAGE, { ...row(`a .size(200, 50).mainAxisAlignment('center').paddingAll(0)`, square('b', 20)), tag: 'button' }, { a: { w: 200, h: 50 }, b: { x: 90, y: 15 } }],
    hidden: [PAGE, column('', { ...row('', square()), attributes: 'hidden' }, square('a')), { a: { y: 0 } }],
    'a box is a block': [PAGE, box('a .paddingAll(10)', 'some <b>bold</b> text'), { a: { w: 800, h: 40 } }],
  }),
  'a box aligns its content': scenes({
    named: [PAGE, box(`.height(300).alignment('bottomRight')`, square('a')), { a: { x: 700, y: 200 } }, 'rtl'],
    'any point': [PAGE, box('.height(300).alignment(Alignment(0.5, -0.5))', square('a')), { a: { x: 525, y: 50, w: 100 } }],
    'any point in rtl': [PAGE, box('.height(300).alignment(Alignment(0.5, 1))', square('a')), { a: { x: 525, y: 200 } }, 'rtl'],
    'any directional point': [PAGE, box('.height(300).alignment(AlignmentDirectional(0.5, 0))', square('a')), { a: { x: 175, y: 100 } }, 'rtl'],
    outside: [PAGE, box('.height(300).alignment(Alignment(2, 0))', square('a')), { a: { x: 1050, y: 100 } }],
    'a row as one block': [PAGE, row(`.height(300).alignment('bottomLeft')`, square('a'), square('b', 50)), { a: { y: 200 }, b: { y: 225 } }],
    'a small row': [PAGE, row(`.height(300).mainAxisSize('min').alignment('center')`, square('a')), { a: { x: 350, y: 100 } }],
    'a column as one block': [PAGE, column(`.alignment('topLeft')`, square('a'), square('b', 50)), { a: { x: 0 }, b: { x: 25 } }, 'rtl'],
    'a stack as one block': [PAGE, stack(`.height(300).alignment('center')`, square('a'), square('b', 50)), { a: { x: 350, y: 100 }, b: { x: 350, y: 100 } }],
  }),
  'a stack layers its children': scenes({
    'at any point': [PAGE, stack('.size(300).stackAlignment(AlignmentDirectional(0.5, 0.5))', square('a'), square('b', 200)), { a: { x: 50, y: 150 }, b: { x: 25, y: 75 } }, 'rtl'],
    'inside its padding': [PAGE, stack('.size(300).paddingAll(10)', square('a', 20, '.wrap($with.positioned({ end: 5, bottom: 5 }))')), { a: { x: 265, y: 265 } }],
    'between two edges': [PAGE, stack('.size(300)', { ...square('a', 20, '.wrap($with.positioned({ left: 10, right: 20 }))'), tag: 'button' }), { a: { x: 10, w: 270, h: 20 } }],
    expanded: [PAGE, stack(`.size(300).fit('expand')`, square('a'), square('b', 20, '.wrap($with.positioned({ top: 0 }))')), { a: { w: 300, h: 300 }, b: { w: 20, h: 20 } }, 'ltr', unstretched({ a: { w: 300, h: 100 }, b: { w: 20, h: 20 } })],
    'expanded, around a child with margins': [PAGE, stack(`.size(300).fit('expand')`, box('a .marginAll(10)', 'text')), { a: { x: 10, y: 10, w: 280, h: 280 } }],
    'expanded, with no height': [PAGE, stack(`.fit('expand')`, square('a')), { a: { w: 800, h: 100 } }],
    'passed through': [PAGE, stack(`.width(300).fit('passthrough')`, square('a')), { a: { w: 300, h: 100 } }],
    'a positioned stack': [PAGE, stack('.size(300)', stack('a .wrap($with.positioned({ right: 0 })).size(50)')), { a: { x: 250 } }],
  }),
  'modifiers size and place an element': scenes({
    aspectRatio: [PAGE, column('', box('a .wrap($with.aspectRatio(4))', 'text')), { a: { w: 800, h: 200 } }],
    'align in a block': [PAGE, box('', square('a', 100, `.wrap($with.align('centerEnd'))`)), { a: { x: 700 } }],
    'align in a stretched column': [SCREEN, column(`.crossAxisAlignment('stretch')`, square('a', 100, `.wrap($with.align({ alignment: 'bottomCenter' }))`), row('b .maxWidth(600).wrap($with.align())', square())), { a: { x: 350, y: 0, w: 100 }, b: { x: 100, w: 600 } }],
    'align in a stack': [PAGE, stack('.size(300)', square('a', 100, `.wrap($with.align('bottomRight'))`)), { a: { x: 200, y: 200 } }],
    padding: [PAGE, row('', square('a', 100, '.wrap($with.padding(10)).marginLeft(5)')), { a: { x: 15, y: 10, w: 100 } }],
    sizedBox: [PAGE, row('a .wrap($with.sizedBox({ width: 50, height: 60 }))'), { a: { w: 50, h: 60 } }],
    fractionallySizedBox: [PAGE, stack('.size(400)', box('a .wrap($with.fractionallySizedBox({ widthFactor: 0.5, heightFactor: 0.25 }))')), { a: { x: 100, y: 150, w: 200, h: 100 } }],
    intrinsicWidth: [PAGE, column(`a .crossAxisAlignment('stretch').wrap($with.intrinsicWidth())`, square(), square('b', 50)), { a: { w: 100 }, b: { w: 100 } }],
    intrinsicHeight: [SCREEN, row('a .wrap($with.intrinsicHeight())', square(), column('b', square('', 50))), { a: { h: 100 }, b: { h: 100 } }],
    'scrollView in an expanded child': [SCREEN, column('', square(), column(`a ${EXPANDED}.wrap($with.scrollView())`, square('b', 700)), square('c')), { a: { h: 400 }, b: { h: 700 }, c: { y: 500 } }],
    'reversed scrollView': [PAGE, box('.height(150).wrap($with.scrollView({ reverse: true }))', column('', square('a'), square('b'))), { a: { y: -50 }, b: { y: 50, h: 100 } }],
    'reversed horizontal scrollView': [PAGE, box(`.wrap($with.scrollView({ scrollDirection: 'horizontal', reverse: true }))`, row('', square('a', 500), square('b', 500))), { a: { x: -200 }, b: { x: 300 } }],
    'horizontal scrollView': [PAGE, box(`a .wrap($with.scrollView({ scrollDirection: 'horizontal' }))`, row('b', square('', 500), square('', 500))), { a: { w: 800 }, b: { w: 1000 } }],
  }),
};

/** A scene for each place where the size `stretch` is printed. */
// prettier-ignore
export const STRETCHED = scenes({
  divider: [PAGE, column('', box('a .height(1).marginX(10)')), { a: { w: 780 } }],
  limited: [PAGE, column('', row('a .maxWidth(300)', square())), { a: { w: 300 } }],
  column: [PAGE, column(`.crossAxisAlignment('stretch')`, square('a')), { a: { w: 800 } }],
  stack: [PAGE, stack(`.size(300).fit('expand')`, square('a')), { a: { w: 300 } }],
  aligned: [PAGE, column('', row('a .wrap($with.align())', square())), { a: { w: 800 } }],
  written: [PAGE, column('', box(`a .marginX(10).css({ width: 'stretch' })`, 'text')), { a: { w: 780 } }],
});

const RESPONSIVE = row('', row('a .onMobile($flex.column())', square(), row('b', square('', 50))));

/** One tree, on a desktop and on a phone. */
export const responsive = (expect: Scene['expect']): Scene[] =>
  scenes({
    responsive: [PAGE, { ...RESPONSIVE, style: `$flex.column().onMobile($flex.row())` }, expect],
  });
