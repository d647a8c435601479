import { worldOf, type Context, type World } from '../conditions/context.ts';
import { resolveField } from '../tokens/resolve.ts';
import type { Expression } from '../values/expression.ts';
import type { Field, Write } from '../values/field.ts';
import { applyWrite } from '../values/read.ts';
import { cascade } from './cascade.ts';
import type { StyleData } from './data.ts';
import type { Definition } from './definition.ts';
import { SpecObject } from './spec.ts';

type Shape = Pick<Definition, 'name' | 'specFields' | 'slots'>;

const NO_FIELDS: Shape = { name: 'Style', specFields: {}, slots: {} };

/** The reference meaning of a style: the active layers, applied in order. */
export function resolve(definition: Definition, style: StyleData, context: Context): SpecObject {
  const world = worldOf(context);
  const active = cascade(style).filter(({ when }) => world.decide(when));
  return specOf(
    definition,
    active.flatMap(({ writes }) => writes),
    '',
    world,
  );
}

function specOf(shape: Shape, writes: readonly Write[], part: string, world: World): SpecObject {
  const slots = Object.entries(shape.slots);
  if (slots.length > 0) {
    // The first slot is the element itself, and so it shares its writes with the styler's own fields.
    const own = new Set(Object.values(shape.specFields).map(({ root }) => root));
    const isOwn = (write: Write): boolean => !write.part && own.has(write.field.root);
    const rest = writes.filter((write) => !isOwn(write));
    const specs = slots.map(([name, slot], index) => [
      name,
      specOf(slot, rest, index > 0 ? name : '', world),
    ]);
    const values = specOf({ ...shape, slots: {} }, writes.filter(isOwn), '', world);
    return new SpecObject(`${shape.name}Spec`, shape.specFields, {
      ...values,
      ...Object.fromEntries(specs),
    });
  }

  const state = new Map<Field, Expression>();
  const pseudoElements: Record<string, SpecObject> = {};
  const descendants: Record<string, SpecObject> = {};
  for (const write of writes) {
    const target = write.part ?? '';
    if (target === part) applyWrite(state, write, write.field.physical(world.direction));
    else if (target.startsWith(`${part}&`)) {
      const selector = target.slice(part.length, target.indexOf('\n'));
      descendants[selector] ??= specOf(NO_FIELDS, writes, `${part}${selector}\n`, world);
    } else if (target.startsWith(`${part}::`)) {
      pseudoElements[target.slice(part.length + 2)] ??= specOf(NO_FIELDS, writes, target, world);
    }
  }
  const build = (name: string, fields: Readonly<Record<string, Field>>, more = {}): SpecObject => {
    const values = Object.entries(fields).map(([key, field]) => [
      key,
      resolveField(field, state, world),
    ]);
    return new SpecObject(`${name}Spec`, fields, { ...Object.fromEntries(values), ...more });
  };
  const others = Array.from(otherFamilies(shape, state.keys()), ([name, fields]) => [
    name[0]!.toLowerCase() + name.slice(1),
    build(name, fields),
  ]);
  return build(shape.name, shape.specFields, {
    ...Object.fromEntries(others),
    ...(Object.keys(descendants).length > 0 && { descendants: Object.freeze(descendants) }),
    ...(Object.keys(pseudoElements).length > 0 && {
      pseudoElements: Object.freeze(pseudoElements),
    }),
  });
}

/** The fields that are set but belong to other stylers, as in `Style($box, $text)`, by styler. */
function otherFamilies(shape: Shape, leaves: Iterable<Field>): Map<string, Record<string, Field>> {
  const own = new Set(Object.values(shape.specFields));
  const families = new Map<string, Record<string, Field>>();
  for (const leaf of leaves) {
    let field: Field | undefined = leaf;
    while (field && !field.owner) field = field.parent;
    if (!field?.owner || own.has(field)) continue;
    const { family, name } = field.owner;
    families.set(family, { ...families.get(family), [name]: field });
  }
  return families;
}
