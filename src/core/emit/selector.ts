import { lower } from '../compile/lower.ts';
import type { Rule } from '../compile/rules.ts';
import type { CssRule } from './sheet.ts';
import { withStretchFallbacks } from './stretch.ts';

/** Rules for children must weigh less than a class, so there a band counts as this many ranks. */
const RANKS_IN_A_BAND = 4;

/**
 * A selector that only adds specificity: `(0, 2)` → `:not(_ _)`, and `(1, 1)` → `:not(_._)`. It
 * matches every element, since none is named `_`.
 */
function weight(classes: number, types: number): string {
  return classes + types > 0 ? `:not(${'_ '.repeat(types).trimEnd()}${'._'.repeat(classes)})` : '';
}

/** Conditions stand in `:where()` and weigh nothing. A rank weighs a type selector, a band a class. */
function selectorFor(subject: string, filter: string, { band, rank, target }: Rule): string {
  const element = filter ? `${subject}:where(${filter})` : subject;
  // `&` holds starting values, which must lose to the parent's rules for its children.
  if (target === '&') return `:where(${element})${weight(0, rank)}`;
  // A rule for children or descendants must lose to their own classes.
  if (/^[ >]/.test(target))
    return `:where(${element})${weight(0, band * RANKS_IN_A_BAND + rank)} ${target.trim()}`;
  return element + weight(band, rank) + target;
}

/** The CSS rules that apply `rule` to the elements that `subjects` match. */
export function cssRulesOf(subjects: readonly string[], rule: Rule, owner?: string): CssRule[] {
  return lower(rule.when).map(({ atRules, filter }) => ({
    atRules,
    selector: subjects.map((subject) => selectorFor(subject, filter, rule)).join(', '),
    declarations: withStretchFallbacks(rule.declarations),
    owner,
  }));
}

/** The CSS rules of the class `name`, which it owns. */
export function classRules(name: string, rules: readonly Rule[]): CssRule[] {
  const subjects = [`.${name}`];
  return rules.flatMap((rule) => cssRulesOf(subjects, rule, name));
}
