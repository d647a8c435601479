import { PRIORITIES } from '../conditions/builtin.ts';
import { ALWAYS, NEVER } from '../conditions/condition.ts';
import { canCoincide, implies, simplify } from '../conditions/logic.ts';
import { BASE_PRIORITY } from '../stylers/cascade.ts';
import { splitCss } from '../values/css-text.ts';
import { HIDDEN, mayMeet, ON_TOP, type Declaration } from './declaration.ts';
import { covers, footprintOf, SHORTHANDS, type Footprint } from './properties.ts';

/** A styleable widget's own style, or the style that a caller lays over it. */
export type Role = 'widget' | 'override';

/** A declaration with its band and the footprint of its property. */
export interface Entry extends Declaration {
  readonly footprint: Footprint;
  readonly band: number;
}

/** The bands below this one hold only defaults. */
export const FIRST_WRITTEN_BAND = 4;

/**
 * A widget and its override are compiled separately, but must cascade as if they were merged. So
 * each priority has two fixed bands, the widget's and then the override's. From the lowest: the
 * defaults of the bases, the defaults of the variants, the bases, and each priority of variant. Above
 * them is what has to beat all of that: hiding, rings, entries and exits.
 */
function bandOf({ order, priority, target }: Declaration, role: Role): number {
  const top = 2 * (PRIORITIES.length + 3);
  if (target.endsWith(HIDDEN)) return top;
  const level = priority - BASE_PRIORITY;
  const own =
    order >= ON_TOP ? top : order < 0 ? 2 * Math.min(level, 1) : FIRST_WRITTEN_BAND + 2 * level;
  return own + (role === 'override' ? 1 : 0);
}

/** Whether it matters which of two declarations wins. */
export function conflict(a: Entry, b: Entry): boolean {
  return (
    (a.footprint.overlapBits & b.footprint.bit) !== 0 &&
    a.footprint.overlaps.has(b.footprint) &&
    mayMeet(a.target, b.target) &&
    (a.value !== b.value || a.footprint !== b.footprint) &&
    canCoincide(a.when, b.when)
  );
}

/**
 * Drops the declarations that never show or change nothing, and joins longhands into shorthands.
 */
export function tidy(declarations: readonly Declaration[], role: Role | undefined): Entry[] {
  const entries: Entry[] = [];
  declarations.forEach((declaration) => {
    const { priority, order, target, property, value } = declaration;
    const when = declaration.when === ALWAYS ? ALWAYS : simplify(declaration.when);
    const band = role ? bandOf(declaration, role) : 0;
    if (when !== NEVER)
      entries.push({
        when,
        priority,
        order,
        target,
        property,
        value,
        footprint: footprintOf(property),
        band,
      });
  });
  return withShorthands(withoutRepeats(withoutHidden(entries)));
}

function withoutHidden(entries: readonly Entry[]): Entry[] {
  let seen = 0;
  let contested = 0;
  entries.forEach(({ footprint }) => {
    contested |= seen & footprint.overlapBits;
    seen |= footprint.bit;
  });
  return entries.filter(({ footprint, target, when }, index) => {
    if (!(contested & footprint.bit)) return true;
    for (let at = index + 1; at < entries.length; at++) {
      const later = entries[at]!;
      if (
        covers(later.footprint, footprint) &&
        later.target === target &&
        implies(when, later.when)
      )
        return false;
    }
    return true;
  });
}

/**
 * Drops a declaration that repeats the value that would show anyway. A repeat in a higher band
 * stays, because it may have to beat the other style on the element. A repeated default is dropped
 * even then: the user never wrote it, so it should not beat that style.
 */
function withoutRepeats(entries: readonly Entry[]): Entry[] {
  const kept: Entry[] = [];
  let seen = 0;
  entries.forEach((entry) => {
    const mayRepeat = seen & entry.footprint.bit;
    seen |= entry.footprint.bit;
    let isRepeat = false;
    for (let at = mayRepeat ? kept.length - 1 : -1; at >= 0 && !isRepeat; at--) {
      const earlier = kept[at]!;
      if ((earlier.band !== entry.band && entry.order >= 0) || conflict(earlier, entry)) break;
      isRepeat =
        earlier.footprint === entry.footprint &&
        earlier.target === entry.target &&
        implies(entry.when, earlier.when);
    }
    if (!isRepeat) kept.push(entry);
  });
  return kept;
}

type Shorthand = (typeof SHORTHANDS)[number];

/** The shorthands that each longhand is a part of, the widest first. */
const SHORTHANDS_OF = new Map<string, Shorthand[]>();
for (const shorthand of SHORTHANDS) {
  for (const longhand of shorthand[1])
    SHORTHANDS_OF.set(longhand, [...(SHORTHANDS_OF.get(longhand) ?? []), shorthand]);
}

/** Replaces longhands that have one value with their shorthand, in the place of the last. */
function withShorthands(entries: Entry[]): Entry[] {
  for (let index = entries.length - 1; index > 0; index--) {
    const shorthands = SHORTHANDS_OF.get(entries[index]!.property);
    if (shorthands) index -= joinWidest(entries, index, shorthands);
  }
  return entries;
}

/**
 * Joins longhands into the widest shorthand that fits, and returns how many entries that removed.
 */
function joinWidest(entries: Entry[], index: number, shorthands: readonly Shorthand[]): number {
  const { length } = entries;
  shorthands.some((shorthand) => join(entries, index, shorthand));
  return length - entries.length;
}

/**
 * Joins the longhand at `index` with the earlier ones of `shorthand`. It returns `false` if one is
 * missing, or if a conflicting declaration stands between them.
 */
function join(entries: Entry[], index: number, shorthand: Shorthand): boolean {
  const { when, priority, order, target, value, band } = entries[index]!;
  const { 0: property, 1: longhands } = shorthand;
  const others: number[] = [];
  for (let at = index - 1; at >= 0 && others.length < longhands.length - 1; at--) {
    const entry = entries[at]!;
    const isPart =
      entry.value === value &&
      entry.when === when &&
      entry.band === band &&
      entry.target === target &&
      longhands.includes(entry.property);
    if (isPart) others.push(at);
  }
  if (others.length < longhands.length - 1) return false;
  if (value.includes(' ') && splitCss(value, / /).length > 1) return false;
  const footprint = footprintOf(property);
  const joined = { when, priority, order, target, property, value, footprint, band };
  let end = others[others.length - 1]!;
  for (let at = end + 1; at < index; at++)
    if (!others.includes(at) && conflict(entries[at]!, joined)) return false;
  entries[index] = joined;
  // `splice` would make an array for each.
  for (let at = end; at < entries.length; at++)
    if (!others.includes(at)) entries[end++] = entries[at]!;
  for (let left = others.length; left > 0; left--) entries.pop();
  return true;
}
