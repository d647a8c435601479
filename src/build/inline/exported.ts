import { inner, isFunction, type Node } from './ast.ts';
import { isInert } from './leftovers.ts';
import { initOf } from './module.ts';
import type { Plan } from './plan.ts';
import { resultsOf, type Outcome } from './recorder.ts';
import type { Binding } from './scopes.ts';

/**
 * The compiled values that each export of a module leads to, so that the CSS of an unused one can
 * go. Those that the module needs whatever is imported stand under `default`, which always counts.
 */
export function exportedValues(plan: Plan, outcomes: readonly Outcome[]): Record<string, unknown> {
  const { module, sites } = plan;
  const values = Object.create(null) as Record<string, unknown[]>;
  sites.forEach((site, index) => {
    const names = new Set<string>();
    const nodes = new Set([site.node]);
    for (const node of nodes) {
      const owners = module.ownersOf(node);
      // `const stop = render(…)` does its work whether or not anything reads `stop`.
      if (owners.length === 0 || !isIdle(plan, owners[0]!)) names.add('default');
      for (const owner of owners) {
        for (const name of module.exportsOf(owner)) names.add(name);
        for (const use of owner.references) nodes.add(use.node);
      }
    }
    const results = resultsOf(outcomes[index]!).map(({ value, compiled }) => [
      value,
      ...compiled.values(),
    ]);
    for (const name of names.size > 0 ? names : ['default']) (values[name] ??= []).push(results);
  });
  return values;
}

/** Whether a declaration does nothing in the app until something reads it. */
function isIdle(plan: Plan, { node }: Binding): boolean {
  const isData = (part: Node): boolean => {
    const value = inner(part);
    if (isFunction(value)) return true;
    if (plan.compiles(value))
      return plan.keptIn(value).every((each) => isInert(plan.module, each, () => false));
    switch (value.type) {
      case 'ArrayExpression':
        return value.elements.every((item) => !item || isData(item));
      case 'ObjectExpression':
        return value.properties.every(
          (each) => each.type === 'Property' && !each.computed && isData(each.value),
        );
      case 'TemplateLiteral':
        return value.expressions.every(isData);
      default:
        return value.type === 'Literal';
    }
  };
  const isWhole = node.type !== 'VariableDeclarator' || node.id.type === 'Identifier';
  return isWhole && isData(initOf(node) ?? node);
}
