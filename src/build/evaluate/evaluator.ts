import { pathToFileURL } from 'node:url';
import * as api from '../../core/api/index.ts';
import { useSheet, type CssRule } from '../../core/emit/sheet.ts';
import { MixError } from '../../core/errors.ts';
import { bind, expose, reexportAll } from './bindings.ts';
import { debugNamer, locateCall } from './debug-sheet.ts';
import { describeThrown, failure, isFailure, locateThrown, withImportChain } from './failure.ts';
import { fileOf, relativeId, STYLE_FILE } from './files.ts';
import type { Host } from './host.ts';
import { Loader, type Target } from './loader.ts';
import type { ModuleContext } from './module-code.ts';
import { originalLocation, positionAt, writtenText, type Excerpt, type Source } from './source.ts';
import type { VanillaStyles } from './vanilla-extract.ts';

/** A module that has run, with the styles that were made while it did. */
export interface EvaluatedModule {
  readonly source: Source;
  readonly exports: Record<string, unknown>;
  /** The modules that it imports, and the ids of the plain stylesheets, in order. */
  readonly imports: (EvaluatedModule | string)[];
  readonly rules: CssRule[];
  vanillaStyles?: VanillaStyles | undefined;
}

interface Run {
  readonly module: EvaluatedModule;
  isDone?: boolean;
  error?: Error;
}

/** What a module's code reads its imports from, and the names there that never change. */
interface Imports {
  readonly scope: object;
  readonly constants: readonly string[];
}

/** The namespaces whose exports keep their values once their module has run. */
const constantExports = new WeakSet<object>([api]);

const AWAIT_LIMIT_SECONDS = 30;
const STACK_DEPTH = 100;

class JsxElement {}

// The active sheet is global, so style files take turns, across all evaluators in the process.
let turn: Promise<unknown> = Promise.resolve();

/** Runs style files and what they import, each module once, until one of their files changes. */
export class Evaluator {
  readonly host: Host;
  readonly loader: Loader;
  readonly #runs = new Map<string, Run>();
  /** The ids of the modules that import each file or module, and the reverse. */
  readonly #importers = new Map<string, Set<string>>();
  readonly #imported = new Map<string, Set<string>>();
  readonly #unresolved = new Set<string>();

  constructor(host: Host) {
    this.host = host;
    this.loader = new Loader(host);
  }

