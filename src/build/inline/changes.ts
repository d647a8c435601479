import {
  callOf,
  consumerOf,
  inner,
  isFunction,
  keyOf,
  memberOf,
  outer,
  parentOf,
  type Node,
} from './ast.ts';
import { initOf, type Module } from './module.ts';
import type { Binding } from './scopes.ts';
import { ENGINE } from './vocabulary.ts';

const MUTATORS = /^(?:push|pop|shift|unshift|splice|sort|reverse|copyWithin|delete|clear)$/;
// Stylers and props have methods with these names too, whose results are always used.
const QUIET_MUTATORS = /^(?:set|add|fill)$/;
const WRITES_FIRST_ARGUMENT = /^(?:Object|Reflect)\.(?:assign|set\w*|define\w+|deleteProperty)$/;

/** The code that gives a binding another value, or changes the object that it holds. */
export function changeOf(
  module: Module,
  binding: Binding,
  seen = new Set<Binding>(),
): Node | undefined {
  const isAlias = seen.size > 0;
  if (seen.has(binding) || binding.imported?.specifier === ENGINE) return undefined;
  seen.add(binding);
  for (const { node } of binding.references) {
    if (!isAlias && isWritten(node)) return node;
    let path = node;
    for (let member = memberOf(path); member; member = memberOf(path)) path = member;
    if (path !== node && (isWritten(path) || isMutator(path, binding))) return path;
    const parent = consumerOf(path);
    if (parent.type === 'CallExpression' && parent.arguments[0] === outer(path)) {
      if (WRITES_FIRST_ARGUMENT.test(module.codeOf(parent.callee))) return parent;
    }
    for (const alias of aliasesOf(module, path)) {
      const change = changeOf(module, alias, seen);
      if (change) return change;
    }
  }
  return undefined;
}

/** Whether `node` is the target of an assignment, an update or a `delete`. */
export function isWritten(node: Node): boolean {
  const parent = consumerOf(node);
  switch (parent.type) {
    case 'AssignmentExpression':
    case 'AssignmentPattern':
    case 'ForInStatement':
    case 'ForOfStatement':
      return parent.left === outer(node);
    case 'UnaryExpression':
      return parent.operator === 'delete';
    case 'Property':
      return parent.value === outer(node) && parentOf(parent).type === 'ObjectPattern';
    default:
      return /^(?:UpdateExpression|ArrayPattern|RestElement)$/.test(parent.type);
  }
}

function isMutator(member: Node, { node }: Binding): boolean {
  const [call, key = ''] = [callOf(member), keyOf(member)];
  if (!call) return false;

  if (MUTATORS.test(key)) return true;
  const isCollection = initOf(node)?.type === 'NewExpression';
  return (
    QUIET_MUTATORS.test(key) && (isCollection || consumerOf(call).type === 'ExpressionStatement')
  );
}

/** The variables and parameters of this module that get the object in `node`. */
export function aliasesOf(module: Module, node: Node): readonly Binding[] {
  const parent = consumerOf(node);
  if (parent.type === 'VariableDeclarator') return module.declaredBy(parent);
  if (parent.type !== 'CallExpression') return [];
  const callee = module.bindingAt(parent.callee)?.node;
  const called = callee && inner(initOf(callee) ?? callee);
  if (!called || !isFunction(called)) return [];
  const parameter = (called as { params: Node[] }).params[
    parent.arguments.indexOf(outer(node) as never)
  ];
  return parameter ? module.declaredBy(parameter) : [];
}
