/*
 * Tokens and colours reach the browser, but their directives do not: `$primary().darken(10)` has
 * to be worked out at build time. This follows such values to where a directive may be applied.
 */
import { callOf, consumerOf, functionOf, keyOf, memberOf, rootOf, type Node } from './ast.ts';
import { aliasesOf } from './changes.ts';
import type { Facts } from './facts.ts';
import { namesOf } from './helpers.ts';
import { isDirective } from './vocabulary.ts';

const PASSES_ON =
  /^(?:(?:Array|Object|Member|Conditional|Logical)Expression|SpreadElement|Property)$/;

/** Whether a directive is applied to `node`, or to something read from it. */
export function leadsToDirective(node: Node): boolean {
  const member = memberOf(node);
  if (member && isDirective(keyOf(member))) return true;
  const next = member ?? callOf(node);
  return next !== undefined && leadsToDirective(next);
}

/** Notes what comes to hold the token or the colour in `node`. */
export function spreadLive(facts: Facts, node: Node): void {
  const { module, constants } = facts;
  const parent = consumerOf(node);
  if (PASSES_ON.test(parent.type) || callOf(node)) return spreadLive(facts, parent);
  if (parent.type === 'CallExpression') {
    if (module.codeOf(rootOf(parent)) === 'Object') return spreadLive(facts, parent);
    const uses = aliasesOf(module, node).flatMap(({ references }) => references);
    if (uses.some((use) => leadsToDirective(use.node))) facts.widened.set(parent, undefined);
    return;
  }
  const isReturned = /^(?:ReturnStatement|ArrowFunctionExpression)$/.test(parent.type);
  for (const holder of isReturned ? namesOf(module, functionOf(node)!) : module.variablesOf(node))
    if (!constants.whyVaries(holder)) facts.learnKind(holder, 'live');
}
