/*
 * What the transform for stylers in component files calls, while it evaluates such a file. Each
 * result has a serializer, which says what to leave in the styler's place.
 *
 * For `mixWidget(styler, options)` there, the transform runs the real call, with `OWN_BUILDER` in
 * place of a `widgetBuilder` that is a function. It then leaves
 * `mixWidget(<the serializer's first argument>, { widgetBuilder, name })`, with the user's function,
 * if there is one, and the name of the variable. The other options are in the first argument.
 */
import { MixError, show, unknownName } from '../errors.ts';
import { compiledAs, SERIALIZER, type Serializer } from '../serializer.ts';
import { hasSlots, type Instance } from '../stylers/core.ts';
import { dataOf, finished } from '../stylers/data.ts';
import { DEFINITION } from '../stylers/definition.ts';
import { familyOf } from '../stylers/family.ts';
import type { AnyStyler } from '../stylers/types.ts';
import type { CompiledStyle } from '../../runtime/widget.ts';
import { classesOf } from './css.ts';
import { override } from './override.ts';
import { grounded, WIDGETS } from './targets.ts';

export { OWN_BUILDER, OWN_WIDGET } from './widget.ts';

/**
 * What a component does with a styler:
 *
 * - `'call'`: it only calls it, as in `box({ child })` or `text('a')`.
 * - A plain widget's name: it only gives it to that widget's `style` prop.
 * - `'any'`: anything else. The value then works as a call, as the `style` of any plain widget, and
 *   as an override. Its rules weigh more, and there may be more of them.
 */
export type InlineUse = 'call' | 'any' | keyof typeof WIDGETS;

/** The names of the plain widgets that are an `InlineUse`. */
export const PLAIN_WIDGETS: readonly string[] = Object.keys(WIDGETS);

/** Those of them that have a look with no style. */
export const WIDGETS_WITH_LOOKS: readonly string[] = Object.entries(WIDGETS).flatMap(
  ([name, widget]) => ('ground' in widget ? name : []),
);

/** Compiles a styler that is written in a component file, for one use. */
export function compileInline(
  styler: unknown,
  use: InlineUse,
): { readonly [SERIALIZER]: Serializer } {
  const method = use === 'call' || use === 'any' ? 'An inline styler' : `${use} style`;
  const data = finished(dataOf(method, styler));
  if (use !== 'any' && hasSlots(styler)) {
    throw new MixError(
      `${method}: ${show(styler)} has slots, and a plain widget is one element. ` +
        `Use css(), or mixWidget() with a widgetBuilder of your own.`,
    );
  }
  if (use === 'call' || use === 'any') {
    const style: CompiledStyle =
      use === 'any'
        ? override(styler as AnyStyler)
        : { classes: classesOf(method, styler, data), isWhole: true };
    const args = [style, familyOf((styler as Instance)[DEFINITION])];
    return { [SERIALIZER]: { importPath: 'mixcss/react', importName: 'compiledStyler', args } };
  }
  if (!Object.hasOwn(WIDGETS, use))
    throw unknownName('compileInline', 'widget', use, PLAIN_WIDGETS);
  const classes = classesOf(method, styler, grounded(method, data, WIDGETS[use]));
  return { [SERIALIZER]: compiledAs('wholeStyle', classes) };
}
