import { forwardRef, type ElementType, type ReactNode } from 'react';
import type { RecipeOptions, RecipeProps, RecipeVariants } from '../core/api/recipe.ts';
import type { Classes } from '../core/api/css.ts';
import type { BUILDERS } from '../core/api/targets.ts';
import type { FamilyOf } from '../core/stylers/family.ts';
import type { AnyStyler } from '../core/stylers/types.ts';
import { recipe } from '../runtime/recipe.ts';
import { COMPILE_WIDGET, type CompiledWidget } from '../runtime/widget.ts';
import { element, join } from './element.ts';
import { checkCompiled, choicesOf, dressed, readStyle } from './style.ts';
import type { FamilyProps, FamilyTags, InlineStyle, StyleProp, Widget } from './types.ts';

type Builders = typeof BUILDERS;
type NoVariants = Record<never, never>;

/** The built-in builders that fit a styler. A `Style` may hold any family's fields. */
type BuilderFor<S extends AnyStyler> = {
  [Name in keyof Builders]: [S['fieldNames']] extends [never]
    ? Name
    : Builders[Name]['family'] extends FamilyOf<S['fieldNames']>
      ? Name
      : never;
}[keyof Builders];

type FamilyWith<S extends AnyStyler, Builder> = [Builder] extends [never]
  ? FamilyOf<S['fieldNames']>
  : Builders[Builder & keyof Builders]['family'];

/** The fields that an override may have: the styler's own, or any for a `Style`. */
type Overridable<S extends AnyStyler> = [S['fieldNames']] extends [never]
  ? string
  : S['fieldNames'];

/** The props that the options of `mixWidget` give a widget. */
export type OptionProps<
  S extends AnyStyler,
  V extends RecipeVariants,
  Styleable,
> = RecipeProps<V> & {
  /** Inline CSS. If the widget is `styleable`, also a styler, an override or a list of them all. */
  readonly style?: Styleable extends true ? StyleProp<Overridable<S>, Classes<S>> : InlineStyle;
};

interface CommonOptions<V extends RecipeVariants, Styleable> extends Partial<RecipeOptions<V>> {
  /** Gives the widget a `style` prop, whose styler is merged over its own. */
  readonly styleable?: Styleable;
  /** Its name in React's dev tools. With `mix()`, the default is the name that it is exported as. */
  readonly name?: string;
}

/**
 * Turns a styler into a component. Call it in a `.css.ts` file, or in any file that `mix()` compiles.
 *
 * @example
 * export const Chip = mixWidget(chip, { variants: { kind: { filled, outlined } }, styleable: true });
 * <Chip kind="outlined" style={danger}>Late</Chip>
 */
export function mixWidget<
  S extends AnyStyler,
  const V extends RecipeVariants = NoVariants,
  Styleable extends boolean = false,
  Builder extends BuilderFor<S> = never,
  As extends ElementType = FamilyTags[FamilyWith<S, Builder>],
>(
  styler: S & (Classes<S> extends string ? unknown : 'A styler with slots needs a widgetBuilder'),
  options?: CommonOptions<V, Styleable> & {
    /** The widget to build. The default follows the styler's family. */
    readonly widgetBuilder?: Builder;
    /** The element or the component to render, unless the `as` prop names another. */
    readonly as?: As;
  },
): Widget<NoInfer<As>, NoInfer<FamilyProps[FamilyWith<S, Builder>] & OptionProps<S, V, Styleable>>>;
/**
 * Turns a styler into a component with elements of your own. Call it in a component file that
 * `mix()` compiles.
 *
 * @example
 * export const Button = mixWidget(buttonStyler, {
 *   widgetBuilder: ({ label }: { label: string }, classes) => (
 *     <button className={classes.container}><span className={classes.label}>{label}</span></button>
 *   ),
 * });
 */
export function mixWidget<
  S extends AnyStyler,
  Own extends object = NoVariants,
  const V extends RecipeVariants = NoVariants,
  Styleable extends boolean = false,
>(
  styler: S,
  options: CommonOptions<V, Styleable> & {
    /** Renders the widget from its props, `ref` among them, and the classes of the styler's slots. */
    readonly widgetBuilder: (props: Own, classes: Classes<S>) => ReactNode;
  },
): (props: NoInfer<Own & OptionProps<S, V, Styleable>>) => ReactNode;
export function mixWidget(
  source: unknown,
  options: { readonly name?: string; readonly widgetBuilder?: unknown; readonly as?: unknown } = {},
): unknown {
  const styler = source as { [COMPILE_WIDGET]?: (options: object) => unknown };
  if (styler[COMPILE_WIDGET]) return styler[COMPILE_WIDGET](options);

  // In the browser, the styler has become plain data.
  const { classes: own, over, choices, defaults, tag, styleable, leaf } = source as CompiledWidget;
  const { name, widgetBuilder, as = tag } = options;
  checkCompiled(source);
  const classesFor = recipe(own, choices, defaults);
  const widget = forwardRef<unknown, Record<string, unknown>>((given, ref) => {
    const { style, ...props }: Record<string, unknown> = ref ? { ...given, ref } : given;
    const { styles, css } = readStyle(style);
    if (!styleable && styles.splice(0)[0]) console.error(`mixcss: ${name} is not styleable.`);
    if (over) styles.unshift(over);
    const target = props.as ?? as;
    const [classes, rest] = dressed(target, classesFor(given), { styles, css }, !over);
    if (typeof widgetBuilder === 'function')
      return widgetBuilder(rest ? { ...props, style: rest } : props, classes) as ReactNode;
    for (const prop in choices) {
      if (choicesOf(target)?.[prop]) props[prop] ??= defaults[prop];
      else delete props[prop];
    }
    return element(as as ElementType, join(leaf?.[1], classes), rest, leaf?.[0](props) ?? props);
  });
  return Object.assign(widget, { displayName: name, mixChoices: choices });
}
