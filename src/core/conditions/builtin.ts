import { pxOf, type Bound, type Bounds } from '../values/breakpoint.ts';
import { Cache } from '../values/cache.ts';
import { ALWAYS, and, holds, not, substitute, type Axis, type Condition } from './condition.ts';

/** The priorities, lowest first. A layer beats every layer of a lower one. */
export const PRIORITIES = ['named', 'low', 'medium', 'high', 'highest'] as const;

/** When a layer applies, and how strongly: an index into `PRIORITIES`. */
export interface Trigger {
  readonly when: Condition;
  readonly priority: number;
}

/** A trigger with a priority by name. */
export function trigger(
  when: Condition,
  priority: (typeof PRIORITIES)[number] = 'medium',
): Trigger {
  return { when, priority: PRIORITIES.indexOf(priority) };
}

/** The element matches one of `selectors`. */
export const state = (...selectors: string[]): Condition => holds({ kind: 'state', selectors });

/** A media feature. `inverse` reads better than a negation. */
export function media(query: string, inverse?: string): Condition {
  return holds({ kind: 'query', rule: 'media', query, ...(inverse && { inverse }) });
}

const sizes = new Cache<string, Condition>();

/** Many styles name the same few sizes, and this finds them sooner than `holds`. */
function size(axis: Axis, test: '>=' | '>', bound: Bound): Condition {
  const key = axis + test + bound;
  if (!sizes.has(key)) {
    const unit = String(bound).endsWith('em') && { inRem: true };
    sizes.set(key, holds({ kind: 'size', axis, test, px: pxOf(bound), ...unit }));
  }
  return sizes.get(key)!;
}

const reaches = (axis: Axis, bound: Bound): Condition =>
  pxOf(bound) > 0 ? size(axis, '>=', bound) : ALWAYS;

const staysWithin = (axis: Axis, bound: Bound): Condition =>
  pxOf(bound) < Infinity ? not(size(axis, '>', bound)) : ALWAYS;

/** The viewport is inside inclusive bounds. */
export function within(bounds: Bounds): Condition {
  const { minWidth = 0, maxWidth = Infinity, minHeight = 0, maxHeight = Infinity } = bounds;
  return and(
    reaches('width', minWidth),
    staysWithin('width', maxWidth),
    reaches('height', minHeight),
    staysWithin('height', maxHeight),
  );
}

function platform(name: string): Trigger {
  const root = `:root[data-platform=${name}]`;
  return trigger(holds({ kind: 'place', selectors: [root, `${root} *`], group: 'platform' }));
}

/** `condition` with the element's own states read from its nearest ancestor with this class. */
export function onAncestor(condition: Condition, marker: string): Condition {
  return substitute(condition, (predicate) =>
    predicate.kind === 'state' && !predicate.marker && !predicate.ofDescendant
      ? holds({ ...predicate, marker })
      : undefined,
  );
}

const disabled = state(':disabled', '[aria-disabled=true]');
const whileEnabled = (...conditions: Condition[]): Trigger =>
  trigger(and(...conditions, not(disabled)), 'highest');

/** Matches what is open. Inside `:is()`, a browser that lacks a pseudo-class still reads the rest. */
export const OPEN = ':is([open], :popover-open, :open, [data-state=open], [data-open])';
const ODD = state(':nth-child(odd)');

export const DARK = holds({ kind: 'dark' });
export const RTL = holds({ kind: 'rtl' });
export const PORTRAIT = media('(orientation: portrait)', '(orientation: landscape)');

