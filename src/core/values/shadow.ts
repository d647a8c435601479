import { isRecord } from './arguments.ts';
import { checked, valueConstructor } from './constructor.ts';
import { isProp, literalIn, type Kind, type Prop } from './prop.ts';
import {
  color,
  keywords,
  lengthType,
  type ColorValue,
  type Length,
  type Literal,
} from './scalars.ts';
import { struct, type SpecOf, type TextOf, type ValueType } from './type.ts';

/** A distance along each axis. `x` and `y` do as well as `dx` and `dy`. */
export type Offset = { readonly [Axis in 'dx' | 'dy' | 'x' | 'y']?: Length | undefined };

const shift = lengthType({ percent: false });
const blur = lengthType({ min: 0, percent: false });

const offset = struct(
  { dx: shift, dy: shift },
  { defaults: { dx: 0, dy: 0 }, shorthands: { x: ['dx'], y: ['dy'] } },
);

/** A distance along each axis. */
export function Offset<X extends Length, Y extends Length>(
  dx: X,
  dy: Y,
): { readonly dx: X; readonly dy: Y } {
  checked('Offset', offset, { dx: dx ?? null, dy: dy ?? null });
  return { dx, dy };
}

/** No distance. */
Offset.zero = Object.freeze({ dx: 0, dy: 0 });

/** The shadow of text or an icon. What is left out is black and 0. */
export interface Shadow {
  readonly color?: ColorValue | undefined;
  readonly offset?: Offset | undefined;
  /** CSS's blur radius. */
  readonly blurRadius?: Length | undefined;
}

/** The shadow of a box. What is left out is black and 0. */
export interface BoxShadow extends Shadow {
  readonly spreadRadius?: Length | undefined;
  /** `'inner'` is an inset shadow. */
  readonly blurStyle?: 'normal' | 'outer' | 'inner' | undefined;
}

const MEMBERS = { color, offset, blurRadius: blur };
const DEFAULTS = { color: '#000000', offset: {}, blurRadius: 0 };

const shadow = struct(MEMBERS, { defaults: DEFAULTS });

const boxShadow = struct(
  {
    ...MEMBERS,
    spreadRadius: shift,
    blurStyle: keywords({ normal: '', outer: '', inner: 'inset' }),
  },
  { defaults: { ...DEFAULTS, spreadRadius: 0 } },
);

/** The shadow of text or an icon: `Shadow({ offset: Offset(0, 1), blurRadius: 2 })`. */
export const Shadow = valueConstructor<Shadow>('Shadow', shadow);

/** The shadow of a box: `BoxShadow({ color: Colors.black26, blurRadius: 8 })`. */
export const BoxShadow = valueConstructor<BoxShadow>('BoxShadow', boxShadow);

/** Shadows, the first on top, or a token of them. */
export type ShadowsValue = readonly Literal<Shadow>[] | Prop<readonly Shadow[] | Kind<'shadow'>>;

/** Box shadows, the first on top, or a token of them. */
export type BoxShadowsValue =
  readonly Literal<BoxShadow>[] | Prop<readonly BoxShadow[] | Kind<'boxShadow'>>;

/** The list that one shadow stands for. A token is a list already. */
export function asShadows(value: unknown): unknown {
  return isProp(value) && !isRecord(literalIn(value)) ? value : [value];
}

function listOf(item: ValueType, kind: string): ValueType<never, never, string> {
  return {
    form: 'list',
    item,
    expects: `an array of shadows or a ${kind} token`,
    isNoneByDefault: item === boxShadow,
    complete: ['color', 'offset', 'blurRadius'],
    itemCss: ({ color, offset, blurRadius, spreadRadius, blurStyle }: TextOf<typeof boxShadow>) =>
      [blurStyle, offset?.dx, offset?.dy, blurRadius, spreadRadius, color]
        .filter(Boolean)
        .join(' '),
  };
}

export const shadows: ValueType<ShadowsValue, readonly SpecOf<typeof shadow>[], string> = listOf(
  shadow,
  'shadow',
);

export const boxShadows: ValueType<BoxShadowsValue, readonly SpecOf<typeof boxShadow>[], string> =
  listOf(boxShadow, 'box-shadow');
