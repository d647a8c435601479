import { IGNORES_CONTRAST } from '../stylers/core.ts';
import { decoration } from '../stylers/groups/decoration.ts';
import { textStyle } from '../stylers/groups/text-style.ts';
import { foreground } from '../stylers/paint/foreground.ts';
import { literal, type Expression } from '../values/expression.ts';
import type { Field, Reader, Write } from '../values/field.ts';
import type { Role } from './notes.ts';

/** The roles of each CSS property. A shorthand has several. */
const PROPERTIES = new Map<string, readonly Role[]>([
  ['color', ['text']],
  ['background-color', ['background']],
  ['background', ['background', 'image']],
  ['background-image', ['image']],
  ['font-size', ['size']],
  ['font-weight', ['weight']],
  ['font', ['size', 'weight']],
  ['opacity', ['opacity']],
  ['text-shadow', ['shadow']],
  ['filter', ['filter']],
  ['mix-blend-mode', ['blend']],
  ['-webkit-text-fill-color', ['fill']],
]);

/** Fields of which it matters only whether they are set. */
const WHOLES = new Map<Field, Role>([
  [decoration.fields.gradient, 'image'],
  [decoration.fields.image, 'image'],
  [foreground.child('color'), 'overlay'],
  [foreground.child('gradient'), 'overlay'],
  [foreground.child('image'), 'overlay'],
  [textStyle.fields.shadows, 'shadow'],
  [IGNORES_CONTRAST, 'ignored'],
] as [Field, Role][]);

/** A field that bears on contrast. */
export interface Channel {
  readonly field: Field;
  readonly roles: readonly Role[];
}

const channels = new WeakMap<Field, Channel | null>();

/** The channel that a write to `field` goes to, if there is one. */
export function channelOf(field: Field): Channel | null {
  let channel = channels.get(field);
  if (channel === undefined) channels.set(field, (channel = findChannel(field)));
  return channel;
}

function findChannel(field: Field): Channel | null {
  for (const [whole, role] of WHOLES)
    if (field.isIn(whole)) return field === whole ? { field, roles: [role] } : channelOf(whole);
  // An icon is no text, and WCAG has another rule for it.
  if (field.root.owner?.family === 'Icon') return null;
  const properties = field.property ? [field.property] : propertiesTaking(field);
  const roles = properties.flatMap((property) => PROPERTIES.get(property) ?? []);
  return roles.length > 0 ? { field, roles } : null;
}

const PROBE = '#010203';

/** The properties that a user's colour field, whose CSS is a function, passes its value to. */
function propertiesTaking(field: Field): string[] {
  if (field.parent || field.scalar.directives !== 'color') return [];
  const read = { text: () => PROBE, literal: () => undefined } as Reader;
  return field.outputs
    .filter(({ reads }) => reads.length === 1)
    .flatMap((output) => Object.entries(output.render(read)))
    .flatMap(([property, value]) => (value === PROBE ? [property] : []));
}

const [SET, NONE] = [literal('set'), literal('none')];

/** What a write to a leaf of a whole says of it. A text style token leaves that to the theme. */
export function presenceOf(leaf: Field, value: Expression): Expression {
  const { source } = value;
  if (leaf.parent?.type.form !== 'list' || leaf.parent.key !== 'shadows') return SET;
  if (source.from === 'token' && source.path !== '') return value;
  // An empty list says that it has no first item.
  return leaf.key === 'has0' && source.from === 'literal' && !source.value ? NONE : SET;
}

/** What a write that has a value gives its channel. */
export function expressionIn(channel: Channel, { field, value }: Write): Expression {
  return WHOLES.has(channel.field) ? presenceOf(field, value!) : value!;
}
