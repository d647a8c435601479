import { inSamePlace, type Rule } from '../compile/rules.ts';
import { Cache, InternTable } from '../values/cache.ts';
import { contentName, textOf, type ContentName } from './names.ts';
import { classRules, joined, placed, type PlacedRule } from './places.ts';
import type { NamedRules } from './sheet.ts';

/** A class that every style with the same declaration under the same condition shares. */
export interface Atom extends NamedRules {
  /** The hashed part of the name. Holding it here keeps the check for collisions alive. */
  readonly hash: ContentName;
}

/**
 * A value as the end of a class name: `16px` → `16`, `1.5` → `n1_5`, `#ff0000` → `xff0000`. Each
 * kind of value starts differently, so no two values give the same text.
 */
export function spell(value: string): string | undefined {
  if (value.startsWith('var('))
    return /^var\(--mix-(?:(c)olor|(s)pace|(r)adius|(d)ouble)-([\w-]{1,24})\)$/
      .exec(value)
      ?.slice(1)
      .join('');
  if (/^#[\da-f]+$/.test(value)) return `x${value.slice(1)}`;
  const [, digits, unit] = /^(-?[\d.]+)(px)?$/.exec(value) ?? [];
  return digits && `${unit ? '' : 'n'}${digits.replaceAll('.', '_')}`;
}

/** Scores how unlikely other styles are to use a value: 1 for a colour, 2 for a long number. */
function rarity(value: string): number {
  return value.startsWith('#') ? 1 : /^-?(?:\d\.?){4}/.test(value) ? 2 : 0;
}

/** A style whose values score this much shares little, so a single class for it is smaller. */
const ONE_OFF = 5;

const atoms = new InternTable<Atom>();
const stems = new Cache<string, ContentName>();

/**
 * For a simple value, the name is a hash of everything but the value, followed by the value:
 * `m_Xk3f9Qa16`. Such names share their beginnings, and gzip to a quarter less than plain hashes.
 */
function nameOf(rules: readonly PlacedRule[]): [hash: ContentName, ending: string] {
  const [rule] = rules as [PlacedRule];
  const [property, value] = rule.declarations[0]!;
  const ending = rules.length === 1 && rule.declarations.length === 1 ? spell(value) : undefined;
  if (ending === undefined) return [contentName(rules), ''];
  const key = `${rule.place.text}{${property}`;
  let stem = stems.get(key);
  if (!stem)
    stems.set(key, (stem = contentName([{ ...rule, declarations: [[property, '*']] }], 7)));
  return [stem, ending];
}

function newAtom(rules: readonly PlacedRule[]): Atom {
  const [hash, ending] = nameOf(rules);
  const name = hash.name + ending;
  return { name, hash, rules: classRules(name, rules) };
}

/** The class that holds exactly `rules`. */
export function atomOf(rules: readonly PlacedRule[]): Atom {
  const key = textOf(rules);
  return atoms.get(key) ?? atoms.add(key, newAtom(rules));
}

/** The atoms of one declaration, each with its rule, by property and value. */
const singles = new Cache<string, Map<string, { readonly rule: Rule; readonly atom: Atom }[]>>();

/** A faster `atomOf` for the common case of a rule with one declaration. It builds no key. */
function singleAtomOf(rule: Rule): Atom {
  const pair = rule.declarations[0]!;
  const known = singles.get(pair[0])?.get(pair[1]);
  return known?.find((other) => inSamePlace(other.rule, rule))?.atom ?? newSingleAtom(rule);
}

function newSingleAtom(rule: Rule): Atom {
  const [property, value] = rule.declarations[0]!;
  const atom = atomOf([placed(rule)]);
  if (!singles.has(property)) singles.set(property, new Map());
  const byValue = singles.get(property)!;
  byValue.set(value, [...(byValue.get(value) ?? []), { rule, atom }]);
  return atom;
}

/**
 * Splits a style into atoms, for a host that cannot see the other styles: one for all its defaults,
 * and one for each rule that the user wrote.
 */
export function atomsOf(rules: readonly Rule[]): Atom[] {
  const implied: Rule[] = [];
  const written: Rule[] = [];
  let rare = 0;
  rules.forEach((rule) => {
    const isImplied = rule.isDefault || rule.target === '&' || rule.target.startsWith('>');
    (isImplied ? implied : written).push(rule);
    if (!isImplied) rare += rarity(rule.declarations[0]![1]);
  });
  const own = rare >= ONE_OFF ? [atomOf(joined(written.map(placed)))] : written.map(singleAtomOf);
  return implied.length > 0 ? [atomOf(implied.map(placed)), ...own] : own;
}
