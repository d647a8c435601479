import type { Rule } from '../compile/rules.ts';
import { stackingOf } from '../compile/tiers.ts';
import { OVERRIDDEN_WITH } from '../stylers/core.ts';
import { dataOf, refuseSecond, type StyleData, type VariantProp } from '../stylers/data.ts';
import type { AnyBuiltIn, AnyStyler } from '../stylers/types.ts';
import type { CompiledStyle } from '../../runtime/widget.ts';
import { classesOf, type Classes } from './css.ts';

/** A compiled styler, for a widget's `style` prop. */
export interface Override<Names = string, Compiled = string> {
  /** Its classes, which weigh enough to interleave with a styleable widget's. */
  readonly classes: Compiled;
  /** Never set: it only carries the names of the fields. */
  readonly overrides?: Names;
}

/**
 * Compiles a styler for the `style` prop of a widget. Over a styleable widget it looks like the
 * merge of the two, and so does a list of overrides, whichever file is loaded first.
 *
 * @example
 * export const danger = override(BoxStyler().color('crimson'));
 * <Chip style={danger} />
 */
export function override<S extends AnyStyler>(
  styler: S,
): Override<S extends AnyBuiltIn ? never : S['fieldNames'], Classes<S>>;
export function override(styler: AnyStyler, extra?: unknown): unknown {
  refuseSecond('override', extra);
  // Named variants are not decided here, because the widget's props choose them in the browser.
  const compiled = compileOverride('override', styler, dataOf('override', styler));
  return Object.defineProperty(compiled, OVERRIDDEN_WITH, { value: styler });
}

/** Compiles `data`, which has the slots of `styler`, as an item of a list. */
export function compileOverride(
  method: string,
  styler: unknown,
  data: StyleData,
  props?: readonly VariantProp[],
): CompiledStyle {
  const elements: (readonly Rule[])[] = [];
  const classes = classesOf(method, styler, data, {
    role: 'override',
    ...(props && { props }),
    inspect: (rules) => elements.push(rules),
  });
  return { classes, stacking: stackingOf(data, elements) };
}
