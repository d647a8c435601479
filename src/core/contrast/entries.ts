import { NEVER, type Condition } from '../conditions/condition.ts';
import type { Layer } from '../stylers/data.ts';
import { textStyle } from '../stylers/groups/text-style.ts';
import { readsBeneath, type Expression } from '../values/expression.ts';
import type { Write } from '../values/field.ts';
import { normalized } from './facts.ts';
import { channelOf, expressionIn, type Channel } from './roles.ts';

/** A write that bears on contrast. */
export interface Entry extends Write {
  /** Its place among the entries of its style, in the order that they apply. */
  readonly id: number;
  readonly part: string;
  readonly channel: Channel;
  readonly when: Condition;
  /** Whether it hides all earlier writes to its field. */
  readonly isFinal: boolean;
}

/** The entries of a style, in the order that they apply. */
export function entriesOf(layers: readonly Layer[]): Entry[] {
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
  return entries;
}

/** `part`, and then the parts that it lies in. */
export function ancestryOf(part: string): string[] {
  if (part === '') return [part];
  const selector = /&([^\n]*)\n$/.exec(part);
  if (!selector) return [part, ...ancestryOf(part.replace(/::[^\n]*$|^[^&:]+$/, ''))];
  // A sibling does not lie on the element's background.
  const isSibling = /^[^\s>+~]*\s*[+~]/.test(selector[1]!);
  return isSibling ? [part] : [part, ...ancestryOf(part.slice(0, selector.index))];
}

const NO_TEXT = /(?:^|[\s>+~])(?:svg|img|path|hr)\b[^\s>+~]*\n$/;

/** The parts that show text: those that give it a colour, and those that inherit one and style it. */
export function textPartsOf(layers: readonly Layer[], entries: readonly Entry[]): Set<string> {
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
