import * as api from '../../core/api/index.ts';
import type { Globals, ModuleContext, Started } from './module-code.ts';
import type { Source } from './source.ts';

/** What an import statement leads to: a module of ours, or the exports of a ready one. */
export type Dependency = Instance | { readonly values: object };

/** A variable, wherever it is declared. Two exports are the same when both fields are. */
interface Variable {
  readonly owner: object;
  /** Its name in the module that declares it. It is undefined for a module's namespace. */
  readonly local: string | undefined;
  read(): unknown;
  /** Whether the value that it has now is the one that it keeps. */
  isSettled(): boolean;
}

/** Stands for a name that two `export *` statements give different meanings. */
export const AMBIGUOUS = Symbol('ambiguous');

type Resolution = Variable | typeof AMBIGUOUS | undefined;

/** What an instance needs from the evaluator. */
export interface Surroundings {
  readonly context: ModuleContext;
  readonly globals: Globals | undefined;
  /** Whether the module's code has run to its end. */
  hasRun(): boolean;
  /** The error for an export that is read before its declaration has run. */
  tooEarly(name: string): Error;
}

/**
 * One life of a module: its variables, and how its imports and exports lead to variables. Names
 * resolve as in ECMAScript's ResolveExport, before any code runs.
 */
export class Instance {
  readonly source: Source;
  /** One for each of the source's requests. */
  readonly dependencies: Dependency[] = [];
  readonly #surroundings: Surroundings;
  readonly #resolved = new Map<string, Resolution>();
  #started: Started | undefined;
  #stars: Map<string, Dependency[]> | undefined;
  #namespace: object | undefined;

  constructor(source: Source, surroundings: Surroundings) {
    this.source = source;
    this.#surroundings = surroundings;
  }

  /**
   * Makes the module's variables and hoisted functions. Mostly that is just before it runs, when
   * its imports are settled. In a cycle it may be earlier, as another module reads an export.
   */
  start(): Started {
    if (this.#started) return this.#started;
    const { code, excerpt } = this.source;
    const constants = new Map<string, unknown>(Object.entries(excerpt?.globals ?? {}));
    const live = new Map<string, () => unknown>();
    code.requests.forEach(({ imports }, index) => {
      for (const [own, name] of imports) {
        const variable = resolveIn(this.dependencies[index]!, name) as Variable;
        if (variable.isSettled()) constants.set(own, variable.read());
        else live.set(own, variable.read);
      }
    });
    const { context, globals } = this.#surroundings;
    return (this.#started = code.start(context, constants, live, globals));
  }

  /** The names that it exports, ambiguous ones included. */
  names(seen = new Set<Instance>()): string[] {
    if (seen.has(this)) return [];
    seen.add(this);
    const { exports, requests } = this.source.code;
    const passedOn = requests.flatMap(({ reexportsAll }, index) =>
      reexportsAll ? starNames(this.dependencies[index]!, seen) : [],
    );
    return [...new Set([...exports.keys(), ...passedOn])];
  }

  /** Adds each export to `target`, as a getter. */
  exposeOn(target: object): void {
    for (const name of this.names()) {
      const variable = this.resolve(name);
      if (typeof variable === 'object')
        Object.defineProperty(target, name, { get: variable.read, enumerable: true });
    }
  }

  /** What `import * as` and `import()` give. */
  namespace(): object {
    if (this.#namespace) return this.#namespace;
    const exports = Object.create(null) as object;
    this.exposeOn(exports);
    return (this.#namespace = namespaceOver(exports));
  }

  /** The variable behind the export `name`. `asked` holds the questions that led to this one. */
  resolve(name: string, asked?: Set<string>): Resolution {
    // An answer that a cycle cut short holds only for the question that it was a part of.
    if (asked) return this.#resolved.get(name) ?? this.#resolve(name, asked);
    if (!this.#resolved.has(name)) this.#resolved.set(name, this.#resolve(name));
    return this.#resolved.get(name);
  }

  #resolve(name: string, asked?: Set<string>): Resolution {
    const entry = this.source.code.exports.get(name);
    if (entry && 'local' in entry) return this.#variable(name, entry.local);
    const question = `${this.source.id}\0${name}`;
    if (asked?.has(question)) return undefined;
    (asked ??= new Set()).add(question);
    if (entry) return resolveIn(this.dependencies[entry.request]!, entry.imported, asked);

    let found: Variable | undefined;
    for (const dependency of this.#starsWith(name)) {
      const next = resolveIn(dependency, name, asked);
      if (next === AMBIGUOUS) return next;
      if (found && next && (found.owner !== next.owner || found.local !== next.local))
        return AMBIGUOUS;
      found ??= next;
    }
    return found;
  }

  /** The `export *` statements that offer a name. The index keeps a large barrel file fast. */
  #starsWith(name: string): readonly Dependency[] {
    if (!this.#stars) {
      const stars = (this.#stars = new Map<string, Dependency[]>());
      this.dependencies.forEach((dependency, index) => {
        if (!this.source.code.requests[index]!.reexportsAll) return;
        for (const each of starNames(dependency))
          stars.set(each, [...(stars.get(each) ?? []), dependency]);
      });
    }
    return this.#stars.get(name) ?? [];
  }

  #variable(name: string, local: string): Variable {
    return {
      owner: this,
      local,
      isSettled: () => this.#surroundings.hasRun() && this.source.code.isConstant(local),
      read: () => {
        const started = this.start();
        try {
          return started.read(local);
        } catch {
          throw this.#surroundings.tooEarly(name);
        }
      },
    };
  }
}

/** The variable that importing `name` gives. `null` asks for the whole namespace. */
export function resolveIn(from: Dependency, name: string | null, asked?: Set<string>): Resolution {
  if (name === null) {
    const owner = from instanceof Instance ? from : from.values;
    return { owner, local: undefined, read: () => namespaceOf(from), isSettled: () => true };
  }
  if (from instanceof Instance) return from.resolve(name, asked);
  const { values } = from;
  if (!(name in values)) return undefined;
  return {
    owner: values,
    local: name,
    read: () => Reflect.get(values, name),
    isSettled: () => values === api,
  };
}

/** The object that holds all of a module's exports. */
export function namespaceOf(from: Dependency): object {
  return from instanceof Instance ? from.namespace() : from.values;
}

/** The names that a module exports. */
export function namesOf(from: Dependency, seen?: Set<Instance>): string[] {
  return from instanceof Instance ? from.names(seen) : Object.keys(from.values);
}

function starNames(from: Dependency, seen?: Set<Instance>): string[] {
  return namesOf(from, seen).filter((name) => name !== 'default');
}

/** A namespace has sorted names that look like data, but are live and cannot be written. */
function namespaceOver(exports: object): object {
  const shape = Object.create(null, { [Symbol.toStringTag]: { value: 'Module' } }) as object;
  for (const name of Object.keys(exports).sort()) Reflect.set(shape, name, undefined);
  const isExport = (key: PropertyKey): boolean => key in exports;
  return new Proxy(Object.seal(shape), {
    get: (_, key) => Reflect.get(isExport(key) ? exports : shape, key),
    set: () => false,
    defineProperty: () => false,
    getOwnPropertyDescriptor(_, key) {
      const descriptor = Reflect.getOwnPropertyDescriptor(shape, key);
      return isExport(key) ? { ...descriptor, value: Reflect.get(exports, key) } : descriptor;
    },
  });
}
