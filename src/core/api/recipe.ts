import { invalid, unknownName } from '../errors.ts';
import { compiledAs, SERIALIZER } from '../serializer.ts';
import { variantClass } from '../compile/lower.ts';
import { holds, literalsOf, NEVER, substitute } from '../conditions/condition.ts';
import { variantName } from '../stylers/core.ts';
import { dataOf, settledLayers, type StyleData, type VariantProp } from '../stylers/data.ts';
import type { AnyNamedVariant, AnyStyler } from '../stylers/types.ts';
import { checkOptions, isRecord } from '../values/arguments.ts';
import { recipe as compiledRecipe, type RecipeChoices } from '../../runtime/recipe.ts';
import { classesOf, type Classes } from './css.ts';

/** Named variants by prop: one for a boolean prop, a record of them for a choice. */
export type RecipeVariants = Readonly<
  Record<string, AnyNamedVariant | Readonly<Record<string, AnyNamedVariant>>>
>;

type Choice<Key> = Key extends number ? Key | `${Key}` : Key;

/** The props of a recipe with these variants. */
export type RecipeProps<V extends RecipeVariants> = {
  readonly [Name in keyof V]?:
    (V[Name] extends AnyNamedVariant ? boolean : Choice<keyof V[Name]>) | undefined;
};

/** The variants of a recipe, and the props that hold when none are given. */
export interface RecipeOptions<V extends RecipeVariants> {
  readonly variants: V;
  readonly defaults?: NoInfer<RecipeProps<V>> | undefined;
}

/**
 * Compiles a styler whose named variants are chosen in the browser. Set `isOpen` if it can get an
 * override there. An override may apply any variant, or have layers for one that the styler never
 * uses, so nothing can be ruled out.
 */
export function compileRecipe(
  method: string,
  styler: unknown,
  { variants, defaults = {} }: RecipeOptions<RecipeVariants>,
  isOpen = false,
): {
  readonly data: StyleData;
  readonly choices: RecipeChoices;
  readonly defaults: Record<string, string>;
  readonly props: readonly VariantProp[];
} {
  if (!isRecord(variants)) throw invalid(`${method} variants`, variants, 'named variants by prop');
  const names = Object.entries(variants).map(([prop, options]) => {
    const entries = isRecord(options) ? Object.entries(options) : [['true', options] as const];
    return {
      prop,
      isFlag: !isRecord(options),
      options: entries.map(
        ([key, variant]) => [key, variantName(`${method} ${prop}`, variant)] as const,
      ),
    };
  });
  const propsOf = (name: string): string[] =>
    names
      .filter(({ options }) => options.some(([, other]) => other === name))
      .map(({ prop }) => prop);

  // The options of one prop never hold together, and a variant with no prop never holds.
  const layers = settledLayers(dataOf(method, styler)).map((layer) => ({
    ...layer,
    when: substitute(layer.when, (predicate) => {
      if (predicate.kind !== 'named' || isOpen) return undefined;
      const [prop, another] = propsOf(predicate.name);
      if (prop === undefined) return NEVER;
      return holds({
        ...predicate,
        group: another === undefined ? `prop ${prop}` : `variant ${predicate.name}`,
      });
    }),
  }));
  const used = new Set(
    layers
      .flatMap(({ when }) => literalsOf(when))
      .map(({ predicate }) => predicate.kind === 'named' && predicate.name),
  );

  const chosen: Record<string, string> = {};
  for (const [prop, value] of Object.entries(
    checkOptions(`${method} defaults`, defaults, Object.keys(variants)),
  )) {
    if (value === undefined) continue;
    const { isFlag, options } = names.find((entry) => entry.prop === prop)!;
    const keys = isFlag ? ['true', 'false'] : options.map(([key]) => key);
    if (!keys.includes(String(value)))
      throw unknownName(`${method} defaults.${prop}`, 'option', String(value), keys);
    chosen[prop] = String(value);
  }
  const choices = names.map(({ prop, options }) => [
    prop,
    Object.fromEntries(
      options
        .filter(([, name]) => isOpen || used.has(name))
        .map(([key, name]) => [key, variantClass(name)]),
    ),
  ]);
  return {
    data: { ...dataOf(method, styler), layers },
    choices: Object.fromEntries(choices) as RecipeChoices,
    defaults: chosen,
    props: names.map((entry) => ({ ...entry, otherwise: chosen[entry.prop] })),
  };
}

/**
 * Compiles a styler with named variants, and returns a function from props to its classes.
 *
 * @example
 * export const button = recipe(style, { variants: { kind: { filled, outlined }, block }, defaults: { kind: 'filled' } });
 * button({ kind: 'outlined', block: true });
 */
export function recipe<S extends AnyStyler, const V extends RecipeVariants>(
  styler: S,
  options: RecipeOptions<V>,
): (props?: RecipeProps<V>) => Classes<S> {
  checkOptions('recipe', options, ['variants', 'defaults']);
  const { data, choices, defaults, props } = compileRecipe(
    'recipe',
    styler,
    options as RecipeOptions<RecipeVariants>,
  );
  const args = [classesOf('recipe', styler, data, { props }), choices, defaults] as const;
  return Object.assign(compiledRecipe(...args), {
    [SERIALIZER]: compiledAs('recipe', ...args),
  }) as never;
}
