import { MixError } from '../errors.ts';
import { CachedTrie } from '../values/cache.ts';
import { readsBeneath } from '../values/expression.ts';
import type { Field, Output } from '../values/field.ts';
import { hashName } from '../values/hash.ts';
import { stepsByLayer, renderCases, splitCases } from './cases.ts';
import { AS_DEFAULT, type Declaration, type Step } from './declaration.ts';
import { lower } from './lower.ts';
import { probeValueOf, withoutAmounts } from './probes.ts';
import type { Role } from './tidy.ts';
import { throughVariables } from './variables.ts';

/**
 * How many cases an output may have, beyond one for each layer, before it uses variables instead. A
 * few extra rules are worth it, since plain values are easier to read in the browser's tools.
 */
const SPARE_CASES = 8;

/** The most cases that one CSS property may be split into. */
const MAX_CASES = 200;

/**
 * The declarations of an output. `prefixes` holds the variable prefixes that the element already
 * uses.
 */
export function renderOutput(
  output: Output,
  steps: readonly Step[],
  prefixes: Set<string>,
  role: Role | undefined,
): Declaration[] {
  return remembered(output, steps) ?? withVariables(output, steps, prefixes, role);
}

/** The cached declarations of each output, by its steps. An `order` here is the index of a step. */
const results = new CachedTrie<Declaration[] | null>();

/** `inFewCases` with a cache. Many styles give an output the same steps, such as those of a row. */
function remembered(output: Output, steps: readonly Step[]): Declaration[] | undefined {
  let known = results.at(output);
  for (let at = 0; at < steps.length; at++) {
    const step = steps[at]!;
    const key = output.probes?.includes(step.field) ? probeValueOf(step) : simpleValueOf(step);
    if (key === undefined) return inFewCases(output, steps);
    known = known.at(step.field).at(step.when).at(step.priority).at(key);
  }
  if (known.value === undefined) {
    const numbered = steps.map((step, order) => ({ ...step, order }));
    known.value = inFewCases(output, numbered) ?? null;
  }
  return known.value?.map(({ when, priority, order: index, property, value, target }) => {
    const offset = index < 0 ? AS_DEFAULT : 0;
    const order = steps[index - offset]!.order + offset;
    return { when, priority, order, target, property, value };
  });
}

/** The token or the primitive that a step sets, if that is all there is to its value. */
function simpleValueOf({ value }: Step): unknown {
  if (!value || value.directives.length > 0 || value.fallback || readsBeneath(value))
    return undefined;
  const { source } = value;
  if (source.from === 'token') return source.token;
  return source.from === 'literal' && Object(source.value) !== source.value
    ? source.value
    : undefined;
}

function inFewCases(output: Output, written: readonly Step[]): Declaration[] | undefined {
  const steps = withoutAmounts(written, output.probes);
  const cases = splitCases(steps, stepsByLayer(steps).length + SPARE_CASES);
  return cases && renderCases(output, cases);
}

function withVariables(
  output: Output,
  written: readonly Step[],
  prefixes: Set<string>,
  role: Role | undefined,
): Declaration[] {
  const isProbe = ({ field }: Step): boolean => output.probes?.includes(field) ?? false;
  const steps = withoutAmounts(written, output.probes);
  const name = fieldName(output.reads[0]!);
  let prefix = `--_${name.replace(/\W+/g, '-')}`;
  while (prefixes.has(prefix)) prefix += '_';
  prefixes.add(prefix);
  const amounts = steps.filter((step) => !isProbe(step));
  let piped = throughVariables(amounts, prefix);
  // An override shares its element with a widget and other overrides, so it needs names of its own.
  if (role === 'override') {
    const text = JSON.stringify(
      piped.declarations.map((each) => [lower(each.when), each.property, each.value]),
    );
    piped = throughVariables(amounts, `${prefix}-${hashName(text, 6)}`);
  }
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
