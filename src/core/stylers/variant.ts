import { DESCRIPTION, invalid, MixError, show, unknownName } from '../errors.ts';
import { compiledAs, SERIALIZER, type Serializer } from '../serializer.ts';
import { BUILT_IN, onAncestor, PRIORITIES, trigger, type Trigger } from '../conditions/builtin.ts';
import {
  and,
  checkSize,
  holds,
  literalsOf,
  not,
  or,
  type Condition,
} from '../conditions/condition.ts';
import { TRIGGER, triggerOf, type AnyVariant } from '../conditions/context.ts';
import {
  attributeCondition,
  breakpointCondition,
  constraintsCondition,
  hasCondition,
  mediaCondition,
  queryCondition,
  selectorCondition,
} from '../conditions/custom.ts';
import type { BreakpointValue } from '../conditions/custom.ts';
import { checkName, checkOptions, isRecord } from '../values/arguments.ts';
import type { Bounds } from '../values/breakpoint.ts';
import { Cache } from '../values/cache.ts';
import { callable, callablePrototype } from '../values/callable.ts';
import { identifierPart } from '../values/identifier.ts';
import { styleOf, type Style } from './builtin/style.ts';
import { mapValues } from './field.ts';
import type { AnyNamedVariant, AnyStyler } from './types.ts';

/** A condition that layers apply under. Call it for a `Style` with one layer. */
export interface ContextVariant extends AnyVariant {
  (...styles: readonly AnyStyler[]): Style;
  /** True when both are. It has the higher priority of the two. */
  and(other: AnyVariant): ContextVariant;
  /** True when either is. It has the higher priority of the two. */
  or(other: AnyVariant): ContextVariant;
  /** Reads the states from the nearest ancestor that has the marker's class. */
  of(marker: string): ContextVariant;
}

/** A variant that is false until `applyVariant` or a recipe makes it true. */
export interface Variant extends ContextVariant, AnyNamedVariant {}

/** How strongly a variant's layers apply. A layer beats every layer of a lower priority. */
export type VariantPriority = 'low' | 'medium' | 'high' | 'highest';

/** The priorities, lowest first. Named variants are below all, and states are `highest`. */
export const VariantPriority = Object.freeze({
  low: 'low',
  medium: 'medium',
  high: 'high',
  highest: 'highest',
});

const MARKER_PREFIX = 'mix-marker-';

/**
 * A class for an ancestor whose states its descendants read.
 *
 * @example
 * export const card = Marker('card'); // <a class={card}>
 * TextStyler().variant($on.hover.of(card), TextStyler().decoration('underline'));
 */
export function Marker(name: string): string {
  return MARKER_PREFIX + identifierPart(checkName('Marker', name));
}

interface Internal {
  readonly [TRIGGER]: Trigger;
  readonly [DESCRIPTION]: string;
}

const junctions = {
  and: new Cache<Internal, Map<unknown, ContextVariant>>(),
  or: new Cache<Internal, Map<unknown, ContextVariant>>(),
};

/** An app writes the same few combinations again and again, so each is made once. */
function joined(method: 'and' | 'or', self: Internal, other: unknown): ContextVariant {
  const known = junctions[method].get(self) ?? new Map<unknown, ContextVariant>();
  if (known.has(other)) return known.get(other)!;
  const [a, b] = [self[TRIGGER], triggerOf(method, other)];
  const when = checkSize(method, (method === 'and' ? and : or)(a.when, b.when));
  const variant = variantOf(
    { when, priority: Math.max(a.priority, b.priority) },
    `${show(self)}.${method}(${show(other)})`,
  );
  junctions[method].set(self, known.set(other, variant));
  return variant;
}

const prototype = callablePrototype<object & ThisType<Internal>>({
  and(other: unknown) {
    return joined('and', this, other);
  },
  or(other: unknown) {
    return joined('or', this, other);
  },
  of(marker: unknown) {
    if (typeof marker !== 'string' || !/^[a-z_][\p{L}\p{N}_-]*$/iu.test(marker)) {
      throw invalid('of', marker, `one class name, such as Marker('card') gives`);
    }
    const { when, priority } = this[TRIGGER];
    if (
      !literalsOf(when).some(({ predicate }) => predicate.kind === 'state' && !predicate.marker)
    ) {
      throw invalid('of', this, `a variant about the element's own state, such as $on.hover`);
    }
    return variantOf(
      { when: onAncestor(when, marker), priority },
      `${show(this)}.of(${show(marker)})`,
    );
  },
  get [SERIALIZER](): Serializer {
    return compiledAs('buildTimeOnly', `the variant ${show(this)}`);
  },
});

