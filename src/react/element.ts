import { createElement, type CSSProperties, type ElementType, type ReactElement } from 'react';
import type { ClassLists, CompiledStyle } from '../runtime/widget.ts';

/** The props of any widget, loosely typed. The public types are in `types.ts`. */
export interface Props {
  readonly as?: ElementType | undefined;
  readonly className?: string | undefined;
  readonly inlineStyle?: CSSProperties | undefined;
  readonly style?: Partial<CompiledStyle> | false | null | undefined;
  readonly [prop: string]: unknown;
}

/** Joins class lists, and skips the empty ones. */
export const join = (...lists: unknown[]): string => lists.filter(Boolean).join(' ');

/** The classes of a compiled style. Anything else but an object of inline CSS is an error. */
export function classesIn(style: Props['style']): ClassLists | undefined {
  if (!style) return undefined;
  const { classes } = style;
  // An uncompiled styler arrives as a stand-in, whose every property is a function.
  if (typeof (classes ?? style) !== 'object' && typeof classes !== 'string') {
    throw new TypeError(
      'mixcss: this style is not compiled. Use override(…), mixWidget(…) in a .css.ts file, or the plugin: mix() or withMix().',
    );
  }
  return classes;
}

/** The one element of a widget. */
export function element(
  tag: ElementType,
  classes: string,
  { as = tag, className, inlineStyle, style, ...native }: Props,
): ReactElement {
  return createElement(as, {
    ...native,
    className: join(classes, className) || undefined,
    // Libraries that clone a child, such as popovers, hand it inline CSS as `style`.
    style: style && !style.classes ? { ...style, ...inlineStyle } : inlineStyle,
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
