import type { Rule } from '../../core/compile/rules.ts';
import { atomOf, joined } from '../../core/emit/atoms.ts';
import { classRules } from '../../core/emit/selector.ts';
import type { NamedRules } from '../../core/emit/sheet.ts';
import type { Split } from './choose.ts';

/** The classes that take the place of each style's one class, by its name. */
export type Replacements = ReadonlyMap<string, readonly NamedRules[]>;

/** Matches the name of a style's one class, even where it is joined to the text before it. */
export const STYLE_NAME = /m_[A-Za-z\d]{9}/g;

/** Names the classes of `splits` by their content. What is left of a style keeps its name. */
export function hashedClasses(splits: ReadonlyMap<string, Split>): Replacements {
  const made = new Map<readonly Rule[], NamedRules>();
  const classOf = (rules: readonly Rule[]): NamedRules =>
    made.get(rules) ?? made.set(rules, atomOf(joined(rules))).get(rules)!;
  return new Map(
    Array.from(splits, ([name, { atoms, rest }]) => {
      const own = rest.length > 0 ? [{ name, rules: classRules(name, joined(rest)) }] : [];
      return [name, [...atoms.map(classOf), ...own]];
    }),
  );
}

/**
 * Gives the classes of all `styles` the shortest names, the most used first. None is in `taken`,
 * which holds words in lower case.
 */
export function shortClasses(
  styles: ReadonlyMap<string, readonly Rule[]>,
  splits: ReadonlyMap<string, Split>,
  taken: ReadonlySet<string>,
): Replacements {
  const uses = new Map<readonly Rule[], number>();
  const lists = Array.from(styles, ([name, whole]) => {
    const { atoms, rest } = splits.get(name) ?? { atoms: [], rest: whole };
    const list = rest.length > 0 ? [...atoms, rest] : atoms;
    for (const rules of list) uses.set(rules, (uses.get(rules) ?? 0) + 1);
    return [name, list] as const;
  });

  let count = 0;
  const made = new Map<readonly Rule[], NamedRules>();
  for (const [rules] of [...uses].sort((a, b) => b[1] - a[1])) {
    let name;
    do name = shortName(count++);
    while (taken.has(name.toLowerCase()));
    made.set(rules, { name, rules: classRules(name, joined(rules)) });
  }
  return new Map(lists.map(([name, list]) => [name, list.map((rules) => made.get(rules)!)]));
}

/**
 * `A` to `Z`, and then `A0`, `B0` and so on. Other people's short classes rarely start with a capital.
 * No two differ only in case, which a page with no doctype ignores.
 */
function shortName(index: number): string {
  let name = String.fromCharCode(65 + (index % 26));
  for (let rest = Math.floor(index / 26); rest > 0; rest = Math.floor((rest - 1) / 36))
    name += ((rest - 1) % 36).toString(36);
  return name;
}

/** The words in `text` that are short enough to be such a name, in lower case. */
export function shortWords(text: string): string[] {
  return text.toLowerCase().match(/(?<![\w-])[a-z][a-z\d]{0,3}(?![\w-])/g) ?? [];
}
