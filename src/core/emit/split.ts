import { footprintOf } from '../compile/properties.ts';
import type { Pair, Rule } from '../compile/rules.ts';
import { conflict, type Claim } from '../compile/tidy.ts';

/**
 * The rules of a style with one property in each, and with the lowest rank that it can have. Other
 * styles are then as likely as can be to have the same rule.
 */
export function splitRules(rules: readonly Rule[]): Rule[] {
  const parts: (Rule & { readonly declarations: Pair[] })[] = [];
  const claims: Claim[] = [];
  rules
    .toSorted((a, b) => a.rank - b.rank)
    .forEach(({ when, target, band, rank: limit, declarations }) => {
      const earlier = limit > 0 ? parts.length : 0;
      declarations.forEach((pair, index) => {
        // A fallback works only beside the value that it stands in for.
        if (declarations[index - 1]?.[0] === pair[0])
          return void parts.at(-1)!.declarations.push(pair);
        const claim = { footprint: footprintOf(pair[0]), target, value: pair[1], when };
        let rank = 0;
        for (let at = 0; at < earlier; at++) {
          const other = parts[at]!;
          if (other.rank >= rank && other.band === band && conflict(claims[at]!, claim))
            rank = other.rank + 1;
        }
        parts.push({ when, target, band, rank, declarations: [pair] });
        claims.push(claim);
      });
    });
  return parts;
}
