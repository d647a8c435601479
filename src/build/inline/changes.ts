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
  inner,
  isFunction,
  keyOf,
  parentOf,
  rootOf,
  runnerOf,
  topStatement,
  type Node,
} from './ast.ts';
import { isListMethod, SEARCHES } from './flow.ts';
import { initOf, type Module } from './module.ts';
import { isMadeByPackage } from './packages.ts';
import { covers, holesOf, type Plan } from './plan.ts';
import { dependsOn } from './problems.ts';
import type { Project } from './project.ts';
import { isFromPackage, type Binding } from './scopes.ts';
import { neededBy } from './slice.ts';
import { Tracer, type Importers, type Place, type Touch } from './touches.ts';
import {
  ANY,
  hasCodeAt,
  isCollection,
  isData,
  MUTATORS,
  objectsAt,
  relation,
  withParts,
  type Step,
} from './values.ts';
import { engineAt } from './vocabulary.ts';
import {
  closureWriteIn,
  isForeign,
  mayChange,
  isOnlyForEffect,
  mayRunFirst,
  runsWith,
  writesIn,
  type Write,
} from './writes.ts';

/** Refuses the sites of some plans if what they read may change. */
export class ChangeCheck {
  readonly #project: Project;
  readonly #tracer: Tracer;
  readonly #plans: ReadonlyMap<Module, Plan>;
  /** The bindings that build code needs. */
  readonly #needed = new Map<Binding, Module>();
  /** The code that runs at build time in each module, apart from its sites. */
  readonly #declarations = new Map<Module, Set<Node>>();
  /** The first place where build code reads each member of each object. */
  readonly #reads = new Map<object, Map<Step, Touch>>();
  #readsAll = false;

  /** It adds the files that it reads to `read`. */
  constructor(
    project: Project,
    plans: readonly Plan[],
    read: Set<string>,
    importersOf?: Importers,
  ) {
    this.#project = project;
    this.#plans = new Map(plans.map((plan) => [plan.module, plan]));
    this.#tracer = new Tracer(project, this.#plans.keys(), read, importersOf);
  }

  /**
   * Names the objects that build code needs and that other scripts can reach. It fails with a
   * `Failure`. With `readsAll`, it passes only if it would whatever the sites did with those objects.
   */
  async run(readsAll = false): Promise<string[]> {
    this.#readsAll = readsAll;
    const sites = new Set<Node>();
    for (const { module, sites: own } of this.#plans.values()) {
      const nodes = own.map(({ node }) => node);
      for (const node of nodes) sites.add(node);
      await this.#tracer.gather(
        this.#needed,
        module,
        neededBy(module, nodes, own.flatMap(holesOf)),
      );
    }
    for (const [{ node }, module] of this.#needed)
      this.#declarations.set(module, (this.#declarations.get(module) ?? new Set<Node>()).add(node));

    const all = await this.#touches(sites);
    for (const [place, touches] of all) await this.#checkHidden(place, touches);
    await this.#checkMembers([...all.values()].flat());

    const shared: string[] = [];
    for (const [{ module, node }, touches] of all)
      for (const binding of module.declaredBy(node)) {
        if (!this.#tracer.exported.has(binding) && touches.every(onlyReads)) continue;
        const { specifier, name = binding.name } = binding.imported ?? {};
        const { id } = specifier
          ? await this.#project.places.placeOf(specifier, module.file)
          : { id: `${module.file}:${node.start}` };
        shared.push(`${id} ${name}`);
      }
    return shared;
  }

  /** What is done with the objects of each declaration. An outlined call is filled in if that matters. */
  async #touches(sites: ReadonlySet<Node>): Promise<Map<Place, Touch[]>> {
    const all = new Map<Place, Touch[]>();
    const outlined: Touch[] = [];
    const exposed = new Set<object>();
    for (const [module, nodes] of this.#declarations)
      for (const node of nodes) {
        // `const [read, write] = signal()` holds one state.
        const touches: Touch[] = [];
        all.set({ module, node }, touches);
        for (const binding of module.declaredBy(node))
          for (const touch of await this.#tracer.touchesOf(module, binding, (each) =>
            sites.has(each),
          )) {
            (touch.isOutlined ? outlined : touches).push(touch);
            if (!onlyReads(touch)) for (const part of withParts(touch.objects)) exposed.add(part);
          }
      }
    // It is of no account which members a call reads of plain data that nothing can change.
    const objects = new Set(outlined.flatMap((each) => each.objects));
    for (const each of objects)
      if (plainPartsOf(each)?.every((part) => !exposed.has(part))) objects.delete(each);
    if (objects.size === 0) return all;
    for (const touch of outlined)
      if (touch.objects.some((each) => objects.has(each))) touch.module.fillIn();
    return this.#touches(sites);
  }

