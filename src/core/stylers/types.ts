import type { Properties } from 'csstype';
import type { ON_METHODS } from '../conditions/builtin.ts';
import type { AnyVariant, Context } from '../conditions/context.ts';
import type { BreakpointValue } from '../conditions/custom.ts';
import type { Bounds } from '../values/breakpoint.ts';
import type { InputOf, SpecOf } from '../values/type.ts';
import type { AnimationConfig } from './animation-config.ts';
import type { KeyframeOptions, PhaseOptions } from './animation.ts';
import type { CssProperties } from './css-fields.ts';
import type { Aliases, Fields, None } from './definition.ts';
import type { CallArguments, FamilyOf, WidgetElement } from './family.ts';
import type { KeyframeTrack } from './keyframe.ts';
import type { Spec } from './spec.ts';

/** What tells one kind of styler from another, for the type checker. */
export interface StylerShape {
  readonly fields: Fields;
  readonly hidden: Fields;
  readonly aliases: Aliases;
  readonly slots: Readonly<Record<string, () => AnyStyler>>;
  /** Users' own methods. Each takes the styler first. */
  readonly methods: Readonly<Record<string, (style: never, ...args: never[]) => unknown>>;
}

/** Any styler whose fields are among `Names`. */
export interface AnyStyler<Names = string> {
  /** Never set: it only carries the names of the fields. */
  readonly fieldNames: Names;
}

/** A named variant, made by `Variant(name)`. */
export interface AnyNamedVariant extends AnyVariant {
  /** The name it was given, which is its identity. */
  readonly variantName: string;
}

/** What `$with` makes. */
export interface AnyModifier extends AnyStyler<never> {
  /** Never set: it only tells modifiers from stylers. */
  readonly isModifier: true;
}

type Names<S extends StylerShape> = Extract<
  keyof S['fields'] | keyof S['hidden'] | keyof S['slots'],
  string
>;

/** Any styler of a built-in kind. */
export interface AnyBuiltIn extends AnyStyler {
  /** Never set: it only tells the built-in kinds from users' own. */
  readonly isBuiltIn: true;
}

/** What can be merged into a styler: one with no other fields, a built-in one, or a `Style`. */
type Part<S extends StylerShape> =
  AnyStyler<S extends { readonly open: true } ? string : Names<S>> | AnyBuiltIn;

/** Marks the stylers and overrides that a `style` prop was given, which `merge` takes unchecked. */
export interface FromStyleProp {
  /** Never set. */
  readonly isFromStyleProp?: true;
}

/** What a `style` prop skips. */
export type NoStyle = false | 0 | '' | null | undefined;

type GivenStyle = FromStyleProp | Properties<string | number> | readonly unknown[] | NoStyle;

type ArgumentsOf<Method> = Method extends (...args: infer Args) => unknown ? Args : never;
type SlotPart<Slot> = Slot extends () => AnyStyler<infer N> ? AnyStyler<N> | AnyBuiltIn : never;
type SlotSpec<Slot> = Slot extends () => { resolve(): infer Resolved } ? Resolved : never;
type Inputs<F extends Fields> = { readonly [K in keyof F]?: InputOf<F[K]> | undefined };

/** Resolved values that are not fields of the styler itself. */
export interface OtherValues {
  /** What `.css()` set. */
  readonly css?: Readonly<Record<string, string | number | undefined>>;
  /** What `.wrap()` set. */
  readonly modifiers?: Readonly<Record<string, unknown>>;
  /** What `.animate()` set, as `transition`, the running phases or keyframes, as `timeline`, and `entry` and `exit`. */
  readonly animation?: Readonly<Record<string, unknown>>;
  /** What `.select()` set, by selector and then by styler. */
  readonly descendants?: Readonly<Record<string, Readonly<Record<string, unknown>>>>;
  /** What `.pseudoElement()` set, by pseudo-element and then by styler. */
  readonly pseudoElements?: Readonly<Record<string, Readonly<Record<string, unknown>>>>;
}

