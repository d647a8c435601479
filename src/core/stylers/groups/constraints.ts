import { checkOptions } from '../../values/arguments.ts';
import type { Length } from '../../values/scalars.ts';
import { write } from '../../values/write.ts';
import { group } from '../definition.ts';
import { mapValues } from '../field.ts';
import { sizes } from './sizing.ts';

/** A box's size, or bounds on it. */
export type BoxConstraints = { readonly [Bound in keyof typeof sizes]?: Length | undefined };

function given(method: string, bounds: BoxConstraints): BoxConstraints {
  const entries = Object.entries(checkOptions(method, bounds, Object.keys(sizes)));
  return Object.fromEntries(entries.filter(([, bound]) => bound !== undefined));
}

function checkedBounds(method: string, bounds: BoxConstraints): BoxConstraints {
  for (const [name, bound] of Object.entries(bounds))
    write(sizes[name as keyof typeof sizes], bound, method, []);
  return bounds;
}

/** A box's size, or bounds on it: `BoxConstraints({ maxWidth: 600 })`, `BoxConstraints.square(48)`. */
export const BoxConstraints = Object.assign(
  (bounds: BoxConstraints = {}): BoxConstraints =>
    checkedBounds('BoxConstraints', given('BoxConstraints', bounds)),
  mapValues(
    sizes,
    (_, name) =>
      (bound: Length): BoxConstraints =>
        checkedBounds(`BoxConstraints.${name}`, { [name]: bound }),
  ),
  {
    /** The same width and height. */
    square: (side: Length): BoxConstraints =>
      checkedBounds('BoxConstraints.square', { width: side, height: side }),
    /** A width and a height. */
    size(size: { readonly width: Length; readonly height: Length }): BoxConstraints {
      const { width, height } = checkOptions('BoxConstraints.size', size, ['width', 'height']);
      return checkedBounds('BoxConstraints.size', { width, height });
    },
  },
);

/** Sizes and their bounds. */
export const constraints = group({
  fields: sizes,
  aliases: {
    /** The width and the height. */
    size: (width: Length, height: Length = width) => ({ width, height }),
    /** Sets the given sizes and bounds. */
    constraints: (bounds: BoxConstraints) => given('constraints', bounds),
    /** The same as `constraints`. */
    constraintsOnly: (bounds: BoxConstraints) => given('constraintsOnly', bounds),
  },
});
