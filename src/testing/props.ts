import type { RecipeVariants } from '../core/api/recipe.ts';
import type { RecipeChoices } from '../runtime/recipe.ts';
import { isRecord } from '../core/values/arguments.ts';
import { all, any, negated, type Goal } from './goal.ts';
import type { Setting } from './scene.ts';
import { selectorGoal } from './selector-goals.ts';

interface Recipe {
  readonly choices: RecipeChoices;
  readonly defaults: Readonly<Record<string, string>>;
}

/** The classes that a recipe gives with no props. */
export function defaultsOf({ choices, defaults }: Recipe): Setting[] {
  return Object.entries(choices).flatMap(([prop, classes]) =>
    Object.values(classes).map((name) => ({
      path: ['classes', name],
      value: name === classes[defaults[prop]!],
    })),
  );
}

/**
 * The goal that the element's classes are ones that the recipe can give: at most one option of each
 * prop, and exactly one if the prop has a default.
 */
export function propsGoal({ choices, defaults }: Recipe, variants: RecipeVariants): Goal {
  const rules = Object.entries(choices).flatMap(([prop, classes]) => {
    const options = [...new Set(Object.values(classes))].map((name) => selectorGoal([`.${name}`]));
    const pairs = options.flatMap((a, index) => options.slice(0, index).map((b) => all(a, b)));
    const declared = variants[prop];
    // An option that no layer reads has no class, and so looks like no option.
    const needsClass =
      prop in defaults &&
      isRecord(declared) &&
      Object.keys(declared).every((key) => key in classes);
    return [negated(any(...pairs)), needsClass ? any(...options) : all()];
  });
  return all(...rules);
}
