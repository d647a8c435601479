// React's build for server components has no hooks, so importing them by name would fail there.
import * as React from 'react';
import type {
  FocusEvent,
  KeyboardEvent,
  MouseEvent,
  ReactElement,
  ReactNode,
  Ref,
  SyntheticEvent,
} from 'react';
import { trackLongPress } from '../runtime/long-press.ts';
import { join, type Props } from './element.ts';
import type { Widget } from './types.ts';

/** The behaviour of `Pressable` and `PressableBox`. */
export interface PressProps {
  /** Called on a click, a tap, Enter or Space. */
  readonly onPress?: ((event: MouseEvent<HTMLElement>) => void) | undefined;
  /** Called once a pointer has been held for half a second. No press follows. */
  readonly onLongPress?: (() => void) | undefined;
  /** Called when the focus enters or leaves it. */
  readonly onFocusChange?: ((isFocused: boolean) => void) | undefined;
  /** Makes it refuse presses and the focus, and makes `$on.disabled` true. */
  readonly disabled?: boolean | undefined;
  /** The opposite of `disabled`, as Mix names it. */
  readonly enabled?: boolean | undefined;
}

/** The elements that have a role, a focus, keys and a `disabled` attribute of their own. */
const CONTROLS = ['button', 'input', 'select', 'textarea'];

/** Whether the browser already handles a key on this element. */
const handlesKeys = (element: Element): boolean => element.matches(`${CONTROLS}, a[href], summary`);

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

/** The attributes that tell browsers and screen readers what the element is. */
function semanticsOf(
  { type, props }: ReactElement<Props>,
  href: unknown,
  isDisabled: boolean,
): Props {
  const tag = props.as ?? type;
  if (CONTROLS.includes(tag as string)) return isDisabled ? { disabled: true } : {};
  const isLink = (href ?? props.href ?? props.to) !== undefined;
  const role = props.role ?? (isLink ? undefined : 'button');
  return isDisabled
    ? { role, 'aria-disabled': true, tabIndex: isLink ? -1 : undefined }
    : { role, tabIndex: props.tabIndex ?? 0 };
}

function usePressable(given: Props & PressProps, outerRef: Ref<Element>): ReactElement {
  const { onPress, onLongPress, onFocusChange, enabled = true, disabled, ...rest } = given;
  const { as, children, className, inlineStyle, style, autoFocus, ...others } = rest;
  // A prop that is left undefined must not wipe out the child's.
  const native = Object.fromEntries(
    Object.entries(others).filter(([, value]) => value !== undefined),
  );
  const target = targetOf(children as ReactNode, as);
  const own = target.props;
  const isDisabled = Boolean(disabled) || !enabled;
  const hasLongPress = onLongPress !== undefined;

  const state = React.useRef({
    onLongPress,
    autoFocus,
    wasLong: false,
    isSpaceDown: false,
  }).current;
  React.useEffect(() => void (state.onLongPress = onLongPress));

  const [node, setNode] = React.useState<HTMLElement | null>(null);
  const innerRef = refOf(target) as Ref<Element> | undefined;
  const ref = React.useMemo(() => {
    let detach: (() => void)[] = [];
    return (element: HTMLElement | null): void => {
      for (const each of detach) each();
      detach = element ? [attach(innerRef, element), attach(outerRef, element)] : [];
      setNode(element);
    };
  }, [innerRef, outerRef]);

  React.useEffect(() => void (state.autoFocus && node?.focus()), [node, state]);
  React.useEffect(() => {
    // Tracking a long press blocks a link's menu on touch screens, so it is done only when needed.
    if (!node || isDisabled || (!hasLongPress && node.matches('a[href]'))) return;
    return trackLongPress(node, {
      onLongPress() {
        state.wasLong = Boolean(state.onLongPress);
        state.onLongPress?.();
      },
    });
  }, [node, isDisabled, hasLongPress, state]);

  const isOurs = (event: KeyboardEvent): boolean =>
    !isDisabled &&
    !event.defaultPrevented &&
    event.target === event.currentTarget &&
    !handlesKeys(event.currentTarget);
  const crossing = (isFocused: boolean) => (event: FocusEvent) => {
    state.isSpaceDown = false;
    if (!event.currentTarget.contains(event.relatedTarget)) onFocusChange?.(isFocused);
  };
  const handlers: Record<string, (event: never) => void> = {
    onPointerDown: () => (state.wasLong = false),
    onClickCapture(event: MouseEvent) {
      // A click that no pointer made has no `detail`, and is never the end of a long press.
      if (!isDisabled && !(state.wasLong && event.detail > 0)) return;
      event.preventDefault();
      event.stopPropagation();
    },
    onClick: (event: MouseEvent<HTMLElement>) => onPress?.(event),
    // As on a native button, Enter presses at once, and Space when it is let go.
    onKeyDown(event: KeyboardEvent<HTMLElement>) {
      if (!isOurs(event) || (event.key !== 'Enter' && event.key !== ' ')) return;
      event.preventDefault();
      if (event.key === ' ') state.isSpaceDown = true;
      else event.currentTarget.click();
    },
    onKeyUp(event: KeyboardEvent<HTMLElement>) {
      if (event.key !== ' ' || !state.isSpaceDown) return;
      state.isSpaceDown = false;
      if (isOurs(event)) event.currentTarget.click();
    },
    onFocus: crossing(true),
    onBlur: crossing(false),
  };

  const props: Record<string, unknown> = {
    ...semanticsOf(target, native.href, isDisabled),
    ...native,
    ref,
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
  const styleProp = typeof target.type === 'string' ? 'style' : 'inlineStyle';
  if (style || inlineStyle) props[styleProp] = { ...own[styleProp], ...style, ...inlineStyle };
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
