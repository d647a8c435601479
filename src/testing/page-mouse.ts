// These functions run in the page, by the rules of page.ts.
import type { Changes } from './page.ts';

/** A place in a frame's viewport. */
export type Point = [x: number, y: number];

/** Keeps the app's handlers from hearing the test's mouse, and a press from moving the focus. */
export function muteMouse(isMuted: boolean): void {
  const state = window as { mixcssMute?: AbortController };
  state.mixcssMute?.abort();
  if (!isMuted) return;
  const { signal } = (state.mixcssMute = new AbortController());
  const mute = (event: Event): void => {
    event.stopImmediatePropagation();
    if (event.type !== 'pointerdown') event.preventDefault();
  };
  for (const type of ['pointerdown', 'mousedown', 'pointerup', 'mouseup', 'click', 'dragstart'])
    addEventListener(type, mute, { capture: true, signal });
}

/** Whether listeners run, which they do not with JavaScript off. */
export function hasScripts(): boolean {
  let isHeard = false;
  addEventListener('mixcss', () => (isHeard = true), { once: true });
  dispatchEvent(new Event('mixcss'));
  return isHeard;
}

/** Returns a function that takes back what a press, which nothing has muted, does to the focus. */
export function keepFocus(): () => void {
  const focused = document.activeElement as HTMLElement | null;
  const focusVisible = focused?.matches(':focus-visible');
  return () => {
    // A button that loses the focus is pressed no more, so it keeps it.
    if (document.activeElement?.matches('button:active, input:active')) return;
    (document.activeElement as HTMLElement | null)?.blur();
    focused?.focus({ preventScroll: true, focusVisible } as FocusOptions);
  };
}

/** Lets the mouse hit nothing until `restore`, so that its release is no click. */
export function shield(): void {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync('* { pointer-events: none !important }');
  document.adoptedStyleSheets.push(sheet);
  ((window as Changes).mixcssUndo ??= []).push(() => {
    document.adoptedStyleSheets = document.adoptedStyleSheets.filter((each) => each !== sheet);
  });
}

/** Points in the element, or in its ancestor that matches a selector and not in the element. */
export function pointsIn(element: Element, selector: string | undefined): Point[] {
  const target = selector === undefined ? element : element.parentElement!.closest(selector)!;
  const { left, top, width, height } = target.getBoundingClientRect();
  const along = (start: number, length: number): number[] => [
    ...[0.5, 0.25, 0.75, 0.1, 0.9].map((share) => start + length * share),
    start + 1,
    start + length - 1,
  ];
  return along(top, height)
    .flatMap((y) => along(left, width).map((x): Point => [x, y]))
    .filter(([x, y]) => {
      const hit = (element.getRootNode() as Document).elementFromPoint(x, y);
      return target.contains(hit) && (target === element || !element.contains(hit));
    });
}

/** If something is still hovered: points of the viewport, those over the fewest elements first. */
export function parkingPoints(): Point[] {
  if (!document.querySelector('html:hover')) return [];
  const along = (length: number): number[] => [1, length / 2, length - 2];
  const depth = ([x, y]: Point): number => document.elementsFromPoint(x, y).length || Infinity;
  return along(innerHeight)
    .flatMap((y) => along(innerWidth).map((x): Point => [x, y]))
    .sort((a, b) => depth(a) - depth(b));
}

/** Where points inside an `<iframe>` lie in the page around it, but for those that are covered. */
export function pointsOutside(frame: Node, points: Point[]): Point[] {
  const element = frame as HTMLElement;
  const { left, top, width, height } = element.getBoundingClientRect();
  const { paddingLeft, paddingTop } = getComputedStyle(element);
  return points
    .map(([x, y]): Point => [
      left + ((element.clientLeft + parseFloat(paddingLeft) + x) * width) / element.offsetWidth,
      top + ((element.clientTop + parseFloat(paddingTop) + y) * height) / element.offsetHeight,
    ])
    .filter(([x, y]) => (element.getRootNode() as Document).elementFromPoint(x, y) === element);
}
