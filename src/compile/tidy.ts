import { NEVER } from '../conditions/condition.ts';
import { canCoincide, implies, simplify } from '../conditions/logic.ts';
import { splitCss } from '../values/css-text.ts';
import type { Declaration } from './declaration.ts';
import { covers, footprintOf, overlap, SHORTHANDS, type Footprint } from './properties.ts';

/** A declaration with what it sets. */
export interface Entry extends Declaration {
  readonly footprint: Footprint;
}

/** Whether it matters which of two declarations wins. */
export function conflict(a: Entry, b: Entry): boolean {
  return (
    overlap(a.footprint, b.footprint) &&
    a.target === b.target &&
    (a.value !== b.value || a.footprint !== b.footprint) &&
    canCoincide(a.when, b.when)
  );
}

/** Declarations with the same effect in every context: none that never shows, and shorthands. */
export function tidy(declarations: readonly Declaration[]): Entry[] {
  const entries: Entry[] = [];
  for (const { when, priority, order, target, property, value } of declarations) {
    const simple = simplify(when);
    if (simple === NEVER) continue;
    entries.push({
      when: simple,
      priority,
      order,
      target,
      property,
      value,
      footprint: footprintOf(property),
    });
  }
  return withShorthands(withoutRepeats(withoutHidden(entries)));
}

function withoutHidden(entries: readonly Entry[]): Entry[] {
  return entries.filter((entry, index) => {
    for (let at = index + 1; at < entries.length; at++) {
      const later = entries[at]!;
      if (
        covers(later.footprint, entry.footprint) &&
        later.target === entry.target &&
        implies(entry.when, later.when)
      ) {
        return false;
      }
    }
    return true;
  });
}

/** Drops what only repeats the value that would show anyway. */
function withoutRepeats(entries: readonly Entry[]): Entry[] {
  const kept: Entry[] = [];
  for (const entry of entries) {
    let isRepeat = false;
    for (let at = kept.length - 1; at >= 0 && !isRepeat; at--) {
      const earlier = kept[at]!;
      if (conflict(earlier, entry)) break;
      isRepeat =
        earlier.footprint === entry.footprint &&
        earlier.target === entry.target &&
        implies(entry.when, earlier.when);
    }
    if (!isRepeat) kept.push(entry);
  }
  return kept;
}

const SHORTHANDS_BY_FIRST = new Map<string, (typeof SHORTHANDS)[number][]>();
for (const shorthand of SHORTHANDS) {
  const first = shorthand[1][0]!;
  SHORTHANDS_BY_FIRST.set(first, [...(SHORTHANDS_BY_FIRST.get(first) ?? []), shorthand]);
}

function withShorthands(entries: Entry[]): Entry[] {
  let result = entries;
  for (const first of entries.toSorted((a, b) => Number(isSide(a)) - Number(isSide(b)))) {
    for (const [property, longhands] of SHORTHANDS_BY_FIRST.get(first.property) ?? []) {
      const parts = result.filter(
        (entry) =>
          entry.value === first.value &&
          entry.when === first.when &&
          entry.priority === first.priority &&
          entry.target === first.target &&
          longhands.includes(entry.property),
      );
      if (
        parts.length !== longhands.length ||
        (first.value.includes(' ') && splitCss(first.value, / /).length > 1)
      )
        continue;
      const last = parts.at(-1)!;
      const merged = { ...last, property, footprint: footprintOf(property) };
      const between = result.slice(result.indexOf(parts[0]!), result.indexOf(last));
      if (between.some((entry) => !parts.includes(entry) && conflict(entry, merged))) continue;
      result = result
        .filter((entry) => entry === last || !parts.includes(entry))
        .with(result.indexOf(last) - parts.length + 1, merged);
    }
  }
  return result;
}

/** Left and right wait, so that a shorthand for all four sides gets the first try. */
function isSide({ property }: Entry): boolean {
  return property.endsWith('-left');
}
