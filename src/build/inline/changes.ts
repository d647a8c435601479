/*
 * A site gets the values that constants start with. That is right only if the app changes nothing
 * that the site reads. So each object that build code needs is followed through the app, and the
 * members that are read at build time are compared with those that are written anywhere.
 */
import { posix } from 'node:path';
import { types } from 'node:util';
import {
  callOf,
  consumerOf,
  contains,
  enclosing,
  functionOf,
  inner,
  isFunction,
  isWritten,
  keyOf,
  lastName,
  memberOf,
  nameOf,
  parentOf,
  rootOf,
  within,
  type Node,
} from './ast.ts';
import { Flow, isListMethod, under, WHOLE, type End, type Held } from './flow.ts';
import { namesOf } from './helpers.ts';
import { initOf, type Module } from './module.ts';
import { isMadeByPackage } from './packages.ts';
import { covers, holesOf, type Plan } from './plan.ts';
import { dependsOn } from './problems.ts';
import type { Project } from './project.ts';
import { NAMESPACE, type Binding } from './scopes.ts';
import { neededBy } from './slice.ts';
import { ANY, isData, objectsAt, withParts, type Step } from './values.ts';

/** A piece of a module's code. */
interface Place {
  readonly module: Module;
  readonly node: Node;
}

/** An end of a constant, with the objects that it may be about. */
interface Touch extends End, Place {
  readonly objects: readonly object[];
}

const MUTATORS =
  /^(?:push|pop|shift|unshift|splice|sort|reverse|copyWithin|fill|set|add|delete|clear)$/;

/** Refuses the sites of some plans if what they read may change. */
export class ChangeCheck {
  readonly #project: Project;
  readonly #importersOf: (file: string) => Iterable<string>;
  /** The files that it has read. */
  readonly #read: Set<string>;
  readonly #plans: ReadonlyMap<Module, Plan>;
  /** The bindings that build code needs in each module, with the bindings that need each. */
  readonly #needed = new Map<Module, Set<Binding>>();
  readonly #origins = new Map<Binding, Place & { binding: Binding }>();
  /** The modules that a constant has been followed into, by their file. */
  readonly #modules = new Map<string, Module>();

  /** With no `importersOf`, it sees only the modules that the sites lead to. */
  constructor(
    project: Project,
    plans: readonly Plan[],
    read: Set<string>,
    importersOf?: (file: string) => Iterable<string>,
  ) {
    this.#project = project;
    this.#read = read;
    this.#plans = new Map(plans.map((plan) => [plan.module, plan]));
    for (const { module } of plans) this.#modules.set(module.file, module);
    this.#importersOf = importersOf ?? (() => new Set([...this.#modules.keys(), ...this.#barrels]));
  }

  readonly #barrels = new Set<string>();

  /** It fails with a `Failure`. */
  async run(): Promise<void> {
    for (const { module, sites } of this.#plans.values())
      await this.#need(
        module,
        neededBy(
          module,
          sites.map(({ node }) => node),
          sites.flatMap(holesOf),
        ),
      );
    const touches: Touch[] = [];
    for (const [module, bindings] of this.#needed) {
      // `const [read, write] = signal()` holds one state.
      for (const node of new Set([...bindings].map((each) => each.node))) {
        const own = await this.#touchesOf(module, module.declaredBy(node));
        if (own.length > 0) this.#checkHidden({ module, node }, own);
        for (const each of own) touches.push(each);
      }
    }
    this.#checkMembers(touches);
  }

