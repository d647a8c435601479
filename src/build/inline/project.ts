import { isBuiltin } from 'node:module';
import { MixError } from '../../core/errors.ts';
import { describeThrown, failure } from '../evaluate/failure.ts';
import { COMPONENT, SCRIPT } from '../evaluate/files.ts';
import type { Host } from '../evaluate/host.ts';
import type { Excerpt } from '../evaluate/source.ts';
import { rootOf, type Node } from './ast.ts';
import { Constants } from './constants.ts';
import { REEXPORTS } from './hints.ts';
import { isInert } from './leftovers.ts';
import { Memory } from './memory.ts';
import { Module, type Parser } from './module.ts';
import { isSliceable, noteRead, type Place, type Places } from './places.ts';
import { notConstant } from './problems.ts';
import type { Binding, Imported } from './scopes.ts';
import { exportSlice, exportSliceId, SliceText, type Locate } from './slice.ts';
import { engineAt, REACT } from './vocabulary.ts';

/** Where an export is declared, past any barrel files. */
export interface Origin extends Place {
  readonly name: string;
}

/** The scripts of an app, as far as stylers lead through them. It runs none of them. */
export class Project {
  readonly memory = new Memory();
  readonly places: Places;
  readonly #host: Host;
  readonly #parse: Parser;
  readonly #modules = new Map<string, Map<string, Promise<Module>>>();
  readonly #lent = new Set<string>();

  constructor(host: Host, places: Places, parse: Parser) {
    this.#host = host;
    this.places = places;
    this.#parse = parse;
  }

  /** Forgets a changed file, given the modules that it made stale. */
  forget(file: string, stale: ReadonlySet<string>): void {
    this.memory.forget(file, stale);
    this.#modules.delete(file);
  }

  /** Lets go of a file's tree, and says whether it has. One that another script has asked for stays. */
  release(file: string): boolean {
    return !this.#lent.has(file) && this.#modules.delete(file);
  }

