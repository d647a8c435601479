import { not, type Literal } from '../conditions/condition.ts';
import { cascade } from '../stylers/cascade.ts';
import type { StyleData, VariantProp } from '../stylers/data.ts';
import { CachedTrie } from '../values/cache.ts';
import type { Expression } from '../values/expression.ts';
import type { Field } from '../values/field.ts';
import { applyWrite } from '../values/read.ts';
import { ancestryOf, entriesOf, textPartsOf, type Entry } from './entries.ts';
import type { Case, Paint, Role, StyleNote } from './notes.ts';
import { isAtRest, Situation } from './situation.ts';
import { valueOf } from './values.ts';

/** The most contexts that are tried for one piece of text. */
export const MAX_CONTEXTS = 20_000;

/** The lists of entries that each make one value, as ids with the lowest first, and their indexes. */
type Chains = Map<string, { readonly index: number; readonly ids: readonly number[] }>;

/** All that a search gives. It does not depend on the values, so styles that are alike share it. */
interface Shape extends Omit<StyleNote, 'place' | 'values'> {
  readonly chains: readonly (readonly number[])[];
}

/** What some writes to one field make of it. */
function folded(chain: readonly Entry[]): Expression | undefined {
  const state = new Map<Field, Expression>();
  for (const entry of chain) applyWrite(state, entry, entry.field);
  return state.get(chain[0]!.field);
}

/** What the entries that apply, the winner first, make of one element. */
function paintOf(part: string, applied: readonly Entry[], chains: Chains): Paint {
  const own = applied.filter((entry) => entry.part === part);
  const paint: { [R in Role]?: number } = {};
  for (const channel of new Set(own.map((entry) => entry.channel))) {
    const chain = own.filter((entry) => entry.channel === channel).reverse();
    const roles = channel.roles.filter((role) => !(role in paint));
    if (roles.length === 0 || !folded(chain)) continue;
    const ids = chain.map(({ id }) => id);
    const key = ids.join();
    if (!chains.has(key)) chains.set(key, { index: chains.size, ids });
    for (const role of roles) paint[role] = chains.get(key)!.index;
  }
  return paint;
}

/**
 * The looks of one piece of text. The search starts at the layer that wins, and asks about a
 * condition only while its layer can still show. So twenty colours make 21 contexts, not a million.
 */
function search(
  ancestry: readonly string[],
  entries: readonly Entry[],
  props: readonly VariantProp[] | undefined,
  chains: Chains,
): { cases: Case[]; isCutShort: boolean } {
  const situation = new Situation(
    entries.map(({ when }) => when),
    props,
  );
  const cases = new Map<string, Case>();
  let budget = MAX_CONTEXTS;

  const finish = (applied: readonly Entry[]): void => {
    const summary = situation.summary(applied.map(({ when }) => when));
    if (!summary) return;
    const { brightness = '', sizes, context } = summary;
    const key =
      applied.map(({ id }) => id).join() + brightness + (sizes ? JSON.stringify(sizes) : '');
    const known = cases.get(key);
    if (known && known.context.length <= context.length) return;
    const paints = known?.paints ?? ancestry.map((part) => paintOf(part, applied, chains));
    cases.set(key, { part: ancestry[0]!, paints, ...summary });
  };

  const explore = (start: number, above: readonly Entry[]): void => {
    const applied = [...above];
    for (let index = start; index < entries.length; index++) {
      const entry = entries[index]!;
      const hides = ({ isFinal, field, part }: Entry): boolean =>
        isFinal && field === entry.field && part === entry.part;
      if (applied.some(hides)) continue;
      const outcome = situation.decide(entry.when);
      if (outcome === true) applied.push(entry);
      if (typeof outcome === 'boolean') continue;
      const usual = isAtRest(outcome) ? outcome : not(outcome);
      for (const fact of [usual, not(usual)]) {
        if (budget < 0) return;
        situation.facts.push(fact as Literal);
        explore(index, applied);
        situation.facts.pop();
      }
      return;
    }
    if (--budget >= 0) finish(applied);
  };

  explore(0, []);
  return { cases: [...cases.values()], isCutShort: budget < 0 };
}

function shapeOf(
  parts: Iterable<string>,
  entries: readonly Entry[],
  props: readonly VariantProp[] | undefined,
): Shape {
  const chains: Chains = new Map();
  const shape = { cases: [] as Case[], lacksBackground: false, isCutShort: false };
  for (const part of parts) {
    const ancestry = ancestryOf(part);
    const own = entries.filter((entry) => ancestry.includes(entry.part)).reverse();
    const has = (role: Role): boolean => own.some(({ channel }) => channel.roles.includes(role));
    if (has('background') || has('image') || has('ignored')) {
      const { cases, isCutShort } = search(ancestry, own, props, chains);
      shape.cases = shape.cases.concat(cases);
      shape.isCutShort ||= isCutShort;
    } else {
      // A text style token may well have no colour, and then there is nothing to miss.
      shape.lacksBackground ||= own.some(
        ({ channel, isFinal }) => isFinal && channel.roles.includes('text'),
      );
    }
  }
  return { ...shape, chains: Array.from(chains.values(), ({ ids }) => ids) };
}

const shapes = new CachedTrie<Shape>();

/** Every look that a style can give text. It is `undefined` if the style gives text no colour. */
export function casesOf(
  data: StyleData,
  props?: readonly VariantProp[],
): Omit<StyleNote, 'place'> | undefined {
  const layers = cascade(data);
  const entries = entriesOf(layers);
  const parts = textPartsOf(layers, entries);
  if (parts.size === 0) return undefined;
  let known = shapes.at(props ? JSON.stringify(props) : '').at(parts.size);
  parts.forEach((part) => (known = known.at(part)));
  entries.forEach(({ when, channel, part, value, isFinal }) => {
    known = known
      .at(when)
      .at(channel)
      .at(part)
      .at(isFinal ? !value : value!.source.from);
  });
  const { chains, cases, lacksBackground, isCutShort } = (known.value ??= shapeOf(
    parts,
    entries,
    props,
  ));
  const values = chains.map((ids) => {
    const first = entries[ids[0]!]!;
    return valueOf(
      ids.length === 1 && first.isFinal ? first.value! : folded(ids.map((id) => entries[id]!))!,
    );
  });
  return { values, cases, lacksBackground, isCutShort };
}
