import { DESCRIPTION, invalid, MixError, show } from '../errors.ts';
import { compiledAs, SERIALIZER, type Serializer } from '../serializer.ts';
import { BUILT_IN, ON_METHODS, PRIORITIES, trigger, type Trigger } from '../conditions/builtin.ts';
import { not } from '../conditions/condition.ts';
import { triggerOf, type Context } from '../conditions/context.ts';
import {
  breakpointCondition,
  constraintsCondition,
  type BreakpointValue,
} from '../conditions/custom.ts';
import { checkList, checkOptions, isRecord } from '../values/arguments.ts';
import type { Bounds } from '../values/breakpoint.ts';
import { callablePrototype } from '../values/callable.ts';
import { safeCss } from '../values/css-text.ts';
import { literal } from '../values/expression.ts';
import { Field, type Write } from '../values/field.ts';
import { flag } from '../values/scalars.ts';
import { COMPILE_WIDGET } from '../../runtime/widget.ts';
import type { AnimationConfig } from './animation-config.ts';
import {
  keyframeData,
  phaseData,
  transitionData,
  type KeyframeOptions,
  type PhaseOptions,
} from './animation.ts';
import { cssWrites } from './css-fields.ts';
import {
  aimedAt,
  DATA,
  dataOf,
  EMPTY,
  lifted,
  merge,
  nested,
  refuseSecond,
  type StyleData,
} from './data.ts';
import { DEFINITION, type Definition } from './definition.ts';
import { descendantData } from './descendants.ts';
import { mapValues } from './field.ts';
import type { KeyframeTrack } from './keyframe.ts';
import { passageData } from './presence.ts';
import { resolve } from './resolve.ts';

/** The key of the prototype that the results of a styler's methods get. */
export const PROTOTYPE = Symbol.for('mixcss.prototype');

/** What `ignoreContrast` sets. It is a field with no CSS, so it follows merges, variants and slots. */
export const IGNORES_CONTRAST = new Field(flag());

/** A styler as the engine sees it. */
export interface Instance {
  readonly [DATA]: StyleData;
  readonly [DEFINITION]: Definition;
  readonly [PROTOTYPE]: object;
}

/** Whether a styler styles several elements. */
export function hasSlots(styler: unknown): boolean {
  for (const _ in (styler as Instance)[DEFINITION].slots) return true;
  return false;
}

/** A styler with the methods of `prototype`. */
export function instantiate(prototype: object, data: StyleData): Instance {
  const styler = (): never => {
    throw new MixError(
      `${show(styler)} was called. A styler turns into an element only in a React file that ` +
        `mix() or withMix() compiles. For a class name, pass it to css().`,
    );
  };
  Object.setPrototypeOf(styler, prototype);
  (styler as { [DATA]?: StyleData })[DATA] = data;
  return styler as never;
}

/** `styler` with `data` merged over it. */
export function extended(styler: Instance, data: StyleData): Instance {
  return instantiate(styler[PROTOTYPE], merge(styler[DATA], data));
}

/** Data with only a base. */
export function based(base: readonly Write[]): StyleData {
  return { base, layers: EMPTY.layers, applied: EMPTY.applied };
}

/** The data of a styler that is about to be merged into one of the kind `target`. */
export function partFor(target: Definition, method: string, style: unknown): StyleData {
  const data = dataOf(method, style);
  if ((style as Instance)[DEFINITION] !== target && hasSlots(style)) {
    throw new MixError(`${method}: ${show(style)} has slots, so it merges only with its own kind.`);
  }
  return data;
}

/** An override keeps the styler that it was made of under this key, at build time. */
export const OVERRIDDEN_WITH = Symbol.for('mixcss.overriddenWith');

