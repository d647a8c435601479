// Playwright sends the text of these functions to the page, so each has to stand alone.
import type { ElementState, VisualContext } from './context.ts';
import type { ThemeClass } from './themes.ts';

/** What the last context changed, so that the next can start from the page as it was. */
interface Changes {
  mixcssUndo?: (() => void)[];
}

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

/** The page's names for a theme's classes, and the root's classes that would compete with them. */
export function findTheme(theme: ThemeClass[]): Record<string, boolean> | string {
  const scopes = new Map<string, CSSStyleDeclaration>();
  const visit = (rules: CSSRuleList): void => {
    for (const rule of rules) {
      if (rule instanceof CSSImportRule && rule.styleSheet) read(rule.styleSheet);
      else if (rule instanceof CSSLayerBlockRule) visit(rule.cssRules);
      else if (rule instanceof CSSStyleRule && rule.style.cssText.includes('--mix_')) {
        for (const selector of rule.selectorText.split(', ')) {
          const [, name] = /^\.([^\s.:]+)(?::not\([_ ]+\))?$/.exec(selector) ?? [];
          if (name && !scopes.has(name)) scopes.set(name, rule.style);
        }
      }
    }
  };
  let isWhole = true;
  const read = (sheet: CSSStyleSheet): void => {
    try {
      visit(sheet.cssRules);
    } catch {
      // A stylesheet from another origin is closed to scripts.
      isWhole = false;
    }
  };
  for (const sheet of document.styleSheets) read(sheet);

  const variablesOf = (name: string): string[] =>
    [...(scopes.get(name) ?? [])].filter((property) => property.startsWith('--mix_'));
  const names: string[] = [];
  for (const { name, values } of theme) {
    const twins = [...scopes].filter(
      ([other, style]) =>
        variablesOf(other).length === values?.length &&
        values.every(([property, value]) => style.getPropertyValue(property) === value),
    );
    if (!values || scopes.has(name)) names.push(name);
    else if (twins.length === 1) names.push(twins[0]![0]);
    else if (!isWhole) names.push(name);
    else
      return `the page has no CSS for the theme ${name}. Import its file in the app, or test a build`;
  }
  const variables = new Set(names.flatMap(variablesOf));
  const rivals = [...document.documentElement.classList].filter((name) =>
    variablesOf(name).some((variable) => variables.has(variable)),
  );
  return Object.fromEntries([
    ...rivals.map((name) => [name, false] as const),
    ...names.map((name) => [name, true] as const),
  ]);
}

/** Undoes the last context's attributes, classes and focus. */
export function restore(): void {
  for (const undo of (window as Changes).mixcssUndo?.splice(0).reverse() ?? []) undo();
  (document.activeElement as HTMLElement | null)?.blur();
}

