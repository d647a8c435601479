import { footprintOf } from '../compile/properties.ts';
import type { Pair, Rule } from '../compile/rules.ts';
import { canCoincide } from '../conditions/logic.ts';

/**
 * The rules of a style with one property in each, and with the lowest rank that it can have. Other
 * styles are then as likely as can be to have the same rule.
 */
export function splitRules(rules: readonly Rule[]): Rule[] {
  const parts: (Rule & { readonly declarations: Pair[] })[] = [];
  const footprints: ReturnType<typeof footprintOf>[] = [];
  rules
    .toSorted((a, b) => a.rank - b.rank)
    .forEach(({ when, target, band, rank: limit, declarations }) => {
      const earlier = limit > 0 ? parts.length : 0;
      declarations.forEach((pair, index) => {
        // A fallback works only beside the value that it stands in for.
        if (declarations[index - 1]?.[0] === pair[0])
          return void parts.at(-1)!.declarations.push(pair);
        const footprint = footprintOf(pair[0]);
        let rank = 0;
        for (let at = 0; at < earlier; at++) {
          const other = parts[at]!;
          const mustBeat =
            other.rank >= rank &&
            footprint.overlaps.has(footprints[at]!) &&
            other.band === band &&
            other.target === target &&
            (footprint !== footprints[at] || other.declarations[0]![1] !== pair[1]) &&
            canCoincide(other.when, when);
          if (mustBeat) rank = other.rank + 1;
        }
        parts.push({ when, target, band, rank, declarations: [pair] });
        footprints.push(footprint);
      });
    });
  return parts;
}