/** The resolved values of a styler's fields. */
export type ValuesOf<S extends StylerShape> = {
  readonly [K in keyof (S['fields'] & S['hidden'])]?: SpecOf<(S['fields'] & S['hidden'])[K]>;
} & { readonly [K in keyof S['slots']]: SlotSpec<S['slots'][K]> };

/** The spec of a styler. */
export type StylerSpec<S extends StylerShape> = Spec<
  ValuesOf<S> & OtherValues & (S extends { readonly others: infer Others } ? Others : unknown),
  Inputs<S['fields'] & S['hidden']> & { readonly [K in keyof S['slots']]: SlotSpec<S['slots'][K]> }
>;

/** The `on…` methods: each adds a layer for one variant of `$on`. */
type OnMethods<Method> = { [Name in keyof typeof ON_METHODS]: Method };

/** The methods that every styler has. */
export interface CoreMethods<S extends StylerShape> extends OnMethods<
  (style: Part<S>) => Styler<S>
> {
  /**
   * Merges the base of `other` over this one's, and adds its layers after this one's. In a widget's
   * `style` prop, `other` may be what another `style` prop was given.
   */
  merge(other: Part<S> | GivenStyle): Styler<S>;
  /** Adds a layer that applies while `variant` holds. It beats the base, even one set later. */
  variant(variant: AnyVariant, style: Part<S>): Styler<S>;
  /** Adds several layers: `[$on.hover(a), outlined(b)]`, or `[variant, style]` pairs. */
  variants(layers: readonly (Part<S> | readonly [AnyVariant, Part<S>])[]): Styler<S>;
  /** Adds a layer that applies while `variant` does not hold. */
  onNot(variant: AnyVariant, style: Part<S>): Styler<S>;
  /** Adds a layer for a viewport inside inclusive bounds. */
  onBreakpoint(breakpoint: BreakpointValue, style: Part<S>): Styler<S>;
  /** Adds a layer for when the nearest `asContainer` around it is inside inclusive bounds. */
  onConstraints(bounds: Bounds, style: Part<S>): Styler<S>;
  /** Lifts all of this style over the variants below `priority`, in whatever it is merged into. */
  withPriority(priority: 'low' | 'medium' | 'high' | 'highest'): Styler<S>;
  /** Styles descendants: `.select('& svg', $box.size(16))`. A descendant's own style wins. */
  select(selector: string, style: AnyStyler): Styler<S>;
  /** Animates from `look` whenever the element comes to be shown. */
  animateIn(look: AnyStyler, config: AnimationConfig): Styler<S>;
  /** Animates to `look` when a dialog, a popover, `hidden`, Radix or Base UI takes the element away. */
  animateOut(look: AnyStyler, config: AnimationConfig): Styler<S>;
  /** Makes a named variant true, from here on. */
  applyVariant(variant: AnyNamedVariant): Styler<S>;
  /** Makes named variants true, from here on. */
  applyVariants(variants: Iterable<AnyNamedVariant>): Styler<S>;
  /** Sets any CSS property. It merges like a field: `.css({ cursor: 'pointer', gap: $space() })`. */
  css(properties: CssProperties): Styler<S>;
  /** Applies modifiers to the element itself: `.wrap($with.opacity(0.5))`. */
  wrap(modifier: AnyModifier): Styler<S>;
  /** The same as `wrap`. */
  modifier(modifier: AnyModifier): Styler<S>;
  /** Makes changes between variants, and between themes, transition. The destination's config applies. */
  animate(config: AnimationConfig): Styler<S>;
  /** Runs through phases and back to the first, when a trigger becomes true or in a loop. */
  phaseAnimation<const Phase>(options: PhaseOptions<Phase, Styler<S>, Part<S>>): Styler<S>;
  /** Runs tracks of keyframes side by side, when a trigger becomes true or in a loop. */
  keyframeAnimation<Track extends KeyframeTrack>(
    options: KeyframeOptions<Track, Styler<S>, Part<S>>,
  ): Styler<S>;
  /** Styles a pseudo-element, such as `'before'` or `'placeholder'`. Its states are the element's. */
  pseudoElement(name: string, style: AnyStyler): Styler<S>;
  /** Makes the element a container for `onConstraints` and `ContextVariant.container`. Its width is queried by default. */
  asContainer(name?: string, options?: { readonly type?: 'inline-size' | 'size' }): Styler<S>;
  /** Leaves this style out of the contrast check, as a logo may be. In a variant or a slot, it leaves out only that. */
  ignoreContrast(): Styler<S>;
}