/** The data of what a `style` prop takes: a styler, an override, nothing, or a list of those. */
function mergeable(target: Definition, style: unknown): StyleData {
  if (!style) return EMPTY;
  if (Array.isArray(style))
    return style.map((item) => mergeable(target, item)).reduce(merge, EMPTY);
  if (!isRecord(style)) return partFor(target, 'merge', style);
  if (OVERRIDDEN_WITH in style) return partFor(target, 'merge', style[OVERRIDDEN_WITH]);
  throw invalid(
    'merge',
    style,
    `a styler (CSS properties go in .css(), or in a style prop's list)`,
  );
}

function layered(
  styler: Instance,
  method: string,
  variant: Trigger,
  style: unknown,
  extra: unknown,
): Instance {
  refuseSecond(method, extra);
  return extended(styler, nested(variant, partFor(styler[DEFINITION], method, style)));
}

/** The name of a user's named variant. */
export function variantName(method: string, variant: unknown): string {
  const { when } = triggerOf(method, variant);
  if (when.op === 'is' && when.predicate.kind === 'named') return when.predicate.name;
  throw invalid(method, variant, `a named variant, such as Variant('outlined')`);
}

function applying(styler: Instance, method: string, variants: Iterable<unknown>): Instance {
  if (typeof variants !== 'object' || !variants?.[Symbol.iterator]) {
    throw invalid(method, variants, 'an array of named variants');
  }
  return extended(styler, {
    ...EMPTY,
    applied: Array.from(variants, (item) => variantName(method, item)),
  });
}

function pseudoElementData(name: unknown, style: unknown): StyleData {
  const bare = typeof name === 'string' ? safeCss(name.replace(/^::?/, '')) : undefined;
  if (bare === undefined || !/^[a-z-]+(?:\([^()]*\))?$/.test(bare)) {
    throw invalid('pseudoElement', name, `the name of a pseudo-element, such as 'before'`);
  }
  const data = dataOf('pseudoElement', style);
  if (
    [{ writes: data.base }, ...data.layers].some(({ writes }) => writes.some(({ part }) => part))
  ) {
    throw invalid('pseudoElement', style, 'a styler with no slots or pseudo-elements of its own');
  }
  return aimedAt(`::${bare}`, data);
}

type WidgetCompiler = (styler: Instance, options: object) => unknown;

let widgetCompiler: WidgetCompiler;

/**
 * Supplies the work behind every styler's `COMPILE_WIDGET` method. `mixWidget` ships to browsers
 * and cannot import the engine, so it reaches the compiler through the styler that it is given.
 * Compiling is a later stage than this one, so `api` passes the function in.
 */
export function useWidgetCompiler(compiler: WidgetCompiler): void {
  widgetCompiler = compiler;
}

