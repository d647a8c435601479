import { MixError } from '../errors.ts';
import { RTL } from '../conditions/builtin.ts';
import { and, not, type Condition } from '../conditions/condition.ts';
import { isPossible } from '../conditions/logic.ts';
import { expressionCss, readsBeneath } from '../values/expression.ts';
import type { Field, Output, Write } from '../values/field.ts';
import { outputsOf, patchesOf, renderCases, splitCases } from './cases.ts';
import { AS_DEFAULT, declare, type Declaration, type Step } from './declaration.ts';
import { withoutAmounts } from './probes.ts';
import type { Role } from './tidy.ts';
import { throughVariables } from './variables.ts';

/** Cases read better than variables and run everywhere, so a few spare ones are worth it. */
const SPARE_CASES = 8;

/** The most cases that one CSS property may be split into. */
const MAX_CASES = 200;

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
  const outputs = new Set<Output>();
  const dependent = new Set(
    steps.filter(({ value }) => !value || readsBeneath(value)).map(({ field }) => field),
  );

  for (const step of steps) {
    const { field, value } = step;
    for (let owner: Field | undefined = field; owner; owner = owner.parent) {
      for (const output of owner.outputs) outputs.add(output);
      if (!owner.implies || !value) continue;
      const place = { when: step.when, priority: step.priority, order: step.order + AS_DEFAULT };
      for (const property in owner.implies)
        declarations.push(declare(place, property, owner.implies[property]!));
    }
    if (field.property && value && !dependent.has(field)) {
      declarations.push(declare(step, field.property, expressionCss(value, field.scalar)));
    }
  }

  const prefixes = new Set<string>();
  for (const output of [...Array.from(dependent, directOutput).flat(), ...outputs]) {
    const relevant = steps.filter(({ field }) => isRead(field, output));
    declarations.push(...render(output, relevant, prefixes, role));
  }
  return declarations;
}

function isRead(field: Field | undefined, output: Output): boolean {
  return field !== undefined && (output.reads.includes(field) || isRead(field.parent, output));
}

function directOutput(leaf: Field): Output[] {
  const { property } = leaf;
  if (!property) return [];
  // A token that leaves a member out gives the default of its struct, where there is one.
  const fallback =
    leaf.parent?.type.form === 'struct' ? leaf.parent.type.defaults?.[leaf.key] : undefined;
  const otherwise = fallback === undefined ? undefined : leaf.scalar.css(fallback);
  return [
    {
      reads: [leaf],
      render: (read) => ({ [property]: read.text(leaf, otherwise) as string }),
    },
  ];
}

function render(
  output: Output,
  written: readonly Step[],
  prefixes: Set<string>,
  role: Role | undefined,
): Declaration[] {
  const isProbe = ({ field }: Step): boolean => output.probes?.includes(field) ?? false;
  const steps = output.probes?.length ? withoutAmounts(written, output.probes) : written;
  const few = splitCases(steps, patchesOf(steps).length + SPARE_CASES);
  if (few) return renderCases(output, few);

  const name = fieldName(output.reads[0]!);
  // An override shares its element with the widget's variables.
  let prefix = `--_${role === 'override' ? '_' : ''}${name.replace(/\W+/g, '-')}`;
  while (prefixes.has(prefix)) prefix += '_';
  prefixes.add(prefix);
  const piped = throughVariables(
    steps.filter((step) => !isProbe(step)),
    prefix,
  );
  const all = [...piped.steps, ...steps.filter(isProbe)].sort((a, b) => a.order - b.order);
  const cases = splitCases(all, MAX_CASES);
  if (cases) return [...piped.declarations, ...renderCases(output, cases)];
  throw new MixError(
    `The variants of this style combine into more than ${MAX_CASES} different values of '${name}'. ` +
      `Set the whole value in each variant, or split the style.`,
  );
}

/** The name that users know a field by. */
function fieldName(field: Field): string {
  return field.owner?.name ?? (field.parent ? `${fieldName(field.parent)}.${field.key}` : 'value');
}

/**
 * Logical CSS properties give `start` and `end` their meaning, unless something has to know what
 * lies on the same edge. Then each of them becomes a left and a right step, by text direction.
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
