/** The class that each option of each prop adds. */
export type RecipeChoices = Readonly<Record<string, Readonly<Record<string, string>>>>;

type Classes = string | Readonly<Record<string, string>>;
type Props = Readonly<Record<string, unknown>>;

/** Changes the classes of each slot. The root's index is 0. */
export function mapSlots(
  classes: Classes,
  change: (own: string, slot: string, index: number) => string,
): Classes {
  return typeof classes === 'string'
    ? change(classes, '', 0)
    : Object.fromEntries(
        Object.entries(classes).map(([slot, own], index) => [slot, change(own, slot, index)]),
      );
}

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
    return mapSlots(classes, (own) => own + added);
  };
}
