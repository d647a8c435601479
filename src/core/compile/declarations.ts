import { RTL } from '../conditions/builtin.ts';
import { and, holds, not, type Condition } from '../conditions/condition.ts';
import { isPossible } from '../conditions/logic.ts';
import { expressionCss, readsBeneath, type Expression } from '../values/expression.ts';
import type { Field, Output, Write } from '../values/field.ts';
import { outputsOf } from './cases.ts';
import { AS_DEFAULT, declare, type Declaration, type Step } from './declaration.ts';
import { renderOutput } from './outputs.ts';
import type { Role } from './tidy.ts';

/** Parts of a struct that can be read without knowing which edge `start` is. */
const NO_EDGE = /^(?:top|bottom|start|end)$/;

/** Adds the steps that a write stands for. To unset a field is to unset each leaf that is set. */
export function addSteps(
  steps: Step[],
  { field, value }: Write,
  when: Condition,
  priority: number,
  order: number,
): void {
  if (value) {
    steps.push({ field, value, when, priority, order });
    return;
  }
  for (const leaf of new Set(steps.map((step) => step.field))) {
    if (leaf.isIn(field)) steps.push({ field: leaf, value, when, priority, order });
  }
}

/** The declarations that give one element the meaning of its steps. */
export function declarationsOf(written: readonly Step[], role?: Role): Declaration[] {
  const steps = withPhysicalSides(written);
  const declarations: Declaration[] = [];
  const dependent: Field[] = [];
  const outputs: Output[] = [];
  steps.forEach(({ field, value }) => {
    if ((value && !readsBeneath(value)) || dependent.includes(field)) return;
    dependent.push(field);
    if (field.property) outputs.push(directOutput(field, field.property));
  });

  const addOutput = (output: Output): unknown => outputs.includes(output) || outputs.push(output);
  steps.forEach((step) => {
    const { field, value } = step;
    for (let owner: Field | undefined = field; owner; owner = owner.parent) {
      if (owner.outputs.length > 0) owner.outputs.forEach(addOutput);
      if (owner.implies && value) addDefaults(declarations, step, owner.implies);
    }
    if (!field.property || !value || (dependent.length > 0 && dependent.includes(field))) return;
    const list =
      field.owner?.family === 'css' && value.source.from === 'literal' && value.source.value;
    if (Array.isArray(list)) declarations.push(...inTurn(step, field.property, list));
    else declarations.push(declare(step, field.property, cssOf(field, value)));
  });

  const prefixes = new Set<string>();
  outputs.forEach((output) => {
    const roots = rootsOf(output);
    const relevant = steps.filter(({ field }) => roots & bitOf(field) && isRead(field, output));
    renderOutput(output, relevant, prefixes, role).forEach((each) => declarations.push(each));
  });
  return declarations;
}

/** A minifier may drop the first of two declarations in a rule, so each later one gets a feature query. */
function inTurn(step: Step, property: string, values: readonly string[]): Declaration[] {
  return values.map((value, index) => {
    const isSupported = holds({
      kind: 'query',
      rule: 'supports',
      query: `(${property}: ${value})`,
    });
    return declare(
      index > 0 ? { ...step, when: and(step.when, isSupported) } : step,
      property,
      value,
    );
  });
}

const printed = new WeakMap<Field, WeakMap<Expression, string>>();

/** A value as CSS. Reusing the same string object makes later comparisons of values faster. */
function cssOf(field: Field, value: Expression): string {
  let known = printed.get(field);
  if (!known) printed.set(field, (known = new WeakMap()));
  let css = known.get(value);
  if (css === undefined) known.set(value, (css = expressionCss(value, field.scalar)));
  return css;
}

function addDefaults(
  declarations: Declaration[],
  { when, priority, order }: Step,
  defaults: Readonly<Record<string, string>>,
): void {
  const place = { when, priority, order: order + AS_DEFAULT };
  for (const property in defaults) declarations.push(declare(place, property, defaults[property]!));
}

/** A bit that all fields of one root have, and few others. It spares most steps the search of `isRead`. */
const bitOf = ({ root }: Field): number => 1 << (root.id % 30);

const rootBits = new WeakMap<Output, number>();

function rootsOf(output: Output): number {
  let bits = rootBits.get(output);
  if (bits === undefined)
    rootBits.set(output, (bits = output.reads.reduce((all, field) => all | bitOf(field), 0)));
  return bits;
}

function isRead(field: Field | undefined, output: Output): boolean {
  return field !== undefined && (output.reads.includes(field) || isRead(field.parent, output));
}

function directOutput(leaf: Field, property: string): Output {
  // A token that leaves a member out gives the default of its struct, where there is one.
  const fallback =
    leaf.parent?.type.form === 'struct' ? leaf.parent.type.defaults?.[leaf.key] : undefined;
  const otherwise = fallback === undefined ? undefined : leaf.scalar.css(fallback);
  return {
    reads: [leaf],
    render: (read) => ({ [property]: read.text(leaf, otherwise) as string }),
  };
}

/**
 * `start` and `end` normally become logical properties, such as `padding-inline-start`. That is not
 * enough when a value depends on another one on the same edge, as `Prop.current()` does. Then each
 * step becomes two: `start` → `left` in left-to-right text, and `right` in right-to-left.
 */
function withPhysicalSides(steps: readonly Step[]): readonly Step[] {
  if (!steps.some(({ field }) => field.isDirectional)) return steps;
  const sided = new Set(
    steps.filter(({ field }) => field.isDirectional).map(({ field }) => field.root),
  );
  const readsEdges = (root: Field): boolean =>
    steps.some(
      ({ field, value }) =>
        (field.root === root && (!value || readsBeneath(value))) ||
        outputsOf(field).some(({ reads }) =>
          reads.some((source) => source.root === root && !NO_EDGE.test(source.path)),
        ),
    );
  const roots = [...sided].filter(readsEdges);
  return steps.flatMap((step) => {
    const { field, when } = step;
    if (!roots.includes(field.root) || !field.isDirectional) return [step];
    return [
      { ...step, field: field.physical('ltr'), when: and(when, not(RTL)) },
      { ...step, field: field.physical('rtl'), when: and(when, RTL) },
    ].filter((twin) => isPossible(twin.when));
  });
}
