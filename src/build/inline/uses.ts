import type { InlineUse } from '../../core/api/inline.ts';
import {
  callOf,
  consumerOf,
  keyOf,
  lastName,
  memberOf,
  nameOf,
  outer,
  parentOf,
  within,
  type Node,
} from './ast.ts';
import { isWritten } from './changes.ts';
import type { Constants } from './constants.ts';
import type { Module } from './module.ts';
import type { Binding } from './scopes.ts';

/** What the app does with a styler. */
export interface Use {
  /** Beyond `InlineUse`, it may be a `test`, or an `item` anywhere in a list that the app maps. */
  readonly as: InlineUse | 'test' | 'item';
  /** The keys that lead to it, as in `sizes[size]`. `null` is a key that only the app knows. */
  readonly path: readonly (string | null)[];
}

/** What `useOf` needs to know beyond the code. */
export interface UseContext {
  readonly module: Module;
  readonly constants: Constants;
  /** The plain widget that a tag stands for. */
  widgetOf(tag: Node): InlineUse | undefined;
  /** Whether code runs at build time, and so is no use in the app. */
  isCompiled(node: Node): boolean;
}

const CREATES_ELEMENT = /^_?(?:jsxs?|jsxDEV|createElement)$/;

/** The use that the value of `node` ends up in, if it goes nowhere else. */
export function useOf(node: Node, context: UseContext): Use | undefined {
  if (isTested(node)) return { as: 'test', path: [] };
  const [first, ...others] = follow(node, [], context, new Set()) ?? [];
  if (!first || others.some(({ path }) => JSON.stringify(path) !== JSON.stringify(first.path)))
    return undefined;
  if (others.every(({ as }) => as === first.as)) return first;
  // A constant is better compiled anew for each use.
  const parent = consumerOf(node);
  const isConstant =
    parent.type === 'VariableDeclarator' &&
    (parentOf(parent) as { kind?: string }).kind === 'const';
  return isConstant || [first, ...others].some(({ as }) => as === 'item')
    ? undefined
    : { ...first, as: 'any' };
}

function follow(
  node: Node,
  path: Use['path'],
  context: UseContext,
  seen: Set<Binding>,
): Use[] | undefined {
  const parent = consumerOf(node);
  const onward = (next: Node, keys = path): Use[] | undefined => follow(next, keys, context, seen);
  const asProp = (tag: Node, prop = ''): Use[] | undefined => {
    if (!/^style$|Style$/.test(prop) || prop === 'inlineStyle' || isNativeTag(tag))
      return undefined;
    return [{ as: (prop === 'style' && context.widgetOf(tag)) || 'any', path }];
  };
  const through = (target: Node): Use[] | undefined => {
    const binding = variableAt(context.module, target);
    if (!binding || context.module.isExported(binding)) return undefined;
    if (seen.has(binding)) return [];
    seen.add(binding);
    const uses = binding.references
      .filter((each) => !context.isCompiled(each.node) && !isWritten(each.node))
      .map((each) => onward(each.node));
    return uses.includes(undefined) ? undefined : (uses.flat() as Use[]);
  };

  if (callOf(node)) return [{ as: 'call', path }];
  if (isTested(node)) return [];
  const mapping = memberOf(node) && keyOf(parent) === 'map' && callOf(parent);
  if (mapping && context.constants.blockerOf(mapping)) return [{ as: 'item', path }];
  if (memberOf(node)) return onward(parent, [...path, keyOf(parent) ?? null]);
  switch (parent.type) {
    case 'ConditionalExpression':
    case 'LogicalExpression':
      return onward(parent);
    case 'VariableDeclarator':
      return through(parent.id);
    case 'AssignmentPattern':
      return through(parent.left);
    case 'AssignmentExpression':
      return consumerOf(parent).type === 'ExpressionStatement' ? through(parent.left) : undefined;
    case 'JSXExpressionContainer': {
      const attribute = parentOf(parent);
      if (attribute.type !== 'JSXAttribute') return undefined;
      return asProp((parentOf(attribute) as { name: Node }).name, nameOf(attribute.name));
    }
    case 'Property': {
      const call = consumerOf(parentOf(parent));
      const isElement =
        call.type === 'CallExpression' && CREATES_ELEMENT.test(lastName(call.callee) ?? '');
      return isElement && call.arguments[1] === parentOf(parent)
        ? asProp(call.arguments[0]!, keyOf(parent))
        : undefined;
    }
    default:
      return undefined;
  }
}

/** Whether the app asks only if `node` has a value. */
function isTested(node: Node): boolean {
  const [self, parent] = [outer(node), consumerOf(node)];
  if (parent.type === 'LogicalExpression') return parent.operator === '&&' && parent.left === self;
  return parent.type === 'UnaryExpression'
    ? parent.operator === '!'
    : 'test' in parent && parent.test === self && parent.type !== 'SwitchCase';
}

function isNativeTag(tag: Node): boolean {
  return tag.type === 'Literal' || (tag.type === 'JSXIdentifier' && /^[a-z]/.test(tag.name));
}

/** The binding that an identifier declares or assigns to. */
function variableAt(module: Module, target: Node): Binding | undefined {
  if (target.type !== 'Identifier') return undefined;
  const [reference] = within(module.names.references, target);
  if (reference) return reference.binding;
  for (let node: Node | undefined = target; node; node = parentOf(node)) {
    const binding = module.declaredBy(node).find(({ name }) => name === target.name);
    if (binding) return binding;
  }
  return undefined;
}
