import type { Pair, Rule } from '../compile/rules.ts';
import type { Condition } from '../conditions/condition.ts';
import { Cache } from '../values/cache.ts';
import { hashName } from '../values/hash.ts';
import { cssRulesOf, printable } from './selector.ts';
import type { CssRule } from './sheet.ts';

/** Where, when and with what weight a rule applies. It is plain text, so a build can store it. */
export interface Place {
  /** The first `&` of each selector stands for the class. */
  readonly ways: readonly Pick<CssRule, 'atRules' | 'selector'>[];
  /** Equal for rules that can be printed as one. */
  readonly text: string;
  readonly hash: string;
}

/** A rule that lacks only the name of its class. */
export interface PlacedRule {
  readonly place: Place;
  readonly declarations: readonly Pair[];
}

export function placeWith(ways: Place['ways']): Place {
  const text = ways.map(({ atRules, selector }) => `${atRules.join('')} ${selector}`).join('');
  return { ways, text, hash: hashName(text) };
}

/** By condition, then by target, and then by band and rank. */
const places = new Cache<Condition, Map<string, Map<number, Place>>>();

/** The place of `rule`, or the one that it would have with another rank. */
export function placeOf(rule: Rule, rank = rule.rank): Place {
  const weight = (rule.band << 16) + rank;
  return (
    places.get(rule.when)?.get(rule.target)?.get(weight) ?? newPlace({ ...rule, rank }, weight)
  );
}

function newPlace(rule: Rule, weight: number): Place {
  const ways = cssRulesOf(['&'], rule).map(({ atRules, selector }) => ({ atRules, selector }));
  const place = placeWith(ways);
  const byTarget = places.get(rule.when) ?? new Map<string, Map<number, Place>>();
  const byWeight = byTarget.get(rule.target) ?? new Map<number, Place>();
  places.set(rule.when, byTarget.set(rule.target, byWeight.set(weight, place)));
  return place;
}

export function placed(rule: Rule): PlacedRule {
  return { place: placeOf(rule), declarations: rule.declarations };
}

/** The same declarations in as few rules as their places allow. */
export function joined(rules: readonly PlacedRule[]): readonly PlacedRule[] {
  if (rules.length === 1) return rules;
  const byPlace = new Map<string, { place: Place; declarations: Pair[] }>();
  rules.forEach(({ place, declarations }) => {
    const earlier = byPlace.get(place.text);
    if (earlier) earlier.declarations.push(...declarations);
    else byPlace.set(place.text, { place, declarations: declarations.slice() });
  });
  return [...byPlace.values()];
}

/** The CSS rules of the class `name`, which it owns. */
export function classRules(name: string, rules: readonly PlacedRule[]): CssRule[] {
  const result: CssRule[] = [];
  rules.forEach(({ place, declarations: given }) => {
    const declarations = printable(given);
    place.ways.forEach(({ atRules, selector }) => {
      result.push({
        atRules,
        selector: selector.replace('&', `.${name}`),
        declarations,
        owner: name,
      });
    });
  });
  return result;
}
