import {
  consumerOf,
  inner,
  isWritten,
  memberOf,
  nameOf,
  parentOf,
  rootOf,
  runnerOf,
  within,
  type Node,
} from './ast.ts';
import { Flow, under, WHOLE, type End, type Held } from './flow.ts';
import { initOf, type Module } from './module.ts';
import type { Project } from './project.ts';
import type { Binding, Imported } from './scopes.ts';
import { neededBy } from './slice.ts';
import { ANY, CALL, hasCodeAt, objectsAt, withParts, type Path } from './values.ts';
import { engineAt } from './vocabulary.ts';

/** A piece of a module's code. */
export interface Place {
  readonly module: Module;
  readonly node: Node;
}

/** An end of a constant, with the objects that it may be about. */
export interface Touch extends End, Place {
  readonly objects: readonly object[];
  /** Set where it stands for all that an outlined call does with them. */
  readonly isOutlined?: boolean;
}

/** Gives the files that import a file. */
export type Importers = (file: string) => Iterable<string>;

/** Matches `name` and `window.name`. */
const GLOBAL = /^(?:(?:window|self|globalThis)\.)?([\w$]+)$/;

/** Follows declarations and their objects from one script of the app to another. */
export class Tracer {
  /** The bindings whose objects have been followed out of a file. */
  readonly exported = new Set<Binding>();
  readonly #project: Project;
  readonly #importersOf: Importers;
  readonly #isWholeApp: boolean;
  /** The files that it has read. */
  readonly #read: Set<string>;
  readonly #modules = new Map<string, Module>();
  /** The importers that build code leads through. A bundler does not know those that were compiled away. */
  readonly #ways = new Map<string, Set<string>>();

