import { Cache } from '../values/cache.ts';
import { FLOW_RELATIVE, SETS } from '../values/css-data.ts';
import { withoutVendor } from '../values/css-text.ts';

/** What a CSS property sets, as far as the cascade is concerned. */
export interface Footprint {
  readonly property: string;
  readonly unprefixed: string;
  /** The physical longhands that it sets, each with the flows of text in which it does. */
  readonly longhands: ReadonlyMap<string, number>;
  /** Whether it is one of the box's properties, which every browser has. */
  readonly isBox: boolean;
  /** The properties that can overwrite this one or be overwritten by it, itself included. */
  readonly overlaps: Set<Footprint>;
  /** A bit that few other properties have, and the bits of `overlaps`. Most pairs need no search. */
  readonly bit: number;
  overlapBits: number;
}

// A flow-relative property has two meanings, and each has a bit. That way `padding-inline-start`
// overlaps both `padding-left` and `padding-right`, but not `padding-inline-end`.
const [FIRST_FLOW, SECOND_FLOW, BOTH_FLOWS] = [1, 2, 3];

const BOX =
  /^(?:(?:padding|margin|inset|border)(?:-(?:top|right|bottom|left|(?:block|inline)(?:-start|-end)?))?(?:-width|-style|-color)?|border(?:-(?:top|bottom|start|end)-\w+)?-radius|top|right|bottom|left)$/;

function readTable(text: string): Map<string, string[]> {
  return new Map(
    text.split('\n').map((line) => {
      const [name = '', ...parts] = line.split(' ');
      return [name, parts.map((part) => part.replace('~', name))];
    }),
  );
}

const sets = readTable(SETS);
const flowRelative = readTable(FLOW_RELATIVE);
const listed = new Set([...sets, ...flowRelative].flat(2));

function longhandsOf(name: string, found = new Map<string, number>()): Map<string, number> {
  const add = (longhand: string, flows: number): unknown =>
    found.set(longhand, (found.get(longhand) ?? 0) | flows);
  const physical = flowRelative.get(name);
  const parts = sets.get(name);
  if (physical) physical.forEach((side, index) => add(side, index ? SECOND_FLOW : FIRST_FLOW));
  else if (parts) parts.forEach((part) => longhandsOf(part, found));
  else add(name, BOTH_FLOWS);
  return found;
}

/** A property that is newer than the table is taken to be a part of those its name starts with. */
function mayBePart({ unprefixed: long }: Footprint, { unprefixed: short }: Footprint): boolean {
  return (
    short === 'all' || (long.startsWith(`${short}-`) && !(listed.has(long) && listed.has(short)))
  );
}

/** Whether two properties can set the same thing. A wrong `true` only costs a higher rank. */
function overlap(a: Footprint, b: Footprint): boolean {
  for (const [longhand, flows] of a.longhands)
    if (flows & (b.longhands.get(longhand) ?? 0)) return true;
  return mayBePart(a, b) || mayBePart(b, a);
}

// Footprints are compared only within the compilation of one style, so none has to outlive that.
const footprints = new Cache<string, Footprint>();
/** The footprints of standard properties. A custom property overlaps only itself. */
const standard = new Cache<string, Footprint>();

function newFootprint(property: string): Footprint {
  const unprefixed = withoutVendor(property);
  const bit = 1 << (footprints.size % 30);
  const footprint: Footprint = {
    property,
    unprefixed,
    longhands: longhandsOf(unprefixed),
    isBox: BOX.test(property),
    overlaps: new Set(),
    bit,
    overlapBits: bit,
  };
  footprint.overlaps.add(footprint);
  footprints.set(property, footprint);
  if (property.startsWith('--')) return footprint;
  for (const other of standard.values()) {
    if (!overlap(other, footprint)) continue;
    other.overlaps.add(footprint);
    other.overlapBits |= bit;
    footprint.overlaps.add(other);
    footprint.overlapBits |= other.bit;
  }
  standard.set(property, footprint);
  return footprint;
}

/** The footprint of a property. Within one style, the same property gives the same object. */
export function footprintOf(property: string): Footprint {
  return footprints.get(property) ?? newFootprint(property);
}

/**
 * Whether `a` is known to set all that `b` sets. Outside the box's properties it is not known: a
 * browser may lack `a`, and `b` may be there for that browser.
 */
export function covers(a: Footprint, b: Footprint): boolean {
  if (a === b) return true;
  if (!(a.overlapBits & b.bit) || !a.isBox || !b.isBox || !a.overlaps.has(b)) return false;
  for (const [longhand, flows] of b.longhands)
    if (flows & ~(a.longhands.get(longhand) ?? 0)) return false;
  return true;
}

const around = (name: (side: string) => string): string[] =>
  ['top', 'right', 'bottom', 'left'].map(name);

/** The shorthands that stand for longhands with one value, the widest first. */
export const SHORTHANDS: readonly (readonly [shorthand: string, longhands: readonly string[]])[] = [
  ...['padding', 'margin'].flatMap((box): [string, string[]][] => [
    [box, around((side) => `${box}-${side}`)],
    [`${box}-block`, [`${box}-top`, `${box}-bottom`]],
    [`${box}-inline`, [`${box}-left`, `${box}-right`]],
  ]),
  ...['width', 'style', 'color'].map((aspect): [string, string[]] => [
    `border-${aspect}`,
    around((side) => `border-${side}-${aspect}`),
  ]),
  [
    'border-radius',
    ['top-left', 'top-right', 'bottom-right', 'bottom-left'].map(
      (corner) => `border-${corner}-radius`,
    ),
  ],
  ['overflow', ['overflow-x', 'overflow-y']],
  ['gap', ['row-gap', 'column-gap']],
];
