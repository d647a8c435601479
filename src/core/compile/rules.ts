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
  /**
   * For a style's rule above rank 0: the lowest rank that each declaration could have in a rule of
   * its own. Other styles are then as likely as can be to have the same rule.
   */
  readonly lowestRanks?: readonly number[] | undefined;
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
  const { ranks, lowest } = ranksOf(entries);
  const rules: OpenRule[] = [];
  entries.forEach(({ when, target, band, order, property, value }, index) => {
    const rank = (atomic ? lowest : ranks)[index]!;
    if (rank > MAX_RANK) throw tooManyLayers(property);
    const isDefault = atomic && order < 0;
    let shared: OpenRule | undefined;
    for (let at = 0; (!atomic || isDefault) && !shared && at < rules.length; at++) {
      const rule = rules[at]!;
      if (rule.when === when && rule.rank === rank && rule.band === band && rule.target === target)
        shared = rule;
    }
    const pair: Pair = [property, value];
    if (!shared) {
      const lowestRanks = rank > 0 ? [lowest[index]!] : undefined;
      rules.push({ when, target, band, rank, isDefault, declarations: [pair], lowestRanks });
    } else if (!hasProperty(shared, property)) {
      shared.declarations.push(pair);
      shared.lowestRanks?.push(lowest[index]!);
    }
  });
  return rules;
}

interface OpenRule extends Rule {
  readonly declarations: Pair[];
  readonly lowestRanks: number[] | undefined;
}

function hasProperty({ declarations }: Rule, property: string): boolean {
  for (let at = 0; at < declarations.length; at++)
    if (declarations[at]![0] === property) return true;
  return false;
}

function tooManyLayers(property: string): MixError {
  return new MixError(
    `More than ${MAX_RANK} layers of this style can set ${property} at once. Split the style.`,
  );
}

/** Whether two rules apply to the same elements, at the same times and with the same weight. */
export function inSamePlace(a: Rule, b: Rule): boolean {
  return a.when === b.when && a.rank === b.rank && a.band === b.band && a.target === b.target;
}

/**
 * Each declaration outranks the earlier ones that it conflicts with. That gives the `lowest` ranks.
 * In `ranks`, neighbours under one condition also share a rank, so that they print as one rule.
 */
function ranksOf(entries: readonly Entry[]): { ranks: number[]; lowest: number[] } {
  const ranks: number[] = [];
  const lowest: number[] = [];
  let runStart = 0;
  let seen = 0;
  entries.forEach((entry, index) => {
    let rank = 0;
    let least = 0;
    const first = entries[runStart]!;
    if (entry.when !== first.when || entry.target !== first.target || entry.band !== first.band)
      runStart = index;
    const rivals = seen & entry.footprint.overlapBits ? index : 0;
    seen |= entry.footprint.bit;
    for (let at = 0; at < rivals; at++) {
      if (!conflict(entries[at]!, entry) || entries[at]!.band !== entry.band) continue;
      rank = Math.max(rank, ranks[at]! + 1);
      least = Math.max(least, lowest[at]! + 1);
      if (at >= runStart) runStart = index;
    }
    ranks.push(rank);
    lowest.push(least);
    if (rank !== ranks[runStart]) ranks.fill(Math.max(rank, ranks[runStart]!), runStart);
  });
  return { ranks, lowest };
}
