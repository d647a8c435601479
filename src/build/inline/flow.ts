/*
 * Follows a value through the code of a module, to each place where something is done with it. The
 * plan asks this of stylers and tokens, and the check for changes asks it of constants.
 */
import {
  callOf,
  consumerOf,
  enclosing,
  functionOf,
  inner,
  isWritten,
  keyOf,
  lastName,
  memberOf,
  nameOf,
  outer,
  parentOf,
  within,
  type Node,
  type NodeOf,
} from './ast.ts';
import type { Module } from './module.ts';
import type { Binding } from './scopes.ts';
import { ANY, CALL, isIndex, type Path, type Step } from './values.ts';

/** How an expression holds the value that is followed. */
export interface Held {
  /** The steps from the expression to what it holds: `['a']` for `{ a: value }`. */
  readonly wrap: Path;
  /** Which part of the value that is: `['b']` for `value.b`. */
  readonly path: Path;
  /** Set once it has been taken from a list, one item after another. */
  readonly isItem?: boolean;
}

/** Something that the code does with the expression `node`. */
export interface End extends Held {
  /**
   * - `member`, `write`, `method`: it reads, sets or calls the member `key`.
   * - `call`: it calls the expression itself.
   * - `test`: it asks only whether there is a value. `read`: it looks at all of it, and keeps none.
   * - `style`: it is the style prop `key` of the widget or component `target`.
   * - `handed`: it is the argument at `index` of `target`. `exported`: it is the export `key`.
   * - `lost`: it goes where it cannot be followed.
   */
  readonly kind:
    | 'member'
    | 'write'
    | 'method'
    | 'call'
    | 'test'
    | 'read'
    | 'style'
    | 'handed'
    | 'exported'
    | 'lost';
  readonly node: Node;
  readonly key?: Step;
  readonly target?: Node | undefined;
  readonly index?: number;
}

/** How far a `Flow` goes. */
export interface Reach {
  /** Whether it goes into the module's functions, and out with their results. */
  readonly entersFunctions?: boolean;
  /** Whether it stops short of `node`. */
  skips?(node: Node, held: Held): boolean;
  /** Whether the result of a method's call stands for the object that has the method. */
  passes?(call: Node): boolean;
}

/** The value itself. */
export const WHOLE: Held = { wrap: [], path: [] };

/** Starts the `wrap` of a shallow copy, which has the members of what it holds. */
export const COPY = '...';

/** Methods of lists, maps and sets: which parameters of the callback get an item, and what results. */
const LIST_METHODS = new Map<Step, readonly [parameters: number[], result?: 'item' | 'list']>(
  (
    [
      ['map flatMap forEach some every findIndex findLastIndex', [0]],
      ['find findLast', [0], 'item'],
      ['filter', [0], 'list'],
      ['reduce reduceRight', [1]],
      ['sort toSorted', [0, 1], 'list'],
      ['at get pop shift', [], 'item'],
      ['slice concat reverse toReversed splice values', [], 'list'],
      ['push unshift has', []],
    ] as [string, number[], ('item' | 'list')?][]
  ).flatMap(([names, ...use]) => names.split(' ').map((name) => [name, use] as const)),
);

/** Matches the methods of a list that look at its items, and hand none of them on. */
export const SEARCHES = /^(?:includes|indexOf|lastIndexOf|join)$/;
const ONLY_READS = /^(?:JSON|Math|console|String|Number|Boolean|structuredClone)\b/;
const ONLY_TESTS = /^(?:Object\.(?:keys|hasOwn)|Array\.isArray)$/;
/** Matches the functions that change their first argument. */
export const WRITES_FIRST = /^(?:Object|Reflect)\.(?:assign|set\w*|define\w+|deleteProperty)$/;
const DEFINES = /^__define[GS]etter__$/;
/** Matches the functions that take a tag or an element, and then props. */
export const CREATES_ELEMENT = /^_?(?:jsxs?|jsxDEV|(?:create|clone)Element)$/;
/** Loops such as `node = node.next` would go on for ever. */
const MAX_STEPS = 12;

