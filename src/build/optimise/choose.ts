import { spell } from '../../core/emit/atoms.ts';
import type { Place } from '../../core/emit/places.ts';
import type { Part, WholeStyle } from '../evaluate/styles.ts';

/*
 * These loops run once for each declaration of the app. They keep what they know on the objects
 * that they visit, where a map for each style would take several times as long.
 */

/** A style as atoms, and the rules that are left for a class of its own. */
export interface Split {
  /** Styles that share an atom hold the same list for it. */
  readonly atoms: readonly (readonly Part[])[];
  readonly rest: readonly Part[];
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

/** What a style pays once, however many of its declarations need it: the selectors of a place. */
interface Slot {
  /** The last visit to a style that came by it. */
  visit: number;
  /** What that style gains if it has no more need of it. */
  gain: number;
}

/** Declarations that the same styles have, and that can so be one atom. */
interface Group {
  readonly parts: Part[];
  readonly stem: Stem;
  /** The indices of those styles. */
  readonly users: readonly number[];
  isSpelled: boolean;
  /** That of its place, or one of its own if it has several. */
  slot: Slot;
  /** What its selectors cost where nothing else needs them. */
  selectors: number;
  /** How many styles take it as an atom, and what it costs each of them. */
  takers: number;
  share: number;
}

/**
 * Picks the declarations that are worth a class of their own, from how `styles` use them. A style
 * that is smaller as it is has no entry in the result.
 */
export function chooseAtoms(styles: readonly WholeStyle[], costs: Costs): Map<string, Split> {
  const [all, groupsByStyle] = groupsOf(styles);
  const wholeCosts = styles.map(({ parts }) => {
    let cost = costs.name - RULE + DECLARATION * parts.length;
    parts.forEach(({ place }, index) => {
      if (index === 0 || place !== parts[index - 1]!.place) cost += selectorCost(place);
    });
    return cost;
  });

  // It starts from atoms alone. In each round, every style gives up those that it pays too much for.
  let best = { taken: groupsByStyle.map(() => NONE), cost: sum(wholeCosts, (cost) => cost) };
  best.cost -= best.cost * MARGIN.share + MARGIN.bytes;
  let taken: (readonly Group[])[] = groupsByStyle;
  for (let round = 0; ; round++) {
    shareCosts(all, taken, costs);
    const cost = sum(taken, (atoms, index) =>
      atoms.length > 0 ? costOf(groupsByStyle[index]!, atoms, costs) : wholeCosts[index]!,
    );
    if (cost < best.cost) best = { taken, cost };
    if (round === ROUNDS) break;
    const before = taken;
    taken = groupsByStyle.map((groups, index) => cheapest(groups, wholeCosts[index]!, costs));
    if (taken.every((atoms, index) => atoms.length === before[index]!.length)) break;
  }

  const splits = new Map<string, Split>();
  best.taken.forEach((atoms, index) => {
    if (atoms.length === 0) return;
    const groups = groupsByStyle[index]!;
    const left = atoms === groups ? NONE : groups.filter((group) => !atoms.includes(group));
    splits.set(styles[index]!.name, { atoms: atoms.map(partsOf), rest: left.flatMap(partsOf) });
  });
  return splits;
}

const NONE: readonly Group[] = [];

/** Costs that differ by less than this differ only by rounding. */
const TIE = 1e-9;

function sum<T>(items: readonly T[], of: (item: T, index: number) => number): number {
  return items.reduce((total, item, index) => total + of(item, index), 0);
}

const partsOf = ({ parts }: Group): Part[] => parts;
const newSlot = (): Slot => ({ visit: 0, gain: 0 });
const selectorCost = ({ ways }: Place): number => RULE * ways.length;
const inRule = ({ parts }: Group): number => DECLARATION * parts.length;

/** The parts of `styles` in the order of their first use, each with the indices of its users. */
function usesOf(styles: readonly WholeStyle[]): Map<Part, number[]> {
  const uses = new Map<Part, number[]>();
  const byIndex: number[][] = [];
  styles.forEach(({ split }, user) =>
    split.forEach((part) => {
      const users = byIndex[part.index];
      if (users) users.push(user);
      else uses.set(part, (byIndex[part.index] = [user]));
    }),
  );
  return uses;
}

/** All groups, and those of each style. They stand in one order for all styles, which gzip can foresee. */
function groupsOf(styles: readonly WholeStyle[]): [all: Group[], byStyle: Group[][]] {
  const groups: Group[] = [];
  const rivals = new Map<number, Group[]>();
  const places = new Map<Place, { slot: Slot; stems: Map<string, Stem> }>();
  let stemCount = 0;
  usesOf(styles).forEach((users, part) => {
    const { place } = part;
    const { 0: property, 1: value } = part.declarations[0];
    if (!places.has(place)) places.set(place, { slot: newSlot(), stems: new Map() });
    const { slot, stems } = places.get(place)!;
    let stem = stems.get(property);
    if (!stem) stems.set(property, (stem = { uses: 0, values: 0, spelled: 0, index: stemCount++ }));
    const isSpelled = spell(value) !== undefined;
    stem.uses += users.length;
    stem.values++;
    stem.spelled += Number(isSpelled);

    const checksum = users.reduce((total, user) => (Math.imul(total, 31) + user + 1) | 0, 0);
    const others = rivals.get(checksum) ?? rivals.set(checksum, []).get(checksum)!;
    // What only one style has can share a rule with anything else in its place.
    let group = others.find(
      (other) =>
        (users.length > 1 || other.slot === slot) &&
        other.users.length === users.length &&
        other.users.every((user, index) => user === users[index]),
    );
    if (group) group.isSpelled = false;
    else {
      group = { parts: [], stem, users, isSpelled, slot, selectors: 0, takers: 0, share: 0 };
      others.push(group);
      groups.push(group);
    }
    if (!group.parts.some((other) => other.place === place)) group.selectors += selectorCost(place);
    if (group.slot !== slot) group.slot = newSlot();
    group.parts.push(part);
  });

  groups.sort(({ stem: a }, { stem: b }) => b.uses - a.uses || a.index - b.index);
  const usual = usualSets(groups.filter(isConstant), styles.length);
  const lists = usual.map((set) => (set ? [set] : []));
  groups.forEach((group) => {
    const mayBeInSet = isConstant(group);
    group.users.forEach((user) => {
      if (!mayBeInSet || !usual[user]) lists[user]!.push(group);
    });
  });
  return [[...groups, ...new Set(usual.filter((set) => set !== undefined))], lists];
}

const isConstant = ({ stem }: Group): boolean => stem.values === 1 && stem.uses >= USUAL;

/** A set of groups, and the sets that have one more. */
interface Branch {
  readonly members: readonly Group[];
  /** The set with the group that was added last. */
  next?: Branch;
  uses: number;
  joined?: Group;
}

/**
 * Joins the declarations whose property only ever has one value, such as the defaults that come with
 * a size, where many styles have the same set of them. It gives each style's set, if it has one.
 */
function usualSets(constants: readonly Group[], styleCount: number): (Group | undefined)[] {
  const sets = new Array<Branch>(styleCount).fill({ members: [], uses: 0 });
  constants.forEach((group) =>
    group.users.forEach((user) => {
      const set = sets[user]!;
      if (set.next?.members.at(-1) !== group)
        set.next = { members: [...set.members, group], uses: 0 };
      sets[user] = set.next;
    }),
  );
  sets.forEach((set) => set.uses++);
  return sets.map((set) => {
    const { members, uses } = set;
    if (members.length < 2 || uses < USUAL) return undefined;
    return (set.joined ??= {
      ...members[0]!,
      parts: members.flatMap(partsOf),
      isSpelled: false,
      slot: newSlot(),
      selectors: sum(members, ({ selectors }) => selectors),
    });
  });
}

/** Divides the cost of each atom among the styles that have `taken` it. */
function shareCosts(
  all: readonly Group[],
  taken: readonly (readonly Group[])[],
  costs: Costs,
): void {
  const take = (group: Group): unknown => group.takers++;
  all.forEach((group) => (group.takers = 0));
  taken.forEach((atoms) => atoms.forEach(take));
  all.forEach((group) => {
    const { isSpelled, stem, selectors, takers } = group;
    if (takers === 0) return;
    const name = isSpelled
      ? costs.spelledName + (costs.name - costs.spelledName) / stem.spelled
      : costs.name;
    // A name that gzip no longer has in sight is written out again.
    const misses = Math.exp((-STYLES_IN_SIGHT * takers) / taken.length);
    const mention = costs.mention + misses * (name / 2 - costs.mention);
    group.share = mention + (name - mention - RULE + selectors + inRule(group)) / takers;
  });
}

let visits = 0;

/** What a style with `groups` costs when it takes `atoms`, and has the others in its own class. */
function costOf(groups: readonly Group[], atoms: readonly Group[], costs: Costs): number {
  const visit = ++visits;
  let cost = atoms.length === groups.length ? 0 : costs.name - RULE;
  // The atoms are in the order of the groups.
  for (let index = 0, next = 0; index < groups.length; index++) {
    const group = groups[index]!;
    if (next < atoms.length && atoms[next] === group) {
      cost += group.share;
      next++;
    } else {
      cost += inRule(group) + (group.slot.visit === visit ? 0 : group.selectors);
      group.slot.visit = visit;
    }
  }
  return cost;
}

/** The atoms that make one style cheapest, which are none if it costs least as a whole. */
function cheapest(groups: readonly Group[], wholeCost: number, costs: Costs): readonly Group[] {
  const visit = ++visits;
  let ofAll = 0;
  // A selector is saved only if all that it holds goes to atoms.
  for (let index = 0; index < groups.length; index++) {
    const group = groups[index]!;
    const { slot, share } = group;
    if (slot.visit !== visit) slot.gain = group.selectors;
    slot.visit = visit;
    slot.gain -= Math.max(share - inRule(group), 0);
    ofAll += share;
  }
  const some = groups.every(pays) ? groups : groups.filter(pays);
  const ofSome = some === groups ? ofAll : costOf(groups, some, costs);
  if (Math.min(ofSome, ofAll) >= wholeCost) return NONE;
  // An atom that only one style has costs as much as a class of its own.
  return ofSome < ofAll + TIE ? some : groups;
}

const pays = (group: Group): boolean => group.slot.gain > 0 || group.share < inRule(group);
