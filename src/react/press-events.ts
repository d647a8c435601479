// Every press is one click event, whether a pointer, a key or a screen reader makes it. So the
// browser decides what a scroll, a drag or a release elsewhere cancels.
import type { KeyboardEvent, MouseEvent, PointerEvent, SyntheticEvent } from 'react';
import { trackLongPress } from '../runtime/long-press.ts';
import { isField, isLink, presserOf } from './press-semantics.ts';

/** After a touch of this many ms, a phone may send no click. */
const SLOW_TOUCH = 400;
/** How long a phone may take, in ms, to send the click that it does send. */
const CLICK_DELAY = 80;

/** The time from a pointer going down to its click. Nested pressables share it. */
interface Hold {
  readonly start: number;
  /** The innermost element that has an `onLongPress`. */
  holder?: Element;
  hasClicked?: boolean;
  /** It has had its effect, so a click that still comes is no press. */
  isSpent?: boolean;
}

/** What one pressable remembers between events. */
export interface PressState {
  hold?: Hold | undefined;
  isSpaceDown?: boolean;
  isPressing?: boolean;
  /** The control to which a label is about to repeat a click. */
  echo?: Element | null | undefined;
}

interface PressOptions {
  readonly isDisabled: boolean;
  readonly hasLongPress: boolean;
  readonly onPress: ((event: MouseEvent<HTMLElement>) => void) | undefined;
}

const holds = /*#__PURE__*/ new WeakMap<Event, Hold>();
/** The element that each click has pressed. */
const pressed = /*#__PURE__*/ new WeakMap<Event, Element>();

/** React also bubbles the events of a portal, which is not part of the element. */
export const isInside = ({ nativeEvent, currentTarget }: SyntheticEvent): boolean =>
  nativeEvent.composedPath().includes(currentTarget);

/** Unlike `click()`, this works on SVG elements and tells which modifier keys are down. */
function click(target: EventTarget, cause: KeyboardEvent | PointerEvent): void {
  const { altKey, ctrlKey, metaKey, shiftKey } = cause;
  const keys = { altKey, ctrlKey, metaKey, shiftKey };
  target.dispatchEvent(
    new window.MouseEvent('click', { ...keys, bubbles: true, cancelable: true, composed: true }),
  );
}

/** With a modifier, some layouts type another kind of space. */
const keyOf = ({ key, code }: KeyboardEvent): 'Enter' | ' ' | undefined =>
  key === 'Enter' ? key : key === ' ' || code === 'Space' ? ' ' : undefined;

/** The React handlers that turn input into presses. */
export function pressHandlers(
  state: PressState,
  { isDisabled, hasLongPress, onPress }: PressOptions,
): Record<string, (event: never) => void> {
  const refuses = ({ currentTarget }: SyntheticEvent): boolean =>
    isDisabled || currentTarget.matches('[aria-disabled=true]');
  const isFree = (event: KeyboardEvent): boolean =>
    event.target === event.currentTarget && !event.defaultPrevented;

  return {
    onPointerDownCapture(event: PointerEvent) {
      if (!isInside(event)) return;
      state.hold = holds.get(event.nativeEvent) ?? { start: event.timeStamp };
      holds.set(event.nativeEvent, state.hold);
      if (hasLongPress && !refuses(event)) state.hold.holder = event.currentTarget;
    },
    onPointerUp(event: PointerEvent) {
      const { hold } = state;
      if (!hold || event.pointerType !== 'touch' || event.timeStamp - hold.start < SLOW_TOUCH)
        return;
      // A touch reports to the element where it began, wherever it ends.
      const { currentTarget, clientX, clientY } = event;
      const hit = (currentTarget.getRootNode() as Document).elementFromPoint(clientX, clientY);
      if (!hit || !currentTarget.contains(hit) || isField(hit) || hit.closest('a[href]')) return;
      setTimeout(() => {
        if (hold.hasClicked || hold.isSpent || hit.closest(':disabled')) return;
        click(hit, event);
        hold.isSpent = true;
      }, CLICK_DELAY);
    },
    onClickCapture(event: MouseEvent) {
      if (!isInside(event)) return;
      // A click that no pointer made has no `detail`, and is never the end of a long press.
      const isSpent = state.hold?.isSpent && event.detail > 0;
      if (state.hold) state.hold.hasClicked = true;
      if (event.detail > 0) state.hold = undefined;
      if (!isSpent && !refuses(event)) return;
      event.preventDefault();
      event.stopPropagation();
    },
    // The middle button would still open a disabled link.
    onAuxClick(event: MouseEvent) {
      if (isInside(event) && refuses(event)) event.preventDefault();
    },
    onClick(event: MouseEvent<HTMLElement>) {
      const { nativeEvent, currentTarget } = event;
      const target = event.target as Element;
      // Of nested pressables, only the innermost is pressed. The click itself bubbles on.
      if (!isInside(event) || (pressed.get(nativeEvent) ?? currentTarget) !== currentTarget) return;
      pressed.set(nativeEvent, currentTarget);
      // A handler may click something inside, such as a hidden file input.
      if (state.isPressing || state.echo === target) return;
      const control = target.closest('label')?.control;
      if (control && !control.contains(target)) {
        state.echo = control;
        setTimeout(() => (state.echo = undefined));
      }
      state.isPressing = true;
      try {
        onPress?.(event);
      } finally {
        state.isPressing = false;
      }
    },
    // As on a native button, Enter presses at once, and Space when it is let go.
    onKeyDown(event: KeyboardEvent) {
      const key = keyOf(event);
      const presser = key && isFree(event) && presserOf(event.currentTarget, key);
      if (!presser || (presser === 'browser' && !event.repeat)) return;
      // On a Mac, Control and Enter open the context menu.
      if (event.repeat || !(key === 'Enter' && event.ctrlKey)) event.preventDefault();
      // A held key presses once, and not again on the element that the press gave the focus.
      if (event.repeat) return;
      if (key === ' ') state.isSpaceDown = true;
      else click(event.currentTarget, event);
    },
    onKeyUp(event: KeyboardEvent) {
      if (keyOf(event) !== ' ' || !state.isSpaceDown) return;
      state.isSpaceDown = false;
      if (isFree(event)) click(event.currentTarget, event);
    },
  };
}

/** Listens for what React has no event for. Returns a function that stops this. */
export function watchHolds(
  node: Element,
  state: PressState,
  onLongPress: (() => void) | undefined,
): () => void {
  // As on a native button, a double click or a long press selects no text.
  const keepUnselected = (event: Event): void => {
    const target = event.target as Node;
    const element = target.nodeType === target.TEXT_NODE ? target.parentElement : target;
    if (!isField(element as Element)) event.preventDefault();
  };
  node.addEventListener('selectstart', keepUnselected);
  // Tracking a long press blocks a link's menu on touch screens, so it is done only when needed.
  const stopTracking =
    (onLongPress || !isLink(node)) &&
    trackLongPress(node, {
      onLongPress() {
        if (state.hold?.holder !== node || !onLongPress) return;
        state.hold.isSpent = true;
        onLongPress();
      },
    });
  return () => {
    node.removeEventListener('selectstart', keepUnselected);
    if (stopTracking) stopTracking();
    state.isSpaceDown = false;
  };
}