type Chain<S extends StylerShape> = CoreMethods<S> & {
  readonly [K in keyof S['fields'] as Exclude<K, keyof S['aliases']>]: (
    value: InputOf<S['fields'][K]>,
  ) => Styler<S>;
} & {
  readonly [K in keyof S['aliases']]: (...args: ArgumentsOf<S['aliases'][K]>) => Styler<S>;
} & {
  readonly [K in keyof S['slots']]: (style: SlotPart<S['slots'][K]>) => Styler<S>;
} & {
  readonly [K in keyof S['methods']]: S['methods'][K] extends (
    style: never,
    ...args: infer Args
  ) => unknown
    ? (...args: Args) => Styler<S>
    : never;
};

interface Resolvable<S extends StylerShape> extends AnyStyler<
  S extends { readonly fitsAll: true } ? never : Names<S>
> {
  /** In a React file that `mix()` compiles, gives its widget: `box({ child: text('a') })`. */
  (...args: CallArguments[FamilyOf<Names<S>>]): WidgetElement;
  /** Never set: it only carries the names of the slots. */
  readonly slotNames: keyof S['slots'];
  /** Never set: it only tells modifiers from stylers. */
  readonly isModifier: S extends { readonly modifies: true } ? true : false;
  /** Never set: it only tells the built-in kinds from users' own. */
  readonly isBuiltIn: S extends { readonly builtIn: true } ? true : false;
  /** What the style means in a context. The browser computes the same. */
  resolve(context?: Context): StylerSpec<S>;
}

/** An immutable style. Each method returns a new one. */
export type Styler<S extends StylerShape> = Resolvable<S> & Chain<S> & UtilitiesOf<S>;

/** The members that `mixcss/classic` adds. */
type UtilitiesOf<S> = S extends { readonly utilities: infer Members } ? Members : unknown;

type CreateValues<S extends StylerShape> = Inputs<S['fields']> & {
  readonly [K in keyof S['aliases'] as Exclude<K, keyof S['fields']>]?: ArgumentsOf<
    S['aliases'][K]
  >[0];
} & { readonly [K in keyof S['slots']]?: SlotPart<S['slots'][K]> } & {
  readonly css?: CssProperties;
  readonly modifier?: AnyModifier;
};

interface Factory<S extends StylerShape> {
  /** An empty styler, or one made as `create` does. */
  (values?: CreateValues<S>): Styler<S>;
  /** A styler from values by setter name: `BoxStyler.create({ color: $primary(), width: 100 })`. */
  create(values: CreateValues<S>): Styler<S>;
  /**
   * The same kind of styler with more chainable methods. Each takes the styler first.
   *
   * @example
   * const Card = BoxStyler.extend({ raised: (style, radius: number) => style.borderRounded(radius) });
   */
  extend<Methods extends Record<string, (style: Styler<S>, ...args: never[]) => Part<S>>>(
    methods: Methods,
  ): StylerFactory<S & { readonly methods: Methods }>;
}

/** Makes stylers of one kind. Every method can start a chain: `BoxStyler.height(50)`. */
export type StylerFactory<S extends StylerShape> = Factory<S> & Chain<S>;

/** A shape with nothing in it. */
export interface EmptyShape {
  readonly fields: None;
  readonly hidden: None;
  readonly aliases: None;
  readonly slots: None;
  readonly methods: None;
}
