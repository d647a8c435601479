import { lower } from '../compile/lower.ts';
import type { Rule } from '../compile/rules.ts';
import { hasUrl } from './pinned.ts';
import type { CssRule } from './sheet.ts';

/** Among the rules for children, which may not weigh as much as a class, a band is so many ranks. */
const RANKS_IN_A_BAND = 4;

/** A selector that every element matches, since none is named `_`, and that has this weight. */
function weight(classes: number, types: number): string {
  return classes + types > 0 ? `:not(${'_ '.repeat(types).trimEnd()}${'._'.repeat(classes)})` : '';
}

/** Conditions stand in `:where()` and weigh nothing. A rank weighs a type selector, a band a class. */
function selectorFor(subject: string, filter: string, { band, rank, target }: Rule): string {
  const element = filter ? `${subject}:where(${filter})` : subject;
  // A starting value, which whatever the parent says beats.
  if (target === '&') return `:where(${element})${weight(0, rank)}`;
  // What a parent asks of its children, or a scope of its islands, yields to their own classes.
  if (/^[ >]/.test(target))
    return `:where(${element})${weight(0, band * RANKS_IN_A_BAND + rank)} ${target.trim()}`;
  return element + weight(band, rank) + target;
}

/** The CSS rules that apply `rule` to the elements that `subjects` match. */
export function cssRulesOf(subjects: readonly string[], rule: Rule, owner?: string): CssRule[] {
  return lower(rule.when).map(({ atRules, filter }) => ({
    atRules,
    selector: subjects.map((subject) => selectorFor(subject, filter, rule)).join(', '),
    declarations: rule.declarations,
    owner,
    isShared: owner !== undefined && !hasUrl(rule.declarations),
  }));
}
