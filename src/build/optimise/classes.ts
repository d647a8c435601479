import { atomOf } from '../../core/emit/atoms.ts';
import { classRules, joined } from '../../core/emit/places.ts';
import type { NamedRules } from '../../core/emit/sheet.ts';
import type { Part, WholeStyle } from '../evaluate/styles.ts';
import type { Split } from './choose.ts';

/** The classes that take the place of each style's one class, by its name. */
export type Replacements = ReadonlyMap<string, readonly NamedRules[]>;

/** Matches the name of a style's one class, even where it is joined to the text before it. */
export const STYLE_NAME = /m_[A-Za-z\d]{9}/g;

/** Names the classes of `splits` by their content. What is left of a style keeps its name. */
export function hashedClasses(splits: ReadonlyMap<string, Split>): Replacements {
  const made = new Map<readonly Part[], NamedRules>();
  const classOf = (rules: readonly Part[]): NamedRules =>
    made.get(rules) ?? made.set(rules, atomOf(joined(rules))).get(rules)!;
  const replacements = new Map<string, NamedRules[]>();
  splits.forEach(({ atoms, rest }, name) => {
    const classes = atoms.map(classOf);
    if (rest.length > 0) classes.push({ name, rules: classRules(name, joined(rest)) });
    replacements.set(name, classes);
  });
  return replacements;
}

/**
 * Gives the classes of all `styles` short names. None is in `taken`, which holds words in lower case.
 * Atoms for one property get names that start alike, which suits gzip better than ranking them by use.
 */
export function shortClasses(
  styles: ReadonlyMap<string, WholeStyle>,
  splits: ReadonlyMap<string, Split>,
  taken: ReadonlySet<string>,
): Replacements {
  const atomsByStem = new Map<string, Set<readonly Part[]>>();
  const own: (readonly Part[])[] = [];
  const lists = Array.from(styles, ([name, { parts }]) => {
    const { atoms, rest } = splits.get(name) ?? { atoms: [], rest: parts };
    for (const rules of atoms) {
      const stem = `${rules[0]!.place.text}{${rules[0]!.declarations[0][0]}`;
      atomsByStem.set(stem, (atomsByStem.get(stem) ?? new Set()).add(rules));
    }
    if (rest.length > 0) own.push(rest);
    return [name, rest.length > 0 ? [...atoms, rest] : atoms] as const;
  });

  let count = 0;
  const made = new Map<readonly Part[], NamedRules>();
  for (const rules of [...[...atomsByStem.values()].flatMap((atoms) => [...atoms]), ...own]) {
    let name;
    do name = shortName(count++);
    while (taken.has(name.toLowerCase()));
    made.set(rules, { name, rules: classRules(name, joined(rules)) });
  }
  return new Map(lists.map(([name, list]) => [name, list.map((rules) => made.get(rules)!)]));
}

/**
 * `A0` to `ZZ`, and then `A00` and so on. Other people's short classes are rarely in capitals. No two
 * names differ only in case, which a page with no doctype ignores.
 */
function shortName(index: number): string {
  let size = 36;
  for (; index >= 26 * size; size *= 36) index -= 26 * size;
  return (10 * size + index).toString(36).toUpperCase();
}
