import { NEVER, not, type Condition, type Literal } from '../conditions/condition.ts';
import { cascade } from '../stylers/cascade.ts';
import type { Layer, StyleData, VariantProp } from '../stylers/data.ts';
import { textStyle } from '../stylers/groups/text-style.ts';
import { readsBeneath, type Expression } from '../values/expression.ts';
import type { Field, Write } from '../values/field.ts';
import { applyWrite } from '../values/read.ts';
import { normalized } from './facts.ts';
import type { Case, Paint, Role, StyleNote, Value } from './notes.ts';
import { channelOf, expressionIn, type Channel } from './roles.ts';
import { isAtRest, Situation } from './situation.ts';
import { valueOf } from './values.ts';

/** The most contexts that are tried for one piece of text. */
export const MAX_CONTEXTS = 20_000;

/** A write that bears on contrast. */
interface Entry extends Write {
  readonly id: number;
  readonly part: string;
  readonly channel: Channel;
  readonly when: Condition;
  /** Whether it hides all earlier writes to its field. */
  readonly isFinal: boolean;
}

/** The entries of a style, the one that wins first. */
function entriesOf(layers: readonly Layer[]): Entry[] {
  const entries: Entry[] = [];
  for (const layer of layers) {
    const when = normalized(layer.when);
    if (when === NEVER) continue;
    const add = (channel: Channel, part: string, value?: Expression): void => {
      const isFinal = !value || !readsBeneath(value);
      entries.push({
        id: entries.length,
        part,
        channel,
        field: channel.field,
        value,
        when,
        isFinal,
      });
    };
    for (const write of layer.writes) {
      const { field, part = '' } = write;
      if (write.value) {
        const channel = channelOf(field);
        if (channel) add(channel, part, expressionIn(channel, write));
      } else {
        const unset = entries.filter((each) => each.part === part && each.field.isIn(field));
        for (const channel of new Set(unset.map((each) => each.channel))) add(channel, part);
      }
    }
  }
  return entries.reverse();
}

/** `part`, and then the parts that it lies in. */
function ancestryOf(part: string): string[] {
  if (part === '') return [part];
  const selector = /&([^\n]*)\n$/.exec(part);
  if (!selector) return [part, ...ancestryOf(part.replace(/::[^\n]*$|^[^&:]+$/, ''))];
  // A sibling does not lie on the element's background.
  const isSibling = /^[^\s>+~]*\s*[+~]/.test(selector[1]!);
  return isSibling ? [part] : [part, ...ancestryOf(part.slice(0, selector.index))];
}

const NO_TEXT = /(?:^|[\s>+~])(?:svg|img|path|hr)\b[^\s>+~]*\n$/;

/** The parts that show text: those that give it a colour, and those that inherit one and style it. */
function textPartsOf(layers: readonly Layer[], entries: readonly Entry[]): Set<string> {
  const colored = entries.filter(({ channel }) => channel.roles.includes('text'));
  const parts = new Set(colored.map(({ part }) => part));
  if (parts.has('')) {
    for (const { writes } of layers)
      for (const { part, field } of writes)
        if (part && field.root === textStyle.fields.style) parts.add(part);
  }
  for (const part of parts) if (NO_TEXT.test(part)) parts.delete(part);
  return parts;
}

/** What the entries that apply, the winner first, make of one element. */
function paintOf(part: string, applied: readonly Entry[]): Paint {
  const own = applied.filter((entry) => entry.part === part);
  const state = new Map<Field, Expression>();
  for (let index = own.length - 1; index >= 0; index--)
    applyWrite(state, own[index]!, own[index]!.field);
  const paint: { [R in Role]?: Value } = {};
  for (const { field, channel } of own) {
    const expression = state.get(field);
    if (expression) for (const role of channel.roles) paint[role] ??= valueOf(expression);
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
    const paints = known?.paints ?? ancestry.map((part) => paintOf(part, applied));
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

/** Every look that a style can give text. It is `undefined` if the style gives text no colour. */
export function casesOf(
  data: StyleData,
  props?: readonly VariantProp[],
): Omit<StyleNote, 'place'> | undefined {
  const layers = cascade(data);
  const entries = entriesOf(layers);
  const parts = textPartsOf(layers, entries);
  if (parts.size === 0) return undefined;
  const note = { cases: [] as Case[], lacksBackground: false, isCutShort: false };
  for (const part of parts) {
    const ancestry = ancestryOf(part);
    const own = entries.filter((entry) => ancestry.includes(entry.part));
    const has = (role: Role): boolean => own.some(({ channel }) => channel.roles.includes(role));
    if (!has('background') && !has('image') && !has('ignored')) {
      // A text style token may well have no colour, and then there is nothing to miss.
      note.lacksBackground ||= own.some(
        ({ channel, isFinal }) => isFinal && channel.roles.includes('text'),
      );
      continue;
    }
    const { cases, isCutShort } = search(ancestry, own, props);
    note.cases = note.cases.concat(cases);
    note.isCutShort ||= isCutShort;
  }
  return note;
}
