import { or } from '../conditions/condition.ts';
import { literal } from '../values/expression.ts';
import type { Field } from '../values/field.ts';
import type { Step } from './declaration.ts';

/** What a step sets, without its amount. A keyword or `Infinity` stays. */
export function probeValueOf({ value }: Step): unknown {
  if (!value) return undefined;
  const { source } = value;
  return source.from === 'literal' && /^[a-z-]+$/i.test(String(source.value)) ? source.value : 1;
}

/** The steps, with no amounts in `probes`. Those of a field that then all agree become one. */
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
