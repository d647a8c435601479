import { callOf, keyOf, memberOf, type Node } from './ast.ts';
import { hasChild } from './helpers.ts';
import type { ValueKind } from './values.ts';
import { isDirective } from './vocabulary.ts';

/**
 * Follows members and calls from `start`, as far as they surely build. A call that may render, as
 * in `styles.title('a')`, ends the chain before it: only the value can tell.
 */
export function chainFrom(start: Node, kind: ValueKind, isConstant: (node: Node) => boolean): Node {
  const hasMethods = kind === 'styler' || kind === 'factory';
  let builds = kind === 'factory' || kind === 'function';
  for (let node = start; ;) {
    const [member, call] = [memberOf(node), callOf(node)];
    if (member) {
      if (member.computed && !isConstant(member.property)) return node;
      // `token.resolve(element)` and `stylers.map(render)` are for the browser.
      const key = keyOf(member);
      const method = callOf(member);
      if ((key === 'resolve' || key === 'map') && !(method && isConstant(method))) return node;
      [node, builds] = [member, hasMethods || (kind === 'live' && isDirective(key))];
    } else if (call && (builds || (goesOn(call) && !hasChild(call) && isConstant(call)))) {
      [node, builds] = [call, false];
    } else return node;
  }
}

/** Whether a method is called on the result. An element has none. */
function goesOn(call: Node): boolean {
  const member = memberOf(call);
  return member !== undefined && callOf(member) !== undefined;
}
