import { DESCRIPTION } from '../errors.ts';
import { compiledAs, SERIALIZER } from '../serializer.ts';
import { isRecord } from '../values/arguments.ts';
import { border, Border, borderSide, BorderSide } from '../values/border.ts';
import { EdgeInsets, margins } from '../values/insets.ts';
import { literalIn, Prop } from '../values/prop.ts';
import { borderRadius, BorderRadius } from '../values/radius.ts';
import type { Literal } from '../values/scalars.ts';
import { BoxShadow, boxShadows, Shadow, shadows } from '../values/shadow.ts';
import { textStyle, TextStyle } from '../values/text-style.ts';
import type { ListType, ValueType } from '../values/type.ts';

/** A value that each of `Makers` extends: `EdgeInsetsMix.horizontal(16).vertical(8)`. */
export type ValueChain<Value, Makers> = Prop<Value> & Links<Value, Makers>;

type Links<Value, Makers> = {
  readonly [
    K in keyof Makers as Makers[K] extends (...args: never) => unknown ? K : never
  ]: Makers[K] extends (...args: infer Args) => unknown
    ? (...args: Args) => ValueChain<Value, Makers>
    : never;
};

/** Starts a chain, with a call or with any of its methods. */
export type ValueChainStart<Value, Makers> = ((value?: Value) => ValueChain<Value, Makers>) &
  Links<Value, Makers> & {
    readonly [
      K in keyof Makers as Makers[K] extends (...args: never) => unknown ? never : K
    ]: Makers[K];
  };

/** `later` over `earlier`, member by member, as two calls of a setter would merge them. */
function merged(type: ValueType, earlier: unknown, later: unknown): unknown {
  const members = literalIn(later);
  if (type.form !== 'struct' || !isRecord(members)) return later;
  const result = new Map(isRecord(earlier) ? Object.entries(earlier) : []);
  const { shorthands = {} } = type;
  for (const key of new Set([...Object.keys(shorthands), ...Object.keys(members)])) {
    if (members[key] === undefined) continue;
    for (const member of shorthands[key] ?? [key]) {
      const value = merged(type.members[member]!, result.get(member), members[key]);
      // It moves to the end, because of `left` and `start` the later wins.
      result.delete(member);
      result.set(member, value);
    }
  }
  return Object.fromEntries(result);
}

type Make = (...args: unknown[]) => unknown;

/** The chaining form of a value's constructor, which checks each part. */
function chaining<Value, Makers extends object>(
  name: string,
  type: ValueType,
  plain: (value?: Value) => Value,
  makers: Makers,
): ValueChainStart<Value, Makers> {
  const linksOf = (value: unknown): object =>
    Object.fromEntries(
      Object.entries(makers)
        .filter(([, make]) => typeof make === 'function')
        .map(([key, make]: [string, Make]) => [
          key,
          (...args: unknown[]) => chainOf(merged(type, value, make(...args))),
        ]),
    );
  const chainOf = (value: unknown): object =>
    Object.defineProperties(Object.assign(Prop.value<unknown>(value), linksOf(value)), {
      [DESCRIPTION]: { value: `a value of ${name}` },
      [SERIALIZER]: { value: compiledAs('buildTimeOnly', `a value of ${name}`) },
    });
  const start = (value?: Value): object => chainOf(merged(type, {}, plain(value)));
  return Object.assign(start, makers, linksOf({})) as never;
}

type Statics<Constructor> = { readonly [K in keyof Constructor]: Constructor[K] };

const onAllSides = {
  /** The colour of all sides. */
  color: (color: NonNullable<BorderSide['color']>): Border => Border.all({ color }),
  /** The width of all sides. */
  width: (width: NonNullable<BorderSide['width']>): Border => Border.all({ width }),
  /** The style of all sides. */
  style: (style: NonNullable<BorderSide['style']>): Border => Border.all({ style }),
};

/** A plain `EdgeInsets`, or a chain of one. */
export type EdgeInsetsMix = Literal<EdgeInsets>;

/** Insets that chain: `EdgeInsetsMix.horizontal(16).vertical(8)`. */
export const EdgeInsetsMix: ValueChainStart<EdgeInsets, Statics<typeof EdgeInsets>> = chaining(
  'EdgeInsetsMix',
  margins,
  EdgeInsets,
  EdgeInsets,
);

/** A plain `BorderRadius`, or a chain of one. */
export type BorderRadiusMix = Literal<BorderRadius>;

/** Radii that chain: `BorderRadiusMix.top(8).bottomLeft(2)`. */
export const BorderRadiusMix: ValueChainStart<
  BorderRadius,
  Statics<typeof BorderRadius>
> = chaining('BorderRadiusMix', borderRadius, BorderRadius, BorderRadius);

/** A plain `BorderSide`, or a chain of one. */
export type BorderSideMix = Literal<BorderSide>;

/** A side that chains: `BorderSideMix.color('red').width(2)`. */
export const BorderSideMix: ValueChainStart<BorderSide, Statics<typeof BorderSide>> = chaining(
  'BorderSideMix',
  borderSide,
  BorderSide,
  BorderSide,
);

/** A plain `Border`, or a chain of one. */
export type BorderMix = Literal<Border>;

/** A border that chains: `BorderMix.color('red').top({ width: 2 })`. */
export const BorderMix: ValueChainStart<Border, Statics<typeof Border> & typeof onAllSides> =
  chaining('BorderMix', border, Border, { ...Border, ...onAllSides });

/** A plain `BoxShadow`, or a chain of one. */
export type BoxShadowMix = Literal<BoxShadow>;

/** A box shadow that chains: `BoxShadowMix.color('black').blurRadius(8)`. */
export const BoxShadowMix: ValueChainStart<BoxShadow, Statics<typeof BoxShadow>> = chaining(
  'BoxShadowMix',
  (boxShadows as ListType).item,
  BoxShadow,
  BoxShadow,
);

/** A plain `Shadow`, or a chain of one. */
export type ShadowMix = Literal<Shadow>;

/** A text shadow that chains: `ShadowMix.color('black').blurRadius(2)`. */
export const ShadowMix: ValueChainStart<Shadow, Statics<typeof Shadow>> = chaining(
  'ShadowMix',
  (shadows as ListType).item,
  Shadow,
  Shadow,
);

/** A plain `TextStyle`, or a chain of one. */
export type TextStyleMix = Literal<TextStyle>;

/** A text style that chains: `TextStyleMix.color('red').fontWeight('bold')`. */
export const TextStyleMix: ValueChainStart<TextStyle, Statics<typeof TextStyle>> = chaining(
  'TextStyleMix',
  textStyle,
  TextStyle,
  TextStyle,
);
