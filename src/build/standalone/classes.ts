import { SERIALIZER, type Serializer } from '../../core/serializer.ts';
import type { RecipeChoices } from '../../runtime/recipe.ts';

/** What a template can use of an export: text, alone or in objects and lists. */
export type Entry = string | readonly (Entry | null)[] | { readonly [key: string]: Entry };

/** The entry of `value` in classes.json. Tokens, stylers and helpers have none. */
export function entryOf(value: unknown, ancestors: readonly unknown[] = []): Entry | undefined {
  if (typeof value === 'string') return value;
  if (typeof value === 'function') return recipeEntry(value as () => Entry);
  if (typeof value !== 'object' || value === null) return undefined;
  if (SERIALIZER in value || ancestors.includes(value)) return undefined;
  const inner = (item: unknown): Entry | undefined => entryOf(item, [...ancestors, value]);
  if (Array.isArray(value)) {
    const items = value.map((item) => inner(item) ?? null);
    return items.some((item) => item !== null) ? items : undefined;
  }
  const entries = Object.entries(value).flatMap(([key, item]) => {
    const entry = inner(item);
    return entry === undefined ? [] : [[key, entry] as const];
  });
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}

/** A template cannot call a recipe, so it gets the parts to join. */
function recipeEntry(recipe: () => Entry): Entry | undefined {
  const serializer = Reflect.get(recipe, SERIALIZER) as Serializer | undefined;
  if (serializer?.importName !== 'recipe') return undefined;
  const [base, variants] = serializer.args as [Entry, RecipeChoices];
  return { default: recipe(), base, variants };
}
