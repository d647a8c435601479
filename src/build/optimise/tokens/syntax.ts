import type * as Tree from 'estree';

/** A node of plain JavaScript, as a bundler's parser gives it. */
export type Node = Tree.Node & { readonly start: number; readonly end: number };

/** The nodes directly inside `node`. */
export function childrenOf(node: Tree.Node): Node[] {
  return Object.values(node)
    .flat()
    .filter((value: Partial<Node> | null): value is Node => typeof value?.type === 'string');
}

/** The text of a string, or of a template with nothing put in it. */
export function textOf(node: Tree.Node | undefined): string | undefined {
  if (node?.type === 'TemplateLiteral' && node.expressions.length === 0)
    return node.quasis[0]!.value.cooked ?? undefined;
  return node?.type === 'Literal' ? String(node.value) : undefined;
}

/** The name of an import, an export or a property, where the code spells it out. */
export function nameOf(node: Tree.Node, isComputed = false): string | undefined {
  return node.type === 'Identifier' && !isComputed ? node.name : textOf(node);
}
