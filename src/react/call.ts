import {
  createElement,
  type ElementType,
  type Key,
  type ReactElement,
  type ReactNode,
} from 'react';
import type { CompiledStyle, Family } from '../runtime/widget.ts';
import { element, type Props } from './element.ts';
import { Box, StyledIcon, StyledImage, StyledText } from './widgets.ts';

/** The widget that a call gives. A row, a column or a stack has its layout in its own classes. */
const CALLED: Partial<Record<Family, unknown>> = {
  text: StyledText,
  icon: StyledIcon,
  image: StyledImage,
};

/** What `mix()` leaves in place of an inline styler that may be called. Not for use by hand. */
export function compiledStyler(style: CompiledStyle & { 0?: unknown }, family: Family): unknown {
  const call = (first?: unknown, second?: unknown): ReactElement => {
    const given = family === 'text' ? { ...(second as Props), child: first } : first;
    const { child, children = child, ...props } = (given ?? {}) as Props;
    return createElement(
      (CALLED[family] ?? Box) as ElementType,
      { ...props, style: props.style ? merge(props.style) : style },
      ...listOf(children),
    );
  };
  // What is merged in comes after the style, as an item of a list. A spread must not copy the method.
  const merge = (other: unknown): unknown =>
    compiledStyler({ ...style, 0: [style[0], other] }, family);
  return Object.defineProperty(Object.assign(call, style), 'merge', { value: merge });
}

/** What `mix()` leaves in place of `MixScope({ …, child })`. Not for use by hand. */
export function compiledScope(
  scope: string,
  { child, children = child, key }: Props,
): ReactElement {
  const { props } = element('div', `mix_scope ${scope}`, undefined, { children });
  return createElement('div', { ...(props as Props), key: key as Key }, ...listOf(children));
}

/** As separate arguments, the children of a written-out list need no keys. */
function listOf(children: unknown): ReactNode[] {
  return (Array.isArray(children) ? children : children === undefined ? [] : [children]) as never;
}