  /**
   * Runs the module `id`. With `text` it need not exist: `/src/Card.tsx?styles` imports as if it
   * were Card.tsx, and is forgotten when that file changes. It fails with a `Failure`.
   */
  async evaluate(id: string, text?: string | Excerpt): Promise<EvaluatedModule> {
    if (!this.knows(id)) this.#imported.set(id, new Set());
    const source = await this.loader.read(id, text);
    if (this.#runs.has(id) && this.#runs.get(id)!.module.source !== source) this.#drop([id]);
    // Resolving waits on the bundler, so it starts before this file's turn. Errors come up later.
    await Promise.allSettled(source.code.requests.map((r) => this.loader.find(r.specifier, id)));
    const result = turn.then(() => this.#run(id, []));
    turn = result.catch(() => {});
    return result;
  }

  /** The module `id`, which is run only if it has not been. */
  evaluated(id: string): EvaluatedModule | Promise<EvaluatedModule> {
    return this.finished(id) ?? this.evaluate(id);
  }

  /** The module `id`, if it has run. */
  finished(id: string): EvaluatedModule | undefined {
    const run = this.#runs.get(id);
    return run?.isDone ? run.module : undefined;
  }

  /** Forgets that the module `id` has run. */
  discard(id: string): void {
    this.#runs.delete(id);
  }

  /** The modules that have run. */
  modules(): EvaluatedModule[] {
    return [...this.#runs.values()].filter(({ isDone }) => isDone).map(({ module }) => module);
  }

  /** Whether `id` has been imported or evaluated. */
  knows(id: string): boolean {
    return this.#imported.has(id);
  }

  /** The files that `id` is made from, as far as its last evaluation got. */
  filesOf(id: string): Set<string> {
    const ids = new Set([id]);
    for (const each of ids) for (const next of this.#imported.get(each) ?? []) ids.add(next);
    return new Set([...ids].map(fileOf));
  }

  /** Forgets what came of a changed, new or deleted file, and gives the ids of those modules. */
  invalidate(file: string): Set<string> {
    this.loader.forget(file);
    const own = [...this.#imported.keys()].filter((id) => fileOf(id) === file);
    // A new file may be the one that an import could not find.
    return this.#drop([...own, ...(this.#importers.get(file) ?? []), ...this.#unresolved]);
  }

  #drop(ids: string[]): Set<string> {
    const stale = new Set(ids);
    for (const id of stale) {
      this.#runs.delete(id);
      for (const importer of this.#importers.get(id) ?? []) stale.add(importer);
    }
    return stale;
  }

  async #run(id: string, importers: readonly string[]): Promise<EvaluatedModule> {
    const known = this.#runs.get(id);
    if (known?.error) throw known.error;
    if (known) return known.module;

    for (const old of this.#imported.get(id) ?? [])
      for (const key of [old, fileOf(old)]) this.#importers.get(key)?.delete(id);
    this.#imported.set(id, new Set());
    this.#unresolved.delete(id);
    const source = await this.loader.read(id);
    for (const file of source.excerpt?.files ?? []) this.#noteImport(id, file);
    const exports = Object.create(null) as Record<string, unknown>;
    const run: Run = { module: { source, exports, imports: [], rules: [] } };
    this.#runs.set(id, run);
    try {
      const chain = [...importers, id];
      await this.#execute(run.module, await this.#link(run.module, chain), chain);
      run.isDone = true;
      return run.module;
    } catch (error) {
      run.error = error as Error;
      throw error;
    }
  }

  #noteImport(importer: string, id: string): void {
    this.#imported.get(importer)!.add(id);
    for (const key of [id, fileOf(id)])
      this.#importers.set(key, (this.#importers.get(key) ?? new Set<string>()).add(importer));
  }

  /** Runs a module's imports, and gives the scope through which its code reads them. */
  async #link(module: EvaluatedModule, chain: readonly string[]): Promise<Imports> {
    const constants: string[] = [];
    let isConstant = !module.source.code.hasVariables;
    const scope = Object.assign(Object.create(null) as object, module.source.excerpt?.globals);
    for (const request of module.source.code.requests) {
      try {
        const [from, cycle] = await this.#import(module, request.specifier, chain);
        bind(scope, request.imports, from, cycle, request.specifier);
        bind(module.exports, request.reexports, from, cycle, request.specifier);
        if (request.reexportsAll) reexportAll(module.exports, from);
        if (!cycle && constantExports.has(from))
          constants.push(...request.imports.map(([own]) => own));
        else if (request.imports.length + request.reexports.length > 0 || request.reexportsAll)
          isConstant = false;
      } catch (error) {
        if (isFailure(error)) throw error;
        const { source } = module;
        const position = positionAt(source.script, request.offset);
        const location = await originalLocation(this.host, source, position);
        const located = failure(describeThrown(error), location, writtenText(source));
        throw STYLE_FILE.test(source.id)
          ? located
          : withImportChain(located, chain, this.host.root);
      }
    }
    if (isConstant) constantExports.add(module.exports);
    return { scope, constants };
  }

  /** Gives the imported namespace, and the cycle if that module has yet to run. */
  async #import(
    module: EvaluatedModule,
    specifier: string,
    chain: readonly string[],
  ): Promise<[exports: object, cycle?: string]> {
    const { id } = module.source;
    let target: Target;
    try {
      target = await this.loader.find(specifier, id);
    } catch (error) {
      this.#unresolved.add(id);
      throw error;
    }
    this.#noteImport(id, target.id);

    if (target.kind === 'values') return [target.exports];
    if (target.kind === 'stylesheet') {
      module.imports.push(target.id);
      return [{}];
    }
    const imported = await this.#run(target.id, chain);
    module.imports.push(imported);
    if (!chain.includes(target.id)) return [imported.exports];
    const cycle = [...chain.slice(chain.indexOf(target.id)), target.id];
    return [imported.exports, cycle.map((each) => relativeId(this.host.root, each)).join(' → ')];
  }

  async #execute(
    module: EvaluatedModule,
    { scope, constants }: Imports,
    chain: readonly string[],
  ): Promise<void> {
    const { host, loader } = this;
    const { source } = module;
    let loading: Promise<unknown> = Promise.resolve();
    let label: string | undefined;
    const context: ModuleContext = {
      get meta() {
        return { url: pathToFileURL(fileOf(source.id)).href, env: host.env };
      },
      load: async (specifier) => {
        // One at a time, as each has the active sheet while it runs.
        const result = loading.then(() => this.#import(module, specifier, chain));
        loading = result.catch(() => {});
        return (await result)[0];
      },
      jsx: () => new JsxElement(),
      label: (name) => void (label = name),
      declare(names, read) {
        names.forEach((name, index) => expose(module.exports, name, () => read(index)));
      },
    };

    const addRule = (rule: CssRule): unknown => module.rules.push(rule);
    const { stackTraceLimit } = Error;
    Error.stackTraceLimit = STACK_DEPTH;
    const outerSheet = useSheet({
      debugName: host.debugNames ? debugNamer(source, host.root, () => label) : undefined,
      atomic: host.atomic,
      lifetime: module.exports,
      pinUrls: (value) => loader.assets.pinValue(value, fileOf(source.id)),
      locate: host.sourceMaps ? () => locateCall(loader.sources) : undefined,
      add: (rules) => rules.forEach(addRule),
    });
    const { vanillaExtract } = loader;
    module.vanillaStyles = vanillaExtract?.begin(relativeId(host.root, source.id), host.debugNames);
    try {
      try {
        const pending = source.code.link(scope, constants)(context);
        if (pending) await withinLimit(pending);
      } finally {
        vanillaExtract?.end();
        useSheet(outerSheet);
        Error.stackTraceLimit = stackTraceLimit;
      }
    } catch (thrown) {
      const error = await locateThrown(host, thrown, source, loader.sources);
      const expected = thrown instanceof MixError || STYLE_FILE.test(source.id);
      throw expected ? error : withImportChain(error, chain, host.root);
    }
  }
}

/** A top-level await that never ends would hold up every other style file. */
async function withinLimit(pending: Promise<void>): Promise<void> {
  let timer: NodeJS.Timeout | undefined;
  const limit = new Promise<never>((_, reject) => {
    const reason = `A top-level await did not finish within ${AWAIT_LIMIT_SECONDS} seconds.`;
    timer = setTimeout(() => reject(new MixError(reason)), AWAIT_LIMIT_SECONDS * 1000);
  });
  await Promise.race([pending, limit]).finally(() => clearTimeout(timer));
}
