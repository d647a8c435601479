import type { Rule } from '../compile/rules.ts';
import { splitCss } from '../values/css-text.ts';
import { hashName } from '../values/hash.ts';
import type { CssRule, Sheet } from './sheet.ts';

/**
 * Conditions stand in `:where()` and weigh nothing. A rank weighs as many type selectors, in a
 * `:not()` that every element passes, so no rule of a class ever weighs as much as two classes.
 */
function selectorFor(subject: string, { filter, rank, target }: Rule): string {
  const element = filter ? `${subject}:where(${filter})` : subject;
  const weight = rank > 0 ? `:not(${'_ '.repeat(rank - 1)}_)` : '';
  // A starting value, which whatever the parent says beats.
  if (target === '&') return `:where(${element})${weight}`;
  // What a parent asks of its children, or a scope of its islands, yields to their own classes.
  if (/^[ >]/.test(target)) return `:where(${element})${weight} ${target.trim()}`;
  return element + weight + target;
}

/** Adds `rules` for the elements that `subjects` match. */
export function emitRules(sheet: Sheet, subjects: readonly string[], rules: readonly Rule[]): void {
  const source = sheet.locate?.();
  sheet.add(
    rules.map((rule): CssRule => ({
      atRules: rule.atRules,
      selector: rule.frame ?? subjects.map((subject) => selectorFor(subject, rule)).join(', '),
      declarations: rule.declarations,
      source,
    })),
  );
}

/** A class name for `rules`: readable where the host asks for that, or else their hash. */
export function nameFor(
  sheet: Sheet,
  kind: 'style' | 'scope',
  rules: readonly Rule[],
  salt = '',
): string {
  return sheet.debugName?.(kind) ?? hashName(salt + JSON.stringify(rules));
}

/** Adds the rules of a style, and returns its classes. */
export function emitStyle(sheet: Sheet, rules: readonly Rule[]): string {
  const name = nameFor(sheet, 'style', rules);
  emitRules(sheet, [`.${name}`], rules);
  return name;
}

/** Adds rules for a user's selector list. A pseudo-element has to stay at the end of each. */
export function emitGlobal(sheet: Sheet, selectors: string, rules: readonly Rule[]): void {
  const byPseudoElement = new Map<string, string[]>();
  for (const selector of splitCss(selectors, /,/)) {
    const [pseudoElement = ''] =
      /(?:::[\w-]+(?:\([^()]*\))?(?::[\w-]+)*|:(?:before|after))$/.exec(selector) ?? [];
    const subject = selector
      .slice(0, selector.length - pseudoElement.length)
      .replace(/(?<=^|[\s>+~])$/, '*');
    byPseudoElement.set(pseudoElement, [...(byPseudoElement.get(pseudoElement) ?? []), subject]);
  }
  for (const [pseudoElement, subjects] of byPseudoElement) {
    const fitting = pseudoElement ? rules.filter(({ target }) => /^(?:$|::)/.test(target)) : rules;
    emitRules(
      sheet,
      subjects,
      fitting.map((rule) => ({ ...rule, target: pseudoElement + rule.target })),
    );
  }
}
