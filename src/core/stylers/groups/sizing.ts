import { alignment as alignmentType } from '../../values/alignment.ts';
import type { Declarations, Field, Reader } from '../../values/field.ts';
import { sidesType } from '../../values/insets.ts';
import { flag, keywords, length, lengthType, numberType } from '../../values/scalars.ts';
import { field, implied, output } from '../field.ts';
import { spacing } from './spacing.ts';

/*
 * Whether an element fills an axis depends on its parent: a row fills a column's width, but not
 * another row's. CSS cannot ask about the parent, so parents tell their children:
 *
 *   --_x  `align-self` for a child that fills the width, from a column
 *   --_y  `align-self` for a child that fills the height, from a row or a column
 *   --_h  the height that a child may fill, from a row
 *   --_t  the height that a child must fill, from a box with a height
 *   --_m  the greatest height, from a box that has only that
 *   --_u  `auto`, from a column: the child's height has no bound
 *
 * An element unsets each one it reads, at no weight, so it hears only from its own parent.
 */

/** The children, for those variables alone. */
export const CHILDREN = '> :not(_)';
const ONLY_CHILD = `${CHILDREN}:where(:only-child)`;

/** The children that have no content, and so fill a bounded axis unless they have a size. */
export const EMPTY_CHILDREN = '> :where(div:empty, hr, .mix_scope)';

/**
 * `stretch`, for a `min-height`. A minifier would add `-webkit-fill-available`, which in WebKit
 * ignores margins, and fills the screen if the parent has no height. A fallback gets no prefix.
 */
export const STRETCH_HEIGHT = 'var(--_unset, stretch)';

const INTRINSIC = ['min-content', 'max-content', 'fit-content'];

/** A width or a height. */
export const extent = lengthType({ min: 0, infinity: '100%', keywords: ['auto', ...INTRINSIC] });

const limit = lengthType({ min: 0, infinity: 'none', keywords: ['none', ...INTRINSIC] });

/** The fields of a box's size. */
export const sizes = {
  /** The width, with padding and border. `Infinity` fills the parent. */
  width: field(extent, 'width'),
  /** The height, with padding and border. `Infinity` fills the parent. */
  height: field(extent, 'height'),
  /** The least width. */
  minWidth: field(extent, 'min-width'),
  /** The greatest width. */
  maxWidth: field(limit, 'max-width'),
  /** The least height. */
  minHeight: field(extent, 'min-height'),
  /** The greatest height. */
  maxHeight: field(limit, 'max-height'),
};

const { width, height, maxWidth, maxHeight } = sizes;
const { margin, padding } = spacing.fields;
const AXIS = keywords(['horizontal', 'vertical']);

// The fields of other groups that decide a size.
export const layout = field(keywords(['flex', 'stack', 'grid', 'wrap']));
export const alignment = field(alignmentType);
export const direction = field(AXIS);
export const mainAxisSize = field(keywords(['min', 'max']));
export const crossAxisAlignment = field(
  keywords(['start', 'end', 'center', 'stretch', 'stretchUnsized', 'baseline']),
);
export const stackFit = field(keywords(['loose', 'expand', 'passthrough']));
export const flexFit = field(keywords(['tight', 'loose']));
export const scrollDirection = field(AXIS);
export const aspectRatio = field(numberType({ min: 0 }), 'aspect-ratio');
export const isPositioned = field(flag());
export const INSET_PROPERTIES = {
  top: 'top',
  right: 'right',
  bottom: 'bottom',
  left: 'left',
  start: 'inset-inline-start',
  end: 'inset-inline-end',
};
export const insets = field(sidesType(length), INSET_PROPERTIES);

/** The fields whose amounts do not matter to the layout. */
export const probes = [
  layout,
  width,
  height,
  maxWidth,
  aspectRatio,
  insets.child('top'),
  insets.child('bottom'),
];

/** Whether a field has a value, a token included. */
export const isSet = (read: Reader, source: Field): boolean => read.text(source) !== undefined;

/** Whether a width or a height is set to something other than `'auto'`. */
export const isSized = (read: Reader, size: Field): boolean =>
  isSet(read, size) && read.literal(size) !== 'auto';

