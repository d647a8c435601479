/*
 * Overrides in a list share their bands, so each is lifted above the earlier ones by whole tiers of
 * ranks. The browser picks the tiers, from what is worked out here.
 */
import { ALWAYS } from '../conditions/condition.ts';
import type { StyleData } from '../stylers/data.ts';
import { hashName } from '../values/hash.ts';
import type { Stacking } from '../../runtime/widget.ts';
import { HIDDEN } from './declaration.ts';
import { layoutChangesOf } from './override.ts';
import { footprintOf } from './properties.ts';
import type { Rule } from './rules.ts';
import { FIRST_WRITTEN_BAND } from './tidy.ts';

/** An override with more ranks than this takes up several tiers. */
export const RANKS_IN_A_TIER = 3;

/** Starting values and the rule for hidden elements are alike in all, and keep their weight. */
export const risesWithTier = ({ target }: Rule): boolean =>
  !/(?:^|\n)&+$/.test(target) && !target.endsWith(HIDDEN);

/** Whether a rule holds only what the engine adds to the user's values. */
export const isImplied = ({ band, target }: Rule): boolean =>
  band < FIRST_WRITTEN_BAND || target.startsWith('>') || target === HIDDEN;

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
export function stackingOf(style: StyleData, elements: readonly (readonly Rule[])[]): Stacking {
  const layouts = layoutChangesOf(style);
  // A tier has one layout, so an override that changes it shares its tier with no other.
  const claims = [layouts ? -1 : 0];
  for (const { band, rank, declarations } of elements.flat().filter(risesWithTier)) {
    const bits = declarations.reduce((all, [property]) => all | claimsOf(property, band), 0);
    for (let tier = 0; tier * RANKS_IN_A_TIER <= rank; tier++)
      claims[tier] = (claims[tier] ?? 0) | bits;
  }
  const sets = elements[0]!
    .filter(({ when, target, band }) => when === ALWAYS && !target && band >= FIRST_WRITTEN_BAND)
    .flatMap(({ declarations }) => declarations.map(([property]) => property))
    .filter((property) => !property.startsWith('--_'));
  return { claims, sets: Array.from(new Set(sets), reactName), ...(layouts && { layouts }) };
}
