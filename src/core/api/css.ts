import { invalid, MixError, show } from '../errors.ts';
import { variantClass } from '../compile/lower.ts';
import { layoutFlagOf } from '../compile/override.ts';
import type { Rule } from '../compile/rules.ts';
import { compileStyle } from '../compile/style.ts';
import type { Role } from '../compile/tidy.ts';
import { checkClassUse } from '../emit/class-use.ts';
import { emitGlobal, emitOverride, emitStyle } from '../emit/emit.ts';
import { currentSheet } from '../emit/sheet.ts';
import { hasSlots, type Instance } from '../stylers/core.ts';
import {
  dataOf,
  finished,
  refuseSecond,
  type StyleData,
  type VariantProp,
} from '../stylers/data.ts';
import { DEFINITION } from '../stylers/definition.ts';
import type { AnyStyler } from '../stylers/types.ts';
import { safeCss, splitCss } from '../values/css-text.ts';

/** What a styler compiles to: a string for `class`, or one for each of its slots. */
export type Classes<S> = S extends { readonly slotNames: infer Slot extends string }
  ? [Slot] extends [never]
    ? string
    : { readonly [Name in Slot]: string }
  : string;

/** What a style is compiled for. */
interface Use {
  readonly role?: Role | undefined;
  /** The props that choose its named variants. */
  readonly props?: readonly VariantProp[];
  /** Is shown the rules of each slot, the root's first. */
  readonly inspect?: (rules: readonly Rule[]) => void;
}

/** Compiles `data`, which has the slots of `styler`, and returns its classes. */
export function classesOf(
  method: string,
  styler: unknown,
  data: StyleData,
  { role, props, inspect }: Use = {},
): string | Record<string, string> {
  const sheet = currentSheet(method);
  const { name, slots } = (styler as Instance)[DEFINITION];
  const marker = `mix-${name}`;
  sheet.observer?.style(data, props);
  const isOverride = role === 'override';
  const emit = (slot?: string): string => {
    const compiled = compileStyle(data, {
      slot,
      marker,
      role,
      atomic: sheet.atomic && !isOverride,
    });
    checkClassUse(sheet, compiled.rules);
    inspect?.(compiled.rules);
    const own = (isOverride ? emitOverride : emitStyle)(sheet, compiled);
    sheet.noteClasses?.(own, compiled.rules.length === 0);
    if (!role) return own;
    // These two are compiled separately. Extra classes tell each of them which variants the other
    // has applied, and tell the override the widget's layout. A list expects an override's own last.
    const applied = new Set(data.applied.map(variantClass));
    const all = isOverride ? [...applied, own] : [own, layoutFlagOf(data, slot), ...applied];
    return all.filter(Boolean).join(' ');
  };
  const [root, ...others] = Object.keys(slots);
  if (root === undefined) return emit();
  return Object.fromEntries([
    [root, `${marker} ${emit()}`],
    ...others.map((slot) => [slot, emit(slot)] as const),
  ]);
}

/**
 * Compiles a styler to static CSS, and returns a string for `class`. The string is opaque: it may
 * hold several names. A styler with slots gives one string for each.
 *
 * @example
 * export const card = css(BoxStyler().paddingAll(16).onHovered(BoxStyler().color('#eee')));
 */
export function css<S extends AnyStyler>(styler: S): Classes<S>;
export function css(styler: AnyStyler, extra?: unknown): unknown {
  refuseSecond('css', extra);
  return classesOf('css', styler, finished(dataOf('css', styler)));
}

/** A user's selector list, once it is known to be safe. */
export function checkSelector(method: string, selector: unknown): string {
  const safe = typeof selector === 'string' ? safeCss(selector) : undefined;
  if (
    safe === undefined ||
    splitCss(safe, /,/).some((part) => /^(?:[@>+~&]|$)|[>+~]$/.test(part))
  ) {
    throw invalid(method, selector, `a CSS selector, such as 'body' or 'h1, h2'`);
  }
  return safe;
}

/**
 * Compiles a styler to rules for a selector.
 *
 * @example
 * globalCss('body', Style($box.marginAll(0), $text.fontFamily('system-ui')));
 */
export function globalCss(selector: string, styler: AnyStyler): void;
export function globalCss(selector: string, styler: AnyStyler, extra?: unknown): void {
  refuseSecond('globalCss', extra);
  const safe = checkSelector('globalCss', selector);
  const data = finished(dataOf('globalCss', styler));
  if (hasSlots(styler)) {
    throw new MixError(
      `globalCss: ${show(styler)} has slots, and a selector is one element. Use css().`,
    );
  }
  const compiled = compileStyle(data);
  if (safe.includes('::') && compiled.rules.some(({ target }) => target.startsWith('::'))) {
    throw invalid(
      'globalCss',
      selector,
      'a selector with no pseudo-element, as the style has one of its own',
    );
  }
  const sheet = currentSheet('globalCss');
  checkClassUse(sheet, compiled.rules, safe);
  sheet.observer?.style(data);
  emitGlobal(sheet, safe, compiled);
}
