import {
  contains,
  enclosing,
  functionOf,
  isFunction,
  isWritten,
  keyOf,
  keywordOf,
  lastName,
  memberOf,
  parentOf,
  within,
  WRAPPERS,
  type Node,
} from './ast.ts';
import { initOf, type Module } from './module.ts';
import { NAMESPACE, type Binding, type Reference } from './scopes.ts';

/** What keeps code from running at build time. */
export interface Blocker {
  /** Where the code meets it. */
  readonly node: Node;
  /** What it is, such as `'width', a parameter`. */
  readonly what: string;
}

const PURE_GLOBALS = new Set(
  `undefined NaN Infinity Array BigInt Boolean Error JSON Map Math Number Object RangeError Reflect
  RegExp Set String Symbol TypeError WeakMap console decodeURI decodeURIComponent encodeURI
  encodeURIComponent isFinite isNaN parseFloat parseInt structuredClone btoa atob`.split(/\s+/),
);

const HOLDER = /^(?:(?:Object|Array|Class)Expression|ClassBody)$/;

/** Whether `node` calls a React hook. */
export function isHookCall(node: Node): boolean {
  return node.type === 'CallExpression' && /^use(?:$|[A-Z])/.test(lastName(node.callee) ?? '');
}

/** The code that gives a variable another value. */
export function assignmentOf({ references, node: declaration }: Binding): Node | undefined {
  const fillsItself = NAMESPACE.test(declaration.type);
  return references.find(
    ({ node }) => isWritten(node) && !(fillsItself && contains(declaration, node)),
  )?.node;
}

/**
 * Tells code that can run at build time from code that needs the running app. Whether the objects
 * that it reads stay as they are shows only once it has run: see `changes.ts`.
 */
export class Constants {
  readonly #module: Module;
  readonly #defined: readonly string[];
  readonly #known = new Map<Binding, string | undefined>();

  /** Whether a condition counts as constant as soon as it can run at build time. */
  trustsConditions = false;
  /** Whether one has been left to the app for lack of that trust. */
  hasDoubted = false;

  /** `defined` names the globals that the bundler replaces with constants. */
  constructor(module: Module, defined: readonly string[] = []) {
    this.#module = module;
    this.#defined = ['process.env.NODE_ENV', ...defined];
  }

  /** The first thing in `node` that only the running app knows. */
  blockerOf(node: Node): Blocker | undefined {
    return this.#blockersIn(node, new Set()).next().value;
  }

