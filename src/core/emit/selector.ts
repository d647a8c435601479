import { lower, type Lowered } from '../compile/lower.ts';
import type { Rule } from '../compile/rules.ts';
import { RANKS_IN_A_TIER, risesWithTier } from '../compile/tiers.ts';
import { ALWAYS } from '../conditions/condition.ts';
import { UNDER_SELECT } from '../stylers/groups/icon.ts';
import { CHILDREN } from '../stylers/groups/sizing.ts';
import { flagInTier, inTier, LAYOUT_FLAGS, TIERS } from '../../runtime/widget.ts';
import { withExactIntegers } from './integers.ts';
import type { CssRule } from './sheet.ts';
import { withStretchFallbacks } from './stretch.ts';

/** The ranks that a widget's band has, where bands are counted in ranks. */
const RANKS_IN_A_BAND = 4;

/**
 * Rules for children must weigh less than a class, so their bands are counted in ranks too. An
 * override's band, which is odd, has room for all its tiers. The highest comes to 255, where browsers
 * stop counting.
 */
const inRanks = ({ band, rank }: Rule): number =>
  Math.floor(band / 2) * TIERS * RANKS_IN_A_TIER + Math.ceil(band / 2) * RANKS_IN_A_BAND + rank;

/**
 * A selector that only adds specificity: `(0, 2)` → `:not(_ _)`, and `(1, 1)` → `:not(_._)`. It
 * matches every element, since none is named `_`.
 */
function weight(classes: number, types: number): string {
  return classes + types > 0 ? `:not(${'_ '.repeat(types).trimEnd()}${'._'.repeat(classes)})` : '';
}

const UNFILTERED: Lowered = { atRules: [], filter: '', descendantFilter: '' };

/** What `select` asks of a descendant beats what its parent's layout asks, and a reset of its tag. */
const RANKS_UNDER_SELECT = 4;

const filtered = (selector: string, filter: string): string =>
  filter ? `${selector}:where(${filter})` : selector;

/** Conditions stand in `:where()` and weigh nothing. A rank weighs a type selector, a band a class. */
function selectorFor(subject: string, { filter, descendantFilter }: Lowered, rule: Rule): string {
  const { band, rank, target } = rule;
  const element = filtered(subject, filter);
  if (target.includes('\n')) {
    const [path, own] = target.slice(1).split('\n') as [string, string];
    const descendant = `:where(${filtered(element + path, descendantFilter)})`;
    // All of it weighs less than a class, so that the descendant's own style wins.
    if (own.startsWith('>')) return `${descendant}${weight(0, inRanks(rule))} ${own}`;
    if (own.startsWith('&')) return selectorFor(descendant, UNFILTERED, { ...rule, target: own });
    return descendant + weight(0, RANKS_UNDER_SELECT + inRanks(rule)) + own;
  }
  // `&` holds starting values, which must lose to the parent's rules for its children.
  if (target === '&') return `:where(${element})${weight(0, rank)}`;
  if (target === UNDER_SELECT) return `:where(${element})${weight(0, RANKS_UNDER_SELECT - 1)}`;
  // These hold only variables that the children do not set, so they can weigh classes, which is shorter.
  if (target.startsWith(CHILDREN)) return `:where(${element})${weight(band, rank)} ${target}`;
  // A rule for children or descendants must lose to their own classes.
  if (/^[ >]/.test(target)) return `:where(${element})${weight(0, inRanks(rule))} ${target.trim()}`;
  return element + weight(band, rank) + target;
}

/** Declarations as a stylesheet has to spell them. */
export function printable(declarations: Rule['declarations']): Rule['declarations'] {
  return withExactIntegers(withStretchFallbacks(declarations));
}

/** The CSS rules that apply `rule` to the elements that `subjects` match. */
export function cssRulesOf(subjects: readonly string[], rule: Rule, owner?: string): CssRule[] {
  return lower(rule.when).map((lowered) => ({
    atRules: lowered.atRules,
    selector: subjects.map((subject) => selectorFor(subject, lowered, rule)).join(', '),
    declarations: printable(rule.declarations),
    owner,
  }));
}

/**
 * The CSS rules of an override. Each rule has a selector for every tier that a list can put it in, where
 * it also reads the layout that the tiers beneath have left.
 */
export function tieredRules(name: string, rules: readonly Rule[]): CssRule[] {
  const subjects = Array.from({ length: TIERS }, (_, tier) => `.${inTier(name, tier)}`);
  return rules.flatMap((rule) => {
    const shared = cssRulesOf([`:is(${subjects.join(', ')})`], rule, name);
    const step = risesWithTier(rule) ? RANKS_IN_A_TIER : 0;
    if (step === 0 && rule.when === ALWAYS) return shared;
    return lower(rule.when).map((lowered, way) => {
      const selectors = subjects.map((subject, tier) => {
        const filter = lowered.filter.replace(LAYOUT_FLAGS, (flag) =>
          tier > 0 ? flagInTier(flag, tier) : flag,
        );
        const rank = rule.rank + tier * step;
        return selectorFor(subject, { ...lowered, filter }, { ...rule, rank });
      });
      return { ...shared[way]!, selector: selectors.join(', ') };
    });
  });
}
