import { createElement, type ElementType, type ReactElement, type ReactNode } from 'react';
import type { CompiledStyle, Family } from '../runtime/widget.ts';
import type { Props } from './element.ts';
import { Box, StyledIcon, StyledImage, StyledText } from './widgets.ts';

/** The widget that a call gives. A row, a column or a stack has its layout in its own classes. */
const CALLED: Partial<Record<Family, unknown>> = {
  text: StyledText,
  icon: StyledIcon,
  image: StyledImage,
};

/** What `mix()` leaves in place of an inline styler that may be called. Not for use by hand. */
export function compiledStyler(style: CompiledStyle, family: Family): unknown {
  const call = (first?: unknown, second?: unknown): ReactElement => {
    const given = family === 'text' ? { ...(second as Props), child: first } : first;
    const { child, children = child, ...props } = (given ?? {}) as Props;
    // As separate arguments, the children of a written-out list need no keys.
    const list = (
      Array.isArray(children) ? children : children === undefined ? [] : [children]
    ) as ReactNode[];
    return createElement((CALLED[family] ?? Box) as ElementType, { ...props, style }, ...list);
  };
  return Object.assign(call, style);
}
