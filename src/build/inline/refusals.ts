import { $box } from '../../core/api/index.ts';
import { inner, rootOf, type Node } from './ast.ts';
import { Constants } from './constants.ts';
import type { Site } from './facts.ts';
import { IGNORED } from './hints.ts';
import { Module, type Problem } from './module.ts';
import { Plan } from './plan.ts';
import { useOf, type Result } from './recorder.ts';
import { leavesOf, type Leaf } from './values.ts';
import { engineAt, REACT } from './vocabulary.ts';

const MAKES_STYLER = /^(?!define)\w+Styler$|^Style$/;

/**
 * What a build would refuse in a script, as far as its own code shows. Nothing runs, and no other
 * file is read. `program` gets changed. `defined` names the globals that the bundler replaces.
 */
export function refusalsIn(
  file: string,
  text: string,
  program: Node,
  defined?: readonly string[],
): Problem[] {
  if (IGNORED.test(text)) return [];
  const module = new Module(file, text, { program, code: text });
  // An import may be a helper or the app's own, and a problem is sure only if it is one either way.
  const [problems, others] = [[], [{ path: [], kind: 'function' }] as const].map((imported) =>
    problemsOf(new Plan(module, new Constants(module, defined)), imported),
  ) as [Problem[], Problem[]];
  const places = new Set(others.map(({ at }) => at));
  return problems.filter(({ at }) => places.delete(at));
}

/** Plans as the compiler does, with `imported` for what each import from elsewhere is. */
function problemsOf(plan: Plan, imported: readonly Leaf[]): Problem[] {
  for (const binding of plan.module.names.imports) {
    const { specifier } = binding.imported!;
    plan.learnImport(
      binding,
      engineAt(specifier) || specifier === REACT ? binding.imported! : imported,
    );
  }
  for (;;) {
    plan.find();
    const { problems, sites } = plan;
    const results = sites.map((site) => resultsFor(plan, site));
    if (!plan.settle(results, () => false)) return [...problems, ...plan.problems];
  }
}

/** One styler stands for any, where the code shows that a site gives one. */
function resultsFor(plan: Plan, site: Site): Result[] {
  const { module, kinds, own } = plan;
  const root = module.bindingAt(rootOf(site.node))!;
  const isStyler =
    inner(site.node).type === 'CallExpression'
      ? kinds.get(root) === 'styler' || MAKES_STYLER.test(own.get(root)?.name ?? '')
      : kinds.get(module.bindingAt(site.node)!) === 'styler';
  if (!isStyler || module.codeOf(site.node).includes('resolve')) return [];
  const leaves = leavesOf($box);
  const served = leaves.filter((leaf) => plan.usesOf(site).some((use) => useOf(use, leaf)));
  return [{ value: $box, leaves, compiled: new Map(served.map((leaf) => [leaf, true])) }];
}