/** Whether a method is one that lists, maps and sets have, and that a `Flow` sees through. */
export function isListMethod(key: Step | undefined): boolean {
  return LIST_METHODS.has(key!);
}

/** The tag or the component that an object holds the props of, in a call such as `createElement`. */
export function tagOf(props: Node): Node | undefined {
  const call = consumerOf(props);
  if (call.type !== 'CallExpression' || call.arguments[1] !== props) return undefined;
  return CREATES_ELEMENT.test(lastName(call.callee) ?? '') ? call.arguments[0] : undefined;
}

/** The ends that a value comes to, from the places where it has been put in. */
export class Flow {
  readonly ends: End[] = [];
  readonly #module: Module;
  readonly #reach: Reach;
  readonly #seen = new Map<Binding | Node, Set<string>>();

  constructor(module: Module, reach: Reach = {}) {
    this.#module = module;
    this.#reach = reach;
  }

  /** What it is to ask for an object's keys. They can change, but they need no styler. */
  get #keysOnly(): End['kind'] {
    return this.#reach.entersFunctions ? 'read' : 'test';
  }

  /** Follows what a variable holds. */
  fromBinding(binding: Binding, held = WHOLE): this {
    if (!this.#isNew(binding, held)) return this;
    for (const key of this.#module.exportsOf(binding))
      this.#end('exported', binding.node, held, { key });
    // What a namespace exports is a member of it too.
    const statement = enclosing(binding.node, ({ type }) => type !== 'VariableDeclaration');
    if (statement?.type === 'ExportNamedDeclaration' && binding.scope !== this.#module.names.top)
      this.#fromDeclaration(parentOf(parentOf(statement)), under(binding.name, held));
    for (const { node } of binding.references)
      if (!isWritten(node) && !this.#reach.skips?.(node, held)) this.from(node, held);
    return this;
  }

  /** Follows what is given to a variable, a parameter or a pattern by the expression `source`. */
  into(pattern: Node | null | undefined, held: Held, source: Node): void {
    const binding = pattern && this.#module.bindingAt(pattern);
    if (!pattern) return;
    if (binding) this.fromBinding(binding, held);
    else if (pattern.type === 'AssignmentPattern') this.into(pattern.left, held, source);
    else if (pattern.type === 'ObjectPattern' || pattern.type === 'ArrayPattern') {
      const isList = pattern.type === 'ArrayPattern';
      (isList ? pattern.elements : pattern.properties).forEach((part: Node | null, index) => {
        if (!part) return;
        const key =
          part.type === 'RestElement' ? ANY : isList ? String(index) : (keyOf(part) ?? ANY);
        if (part.type === 'RestElement' && !isList)
          return this.into(part.argument, copyOf(held), source);
        const member = this.#member(source, held, key);
        if (member && part.type === 'RestElement')
          this.into(part.argument, under(ANY, member), source);
        else if (member) this.into(part.type === 'Property' ? part.value : part, member, source);
      });
    } else this.#end('lost', source, held);
  }

  /** Follows the value of an expression. */
  from(expression: Node, held = WHOLE): this {
    if (held.wrap.length + held.path.length <= MAX_STEPS) this.#step(expression, held);
    return this;
  }

  #step(node: Node, held: Held): unknown {
    const [self, parent] = [outer(node), consumerOf(node)];
    if (memberOf(node)) return this.#fromMember(node, held);
    if (callOf(node) || (parent.type === 'NewExpression' && parent.callee === self)) {
      if (held.wrap.length === 0) this.#end('call', node, held);
      return this.#onward(parent, take(held, CALL));
    }
    if ('test' in parent && parent.test === self && parent.type !== 'SwitchCase')
      return this.#end('test', node, held);
    switch (parent.type) {
      case 'ExpressionStatement':
        return;
      case 'LogicalExpression':
        if (parent.left === self) this.#end('test', node, held);
        return (parent.left !== self || parent.operator !== '&&') && this.from(parent, held);
      case 'ConditionalExpression':
      case 'SequenceExpression':
      case 'AwaitExpression':
        return this.from(parent, held);
      case 'UnaryExpression':
        return this.#end(parent.operator === '!' ? 'test' : 'read', node, held);
      case 'BinaryExpression':
        return this.#end(parent.operator === 'in' ? this.#keysOnly : 'read', node, held);
      case 'ForInStatement':
        return this.#end(this.#keysOnly, node, held);
      case 'TemplateLiteral':
        return this.#end(
          parentOf(parent).type === 'TaggedTemplateExpression' ? 'lost' : 'read',
          node,
          held,
        );
      case 'VariableDeclarator':
        return this.into(parent.id, held, node);
      case 'ExportDefaultDeclaration':
        return this.#fromDeclaration(parent, held);
      case 'AssignmentExpression':
        this.from(parent, held);
        return this.into(parent.left, held, node);
      case 'AssignmentPattern':
        return this.into(parent.left, held, node);
      case 'ForOfStatement': {
        const { left } = parent;
        const item = this.#item(node, held);
        return (
          item && this.into('declarations' in left ? left.declarations[0]!.id : left, item, node)
        );
      }
      case 'ArrayExpression': {
        const hasSpread = parent.elements.some((each) => each?.type === 'SpreadElement');
        return this.from(
          parent,
          under(hasSpread ? ANY : String(parent.elements.indexOf(self as never)), held),
        );
      }
      case 'SpreadElement': {
        const holder = parentOf(parent);
        if (holder.type === 'ObjectExpression') return this.fromHolder(holder, copyOf(held));
        const item = this.#member(node, held, ANY);
        if (holder.type === 'ArrayExpression') return item && this.from(holder, under(ANY, item));
        return item && this.#end('lost', node, under(ANY, item));
      }
      case 'JSXSpreadAttribute': {
        const [target, [key, ...wrap]] = [(parentOf(parent) as { name: Node }).name, held.wrap];
        if (!isStyleProp(key) || this.#reach.entersFunctions)
          return this.#end('lost', node, held, { target });
        return this.#asProp(node, { ...held, wrap }, target, key);
      }
      case 'Property':
      case 'PropertyDefinition':
        return parent.value === self
          ? this.#fromProperty(parent, node, held)
          : this.#end('read', node, held);
      case 'JSXExpressionContainer': {
        const attribute = parentOf(parent);
        if (attribute.type !== 'JSXAttribute')
          return this.#end('lost', node, held, { target: parent });
        const tag = (parentOf(attribute) as { name: Node }).name;
        return this.#asProp(node, held, tag, nameOf(attribute.name));
      }
      case 'CallExpression':
        return this.#asArgument(node, held, parent);
      case 'NewExpression':
        return this.#end('handed', node, held, {
          target: parent.callee,
          index: parent.arguments.indexOf(self as never),
        });
      case 'ReturnStatement':
      case 'ArrowFunctionExpression': {
        const fn = functionOf(node)!;
        if (this.#reach.entersFunctions) return this.#fromResult(fn, held);
        const call = consumerOf(fn);
        if (call.type === 'CallExpression' && lastName(call.callee) === 'useMemo')
          return this.from(call, held);
      }
    }
    return this.#end('lost', node, held);
  }

  #fromMember(node: Node, held: Held): void {
    const member = memberOf(node)!;
    const key = keyOf(member) ?? ANY;
    const isInside = held.wrap.length === 0;
    if (isWritten(member)) {
      if (isInside) this.#end('write', node, held, { key: key === '__proto__' ? ANY : key });
      if ((consumerOf(member) as { operator?: string }).operator === '=') return;
    }
    if (isInside && DEFINES.test(key ?? '')) this.#end('write', node, held, { key: ANY });
    const call = callOf(member);
    // With no start, `reduce` starts with an item.
    const isUnstarted = call?.arguments.length === 1 && /^reduce/.test(key ?? '');
    const use = call && (isUnstarted ? ([[0, 1], 'item'] as const) : LIST_METHODS.get(key));
    const isList = !isInside && isIndex(held.wrap[0]!);
    if (call && key === 'hasOwnProperty') return this.#end(this.#keysOnly, node, held);
    if (call && key === 'valueOf' && this.#reach.entersFunctions) this.from(call, held);
    if (call && isInside) this.#end('method', node, held, { key });
    else if (call && !use && key !== ANY && key !== held.wrap[0] && (isList || key === 'then'))
      this.#end(SEARCHES.test(key) ? 'read' : 'lost', node, held);
    if (call && isInside && this.#reach.passes?.(call)) return this.#onward(call, held);
    const item = use && (use[0].length > 0 || use[1]) ? this.#item(node, held) : undefined;
    if (item) {
      const callback = call!.arguments[0] && this.#module.functionAt(call!.arguments[0]);
      // After the item and its index comes the list itself.
      if (use![0].length === 1) this.into(callback?.params[use![0][0]! + 2], held, node);
      for (const index of use![0])
        if (callback) this.into(callback.params[index], item, node);
        else if (call!.arguments[0]) this.#end('lost', node, under(ANY, item));
      if (use![1]) this.from(call!, use![1] === 'item' ? item : under(ANY, item));
    }
    this.#onward(member, this.#member(node, held, key));
  }

  #fromProperty(property: Node, node: Node, held: Held): void {
    const [holder, key] = [parentOf(property), keyOf(property)];
    if (holder.type === 'ClassBody') {
      if (!(property as { static: boolean }).static) return this.#end('lost', node, held);
      return this.fromHolder(parentOf(holder), under(key ?? ANY, held));
    }
    const user = consumerOf(holder);
    const tag = tagOf(holder);
    if (tag) return this.#asProp(node, held, tag, key);
    // Storybook gives a story's `args` to its component as props.
    if (
      isStyleProp(key) &&
      keyOf(user.type === 'AssignmentExpression' ? user.left : user) === 'args'
    )
      return this.#end('style', node, held, { key });
    this.fromHolder(holder, under(key ?? ANY, held));
  }

  /** Follows an object literal or a class, which its own methods know as `this`. */
  fromHolder(holder: Node, held: Held): void {
    if (!this.#isNew(holder, held)) return;
    for (const { node } of within(this.#module.names.landmarks, holder)) {
      if (node.type !== 'ThisExpression' || this.#reach.skips?.(node, held)) continue;
      const owner = enclosing(node, ({ type }) => /^Function|^StaticBlock|Definition$/.test(type))!;
      const member = owner && (owner.type.startsWith('Function') ? parentOf(owner) : owner);
      const isStatic = member?.type === 'StaticBlock' || (member as { static?: boolean })?.static;
      if (member && (isStatic ? parentOf(parentOf(member)) : parentOf(member)) === holder)
        this.from(node, held);
    }
    this.#fromDeclaration(holder, held);
  }

  #fromResult(fn: Node, held: Held): void {
    const parent = parentOf(fn);
    if (parent.type !== 'Property' && parent.type !== 'MethodDefinition')
      return this.#fromDeclaration(fn, under(CALL, held));
    this.#fromProperty(parent, fn, parent.kind === 'get' ? held : under(CALL, held));
  }

  #fromDeclaration(node: Node, held: Held): void {
    const bindings = this.#module.declaredBy(node);
    for (const binding of bindings) this.fromBinding(binding, held);
    if (node.type.endsWith('Expression') || bindings.length === 0) this.from(node, held);
  }

  #asProp(node: Node, held: Held, tag: Node, key: string | undefined): void {
    const isNative =
      tag.type === 'Literal' || (tag.type === 'JSXIdentifier' && /^[a-z]/.test(tag.name));
    if (isNative) this.#end('read', node, held);
    else if (isStyleProp(key) && !this.#reach.entersFunctions)
      this.#end('style', node, held, { key, target: tag });
    else this.#hand(node, under(key ?? ANY, held), tag, 0);
  }

  #asArgument(node: Node, held: Held, call: NodeOf<'CallExpression'>): unknown {
    const index = call.arguments.indexOf(outer(node) as never);
    const callee = inner(call.callee);
    if (call.arguments.slice(0, index).some(({ type }) => type === 'SpreadElement'))
      return this.#end('lost', node, held);
    // `Array.prototype.push.call(list, item)` is a method of `list`.
    const borrowed =
      /^(?:call|apply|bind)$/.test(keyOf(callee) ?? '') &&
      lastName((callee as { object: Node }).object);
    if (borrowed && index === 0 && held.wrap.length === 0)
      this.#end('method', node, held, { key: borrowed });
    const hasCallback = call.arguments.some(
      (each) => this.#module.functionAt(each) && each !== outer(node),
    );
    const global = hasCallback ? '' : this.#module.globalAt(callee);
    if (ONLY_READS.test(global) || ONLY_TESTS.test(global))
      return this.#end(ONLY_READS.test(global) ? 'read' : this.#keysOnly, node, held);
    if (WRITES_FIRST.test(global) && index === 0) {
      if (held.wrap.length === 0) this.#end('write', node, held, { key: ANY });
      return this.from(call, held);
    }
    if (/^Object\.(?:freeze|seal)$/.test(global)) return this.from(call, held);
    if (/^Object\.(?:values|entries)$/.test(global)) {
      const item = this.#item(node, held);
      return (
        item && this.from(call, under(ANY, global.endsWith('values') ? item : under('1', item)))
      );
    }
    if (held.wrap[0] === CALL && /^(?:map|from)$/.test(keyOf(callee) ?? ''))
      return this.from(call, under(ANY, take(held, CALL)!));
    return this.#hand(node, held, callee, index);
  }

  #hand(node: Node, held: Held, target: Node, index: number): void {
    const fn = this.#reach.entersFunctions ? this.#module.functionAt(target) : undefined;
    if (!fn || !this.intoParameter(fn, index, held))
      this.#end('handed', node, held, { target, index });
  }

  /** Follows the argument at `index` into a function of this module, if its parameters name it. */
  intoParameter(fn: NodeOf<'FunctionExpression'>, index: number, held: Held): boolean {
    const params = fn.params.filter((each) => nameOf(each) !== 'this');
    const rest = params.slice(0, index + 1).find(({ type }) => type === 'RestElement');
    if (rest) this.into((rest as { argument: Node }).argument, under(ANY, held), rest);
    else if (params[index]) this.into(params[index], held, params[index]);
    return within(this.#module.names.references, fn).every(({ name }) => name !== 'arguments');
  }

  /** What the member `key` of `node` holds. */
  #member(node: Node, held: Held, key: Step): Held | undefined {
    if (held.wrap.length === 0 || held.wrap[0] === COPY)
      this.#end('member', node, { ...held, wrap: [] }, { key });
    return take(held, key);
  }

  #item(node: Node, held: Held): Held | undefined {
    const item = this.#member(node, held, ANY);
    return item && { ...item, isItem: true };
  }

  #onward(node: Node, held: Held | undefined): void {
    if (held && !this.#reach.skips?.(node, held)) this.from(node, held);
  }

  #end(kind: End['kind'], node: Node, held: Held, details?: Partial<End>): void {
    this.ends.push({
      wrap: held.wrap,
      path: held.path,
      isItem: held.isItem ?? false,
      kind,
      node,
      ...details,
    });
  }

  #isNew(place: Binding | Node, { wrap, path, isItem }: Held): boolean {
    const seen = this.#seen.get(place) ?? new Set();
    this.#seen.set(place, seen);
    return seen.size < seen.add(JSON.stringify([wrap, path, Boolean(isItem)])).size;
  }
}

/** What is held by something that has `held` as its member `key`. */
export function under(key: Step, held: Held): Held {
  return { ...held, wrap: [key, ...held.wrap] };
}

/** What the member `key` holds, of something that holds `held`. */
export function take(held: Held, key: Step): Held | undefined {
  const [first, ...wrap] = held.wrap;
  if (first === undefined || first === COPY)
    return { ...held, wrap: [], path: [...held.path, key] };
  const matches =
    first === key || (first !== CALL && key !== CALL && (first === ANY || key === ANY));
  return matches ? { ...held, wrap } : undefined;
}

function copyOf(held: Held): Held {
  return held.wrap.length === 0 ? under(COPY, held) : held;
}

function isStyleProp(name: Step | undefined): name is string {
  return /^style$|Style$/.test(name ?? '') && name !== 'inlineStyle';
}
