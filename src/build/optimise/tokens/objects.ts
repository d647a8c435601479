import type * as Tree from 'estree';
import type MagicString from 'magic-string';
import { childrenOf, textOf, type Node } from './syntax.ts';

/** The variable of a compiled token: `token('gap', '--mix-space-gap', […])`. */
function variableOf(node: Tree.Node): string | undefined {
  if (node.type !== 'CallExpression' || node.arguments[2]?.type !== 'ArrayExpression')
    return undefined;
  const text = textOf(node.arguments[1]);
  return text?.startsWith('--mix-') ? text : undefined;
}

/** Takes the tokens that no code reaches out of a chunk's objects, and the groups that this empties. */
export function removeUnusedTokens(
  program: Tree.Program,
  code: MagicString,
  isUsed: (variable: string) => boolean,
): void {
  const isUnused = (node: Tree.Node): boolean => {
    if (node.type === 'Property') return isUnused(node.value);
    if (node.type === 'ObjectExpression')
      return node.properties.length > 0 && node.properties.every(isUnused);
    const variable = variableOf(node);
    return variable !== undefined && !isUsed(variable);
  };
  const pending = [program as Node];
  for (let node; (node = pending.pop());) {
    const children = childrenOf(node);
    for (const [index, child] of children.entries()) {
      if (node.type !== 'ObjectExpression' || !isUnused(child)) pending.push(child);
      else code.remove(child.start, children[index + 1]?.start ?? node.end - 1);
    }
  }
}
