import type { ESTree } from 'vite';

/** A node of an ESTree with TypeScript and JSX. `analyse` gives each its parent. */
export type Node = ESTree.Node;

/** The nodes of one type. */
export type NodeOf<Type extends Node['type']> = Node & { readonly type: Type };

/** A stretch of a module's code. */
export interface Range {
  readonly start: number;
  readonly end: number;
}

/** The nodes that leave the value in them as it is. */
export const WRAPPERS: ReadonlySet<string> = new Set([
  'ChainExpression',
  'ParenthesizedExpression',
  'TSAsExpression',
  'TSInstantiationExpression',
  'TSNonNullExpression',
  'TSSatisfiesExpression',
  'TSTypeAssertion',
]);

export function parentOf(node: Node): Node {
  return node.parent as Node;
}

/** `node` without the casts around its value. */
export function inner(node: Node): Node {
  return WRAPPERS.has(node.type) ? inner((node as { expression: Node }).expression) : node;
}

/** `node` with the casts around it. */
export function outer(node: Node): Node {
  return WRAPPERS.has(parentOf(node).type) ? outer(parentOf(node)) : node;
}

/** The node that takes the value of `node`. */
export function consumerOf(node: Node): Node {
  return parentOf(outer(node));
}

export function contains(range: Range, part: Range): boolean {
  return range.start <= part.start && part.end <= range.end;
}

export function isFunction({ type }: Node): boolean {
  return (
    type === 'ArrowFunctionExpression' ||
    type === 'FunctionExpression' ||
    type === 'FunctionDeclaration'
  );
}

export function isStatement(node: Node): boolean {
  return node.type.endsWith('Statement');
}

/** The `var`, `let` or `const` before `node`, if that is a declarator. */
export function keywordOf(node: Node): string | undefined {
  if (node.type !== 'VariableDeclarator') return undefined;
  return (parentOf(node) as NodeOf<'VariableDeclaration'>).kind;
}

/** The nearest node around `node` that passes `test`. */
export function enclosing(node: Node, test: (node: Node) => boolean): Node | undefined {
  let current = parentOf(node) as Node | undefined;
  while (current && !test(current)) current = parentOf(current);
  return current;
}

/** The innermost function around `node`. */
export function functionOf(node: Node): Node | undefined {
  return enclosing(node, isFunction);
}

/** The innermost code around `node` that runs only on demand: a function, or a field of an instance. */
export function runnerOf(node: Node): Node | undefined {
  return enclosing(node, (each) => isFunction(each) || ('static' in each && !each.static));
}

/** The statement of the module's body that holds `node`. */
export function topStatement(node: Node): Node {
  return parentOf(node).type === 'Program' ? node : topStatement(parentOf(node));
}

/** The name that an identifier or a string gives a property, an import or an export. */
export function nameOf(node: Node): string | undefined {
  if (node.type === 'Identifier' || node.type === 'JSXIdentifier') return node.name;
  if (node.type === 'PrivateIdentifier') return `#${node.name}`;
  return node.type === 'Literal' ? String(node.value) : undefined;
}

/** The key that a member expression reads or a property sets, where the code spells it out. */
export function keyOf(node: Node): string | undefined {
  if (node.type === 'JSXMemberExpression') return node.property.name;
  if (!('computed' in node) || node.type === 'TSEnumMember') return undefined;
  const key = 'key' in node ? node.key : node.property;
  return node.computed && key.type !== 'Literal' ? undefined : nameOf(key);
}

/** What other code needs before it to take the place of `node`: `a: ` for the name in `{ a }`. */
export function keyBefore(node: Node): string {
  const parent = parentOf(node);
  return parent.type === 'Property' && parent.shorthand ? `${keyOf(parent)}: ` : '';
}

/** The last name in `a` or `a.b`. */
export function lastName(node: Node): string | undefined {
  const value = inner(node);
  return value.type === 'Identifier' ? value.name : keyOf(value);
}

/** The call of `node`, if it is called. */
export function callOf(node: Node): NodeOf<'CallExpression'> | undefined {
  const parent = consumerOf(node);
  return parent.type === 'CallExpression' && parent.callee === outer(node) ? parent : undefined;
}

/** The expression that reads a member of `node`, if one does. */
export function memberOf(node: Node): NodeOf<'MemberExpression'> | undefined {
  const parent = consumerOf(node);
  return parent.type === 'MemberExpression' && parent.object === outer(node) ? parent : undefined;
}

/** What a chain of members and calls starts with: `a` in `a.b().c`. */
export function rootOf(node: Node): Node {
  const value = inner(node);
  if (value.type === 'MemberExpression' || value.type === 'JSXMemberExpression')
    return rootOf(value.object);
  return value.type === 'CallExpression' ? rootOf(value.callee) : value;
}

/** Whether `node` is the target of an assignment, an update or a `delete`. */
export function isWritten(node: Node): boolean {
  const parent = consumerOf(node);
  if (/^(?:Assignment|For(?:In|Of))/.test(parent.type))
    return (parent as { left: Node }).left === outer(node);
  if (parent.type === 'UnaryExpression') return parent.operator === 'delete';
  if (parent.type === 'Property')
    return parent.value === outer(node) && parentOf(parent).type === 'ObjectPattern';
  return /^(?:UpdateExpression|ArrayPattern|RestElement)$/.test(parent.type);
}

/** The property `key` of an object literal. */
export function propertyOf(node: Node | undefined, key: string): NodeOf<'Property'> | undefined {
  const object = node && inner(node);
  if (object?.type !== 'ObjectExpression') return undefined;
  return object.properties.findLast((property) => keyOf(property) === key) as NodeOf<'Property'>;
}

/** The items that lie in `range`, out of a list in the order of the code. */
export function within<Item extends { readonly node: Range }>(
  items: readonly Item[],
  range: Range,
): Item[] {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (items[middle]!.node.start < range.start) low = middle + 1;
    else high = middle;
  }
  const found: Item[] = [];
  for (; low < items.length && items[low]!.node.start < range.end; low++)
    if (items[low]!.node.end <= range.end) found.push(items[low]!);
  return found;
}

/** Sorts by place in the code, with an outer node before those inside it. */
export function byPosition({ node: a }: { node: Range }, { node: b }: { node: Range }): number {
  return a.start - b.start || b.end - a.end;
}
