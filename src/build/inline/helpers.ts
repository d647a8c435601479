import {
  consumerOf,
  contains,
  functionOf,
  inner,
  lastName,
  propertyOf,
  rootOf,
  within,
  type Node,
} from './ast.ts';
import { isHookCall } from './constants.ts';
import { CREATES_ELEMENT } from './flow.ts';
import type { Module } from './module.ts';
import type { Binding } from './scopes.ts';

const MAPS = /^(?:map|flatMap|reduce|forEach|from|mapValues)$/;

/** The bindings that name a function: its own name, or the variable that holds it. */
export function namesOf(module: Module, fn: Node): readonly Binding[] {
  if (fn.type.endsWith('Declaration') && module.declaredBy(fn).length > 0)
    return module.declaredBy(fn);
  const parent = consumerOf(fn);
  const isNamed =
    parent.type === 'VariableDeclarator' || parent.type === 'ExportDefaultDeclaration';
  return isNamed ? module.declaredBy(parent) : [];
}

/** Whether a function is a component or a hook, and so can never run at build time. */
export function renders(module: Module, fn: Node): boolean {
  const name = namesOf(module, fn)[0]?.name ?? '';
  if (/^use[A-Z]/.test(name)) return true;
  const mayBeComponent = /^[A-Z]|^\$mix/.test(name);
  return within(module.names.landmarks, fn).some(({ node }) => {
    if (node.type !== 'CallExpression') return node.type.startsWith('JSX');
    if (isHookCall(node) || hasChild(node) || CREATES_ELEMENT.test(lastName(node.callee) ?? ''))
      return true;
    // `text(label)` of a styler that the function has just made, or `TextStyler()(label)`.
    const callee = inner(node.callee);
    const local = module.bindingAt(callee);
    return (
      mayBeComponent &&
      (callee.type === 'CallExpression' || (local?.kind === 'variable' && contains(fn, local.node)))
    );
  });
}

/** Whether a call passes `{ child }` or `{ children }`, as only that of a styler does. */
export function hasChild(call: Node & { type: 'CallExpression' }): boolean {
  return ['child', 'children'].some((key) => propertyOf(call.arguments[0], key));
}

/** Whether code calls something outside itself only for what that does, other than making styles. */
export function hasEffects(
  module: Module,
  code: Node,
  makesStyles: (binding: Binding) => boolean,
): boolean {
  return within(module.names.landmarks, code).some(({ node }) => {
    if (node.type !== 'CallExpression' || consumerOf(node).type !== 'ExpressionStatement')
      return false;
    if (isMapping(node)) return false;
    const binding = within(module.names.references, rootOf(node))[0]?.binding;
    return binding !== undefined && !contains(code, binding.node) && !makesStyles(binding);
  });
}

/** Whether a function gives its caller a value. */
export function returnsValue(module: Module, fn: Node): boolean {
  if (fn.type === 'ArrowFunctionExpression' && fn.expression) return true;
  return within(module.names.landmarks, fn).some(
    ({ node }) => node.type === 'ReturnStatement' && node.argument && functionOf(node) === fn,
  );
}

/** Whether a call runs its callback at once, for each item of a list. */
export function isMapping(node: Node): boolean {
  return node.type === 'CallExpression' && MAPS.test(lastName(node.callee) ?? '');
}
