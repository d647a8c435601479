// React's build for server components has no hooks, so importing them by name would fail there.
import * as React from 'react';
import type { FocusEvent, MouseEvent, ReactElement, ReactNode, Ref, SyntheticEvent } from 'react';
import { join, type Props } from './element.ts';
import { isInside, pressHandlers, watchHolds, type PressState } from './press-events.ts';
import { semanticsOf } from './press-semantics.ts';
import type { Widget } from './types.ts';

/** The behaviour of `Pressable` and `PressableBox`. */
export interface PressProps {
  /** Called on a click, a tap, Enter or Space. On a link, Space scrolls instead. */
  readonly onPress?: ((event: MouseEvent<HTMLElement>) => void) | undefined;
  /** Called once a pointer has been held for half a second. No press follows. */
  readonly onLongPress?: (() => void) | undefined;
  /** Called when the focus enters or leaves it. */
  readonly onFocusChange?: ((isFocused: boolean) => void) | undefined;
  /** Makes it refuse presses and the focus, and makes `$on.disabled` true. */
  readonly disabled?: boolean | undefined;
  /** The opposite of `disabled`, as Mix names it. */
  readonly enabled?: boolean | undefined;
  /** `autoFocus`, as Mix names it: takes the focus once, when it first shows. */
  readonly autofocus?: boolean | undefined;
}

interface State extends PressState {
  onLongPress?: PressProps['onLongPress'];
  isFocused?: boolean;
  /** The element that has had its chance to take the focus. */
  shown?: Element;
}

/** The element that gets the behaviour: the only child, or else a new one around the children. */
function targetOf(children: ReactNode, as: Props['as']): ReactElement<Props> {
  // Unlike `Children.only`, this waits for a child that a server is still streaming.
  const [only, ...others] = React.Children.toArray(children);
  const isOne =
    React.isValidElement<Props>(only) && only.type !== React.Fragment && others.length === 0;
  return isOne && !as ? only : React.createElement(as ?? 'div', null, children);
}

/**
 * React 18 keeps an element's ref in `ref`, and 19 in `props.ref`. Each warns if the other is read.
 */
const refOf = (element: ReactElement<Props>): unknown =>
  React.version.startsWith('18.') ? (element as { ref?: unknown }).ref : element.props.ref;

/** Hands `node` to a ref, and returns the function that takes it back. */
function attach(ref: Ref<Element> | undefined, node: Element | null): () => void {
  if (typeof ref === 'function') {
    const cleanUp = ref(node);
    return typeof cleanUp === 'function' ? cleanUp : () => ref(null);
  }
  if (ref) ref.current = node;
  return () => ref && (ref.current = null);
}

/** The element once it has mounted, and a ref that hands it to the two others as well. */
function useNode(
  first: Ref<Element> | undefined,
  second: Ref<Element>,
): [HTMLElement | null, Ref<HTMLElement>] {
  const [node, setNode] = React.useState<HTMLElement | null>(null);
  const ref = React.useMemo(() => {
    let detach: (() => void)[] = [];
    return (element: HTMLElement | null): void => {
      for (const each of detach) each();
      detach = element ? [attach(first, element), attach(second, element)] : [];
      setNode(element);
    };
  }, [first, second]);
  return [node, ref];
}

/** The prop that lays inline CSS over a child's. Only a widget has `inlineStyle` or a styler. */
function inlineCss(own: Props, css: object): object {
  const isWidget = own.inlineStyle || Array.isArray(own.style) || 'classes' in Object(own.style);
  return isWidget
    ? { inlineStyle: { ...own.inlineStyle, ...css } }
    : { style: { ...own.style, ...css } };
}

function usePressable(given: Props & PressProps, outerRef: Ref<Element>): ReactElement {
  const { onPress, onLongPress, onFocusChange, enabled = true, disabled, ...rest } = given;
  const { as, children, className, inlineStyle, style, autoFocus, autofocus, ...others } = rest;
  // A prop that is left undefined must not wipe out the child's.
  const native = Object.fromEntries(
    Object.entries(others).filter(([, value]) => value !== undefined),
  );
  const target = targetOf(children as ReactNode, as);
  const own = target.props;
  const isDisabled = Boolean(disabled) || !enabled;
  const hasLongPress = onLongPress !== undefined;

  const state = React.useRef<State>({}).current;
  const [node, ref] = useNode(refOf(target) as Ref<Element> | undefined, outerRef);
  const props: Record<string, unknown> = {
    ...semanticsOf(target, node, native.href, isDisabled),
    ...native,
    ref,
  };
  // A `tabIndex` of the user's keeps a disabled element focusable, as menus and toolbars want.
  const refusesFocus = isDisabled && Boolean(props.disabled || native.tabIndex === undefined);
  const reportFocus = (isFocused: boolean): void => {
    if (isFocused === Boolean(state.isFocused)) return;
    state.isFocused = isFocused;
    onFocusChange?.(isFocused);
  };

  React.useEffect(() => {
    state.onLongPress = onLongPress;
    if (!node) return;
    // Effects run again whenever an `Activity` shows its content, and must not take the focus back.
    if (state.shown !== node && (autoFocus ?? autofocus) && !refusesFocus) node.focus();
    state.shown = node;
    if (refusesFocus && node.matches(':focus')) node.blur();
    // React hears no blur when a focused element is disabled or hidden.
    if (state.isFocused && !node.contains((node.getRootNode() as Document).activeElement))
      reportFocus(false);
  });
  React.useEffect(() => {
    if (!node || isDisabled) return;
    return watchHolds(node, state, hasLongPress ? () => state.onLongPress?.() : undefined);
  }, [node, isDisabled, hasLongPress, state]);

  const handlers: Record<string, (event: never) => void> = {
    ...pressHandlers(state, { isDisabled, hasLongPress, onPress }),
    onFocus(event: FocusEvent<HTMLElement>) {
      // A disabled link is out of the tab order, but the mouse can still focus it.
      if (refusesFocus && event.target === event.currentTarget) event.currentTarget.blur();
      else if (isInside(event)) reportFocus(true);
    },
    onBlur(event: FocusEvent) {
      state.isSpaceDown = false;
      if (!event.currentTarget.contains(event.relatedTarget)) reportFocus(false);
    },
  };
  for (const name of Object.keys({ ...native, ...handlers }).filter((key) =>
    /^on[A-Z]/.test(key),
  )) {
    const listeners = [own[name], native[name], handlers[name]] as (
      ((event: SyntheticEvent) => void) | undefined
    )[];
    props[name] = (event: SyntheticEvent) => listeners.forEach((listener) => listener?.(event));
  }
  if (className) props.className = join(own.className, className);
  if (style || inlineStyle) Object.assign(props, inlineCss(own, { ...style, ...inlineStyle }));
  return React.cloneElement(target, props);
}

/**
 * Makes its child act as a button, and adds no element, so the child's own state variants work.
 * Text or several children get a `<div>` around them, or the element that `as` names.
 *
 * @example
 * <Pressable onPress={open}><Box style={card} /></Pressable>
 */
export const Pressable = /*#__PURE__*/ Object.assign(
  /*#__PURE__*/ React.forwardRef(usePressable as never),
  {
    displayName: 'Pressable',
  },
) as unknown as Widget<'div', PressProps>;
