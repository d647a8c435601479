import { checkOptions } from '../../values/arguments.ts';
import { lengthType, type Length } from '../../values/scalars.ts';
import { group } from '../definition.ts';
import { field, implied } from '../field.ts';

const INTRINSIC = ['min-content', 'max-content', 'fit-content'];

/** A width or a height. */
export const extent = lengthType({ min: 0, infinity: '100%', keywords: ['auto', ...INTRINSIC] });

const limit = lengthType({ min: 0, infinity: 'none', keywords: ['none', ...INTRINSIC] });

const fields = {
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

implied(Object.values(fields), { 'box-sizing': 'border-box' });

/** Bounds on a box's size. */
export type BoxConstraints = { readonly [Bound in keyof typeof fields]?: Length | undefined };

function given(method: string, bounds: BoxConstraints): BoxConstraints {
  const entries = Object.entries(checkOptions(method, bounds, Object.keys(fields)));
  return Object.fromEntries(entries.filter(([, bound]) => bound !== undefined));
}

/** Sizes and their bounds. */
export const constraints = group({
  fields,
  aliases: {
    /** The width and the height. */
    size: (width: Length, height: Length = width) => ({ width, height }),
    /** Sets the given sizes and bounds. */
    constraints: (bounds: BoxConstraints) => given('constraints', bounds),
    /** The same as `constraints`. */
    constraintsOnly: (bounds: BoxConstraints) => given('constraintsOnly', bounds),
  },
});