/** Sets attributes, classes, container widths and the focus. It returns what it could not do. */
export function arrange(
  element: Element,
  [context, themeClasses]: readonly [VisualContext, Record<string, boolean>],
): string | undefined {
  const undo = ((window as Changes).mixcssUndo ??= []);
  const setAttribute = (target: Element, name: string, value: string | null): void => {
    const write = (text: string | null) => (): void => {
      if (text !== null) target.setAttribute(name, text);
      // Chromium leaves an empty `style` behind unless the attribute is read first.
      else if (target.getAttribute(name) !== null) target.removeAttribute(name);
    };
    undo.push(write(target.getAttribute(name)));
    write(value)();
  };
  const setClass = (target: Element, name: string, isOn: boolean): void => {
    const wasOn = target.classList.contains(name);
    undo.push(() => target.classList.toggle(name, wasOn));
    target.classList.toggle(name, isOn);
  };
  const setFlag = (target: Element, isOn: boolean, names: readonly string[]): void => {
    const [name = names[0]!] = names.filter((each) => target.hasAttribute(each));
    for (const each of names) if (target.hasAttribute(each)) setAttribute(target, each, 'false');
    if (isOn) setAttribute(target, name, 'true');
  };

  const setState = (target: Element, state: ElementState): void => {
    for (const [name, value] of Object.entries(state.attributes ?? {}))
      setAttribute(target, name, value);
    for (const [name, isOn] of Object.entries(state.classes ?? {})) setClass(target, name, isOn);
    if (state.error !== undefined) setFlag(target, state.error, ['aria-invalid']);
    if (state.disabled !== undefined) {
      // A control that is natively disabled cannot take the focus.
      const isNative = 'disabled' in target && !state.focus && !state.focusWithin;
      setAttribute(target, 'disabled', state.disabled && isNative ? '' : null);
      setFlag(target, state.disabled && !isNative, ['aria-disabled']);
    }
    if (state.selected === undefined) return;
    if (target instanceof HTMLInputElement && /^(?:checkbox|radio)$/.test(target.type)) {
      const wasChecked = target.checked;
      undo.push(() => (target.checked = wasChecked));
      target.checked = state.selected;
    } else setFlag(target, state.selected, ['aria-selected', 'aria-checked', 'aria-pressed']);
  };

  const setFocus = (target: Element, { focus, focusWithin }: ElementState): void => {
    if (!focus && (!focusWithin || target.matches(':focus-within'))) return;
    if (!focus) {
      // A focusable child of its own keeps the focus off the element under test.
      const holder = target.appendChild(document.createElement('span'));
      undo.push(() => holder.remove());
      Object.assign(holder.style, { position: 'fixed', outline: 'none' });
      holder.tabIndex = -1;
      holder.focus({ preventScroll: true });
      if (target.matches(':focus-within')) return;
    }
    const control = target as HTMLElement;
    if (control.tabIndex < 0) setAttribute(control, 'tabindex', '-1');
    control.focus({ preventScroll: true, focusVisible: Boolean(focus) } as FocusOptions);
  };

  const root = document.documentElement;
  const { brightness, direction } = context;
  setState(root, {
    attributes: direction ? { dir: direction } : {},
    classes: {
      ...(brightness && { dark: brightness === 'dark', light: brightness === 'light' }),
      ...themeClasses,
    },
  });

  for (const [name, width] of Object.entries(context.containers ?? {})) {
    const fits = ({ containerType, containerName }: CSSStyleDeclaration): boolean =>
      containerType.includes('size') && (!name || containerName.split(' ').includes(name));
    let container = element.parentElement;
    while (container && !fits(getComputedStyle(container))) container = container.parentElement;
    if (!container) return `the element is in no container${name && ` named '${name}'`}`;
    setAttribute(container, 'style', container.getAttribute('style'));
    const px = `${width}px`;
    Object.assign(container.style, {
      boxSizing: 'content-box',
      width: px,
      minWidth: px,
      maxWidth: px,
    });
  }

  const targets: [Element, ElementState][] = [[element, context]];
  for (const [selector, state] of Object.entries(context.ancestors ?? {})) {
    const ancestor = element.parentElement?.closest(selector);
    if (!ancestor) return `the element has no ancestor that matches '${selector}'`;
    targets.push([ancestor, state]);
  }
  for (const [target, state] of targets) setState(target, state);
  for (const [target, state] of targets) setFocus(target, state);
  const missed = targets.some(([target, { focus }]) => focus && !target.matches(':focus-visible'));
  return missed ? 'the element or its ancestor cannot take the focus' : undefined;
}

/** A point in the element, or in its ancestor that matches a selector and not in the element. */
export function pointIn(
  element: Element,
  selector: string | undefined,
): [number, number] | undefined {
  const target = selector === undefined ? element : element.parentElement!.closest(selector)!;
  const { left, top, width, height } = target.getBoundingClientRect();
  const along = (start: number, length: number): number[] => [
    ...[0.5, 0.25, 0.75, 0.1, 0.9].map((share) => start + length * share),
    start + 1,
    start + length - 1,
  ];
  for (const y of along(top, height)) {
    for (const x of along(left, width)) {
      const hit = (element.getRootNode() as Document).elementFromPoint(x, y);
      if (target.contains(hit) && (target === element || !element.contains(hit))) return [x, y];
    }
  }
  return undefined;
}

/** Ends transitions and animations, stops loops at their start, and waits for fonts and images. */
export async function settle(): Promise<void> {
  const frame = (): Promise<number> => new Promise(requestAnimationFrame);
  await frame();
  const images = [...document.images].filter(({ loading }) => loading !== 'lazy');
  await Promise.allSettled([document.fonts.ready, ...images.map((image) => image.decode())]);
  // The end of one transition can start another, in a child that inherits its value.
  for (let round = 0; round < 20; round++) {
    const running = document
      .getAnimations()
      .filter(
        ({ playState, timeline }) => playState === 'running' && timeline === document.timeline,
      );
    if (running.length === 0) return;
    for (const animation of running) {
      if (animation.effect?.getComputedTiming().endTime !== Infinity) animation.finish();
      else {
        animation.pause();
        animation.currentTime = 0;
      }
    }
    await frame();
  }
}
