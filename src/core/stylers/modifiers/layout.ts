import { MixError } from '../../errors.ts';
import { alignment as alignmentType, type Alignment } from '../../values/alignment.ts';
import { checkNumber, checkOptions, isRecord } from '../../values/arguments.ts';
import { cssNumber } from '../../values/css-text.ts';
import type { Declarations, Field, Write } from '../../values/field.ts';
import { areaName } from '../../values/grid.ts';
import { insets as insetsType, type InsetsValue } from '../../values/insets.ts';
import { flag, numberType, type Double, type Length } from '../../values/scalars.ts';
import { scalar, struct, type ScalarType } from '../../values/type.ts';
import { group, type Assignment } from '../definition.ts';
import { field, output } from '../field.ts';
import { down, nearest } from '../groups/placement.ts';
import { aspectRatio, flexFit, insets, isPositioned, isSet, less } from '../groups/sizing.ts';
import { GREED_FIELDS, isGreedy, probes, scrollDirection, sizes } from '../groups/sizing.ts';
import { alignment as contentAlignment, layout } from '../groups/sizing.ts';
import { spacing } from '../groups/spacing.ts';

const { margin } = spacing.fields;
const { width, height } = sizes;
const EDGES = ['top', 'right', 'bottom', 'left'];

const flexFactor = field(numberType({ min: 0 }));
const align = field(alignmentType);
const padding = field(insetsType);
const scrollReverse = field(flag());

const line = numberType<number>({ whole: true, tokens: [] }) as ScalarType<number>;
const gridLine = scalar<number, number>({
  ...line,
  expects: 'a whole number other than 0: the first is 1, and the last line is -1',
  parse: (input, method) => line.parse(input, method) || undefined,
});
const span = scalar<number, number>({
  ...(numberType({ whole: true, min: 1, tokens: [] }) as ScalarType<number>),
  css: (count) => `span ${count}`,
});
const gridItem = field(
  struct({ area: areaName, column: gridLine, row: gridLine, columnSpan: span, rowSpan: span }),
  {
    area: 'grid-area',
    column: 'grid-column-start',
    row: 'grid-row-start',
    columnSpan: 'grid-column-end',
    rowSpan: 'grid-row-end',
  },
);

/** Defaults that come with the fields. Unlike `implied` ones, they go with `reset()`. */
function defaults(fields: readonly Field[], declarations: Declarations): void {
  output(fields, () => declarations, { isDefault: true });
}

/** Large enough that a loose child gives up all the missing room before text beside it wraps. */
const YIELDS_FIRST = 1e6;

output([flexFit, flexFactor], (read): Declarations => {
  if (read.literal(flexFactor) === 0) return { flex: 'none' };
  const share = read.text(flexFactor) ?? '1';
  const isTight = read.literal(flexFit) === 'tight';
  const shrink = share === '1' ? YIELDS_FIRST : `calc(${YIELDS_FIRST} / ${share})`;
  return { flex: isTight ? `${share} 1 0%` : `0 ${shrink} auto` };
});
defaults([flexFit, flexFactor], { 'min-width': '0', 'min-height': '0' });

// A wrapper's padding lies outside the box's paint, so it adds to the margin.
output(
  [padding],
  (read) => {
    const sides = EDGES.filter((edge) => isSet(read, padding.child(edge))).map((edge) => {
      const [own, added] = [margin, padding].map((sides) => read.text(sides.child(edge)) as string);
      return [`margin-${edge}`, own === 'auto' ? own : own ? `calc(${own} + ${added})` : added];
    });
    return Object.fromEntries(sides) as Declarations;
  },
  { alsoReads: [margin] },
);

// Automatic margins work in every kind of parent, and in a column they overrule `align-self`.
defaults([align], { 'min-width': 'auto', 'min-height': 'auto' });
output([align], (read) => ({ width: isGreedy(read, 'horizontal') ? 'stretch' : 'fit-content' }), {
  isDefault: true,
  alsoReads: GREED_FIELDS,
  probes,
});
output(
  [align],
  (read) => {
    const { x, y, directional } = read.literal(align)!;
    const [before, after] = directional ? ['inline-start', 'inline-end'] : ['left', 'right'];
    const free = nearest(x, [[after], [before, after], [before]]);
    return {
      ...Object.fromEntries(free.map((side) => [`margin-${side}`, 'auto'])),
      'align-self': down(y),
    };
  },
  { alsoReads: [margin, padding] },
);

// Two opposite insets set the size explicitly. With `auto`, a button or an image would keep its
// natural size instead of stretching between them.
for (const [size, ...edges] of [
  ['width', 'left', 'right'],
  ['width', 'start', 'end'],
  ['height', 'top', 'bottom'],
] as const) {
  const sides = edges.map((edge) => insets.child(edge));
  const margins = edges.map((edge) => margin.child(edge));
  output(
    sides,
    (read) =>
      sides.every((side) => isSet(read, side))
        ? { [size]: less(read, '100%', [...sides, ...margins]) }
        : {},
    { alsoReads: [sizes[size], ...margins] },
  );
}

// A stack limits the size of its children. This lifts those limits for a positioned child.
defaults([isPositioned], {
  position: 'absolute',
  'box-sizing': 'border-box',
  'min-width': '0',
  'min-height': '0',
  'max-width': 'none',
  'max-height': 'none',
});

