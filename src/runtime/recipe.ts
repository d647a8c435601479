/** The class that each option of each prop adds. */
export type RecipeChoices = Readonly<Record<string, Readonly<Record<string, string>>>>;

type Classes = string | Readonly<Record<string, string>>;
type Props = Readonly<Record<string, unknown>>;

/** A compiled recipe: the style's classes, and one more for each variant that holds. */
export function recipe(
  classes: Classes,
  choices: RecipeChoices,
  defaults: Props,
): (props?: Props) => Classes {
  return (props = {}) => {
    let added = '';
    for (const prop in choices) {
      const name = choices[prop]![(props[prop] ?? defaults[prop]) as string];
      // Not just any truthy value: an option such as 'constructor' finds a function.
      if (typeof name === 'string') added += ` ${name}`;
    }
    return typeof classes === 'string'
      ? classes + added
      : Object.fromEntries(Object.entries(classes).map(([slot, own]) => [slot, own + added]));
  };
}
