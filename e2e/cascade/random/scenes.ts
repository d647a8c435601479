// The situations that styles are shown in, and the variants that hold in each.
import fc from 'fast-check';
import { BREAKPOINT_SCOPE, SCOPE_COUNT } from './prelude.ts';

const maybe = <const T>(...values: T[]): fc.Arbitrary<T | undefined> =>
  fc.constantFrom(undefined, ...values);

const switches = {
  brightness: maybe('dark', 'light'),
  dir: maybe('rtl', 'ltr'),
  scope: fc.option(fc.nat(SCOPE_COUNT - 1), { nil: undefined, freq: 2 }),
};

const states = fc.subarray(['aria-disabled', 'aria-selected', 'aria-invalid', 'data-open']);

/** A random situation. The page is root > outer > inner > marked > marked > the element. */
export const scene = fc.record({
  // On both sides of every bound that a variant has.
  width: fc.constantFrom(400, 599, 600, 767, 768, 900, 901, 1023, 1024, 1439, 1440),
  height: fc.constantFrom(400, 600, 601, 900),
  containerWidth: fc.constantFrom(200, 300, 301, 500),
  system: fc.constantFrom('light', 'dark'),
  reducedMotion: fc.boolean(),
  print: fc.constantFrom(false, false, true),
  platform: maybe('ios', 'android', 'macos', 'windows', 'linux'),
  /** The root, two ancestors and the element itself. */
  levels: fc
    .array(fc.record(switches), { minLength: 4, maxLength: 4 })
    // A breakpoint token is read from ancestors only.
    .filter((levels) => levels[3]!.scope !== BREAKPOINT_SCOPE),
  pointer: maybe('element', 'element', 'marked', 'outerMarked'),
  pressed: fc.boolean(),
  longPress: fc.boolean(),
  focus: maybe('element', 'child', 'marked'),
  /** Attributes that are "true". */
  element: states,
  marked: states,
  outerMarked: states,
  props: fc.record({ kind: maybe('filled', 'outlined'), block: fc.boolean() }),
});

export type Scene = typeof scene extends fc.Arbitrary<infer T> ? T : never;

const isEnabled = ({ element }: Scene): boolean => !element.includes('aria-disabled');
const isHovered = (scene: Scene): boolean => scene.pointer === 'element' && isEnabled(scene);
const isCardHovered = ({ pointer, marked }: Scene): boolean =>
  (pointer === 'element' || pointer === 'marked') && !marked.includes('aria-disabled');

/** The variants that `resolve` has to be told of, and when each holds. */
const TOLD: Record<string, (scene: Scene) => boolean> = {
  '$on.hover': isHovered,
  '$on.anyHover': isHovered,
  '$on.press': (scene) => isHovered(scene) && scene.pressed,
  '$on.longPress': (scene) => scene.longPress && isEnabled(scene),
  '$on.focus': ({ focus }) => focus === 'element',
  '$on.focusWithin': ({ focus }) => focus === 'element' || focus === 'child',
  '$on.disabled': (scene) => !isEnabled(scene),
  '$on.selected': ({ element }) => element.includes('aria-selected'),
  '$on.error': ({ element }) => element.includes('aria-invalid'),
  '$on.open': ({ element }) => element.includes('data-open'),
  [`$on.data('long-press')`]: ({ longPress }) => longPress,
  [`$on.aria('invalid').of(card)`]: ({ marked }) => marked.includes('aria-invalid'),
  [`$on.has('> :focus')`]: ({ focus }) => focus === 'child',
  // The element is the second of three.
  '$on.even': () => true,
  '$on.lastChild': () => false,
  '$on.constraints({ minWidth: 300, maxWidth: 301 })': ({ containerWidth }) =>
    containerWidth >= 300 && containerWidth <= 301,
  '$on.reducedMotion': ({ reducedMotion }) => reducedMotion,
  '$on.print': ({ print }) => print,
  ...Object.fromEntries(
    ['ios', 'android', 'macos', 'windows', 'linux'].map((name) => [
      `$on.${name}`,
      ({ platform }: Scene) => platform === name,
    ]),
  ),
  '$on.hover.of(card)': isCardHovered,
  '$on.press.of(card)': (scene) => isCardHovered(scene) && scene.pressed,
  '$on.focus.of(card)': ({ focus }) => focus === 'marked',
  '$on.selected.of(card)': ({ marked }) => marked.includes('aria-selected'),
  '$on.disabled.of(card)': ({ marked }) => marked.includes('aria-disabled'),
  [`ContextVariant.selector('&[data-open]', { priority: 'high' })`]: ({ element }) =>
    element.includes('data-open'),
  [`ContextVariant.selector('[data-open] > &', { priority: 'low' })`]: ({ marked }) =>
    marked.includes('data-open'),
  [`ContextVariant.selector('[aria-invalid] &, &[data-long-press]')`]: (scene) =>
    [...scene.marked, ...scene.outerMarked].includes('aria-invalid') || scene.longPress,
  [`ContextVariant.media('(min-height: 601px)', { priority: 'highest' })`]: ({ height }) =>
    height > 600,
  [`ContextVariant.media('screen and (max-width: 900px)', { priority: 'low' })`]: (scene) =>
    !scene.print && scene.width <= 900,
  [`ContextVariant.media('not (500px < width < 1000px)')`]: ({ width }) =>
    width <= 500 || width >= 1000,
  [`ContextVariant.container('(width > 300px)')`]: ({ containerWidth }) => containerWidth > 300,
  [`ContextVariant.container('panel (min-width: 300px)', { priority: 'high' })`]: (scene) =>
    scene.containerWidth >= 300,
  [`ContextVariant.supports('(display: grid)', { priority: 'low' })`]: () => true,
  [`ContextVariant.supports('(display: sideways)')`]: () => false,
};

/** The variants that `resolve` works out from the rest of its context. */
const DERIVED = [
  ...'enabled dark light rtl ltr mobile tablet desktop xsmall small medium large portrait landscape web'
    .split(' ')
    .map((name) => `$on.${name}`),
  '$on.breakpoint({ minWidth: 600, maxWidth: 900 })',
  '$on.breakpoint({ maxHeight: 600 })',
  `$on.breakpoint({ minWidth: '48rem' })`,
  '$on.breakpoint($wide)',
];

export const NAMED = ['filled', 'outlined', 'block'];

/** Every variant that random conditions are made of, as source text. */
export const VARIANTS = [...Object.keys(TOLD), ...DERIVED, ...NAMED];

/** The source of the context that `resolve` takes for a scene. */
export function contextSource(scene: Scene, isRecipe: boolean): string {
  const { width, height, levels, system, props } = scene;
  const brightness = levels.findLast((level) => level.brightness)?.brightness ?? system;
  const direction = levels.findLast((level) => level.dir)?.dir ?? 'ltr';
  const chosen = isRecipe ? [props.kind, props.block && 'block'].filter(Boolean) : [];
  const active = [...Object.keys(TOLD).filter((variant) => TOLD[variant]!(scene)), ...chosen];
  const scopes = levels.flatMap(({ scope }) => (scope === undefined ? [] : `scopes[${scope}]`));
  return (
    `{ width: ${width}, height: ${height}, brightness: '${brightness}', direction: '${direction}', ` +
    `scopes: [${scopes.join(', ')}], active: [${active.join(', ')}] }`
  );
}