  /** With no `importersOf`, it sees only `modules` and those that they lead to. */
  constructor(
    project: Project,
    modules: Iterable<Module>,
    read: Set<string>,
    importersOf?: Importers,
  ) {
    this.#project = project;
    this.#read = read;
    this.#isWholeApp = importersOf !== undefined;
    for (const module of modules) this.#modules.set(module.file, module);
    this.#importersOf =
      importersOf ?? (() => new Set([...this.#modules.keys(), ...this.#ways.keys()]));
  }

  /** The declarations that an import stands for. */
  async originsOf(module: Module, { imported }: Binding): Promise<[Module, Binding][]> {
    if (!imported) return [];
    const files = new Set<string>();
    const found = await this.#project.declarationsOf(imported, module.file, files);
    for (const file of files) this.#read.add(file);
    files.add((await this.#project.places.placeOf(imported.specifier, module.file)).id);
    for (const file of files) {
      const way = this.#ways.get(file) ?? new Set();
      this.#ways.set(file, way);
      for (const each of [module.file, ...files]) way.add(each);
    }
    for (const [other] of found) this.#enter(other);
    return found;
  }

  /** Adds `bindings` to `all`, with the declarations that `next` leads to from there, in any script. */
  async gather(
    all: Map<Binding, Module>,
    module: Module,
    bindings: Iterable<Binding>,
    next: (module: Module, code: Node[]) => Iterable<Binding> = neededBy,
  ): Promise<Map<Binding, Module>> {
    for (const binding of bindings) {
      if (all.has(binding) || engineAt(binding.imported?.specifier)) continue;
      all.set(binding, module);
      if (!binding.imported) await this.gather(all, module, next(module, [binding.node]), next);
      for (const [other, origin] of await this.originsOf(module, binding))
        await this.gather(all, other, [origin], next);
    }
    return all;
  }

  /** The declarations that `code` may call. Components that it renders get only their props. */
  calledBy({ module, node }: Place): Promise<Map<Binding, Module>> {
    const named = (owner: Module, [code]: Node[]): Binding[] =>
      within(owner.names.references, code!).flatMap((each) =>
        each.node !== node && parentOf(each.node).type.endsWith('ingElement')
          ? []
          : (each.binding ?? []),
      );
    return this.gather(new Map(), module, named(module, [node]), named);
  }

  /** The scripts that could get hold of an object from the place where it gets out of sight. */
  async reachOf(
    { module, node, kind, target }: Touch,
    mayBeReturned: boolean,
  ): Promise<Set<Module>> {
    const reach = new Set([module]);
    if (kind !== 'handed' && kind !== 'lost') return reach;
    const user = consumerOf(node);
    const keeper = module.bindingAt(rootOf(target ?? ('left' in user ? user.left : node)));
    const homes = keeper ? (await this.originsOf(module, keeper)).map(([home]) => home) : [];
    const isShared = keeper ? !keeper.imported && keeper.scope === module.names.top : false;
    const open = new Set(mayBeReturned || isShared || !runnerOf(node) ? [module, ...homes] : homes);
    for (const home of open)
      for (const each of await this.importersOf(home.file)) {
        reach.add(each);
        if (each.stars.length > 0 || [...each.exports.values()].some((one) => 'specifier' in one))
          open.add(each);
      }
    return new Set([...reach, ...open]);
  }

  /** The scripts that import `file`. */
  async importersOf(file: string): Promise<Module[]> {
    const all = new Set([...this.#importersOf(file), ...(this.#ways.get(file) ?? [])]);
    const modules = [...all].map((each) => this.#modules.get(each) ?? this.#project.scriptAt(each));
    return (await Promise.all(modules)).filter((each) => each !== undefined);
  }

  /** All that the app does with the objects of a binding. A site reads all that it is given. */
  async touchesOf(
    home: Module,
    binding: Binding,
    isSite: (node: Node) => boolean,
  ): Promise<Touch[]> {
    const touches: Touch[] = [];
    const value = this.#project.memory.valueOf(home, binding);
    if (objectsAt(value, []).length === 0) return touches;
    const isMade = /^(?:Call|New)/.test(inner(initOf(binding.node) ?? binding.node).type);
    const flows = new Map<Module, Flow>();
    const outlined = new Map<Module, ReadonlySet<Node>>();
    const flowIn = (module: Module): Flow => {
      const skips = (node: Node, { path }: Held): boolean => {
        const objects = objectsAt(value, path);
        if (objects.length > 0 && isSite(node))
          touches.push({ module, node, objects, kind: 'read', wrap: [], path });
        return objects.length === 0 && !(isMade && passesCode(value, path));
      };
      // Another check may fill the module in before this one has read the ends of its flow.
      if (!outlined.has(module)) outlined.set(module, new Set(module.outlined));
      if (!flows.has(module) && module.evalCall) {
        const objects = [...withParts(objectsAt(value, []))];
        touches.push({ ...WHOLE, module, node: module.evalCall, objects, kind: 'write', key: ANY });
      }
      if (!flows.has(module))
        flows.set(this.#enter(module), new Flow(module, { entersFunctions: true, skips }));
      return flows.get(module)!;
    };

    const seen = new Set<string>();
    const fromExport = async (file: string, name: string, held: Held): Promise<void> => {
      this.exported.add(binding);
      if (seen.size === seen.add(JSON.stringify([file, name, held.wrap, held.path])).size) return;
      for (const module of await this.importersOf(file)) {
        const given = async ({ specifier, name: taken }: Imported): Promise<Held | undefined> => {
          if (taken !== name && taken !== '*') return undefined;
          if ((await this.#project.places.placeOf(specifier, module.file)).id !== file)
            return undefined;
          return taken === '*' ? under(name, held) : held;
        };
        for (const each of module.names.imports) {
          const found = await given(each.imported!);
          if (found) flowIn(module).fromBinding(each, found);
        }
        for (const { node } of module.names.landmarks) {
          if (node.type !== 'ImportExpression') continue;
          // A path that is worked out may be that of any file.
          const specifier = node.source.type === 'Literal' && nameOf(node.source);
          const found = specifier ? await given({ specifier, name: '*' }) : under(name, held);
          if (found) flowIn(module).from(node, found);
        }
        const stars = module.stars.map((specifier) => [name, { specifier, name }] as const);
        for (const [next, source] of [...module.exports, ...stars]) {
          const found = 'specifier' in source && (await given(source));
          if (found) await fromExport(module.file, next, found);
        }
      }
    };
    const intoCallee = async (module: Module, end: End): Promise<boolean> => {
      const callee = module.bindingAt(end.target!);
      const [[other, origin] = [], more] = callee ? await this.originsOf(module, callee) : [];
      const fn = more ? undefined : other?.functionAt(origin!.node);
      return fn !== undefined && flowIn(other!).intoParameter(fn, end.index!, end);
    };

    // Any script can reach what is put on `window`, with no import.
    const intoGlobal = async (module: Module, end: End): Promise<void> => {
      const { left, arguments: [first] = [] } = consumerOf(end.node) as {
        left?: Node;
        arguments?: Node[];
      };
      // In `Object.assign(window, { name: value })`, the holder has the name.
      const [key, ...wrap] = left ? [undefined, ...end.wrap] : end.wrap;
      const target = left ? module.globalAt(left) : first && `${module.globalAt(first)}.${key}`;
      const name = GLOBAL.exec(target ?? '')?.[1];
      if (!name || seen.size === seen.add(JSON.stringify([name, wrap, end.path])).size) return;
      for (const each of await this.#scriptsAround(module))
        for (const { node, binding } of each.names.references) {
          const uses = binding ? [] : [node, memberOf(node)];
          const use = uses.find((one) => one && GLOBAL.exec(each.globalAt(one))?.[1] === name);
          if (use && !isWritten(use)) flowIn(each).from(use, { ...end, wrap: wrap as Path });
        }
    };

    if (binding.node.type === 'ClassDeclaration') flowIn(home).fromHolder(binding.node, WHOLE);
    flowIn(home).fromBinding(binding);
    // Other files get the same object from a JSON file or a style file.
    if (binding.imported) {
      const { id } = await this.#project.places.placeOf(binding.imported.specifier, home.file);
      if (!id.includes('/node_modules/')) await fromExport(id, binding.imported.name, WHOLE);
    }
    while ([...flows.values()].some(({ ends }) => ends.length > 0))
      for (const [module, flow] of flows)
        for (const end of flow.ends.splice(0)) {
          if (end.kind === 'lost' || end.kind === 'handed') await intoGlobal(module, end);
          if (end.kind === 'exported') await fromExport(module.file, end.key!, end);
          else if (!(end.kind === 'handed' && (await intoCallee(module, end))))
            // V8 is slow to add to a copy that starts with a spread, so the spread comes last.
            touches.push({
              module,
              objects: objectsAt(value, end.path),
              isOutlined: outlined.get(module)!.has(consumerOf(end.node)),
              ...end,
            });
        }
    return touches;
  }

  /** The scripts that `module` is connected with. Only the check of a whole app goes beyond the known ones. */
  async #scriptsAround(module: Module): Promise<Set<Module>> {
    const all = new Set([module]);
    for (const each of all) {
      for (const other of await this.importersOf(each.file)) all.add(other);
      for (const specifier of this.#isWholeApp ? each.specifiers() : []) {
        const { kind, id } = await this.#project.places.placeOf(specifier, each.file);
        const other =
          kind === 'script' && (this.#modules.get(id) ?? (await this.#project.scriptAt(id)));
        if (other) all.add(other);
      }
    }
    return all;
  }

  #enter(module: Module): Module {
    this.#read.add(module.file);
    if (!this.#modules.has(module.file)) this.#modules.set(module.file, module);
    return module;
  }
}

/** Whether `path` leads to what a getter or a function of `value` gives. */
function passesCode(value: unknown, path: Path): boolean {
  return path.some((step, index) =>
    objectsAt(value, path.slice(0, index)).some((each) => step === CALL || hasCodeAt(each, step)),
  );
}
