// What the compiler and `mixcss/react` agree on.
import type { ToNative } from './leaves.ts';
import type { RecipeChoices } from './recipe.ts';

/** A styler's method that compiles it for `mixWidget`, which must not import the engine. */
export const COMPILE_WIDGET = /*#__PURE__*/ Symbol.for('mixcss.widget');

/** The kind of widget that a styler makes. */
export type Family = 'box' | 'flex' | 'stack' | 'text' | 'icon' | 'image';

/** A string for `class`, or one for each slot, the root's first. */
export type ClassLists = string | Readonly<Record<string, string>>;

/** A styler as a `style` prop gets it. */
export interface CompiledStyle {
  readonly classes: ClassLists;
  /** Set where the classes hold the widget's own layout too, and so are no override. */
  readonly isWhole?: boolean;
  /** Set on an override. */
  readonly stacking?: Stacking;
}

/**
 * An override's place in a list is known only in the browser. So its rules are written for this many
 * tiers, each of which beats those below it, and a class says which tier applies.
 */
export const TIERS = 8;

/** An override's classes in a tier. Its own are the hashed ones and the last, and the rest are marks. */
export const inTier = (classes: string, tier: number): string =>
  tier > 0 ? classes.replace(/(^| )m_\w+|\S+$/g, `$&_${tier}`) : classes;

/** What a list has to know of an override to find its tier. */
export interface Stacking {
  /**
   * For each tier that its own rules take up, a bit for each kind of property that reaches so high.
   * Overrides with no bit in common can share a tier.
   */
  readonly claims: readonly number[];
  /** The properties that it always sets on its root, as React names them. */
  readonly sets: readonly string[];
  /** The flags of the layouts that it changes, with what each becomes. A plain box has `''`. */
  readonly layouts?: Readonly<Record<string, string>> | undefined;
}

/** A styler and its options as `mixWidget` gets them in the browser. */
export interface CompiledWidget {
  readonly classes: ClassLists;
  /** Its style, in place of `classes`, where that may lie over another widget's. */
  readonly over?: CompiledStyle;
  readonly choices: RecipeChoices;
  readonly defaults: Readonly<Record<string, string>>;
  /** Only a text and an icon have it, so that other widgets do not carry its code. */
  readonly leaf?: readonly [toNative: ToNative, mark: string];
  /** Its element, unless the options name a component. */
  readonly tag: string;
  readonly styleable: boolean;
}

/** The layouts that an override can tell apart. */
export type Layout =
  | 'row'
  | 'column'
  | 'min-row'
  | 'min-column'
  | 'stack'
  | 'grid'
  | 'wrap'
  | 'column-wrap'
  | 'aligned';

/** The class by which an element tells an override its layout. */
export const layoutFlag = (layout: Layout): string => `mix_is-${layout}`;

/** Finds those classes. */
export const LAYOUT_FLAGS = /mix_is-[a-z-]+/g;

/** The flag for a tier above the first: `mix_is-row` → `_r1`. Selectors repeat it, so it is short. */
export const flagInTier = (flag: string, tier: number): string =>
  flag && `_${flag.slice(7).replace(/\B.|-/g, '')}${tier}`;
