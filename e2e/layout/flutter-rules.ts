// Flutter's layout rules, written as arithmetic and tried with every alignment and direction.
import { box, column, row, scenes, square, stack, type Entry } from './notation.ts';
import { cell, type Rectangle, type Scene } from './support.ts';

const [WIDTH, HEIGHT] = [640, 480];
const LOOSE = cell('center', [WIDTH, HEIGHT]);
const TIGHT = cell('stretch', [WIDTH, HEIGHT]);
const DIRS = ['ltr', 'rtl'] as const;

/** The sides of three square children. */
const SIDES = [40, 70, 110];
const SPACING = 12;

/** The shares of the free room that go before the first of three children, and between two. */
const MAIN = {
  start: [0, 0],
  end: [1, 0],
  center: [1 / 2, 0],
  spaceBetween: [0, 1 / 2],
  spaceAround: [1 / 6, 1 / 3],
  spaceEvenly: [1 / 4, 1 / 4],
} as const;

/** The share of the free room that goes before a child. */
const CROSS = { start: 0, center: 1 / 2, end: 1 };

interface Flex {
  readonly axis: 'row' | 'column';
  readonly main: keyof typeof MAIN;
  readonly cross: keyof typeof CROSS;
  readonly vertical: 'down' | 'up';
  readonly dir: 'ltr' | 'rtl';
}

/** A flex fills its main axis, and is as thick as its largest child. */
function flexEntry({ axis, main, cross, vertical, dir }: Flex): Entry {
  const [length, thickness] = [axis === 'row' ? WIDTH : HEIGHT, Math.max(...SIDES)];
  const [w, h] = axis === 'row' ? [length, thickness] : [thickness, length];
  const free = length - SIDES.reduce((sum, side) => sum + side + SPACING, -SPACING);
  const [before, between] = MAIN[main];
  const expected: Record<string, Rectangle> = { top: { w, h } };
  let along = free * before;
  for (const [index, side] of SIDES.entries()) {
    const across = (thickness - side) * CROSS[cross];
    const [x, y] = axis === 'row' ? [along, across] : [across, along];
    expected[`c${index}`] = {
      x: dir === 'rtl' ? w - side - x : x,
      y: vertical === 'up' ? h - side - y : y,
      w: side,
      h: side,
    };
    along += side + SPACING + free * between;
  }
  const tree = { row, column }[axis](
    `top .spacing(${SPACING}).mainAxisAlignment('${main}').crossAxisAlignment('${cross}').verticalDirection('${vertical}')`,
    ...SIDES.map((side, index) => square(`c${index}`, side)),
  );
  return [LOOSE, tree, expected, dir];
}

/** Each way to take one value from every list: `{ a: [1, 2] }` gives `[{ a: 1 }, { a: 2 }]`. */
const combinations = <T extends object>(lists: { [K in keyof T]: readonly T[K][] }): T[] =>
  Object.entries<readonly unknown[]>(lists).reduce(
    (all, [name, list]) => all.flatMap((one) => list.map((value) => ({ ...one, [name]: value }))),
    [{} as T],
  );

const keys = <T extends object>(table: T) => Object.keys(table) as (keyof T)[];

const each = <T extends object>(all: T[], entryOf: (one: T) => Entry): Scene[] =>
  scenes(Object.fromEntries(all.map((one) => [Object.values(one).join(' '), entryOf(one)])));

/** The shares of the free room to the left of a child and above it, when text runs left to right. */
// prettier-ignore
const POINTS = {
  topLeft: [0, 0], topCenter: [0.5, 0], topRight: [1, 0], topStart: [0, 0], topEnd: [1, 0],
  centerLeft: [0, 0.5], center: [0.5, 0.5], centerRight: [1, 0.5], centerStart: [0, 0.5], centerEnd: [1, 0.5],
  bottomLeft: [0, 1], bottomCenter: [0.5, 1], bottomRight: [1, 1], bottomStart: [0, 1], bottomEnd: [1, 1],
} as const;

interface Aligned {
  readonly point: keyof typeof POINTS;
  readonly dir: 'ltr' | 'rtl';
}

const ALIGNED = combinations<Aligned>({ point: keys(POINTS), dir: DIRS });

function placeIn({ point, dir }: Aligned, freeX: number, freeY: number): { x: number; y: number } {
  const [x, y] = POINTS[point];
  const isMirrored = dir === 'rtl' && /Start|End/.test(point);
  return { x: freeX * (isMirrored ? 1 - x : x), y: freeY * y };
}