/** The prototype that all stylers share. */
export const CORE = callablePrototype<object & ThisType<Instance>>({
  merge(other: unknown, extra?: unknown) {
    refuseSecond('merge', extra);
    return extended(this, mergeable(this[DEFINITION], other));
  },
  variant(variant: unknown, style: unknown, extra?: unknown) {
    return layered(this, 'variant', triggerOf('variant', variant), style, extra);
  },
  variants(layers: readonly unknown[]) {
    const parts = checkList('variants', layers, 'variant calls or [variant, style] pairs').map(
      (layer) =>
        Array.isArray(layer)
          ? nested(triggerOf('variants', layer[0]), partFor(this[DEFINITION], 'variants', layer[1]))
          : partFor(this[DEFINITION], 'variants', layer),
    );
    return extended(this, parts.reduce(merge, EMPTY));
  },
  onNot(variant: unknown, style: unknown, extra?: unknown) {
    return layered(this, 'onNot', trigger(not(triggerOf('onNot', variant).when)), style, extra);
  },
  onBreakpoint(bounds: BreakpointValue, style: unknown, extra?: unknown) {
    return layered(
      this,
      'onBreakpoint',
      trigger(breakpointCondition('onBreakpoint', bounds)),
      style,
      extra,
    );
  },
  onConstraints(bounds: Bounds, style: unknown, extra?: unknown) {
    return layered(
      this,
      'onConstraints',
      trigger(constraintsCondition('onConstraints', bounds)),
      style,
      extra,
    );
  },
  withPriority(priority: (typeof PRIORITIES)[number]) {
    if (PRIORITIES.indexOf(priority) < 1)
      throw invalid(
        'withPriority',
        priority,
        `a VariantPriority: 'low', 'medium', 'high' or 'highest'`,
      );
    return instantiate(this[PROTOTYPE], lifted(this[DATA], PRIORITIES.indexOf(priority)));
  },
  select(selector: unknown, style: unknown, extra?: unknown) {
    refuseSecond('select', extra);
    return extended(this, descendantData(selector, style));
  },
  animateIn(look: unknown, config: AnimationConfig) {
    return extended(this, passageData('animateIn', this, look, config));
  },
  animateOut(look: unknown, config: AnimationConfig) {
    return extended(this, passageData('animateOut', this, look, config));
  },
  applyVariant(variant: unknown) {
    return applying(this, 'applyVariant', [variant]);
  },
  applyVariants(variants: Iterable<unknown>) {
    return applying(this, 'applyVariants', variants);
  },
  css(properties: unknown) {
    return extended(this, based(cssWrites(properties)));
  },
  wrap(modifier: unknown, extra?: unknown) {
    refuseSecond('wrap', extra);
    return extended(this, partFor(this[DEFINITION], 'wrap', modifier));
  },
  modifier(modifier: unknown, extra?: unknown) {
    refuseSecond('modifier', extra);
    return extended(this, partFor(this[DEFINITION], 'modifier', modifier));
  },
  pseudoElement(name: unknown, style: unknown, extra?: unknown) {
    refuseSecond('pseudoElement', extra);
    return extended(this, pseudoElementData(name, style));
  },
  asContainer(name?: unknown, options: { readonly type?: unknown } = {}) {
    const { type = 'inline-size' } = checkOptions('asContainer', options, ['type']);
    if (type !== 'inline-size' && type !== 'size')
      throw invalid('asContainer', type, `'inline-size' or 'size'`);
    if (
      name !== undefined &&
      (typeof name !== 'string' || !/^(?!(?:none|and|not|or)$)[a-z_][\w-]*$/i.test(name))
    ) {
      throw invalid('asContainer', name, 'a name of letters, digits and dashes');
    }
    return extended(
      this,
      based(cssWrites({ containerType: type, ...(name && { containerName: name }) })),
    );
  },
  ignoreContrast() {
    return extended(this, based([{ field: IGNORES_CONTRAST, value: literal(true) }]));
  },
  animate(config: AnimationConfig) {
    return extended(this, transitionData(config));
  },
  phaseAnimation(options: PhaseOptions<unknown, unknown>) {
    return extended(this, phaseData(this, options));
  },
  keyframeAnimation(options: KeyframeOptions<KeyframeTrack, unknown>) {
    return extended(this, keyframeData(this, options));
  },
  resolve(context: Context = {}) {
    return resolve(this[DEFINITION], this[DATA], context);
  },
  [COMPILE_WIDGET](options: object) {
    return widgetCompiler(this, options);
  },
  [Symbol.toPrimitive](): never {
    throw new MixError(`${show(this)} is not a class name. Pass it to css() first.`);
  },
  get [DESCRIPTION](): string {
    const { name } = this[DEFINITION];
    return name === 'Style' ? 'a Style' : `${/^[AEIO]/.test(name) ? 'an' : 'a'} ${name} styler`;
  },
  get [SERIALIZER](): Serializer {
    return compiledAs('buildTimeOnly', show(this));
  },
});

Object.assign(
  CORE,
  mapValues(
    ON_METHODS,
    (name, method) =>
      function (this: Instance, style: unknown, extra?: unknown) {
        return layered(this, method, BUILT_IN[name], style, extra);
      },
  ),
);