  #isInSite({ module, node }: Place): boolean {
    return this.#plans.get(module)?.sites.some((site) => covers(site, node)) ?? false;
  }

  /** Whether code may run at build time. */
  #isBuilt({ module, node }: Place): boolean {
    if (this.#isInSite({ module, node })) return true;
    const isIn = (code: Iterable<Node> = []): boolean =>
      [...code].some((each) => contains(each, node));
    if (!isIn(this.#declarations.get(module)) || isIn(module.appOnly.keys())) return false;
    // A method that no build code names is only there for the app.
    const method = enclosing(node, (each) => isFunction(each) && 'key' in consumerOf(each));
    const key = method && keyOf(consumerOf(method));
    if (key === undefined || key in Object.prototype) return true;
    if ((parentOf(method!) as { kind?: string }).kind === 'get') return true;
    let count = 1 - module.codeOf(consumerOf(method!)).split(key).length;
    for (const [owner, nodes] of this.#declarations)
      for (const code of nodes) count += owner.codeOf(code).split(key).length - 1;
    const names = ({ module: owner, sites }: Plan): boolean =>
      sites.some((site) => owner.codeOf(site.node).includes(key));
    return count > 0 || [...this.#plans.values()].some(names);
  }

  async #checkMembers(touches: readonly Touch[]): Promise<void> {
    const note = (object: object, key: Step, touch: Touch): void => {
      const reads = this.#reads.get(object) ?? new Map<Step, Touch>();
      this.#reads.set(object, reads.has(key) ? reads : reads.set(key, touch));
    };
    const writes: [Touch, object, Step][] = [];
    const lost = new Set<Touch>();
    for (const touch of touches) {
      const { kind, key = ANY, objects } = touch;
      if (
        kind === 'test' &&
        objects.some(isVueRef) &&
        touch.module.file.endsWith('.vue') &&
        this.#isInSite(touch)
      )
        throw touch.module.failure(
          dependsOn({ node: touch.node, what: 'a ref, which may change' }),
        );
      if (kind === 'test' || objects.length === 0) continue;
      const isBuilt = this.#isBuilt(touch);
      for (const object of objects) {
        const isList = isCollection(object);
        // A getter, a setter or a method of its own may look at any part of an object.
        const runsCode = !isList && !types.isProxy(object) && hasCodeAt(object, key);
        if (kind === 'write' || changesItself(object, touch)) {
          if (isBuilt && this.#isBeingMade(object, touch)) continue;
          writes.push([
            touch,
            object,
            kind === 'write' && !runsCode && key !== 'length' ? key : ANY,
          ]);
          if (isBuilt) note(object, ANY, touch);
        } else if (kind === 'member' && !runsCode) {
          if (isBuilt) note(object, isList && !/^\d+$/.test(key ?? '') ? ANY : key, touch);
        } else if (kind === 'call') {
          if (/^class\b/.test(String(object))) lost.add(touch);
          if (isBuilt && consumerOf(touch.node).type === 'NewExpression') {
            note(object, 'prototype', touch);
            for (const each of objectsAt(object, ['prototype'])) note(each, ANY, touch);
          }
        } else if (kind === 'method' && key !== ANY && !(key in object)) {
          // The app adds that method, so its code is unknown.
          lost.add({ ...touch, kind: 'lost' });
        } else if (kind !== 'method' || (isList && !isListMethod(key))) {
          if (isBuilt) for (const part of withParts([object])) note(part, ANY, touch);
          // Another method of a list, such as `entries`, may hand its items on.
          if (kind === 'method' && !SEARCHES.test(key ?? ''))
            lost.add({ ...touch, kind: 'lost', objects: objectsAt(object, [ANY]) });
          else if (runsCode || (kind !== 'read' && kind !== 'method')) lost.add(touch);
        }
      }
    }
    if (this.#readsAll)
      for (const touch of [...lost, ...writes.map(([each]) => each)])
        for (const part of withParts(touch.objects)) note(part, ANY, touch);
    for (const [write, object, key] of writes) this.#refuseRead(object, key, write, 'changes');
    for (const touch of lost) await this.#checkLost(touch);
  }

  /** An enum or a class may set its own members while it is declared. */
  #isBeingMade(object: object, { module, node }: Place): boolean {
    return module
      .ownersOf(node)
      .some(
        (owner) =>
          this.#project.memory.isOwner(object, module, owner) && runsWith(node, owner.node),
      );
  }

  /** An object that gets out of sight may be what any write is about, in the code that could get it. */
  async #checkLost(touch: Touch): Promise<void> {
    const suspects = [...withParts(touch.objects)].filter((each) => this.#reads.has(each));
    if (suspects.length === 0) return;
    const { module, node, target } = touch;
    // In build code, a method that takes an object is most often a styler's.
    const callee = target && module.bindingAt(rootOf(target));
    const isChain =
      this.#isInSite(touch) ||
      (target?.type === 'MemberExpression' && callee && this.#isBuilt(touch));
    const tag = target?.type.startsWith('JSX') ? target : undefined;
    const called = await this.#tracer.calledBy({ module, node: tag ?? consumerOf(target ?? node) });
    const [near, far]: [Place[], Place[]] = [[], []];
    (isChain ? far : near).push({ module, node: tag ?? topStatement(node) }, ...placesOf(called));
    for (const each of isChain ? [] : await this.#tracer.reachOf(touch, staysInApp(touch))) {
      const whole = { module: each, node: each.parsed.program };
      if (staysInApp(touch) && (each === module || callee?.kind !== 'parameter'))
        near.push(whole, ...placesOf(await this.#tracer.calledBy(whole)));
      else far.push(whole);
    }
    const check = (write: Write, objects: object[]): void => {
      for (const object of isForeign(write, called) ? [] : objects)
        if (mayChange(write, object) && !this.#isBeingMade(object, write))
          this.#refuseRead(object, write.key, write, 'may change');
    };
    for (const write of near.flatMap(writesIn)) check(write, suspects);
    // What a package or a component gets is seldom changed, so there a write has to name the member.
    for (const write of far.flatMap(writesIn))
      if (write.key !== ANY) check(write, suspects);
      else if (write.field) check(write, objectsAt(suspects, [ANY, write.field]));
  }

  /** State in a closure or in a package has no members to compare, so any other use may change it. */
  async #checkHidden(place: Place, touches: readonly Touch[]): Promise<void> {
    const { module, node } = place;
    const init = initOf(node) ?? (node.type === 'TSModuleDeclaration' ? node : undefined);
    if (!init || isFunction(inner(init))) return;
    // What its getters and functions give is known only by the way to it.
    const given = touches.filter(({ objects }) => objects.length === 0);
    for (const write of given.filter((each) => each.kind === 'write' && !this.#isBuilt(each))) {
      const meets = ({ kind, path }: Touch): boolean =>
        kind !== 'member' && relation(path, [...write.path, write.key!]) !== undefined;
      const read = given.find((each) => each.kind !== 'call' && meets(each) && this.#isBuilt(each));
      if (read ?? this.#readsAll) this.#refuse(read ?? write, write, 'changes');
    }
    const hides = (object: object): boolean =>
      isMadeByPackage(object) ||
      (!isCollection(object) && (!isData(object) || hasCodeAt(object, ANY)));
    const uses = touches.filter(({ kind, key = ANY, objects }) => {
      if (kind === 'test' || kind === 'method') return false;
      if (kind !== 'member' && kind !== 'write') return [...withParts(objects)].some(hides);
      return objects.some(
        (each) => isMadeByPackage(each) || (!isCollection(each) && hasCodeAt(each, key)),
      );
    });
    const built =
      uses.length > 0 ? touches.filter((each) => each.kind !== 'test' && this.#isBuilt(each)) : [];
    if (built.length === 0 && !(this.#readsAll && uses[0])) return;
    const makers = await this.#tracer.gather(new Map(), module, module.declaredBy(node));
    const closure = placesOf(makers).map(closureWriteIn).find(Boolean);
    const hasState = closure ?? uses.find(({ objects }) => objects.some(isMadeByPackage));
    if (this.#readsAll && hasState) this.#refuse(place, hasState, 'may change');
    for (const read of built.filter((each) => closure || uses.includes(each))) {
      const isLate = runnerOf(read.node) !== undefined;
      if (closure && isLate && uses.includes(read)) this.#refuse(read, closure, 'changes');
      const other = uses.find(
        (use) =>
          rootOf(use.node) !== rootOf(read.node) &&
          (closure ||
            (isMadeByPackage(use.objects[0]!) &&
              (isOnlyForEffect(use.node) || (staysInApp(use) && !this.#isInSite(use))))) &&
          (isLate || mayRunFirst(use, read)),
      );
      if (other) this.#refuse(read, other, 'changes');
    }
  }

  /** Refuses the build code that reads the member `key` of an object, if any does. */
  #refuseRead(object: object, key: Step, write: Place, verb: string): void {
    const reads = this.#reads.get(object);
    // A write that may be about any object counts only if this one has such a member.
    const has =
      verb === 'changes' || key?.startsWith('#') || (key !== ANY && Object.hasOwn(object, key));
    const read =
      key === ANY
        ? reads?.values().next().value
        : (reads?.get(key) ?? (has ? reads?.get(ANY) : undefined));
    if (read) this.#refuse(read, write, verb);
  }

  #refuse({ module, node: read }: Place, write: Place, verb: string): never {
    const path = posix.relative(posix.dirname(module.file), write.module.file);
    const file = write.module.file === module.file ? '' : ` of ${path}`;
    const { line } = write.module.locate(write.node.start);
    const node = rootOf(read);
    const name = node.type === 'Identifier' ? `'${node.name}'` : 'an object';
    const remedy = verb === 'changes' ? '' : '. If it never does, say so with Object.freeze()';
    throw module.failure(
      dependsOn({ node, what: `${name}, which line ${line}${file} ${verb}${remedy}` }),
    );
  }
}

const plainParts = new WeakMap<object, readonly object[] | undefined>();

/** `object` and all the objects in it, if they are only data. Many files ask this of one table. */
function plainPartsOf(object: object): readonly object[] | undefined {
  if (!plainParts.has(object)) {
    const parts = [...withParts([object])];
    const isPlain = parts.every(
      (each) => isData(each) && !types.isProxy(each) && !hasCodeAt(each, ANY),
    );
    plainParts.set(object, isPlain ? parts : undefined);
  }
  return plainParts.get(object);
}

function placesOf(bindings: ReadonlyMap<Binding, Module>): Place[] {
  return [...bindings].map(([{ node }, module]) => ({ module, node }));
}

/** Whether a touch is shown to leave its objects as they are, and to hand them to no one but the engine. */
function onlyReads({ kind, key, node, module, target }: Touch): boolean {
  if (kind === 'member') return !MUTATORS.test(key ?? '');
  if (kind === 'handed') return !!engineAt(module.bindingAt(rootOf(target!))?.imported?.specifier);
  return kind === 'call' ? !!callOf(node) : kind === 'test' || kind === 'read';
}

/** Whether an object goes out of sight in the app's own code, and not to a package or a component. */
function staysInApp({ kind, module, target }: Touch): boolean {
  if (kind !== 'handed') return kind === 'lost' && !target;
  return !target!.type.startsWith('JSX') && !isFromPackage(module.bindingAt(rootOf(target!)));
}

/** Whether a touch changes one of the language's own objects. To look into an iterator uses it up. */
function changesItself(object: object, { kind, key }: Touch): boolean {
  if (types.isProxy(object)) return false;
  if (Symbol.iterator in object && 'next' in object) return true;
  if (types.isRegExp(object))
    return /[gy]/.test(object.flags) && /^(?:test|exec|lastIndex)$/.test(key ?? '');
  // A method that is only read may be called later, as in `list.push.apply(list, more)`.
  return isCollection(object) && (key === ANY ? kind === 'method' : MUTATORS.test(key ?? ''));
}

/** A template reads such an object's value by its name, so a test of it there is a read of state. */
function isVueRef(object: object): boolean {
  return Object.hasOwn(object, '__v_isRef');
}
