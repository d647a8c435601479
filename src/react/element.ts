import { createElement, Fragment } from 'react';
import type { CSSProperties, ElementType, ReactElement } from 'react';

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

/** Whether the children are one component, or one widget that a server has rendered already. */
function holdsOne(children: unknown): boolean {
  const [only, other] = [children].flat(9).filter((child) => child || child === 0);
  const { type, props } = Object(only) as Partial<ReactElement<Props>>;
  if (other !== undefined || !props) return false;
  return type === Fragment
    ? holdsOne(props.children)
    : typeof type !== 'string' || /mix_/.test(props.className!);
}

/** The one element of a widget. `css` is the inline CSS that its `style` prop holds. */
export function element(
  tag: ElementType,
  classes: string,
  css: object | undefined,
  { as = tag, className, inlineStyle, style: _, ...native }: Props,
): ReactElement {
  // CSS cannot see text beside an element, so a class says that a component stands alone here.
  const withClass = (more: unknown): string =>
    join(classes, holdsOne(native.children) && 'mix_holder', more);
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