/** An aligned box fills its parent. */
function boxEntry(aligned: Aligned): Entry {
  const tree = box(`top .alignment('${aligned.point}')`, square('a', 40));
  const a = placeIn(aligned, WIDTH - 40, HEIGHT - 40);
  return [LOOSE, tree, { top: { w: WIDTH, h: HEIGHT }, a }, aligned.dir];
}

/** A stack fits its largest plain child, and aligns the others along each axis left to it. */
function stackEntry(aligned: Aligned): Entry {
  const tree = stack(
    `top .stackAlignment('${aligned.point}')`,
    square('', 110),
    square('plain', 40),
    square('down', 40, '.wrap($with.positioned({ top: 7 }))'),
    square('across', 40, '.wrap($with.positioned({ right: 9 }))'),
  );
  const plain = placeIn(aligned, 70, 70);
  const others = { down: { ...plain, y: 7 }, across: { ...plain, x: 61 } };
  return [LOOSE, tree, { top: { w: 110, h: 110 }, plain, ...others }, aligned.dir];
}

const share = (flex: number): string => `.wrap($with.flexible({ flex: ${flex}, fit: 'tight' }))`;
const YIELDING = '.wrap($with.flexible())';

// prettier-ignore
export const FLUTTER_RULES = {
  'children are placed as in Flutter, for every alignment and direction': [
    ...each(combinations<Flex>({ axis: ['row', 'column'], main: keys(MAIN), cross: keys(CROSS), vertical: ['down', 'up'], dir: DIRS }), flexEntry),
    ...each(ALIGNED.map((one) => ({ parent: 'box', ...one })), boxEntry),
    ...each(ALIGNED.map((one) => ({ parent: 'stack', ...one })), stackEntry),
  ],
  'sizes are as in Flutter': scenes({
    'shares of a row': [LOOSE, row('', square('', 40), square('a', 70, share(1)), square('b', 500, share(3))), { a: { x: 40, w: 150 }, b: { x: 190, w: 450 } }],
    'shares of a row in rtl': [LOOSE, row('.spacing(20)', square('a', 70, share(2)), square('b', 70, share(3))), { a: { x: 392, w: 248 }, b: { x: 0, w: 372 } }, 'rtl'],
    'shares of a column': [LOOSE, column('', square('a', 70, share(3)), square('', 80), square('b', 70, share(1))), { a: { y: 0, h: 300 }, b: { y: 380, h: 100 } }],
    'a loose child that fits': [LOOSE, row('', square('a', 70, YIELDING), square('b', 40)), { a: { w: 70 }, b: { x: 70 } }],
    'a loose child that does not fit': [LOOSE, row('', box(`a .size(900, 30)${YIELDING}`), square('b', 40)), { a: { w: 600 }, b: { x: 600 } }],
    'a small row': [LOOSE, row(`a .mainAxisSize('min').spacing(5)`, square('', 40), square('', 70)), { a: { w: 115, h: 70 } }],
    'a small column': [LOOSE, column(`a .mainAxisSize('min').spacing(5)`, square('', 40), square('', 70)), { a: { w: 70, h: 115 } }],
    'a tight parent beats a small row': [TIGHT, row(`a .mainAxisSize('min')`, square('b', 40)), { a: { w: 640, h: 480 }, b: { x: 0, y: 220 } }],
    'a stretched column beats a width': [LOOSE, column(`.crossAxisAlignment('stretch')`, square('a', 40), box('b .size(900, 30)')), { a: { w: 640, h: 40 }, b: { w: 640 } }],
    'four insets': [TIGHT, stack('', box('a .wrap($with.positioned({ left: 1, top: 2, right: 30, bottom: 40 }))')), { a: { x: 1, y: 2, w: 609, h: 438 } }],
    'a start inset in rtl': [TIGHT, stack('', box('a .wrap($with.positioned({ start: 15, bottom: 5, width: 25, height: 35 }))')), { a: { x: 600, y: 440, w: 25, h: 35 } }, 'rtl'],
    'border and padding': [LOOSE, box('a .borderAll({ width: 3 }).paddingAll(8)', square('b', 40)), { a: { w: 62, h: 62 }, b: { x: 11, y: 11 } }],
  }),
};
