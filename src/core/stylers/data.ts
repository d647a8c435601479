import { invalid, MixError } from '../errors.ts';
import type { Trigger } from '../conditions/builtin.ts';
import { ALWAYS, and, checkSize, memoized, NEVER, substitute } from '../conditions/condition.ts';
import type { Write } from '../values/field.ts';

/** Writes that apply while a condition holds. */
export interface Layer extends Trigger {
  readonly writes: readonly Write[];
}

/** All that a styler holds. Later writes win, so merging is concatenation. */
export interface StyleData {
  readonly base: readonly Write[];
  readonly layers: readonly Layer[];
  /** The named variants that are true. */
  readonly applied: readonly string[];
}

/** A prop of a recipe or a widget, which chooses one named variant or none. */
export interface VariantProp {
  readonly prop: string;
  readonly isFlag: boolean;
  readonly options: readonly (readonly [key: string, variant: string])[];
  /** The key that holds when the prop is not given. */
  readonly otherwise?: string | undefined;
}

/** Stylers keep their data under this key. */
export const DATA = Symbol.for('mixcss.data');

export const EMPTY: StyleData = { base: [], layers: [], applied: [] };

/** Whether `value` is a styler. */
export function isStyler(value: unknown): value is { readonly [DATA]: StyleData } {
  return typeof value === 'function' && DATA in value;
}

/** The data of a user's styler. */
export function dataOf(method: string, styler: unknown): StyleData {
  if (isStyler(styler)) return styler[DATA];
  throw invalid(method, styler, 'a styler, such as BoxStyler().paddingAll(8)');
}

/** Refuses a styler after the last argument, which would be dropped. Others, as `map` adds, pass. */
export function refuseSecond(method: string, extra: unknown): void {
  if (!isStyler(extra)) return;
  throw new MixError(`${method}: expected one styler, but got more. Join them with Style(a, b).`);
}

function concat<T>(a: readonly T[], b: readonly T[]): readonly T[] {
  if (a.length === 0 || b.length === 0) return a.length === 0 ? b : a;
  // For lists this short, V8's own `concat` takes several times as long.
  const both = new Array<T>(a.length + b.length);
  for (let at = 0; at < both.length; at++) both[at] = at < a.length ? a[at]! : b[at - a.length]!;
  return both;
}

/** Each layer is compared with every other, so this keeps a style quick to compile. */
const MAX_LAYERS = 500;

export function merge(a: StyleData, b: StyleData): StyleData {
  const count = a.layers.length + b.layers.length;
  if (count > MAX_LAYERS) {
    throw new MixError(`This style has ${count} layers, and the limit is ${MAX_LAYERS}. Split it.`);
  }
  return {
    base: concat(a.base, b.base),
    layers: concat(a.layers, b.layers),
    applied: concat(a.applied, b.applied),
  };
}

/** The layers of a style, with its applied variants made true. */
export function settledLayers({ layers, applied }: StyleData): readonly Layer[] {
  if (applied.length === 0) return layers;
  return layers.map((layer) => ({
    ...layer,
    when: substitute(layer.when, (predicate) =>
      predicate.kind === 'named' && applied.includes(predicate.name) ? ALWAYS : undefined,
    ),
  }));
}

/** Decides the named variants for good: those that `style` has not applied become false. */
export function finished(style: StyleData): StyleData {
  const layers = settledLayers(style).map(({ when, priority, writes }) => ({
    when: withoutNamed(when),
    priority,
    writes,
  }));
  return { base: style.base, layers, applied: EMPTY.applied };
}

const withoutNamed = memoized((when) =>
  substitute(when, ({ kind }) => (kind === 'named' ? NEVER : undefined)),
);

/** Puts all of `style` under a variant. The named variants that it has applied affect only it. */
export function nested({ when, priority }: Trigger, style: StyleData): StyleData {
  const layers: Layer[] = style.base.length > 0 ? [{ when, priority, writes: style.base }] : [];
  for (const inner of settledLayers(style)) {
    layers.push({
      when: checkSize('variant', and(when, inner.when)),
      priority: Math.max(priority, inner.priority),
      writes: inner.writes,
    });
  }
  return { base: EMPTY.base, layers, applied: EMPTY.applied };
}

/** `style` with its base, and each layer that was weaker, at `priority`. They keep their order. */
export function lifted({ base, layers, applied }: StyleData, priority: number): StyleData {
  const all = [{ when: ALWAYS, priority: -1, writes: base }, ...layers].sort(
    (a, b) => a.priority - b.priority,
  );
  return {
    base: EMPTY.base,
    applied,
    layers: all.map((layer) => ({ ...layer, priority: Math.max(priority, layer.priority) })),
  };
}

/**
 * `style` aimed at a slot (`label`), a pseudo-element (`::before`) or descendants (`& svg`, and a
 * line break after it). `''` is the element.
 */
export function aimedAt(part: string, style: StyleData): StyleData {
  const aim = (writes: readonly Write[]): readonly Write[] =>
    part === '' ? writes : writes.map((write) => ({ ...write, part: part + (write.part ?? '') }));
  const layers = settledLayers(style).map((layer) => ({ ...layer, writes: aim(layer.writes) }));
  return { ...EMPTY, base: aim(style.base), layers };
}
