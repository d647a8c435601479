import { or } from '../conditions/condition.ts';
import { literal } from '../values/expression.ts';
import type { Field } from '../values/field.ts';
import type { Step } from './declaration.ts';

/** A step's value with the amount left out: `16` or a token → `1`. `'auto'` and `Infinity` stay. */
export function probeValueOf({ value }: Step): unknown {
  if (!value) return undefined;
  const { source } = value;
  if (source.from !== 'literal' || Number.isFinite(source.value)) return 1;
  return /^[a-z-]+$/i.test(String(source.value)) ? source.value : 1;
}

/**
 * Leaves the amounts out of the steps that set one of `probes`, so that they cause fewer cases. To
 * an output that only asks whether there is a width, 100 with 200 on hover is then one step.
 */
export function withoutAmounts(
  steps: readonly Step[],
  probes: readonly Field[] = [],
): readonly Step[] {
  if (probes.length === 0) return steps;
  return steps.flatMap((step) => {
    if (!step.value || !probes.includes(step.field)) return [step];
    const probed = probeValueOf(step);
    const value = literal(probed);
    const all = steps.filter(({ field }) => field === step.field);
    if (all.some((other) => probeValueOf(other) !== probed)) return [{ ...step, value }];
    return step === all[0] ? [{ ...step, value, when: or(...all.map(({ when }) => when)) }] : [];
  });
}
