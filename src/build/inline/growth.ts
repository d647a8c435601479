/*
 * What to do about code that the app cannot have. Each function finds the larger piece of code
 * that has to run at build time instead, and notes it among the facts. If there is none, it gives
 * back the problem.
 */
import {
  callOf,
  consumerOf,
  contains,
  enclosing,
  functionOf,
  isFunction,
  memberOf,
  parentOf,
  rootOf,
  topStatement,
  within,
  type Node,
} from './ast.ts';
import { choicesIn } from './choices.ts';
import { assignmentOf } from './constants.ts';
import type { Facts, Site } from './facts.ts';
import { tagOf } from './flow.ts';
import { hasEffects, isMapping, namesOf, renders, returnsValue } from './helpers.ts';
import type { Problem } from './module.ts';
import { dependsOn } from './problems.ts';
import { NAMESPACE, type Binding } from './scopes.ts';
import type { ValueKind } from './values.ts';

const COMBINES =
  /^(?:(?:Array|Object|Call|New|Member|Conditional|Logical|Binary|Unary|TaggedTemplate)Expression|TemplateLiteral|SpreadElement|Property)$/;

/** The constants that a site gives their value, if they can leave the app with it. */
export function constantsOf({ module }: Facts, { node }: Site): readonly Binding[] {
  const variables = module.variablesOf(node);
  const isMember = ({ node, scope }: Binding): boolean =>
    scope !== module.names.top && parentOf(parentOf(node)).type === 'ExportNamedDeclaration';
  return variables.some((each) => each.kind !== 'variable' || assignmentOf(each) || isMember(each))
    ? []
    : variables;
}

/** Takes the constants of a site out of the app, so that each use of them becomes a site. */
export function retire(facts: Facts, site: Site, kind: ValueKind): Problem | undefined {
  const variables = constantsOf(facts, site);
  const first = variables[0]!;
  const isWhole = first.node.type !== 'VariableDeclarator' || first.node.id.type === 'Identifier';
  if (site.tests.length + site.chosen.length > 0) {
    if (!isWhole || facts.module.isExported(first))
      return dependsOn(
        facts.constants.blockerOf(site.node) ?? { node: site.node, what: 'a condition' },
      );
    facts.choices.add(first);
  }
  for (const each of variables) facts.kinds.set(each, isWhole ? kind : 'record');
  return undefined;
}

/** The expression that `node` is a part of. With a `cause`, `node` holds a function that cannot ship. */
export function widen(
  facts: Facts,
  node: Node,
  problem: Problem,
  cause?: Problem,
): Problem | undefined {
  let parent = consumerOf(node);
  if (parent.type === 'Property' || parent.type === 'SpreadElement') parent = parentOf(parent);
  if (!COMBINES.test(parent.type) || tagOf(parent)) return escalate(facts, node, problem);

  const callee = 'callee' in parent && !callOf(node) ? parent.callee : undefined;
  if (callee && !isMapping(parent) && !facts.isBuildOnly(facts.module.bindingAt(rootOf(parent)))) {
    // A function of the app may keep a callback for later, or be called for what it does.
    const isForTheApp =
      cause || consumerOf(parent).type === 'ExpressionStatement' || parent.type === 'NewExpression';
    if (isForTheApp) return escalate(facts, node, problem);
  }

  const blocker = choicesIn(facts.module, facts.constants, parent);
  if ('tests' in blocker) return facts.plant({ node: parent, cause });
  // In `pad(styler, size)` the fault is with `size`. In `onPick(styler)` it is with the styler.
  const isChain = callee
    ? blocker.node !== parent && !contains(callee, blocker.node)
    : (callOf(node) ?? memberOf(node));
  return escalate(facts, node, cause ?? (isChain ? dependsOn(blocker) : problem));
}

/** The helper, or the loop at the top level, that `node` stands in. */
export function escalate(facts: Facts, node: Node, problem: Problem): Problem | undefined {
  const { module, constants } = facts;
  const isUnit = (each: Node): boolean => isFunction(each) || /^Class[DE]/.test(each.type);
  const [namespace] = module.ownersOf(node).filter((each) => NAMESPACE.test(each.node.type));
  const unit = enclosing(node, isUnit);
  const fillsNamespace =
    namespace &&
    (!unit ||
      (namespace.node.type !== topStatement(node).type && callOf(unit) && !functionOf(unit)));
  const code = fillsNamespace ? namespace.node : (unit ?? topStatement(node));
  if (code === node || hasEffects(module, code, (each) => facts.isBuildOnly(each))) return problem;
  if (!fillsNamespace && !unit) {
    const isLoop = /^(?:For\w*|If|Block)Statement$/.test(code.type) && !constants.blockerOf(code);
    return isLoop ? facts.plant({ node: code, cause: problem }) : problem;
  }
  if (renders(module, code)) return problem;
  const parent = parentOf(code);
  const isMethod =
    parent.type === 'MethodDefinition' ||
    (parent.type === 'Property' && (parent.method || parent.kind !== 'init'));
  if (parent.type === 'MethodDefinition' || (!fillsNamespace && constants.blockerOf(code)))
    return escalate(facts, code, problem);

  const [name] = namesOf(module, code);
  // A function in an object goes alone, so that the object stays the app's own.
  if (!name && !isMethod && /^(?:Property|ArrayExpression)$/.test(consumerOf(code).type))
    return facts.plant({ node: code, cause: problem });
  if (!name) return widen(facts, code, problem, problem);
  const isUseful =
    !isFunction(code) ||
    returnsValue(module, code) ||
    within(module.names.landmarks, code).some((each) => facts.makesGlobalRules(each.node));
  if (constants.whyVaries(name) || !isUseful) return problem;
  facts.helpers.set(name, problem);
  facts.kinds.set(name, isFunction(code) ? 'function' : 'record');
  return undefined;
}
