import { MixError } from '../errors.ts';
import { ALWAYS, and, not, type Condition } from '../conditions/condition.ts';
import { isPossible } from '../conditions/logic.ts';
import type { Field, Write } from '../values/field.ts';
import { settledLayers, type Layer, type StyleData } from './data.ts';

/** The priority of the base: below every variant. */
export const BASE_PRIORITY = -1;

/** The base and the layers of a style in the order they apply: by priority, then as written. */
export function cascade(style: StyleData): Layer[] {
  const layers = [
    { when: ALWAYS, priority: BASE_PRIORITY, writes: style.base },
    ...settledLayers(style),
  ];
  if (layers.some(({ priority }, index) => index > 0 && priority < layers[index - 1]!.priority))
    layers.sort((a, b) => a.priority - b.priority);
  layers.forEach(({ writes }, depth) => {
    writes.forEach((write, index) => {
      if (write.changesPart)
        checkNotOverToken(write, layers[depth]!.when, beneath(layers, depth, index));
      if (write.value?.source.from === 'current')
        checkHasValue(write.field, beneath(layers, depth, index));
    });
  });
  return layers;
}

/** The earlier writes to the same element, nearest first. */
function* beneath(
  layers: readonly Layer[],
  depth: number,
  index: number,
): Iterable<[Write, Condition]> {
  const { part } = layers[depth]!.writes[index]!;
  for (let layer = depth; layer >= 0; layer--) {
    const { writes, when } = layers[layer]!;
    for (let at = (layer === depth ? index : writes.length) - 1; at >= 0; at--) {
      if (writes[at]!.part === part) yield [writes[at]!, when];
    }
  }
}

function checkNotOverToken(
  change: Write,
  when: Condition,
  earlier: Iterable<[Write, Condition]>,
): void {
  const exposed = [when];
  for (const [{ field, value }, condition] of earlier) {
    // A write that replaces or unsets the list hides any token beneath it. An earlier partial
    // change does not, but if that lay over a token it has been refused already.
    if (field === change.field.parent || (field === change.field && !value)) {
      exposed.push(not(condition));
    } else if (
      field === change.field &&
      value?.source.from === 'token' &&
      value.source.path === ''
    ) {
      if (!isPossible(and(...exposed, condition))) continue;
      throw new MixError(
        `${change.changesPart}: this changes part of ${value.source.token.description}, but a shadow ` +
          `token is taken whole. Give color, offset and blurRadius to replace it, or use another token.`,
      );
    }
  }
}

function checkHasValue(leaf: Field, earlier: Iterable<[Write, Condition]>): void {
  if (leaf.initial) return;
  for (const [{ field, value }] of earlier) {
    const edges = [field.physical('ltr'), field.physical('rtl')];
    if (value && value.source.from !== 'current' && edges.includes(leaf.physical('ltr'))) return;
  }
  const name = [leaf.root.owner?.name, leaf.path].filter(Boolean).join('.');
  throw new MixError(
    `Prop.current(): no layer beneath sets ${name}, so there is no value to change. ` +
      `Set it in the base of this style.`,
  );
}
