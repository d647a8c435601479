import { isRecord } from './arguments.ts';
import { valueConstructor } from './constructor.ts';
import type { Prop } from './prop.ts';
import { lengthType, type Length } from './scalars.ts';
import { accepting, struct, type StructType, type ValueType } from './type.ts';

/** A value for each side. `start` and `end` follow the text direction. */
export interface Sides<T> {
  readonly all?: T | undefined;
  readonly horizontal?: T | undefined;
  readonly vertical?: T | undefined;
  readonly top?: T | undefined;
  readonly right?: T | undefined;
  readonly bottom?: T | undefined;
  readonly left?: T | undefined;
  readonly start?: T | undefined;
  readonly end?: T | undefined;
}

/** Resolved sides: `start` and `end` have become `left` or `right`. */
export type PhysicalSides<T> = { readonly [Side in 'top' | 'right' | 'bottom' | 'left']?: T };

/** The CSS word for each side. */
export const SIDES = {
  top: 'top',
  right: 'right',
  bottom: 'bottom',
  left: 'left',
  start: 'inline-start',
  end: 'inline-end',
} as const;

/** Declares a struct with one `side` for each side. */
export function sidesType<Input, Spec, Text>(
  side: ValueType<Input, Spec, Text>,
  options: Partial<StructType> = {},
): ValueType<Sides<Input>, PhysicalSides<Spec>, PhysicalSides<Text>> {
  return struct(
    { top: side, right: side, bottom: side, left: side, start: side, end: side },
    {
      directional: { start: ['left', 'right'], end: ['right', 'left'] },
      normalize: (input) => (isRecord(input) ? input : { all: input }),
      ...options,
      shorthands: {
        all: ['top', 'right', 'bottom', 'left'],
        horizontal: ['left', 'right'],
        vertical: ['top', 'bottom'],
        ...options.shorthands,
      },
    },
  );
}

/** A length for each side. */
export type EdgeInsets = Sides<Length>;

/** Insets, one length for all sides, or a token of either. */
export type InsetsValue = EdgeInsets | Length | Prop<EdgeInsets>;

/** Insets that cannot be negative. */
export const insets = accepting<InsetsValue>()(sidesType(lengthType({ min: 0, initial: 0 })));

/** Insets that may be negative or `'auto'`. */
export const margins = accepting<InsetsValue>()(
  sidesType(lengthType({ keywords: ['auto'], initial: 0 }), { fits: insets }),
);

const same = (sides: EdgeInsets): EdgeInsets => EdgeInsets(sides);

/** A length for each side: `EdgeInsets.all(8)`, `EdgeInsets.symmetric({ horizontal: 16 })`. */
export const EdgeInsets = valueConstructor<EdgeInsets, InsetsStatics>('EdgeInsets', margins, {
  zero: Object.freeze({ all: 0 }),
  only: same,
  directional: same,
  symmetric: same,
  fromLTRB: (left, top, right, bottom) => same({ left, top, right, bottom }),
  fromSTEB: (start, top, end, bottom) => same({ start, top, end, bottom }),
});

interface InsetsStatics {
  /** No inset on any side. */
  readonly zero: EdgeInsets;
  /** The given sides. */
  only(sides: EdgeInsets): EdgeInsets;
  /** The given sides, with `start` and `end`. */
  directional(sides: EdgeInsets): EdgeInsets;
  /** One length for left and right, one for top and bottom. */
  symmetric(axes: Pick<EdgeInsets, 'horizontal' | 'vertical'>): EdgeInsets;
  /** Left, top, right and bottom. */
  fromLTRB(left: Length, top: Length, right: Length, bottom: Length): EdgeInsets;
  /** Start, top, end and bottom. */
  fromSTEB(start: Length, top: Length, end: Length, bottom: Length): EdgeInsets;
}