function variantOf(condition: Trigger, description: string): ContextVariant {
  const variant = callable<object>(
    (...styles: unknown[]) => styleOf(description, styles, condition),
    prototype,
  );
  return Object.assign(variant, { [TRIGGER]: condition, [DESCRIPTION]: description }) as never;
}

/**
 * A named variant. Two with the same name are the same variant.
 *
 * @example
 * const outlined = Variant('outlined');
 * css(button.variant(outlined, BoxStyler().borderAll({ width: 1 })).applyVariant(outlined));
 */
export function Variant(name: string): Variant {
  const when = holds({ kind: 'named', name: checkName('Variant', name) });
  return Object.assign(variantOf(trigger(when, 'named'), `Variant(${show(name)})`), {
    variantName: name,
  });
}

interface CustomOptions {
  /** The default is `medium`. */
  readonly priority?: VariantPriority | undefined;
}

function custom(name: string, parse: (method: string, text: string) => Condition) {
  const method = `ContextVariant.${name}`;
  return (text: string, options: CustomOptions = {}): ContextVariant => {
    const { priority = 'medium' } = checkOptions(method, options, ['priority']);
    if (PRIORITIES.indexOf(priority) < 1)
      throw invalid(method, priority, `'low', 'medium', 'high' or 'highest'`);
    return variantOf(trigger(parse(method, text), priority), `${method}(${show(text)})`);
  };
}

/** A design has few breakpoints, and writes them again in each style. */
const byBounds = new Cache<string, ContextVariant>();

function breakpointVariant(bounds: BreakpointValue): ContextVariant {
  const isPlain = isRecord(bounds) && Object.values(bounds).every(Number.isFinite);
  const key = isPlain ? JSON.stringify(bounds) : '';
  let variant = byBounds.get(key);
  if (variant) return variant;
  variant = variantOf(
    trigger(breakpointCondition('$on.breakpoint', bounds)),
    `$on.breakpoint(${show(bounds)})`,
  );
  if (isPlain) byBounds.set(key, variant);
  return variant;
}

type AttributeValue = string | number | boolean;

function attributeVariant(prefix: 'data' | 'aria', name: string, value: unknown): ContextVariant {
  const given = value === undefined ? [name] : [name, value];
  return variantOf(
    trigger(attributeCondition(prefix, name, value), 'highest'),
    `$on.${prefix}(${given.map((each) => show(each)).join(', ')})`,
  );
}

type BuiltInVariants = { readonly [Name in keyof typeof BUILT_IN]: ContextVariant };

/** The built-in variants: `$on.hover`, `$on.dark.and($on.desktop)`, `$on.not($on.mobile)`. */
export const $on = Object.freeze({
  ...(mapValues(BUILT_IN, (condition, name) =>
    variantOf(condition, `$on.${name}`),
  ) as BuiltInVariants),
  /** True when `variant` is not. Its priority is `medium`. */
  not: (variant: AnyVariant): ContextVariant =>
    variantOf(trigger(not(triggerOf('$on.not', variant).when)), `$on.not(${show(variant)})`),
  /** The viewport is inside inclusive bounds, or those of a `BreakpointToken`. */
  breakpoint: (bounds: BreakpointValue): ContextVariant => breakpointVariant(bounds),
  /** The nearest `asContainer` around it is inside inclusive bounds. */
  constraints: (bounds: Bounds): ContextVariant =>
    variantOf(
      trigger(constraintsCondition('$on.constraints', bounds)),
      `$on.constraints(${show(bounds)})`,
    ),
  /** It has `data-name`, with `value` if one is given: `$on.data('side', 'top')`. */
  data: (name: string, value?: AttributeValue): ContextVariant =>
    attributeVariant('data', name, value),
  /** It has `aria-name` with `value`: `$on.aria('expanded')`, `$on.aria('sort', 'ascending')`. */
  aria: (name: string, value: AttributeValue = 'true'): ContextVariant =>
    attributeVariant('aria', name, value),
  /** Something inside it matches a selector: `$on.has('svg')`, `$on.has('> :checked')`. */
  has: (selector: string): ContextVariant =>
    variantOf(trigger(hasCondition('$on.has', selector)), `$on.has(${show(selector)})`),
});

