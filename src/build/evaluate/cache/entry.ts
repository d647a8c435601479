import type { Notes } from '../../../core/contrast/notes.ts';
import { placeWith, type Place } from '../../../core/emit/places.ts';
import type { CssRule, NamedRules } from '../../../core/emit/sheet.ts';
import type { Fact } from '../inputs.ts';
import { WholeStyle, type Part, type Styles } from '../styles.ts';
import { decodeNotes, noteEncoder, type SharedNote, type StoredNotes } from './notes.ts';
import type { Shadow } from './shadow.ts';

/** What a module's result came from. */
export interface Origin {
  /** The stamp of its text. */
  readonly text: string;
  /** Where each of its imports led. */
  readonly imports: readonly (readonly [
    specifier: string,
    kind: string,
    id: string,
    stamp: string,
  ])[];
  readonly facts: readonly Fact[];
  /** The ids of the modules that it needs unchanged: those that it imports, and those it looked at. */
  readonly needs: readonly string[];
}

/** All that is kept of one module. */
export interface Entry {
  readonly origin: Origin;
  /** Set if its functions keep state. What its importers get then depends on each other. */
  readonly keepsState?: boolean | undefined;
  /** The global rules and the classes, in order. A script with no styler has none. */
  readonly rules?: readonly (CssRule | NamedRules)[] | undefined;
  readonly exports?: Shadow | undefined;
  readonly classes?: readonly string[] | undefined;
  readonly script?: string | undefined;
  readonly map?: string | undefined;
  readonly notes?: Notes | undefined;
  /** What the inline compiler keeps. */
  readonly value?: unknown;
}

/** A class. The numbers are places in the table of parts. */
type StoredClass = NamedRules | [name: string, parts: number[], split?: number[]];

/** Entries as JSON. What many of them share stands in tables, once. */
interface Stored {
  readonly places: Place['ways'][];
  readonly parts: [place: number, property: string, value: string][];
  readonly classes: StoredClass[];
  readonly notes: SharedNote[];
  readonly entries: [
    id: string,
    entry: Omit<Entry, 'rules' | 'notes'>,
    rules: (CssRule | number)[] | null,
    notes: StoredNotes | null,
  ][];
}

export function encode(entries: ReadonlyMap<string, Entry>): string {
  const stored: Stored = { places: [], parts: [], classes: [], notes: [], entries: [] };
  const places = new Map<Place, number>();
  const parts: number[] = [];
  const classes = new Map<string | WholeStyle, number>();

  const newPart = ({ place, declarations }: Part): number => {
    if (!places.has(place)) places.set(place, stored.places.push(place.ways) - 1);
    return stored.parts.push([places.get(place)!, ...declarations[0]]) - 1;
  };
  const partAt = (part: Part): number => (parts[part.index] ??= newPart(part));
  const storedClass = (named: NamedRules): StoredClass => {
    const { name } = named;
    if (!(named instanceof WholeStyle)) return { name, rules: named.rules };
    const own = named.parts.map(partAt);
    return named.split === named.parts ? [name, own] : [name, own, named.split.map(partAt)];
  };
  const storedRule = (rule: CssRule | NamedRules): CssRule | number => {
    if (!('name' in rule)) return rule;
    const key = rule instanceof WholeStyle ? rule : rule.name;
    if (!classes.has(key)) classes.set(key, stored.classes.push(storedClass(rule)) - 1);
    return classes.get(key)!;
  };
  const storedNotes = noteEncoder(stored.notes);
  entries.forEach(({ rules, notes, ...entry }, id) =>
    stored.entries.push([
      id,
      entry,
      rules?.map(storedRule) ?? null,
      notes ? storedNotes(notes) : null,
    ]),
  );
  return JSON.stringify(stored);
}

/** The entries in what `encode` gave. Their styles join `styles`. */
export function decode(json: string, styles: Styles): Map<string, Entry> {
  const stored = JSON.parse(json) as Stored;
  const places = stored.places.map(placeWith);
  const parts = stored.parts.map((part) => styles.part(places[part[0]]!, [part[1], part[2]]));
  const partAt = (index: number): Part => parts[index]!;
  const classes = stored.classes.map((named): NamedRules => {
    if (!Array.isArray(named)) return named;
    const own = named[1].map(partAt);
    return styles.add(named[0], own, named[2]?.map(partAt) ?? own);
  });
  const ruleOf = (rule: CssRule | number) => (typeof rule === 'number' ? classes[rule]! : rule);
  const entries = new Map<string, Entry>();
  stored.entries.forEach(({ 0: id, 1: entry, 2: rules, 3: notes }) =>
    entries.set(
      id,
      Object.assign(entry, {
        rules: rules?.map(ruleOf),
        notes: notes ? decodeNotes(notes, stored.notes) : undefined,
      }),
    ),
  );
  return entries;
}