  async #need(module: Module, bindings: Iterable<Binding>): Promise<void> {
    const needed = this.#needed.get(module) ?? new Set();
    this.#needed.set(module, needed);
    for (const binding of bindings) {
      if (needed.size === needed.add(binding).size || !binding.imported) continue;
      for (const [other, origin] of await this.#project.declarationsOf(
        binding.imported,
        module.file,
        this.#barrels,
      )) {
        this.#origins.set(binding, {
          module: this.#enter(other),
          node: origin.node,
          binding: origin,
        });
        await this.#need(other, [origin, ...neededBy(other, [origin.node])]);
      }
    }
  }

  #enter(module: Module): Module {
    this.#read.add(module.file);
    if (!this.#modules.has(module.file)) this.#modules.set(module.file, module);
    return module;
  }

  /** All that the app does with the objects of some bindings. */
  async #touchesOf(home: Module, bindings: readonly Binding[]): Promise<Touch[]> {
    const touches: Touch[] = [];
    for (const binding of bindings) {
      const value = this.#project.memory.valueOf(home, binding);
      if (objectsAt(value, []).length === 0) continue;
      const flows = new Map<Module, { flow: Flow; done: number }>();
      const flowIn = (module: Module): Flow => {
        const skips = (node: Node, { path }: Held): boolean => {
          const objects = objectsAt(value, path);
          const site =
            objects.length > 0 && this.#plans.get(module)?.sites.find((each) => each.node === node);
          if (site) touches.push({ module, node, objects, kind: 'read', wrap: [], path });
          return objects.length === 0;
        };
        if (!flows.has(module))
          flows.set(this.#enter(module), {
            flow: new Flow(module, { entersFunctions: true, skips }),
            done: 0,
          });
        return flows.get(module)!.flow;
      };
      flowIn(home).fromBinding(binding);
      const seen = new Set<string>();
      if (binding.imported) await this.#fromJson(home, binding, flowIn, seen);
      for (let isOpen = true; isOpen;) {
        isOpen = false;
        for (const [module, state] of flows)
          for (; state.done < state.flow.ends.length; isOpen = true) {
            const end = state.flow.ends[state.done++]!;
            if (end.kind === 'exported')
              await this.#fromExport(module.file, end.key!, end, flowIn, seen);
            else if (!(end.kind === 'handed' && (await this.#intoCallee(module, end, flowIn))))
              touches.push({ ...end, module, objects: objectsAt(value, end.path) });
          }
      }
    }
    return touches;
  }

  /** Other files get the same object from a JSON file. */
  async #fromJson(
    module: Module,
    { imported }: Binding,
    flowIn: (module: Module) => Flow,
    seen: Set<string>,
  ): Promise<void> {
    const { id } = await this.#project.placeOf(imported!.specifier, module.file);
    if (id.endsWith('.json')) await this.#fromExport(id, imported!.name, WHOLE, flowIn, seen);
  }

  async #fromExport(
    file: string,
    name: string,
    held: Held,
    flowIn: (module: Module) => Flow,
    seen: Set<string>,
  ): Promise<void> {
    if (seen.size === seen.add(JSON.stringify([file, name, held.wrap, held.path])).size) return;
    for (const importer of [...this.#importersOf(file)]) {
      const module = this.#modules.get(importer) ?? (await this.#project.scriptAt(importer));
      if (!module || importer === file) continue;
      const given = async ({
        specifier,
        name: taken,
      }: {
        specifier: string;
        name: string;
      }): Promise<Held | undefined> => {
        if (taken !== name && taken !== '*') return undefined;
        if ((await this.#project.placeOf(specifier, importer)).id !== file) return undefined;
        return taken === '*' ? under(name, held) : held;
      };
      for (const binding of module.names.imports) {
        const found = await given(binding.imported!);
        if (found) flowIn(module).fromBinding(binding, found);
      }
      for (const { node } of module.names.landmarks) {
        const specifier = node.type === 'ImportExpression' && nameOf(node.source);
        const found = specifier && (await given({ specifier, name: '*' }));
        if (found) flowIn(module).from(node, found);
      }
      const stars = module.stars.map((specifier) => [name, { specifier, name }] as const);
      for (const [next, source] of [...module.exports, ...stars]) {
        const found = 'specifier' in source && (await given(source));
        if (found) await this.#fromExport(importer, next, found, flowIn, seen);
      }
    }
  }

  /** Follows an argument into a function of another script, if that is what takes it. */
  async #intoCallee(module: Module, end: End, flowIn: (module: Module) => Flow): Promise<boolean> {
    const imported = module.bindingAt(end.target!)?.imported;
    if (!imported || imported.name === '*') return false;
    const [[other, binding] = []] = await this.#project.declarationsOf(
      imported,
      module.file,
      this.#barrels,
    );
    const fn = other?.functionAt(binding!.node);
    if (fn) flowIn(other!).intoParameter(fn, end.index!, end);
    return fn !== undefined;
  }

  /** Whether code may run at build time. */
  #isBuilt({ module, node }: Place): boolean {
    const sites = this.#plans.get(module)?.sites ?? [];
    if (sites.some((site) => covers(site, node))) return true;
    const declarations = [...(this.#needed.get(module) ?? [])].map((each) => each.node);
    if (!declarations.some((each) => contains(each, node))) return false;
    // A method that no build code names is only there for the app.
    const method = enclosing(node, (each) => isFunction(each) && 'key' in consumerOf(each));
    const key = method && keyOf(consumerOf(method));
    if (
      !method ||
      key === undefined ||
      key in Object.prototype ||
      (parentOf(method) as { kind?: string }).kind === 'get'
    )
      return true;
    const names = (owner: Module, code: Node): number => owner.codeOf(code).split(key).length - 1;
    const all = [...this.#needed].flatMap(([owner, bindings]) =>
      [
        ...new Set(
          [...bindings, ...(this.#plans.get(owner)?.sites ?? [])].map((each) => each.node),
        ),
      ].map((code) => names(owner, code)),
    );
    return all.reduce((sum, each) => sum + each, 0) > names(module, consumerOf(method));
  }

  #checkMembers(touches: readonly Touch[]): void {
    const reads = new Map<object, Map<Step, Touch>>();
    const note = (object: object, key: Step, touch: Touch): void => {
      if (!reads.has(object)) reads.set(object, new Map());
      if (!reads.get(object)!.has(key)) reads.get(object)!.set(key, touch);
    };
    const writes: [Touch, object, Step][] = [];
    const lost: object[] = [];
    for (const touch of touches) {
      const { kind, key = ANY, objects } = touch;
      if (kind === 'test' || objects.length === 0) continue;
      const isBuilt = this.#isBuilt(touch);
      for (const object of objects) {
        const isCollection = Array.isArray(object) || types.isMap(object) || types.isSet(object);
        // A getter, a setter or a method of its own may look at any part of an object.
        const runsCode =
          key !== ANY && !isCollection && !types.isProxy(object) && hasCodeAt(object, key);
        if (kind === 'write' || (kind === 'method' && isCollection && MUTATORS.test(key ?? ''))) {
          if (this.#fillsItself(touch)) continue;
          writes.push([
            touch,
            object,
            kind === 'write' && !runsCode && key !== 'length' ? key : ANY,
          ]);
          if (isBuilt) note(object, ANY, touch);
        } else if (kind === 'member' && !runsCode) {
          if (isBuilt) note(object, isCollection && !/^\d+$/.test(key ?? '') ? ANY : key, touch);
        } else if (
          kind !== 'call' &&
          !(kind === 'method' && (!isCollection || isListMethod(key)))
        ) {
          if (isBuilt) for (const part of withParts([object])) note(part, ANY, touch);
          if (runsCode || (!isBuilt && kind !== 'read' && kind !== 'method')) lost.push(object);
        }
      }
    }
    for (const [write, object, key] of writes) {
      const read = reads.get(object);
      const found = key === ANY ? read?.values().next().value : (read?.get(key) ?? read?.get(ANY));
      if (found) this.#refuse(found, write);
    }
    // An object that got out of sight may be what any write with one of its keys is about.
    const suspects = [...withParts(lost)].filter((each) => reads.has(each));
    for (const module of suspects.length > 0 ? this.#modules.values() : [])
      for (const [node, key] of blindWritesIn(module))
        for (const object of suspects) {
          const read = reads.get(object)!;
          const isPrivate =
            key?.startsWith('#') && !isData(object) && String(object.constructor).includes(key);
          const has =
            key === ANY || isPrivate || (!types.isProxy(object) && Object.hasOwn(object, key));
          const found =
            (key === ANY ? undefined : read.get(key)) ?? (has ? read.get(ANY) : undefined);
          if (found && (isPrivate || !Object.isFrozen(object)))
            this.#refuse(found, { module, node });
        }
  }

  /** An enum or a class may set its own members while it is declared. */
  #fillsItself({ module, node }: Place): boolean {
    const written = module.bindingAt(rootOf(node));
    const [owner] = module.ownersOf(node);
    const fn = functionOf(node);
    if (!owner || !written || !contains(owner.node, written.node)) return false;
    return !fn || (NAMESPACE.test(owner.node.type) && callOf(fn) !== undefined && !functionOf(fn));
  }

  /** State in a closure or in a package has no members to compare, so any other use may change it. */
  #checkHidden({ module, node }: Place, touches: readonly Touch[]): void {
    const init = initOf(node);
    if (!init || isFunction(inner(init))) return;
    const hides = (object: object): boolean =>
      isMadeByPackage(object) ||
      typeof object === 'function' ||
      !isData(object) ||
      Object.keys(object).some((key) => hasCodeAt(object, key));
    const uses = touches.filter(({ kind, key, objects }) => {
      if (kind === 'test' || kind === 'method') return false;
      if (kind !== 'member' && kind !== 'write') return [...withParts(objects)].some(hides);
      return objects.some(
        (object) =>
          isMadeByPackage(object) ||
          (key !== ANY && hasCodeAt(object, key!) && !Array.isArray(object)),
      );
    });
    const reads = uses.filter((each) => this.#isBuilt(each));
    const closure = reads.length > 0 ? this.#closureWriteOf(module, node, new Set()) : undefined;
    for (const read of reads) {
      const isLate = functionOf(read.node) !== undefined;
      if (closure && isLate) this.#refuse(read, closure);
      const other = uses.find(
        (use) =>
          rootOf(use.node) !== rootOf(read.node) &&
          (closure || (isMadeByPackage(use.objects[0]!) && isOnlyForEffect(use.node))) &&
          (isLate || mayRunFirst(use, read, new Set())),
      );
      if (other) this.#refuse(read, other);
    }
  }

  /** A place where a function that a declaration may make changes a variable that outlives its call. */
  #closureWriteOf(module: Module, declaration: Node, seen: Set<Node>): Place | undefined {
    if (seen.size === seen.add(declaration).size) return undefined;
    for (const { node, binding } of within(module.names.references, declaration)) {
      if (!binding) continue;
      if (contains(declaration, binding.node)) {
        let target = node;
        while (memberOf(target)) target = memberOf(target)!;
        const isChanged =
          isWritten(target) || (callOf(target) && MUTATORS.test(keyOf(target) ?? ''));
        const fn = enclosing(node, (each) => isFunction(each) && !isListCallback(each));
        if (isChanged && fn && !contains(fn, binding.node) && functionOf(binding.node))
          return { module, node };
        continue;
      }
      const origin = this.#origins.get(binding) ?? { module, node: binding.node };
      const found = this.#closureWriteOf(origin.module, origin.node, seen);
      if (found) return found;
    }
    return undefined;
  }

  #refuse(read: Place, write: Place): never {
    const { module } = read;
    const file =
      write.module.file === module.file
        ? ''
        : ` of ${posix.relative(posix.dirname(module.file), write.module.file)}`;
    const line = write.module.locate(write.node.start).line;
    const node = rootOf(read.node);
    const name = node.type === 'Identifier' ? `'${node.name}'` : 'an object';
    throw module.failure(dependsOn({ node, what: `${name}, which line ${line}${file} changes` }));
  }
}

/** Whether the member `key` of an object is a function, a getter or a setter. */
function hasCodeAt(object: object | null, key: string): boolean {
  if (!object || object === Object.prototype) return false;
  const own = Object.getOwnPropertyDescriptor(object, key);
  if (!own) return hasCodeAt(Object.getPrototypeOf(object) as object | null, key);
  return (
    !('value' in own) || (typeof own.value === 'function' && objectsAt(own.value, []).length > 0)
  );
}

/** The writes in a module whose object could be any, each with the key that it changes. */
function blindWritesIn(module: Module): [Node, Step][] {
  return module.names.landmarks.flatMap(({ node }): [Node, Step][] => {
    const member = node.type === 'CallExpression' ? inner(node.callee) : node;
    if (
      member.type !== 'MemberExpression' ||
      (member !== node && !MUTATORS.test(keyOf(member) ?? ''))
    )
      return [];
    const object = inner(member.object);
    const key = member === node ? keyOf(member) : keyOf(object);
    if (object.type === 'ThisExpression') {
      const isNew =
        (parentOf(functionOf(node) ?? node) as { kind?: string }).kind === 'constructor';
      return isNew || member !== node ? [] : [[node, key ?? ANY]];
    }
    const declaration = module.bindingAt(object)?.node;
    const init = declaration && initOf(declaration);
    const isFresh = init && /^(?:Object|Array|New)Expression$/.test(inner(init).type);
    return key === undefined || isFresh || lastName(object) === 'style' ? [] : [[node, key]];
  });
}

function isListCallback(fn: Node): boolean {
  const call = consumerOf(fn);
  return call.type === 'CallExpression' && isListMethod(keyOf(inner(call.callee)));
}

/** Whether the result of the call that `node` leads to, or is given to, goes unused. */
function isOnlyForEffect(node: Node): boolean {
  const parent = consumerOf(node);
  if (parent.type === 'CallExpression' || memberOf(node)) return isOnlyForEffect(parent);
  return (
    isWritten(node) ||
    (node.type === 'CallExpression' && /^(?:ExpressionStatement|Arrow)/.test(parent.type))
  );
}

/** Whether `code` may have run by the time that the top-level code `read` does. */
function mayRunFirst(code: Place, read: Place, seen: Set<Node>): boolean {
  const { module, node } = code;
  const fn = functionOf(node);
  if (!fn) return module.file !== read.module.file || node.start < read.node.start;
  if (seen.size === seen.add(fn).size) return false;
  const [name] = namesOf(module, fn);
  if (!name)
    return (
      !/^(?:JSX|Assignment)/.test(consumerOf(fn).type) &&
      mayRunFirst({ module, node: fn }, read, seen)
    );
  if (module.isExported(name) && module.file !== read.module.file) return true;
  return name.references.some((each) => mayRunFirst({ module, node: each.node }, read, seen));
}