output([scrollDirection], (read) =>
  read.literal(scrollDirection) === 'vertical'
    ? { overflow: 'hidden auto' }
    : {
        overflow: 'auto hidden',
        '> *': { 'flex-shrink': '0', width: 'max-content', 'max-width': 'none' },
      },
);
defaults([scrollDirection], { 'max-height': '100%', 'max-width': '100%' });

// Only a reversed flex container starts at its end and can still scroll back.
output(
  [scrollReverse],
  (read): Declarations => {
    if (!read.literal(scrollReverse)) return {};
    const axis = read.literal(scrollDirection) === 'vertical' ? 'column' : 'row';
    return {
      display: 'flex',
      'flex-direction': `${axis}-reverse`,
      '> *': { 'flex-shrink': '0' },
    };
  },
  { isDefault: true, alsoReads: [scrollDirection] },
);

/** Refuses a reversed scroll view with a layout of its own, whose children would swap places. */
export function checkScrollView(writes: readonly Pick<Write, 'field' | 'value'>[]): void {
  const reverses = writes.some(
    ({ field, value }) =>
      field === scrollReverse && value?.source.from === 'literal' && value.source.value,
  );
  if (reverses && writes.some(({ field }) => field === layout || field === contentAlignment)) {
    throw new MixError(
      `scrollView: with reverse, the element cannot also lay out or align its children. ` +
        `Put the scroll view on a plain box around it.`,
    );
  }
}

/** The assignments for the options that are given. */
function assigned(
  method: string,
  options: object,
  fields: Readonly<Record<string, Field>>,
): Assignment[] {
  return Object.entries(checkOptions(method, options, Object.keys(fields)))
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => [fields[name]!, value]);
}

export interface Size {
  readonly width?: Length | undefined;
  readonly height?: Length | undefined;
}

type Position = Size & {
  readonly [Side in 'left' | 'top' | 'right' | 'bottom' | 'start' | 'end']?: Length | undefined;
};

export interface Fractions {
  readonly widthFactor?: number;
  readonly heightFactor?: number;
  readonly alignment?: Alignment;
}

export interface Scrolling {
  readonly scrollDirection?: 'horizontal' | 'vertical';
  /** Starts at the end. The element has to be a plain box, with one child. */
  readonly reverse?: boolean;
  readonly padding?: InsetsValue;
}

/** Modifiers that size and place an element. */
export const layoutModifiers = group({
  fields: {
    /** The width divided by the height. With no size of its own, the element fills the width. */
    aspectRatio,
    /** Space around the element, outside its paint. It adds to the margin. */
    padding,
    /** Places the element in a grid: by an `area`, or by a `column` and a `row`, counted from 1, and spans. */
    gridItem,
  },
  hidden: {
    alignment: align,
    flex: flexFactor,
    flexFit,
    isPositioned,
    position: insets,
    scrollDirection,
    scrollReverse,
  },
  aliases: {
    /** Places the element in its parent, at its own size. The default is `'center'`. */
    align: (where: Alignment | { readonly alignment?: Alignment } = {}): Assignment[] =>
      isRecord(where) && !('x' in where)
        ? [[align, 'center'], ...assigned('align', where, { alignment: align })]
        : [[align, where]],
    /** Sets the element's width and height. */
    sizedBox: (size: Size) => assigned('sizedBox', size, { width, height }),
    /** Sizes the element as a share of its parent, and places it there. The default is the centre. */
    fractionallySizedBox(options: Fractions): Assignment[] {
      const fields = { widthFactor: width, heightFactor: height, alignment: align };
      const percent = (factor: unknown): string =>
        `${cssNumber(100 * checkNumber('fractionallySizedBox', factor, 0))}%`;
      const given = assigned('fractionallySizedBox', options, fields).map(
        ([target, value]): Assignment => [target, target === align ? value : percent(value)],
      );
      return options.widthFactor === undefined && options.alignment === undefined
        ? given
        : [[align, 'center'], ...given];
    },
    /** Makes the element as wide as its content. */
    intrinsicWidth: (): Assignment[] => [[width, 'fit-content']],
    /** Makes the element as high as its content. The columns in a row then share that height. */
    intrinsicHeight: (): Assignment[] => [[height, 'fit-content']],
    /** In a row or column, takes a share of the free room (`'tight'`) or shrinks to fit (`'loose'`, the default). */
    flexible(options: { readonly flex?: Double; readonly fit?: 'tight' | 'loose' } = {}) {
      const given = assigned('flexible', options, { flex: flexFactor, fit: flexFit });
      return given.length > 0 ? given : [[flexFactor, 1]];
    },
    /** In a stack, sets the element's distance from the edges. Two opposite edges give its size. */
    positioned(position: Position): Assignment[] {
      const sides = [...EDGES, 'start', 'end'].map((side) => [side, insets.child(side)] as const);
      const fields = { ...Object.fromEntries(sides), width, height };
      return [[isPositioned, true], ...assigned('positioned', position, fields)];
    },
    /** Scrolls what does not fit. The default direction is `'vertical'`. */
    scrollView: (options: Scrolling = {}): Assignment[] => [
      [scrollDirection, 'vertical'],
      ...assigned('scrollView', options, {
        scrollDirection,
        reverse: scrollReverse,
        padding: spacing.fields.padding,
      }),
    ],
  },
});
