/*
 * One style on an element may set a ring's width, and another its colour. Neither can write the
 * property alone, so each puts its parts in variables that all of them read.
 */
import { ALWAYS } from '../conditions/condition.ts';
import { BASE_PRIORITY } from '../stylers/cascade.ts';
import { ring, UNDER_RING } from '../stylers/groups/element.ts';
import { scale, translate } from '../stylers/groups/transform.ts';
import { expressionCss, readsBeneath } from '../values/expression.ts';
import type { Field } from '../values/field.ts';
import { AS_DEFAULT, declare, type Declaration, type Step } from './declaration.ts';

interface Shared {
  /** What the variable of each part starts with. */
  readonly prefix: string;
  /** The declarations that read the parts. */
  readonly readers: Readonly<Record<string, string>>;
}

const SHARED = new Map<Field, Shared>([
  [
    ring,
    {
      prefix: '--_ring-',
      readers: {
        // With no offset this is invalid, and so drops out of the list.
        '--_ring-gap': '0 0 0 var(--_ring-offset) var(--_ring-offsetColor, Canvas),',
        'box-shadow':
          'var(--_ring-gap,) 0 0 0 calc(var(--_ring-offset, 0px) + var(--_ring-width, 1px)) ' +
          `var(--_ring-color, currentcolor)${UNDER_RING}`,
      },
    },
  ],
  [scale, { prefix: '--_scale-', readers: { scale: 'var(--_scale-x, 1) var(--_scale-y, 1)' } }],
  [
    translate,
    {
      prefix: '--_translate-',
      readers: {
        translate: 'var(--_translate-x, 0px) var(--_translate-y, 0px) var(--_translate-z, 0px)',
      },
    },
  ],
]);

/** Whether a property is the variable of such a part. */
export const isSharedPart = (property: string): boolean =>
  [...SHARED.values()].some(({ prefix }) => property.startsWith(prefix));

const IN_BASE = { when: ALWAYS, priority: BASE_PRIORITY, order: AS_DEFAULT };

/** The declarations of the steps whose parts are shared, and the other steps. */
export function sharedParts(steps: readonly Step[]): [Declaration[], readonly Step[]] {
  const declarations: Declaration[] = [];
  for (const [root, { prefix, readers }] of SHARED) {
    const own = steps.filter(({ field }) => field.root === root);
    // A variable cannot read the value beneath it, so such a style writes the whole property.
    if (own.length === 0 || own.some(({ value }) => !value || readsBeneath(value))) continue;
    steps = steps.filter(({ field }) => field.root !== root);
    // An element must not read its parent's parts.
    for (const key of root.type.form === 'struct' ? Object.keys(root.type.members) : [])
      declarations.push(declare(IN_BASE, prefix + key, 'initial', '&'));
    for (const step of own) {
      const [name, css] = [prefix + step.field.key, expressionCss(step.value!, step.field.scalar)];
      const isNoGap = name === '--_ring-offset' && css === '0px';
      declarations.push(declare(step, name, isNoGap ? 'initial' : css));
      for (const property in readers)
        declarations.push(declare(step, property, readers[property]!));
    }
  }
  return [declarations, steps];
}
