import type { AnyVariant } from '../conditions/context.ts';
import type { BoxShape } from '../stylers/builtin/box.ts';
import type { FlexShape } from '../stylers/builtin/flex.ts';
import type { ModifierShape } from '../stylers/builtin/modifiers.ts';
import type { AnyStyler, Styler, StylerShape } from '../stylers/types.ts';
import type { $on } from '../stylers/variant.ts';
import type { BoxDecoration } from '../values/decoration.ts';
import type { LinearGradient, RadialGradient, SweepGradient } from '../values/gradient.ts';
import type { Double } from '../values/scalars.ts';
import type { BoxShadow, Shadow } from '../values/shadow.ts';
import type { InputOf, TextOf } from '../values/type.ts';
import type { ShadowUtility, ValueMembers, ValueUtility } from './value-types.ts';

/** The names of a shape's methods. */
type Names<S extends StylerShape> = keyof S['fields'] | keyof S['aliases'];

/** The utility of a field, for a styler whose methods give stylers of the shape `R`. */
type Of<S extends StylerShape, Name extends string, R extends StylerShape> = ValueUtility<
  InputOf<S['fields'][Name]>,
  TextOf<S['fields'][Name]>,
  R
>;

type Method<
  S extends StylerShape,
  Name extends string,
  R extends StylerShape,
> = S['aliases'][Name] extends (...args: infer Args) => unknown
  ? (...args: Args) => Styler<R>
  : never;

type Layer<R extends StylerShape> = (...styles: readonly AnyStyler[]) => Styler<R>;

type Variants<R extends StylerShape> = {
  readonly [K in keyof typeof $on]: (typeof $on)[K] extends AnyVariant
    ? Layer<R>
    : (typeof $on)[K] extends (...args: infer Args) => unknown
      ? (...args: Args) => Layer<R>
      : never;
};

/** All the methods and utilities of a kind of styler, as parts of another styler. */
type Nested<S extends StylerShape, R extends StylerShape> = Utilities<S, R> & {
  readonly [K in keyof S['aliases'] & string]: Method<S, K, R>;
};

interface Everywhere<R extends StylerShape> {
  /** Adds a layer for a variant of `$on`: `.on.hover($box.color.red())`. */
  readonly on: Variants<R>;
  /** Applies a modifier of `$with`: `.wrap.opacity(0.5)`. */
  readonly wrap: Nested<ModifierShape, R>;
  /** Merges stylers over this one. */
  add(...styles: readonly AnyStyler[]): Styler<R>;
  /** Merges a list of stylers over this one. */
  addAll(styles: readonly AnyStyler[]): Styler<R>;
}

type Gradient<Options, R extends StylerShape> = ((options: Options) => Styler<R>) &
  ValueMembers<Options, { readonly [K in keyof Options]: string }, R>;
type Directional<Utility> = Utility extends { readonly directional: infer Sides } ? Sides : never;

interface Gradients<R extends StylerShape> {
  readonly linear: Gradient<LinearGradient, R>;
  readonly radial: Gradient<RadialGradient, R>;
  readonly sweep: Gradient<SweepGradient, R>;
}

type Decoration<R extends StylerShape> = {
  readonly [K in 'color' | 'gradient' | 'image' | 'border' | 'borderRadius']: Utilities<
    BoxShape,
    R
  >[K];
} & Pick<Boxes<R>, 'borderDirectional' | 'borderRadiusDirectional'> & {
    readonly boxShadow: Boxes<R>['shadow'];
    readonly boxShadows: Of<BoxShape, 'shadows', R>;
    readonly elevation: Method<BoxShape, 'elevation', R>;
    readonly box: ((decoration: BoxDecoration) => Styler<R>) & Decoration<R>;
  };

type Bound = `${'min' | 'max'}${'Width' | 'Height'}` | 'width' | 'height';

interface Boxes<R extends StylerShape> {
  readonly decoration: Decoration<R>;
  readonly foregroundDecoration: ValueMembers<
    InputOf<BoxShape['hidden']['foregroundDecoration']>,
    TextOf<BoxShape['hidden']['foregroundDecoration']>,
    R
  >;
  readonly constraints: { readonly [K in Bound]: Of<BoxShape, K, R> };
  /** The border, with `start` and `end` for sides. */
  readonly borderDirectional: Directional<Of<BoxShape, 'border', R>>;
  /** The radii, with `start` and `end` for sides. */
  readonly borderRadiusDirectional: Directional<Of<BoxShape, 'borderRadius', R>>;
  readonly gradient: Gradients<R>;
  readonly linearGradient: Gradients<R>['linear'];
  readonly radialGradient: Gradients<R>['radial'];
  readonly sweepGradient: Gradients<R>['sweep'];
  readonly shadow: ShadowUtility<BoxShadow, 'boxShadow', R>;
}

interface Flexes<R extends StylerShape> {
  readonly flex: Nested<FlexShape, R>;
  /** The same as `spacing`. */
  readonly gap: Of<FlexShape, 'spacing', R>;
}

interface Texts<R extends StylerShape> {
  /** A bold weight. */
  bold(): Styler<R>;
  /** An italic style. */
  italic(): Styler<R>;
  /** The same as `uppercase`. */
  upperCase(): Styler<R>;
  /** The same as `lowercase`. */
  lowerCase(): Styler<R>;
}

type Fitting<R extends StylerShape> = (options?: { readonly flex?: Double }) => Styler<R>;
type QuarterTurns<R extends StylerShape> = {
  readonly [K in 'd90' | 'd180' | 'd270']: () => Styler<R>;
};

interface Modifiers<R extends StylerShape> {
  readonly cursor: Of<ModifierShape, 'mouseCursor', R>;
  /** The same as `clipRRect`. */
  readonly clipRrect: Method<ModifierShape, 'clipRRect', R>;
  /** The same as `visibility(true)`. */
  show(): Styler<R>;
  /** The same as `visibility(false)`. */
  hide(): Styler<R>;
  /** Takes a share of the free room in a row or a column. */
  readonly expanded: Fitting<R>;
  readonly flexible: { readonly [K in 'expanded' | 'tight' | 'loose']: Fitting<R> };
  readonly rotate: QuarterTurns<R>;
  readonly rotatedBox: QuarterTurns<R>;
}

/** `Extra`, if the shape has all of these methods. */
type With<S extends StylerShape, Needs, Extra> = [Needs] extends [Names<S>] ? Extra : unknown;

/** The dotted utilities of a kind of styler. They give stylers of the shape `R`. */
export type Utilities<S extends StylerShape, R extends StylerShape> = {
  readonly [K in keyof S['fields']]: K extends keyof S['aliases']
    ? ValueMembers<InputOf<S['fields'][K]>, TextOf<S['fields'][K]>, R>
    : Of<S, K & string, R>;
} & Everywhere<R> &
  With<S, 'elevation', Boxes<R>> &
  With<S, 'mainAxisSize', Flexes<R>> &
  With<S, 'mainAxisSize' | 'paddingAll', { readonly box: Nested<BoxShape, R> }> &
  With<S, 'uppercase', Texts<R>> &
  With<S, 'rotatedBox', Modifiers<R>> &
  ('elevation' extends Names<S>
    ? unknown
    : With<S, 'shadow', { readonly shadow: ShadowUtility<Shadow, 'shadow', R> }>);

/** What a shape needs for its stylers to have the dotted utilities. */
export interface Dotted<S extends StylerShape> {
  readonly utilities: Utilities<S, S & Dotted<S>>;
}

/** A styler of the shape `S` that has the dotted utilities. */
export type Classic<S extends StylerShape> = Styler<S & Dotted<S>>;