  *#blockersIn(node: Node, seen: Set<Binding>): Generator<Blocker, undefined> {
    const { references, landmarks } = this.#module.names;
    for (const { node: landmark } of within(landmarks, node)) {
      const what = this.#hazardOf(landmark, node);
      if (what) yield { node: landmark, what };
    }
    for (const reference of within(references, node)) {
      const { binding } = reference;
      if (binding && contains(node, binding.node)) continue;
      const what = binding ? this.#whyVaries(binding, seen) : this.#whyUnknown(reference, node);
      if (what) yield { node: reference.node, what };
    }
  }

  /**
   * Whether a condition is shown to have one answer: it is made of literals and of the bundler's
   * constants. A call, an object or an import may hide state.
   */
  isSettled(condition: Node): boolean {
    if (this.blockerOf(condition)) return false;
    const { references, landmarks } = this.#module.names;
    const isPlain = (code: Node): boolean =>
      within(landmarks, code).every(({ node }) => node.type === 'MetaProperty') &&
      within(references, code).every(({ node, binding }) => {
        const init = binding && initOf(binding.node);
        return !binding || (init && init.end <= node.start && !memberOf(node) && isPlain(init));
      });
    if (this.trustsConditions || isPlain(condition)) return true;
    this.hasDoubted = true;
    return false;
  }

  /** Why a binding is no constant, if it is not. */
  whyVaries(binding: Binding): string | undefined {
    return this.#whyVaries(binding, new Set());
  }

  #whyVaries(binding: Binding, seen: Set<Binding>): string | undefined {
    if (this.#known.has(binding) || seen.has(binding)) return this.#known.get(binding);
    const { size } = seen;
    const what = this.#examine(binding, seen.add(binding));
    // Within a cycle, a binding may only look constant until the first one of it is done.
    for (const each of what || size === 0 ? [...seen].slice(size) : []) {
      if (!what || each === binding) this.#known.set(each, what);
      seen.delete(each);
    }
    return what;
  }

  #examine(binding: Binding, seen: Set<Binding>): string | undefined {
    const { name, kind, node } = binding;
    if (kind === 'parameter') return `'${name}', a prop or a parameter`;
    if (kind === 'varying') return `'${name}', which has no one value`;
    const { evalCall, locate } = this.#module;
    const change = assignmentOf(binding);
    if (change) return `'${name}', which line ${locate(change.start).line} changes`;
    if (kind === 'import') return undefined;
    if (evalCall && keywordOf(node) !== 'const')
      return `'${name}', which the eval() on line ${locate(evalCall.start).line} may change`;
    const early = keywordOf(node) === 'var' && earlyUseOf(this.#module, binding);
    if (early) return `'${name}', which line ${locate(early.start).line} may read before it is set`;
    const code = node.type === 'ExportDefaultDeclaration' ? initOf(node)! : node;
    for (const blocker of this.#blockersIn(code, seen)) {
      const member = memberAround(blocker.node, code);
      if (!member) return `'${name}', which comes from ${blocker.what}`;
      if (!this.#module.appOnly.has(member)) this.#module.appOnly.set(member, blocker.what);
    }
    return undefined;
  }

  #whyUnknown({ node, name }: Reference, code: Node): string | undefined {
    const path = this.#pathFrom(node);
    if (path === 'Math.random') return 'Math.random()';
    if (name === 'arguments' && ownsThis(code, node)) return undefined;
    const isDefined = this.#defined.some((key) => `${path}.`.startsWith(`${key}.`));
    return isDefined || PURE_GLOBALS.has(name) ? undefined : `the global '${name}'`;
  }

  #hazardOf(node: Node, code: Node): string | undefined {
    switch (node.type) {
      case 'CallExpression':
        return isHookCall(node) ? `the hook ${lastName(node.callee)}()` : undefined;
      case 'JSXElement':
      case 'JSXFragment':
        return 'JSX';
      case 'Decorator':
        return 'a decorator';
      case 'ImportExpression':
        return 'import()';
      case 'MetaProperty': {
        const path = this.#pathFrom(node);
        return /^import\.meta\.env\.(?!SSR$)/.test(path) ? undefined : path;
      }
      case 'ThisExpression':
      case 'Super':
        return ownsThis(code, node) ? undefined : `'this'`;
      case 'AwaitExpression':
        return `'await'`;
      case 'YieldExpression':
        return contains(code, functionOf(node)!) ? undefined : `'yield'`;
      default:
        return undefined;
    }
  }

  /** `node` with the members that are read off it: `process.env.MODE`. */
  #pathFrom(node: Node): string {
    let path = this.#module.codeOf(node);
    for (let member = memberOf(node); member && keyOf(member); member = memberOf(member))
      path += `.${keyOf(member)}`;
    return path;
  }
}

/** A use of a top-level `var` in a function that is called above it. A `const` would throw there. */
function earlyUseOf(
  module: Module,
  { node: declarator, references, scope }: Binding,
): Node | undefined {
  if (scope !== module.names.top) return undefined;
  const seen = new Set<Node>();
  const runsEarly = ({ node }: Reference): boolean => {
    const [owner] = module.ownersOf(node);
    if (!functionOf(node) || !owner) return node.end <= declarator.start;
    return seen.size < seen.add(owner.node).size && owner.references.some(runsEarly);
  };
  return references.find((each) => functionOf(each.node) && runsEarly(each))?.node;
}

/** The innermost member around `node` that the object or class of a declaration can do without. */
function memberAround(node: Node, declaration: Node): Node | undefined {
  let member: Node | undefined;
  for (let each = node; each !== declaration; each = parentOf(each)) {
    const isMember = /^(?:ObjectExpression|ClassBody)$/.test(parentOf(each).type) && keyOf(each);
    const isFrozen = each.type === 'CallExpression' && lastName(each.callee) === 'freeze';
    // The value of an instance's field may do something that a `new` in a chain would then not do.
    const isField =
      each.type === 'PropertyDefinition' && !each.static && !isFunction(each.value ?? each);
    if (isMember && !isField && !/^(?:constructor|__proto__)$/.test(isMember)) member ??= each;
    else if (!HOLDER.test(each.type) && !WRAPPERS.has(each.type) && !isFrozen) member = undefined;
  }
  return member;
}

/** Whether the `this` at `node` belongs to a function or a class inside `code`. */
function ownsThis(code: Node, node: Node): boolean {
  const owner = enclosing(node, ({ type }) => /^(?:Function|ClassBody)/.test(type));
  return owner !== undefined && contains(code, owner);
}
