// Random styler chains, as trees of source text.
import fc from 'fast-check';
import { MixError, override, type Style } from '../../../src/core/api/index.ts';
import { tiersOf } from '../../../src/react/style.ts';
import { TIERS, type CompiledStyle } from '../../../src/runtime/widget.ts';
import { captureRules } from '../../../tooling/capture.ts';
import { code, GROUNDS, SETTERS, WHOLE_SETTERS, type Setter } from './fields.ts';
import { evaluate } from './prelude.ts';
import { NAMED, VARIANTS } from './scenes.ts';

/** A call. In its source, `…` stands for the inner chain. */
interface Call extends Setter {
  readonly inner?: readonly Call[];
}

/** A style, and whether it is compiled by `recipe` or by `css`. */
export interface Sample {
  readonly calls: readonly Call[];
  readonly isRecipe: boolean;
  /** With these, `calls` make a styleable widget, and these the list of its overrides. */
  readonly over?: readonly (readonly Call[])[];
}

function print(calls: readonly Call[], form: keyof Setter): string {
  const printed = calls.map((call) =>
    (call[form] ?? call.source).replace('…', () => print(call.inner ?? [], form)),
  );
  return `$box${printed.join('')}`;
}

/** The style as users would write it. */
export function sourceOf({ calls, over = [] }: Sample, form: keyof Setter = 'source'): string {
  const merges = over.map((each) => `.merge(Style(${print(each, form)}))`);
  return `Style(${print(calls, form)})${merges.join('')}`;
}

/** The styler whose `resolve` says what the browser must compute. */
export const referenceOf = (sample: Sample): Style => evaluate(sourceOf(sample, 'means'));

function conditionOver(variants: readonly string[]): fc.Arbitrary<string> {
  const atom = fc.constantFrom(...variants);
  const joined = (part: fc.Arbitrary<string>): fc.Arbitrary<string> =>
    fc.oneof(
      { weight: 3, arbitrary: atom },
      code`${part}.and(${part})`,
      code`${part}.or(${part})`,
      code`$on.not(${part})`,
    );
  return joined(joined(atom));
}

const ON_METHODS = fc.constantFrom(
  ...'Hovered Pressed Focused Disabled Enabled Dark Light Mobile Tablet Desktop Rtl Ltr'.split(' '),
);

function chain(setter: fc.Arbitrary<Call>, when: fc.Arbitrary<string>, depth: number) {
  const around = (source: fc.Arbitrary<string>, inner: fc.Arbitrary<Call[]>): fc.Arbitrary<Call> =>
    fc.record({ source, inner });
  const layer = fc.oneof(
    { weight: 4, arbitrary: code`.variant(${when}, …)` },
    code`.variants([${when}(…)])`,
    code`.onNot(${when}, …)`,
    code`.on${ON_METHODS}(…)`,
    fc.constant('.merge(…)'),
    code`.variant(${when}, ….withPriority(${fc.constantFrom(`'low'`, `'high'`)}))`,
  );
  const applied = code`.applyVariant(${fc.constantFrom(...NAMED)})`.map((source) => ({ source }));
  let calls = fc.array(setter, { minLength: 1, maxLength: 2 });
  let call = setter;
  for (let level = 1; level <= depth; level++) {
    const layers = { weight: level === depth ? 14 : 3, arbitrary: around(layer, calls) };
    call = fc.oneof({ weight: 8, arbitrary: setter }, layers, applied);
    if (level < depth) calls = fc.array(call, { minLength: 1, maxLength: 3 });
  }
  const pseudoElement = around(fc.constant(`.pseudoElement('before', …)`), calls);
  const descendant = around(
    fc.oneof(fc.constant(`.select('& > b', …)`), code`.variant(${when}, $box.select('& > b', …))`),
    fc.array(setter, { minLength: 1, maxLength: 2 }),
  );
  const any = fc.oneof({ weight: 20, arbitrary: call }, pseudoElement, descendant);
  // Long chains have enough partial layers to need private variables.
  return fc.oneof(
    { weight: 5, arbitrary: fc.array(any, { minLength: 2, maxLength: 8 }) },
    fc.array(any, { minLength: 12, maxLength: 16 }),
  );
}

/** Chains that are errors by design, such as a change to one field of a shadow token. */
function isRefused(sample: Sample): boolean {
  try {
    referenceOf(sample).resolve();
    return false;
  } catch (error) {
    if (error instanceof MixError && /taken whole|no layer beneath/.test(error.reason)) return true;
    throw error;
  }
}

/** A random style. Each has a few topics and variants of its own, so that both repeat. */
export const sample: fc.Arbitrary<Sample> = fc
  .tuple(
    fc.shuffledSubarray(Object.keys(SETTERS), { minLength: 1, maxLength: 2 }),
    fc.shuffledSubarray(VARIANTS, { minLength: 3, maxLength: 8 }),
    fc.subarray(NAMED),
  )
  .chain(([topics, variants, named]) => {
    const setter = fc.oneof(...topics.map((topic) => SETTERS[topic]!));
    const grounds = topics.flatMap((topic) => (GROUNDS[topic] ? { source: GROUNDS[topic] } : []));
    const calls = chain(setter, conditionOver([...variants, ...named]), 3);
    return fc.record({
      calls: calls.map((random) => [...grounds, ...random]),
      isRecipe: fc.boolean(),
    });
  })
  .filter((candidate) => !isRefused(candidate));

/** Whether a list is short enough. A longer one is an error by design. */
function fitsInTiers({ over = [] }: Sample): boolean {
  if (over.length < 3) return true;
  let styles: CompiledStyle[] = [];
  captureRules(() => {
    styles = over.map((calls) => override(evaluate<Style>(sourceOf({ calls, isRecipe: true }))));
  });
  return Math.max(...tiersOf(styles)) < TIERS;
}

/** A random styleable widget and a list of overrides, on one topic and the same few variants. */
export const pair: fc.Arbitrary<Sample> = fc
  .tuple(
    fc.constantFrom(...Object.values(WHOLE_SETTERS)),
    fc.shuffledSubarray(VARIANTS, { minLength: 3, maxLength: 6 }),
    fc.subarray(NAMED),
  )
  .chain(([setter, variants, named]) => {
    const calls = chain(setter, conditionOver([...variants, ...named]), 2);
    const short = calls.map((all) => all.slice(0, 3));
    const over = fc.oneof(
      fc.array(calls, { minLength: 1, maxLength: 2 }),
      fc.array(short, { minLength: 3, maxLength: 6 }),
    );
    return fc.record({ calls, over, isRecipe: fc.constant(true) });
  })
  .filter(fitsInTiers);

function withoutOne(calls: readonly Call[]): Call[][] {
  return calls.flatMap((call, index) => [
    calls.toSpliced(index, 1),
    ...(call.inner ? [calls.toSpliced(index, 1, ...call.inner)] : []),
    ...withoutOne(call.inner ?? []).map((inner) => calls.with(index, { ...call, inner })),
  ]);
}

/** The styles that are one step simpler, shortest first. */
export function simplerThan(sample: Sample): Sample[] {
  return [
    ...withoutOne(sample.calls).map((calls) => ({ ...sample, calls })),
    ...(sample.over ?? []).flatMap((calls, index, list) => [
      { ...sample, over: list.toSpliced(index, 1) },
      ...withoutOne(calls).map((fewer) => ({ ...sample, over: list.with(index, fewer) })),
    ]),
  ]
    .filter((candidate) => !isRefused(candidate))
    .sort((a, b) => sourceOf(a).length - sourceOf(b).length);
}
