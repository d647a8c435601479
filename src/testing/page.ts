// Playwright sends the text of these functions to the page, so each has to stand alone. None waits
// for a callback: with JavaScript off or a paused clock it would never come.
import type { ElementState, VisualContext } from './context.ts';
import type { ThemeClass } from './themes.ts';

/** What the last context changed, so that the next can start from the page as it was. */
export interface Changes {
  mixcssUndo?: (() => void)[];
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
    // Another value, such as `mixed`, is not on, and the context may have asked for it.
    for (const each of names)
      if (target.getAttribute(each) === 'true') setAttribute(target, each, 'false');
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

/** Gives the page inside an `<iframe>` a viewport of this size. */
export function sizeFrame(frame: Node, size: Pick<VisualContext, 'width' | 'height'>): void {
  const element = frame as HTMLElement;
  const before = element.getAttribute('style');
  ((window as Changes).mixcssUndo ??= []).push(() => {
    element.setAttribute('style', before ?? '');
    if (before === null) element.removeAttribute('style');
  });
  const set = (name: string, value: string): void =>
    element.style.setProperty(name, value, 'important');
  set('box-sizing', 'content-box');
  for (const [axis, px] of Object.entries(size)) {
    if (px) for (const bound of ['', 'min-', 'max-']) set(bound + axis, `${px}px`);
  }
}

/** Resolves at the next frame. An animation's promise does so when no callback can run. */
export async function nextFrame(): Promise<void> {
  const animation = new Animation(new KeyframeEffect(null, null, 1));
  animation.play();
  await animation.ready;
}

/** Resolves once the fonts and images that show have loaded or failed. */
export async function loaded(): Promise<void> {
  // A font starts to load only when text is laid out in it.
  document.documentElement.getBoundingClientRect();
  const images = [...document.images].filter(({ loading }) => loading !== 'lazy');
  await Promise.allSettled([document.fonts.ready, ...images.map((image) => image.decode())]);
}

/** Ends transitions and animations, and stops loops at their start. It tells whether any ran. */
export function stopAnimations(): boolean {
  const within = (root: Document | ShadowRoot): Animation[] => [
    ...root.getAnimations(),
    ...[...root.querySelectorAll('*')].flatMap(({ shadowRoot }) =>
      shadowRoot ? within(shadowRoot) : [],
    ),
  ];
  const running = within(document).filter(
    ({ playState, timeline }) => playState === 'running' && timeline === document.timeline,
  );
  for (const animation of running) {
    if (animation.effect?.getComputedTiming().endTime !== Infinity) animation.finish();
    else {
      animation.pause();
      animation.currentTime = 0;
    }
  }
  return running.length > 0;
}