/** Whether the element is a column. */
export const isColumn = (read: Reader): boolean =>
  read.literal(layout) === 'flex' && read.literal(direction) === 'vertical';

/** Whether a row or a column stretches the children that have no size across it. */
export const isStretching = (read: Reader): boolean =>
  ['stretch', 'stretchUnsized'].includes(read.literal(crossAxisAlignment) as string);

const isIntrinsic = (read: Reader, size: Field): boolean =>
  INTRINSIC.includes(read.literal(size) as string);

const vertical = (sides: Field): Field[] => [sides.child('top'), sides.child('bottom')];

/** `size`, less the lengths of `sides`. */
export function less(read: Reader, size: string, sides: readonly Field[]): string {
  const lengths = sides
    .map((side) => read.text(side) as string | undefined)
    .filter((text) => text !== undefined && text !== 'auto' && text !== '0px');
  return lengths.length > 0 ? `calc(${[size, ...lengths].join(' - ')})` : size;
}

/** `declarations`, with the variables that they read unset until the parent sets them. */
function fromParent(declarations: Readonly<Record<string, string | undefined>>): Declarations {
  const names = Object.values(declarations).flatMap((value) => value?.match(/--_[xyhtm]\b/g) ?? []);
  return { ...declarations, '&': Object.fromEntries(names.map((name) => [name, 'initial'])) };
}

/** Whether the element takes all the room along an axis, where the room has a bound. */
export function isGreedy(read: Reader, axis: 'horizontal' | 'vertical'): boolean {
  if (read.literal(isPositioned)) return false;
  if (axis === 'horizontal' && isSized(read, width)) return false;
  if (axis === 'vertical' && isSized(read, height)) return false;
  if (isSet(read, aspectRatio)) return axis === 'horizontal' && !isSized(read, height);
  if (isSet(read, alignment) || read.literal(stackFit) === 'expand') return true;
  if (read.literal(layout) === 'grid') return axis === 'horizontal';
  if (read.literal(layout) !== 'flex') return false;
  return axis === (read.literal(direction) ?? 'horizontal')
    ? read.literal(mainAxisSize) !== 'min'
    : read.literal(crossAxisAlignment) === 'stretch';
}

const GREED = [direction, mainAxisSize, crossAxisAlignment, stackFit, isPositioned];

/** All that `isGreedy` reads. */
export const GREED_FIELDS = [layout, alignment, aspectRatio, width, height, ...GREED];

implied(Object.values(sizes), { 'box-sizing': 'border-box' });

// A row lets its children shrink so that text can wrap. A child with a fixed width must not.
output(
  [width],
  (read) => {
    const isFixed = isSized(read, width) && !isIntrinsic(read, width);
    return { 'flex-shrink': isFixed && !read.text(width)!.endsWith('%') ? '0' : undefined };
  },
  { isDefault: true },
);

/** A stretched element that meets its limit sits at the start, whatever the parent says. */
const isLimited = (read: Reader): boolean =>
  isSet(read, maxWidth) && read.literal(maxWidth) !== 'none' && read.literal(maxWidth) !== Infinity;

const STRETCHING = { isDefault: true, alsoReads: [width, height, maxWidth, ...GREED], probes };

// An element fills an axis by stretching, because `100%` would overflow by its margins.
output(
  [layout, alignment, aspectRatio],
  (read) => {
    const isWide = isGreedy(read, 'horizontal');
    const down = isGreedy(read, 'vertical') ? 'var(--_y, stretch)' : undefined;
    return fromParent({
      'box-sizing': 'border-box',
      width: isWide && isLimited(read) ? 'stretch' : undefined,
      'align-self': isWide && !isLimited(read) ? `var(--_x${down ? `, ${down}` : ''})` : down,
    });
  },
  STRETCHING,
);

// `justify-self` fills the width in a grid parent. Buttons are left out, because in a block parent
// Chromium would stretch them and other browsers would not.
output(
  [layout, alignment, aspectRatio],
  (read) => (isGreedy(read, 'horizontal') && !isLimited(read) ? { 'justify-self': 'stretch' } : {}),
  { ...STRETCHING, only: ':not(button)' },
);

