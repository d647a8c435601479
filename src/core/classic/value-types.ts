import type { Styler, StylerShape } from '../stylers/types.ts';
import type { AlignmentPoint } from '../values/alignment.ts';
import type { Color, Colors } from '../values/colors.ts';
import type { Kind, Prop } from '../values/prop.ts';
import type { Length } from '../values/scalars.ts';
import type { Shadow } from '../values/shadow.ts';
import type { COLOR_DIRECTIVES } from './values.ts';

/*
 * `Input` is what a field takes. `Text` is the same with CSS text for each scalar, so it tells a
 * struct from a scalar that is written as an object. `R` is the shape of the styler that a call gives.
 */

type Directives<R extends StylerShape> = {
  readonly [K in (typeof COLOR_DIRECTIVES)[number]]: (...args: Parameters<Prop[K]>) => Styler<R>;
};

type Shades<Swatch> = Exclude<keyof Swatch, keyof Color | number>;

type Palette<R extends StylerShape> = {
  readonly [Name in keyof typeof Colors]: ((
    shade?: keyof (typeof Colors)[Name] & number,
  ) => Styler<R>) &
    Directives<R> & {
      readonly [Shade in Shades<(typeof Colors)[Name]>]: (() => Styler<R>) & Directives<R>;
    };
};

type CamelCase<Word extends string> = Word extends `${infer First}-${infer Rest}`
  ? `${First}${Capitalize<CamelCase<Rest>>}`
  : Word;

type Keywords<Input, R extends StylerShape> = string extends Input
  ? unknown
  : { readonly [Word in Extract<Input, string> as CamelCase<Word>]: () => Styler<R> };

interface Switch<R extends StylerShape> {
  /** Sets it to `true`. */
  on(): Styler<R>;
  /** Sets it to `false`. */
  off(): Styler<R>;
}

interface Point<R extends StylerShape> {
  /** A point from -1 to 1 along each axis. What is left out is 0. */
  only(
    point: { readonly y?: number } & ({ readonly x?: number } | { readonly start: number }),
  ): Styler<R>;
}

interface Corner<R extends StylerShape> {
  /** A round corner. */
  circular(radius: Length): Styler<R>;
  /** A corner that is `x` wide and `y` high. */
  elliptical(x: number | string, y: number | string): Styler<R>;
  /** A square corner. */
  zero(): Styler<R>;
}

type ScalarMembers<Input, R extends StylerShape> = [Color] extends [Input]
  ? Palette<R> & Directives<R>
  : [{ x: string; y: string }] extends [Input]
    ? Corner<R>
    : Keywords<Input, R> &
        ([boolean] extends [Input] ? Switch<R> : unknown) &
        ([AlignmentPoint] extends [Input] ? Point<R> : unknown);

/** The form of a struct that names its members. A value for all of them may be an object too. */
type Whole<Input, Text> = Input extends Prop | string | number | readonly unknown[]
  ? never
  : [keyof Text & keyof Input] extends [never]
    ? never
    : Input;

/** The text of a member. A shorthand has that of the members. */
type TextAt<Text, Key> = NonNullable<Key extends keyof Text ? Text[Key] : Text[keyof Text]>;

type Member<Parts, Text, Key extends keyof Parts, R extends StylerShape> = ValueUtility<
  Exclude<Parts[Key], undefined>,
  TextAt<Text, Key>,
  R
>;

type StructMembers<Parts, Text, R extends StylerShape> = {
  readonly [Key in keyof Parts]-?: Member<Parts, Text, Key, R>;
} & {
  /** Sets the given members. */
  only(members: Parts): Styler<R>;
} & ('all' extends keyof Parts
    ? Omit<
        ValueMembers<Exclude<Parts['all'], undefined>, TextAt<Text, 'all'>, R>,
        'ref' | 'as' | 'only'
      >
    : unknown) &
  ('topStart' extends keyof Parts
    ? { readonly [Side in 'start' | 'end']: Member<Parts, Text, 'topStart', R> }
    : unknown) &
  ('strokeAlign' extends keyof Parts ? { none(): Styler<R> } : unknown) &
  ('fontWeight' extends keyof Parts
    ? {
        bold(): Styler<R>;
        italic(): Styler<R>;
        readonly shadow: ShadowUtility<Shadow, 'shadow', R>;
      }
    : unknown);

/** The members of the utility for a value. */
export type ValueMembers<Input, Text, R extends StylerShape> = {
  /** Sets it from a token. */
  ref(token: { mix(): Extract<Input, Prop> }): Styler<R>;
  /** Sets the whole value. */
  as(value: Input): Styler<R>;
} & ([Text] extends [string]
  ? ScalarMembers<Input, R>
  : StructMembers<Whole<Input, Text>, Text, R> &
      ([Extract<keyof Whole<Input, Text>, 'start' | 'topStart'>] extends [never]
        ? unknown
        : {
            /** The same, with `start` in place of `left` and `end` in place of `right`. */
            readonly directional: ValueUtility<Input, Text, R>;
          }));

type OneToFour<Side, R extends StylerShape> = ((
  a: Side,
  b: Side,
  c?: Side,
  d?: Side,
) => Styler<R>) &
  ('strokeAlign' extends keyof Exclude<Side, Prop> ? () => Styler<R> : unknown);

/** The calls that Mix 1 has beside the one with a single value. */
type Spread<Parts, R extends StylerShape> = 'all' extends keyof Parts
  ? OneToFour<Exclude<Parts['all'], undefined>, R>
  : 'dx' extends keyof Parts
    ? (dx: Length, dy: Length) => Styler<R>
    : 'strokeAlign' extends keyof Parts
      ? () => Styler<R>
      : unknown;

/** A call that sets a value, with members that set its parts or name a value. */
export type ValueUtility<Input, Text, R extends StylerShape> = ((value: Input) => Styler<R>) &
  ([Text] extends [string] ? unknown : Spread<Whole<Input, Text>, R>) &
  ValueMembers<Input, Text, R>;

/** The utility for the first shadow. A token stands for all the shadows. */
export type ShadowUtility<Parts, Token extends string, R extends StylerShape> = ValueUtility<
  Parts | Prop<Parts | Kind<Token>>,
  ShadowText<Parts>,
  R
>;

type ShadowText<Parts> = {
  readonly [Key in keyof Parts]-?: Key extends 'offset' ? { readonly dx: string } : string;
};
