import { MixError } from '../errors.ts';
import { lower } from './lower.ts';
import type { Declaration } from './declaration.ts';
import { conflict, tidy, type Entry } from './tidy.ts';

/** Declarations for an element that is not named yet. */
export interface Rule {
  readonly atRules: readonly string[];
  /** What the element must also match, as a selector list, or `''`. */
  readonly filter: string;
  /** `''` for the element, a pseudo-element such as `::after`, or `> *` for its children. */
  readonly target: string;
  /** A rule beats every rule of a lower rank, wherever the two stand. */
  readonly rank: number;
  /** For a keyframe: its time, such as `50%`. */
  readonly frame?: string;
  readonly declarations: readonly (readonly [property: string, value: string])[];
}

/** Browsers count each part of a specificity only up to 255. */
const MAX_RANK = 200;

/** Turns declarations, weakest first, into rules whose order does not matter. */
export function rulesOf(declarations: readonly Declaration[]): Rule[] {
  const entries = tidy(declarations);
  const ranks = ranksOf(entries);
  const blocks = new Map<
    string,
    { entry: Entry; rank: number; declarations: Map<string, string> }
  >();
  entries.forEach((entry, index) => {
    const rank = ranks[index]!;
    const key = `${entry.when.id} ${rank} ${entry.target}`;
    if (!blocks.has(key)) blocks.set(key, { entry, rank, declarations: new Map() });
    blocks.get(key)!.declarations.set(entry.property, entry.value);
  });
  return Array.from(blocks.values()).flatMap(({ entry: { when, target }, rank, declarations }) =>
    lower(when).map(({ atRules, filter }) => ({
      atRules,
      filter,
      target,
      rank,
      declarations: [...declarations],
    })),
  );
}

/** Each declaration outranks the earlier ones that it conflicts with, and no more than that. */
function ranksOf(entries: readonly Entry[]): number[] {
  const ranks: number[] = [];
  // Neighbours under one condition share a rank, so that they print as one rule.
  let runStart = 0;
  entries.forEach((entry, index) => {
    let rank = 0;
    if (entry.when !== entries[runStart]!.when || entry.target !== entries[runStart]!.target)
      runStart = index;
    for (let at = 0; at < index; at++) {
      if (!conflict(entries[at]!, entry)) continue;
      rank = Math.max(rank, ranks[at]! + 1);
      if (at >= runStart) runStart = index;
    }
    if (rank > MAX_RANK) {
      throw new MixError(
        `More than ${MAX_RANK} layers of this style can set ${entry.property} at once. Split the style.`,
      );
    }
    ranks.push(rank);
    ranks.fill(Math.max(rank, ranks[runStart]!), runStart);
  });
  return ranks;
}
