/*
 * What to do about code that the app cannot have. Each function finds the larger piece of code
 * that has to run at build time instead, and notes it among the facts. If there is none, it gives
 * back the problem.
 */
import { show } from '../../core/errors.ts';
import {
  callOf,
  consumerOf,
  contains,
  functionOf,
  isFunction,
  memberOf,
  parentOf,
  rootOf,
  topStatement,
  within,
  type Node,
} from './ast.ts';
import { changeOf } from './changes.ts';
import { choicesIn } from './choices.ts';
import type { Facts } from './facts.ts';
import { hasEffects, isMapping, namesOf, renders, returnsValue } from './helpers.ts';
import type { Problem } from './module.ts';
import type { Site } from './site.ts';
import { dependsOn, stray } from './problems.ts';
import { kindOf } from './values.ts';

const COMBINES =
  /^(?:(?:Array|Object|Call|New|Member|Conditional|Logical|Binary|Unary|TaggedTemplate)Expression|TemplateLiteral|SpreadElement|Property)$/;

/** For a site whose value cannot ship: the code that takes the value. */
export function promote(facts: Facts, site: Site, value: unknown): Problem | undefined {
  const { module } = facts;
  const { node, cause } = site;
  const kind = kindOf(value);
  const problem =
    cause ??
    stray(node, kind === 'record' ? 'an object with a styler or a function in it' : show(value));
  const variables = module.variablesOf(node);
  const [first] = variables;
  if (!first) return widen(facts, node, problem, cause);
  if (variables.some((each) => each.kind !== 'variable' || changeOf(module, each)))
    return escalate(facts, node, problem);

  const isWhole = first.node.type !== 'VariableDeclarator' || first.node.id.type === 'Identifier';
  if (site.tests.length + site.chosen.length > 0) {
    if (!isWhole || module.isExported(first)) return dependsOn(facts.constants.blockerOf(node)!);
    facts.choices.add(first);
  }
  for (const each of variables)
    facts.learnKind(each, isWhole && kind && kind !== 'live' ? kind : 'record');
  return undefined;
}

/** The expression that `node` is a part of. With a `cause`, `node` holds a function that cannot ship. */
function widen(
  facts: Facts,
  node: Node,
  problem: Problem,
  cause: Problem | undefined,
): Problem | undefined {
  let parent = consumerOf(node);
  if (parent.type === 'Property' || parent.type === 'SpreadElement') parent = parentOf(parent);
  if (!COMBINES.test(parent.type)) return escalate(facts, node, problem);

  const callee = 'callee' in parent && !callOf(node) ? parent.callee : undefined;
  if (callee && !isMapping(parent) && !facts.isBuildOnly(facts.module.bindingAt(rootOf(parent)))) {
    // A function of the app may keep a callback for later, or be called for what it does.
    const isForTheApp =
      cause || consumerOf(parent).type === 'ExpressionStatement' || parent.type === 'NewExpression';
    if (isForTheApp) return escalate(facts, node, problem);
  }

  const blocker = choicesIn(facts.module, facts.constants, parent);
  if ('tests' in blocker) {
    if (!facts.widened.has(parent)) facts.widened.set(parent, cause);
    return undefined;
  }
  // In `pad(styler, size)` the fault is with `size`. In `onPick(styler)` it is with the styler.
  const isChain = callee
    ? blocker.node !== parent && !contains(callee, blocker.node)
    : (callOf(node) ?? memberOf(node));
  return escalate(facts, node, cause ?? (isChain ? dependsOn(blocker) : problem));
}

/** The helper function, or the loop at the top level, that `node` stands in. */
export function escalate(facts: Facts, node: Node, problem: Problem): Problem | undefined {
  const { module, constants } = facts;
  const code = functionOf(node) ?? topStatement(node);
  if (code === node || hasEffects(module, code, (each) => facts.isBuildOnly(each))) return problem;
  if (!isFunction(code)) {
    if (!/^(?:For\w*|If|Block)Statement$/.test(code.type) || constants.blockerOf(code))
      return problem;
    facts.widened.set(code, problem);
    return undefined;
  }
  if (renders(module, code)) return problem;
  if (constants.blockerOf(code)) return escalate(facts, code, problem);

  const [name] = namesOf(module, code);
  if (!name) return widen(facts, code, problem, problem);
  const makesRules = within(module.names.landmarks, code).some((each) =>
    facts.makesGlobalRules(each.node),
  );
  if (constants.whyVaries(name) || !(makesRules || returnsValue(module, code))) return problem;
  facts.helpers.set(name, problem);
  facts.learnKind(name, 'function');
  return undefined;
}
