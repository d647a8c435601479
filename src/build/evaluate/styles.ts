import type { Pair, Rule } from '../../core/compile/rules.ts';
import { collision, hashOfPart, nameOfParts } from '../../core/emit/names.ts';
import { classRules, joined, placeOf, type Place } from '../../core/emit/places.ts';
import type { CssRule, NamedRules } from '../../core/emit/sheet.ts';
import type { Hash } from '../../core/values/hash.ts';

/** One declaration in one place. In a build, equal parts are one object. */
export interface Part {
  /** Counts up from 0. It depends on which file ran first, so it must not shape the output. */
  readonly index: number;
  readonly place: Place;
  readonly declarations: readonly [Pair];
  readonly hash: Hash;
}

/** The one class of a whole style, which a build may split into several. */
export class WholeStyle implements NamedRules {
  readonly name: string;
  readonly parts: readonly Part[];
  /** The same declarations, each with the lowest rank that it can have. */
  readonly split: readonly Part[];
  #rules: CssRule[] | undefined;

  constructor(name: string, parts: readonly Part[], split: readonly Part[]) {
    this.name = name;
    this.parts = parts;
    this.split = split;
  }

  /** They are made on demand, as most styles of a large app end up as atoms. */
  get rules(): readonly CssRule[] {
    return (this.#rules ??= classRules(this.name, joined(this.parts)));
  }
}

/** The styles of one build. Most of them differ only in which few hundred parts they combine. */
export class Styles {
  /** By the text of the place, then by property, and then by value. */
  readonly #parts = new Map<string, { place: Place; byProperty: Map<string, Map<string, Part>> }>();
  readonly #byName = new Map<string, WholeStyle>();
  #partCount = 0;

  /** The style that `rules` make. */
  of(rules: readonly Rule[]): WholeStyle {
    const parts: Part[] = [];
    let split = parts;
    rules.forEach((rule) => {
      const { declarations, rank, lowestRanks } = rule;
      const place = placeOf(rule);
      declarations.forEach((pair, index) => {
        const part = this.part(place, pair);
        const lowest = lowestRanks ? lowestRanks[index]! : rank;
        if (lowest !== rank && split === parts) split = parts.slice();
        if (split !== parts)
          split.push(lowest === rank ? part : this.part(placeOf(rule, lowest), pair));
        parts.push(part);
      });
    });
    return this.add(nameOfParts(parts), parts, split);
  }

  add(name: string, parts: readonly Part[], split: readonly Part[]): WholeStyle {
    const known = this.#byName.get(name);
    if (known && !areSame(known.parts, parts)) throw collision(name);
    if (known) return known;
    const style = new WholeStyle(name, parts, split);
    this.#byName.set(name, style);
    return style;
  }

  part(place: Place, pair: Pair): Part {
    const byValue = this.#parts.get(place.text)?.byProperty.get(pair[0]);
    return byValue?.get(pair[1]) ?? this.#newPart(place, pair);
  }

  #newPart(given: Place, pair: Pair): Part {
    const inPlace = this.#parts.get(given.text) ?? { place: given, byProperty: new Map() };
    const { place, byProperty } = inPlace;
    const hash = hashOfPart(place, pair);
    const part: Part = { index: this.#partCount++, place, declarations: [pair], hash };
    const byValue = (byProperty.get(pair[0]) ?? new Map()) as Map<string, Part>;
    byProperty.set(pair[0], byValue.set(pair[1], part));
    this.#parts.set(place.text, inPlace);
    return part;
  }
}

function areSame(a: readonly Part[], b: readonly Part[]): boolean {
  return a.length === b.length && a.every((part, index) => part === b[index]);
}

/** The CSS rules that a module's entries stand for. */
export function cssRulesIn(entries: readonly (CssRule | WholeStyle)[]): CssRule[] {
  return entries.flatMap((entry) => (entry instanceof WholeStyle ? entry.rules : entry));
}