/** The variants of `$on`. */
export const BUILT_IN = {
  /** The pointer is over it, on a device that can hover, and it is not disabled. */
  hover: whileEnabled(media('(hover: hover)', '(hover: none)'), state(':hover')),
  /** Like `hover`, on touch screens too. */
  anyHover: whileEnabled(state(':hover')),
  /** It is being pressed, and it is not disabled. */
  press: whileEnabled(state(':active')),
  /** It has `data-long-press` (see `trackLongPress`), and it is not disabled. */
  longPress: whileEnabled(state('[data-long-press]')),
  /** It has a focus that should show: `:focus-visible`. */
  focus: trigger(state(':focus-visible'), 'highest'),
  /** It or something inside it has the focus. */
  focusWithin: trigger(state(':focus-within'), 'highest'),
  /** It is `:disabled` or has `aria-disabled="true"`. */
  disabled: trigger(disabled, 'highest'),
  /** It is not disabled. */
  enabled: trigger(not(disabled)),
  /** It is `:checked`, or `aria-selected`, `aria-checked` or `aria-pressed` is `"true"`. */
  selected: trigger(
    state(':checked', '[aria-selected=true]', '[aria-checked=true]', '[aria-pressed=true]'),
    'highest',
  ),
  /** It has `aria-invalid="true"`, or the user has left it invalid (`:user-invalid`). */
  // Inside :is(), a browser that lacks the pseudo-class still reads the rest.
  error: trigger(state(':is(:user-invalid, [aria-invalid=true])'), 'highest'),
  /** It is open: a `<details>`, a `<dialog>`, a popover or a `<select>`, or as Radix and Base UI say it. */
  open: trigger(state(OPEN), 'highest'),
  /** It is the first child of its parent. */
  firstChild: trigger(state(':first-child')),
  /** It is the last child of its parent. */
  lastChild: trigger(state(':last-child')),
  /** It is the first, third or fifth child of its parent, and so on. */
  odd: trigger(ODD),
  /** It is the second, fourth or sixth child of its parent, and so on. */
  even: trigger(not(ODD)),
  /** The system forces its own colours, as the contrast themes of Windows do. */
  forcedColors: trigger(media('(forced-colors: active)', '(forced-colors: none)')),
  /** The nearest `dark` or `light` class is `dark`; with none, the system prefers dark. */
  dark: trigger(DARK),
  /** Not `dark`. */
  light: trigger(not(DARK)),
  /** The viewport is under 768 px wide. */
  mobile: trigger(not(reaches('width', 768))),
  /** The viewport is from 768 px to under 1024 px wide. */
  tablet: trigger(and(reaches('width', 768), not(reaches('width', 1024)))),
  /** The viewport is 1024 px wide or more. */
  desktop: trigger(reaches('width', 1024)),
  /** Any width. */
  xsmall: trigger(ALWAYS),
  /** The viewport is 600 px wide or more. */
  small: trigger(reaches('width', 600)),
  /** The viewport is 1024 px wide or more. */
  medium: trigger(reaches('width', 1024)),
  /** The viewport is 1440 px wide or more. */
  large: trigger(reaches('width', 1440)),
  /** The nearest `dir` attribute is `rtl`. */
  rtl: trigger(RTL),
  /** Not `rtl`. */
  ltr: trigger(not(RTL)),
  /** The viewport is at least as high as it is wide. */
  portrait: trigger(PORTRAIT),
  /** The viewport is wider than it is high. */
  landscape: trigger(not(PORTRAIT)),
  /** The user prefers reduced motion. */
  reducedMotion: trigger(
    media('(prefers-reduced-motion: reduce)', '(prefers-reduced-motion: no-preference)'),
  ),
  /** The page is being printed. */
  print: trigger(media('print', 'not print')),
  /** The instant before it first shows, so `animate` runs from these values: `@starting-style`. */
  enter: trigger(holds({ kind: 'query', rule: 'starting-style', query: '' }), 'highest'),
  /** Always. */
  web: trigger(ALWAYS),
  /** The root has `data-platform="ios"` (see `markPlatform`). */
  ios: platform('ios'),
  /** The root has `data-platform="android"` (see `markPlatform`). */
  android: platform('android'),
  /** The root has `data-platform="macos"` (see `markPlatform`). */
  macos: platform('macos'),
  /** The root has `data-platform="windows"` (see `markPlatform`). */
  windows: platform('windows'),
  /** The root has `data-platform="linux"` (see `markPlatform`). */
  linux: platform('linux'),
};

/** The variants that also have a method on every styler. Each comment is that method's hover text. */
export const ON_METHODS = {
  /** While the pointer is over it, on a device that can hover, unless it is disabled. */
  onHovered: 'hover',
  /** While it is pressed, unless it is disabled. */
  onPressed: 'press',
  /** While it has a visible focus. */
  onFocused: 'focus',
  /** The same as `onFocused`. */
  onFocusVisible: 'focus',
  /** While it is `:disabled` or has `aria-disabled="true"`. */
  onDisabled: 'disabled',
  /** While it is not disabled. */
  onEnabled: 'enabled',
  /** Under the nearest `dark` class, or a dark system setting. */
  onDark: 'dark',
  /** Under the nearest `light` class, or a light system setting. */
  onLight: 'light',
  /** In a viewport under 768 px wide. */
  onMobile: 'mobile',
  /** In a viewport from 768 px to under 1024 px wide. */
  onTablet: 'tablet',
  /** In a viewport 1024 px wide or more. */
  onDesktop: 'desktop',
  /** In a viewport at least as high as it is wide. */
  onPortrait: 'portrait',
  /** In a viewport wider than it is high. */
  onLandscape: 'landscape',
  /** In left-to-right text. */
  onLtr: 'ltr',
  /** Where the nearest `dir` attribute is `rtl`. */
  onRtl: 'rtl',
  /** On iOS, once `markPlatform()` has run. */
  onIos: 'ios',
  /** On Android, once `markPlatform()` has run. */
  onAndroid: 'android',
  /** On macOS, once `markPlatform()` has run. */
  onMacos: 'macos',
  /** On Windows, once `markPlatform()` has run. */
  onWindows: 'windows',
  /** On Linux, once `markPlatform()` has run. */
  onLinux: 'linux',
  /** Always. */
  onWeb: 'web',
} satisfies Record<`on${string}`, keyof typeof BUILT_IN>;
