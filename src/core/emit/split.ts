import { footprintOf } from '../compile/properties.ts';
import type { Pair, Rule } from '../compile/rules.ts';
import { conflict, type Claim } from '../compile/tidy.ts';

/**
 * Visits each declaration of a style, the weakest first, with the lowest rank that it could have in
 * a rule of its own. Other styles are then as likely as can be to have the same rule.
 */
export function eachAtLowestRank(
  rules: readonly Rule[],
  visit: (rule: Rule, declaration: Pair, rank: number) => void,
): void {
  const claims: (Claim & Pick<Rule, 'band' | 'rank'>)[] = [];
  const isSorted = rules.every((rule, index) => index === 0 || rules[index - 1]!.rank <= rule.rank);
  (isSorted ? rules : rules.toSorted((a, b) => a.rank - b.rank)).forEach((rule) => {
    const { when, target, band } = rule;
    const earlier = rule.rank > 0 ? claims.length : 0;
    rule.declarations.forEach((pair) => {
      const claim = {
        footprint: footprintOf(pair[0]),
        target,
        value: pair[1],
        when,
        band,
        rank: 0,
      };
      for (let at = 0; at < earlier; at++) {
        const other = claims[at]!;
        if (other.rank >= claim.rank && other.band === band && conflict(other, claim))
          claim.rank = other.rank + 1;
      }
      claims.push(claim);
      visit(rule, pair, claim.rank);
    });
  });
}
