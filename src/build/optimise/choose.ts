import { lower } from '../../core/compile/lower.ts';
import type { Rule } from '../../core/compile/rules.ts';
import { spell } from '../../core/emit/atoms.ts';
import { placeOf } from '../../core/emit/names.ts';
import { splitRules } from '../../core/emit/split.ts';

/** A style as atoms, and the rules that are left for a class of its own. */
export interface Split {
  /** Styles that share an atom hold the same list for it. */
  readonly atoms: readonly (readonly Rule[])[];
  readonly rest: readonly Rule[];
}

/** What things add to the CSS and JavaScript after gzip, in bytes. */
export interface Costs {
  /** A class: its name in a script, and its first selector. */
  readonly name: number;
  /** The same for an atom whose name is a value, after a beginning that other atoms have too. */
  readonly spelledName: number;
  /** An atom's name, once more in a script. */
  readonly mention: number;
}

/** A hash does not compress, so it costs most of its length in each file that has it. */
export const HASHED: Costs = { name: 17, spelledName: 7, mention: 1.7 };
export const SHORT: Costs = { name: 6, spelledName: 6, mention: 1.2 };

/** Each further rule of a class, and each declaration that repeats one that is close by. */
const [RULE, DECLARATION] = [6, 2.4];

/** About how many lists of classes fit in the 32 kB that gzip looks back. */
const STYLES_IN_SIGHT = 250;

/** What atoms must save, as the costs are only estimates: a share of all bytes, and some more. */
const MARGIN = { share: 0.05, bytes: 200 };

/** How often the styles choose again, given what the others chose. */
const ROUNDS = 3;

/** From this many styles on, a set of atoms is worth an atom of its own. */
const USUAL = 30;

/** One property in one place, with any value. */
interface Stem {
  uses: number;
  values: number;
  /** How many of its values can be spelled in a name. */
  spelled: number;
  readonly index: number;
}

/** Declarations that the same styles have, and that can so be one atom. */
interface Group {
  readonly rules: Rule[];
  readonly stem: Stem;
  isSpelled: boolean;
  /** The place of its rules, unless they have several. */
  place: string | undefined;
  /** What its selectors cost where nothing else needs them. */
  selectors: number;
  /** What it costs each style that takes it as an atom. */
  share: number;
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
    sum(rules, (rule) => selectorCost(rule) + inRule([rule]), costs.name - RULE),
  );

  // It starts from atoms alone. In each round, every style gives up those that it pays too much for.
  let best = { taken: groupsByStyle.map((): Group[] => []), cost: sum(wholeCosts, (cost) => cost) };
  best.cost -= best.cost * MARGIN.share + MARGIN.bytes;
  let taken = groupsByStyle;
  for (let round = 0; ; round++) {
    shareCosts(taken, costs);
    const cost = sum(taken, (atoms, index) =>
      atoms.length > 0 ? costOf(groupsByStyle[index]!, atoms, costs) : wholeCosts[index]!,
    );
    if (cost < best.cost) best = { taken, cost };
    if (round === ROUNDS) break;
    const before = taken;
    taken = groupsByStyle.map((groups, index) => {
      const atoms = cheapest(groups, costs);
      return costOf(groups, atoms, costs) < wholeCosts[index]! ? atoms : [];
    });
    if (taken.every((atoms, index) => atoms.length === before[index]!.length)) break;
  }

  const splits = new Map<string, Split>();
  [...styles.keys()].forEach((name, index) => {
    const atoms = best.taken[index]!;
    if (atoms.length === 0) return;
    const left = groupsByStyle[index]!.filter((group) => !atoms.includes(group));
    splits.set(name, {
      atoms: atoms.map(({ rules }) => rules),
      rest: left.flatMap(({ rules }) => rules),
    });
  });
  return splits;
}

function sum<T>(items: readonly T[], of: (item: T, index: number) => number, start = 0): number {
  return items.reduce((total, item, index) => total + of(item, index), start);
}

const selectorCost = ({ when }: Rule): number => RULE * lower(when).length;

const inRule = (rules: readonly Rule[]): number =>
  DECLARATION * sum(rules, ({ declarations }) => declarations.length);

