import { MixError } from '../errors.ts';
import { onAncestor } from '../conditions/builtin.ts';
import { isPossible } from '../conditions/logic.ts';
import { cascade } from '../stylers/cascade.ts';
import type { StyleData } from '../stylers/data.ts';
import type { Declaration, Step } from './declaration.ts';
import { declarationsOf } from './declarations.ts';
import { rulesOf, type Rule } from './rules.ts';

/** Which element of a style to compile. */
export interface Element {
  /** `''` for the root. */
  readonly slot: string;
  /** The class of the root, whose states the other slots read. */
  readonly marker?: string | undefined;
}

/** The rules that make the browser compute what `resolve` says, for one element of a style. */
export function compileStyle(style: StyleData, { slot, marker }: Element = { slot: '' }): Rule[] {
  const stepsByTarget = new Map<string, Step[]>();
  let order = 0;
  for (const { when: own, priority, writes } of cascade(style)) {
    const when = slot && marker ? onAncestor(own, marker) : own;
    if (!isPossible(when)) continue;
    for (const { field, value, part = '' } of writes) {
      if (part !== slot && !part.startsWith(`${slot}::`)) continue;
      const target = part.slice(slot.length);
      let steps = stepsByTarget.get(target);
      if (!steps) stepsByTarget.set(target, (steps = []));
      // To unset a field is to unset each of its leaves that has been set.
      const leaves = value
        ? [field]
        : new Set(steps.filter((step) => step.field.isIn(field)).map((step) => step.field));
      for (const leaf of leaves) steps.push({ field: leaf, value, when, priority, order: order++ });
    }
  }
  const declarations = Array.from(stepsByTarget, ([target, steps]) =>
    target
      ? declarationsOf(steps).flatMap((declaration) => retarget(declaration, target))
      : declarationsOf(steps),
  );
  return rulesOf(
    declarations.length === 1
      ? declarations[0]!
      : declarations.flat().sort((a, b) => a.order - b.order),
  );
}

function retarget(declaration: Declaration, pseudoElement: string): Declaration[] {
  if (declaration.target.startsWith('::')) {
    throw new MixError(
      `pseudoElement: this style paints on ${declaration.target}, which ${pseudoElement} cannot have.`,
    );
  }
  // A pseudo-element has no children to lay out.
  return declaration.target ? [] : [{ ...declaration, target: pseudoElement }];
}
