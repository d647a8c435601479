/*
 * What the contrast check keeps of a file. A style can be judged only once every theme is known,
 * which is long after it was compiled. All of this is JSON, so that a cache can hold it.
 */
import type { Predicate } from '../conditions/condition.ts';
import type { Bounds } from '../values/breakpoint.ts';
import type { Brightness } from '../values/expression.ts';

/** A line and a column of the script that ran, both counted from 1. */
export interface Place {
  readonly line: number;
  readonly column: number;
}

/** A token, or a member of one. */
export interface Reference {
  readonly variable: string;
  readonly path: string;
  readonly description: string;
  /** It is `null` where the token has a default that leaves this member out. */
  readonly default?: Value | null;
}

/** An `Expression` as plain data. */
export interface Value {
  readonly literal?: string | number | boolean | Bounds;
  readonly token?: Reference;
  readonly directives?: readonly { readonly call: string; readonly args: readonly unknown[] }[];
  readonly fallback?: Value;
}

/** The parts that a value can play in how text looks. */
export type Role =
  | 'text'
  | 'background'
  | 'size'
  | 'weight'
  | 'opacity'
  | 'image'
  | 'overlay'
  | 'shadow'
  | 'filter'
  | 'blend'
  | 'fill'
  | 'ignored';

/** What one element sets in one context, as indexes into the values of its style. */
export type Paint = { readonly [R in Role]?: number };

/** A test of the viewport's size, and its outcome. */
export type SizeTest = readonly [
  test: Extract<Predicate, { kind: 'size' }> | Reference,
  holds: boolean,
];

/** One look of a piece of text. */
export interface Case {
  /** The slot, descendant or pseudo-element. The element itself is `''`. */
  readonly part: string;
  /** The element with the text, and then those around it. */
  readonly paints: readonly Paint[];
  /** The variants of the simplest context that gives this look. */
  readonly context: readonly string[];
  /** Set where the look needs one brightness. */
  readonly brightness?: Brightness;
  /** Set where a breakpoint token takes part, so that the theme decides if the case can arise. */
  readonly sizes?: readonly SizeTest[];
}

/** A style that gives text a colour. */
export interface StyleNote {
  readonly place: Place | undefined;
  readonly values: readonly Value[];
  readonly cases: readonly Case[];
  /** Set if it has text for which it never sets a background. */
  readonly lacksBackground: boolean;
  /** Set if it has too many contexts, and `cases` holds only some. */
  readonly isCutShort: boolean;
}

/** The members of a token's value, by path. */
export type Members = Readonly<Record<string, Value>>;

/** A `MixScope` or a theme. */
export interface ScopeNote {
  readonly place: Place | undefined;
  readonly className: string;
  /** The path to it from its file's exports: `['modes', 'brand', 'coral']`. */
  path?: readonly string[];
  readonly selector: string | undefined;
  readonly isMode: boolean;
  /** By the variable of each token. */
  readonly tokens: Readonly<Record<string, { readonly light?: Members; readonly dark: Members }>>;
}

/** The styles and scopes of one file. */
export interface Notes {
  readonly styles: StyleNote[];
  readonly scopes: ScopeNote[];
}
