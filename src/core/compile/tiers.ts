/*
 * Overrides in a list share their bands, so each is lifted above the earlier ones by whole tiers of
 * ranks. The browser picks the tiers, from what is worked out here.
 */
import { ALWAYS } from '../conditions/condition.ts';
import { hashName } from '../values/hash.ts';
import type { Stacking } from '../../runtime/widget.ts';
import { HIDDEN } from './declaration.ts';
import { footprintOf } from './properties.ts';
import type { Rule } from './rules.ts';
import { FIRST_WRITTEN_BAND } from './tidy.ts';

/** An override with more ranks than this takes up several tiers. */
export const RANKS_IN_A_TIER = 3;

/** Starting values and the rule for hidden elements are the same in every override. */
export const needsTiers = ({ target }: Rule): boolean =>
  !/(?:^|\n)&$/.test(target) && !target.endsWith(HIDDEN);

/** The bits of a property in a band. Two properties that can overwrite each other share one. */
function claimsOf(property: string, band: number): number {
  if (property === 'all') return -1;
  const { unprefixed, longhands } = footprintOf(property);
  let bits = 0;
  for (const name of [unprefixed, ...longhands.keys()]) {
    const kind = name.split('-', 1)[0] || name;
    bits |= 1 << (parseInt(hashName(kind + band, 3), 36) % 31);
  }
  return bits;
}

const reactName = (property: string): string =>
  property.startsWith('--')
    ? property
    : property.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());

/** What a list needs to know of an override, from the rules of each slot, the root's first. */
export function stackingOf(elements: readonly (readonly Rule[])[]): Stacking {
  let [claims, highest] = [0, 0];
  for (const { band, rank, declarations } of elements.flat().filter(needsTiers)) {
    highest = Math.max(highest, rank);
    for (const [property] of declarations) claims |= claimsOf(property, band);
  }
  const sets = elements[0]!
    .filter(({ when, target, band }) => when === ALWAYS && !target && band >= FIRST_WRITTEN_BAND)
    .flatMap(({ declarations }) => declarations.map(([property]) => property))
    .filter((property) => !property.startsWith('--_'));
  return {
    claims,
    span: Math.floor(highest / RANKS_IN_A_TIER) + 1,
    sets: Array.from(new Set(sets), reactName),
  };
}
