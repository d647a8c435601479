/** How far a pointer may drift, in px, before the press counts as a drag. */
const SLOP = 18;

/** Options of `trackLongPress`. */
export interface LongPressOptions {
  /** How long the pointer must stay down, in ms. The default is 500. */
  readonly delay?: number | undefined;
  /** Called when the press becomes long. */
  readonly onLongPress?: (() => void) | undefined;
}

/**
 * Gives `element` the attribute `data-long-press`, which `$on.longPress` reads, while a pointer
 * has been held on it for a while. Returns a function that stops this.
 */
export function trackLongPress(
  element: Element,
  { delay = 500, onLongPress }: LongPressOptions = {},
): () => void {
  const tracking = new AbortController();
  let timer: ReturnType<typeof setTimeout> | undefined;
  let start: PointerEvent | undefined;
  const end = (): void => {
    clearTimeout(timer);
    start = undefined;
    element.removeAttribute('data-long-press');
  };
  const on = (type: string, listener: (event: PointerEvent) => void): void => {
    element.addEventListener(type, listener as EventListener, { signal: tracking.signal });
  };
  on('pointerdown', (event) => {
    end();
    if (event.button !== 0 || element.matches(':disabled, [aria-disabled=true]')) return;
    start = event;
    timer = setTimeout(() => {
      element.setAttribute('data-long-press', '');
      onLongPress?.();
    }, delay);
  });
  on('pointermove', ({ clientX, clientY }) => {
    if (start && Math.hypot(clientX - start.clientX, clientY - start.clientY) > SLOP) end();
  });
  // On a touch screen the browser's own menu would take the press over.
  on('contextmenu', (event) => {
    if (start?.pointerType === 'touch') event.preventDefault();
    else end();
  });
  // Safari sends no `pointercancel` when a drag starts.
  for (const type of ['pointerup', 'pointercancel', 'pointerleave', 'dragstart']) on(type, end);
  element.ownerDocument.defaultView?.addEventListener('blur', end, { signal: tracking.signal });
  return () => {
    tracking.abort();
    end();
  };
}
