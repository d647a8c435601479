/* What the code alone shows of the writes in it, where no object has been followed there. */
import {
  callOf,
  consumerOf,
  contains,
  enclosing,
  functionOf,
  inner,
  isWritten,
  keyOf,
  memberOf,
  nameOf,
  parentOf,
  runnerOf,
  within,
  type Node,
} from './ast.ts';
import { assignmentOf } from './constants.ts';
import { isListMethod, WRITES_FIRST } from './flow.ts';
import { namesOf } from './helpers.ts';
import { initOf } from './module.ts';
import { isFromPackage, written, type Binding } from './scopes.ts';
import type { Place } from './touches.ts';
import { ANY, isCollection, isData, MUTATORS, type Step } from './values.ts';

/** Code that changes the member `key` of `target`. */
export interface Write extends Place {
  readonly target: Node;
  readonly key: Step;
  /** Set where it calls a method of a collection: the member that holds the collection. */
  readonly field?: Step;
}

/** The writes in some code. */
export function writesIn({ module, node: code }: Place): Write[] {
  return within(module.names.landmarks, code).flatMap(({ node }): Write | Write[] => {
    const member = node.type === 'CallExpression' ? inner(node.callee) : node;
    const [first, second] = node.type === 'CallExpression' ? node.arguments : [];
    if (first && WRITES_FIRST.test(module.globalAt(member))) {
      const keys = second?.type === 'ObjectExpression' ? second.properties.map(keyOf) : [undefined];
      return keys.map((each) => ({ module, node, target: inner(first), key: each ?? ANY }));
    }
    // As in `Object.assign.apply(null, list)` or `list.reduce(Object.assign)`.
    const handed =
      node.type === 'CallExpression'
        ? [...node.arguments, 'object' in member ? member.object : member]
        : [];
    if (handed.some((each) => WRITES_FIRST.test(module.globalAt(each))))
      return { module, node, target: node, key: ANY };
    if (member.type !== 'MemberExpression') return [];
    const [target, key] = [inner(member.object), keyOf(member) ?? ANY];
    if (member === node) return { module, node, target, key };
    return MUTATORS.test(key ?? '')
      ? { module, node, target, key: ANY, field: keyOf(target) ?? ANY }
      : [];
  });
}

/** Whether `object` is of a kind that a write could be about. */
export function mayChange({ target, key, field }: Write, object: object): boolean {
  if (key?.startsWith('#')) return String(object.constructor).includes(key);
  if (field !== undefined)
    return isCollection(object) && !(Array.isArray(object) && Object.isFrozen(object));
  const member =
    target.type === 'ThisExpression' &&
    enclosing(target, ({ type }) => type.startsWith('Function'));
  if (member && parentOf(member).type === 'MethodDefinition' && isData(object)) return false;
  return !Object.isFrozen(object);
}

/**
 * Whether the object that a write changes is shown to be a new one, or one of the browser's or of a
 * package's. `involved` are the variables that may have been given an object of the app.
 */
export function isForeign(
  { module, target }: Write,
  involved: ReadonlyMap<Binding, unknown>,
): boolean {
  const isNew = (node: Node | undefined): boolean => {
    // `Sizes || (Sizes = {})` starts an enum.
    if (node && 'right' in node)
      return (
        /^(?:\|\||=)$/.test(String((node as { operator?: string }).operator)) &&
        isNew(inner(node.right as Node))
      );
    if (node?.type === 'NewExpression') return nameOf(node.callee) !== 'Proxy';
    return /^(?:Object|Array)Expression$/.test(node?.type ?? '');
  };
  const isOutside = (code: Node): boolean =>
    within(module.names.landmarks, code).every(({ node }) => node.type !== 'ThisExpression') &&
    within(module.names.references, code).every(({ node, name, binding }) => {
      if (!binding) return !/^(?:arguments|window|self|globalThis)$/.test(name);
      if (binding.imported) return isFromPackage(binding) && callOf(node) !== undefined;
      const init = binding.kind === 'variable' && !involved.has(binding) && initOf(binding.node);
      return (
        init &&
        init.end <= node.start &&
        /^(?:Call|New|Member)/.test(inner(init).type) &&
        isOutside(init)
      );
    });
  if (target.type === 'ThisExpression')
    return (parentOf(functionOf(target) ?? target) as { kind?: string }).kind === 'constructor';
  return isNew(startOf(module.bindingAt(target))) || keyOf(target) === 'style' || isOutside(target);
}

/** What a variable starts as. The first parameter of a `reduce`, or of a function called on the spot, is one. */
function startOf(binding: Binding | undefined): Node | undefined {
  if (!binding || assignmentOf(binding)) return undefined;
  const { node, kind } = binding;
  if (kind !== 'parameter')
    return 'id' in node && node.id?.type === 'Identifier' && initOf(node)
      ? inner(initOf(node)!)
      : undefined;
  const fn = parentOf(node);
  const call = 'params' in fn && (fn.params as Node[])[0] === node ? consumerOf(fn) : undefined;
  if (call?.type !== 'CallExpression') return undefined;
  return call.arguments[callOf(fn) ? 0 : keyOf(call.callee) === 'reduce' ? 1 : -1];
}

/** A place in a declaration where a function changes a variable that outlives its call. */
export function closureWriteIn({ module, node: code }: Place): Place | undefined {
  const found = within(module.names.references, code).find(({ node, binding }) => {
    if (!binding || binding.scope === module.names.top || !contains(code, binding.node))
      return false;
    let target = node;
    while (memberOf(target)) target = memberOf(target)!;
    const isChanged = isWritten(target) || (callOf(target) && MUTATORS.test(keyOf(target) ?? ''));
    return isChanged && binding.node !== code && !runsWith(node, written(binding.scope.block));
  });
  return found && { module, node: found.node };
}

/** Whether `node` runs only while the code `outer` around it does. */
export function runsWith(node: Node, outer: Node): boolean {
  const fn = runnerOf(node);
  if (!fn || fn === outer || !contains(outer, fn)) return true;
  const call = consumerOf(fn);
  const isCallback = call.type === 'CallExpression' && isListMethod(keyOf(inner(call.callee)));
  return (isCallback || !!callOf(fn)) && runsWith(fn, outer);
}

/** Whether the result of the call that `node` leads to, or is given to, goes unused. */
export function isOnlyForEffect(node: Node): boolean {
  const parent = consumerOf(node);
  if (parent.type === 'CallExpression' || memberOf(node)) return isOnlyForEffect(parent);
  const user = enclosing(
    node,
    ({ type }) => !/^(?:Await|Chain|Conditional|Logical|TS)/.test(type),
  )!;
  const isDropped =
    /^(?:ExpressionStatement|Arrow|Sequence)/.test(user.type) ||
    ('operator' in user && user.operator === 'void');
  return isWritten(node) || (node.type === 'CallExpression' && isDropped);
}

/** Whether `code` may have run by the time that the top-level code `read` does. */
export function mayRunFirst(
  { module, node }: Place,
  read: Place,
  seen: Set<Node> = new Set(),
): boolean {
  const fn = runnerOf(node);
  if (!fn) return module.file !== read.module.file || node.start < read.node.start;
  if (seen.size === seen.add(fn).size) return false;
  const [name] = namesOf(module, fn);
  if (!name)
    return !consumerOf(fn).type.startsWith('JSX') && mayRunFirst({ module, node: fn }, read, seen);
  if (module.isExported(name) && module.file !== read.module.file) return true;
  const uses = name.references.map((each) => each.node);
  return uses.some((each) => mayRunFirst({ module, node: each }, read, seen));
}