/** A factory that gives the variant for one of Flutter's enum values. `advice` has selectors for the rest. */
function byName<Name extends string>(
  name: string,
  variants: Readonly<Record<Name, ContextVariant>>,
  advice: Readonly<Record<string, string>> = {},
): (value: Name) => ContextVariant {
  const method = `ContextVariant.${name}`;
  return (value) => {
    if (Object.hasOwn(variants, value)) return variants[value];
    if (!Object.hasOwn(advice, value))
      throw unknownName(method, 'value', String(value), Object.keys(variants));
    throw new MixError(
      `${method}: a browser does not report ${show(value)}. Set an attribute from a script, and ` +
        `write ContextVariant.selector('${advice[value]}').`,
    );
  };
}

function refuseTest(method: string, instead: string): never {
  throw new MixError(
    `${method}: a function cannot decide a variant, because no code runs when the page is ` +
      `shown. Write ${instead}.`,
  );
}

/** Variants of your own, and Mix's factories for the built-in ones. */
export const ContextVariant = Object.freeze(
  Object.assign(
    (): never =>
      refuseTest(
        'ContextVariant',
        `ContextVariant.selector('&[data-open]') and set the attribute from a script, or ` +
          `ContextVariant.media(), .container() or .supports()`,
      ),
    {
      /** The element, written `&`, matches a selector: `'&[data-open]'`, `'.sidebar &'`. */
      selector: custom('selector', selectorCondition),
      /** A media query holds: `'(min-resolution: 2x)'`. */
      media: custom('media', mediaCondition),
      /** A container query holds: `'card (width > 400px)'`. With no container, it and its negation are both false. */
      container: custom('container', (method, text) => queryCondition(method, 'container', text)),
      /** The browser supports something: `'(display: grid)'`. */
      supports: custom('supports', (method, text) => queryCondition(method, 'supports', text)),
      /** The variant of a state: `widgetState('hovered')` is `$on.hover`. */
      widgetState: byName(
        'widgetState',
        {
          hovered: $on.hover,
          pressed: $on.press,
          focused: $on.focus,
          disabled: $on.disabled,
          selected: $on.selected,
          error: $on.error,
        },
        { dragged: '&[data-dragged]', scrolledUnder: '&[data-scrolled-under]' },
      ),
      /** `$on.focus`. */
      focusVisible: (): ContextVariant => $on.focus,
      /** `$on.portrait` or `$on.landscape`. */
      orientation: byName('orientation', { portrait: $on.portrait, landscape: $on.landscape }),
      /** `$on.dark` or `$on.light`. */
      brightness: byName('brightness', { dark: $on.dark, light: $on.light }),
      /** `$on.ltr` or `$on.rtl`. */
      directionality: byName('directionality', { ltr: $on.ltr, rtl: $on.rtl }),
      /** The variant of an operating system. It holds once `markPlatform()` has run. */
      platform: byName(
        'platform',
        {
          iOS: $on.ios,
          android: $on.android,
          macOS: $on.macos,
          windows: $on.windows,
          linux: $on.linux,
        },
        { fuchsia: '[data-platform=fuchsia] &' },
      ),
      /** The same as `$on.not`. */
      not: $on.not,
      /** The same as `$on.breakpoint`. */
      breakpoint: $on.breakpoint,
      /** Always an error, since no code runs when the page is shown. Use `breakpoint`. */
      size: (): never =>
        refuseTest('ContextVariant.size', 'ContextVariant.breakpoint({ minWidth, maxHeight })'),
      /** `$on.web`, which is always true. */
      web: (): ContextVariant => $on.web,
      /** `$on.mobile`. */
      mobile: (): ContextVariant => $on.mobile,
      /** `$on.tablet`. */
      tablet: (): ContextVariant => $on.tablet,
      /** `$on.desktop`. */
      desktop: (): ContextVariant => $on.desktop,
    },
  ),
);
