// A text and an icon have props of their own, which stand for native ones.

type Props = Readonly<Record<string, unknown>> & { readonly inlineStyle?: object | undefined };

/** Turns a widget's props into its element's. */
export type ToNative = (props: Props) => Record<string, unknown>;

/** The native props that stand for those of a text. */
export function textProps({ text, ...props }: Props): Record<string, unknown> {
  return { children: text, ...props };
}

/** The native props that stand for those of an icon. With no label, it is decoration. */
export function iconProps({ icon, semanticLabel, ...given }: Props): Record<string, unknown> {
  // If it is an element, such as an `<svg>`, the widget renders with its type and its props.
  const { type, props: own } = Object(typeof icon === 'object' && icon) as {
    type?: unknown;
    props?: Props;
  };
  const props: Props = { ...own, ...given };
  const label = semanticLabel ?? props['aria-label'];
  return {
    ...(label || props['aria-labelledby']
      ? { role: 'img', 'aria-label': label }
      : { 'aria-hidden': true }),
    [typeof icon === 'string' ? 'children' : 'as']: own ? type : icon,
    ...props,
    className: [own?.className, given.className].filter(Boolean).join(' '),
    inlineStyle: { ...(own?.style as object), ...given.inlineStyle },
  };
}
