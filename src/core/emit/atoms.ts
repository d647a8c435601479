import { inSamePlace, type Rule } from '../compile/rules.ts';
import { Cache, InternTable } from '../values/cache.ts';
import { contentName, type ContentName } from './names.ts';
import { cssRulesOf } from './selector.ts';
import type { CssRule } from './sheet.ts';

/** A class that every style with the same declaration under the same condition shares. */
export interface Atom {
  readonly name: string;
  readonly rules: readonly CssRule[];
  /** The hashed part of the name. Holding it here keeps the check for collisions alive. */
  readonly hash: ContentName;
}

/** A value as the end of a name. No two values give the same, as each kind starts differently. */
function spell(value: string): string | undefined {
  if (value.startsWith('var('))
    return /^var\(--mix-(?:(c)olor|(s)pace|(r)adius|(d)ouble)-([\w-]{1,24})\)$/
      .exec(value)
      ?.slice(1)
      .join('');
  if (/^#[\da-f]+$/.test(value)) return `x${value.slice(1)}`;
  const [, digits, unit] = /^(-?[\d.]+)(px)?$/.exec(value) ?? [];
  return digits && `${unit ? '' : 'n'}${digits.replaceAll('.', '_')}`;
}

/** How unlikely a value is to come again: a colour is, and a number of four digits more so. */
function rarity(value: string): number {
  return value.startsWith('#') ? 1 : /^-?(?:\d\.?){4}/.test(value) ? 2 : 0;
}

/** A style this rare shares little, so one class for all of it is smaller. */
const ONE_OFF = 5;

const atoms = new InternTable<Atom>();
const stems = new Cache<string, ContentName>();

const placeOf = ({ when, band, rank, target }: Rule): string =>
  `${when.id} ${band} ${rank}${target}{`;

/**
 * Where it can, a name is a hash of all but the value, then the value: `m_Xk3f9Qa16`. Names then
 * repeat their parts, which gzip needs a quarter less for than for hashes.
 */
function nameOf(rules: readonly Rule[]): [hash: ContentName, ending: string] {
  const [rule] = rules as [Rule];
  const [property, value] = rule.declarations[0]!;
  const ending = rules.length === 1 && rule.declarations.length === 1 ? spell(value) : undefined;
  if (ending === undefined) return [contentName(rules), ''];
  const key = placeOf(rule) + property;
  let stem = stems.get(key);
  if (!stem)
    stems.set(key, (stem = contentName([{ ...rule, declarations: [[property, '*']] }], 7)));
  return [stem, ending];
}

function newAtom(rules: readonly Rule[]): Atom {
  const [hash, ending] = nameOf(rules);
  const name = hash.name + ending;
  return { name, hash, rules: rules.flatMap((rule) => cssRulesOf([`.${name}`], rule, name)) };
}

function atomOf(rules: readonly Rule[]): Atom {
  const key = rules.map((rule) => placeOf(rule) + rule.declarations.join(';')).join(';');
  return atoms.get(key) ?? atoms.add(key, newAtom(rules));
}

/** The atoms of one declaration, each with its rule, by property and value. */
const singles = new Cache<string, Map<string, { readonly rule: Rule; readonly atom: Atom }[]>>();

/** Like `atomOf`, for the rule of one declaration. Most are, and they need no key to be built. */
function singleAtomOf(rule: Rule): Atom {
  const pair = rule.declarations[0]!;
  const known = singles.get(pair[0])?.get(pair[1]);
  return known?.find((other) => inSamePlace(other.rule, rule))?.atom ?? newSingleAtom(rule);
}

function newSingleAtom(rule: Rule): Atom {
  const [property, value] = rule.declarations[0]!;
  const atom = atomOf([rule]);
  if (!singles.has(property)) singles.set(property, new Map());
  const byValue = singles.get(property)!;
  byValue.set(value, [...(byValue.get(value) ?? []), { rule, atom }]);
  return atom;
}

/** One atom for all that the user did not write, then one for each rule that they did. */
export function atomsOf(rules: readonly Rule[]): Atom[] {
  const implied: Rule[] = [];
  const written: Rule[] = [];
  let rare = 0;
  rules.forEach((rule) => {
    const isImplied = rule.isDefault || rule.target === '&' || rule.target.startsWith('>');
    (isImplied ? implied : written).push(rule);
    if (!isImplied) rare += rarity(rule.declarations[0]![1]);
  });
  const own = rare >= ONE_OFF ? [atomOf(joined(written))] : written.map(singleAtomOf);
  return implied.length > 0 ? [atomOf(implied), ...own] : own;
}

/** The same declarations in as few rules as their conditions and ranks allow. */
function joined(rules: readonly Rule[]): Rule[] {
  const byPlace = new Map<string, Rule>();
  for (const rule of rules) {
    const earlier = byPlace.get(placeOf(rule))?.declarations ?? [];
    byPlace.set(placeOf(rule), { ...rule, declarations: [...earlier, ...rule.declarations] });
  }
  return [...byPlace.values()];
}
