import type {
  ComponentPropsWithRef,
  CSSProperties,
  ElementType,
  ReactElement,
  ReactNode,
} from 'react';
import type { Override } from '../core/api/override.ts';
import type { AnyBuiltIn, AnyStyler, FromStyleProp, NoStyle } from '../core/stylers/types.ts';

/** React's inline CSS, with custom properties such as those of `tokenStyle`. */
export type InlineStyle = CSSProperties | CssVariables | undefined;

interface CssVariables {
  readonly [name: `--${string}`]: string | number | undefined;
}

interface StylerOf<Names> extends AnyStyler<Names>, FromStyleProp {}
interface OverrideOf<Names, Compiled> extends Override<Names, Compiled | string>, FromStyleProp {}
interface OneElement<Names> extends StylerOf<Names> {
  readonly slotNames?: never;
}
interface BuiltInStyler extends AnyBuiltIn, FromStyleProp {}

/**
 * What `style` takes: a styler in a file that `mix()` compiles, its `override(…)`, inline CSS,
 * nothing, or a list of those. The later wins.
 */
export type StyleProp<Names = string, Compiled = string> =
  | (Compiled extends string ? OneElement<Names> : StylerOf<Names>)
  | BuiltInStyler
  | OverrideOf<Names, Compiled>
  | InlineStyle
  | NoStyle
  | readonly StyleProp<Names, Compiled>[];

interface CommonProps<As> {
  /** The element or the component to render. */
  readonly as?: As | undefined;
  /** Inline CSS that beats all of `style`, and the run-time token values of `tokenStyle`. */
  readonly inlineStyle?: InlineStyle;
}

/** The props of a widget that renders `As`: its own, and all of that element's but `style`. */
export type WidgetProps<As extends ElementType, Own = unknown> = Own &
  CommonProps<As> &
  Without<ComponentPropsWithRef<As>, keyof Own | 'as' | 'style'>;

/** `Omit` for each member of a union, such as the props of a single or a multiple accordion. */
type Without<Props, Key extends PropertyKey> = Props extends unknown ? Omit<Props, Key> : never;

/** A component that renders `Default`, or what its `as` prop names. */
export interface Widget<Default extends ElementType, Own = unknown> {
  // Of four signatures or more, the type checker reports only the last, which keeps errors short.
  <As extends ElementType = Default>(props: WidgetProps<As, Own>): ReactNode;
  <As extends ElementType = Default>(props: WidgetProps<As, Own>): ReactNode;
  // An image needs `src` and `alt`, but not where all of an `<img>`'s props are spread onto it.
  <Given extends ('alt' extends keyof Own ? WidgetProps<Default, Partial<Own>> : never)>(
    props: Given & ('useMap' extends keyof Given ? unknown : never),
  ): ReactNode;
  // `ComponentProps` and `createElement` read the last too, with no `As` in particular.
  <As extends ElementType = Default>(
    props: ElementType extends As ? WidgetProps<Default, Own> : WidgetProps<As, Own>,
  ): ReactNode;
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
