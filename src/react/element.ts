import { createElement, type CSSProperties, type ElementType, type ReactElement } from 'react';

/** The props of any widget, loosely typed. The public types are in `types.ts`. */
export interface Props {
  readonly as?: ElementType | undefined;
  readonly className?: string | undefined;
  readonly inlineStyle?: CSSProperties | undefined;
  readonly style?: object | undefined;
  readonly [prop: string]: unknown;
}

/** Joins class lists, and skips the empty ones. */
export const join = (...lists: unknown[]): string => lists.filter(Boolean).join(' ');

/** The one element of a widget. `css` is the inline CSS that its `style` prop holds. */
export function element(
  tag: ElementType,
  classes: string,
  css: object | undefined,
  { as = tag, className, inlineStyle, style: _, ...native }: Props,
): ReactElement {
  // CSS cannot see text beside an element, so a class says that a component stands alone here.
  const shown = [native.children].flat(9).filter((child) => child || child === 0);
  const type = shown.length === 1 && (shown[0] as ReactElement).type;
  const withClass = (more: unknown): string =>
    join(classes, Object(type) === type && 'mix_holder', more);
  return createElement(as, {
    ...native,
    // Base UI and routers take a function of their state.
    className:
      typeof className === 'function'
        ? (state: unknown) => withClass((className as (state: unknown) => unknown)(state))
        : withClass(className) || undefined,
    style: css ? { ...css, ...inlineStyle } : inlineStyle,
  });
}

/** The native props that stand for those of a text. */
export function textProps({ text, ...props }: Props): Props {
  return { children: text, ...props };
}

/** The native props that stand for those of an icon. With no label, it is decoration. */
export function iconProps({ icon, semanticLabel, ...given }: Props): Props {
  // If it is an element, such as an `<svg>`, the widget renders with its type and its props.
  const { type, props: own } = Object(icon) as Partial<ReactElement<Props>>;
  const props = { ...own, ...given };
  const label = semanticLabel ?? props['aria-label'];
  return {
    ...(label || props['aria-labelledby']
      ? { role: 'img', 'aria-label': label }
      : { 'aria-hidden': true }),
    [typeof icon === 'string' ? 'children' : 'as']: own ? type : icon,
    ...props,
    className: join(own?.className, given.className),
    inlineStyle: { ...own?.style, ...given.inlineStyle },
  };
}