  /** A script's own compiler gives the text. */
  moduleOf(file: string, given?: string): Promise<Module> {
    if (given === undefined) this.#lent.add(file);
    const text = given ?? this.places.textOf(file);
    // Another plugin may have changed the text that the bundler gives.
    const byText = this.#modules.get(file) ?? new Map<string, Promise<Module>>();
    if (byText.has(text)) return byText.get(text)!;
    const module = this.#parse(text, file).then(
      (parsed) => new Module(file, text, parsed),
      (error: unknown) => {
        const location = error instanceof MixError ? error.location : undefined;
        throw failure(describeThrown(error), { line: 1, column: 1, ...location, file }, text);
      },
    );
    this.#modules.set(file, byText.set(text, module));
    return module;
  }

  /** The module of a file that the bundler knows, if it is a script of the app that can be read. */
  async scriptAt(file: string): Promise<Module | undefined> {
    return (SCRIPT.test(file) || COMPONENT.test(file)) && isSliceable(file)
      ? this.moduleOf(file).catch(() => undefined)
      : undefined;
  }

  /** The declarations in the app's scripts that an import stands for. A namespace has several. */
  async declarationsOf(
    imported: Imported,
    importer: string,
    read: Set<string>,
    seen = new Set<string>(),
  ): Promise<[Module, Binding][]> {
    const { kind, id, name } = await this.originOf(imported, importer, read);
    if (kind !== 'script' || seen.size === seen.add(`${id}\0${name}`).size) return [];
    const module = await this.moduleOf(id);
    const stars = module.stars.map((specifier) => ({ specifier, name }));
    const found: [Module, Binding][] = [];
    for (const each of name === '*'
      ? [...module.exports.values(), ...stars]
      : [module.exports.get(name)]) {
      const onward = each && ('specifier' in each ? each : each.imported);
      if (onward) found.push(...(await this.declarationsOf(onward, id, read, seen)));
      else if (each) found.push([module, each as Binding]);
    }
    return found;
  }

  /** Follows an import to its declaration, and adds the files that it reads to `read`. */
  async originOf(
    { specifier, name }: Imported,
    importer: string,
    read: Set<string>,
    seen = new Set<string>(),
  ): Promise<Origin> {
    const place = await this.places.placeOf(specifier, importer);
    const origin = { name, ...place };
    noteRead(place, read);
    if (place.kind !== 'script' || name === '*' || !REEXPORTS.test(this.places.textOf(place.id)))
      return origin;
    if (seen.size === seen.add(`${place.id}\0${name}`).size) return origin;
    const module = await this.moduleOf(place.id);
    const exported = module.exports.get(name);
    if (exported) {
      const onward = 'specifier' in exported ? exported : exported.imported;
      return onward ? this.originOf(onward, place.id, read, seen) : origin;
    }
    const star = await this.#starWith(module, name, read);
    return star === undefined
      ? origin
      : this.originOf({ specifier: star, name }, place.id, read, seen);
  }

  /** The specifier of the `export *` that gives a module the export `name`. */
  async #starWith(
    module: Module,
    name: string,
    read: Set<string>,
    seen = new Set<string>(),
  ): Promise<string | undefined> {
    if (name === 'default' || seen.size === seen.add(module.file).size) return undefined;
    let unseen: string | undefined;
    for (const specifier of module.stars) {
      const { kind, id } = await this.places.placeOf(specifier, module.file);
      if (name in (engineAt(id) ?? {})) return specifier;
      if (kind === 'other' || id === REACT)
        unseen = id === REACT ? specifier : (unseen ?? specifier);
      if (kind === 'other' || kind === 'own') continue;
      read.add(id);
      const text = this.places.textOf(id);
      if (!text.includes(name) && !/\bexport\s*\*/.test(text)) continue;
      const other = await this.moduleOf(id);
      if (other.exports.has(name)) return specifier;
      const deeper = await this.#starWith(other, name, read, seen);
      if (deeper === undefined) continue;
      const place = await this.places.placeOf(deeper, id);
      if (place.kind !== 'other' && place.id !== REACT) return specifier;
      unseen ??= specifier;
    }
    return unseen;
  }

  /** Has the slices of `importer` take a script's exports one by one, so that the rest never runs. */
  locator(importer: string): Locate {
    return async ({ specifier, name }) => {
      const { kind, id } = await this.places.placeOf(specifier, importer);
      return kind === 'script' ? exportSliceId(id, name) : specifier;
    };
  }

  /** The slice of `file` with its export `name`. One with no such export is empty. */
  async sliceOf(file: string, name: string): Promise<Excerpt> {
    const module = await this.moduleOf(file);
    const locate = this.locator(file);
    const exported = module.exports.get(name);
    const id = exportSliceId(file, name);
    if (exported && !('specifier' in exported)) {
      const why = new Constants(module, this.#host.defined).whyVaries(exported);
      if (why) throw module.failure(notConstant(exported.node, why));
      return (await exportSlice(module, name, exported, locate)).excerpt(this.memory, id);
    }
    const out = new SliceText(module);
    const pass = (what: string, from: string): void =>
      out.write(`export ${what} from ${JSON.stringify(from)};\n`, module.parsed.program);
    const read = new Set<string>();
    const quoted = JSON.stringify(name);
    if (exported) {
      pass(
        exported.name === '*'
          ? `* as ${quoted}`
          : `{ ${JSON.stringify(exported.name)} as ${quoted} }`,
        await locate(exported),
      );
    } else if (name === '*') {
      for (const each of module.exports.keys())
        pass(`{ ${JSON.stringify(each)} }`, exportSliceId(file, each));
      for (const specifier of module.stars) pass('*', await locate({ specifier, name }));
    } else {
      const specifier = await this.#starWith(module, name, read);
      if (specifier !== undefined) pass(`{ ${quoted} }`, await locate({ specifier, name }));
    }
    return out.excerpt(this.memory, id, [...read]);
  }

  /** Whether importing a module is shown to do nothing but give names. */
  async isInert(
    specifier: string,
    importer: string,
    read: Set<string>,
    seen = new Set<string>(),
  ): Promise<boolean> {
    const { kind, id } = await this.places.placeOf(specifier, importer);
    if (
      kind === 'own' ||
      isBuiltin(specifier) ||
      /\.json$|[?&](?:raw|url)\b/.test(id) ||
      this.#host.isAsset(id)
    )
      return true;
    if (kind !== 'script') return false;
    if (seen.size === seen.add(id).size) return true;
    read.add(id);
    const module = await this.moduleOf(id);
    if (!onlyDeclares(module)) return false;
    for (const { source } of valueStatementsOf(module))
      if (source && !(await this.isInert(source.value, id, read, seen))) return false;
    return true;
  }
}

type Statement = Node & {
  source?: { value: string } | null;
  importKind?: string;
  exportKind?: string;
};

function valueStatementsOf({ body }: Module): Statement[] {
  return (body as Statement[]).filter(
    (each) => each.importKind !== 'type' && each.exportKind !== 'type',
  );
}

const verdicts = new WeakMap<Module, boolean>();

/** Whether a module's own code is shown to do nothing but make values. Each importer asks. */
function onlyDeclares(module: Module): boolean {
  // A chain leaves only its value, unless it makes rules that apply with no class.
  const isChain = (node: Node): boolean => {
    const { specifier, name = '' } = module.bindingAt(rootOf(node))?.imported ?? {};
    return !!engineAt(specifier) && !/^(?:globalCss|fontFace|MixScope|defineTheme|\*)$/.test(name);
  };
  const isQuiet = (node: Statement): boolean =>
    Boolean(node.source) || (node.type.endsWith('Declaration') && isInert(module, node, isChain));
  if (!verdicts.has(module)) verdicts.set(module, valueStatementsOf(module).every(isQuiet));
  return verdicts.get(module)!;
}
