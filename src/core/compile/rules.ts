import { MixError } from '../errors.ts';
import type { Condition } from '../conditions/condition.ts';
import type { Declaration } from './declaration.ts';
import { conflict, tidy, type Entry, type Role } from './tidy.ts';

export type Pair = readonly [property: string, value: string];

/** Declarations for an element that is not named yet. */
export interface Rule {
  readonly when: Condition;
  /** As in a `Declaration`. A scope also uses ` .dark` and ` .light`, for such descendants. */
  readonly target: string;
  /** A rule beats every rule of a lower band, whichever style that is from. */
  readonly band: number;
  /** Within a band, a rule beats every rule of a lower rank, wherever the two stand. */
  readonly rank: number;
  /** It holds only defaults, which most styles of a kind have in common. */
  readonly isDefault?: boolean;
  readonly declarations: readonly Pair[];
}

/** How declarations become rules. */
export interface RuleOptions {
  /** One rule for each declaration, with the lowest rank it can have, so that styles share them. */
  readonly atomic?: boolean | undefined;
  /** Set for a styleable widget and for an override, whose classes end up on one element. */
  readonly role?: Role | undefined;
}

/** Browsers count each part of a specificity only up to 255. */
const MAX_RANK = 200;

/** Turns declarations, weakest first, into rules whose order does not matter. */
export function rulesOf(
  declarations: readonly Declaration[],
  { atomic = false, role }: RuleOptions,
): Rule[] {
  const entries = tidy(declarations, role);
  const ranks = ranksOf(entries, atomic);
  const rules: OpenRule[] = [];
  entries.forEach(({ when, target, band, order, property, value }, index) => {
    const rank = ranks[index]!;
    const isDefault = atomic && order < 0;
    let shared: OpenRule | undefined;
    for (let at = 0; (!atomic || isDefault) && !shared && at < rules.length; at++) {
      const rule = rules[at]!;
      if (rule.when === when && rule.rank === rank && rule.band === band && rule.target === target)
        shared = rule;
    }
    const pair: Pair = [property, value];
    if (!shared) rules.push({ when, target, band, rank, isDefault, declarations: [pair] });
    else if (!shared.declarations.some((other) => other[0] === property))
      shared.declarations.push(pair);
  });
  return rules;
}

type OpenRule = Rule & { readonly declarations: Pair[] };

/** Whether two rules apply to the same elements, at the same times and with the same weight. */
export function inSamePlace(a: Rule, b: Rule): boolean {
  return a.when === b.when && a.rank === b.rank && a.band === b.band && a.target === b.target;
}

/** Each declaration outranks the earlier ones that it conflicts with, and no more than that. */
function ranksOf(entries: readonly Entry[], atomic: boolean): number[] {
  const ranks: number[] = [];
  // Neighbours under one condition share a rank, so that they print as one rule.
  let runStart = 0;
  let seen = 0;
  entries.forEach((entry, index) => {
    let rank = 0;
    const first = entries[runStart]!;
    if (
      atomic ||
      entry.when !== first.when ||
      entry.target !== first.target ||
      entry.band !== first.band
    )
      runStart = index;
    const rivals = seen & entry.footprint.overlapBits ? index : 0;
    seen |= entry.footprint.bit;
    for (let at = 0; at < rivals; at++) {
      if (!conflict(entries[at]!, entry) || entries[at]!.band !== entry.band) continue;
      rank = Math.max(rank, ranks[at]! + 1);
      if (at >= runStart) runStart = index;
    }
    if (rank > MAX_RANK) {
      throw new MixError(
        `More than ${MAX_RANK} layers of this style can set ${entry.property} at once. Split the style.`,
      );
    }
    ranks.push(rank);
    if (rank !== ranks[runStart]) ranks.fill(Math.max(rank, ranks[runStart]!), runStart);
  });
  return ranks;
}