output(
  [layout, alignment],
  (read) => {
    if (isSized(read, height) || isSet(read, aspectRatio) || read.literal(isPositioned)) return {};
    // A row may inherit `--_h` from further up than its parent, so it does not read it.
    const isRow = read.literal(layout) === 'flex' && !isColumn(read);
    const offered = read.literal(stackFit) === 'expand' ? 'var(--_h, var(--_m))' : 'var(--_h)';
    const room = isGreedy(read, 'vertical') && !isRow ? `var(--_t, ${offered})` : 'var(--_t)';
    return fromParent({ height: less(read, room, vertical(margin)) });
  },
  { isDefault: true, alsoReads: [height, aspectRatio, ...GREED, ...vertical(margin)], probes },
);

const BOUNDS = [height, aspectRatio, flexFit, ...vertical(insets)];

/** Whether the element's height is given to it, instead of coming from its content. */
function isBounded(read: Reader): boolean {
  if (read.literal(scrollDirection) === 'vertical') return false;
  return (
    (isSized(read, height) && !isIntrinsic(read, height)) ||
    isSet(read, aspectRatio) ||
    read.literal(flexFit) === 'tight' ||
    vertical(insets).every((side) => isSet(read, side))
  );
}

// What a plain box tells its child.
output(
  BOUNDS,
  (read) => {
    if (isSet(read, layout) || isSet(read, alignment)) return {};
    return isBounded(read) ? { [ONLY_CHILD]: { '--_t': '100%' } } : {};
  },
  { alsoReads: [layout, alignment, scrollDirection], probes },
);

output(
  [maxHeight],
  (read) => {
    const most = read.text(maxHeight)!;
    if (isSet(read, layout) || most === 'none' || isIntrinsic(read, maxHeight)) return {};
    return { [ONLY_CHILD]: { '--_m': less(read, most, vertical(padding)) } };
  },
  { alsoReads: [layout, ...vertical(padding)] },
);

// What a row or a column tells its children.
output(
  [layout],
  (read) => {
    if (read.literal(layout) !== 'flex') return {};
    if (isColumn(read))
      return { [CHILDREN]: { '--_x': 'stretch', '--_y': 'auto', '--_u': 'auto' } };
    if (isIntrinsic(read, height)) return {};
    if (read.literal(scrollDirection) === 'vertical') return { [CHILDREN]: { '--_y': 'auto' } };
    // A percentage keeps a child from being stretched, even where it has nothing to refer to.
    if (isStretching(read) && !isBounded(read))
      return { [CHILDREN]: { '--_y': 'auto', '--_h': 'auto' } };
    // Browsers resolve percentages against any child of a bounded column, which Flutter does not.
    const room = isBounded(read) ? '100%' : 'var(--_u, 100%)';
    return { '&': { '--_u': 'initial' }, [CHILDREN]: { '--_y': 'auto', '--_h': room } };
  },
  { alsoReads: [direction, crossAxisAlignment, scrollDirection, ...BOUNDS], probes },
);

output(
  [layout, alignment],
  (read) => {
    const kind = read.literal(layout);
    const isFlex = kind === 'flex';
    const isOneCell = kind === undefined || kind === 'stack';
    // A row that fits its children is `inline-flex`. As a block it would fill the width, and with
    // `width: fit-content` no parent could stretch it.
    const hugs =
      isFlex && !isColumn(read) && read.literal(mainAxisSize) === 'min' && !isSet(read, alignment);
    return {
      display: hugs ? 'inline-flex' : isFlex || kind === 'wrap' ? 'flex' : 'grid',
      'vertical-align': hugs ? 'top' : undefined,
      // Shrinking in a parent row would squeeze a grid's children, or wrap a button's label.
      'flex-shrink': hugs || (isOneCell && read.literal(stackFit) !== 'expand') ? '0' : undefined,
    };
  },
  { isDefault: true, alsoReads: [direction, mainAxisSize, stackFit], probes },
);
