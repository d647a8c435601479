import { dataOf } from '../stylers/data.ts';
import type { AnyStyler } from '../stylers/types.ts';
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
 * merge of the two, whichever file is loaded first.
 *
 * @example
 * export const danger = override(BoxStyler().color('crimson'));
 * <Chip style={danger} />
 */
export function override<S extends AnyStyler>(styler: S): Override<S['fieldNames'], Classes<S>> {
  // Named variants are not decided here, because the widget's props choose them in the browser.
  return {
    classes: classesOf('override', styler, dataOf('override', styler), 'override') as Classes<S>,
  };
}
