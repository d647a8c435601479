import { $box } from '../../core/api/index.ts';
import { inner, rootOf, type Node } from './ast.ts';
import { Constants } from './constants.ts';
import type { Meaning, Site } from './facts.ts';
import { IGNORED } from './hints.ts';
import type { Module, Problem } from './module.ts';
import { Plan } from './plan.ts';
import { useOf, type Result } from './recorder.ts';
import type { Binding } from './scopes.ts';
import { leavesOf, type Leaf } from './values.ts';
import { engineAt, REACT } from './vocabulary.ts';

const MAKES_STYLER = /^(?!define)\w+Styler$|^Style$/;

/** What is known of a script beside its own code. */
export interface Knowledge {
  /** The globals that the bundler replaces. */
  readonly defined?: readonly string[];
  /** What an import from another file is, if that is sure. */
  meaningOf?(binding: Binding): Meaning | undefined;
  /** A value of the same make as that of an expression, if that is sure. */
  standInFor?(node: Node): unknown;
}

/** What a build would refuse in a script, as far as its code and `known` show. Nothing runs. */
export function refusalsIn(module: Module, known: Knowledge = {}): Problem[] {
  if (IGNORED.test(module.text)) return [];
  // An import may be a helper or the app's own, and a problem is sure only if it is one either way.
  const [problems, others] = [[], [{ path: [], kind: 'function' }] as const].map(
    (unknown) => planned(module, known, unknown).problems,
  ) as [Problem[], Problem[]];
  const places = new Set(others.map(({ at }) => at));
  return problems.filter(({ at }) => places.delete(at));
}

/** The functions of a script that are sure to run only at build time, with what holds them. */
export function helpersIn(module: Module, known: Knowledge): Node[] {
  return Array.from(planned(module, known, []).plan.helpers.keys(), ({ node }) => node);
}

/** Plans as the compiler does, with `unknown` for what each import is that nothing is known of. */
function planned(
  module: Module,
  known: Knowledge,
  unknown: readonly Leaf[],
): { plan: Plan; problems: Problem[] } {
  const plan = new Plan(module, new Constants(module, known.defined));
  for (const binding of module.names.imports) {
    const { specifier } = binding.imported!;
    const isOwn = engineAt(specifier) || specifier === REACT;
    plan.learnImport(binding, isOwn ? binding.imported! : (known.meaningOf?.(binding) ?? unknown));
  }
  for (;;) {
    plan.find();
    const { problems, sites } = plan;
    const results = sites.map((site) => resultsFor(plan, site, known));
    if (!plan.settle(results, () => false))
      return { plan, problems: [...problems, ...plan.problems] };
  }
}

/** One styler stands for any, where the code shows that a site gives one. */
function resultsFor(plan: Plan, site: Site, known: Knowledge): Result[] {
  const { module, kinds, own } = plan;
  const root = module.bindingAt(rootOf(site.node))!;
  const isStyler =
    inner(site.node).type === 'CallExpression'
      ? kinds.get(root) === 'styler' || MAKES_STYLER.test(own.get(root)?.name ?? '')
      : kinds.get(module.bindingAt(site.node)!) === 'styler';
  const value = isStyler ? $box : known.standInFor?.(site.node);
  if (!value || module.codeOf(site.node).includes('resolve')) return [];
  const leaves = leavesOf(value);
  const served = leaves.filter(
    (leaf) => leaf.kind === 'styler' && plan.usesOf(site).some((use) => useOf(use, leaf)),
  );
  return [{ value, leaves, compiled: new Map(served.map((leaf) => [leaf, true])) }];
}
