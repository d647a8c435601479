import { lower } from '../../core/compile/lower.ts';
import type { Rule } from '../../core/compile/rules.ts';
import { placeOf, spell } from '../../core/emit/atoms.ts';
import { splitRules } from '../../core/emit/split.ts';

/** A style as atoms, and the rules that are left for a class of its own. */
export interface Split {
  /** Styles that share an atom hold the same list for it. */
  readonly atoms: readonly (readonly Rule[])[];
  readonly rest: readonly Rule[];
}

/** What things add to the CSS and JavaScript after gzip, in bytes. */
export interface Costs {
  /** A style's own class: its name in a script, and its first selector. */
  readonly ownClass: number;
  /** The same for an atom, which all its styles pay together. */
  readonly atom: number;
  /** An atom whose name is a value, after a beginning that other atoms have too. */
  readonly spelledAtom: number;
  /** An atom's name, once more in a script. */
  readonly mention: number;
}

/** A hash does not compress, so it costs most of its length in each file that has it. */
export const HASHED: Costs = { ownClass: 17, atom: 17, spelledAtom: 8, mention: 1.9 };
export const SHORT: Costs = { ownClass: 7, atom: 7, spelledAtom: 7, mention: 1.3 };

/** Each further rule of a class, and each declaration that repeats one that is close by. */
const [RULE, DECLARATION] = [6, 2.2];

/** Atoms must save this share of the bytes, as the costs are only estimates. */
const MARGIN = 0.05;

/** How often the styles choose again, given what the others chose. */
const ROUNDS = 4;

/** Declarations that the same styles have, and that can so be one atom. */
interface Group {
  readonly rules: Rule[];
  /** The place of its rules, unless they have several. */
  place: string | undefined;
  /** What its selectors cost where nothing else needs them. */
  selectors: number;
  /** How many declarations have a name that starts as this one's would. Not set for a plain hash. */
  siblings?: { count: number } | undefined;
  /** How many styles take it as an atom. */
  takers: number;
}

/**
 * Picks the declarations that are worth a class of their own, from how `styles` use them. A style
 * that is smaller as it is has no entry in the result.
 */
export function chooseAtoms(
  styles: ReadonlyMap<string, readonly Rule[]>,
  costs: Costs,
): Map<string, Split> {
  const groupsByStyle = groupsOf([...styles.values()]);
  const wholeCosts = Array.from(styles.values(), (rules) =>
    rules.reduce(
      (sum, rule) => sum + selectorCost(rule) + DECLARATION * rule.declarations.length,
      costs.ownClass - RULE,
    ),
  );

  let taken = groupsByStyle;
  let saved = 0;
  for (let round = 0; round < ROUNDS; round++) {
    saved = 0;
    const before = taken;
    taken = groupsByStyle.map((groups, index) => {
      const { atoms, cost } = cheapest(groups, costs);
      if (atoms.length === 0 || cost >= wholeCosts[index]!) return [];
      saved += wholeCosts[index]! - cost;
      return atoms;
    });
    if (taken.every((atoms, index) => atoms.length === before[index]!.length)) break;
    for (const atoms of before) for (const group of atoms) group.takers = 0;
    for (const atoms of taken) for (const group of atoms) group.takers++;
  }

  const splits = new Map<string, Split>();
  if (saved < MARGIN * wholeCosts.reduce((sum, cost) => sum + cost, 0)) return splits;
  [...styles.keys()].forEach((name, index) => {
    const atoms = taken[index]!;
    if (atoms.length === 0) return;
    const left = groupsByStyle[index]!.filter((group) => !atoms.includes(group));
    splits.set(name, {
      atoms: atoms.map(({ rules }) => rules),
      rest: left.flatMap(({ rules }) => rules),
    });
  });
  return splits;
}

const selectorCost = ({ when }: Rule): number => RULE * lower(when).length;

/** The groups of each style, with every style counted as a taker. */
function groupsOf(styles: readonly (readonly Rule[])[]): Group[][] {
  const parts = new Map<string, { rule: Rule; users: number[]; group?: Group }>();
  const partsByStyle = styles.map((rules, index) =>
    splitRules(rules).map((rule) => {
      const key = placeOf(rule) + rule.declarations.join(';');
      let part = parts.get(key);
      if (!part) parts.set(key, (part = { rule, users: [] }));
      part.users.push(index);
      return part;
    }),
  );

  const groups = new Map<string, Group>();
  const stems = new Map<string, { count: number }>();
  for (const part of parts.values()) {
    const { rule, users } = part;
    const place = placeOf(rule);
    // What only one style has can share a rule with anything else in its place.
    const key = users.length > 1 ? users.join() : `${users[0]} ${place}`;
    let group = groups.get(key);
    if (!group) groups.set(key, (group = { rules: [], place, selectors: 0, takers: users.length }));
    if (!group.rules.some((other) => placeOf(other) === place))
      group.selectors += selectorCost(rule);
    if (group.place !== place) group.place = undefined;
    const [property, value] = rule.declarations[0]!;
    const stem = place + property;
    const isSpelled = group.rules.length === 0 && spell(value) !== undefined;
    if (isSpelled && !stems.has(stem)) stems.set(stem, { count: 0 });
    group.siblings = isSpelled ? stems.get(stem) : undefined;
    if (group.siblings) group.siblings.count++;
    group.rules.push(rule);
    part.group = group;
  }
  return partsByStyle.map((own) => [...new Set(own.map(({ group }) => group!))]);
}

/** The atoms that make one style cheapest, and what it then costs. */
function cheapest(groups: Group[], costs: Costs): { atoms: Group[]; cost: number } {
  const inRule = ({ rules }: Group): number => DECLARATION * rules.length;
  const naming = ({ siblings }: Group): number =>
    costs.spelledAtom + (costs.atom - costs.spelledAtom) / (siblings?.count ?? 1);
  const asAtom = (group: Group): number =>
    costs.mention +
    (naming(group) - costs.mention - RULE + group.selectors + inRule(group)) / (group.takers || 1);

  // A selector is saved only if all that it holds goes to atoms.
  const places = new Map<unknown, { allAtoms: number; mixed: number }>();
  let allAtoms = 0;
  for (const group of groups) {
    let place = places.get(group.place ?? group);
    if (!place) places.set(group.place ?? group, (place = { allAtoms: 0, mixed: group.selectors }));
    const cost = asAtom(group);
    allAtoms += cost;
    place.allAtoms += cost;
    place.mixed += Math.min(cost, inRule(group));
  }
  let cost = costs.ownClass - RULE;
  for (const place of places.values()) cost += Math.min(place.allAtoms, place.mixed);
  if (allAtoms <= cost) return { atoms: groups, cost: allAtoms };
  const atoms = groups.filter((group) => {
    const place = places.get(group.place ?? group)!;
    return group.takers > 1 && (place.allAtoms <= place.mixed || asAtom(group) < inRule(group));
  });
  return { atoms, cost };
}
