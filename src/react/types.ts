import type {
  ComponentPropsWithRef,
  CSSProperties,
  ElementType,
  JSX,
  ReactElement,
  ReactNode,
} from 'react';
import type { Override } from '../core/api/override.ts';
import type { AnyStyler } from '../core/stylers/types.ts';

/** The name of an HTML or SVG element. */
export type Tag = keyof JSX.IntrinsicElements;

/** What `style` takes: a styler in a file that `mix()` compiles, its `override(…)`, or nothing. */
export type StyleProp<Names = string, Compiled = string> =
  | (AnyStyler<Names> & (Compiled extends string ? { readonly slotNames?: never } : unknown))
  | Override<Names, Compiled | string>
  | false
  | null
  | undefined;

interface CommonProps<As> {
  /** The element or the component to render. */
  readonly as?: As | undefined;
  /** Inline CSS, which React calls `style`, and the run-time token values of `tokenStyle`. */
  readonly inlineStyle?:
    | (CSSProperties & Readonly<Record<`--${string}`, string | number | undefined>>)
    | CSSProperties
    | undefined;
}

/** The props of a widget that renders `As`: its own, and all of that element's but `style`. */
export type WidgetProps<As extends ElementType, Own = unknown> = Own &
  CommonProps<As> &
  Omit<ComponentPropsWithRef<As>, keyof Own | 'as' | 'style'>;

/** A component that renders `Default`, or what its `as` prop names. */
export interface Widget<Default extends ElementType, Own = unknown> {
  <As extends ElementType = Default>(props: WidgetProps<As, Own>): ReactNode;
  // Last, since `ComponentProps` and `createElement` read the last signature.
  (props: WidgetProps<Default, Own>): ReactNode;
  /** Its name in React's dev tools. */
  displayName?: string | undefined;
}

/** The element that each family renders. */
export interface FamilyTags {
  box: 'div';
  flex: 'div';
  stack: 'div';
  text: 'span';
  icon: 'span';
  image: 'img';
}

/** The props that each family adds to its element's. */
export interface FamilyProps {
  box: unknown;
  flex: unknown;
  stack: unknown;
  text: {
    /** The text, unless it is given as children. */
    readonly text?: ReactNode;
  };
  icon: {
    /** An icon component, an `<svg>`, or a glyph of an icon font. */
    readonly icon?: string | ElementType | ReactElement | undefined;
    /** What a screen reader says. Without it, the icon is hidden from them. */
    readonly semanticLabel?: string | undefined;
  };
  image: {
    /** The address of the picture. */
    readonly src: string;
    /** What a screen reader says: `''` for a picture that is decoration. */
    readonly alt: string;
  };
}