/** The groups of each style. They stand in one order for all styles, which gzip can foresee. */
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
  const stems = new Map<string, Stem>();
  for (const part of parts.values()) {
    const { rule, users } = part;
    const [property, value] = rule.declarations[0]!;
    const place = placeOf(rule);
    let stem = stems.get(place + property);
    if (!stem)
      stems.set(place + property, (stem = { uses: 0, values: 0, spelled: 0, index: stems.size }));
    const isSpelled = spell(value) !== undefined;
    stem.uses += users.length;
    stem.values++;
    stem.spelled += Number(isSpelled);

    // What only one style has can share a rule with anything else in its place.
    const key = users.length > 1 ? users.join() : `${users[0]} ${place}`;
    let group = groups.get(key);
    if (group) group.isSpelled = false;
    else groups.set(key, (group = { rules: [], stem, isSpelled, place, selectors: 0, share: 0 }));
    if (!group.rules.some((other) => placeOf(other) === place))
      group.selectors += selectorCost(rule);
    if (group.place !== place) group.place = undefined;
    group.rules.push(rule);
    part.group = group;
  }
  const lists = partsByStyle.map((own) =>
    [...new Set(own.map(({ group }) => group!))].sort(
      ({ stem: a }, { stem: b }) => b.uses - a.uses || a.index - b.index,
    ),
  );
  return withUsualSets(lists);
}

/**
 * Joins the declarations whose property only ever has one value, such as the defaults that come with
 * a size, where many styles have the same set of them.
 */
function withUsualSets(lists: readonly Group[][]): Group[][] {
  const isConstant = ({ stem }: Group): boolean => stem.values === 1 && stem.uses >= USUAL;
  const sets = new Map<string, { members: Group[]; uses: number; joined?: Group }>();
  const setsByStyle = lists.map((groups) => {
    const members = groups.filter(isConstant);
    const key = members.map(({ stem }) => stem.index).join();
    const set = sets.get(key) ?? sets.set(key, { members, uses: 0 }).get(key)!;
    set.uses++;
    return set;
  });
  return lists.map((groups, index) => {
    const set = setsByStyle[index]!;
    const { members, uses } = set;
    if (members.length < 2 || uses < USUAL) return groups;
    set.joined ??= {
      ...members[0]!,
      rules: members.flatMap(({ rules }) => rules),
      isSpelled: false,
      place: undefined,
      selectors: sum(members, ({ selectors }) => selectors),
    };
    return [set.joined, ...groups.filter((group) => !isConstant(group))];
  });
}

/** Divides the cost of each atom among the styles that have `taken` it. */
function shareCosts(taken: readonly (readonly Group[])[], costs: Costs): void {
  const takers = new Map<Group, number>();
  for (const atoms of taken)
    for (const group of atoms) takers.set(group, (takers.get(group) ?? 0) + 1);
  for (const [group, count] of takers) {
    const { isSpelled, stem, selectors, rules } = group;
    const name = isSpelled
      ? costs.spelledName + (costs.name - costs.spelledName) / stem.spelled
      : costs.name;
    // A name that gzip no longer has in sight is written out again.
    const misses = Math.exp((-STYLES_IN_SIGHT * count) / taken.length);
    const mention = costs.mention + misses * (name / 2 - costs.mention);
    group.share = mention + (name - mention - RULE + selectors + inRule(rules)) / count;
  }
}

/** What a style with `groups` costs when it takes `atoms`, and has the others in its own class. */
function costOf(groups: readonly Group[], atoms: readonly Group[], costs: Costs): number {
  const cost = sum(atoms, ({ share }) => share);
  if (atoms.length === groups.length) return cost;
  const rest = groups.filter((group) => !atoms.includes(group));
  const selectors = new Map(rest.map((group) => [group.place ?? group, group.selectors]));
  const own = sum([...selectors.values()], (each) => each, costs.name - RULE);
  return cost + own + sum(rest, ({ rules }) => inRule(rules));
}

/** The atoms that make one style cheapest. */
function cheapest(groups: Group[], costs: Costs): Group[] {
  // A selector is saved only if all that it holds goes to atoms.
  const gains = new Map<unknown, number>();
  for (const group of groups) {
    const place = group.place ?? group;
    const loss = Math.max(group.share - inRule(group.rules), 0);
    gains.set(place, (gains.get(place) ?? group.selectors) - loss);
  }
  const some = groups.filter(
    (group) => gains.get(group.place ?? group)! > 0 || group.share < inRule(group.rules),
  );
  return costOf(groups, some, costs) < costOf(groups, groups, costs) ? some : groups;
}
