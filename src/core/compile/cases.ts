import { BUILT_IN, RTL } from '../conditions/builtin.ts';
import { ALWAYS, and, holds, not, or, type Condition } from '../conditions/condition.ts';
import { canCoincide, implies } from '../conditions/logic.ts';
import { BASE_PRIORITY } from '../stylers/cascade.ts';
import { expressionCss, type Expression } from '../values/expression.ts';
import type { Field, Output, Reader } from '../values/field.ts';
import { applyWrite, readText, type State } from '../values/read.ts';
import { AS_DEFAULT, declare, type Declaration, type Placed, type Step } from './declaration.ts';

/**
 * One combination of values that an output's leaves can have. Where the conditions of several cases
 * hold, the last case applies.
 */
export interface Case extends Placed {
  readonly state: State;
}

/** Groups neighbouring steps that have the same condition and priority, and so apply together. */
export function stepsByLayer(steps: readonly Step[]): Step[][] {
  const layers: Step[][] = [];
  for (const step of steps) {
    const last = layers.at(-1);
    if (last?.[0]!.when === step.when && last[0].priority === step.priority) last.push(step);
    else layers.push([step]);
  }
  return layers;
}

/**
 * Lists the combinations of values that the steps can lead to, or gives `undefined` if there are
 * more than `limit`. Each group of steps is laid over every earlier case that can hold with it.
 *
 * A base with blur 2, a dark colour and a hover blur of 8 gives four cases of `box-shadow`: the
 * base, dark, hover, and dark with hover. If hover sets the whole shadow, the last two are one.
 */
export function splitCases(steps: readonly Step[], limit: number): Case[] | undefined {
  if (steps.every(({ when }) => when === ALWAYS)) {
    const state = new Map<Field, Expression>();
    for (const step of steps) applyWrite(state, step, step.field);
    const { priority, order } = steps.at(-1)!;
    if (steps[0]!.priority === priority) return [{ when: ALWAYS, priority, order, state }];
  }
  let cases: Case[] = [{ when: ALWAYS, priority: BASE_PRIORITY, order: -1, state: new Map() }];
  for (const layer of stepsByLayer(steps)) {
    const { when, priority, order } = layer.at(-1)!;
    const runs: { key: string; state: State; over: Condition[] }[] = [];
    for (const earlier of cases) {
      if (!canCoincide(earlier.when, when)) continue;
      const state = new Map(earlier.state);
      for (const step of layer) applyWrite(state, step, step.field);
      const key = keyOf(state);
      // If this earlier case holds whenever these steps do, it hides all the cases before it.
      if (implies(when, earlier.when)) runs.splice(0, runs.length, { key, state, over: [ALWAYS] });
      else if (runs.at(-1)?.key === key) runs.at(-1)!.over.push(earlier.when);
      else runs.push({ key, state, over: [earlier.when] });
    }
    cases = [
      ...cases.filter((earlier) => !implies(earlier.when, when)),
      ...runs.map(({ state, over }) => ({ when: and(or(...over), when), priority, order, state })),
    ];
    if (cases.length > limit) return undefined;
  }
  return cases;
}

function keyOf(state: State): string {
  const entries = Array.from(state, ([leaf, value]) => `${leaf.id}:${identityOf(value)}`);
  return entries.sort().join('\n');
}

function identityOf(value: Expression): string {
  return expressionCss(value, {
    css: (literal) => (typeof literal === 'object' ? JSON.stringify(literal) : String(literal)),
  });
}

/** The outputs that a write to `leaf` brings into a style. */
export function outputsOf(leaf: Field): readonly Output[] {
  return leaf.parent ? [...outputsOf(leaf.parent), ...leaf.outputs] : leaf.outputs;
}

/** What an output reads in one state. */
function readerOf(state: State): Reader {
  return {
    text: (field, otherwise) => readText(field, state, { otherwise }),
    literal(field) {
      const { source, directives } = state.get(field) ?? {};
      return source?.from === 'literal' && directives?.length === 0
        ? (source.value as never)
        : undefined;
    },
  };
}

function conditionOf({ only }: Output): Condition {
  if (only === undefined) return ALWAYS;
  if (only === 'reduced-motion') return BUILT_IN.reducedMotion.when;
  return only === 'rtl' ? RTL : holds({ kind: 'place', selectors: [only] });
}

/** The declarations of an output in one case. */
function renderCase(output: Output, { state, when, priority, order }: Case): Declaration[] {
  const declarations: Declaration[] = [];
  let isOn = false;
  for (const leaf of state.keys())
    isOn ||= outputsOf(leaf).includes(output) || leaf === output.reads[0];
  if (!isOn) return declarations;
  const place = {
    when: and(when, conditionOf(output)),
    priority,
    order: order + (output.isDefault ? AS_DEFAULT : 0),
  };
  const rendered = output.render(readerOf(state));
  for (const key in rendered) {
    const value = rendered[key];
    if (typeof value !== 'object') {
      if (value) declarations.push(declare(place, key, value));
      continue;
    }
    for (const property in value)
      if (value[property]) declarations.push(declare(place, property, value[property], key));
  }
  return declarations;
}

/** The declarations of an output in each of its cases. */
export function renderCases(output: Output, cases: readonly Case[]): Declaration[] {
  if (cases.length === 1) return renderCase(output, cases[0]!);
  const rendered = cases.map((item) => renderCase(output, item));
  // If a later case does not set a property, the earlier value would still show there. So the
  // earlier declaration is limited to when that later case does not hold.
  return rendered.flatMap((declarations, index) =>
    declarations.map((declaration) => {
      const isSame = ({ property, target }: Declaration): boolean =>
        property === declaration.property && target === declaration.target;
      const silent = cases.filter((_, later) => later > index && !rendered[later]!.some(isSame));
      return {
        ...declaration,
        when: and(declaration.when, ...silent.map(({ when }) => not(when))),
      };
    }),
  );
}
