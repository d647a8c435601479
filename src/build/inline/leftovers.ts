import { contains, enclosing, isFunction, keyOf, parentOf, within, type Node } from './ast.ts';
import type { Module } from './module.ts';
import { holesOf, type Plan } from './plan.ts';
import type { Binding } from './scopes.ts';
import { neededBy } from './slice.ts';

const HARMLESS_CALL = /^(?:Object\.freeze|Math\.\w+|Map|Set|Symbol)$/;

/** Whether a member may run with no call in sight: when it is read, spread or turned into text. */
function isImplicit(member: Node): boolean {
  if (!('key' in member)) return false;
  const isAccessor = 'kind' in member && /^[gs]et$/.test(member.kind);
  return isAccessor || /^(?:toString|valueOf|next)$/.test(keyOf(member) ?? 'valueOf');
}

/** Whether running `code` is shown to do nothing but make values. `isGone` tells what will not run. */
export function isInert(module: Module, code: Node, isGone: (node: Node) => boolean): boolean {
  const runs = (node: Node): boolean => {
    const fn = enclosing(node, (each) => isFunction(each) && !isImplicit(parentOf(each)));
    return !(fn && contains(code, fn)) && !isGone(node);
  };
  return within(module.names.landmarks, code).every(({ node }) => {
    const callee = 'callee' in node ? node.callee : undefined;
    const isGlobal =
      callee && within(module.names.references, callee).every((each) => !each.binding);
    return (
      /^(?:MetaProperty|ThisExpression|ReturnStatement)$/.test(node.type) ||
      (isGlobal && HARMLESS_CALL.test(module.codeOf(callee))) ||
      !runs(node)
    );
  });
}

/** The declarations and import specifiers that only code for the build needs, and that do nothing. */
export function leftoversOf(plan: Plan): Set<Node> {
  const { module, sites, helpers, choices } = plan;
  const compiled = [...sites, ...helpers.keys()].map(({ node }) => node);
  const suspects = neededBy(module, compiled, sites.flatMap(holesOf));
  const isKept = (binding: Binding): boolean =>
    module.isExported(binding) ||
    choices.has(binding) ||
    parentOf(parentOf(binding.node))?.type === 'ExportNamedDeclaration';
  const dead = new Set(
    [...suspects]
      .map(({ node }) => node)
      .filter(
        (node) =>
          !module.declaredBy(node).some(isKept) &&
          isInert(module, node, (each) => plan.isCompiled(each)),
      ),
  );
  for (const binding of plan.kinds.keys())
    if (!binding.imported && !choices.has(binding)) dead.add(binding.node);

  // What stays in the app keeps what it refers to, and that in turn what it refers to.
  const gone = new Set<unknown>();
  for (const site of sites) {
    const holes = holesOf(site);
    for (const use of within(module.names.references, site.node))
      if (!holes.some((hole) => contains(hole, use.node))) gone.add(use);
  }
  const inDead = new Map<unknown, number>();
  const count = (node: Node, by: number): void => {
    for (const use of within(module.names.references, node))
      inDead.set(use, (inDead.get(use) ?? 0) + by);
  };
  for (const node of dead) count(node, 1);
  for (let size = -1; size !== dead.size;) {
    size = dead.size;
    for (const node of dead) {
      const bindings = module.declaredBy(node);
      if (bindings.some((each) => !each.imported && plan.isBuildOnly(each))) continue;
      if (
        !bindings.some(({ references }) =>
          references.some((use) => !gone.has(use) && !inDead.get(use)),
        )
      )
        continue;
      dead.delete(node);
      count(node, -1);
    }
  }
  return dead;
}
