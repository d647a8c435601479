import { useSheet, type Sheet } from '../../core/emit/sheet.ts';
import { MixError, nearestName } from '../../core/errors.ts';
import { collect, collectAsync, type Collector } from './collecting.ts';
import { debugNamer, locateCall } from './debug-sheet.ts';
import {
  describeThrown,
  failure,
  isFailure,
  locateThrown,
  withImportChain,
  type Failure,
} from './failure.ts';
import { fileOf, relativeId, STYLE_FILE } from './files.ts';
import type { Host } from './host.ts';
import { ImportGraph } from './import-graph.ts';
import { importMeta } from './import-meta.ts';
import { Inputs, noteUntracked, useInputs, watchedVariables } from './inputs.ts';
import { AMBIGUOUS, Instance, namesOf, resolveIn } from './instance.ts';
import { Loader, type Target } from './loader.ts';
import type { ModuleContext, Request } from './module-code.ts';
import type { EvaluatedModule, ModuleResult, ResultCache } from './results.ts';
import { Task, type Fault } from './schedule.ts';
import { originalLocation, positionAt, writtenText, type Excerpt, type Source } from './source.ts';
import { StyleClasses } from './style-classes.ts';
import { Styles } from './styles.ts';
import { fileScopeOf } from './vanilla-extract.ts';

export type { EvaluatedModule };

/** A module that has been read, with what each of its import statements leads to. */
interface Loaded {
  readonly source: Source;
  readonly targets: readonly Target[];
}

/** A module that is linked to its imports. It may not have run yet. */
interface Run {
  readonly module: EvaluatedModule;
  readonly instance: Instance;
  readonly task: Task;
  /** Set where its result may be kept. */
  readonly inputs: Inputs | undefined;
  /** What the classes that it makes next are called in dev. */
  label?: string;
  failure?: Promise<Failure>;
}

/** An import statement that leads nowhere, or asks for a name that is not there. */
class BadImport {
  readonly source: Source;
  readonly request: Request;
  readonly cause: unknown;

  constructor(source: Source, request: Request, cause: unknown) {
    this.source = source;
    this.request = request;
    this.cause = cause;
  }
}

const STACK_DEPTH = 100;

class JsxElement {}

/**
 * Runs style files and what they import, each module once, until one of their files changes. As in
 * Node, it first loads all that a module imports, then links their names, and then runs them.
 */
export class Evaluator {
  readonly host: Host;
  readonly loader: Loader;
  readonly graph = new ImportGraph();
  readonly classes: StyleClasses;
  readonly styles = new Styles();
  /** Set by a host that keeps results from one process to the next. */
  cache: ResultCache | undefined;
  /** A module moves from each of these maps to the next. A change to any file empties the first two. */
  readonly #loading = new Map<string, Promise<void>>();
  readonly #loaded = new Map<string, Loaded>();
  readonly #runs = new Map<string, Run>();
  /** The last text that was given for each module. An earlier call may still be on its way. */
  readonly #texts = new Map<string, string | Excerpt>();
  readonly #runsByTask = new WeakMap<Task, Run>();

  constructor(host: Host) {
    this.host = host;
    this.loader = new Loader(host);
    this.classes = new StyleClasses(Boolean(host.atomic ?? host.atomicInBuilds));
  }

  /**
   * Runs the module `id`. With `text` it need not exist: `/src/Card.tsx?styles` imports as if it
   * were Card.tsx, and is forgotten when that file changes. It fails with a `Failure`.
   */
  async evaluate(id: string, text?: string | Excerpt): Promise<EvaluatedModule> {
    if (!this.knows(id)) this.graph.reset(id);
    if (text !== undefined) this.#texts.set(id, text);
    for (;;) {
      const run = await this.#prepare(id, text !== undefined);
      const fault = await run.task.evaluate();
      // A file has changed while a top-level await was pending.
      if (this.#runs.get(id) !== run && text === undefined) continue;
      if (fault) throw await this.#locate(fault, id);
      return run.module;
    }
  }

  /** The module `id`, which is run only if it has not been. */
  evaluated(id: string): EvaluatedModule | Promise<EvaluatedModule> {
    return this.finished(id) ?? this.evaluate(id);
  }

  /** The module `id`, if it has run. */
  finished(id: string): EvaluatedModule | undefined {
    const run = this.#runs.get(id);
    return run?.task.isDone ? run.module : undefined;
  }

  /** What comes of the module `id`. It runs only if it has not, and the cache cannot stand in. */
  async result(id: string): Promise<ModuleResult> {
    if (!this.resultOf(id)) await this.cache?.restore(id);
    return this.resultOf(id) ?? this.evaluate(id);
  }

  /** What came of the module `id`, if it has been restored or has run. */
  resultOf(id: string): ModuleResult | undefined {
    return this.cache?.restored(id) ?? this.finished(id);
  }

  /** The modules that have been restored or have run. */
  results(): ModuleResult[] {
    const others = this.modules().filter(({ source }) => !this.cache?.restored(source.id));
    return [...(this.cache?.allRestored() ?? []), ...others];
  }

  /** The source of a module. That of a restored one is read only now. */
  async sourceOf({ source }: ModuleResult): Promise<Source> {
    return 'code' in source ? (source as Source) : this.cache!.sourceOf(source.id);
  }

  /** Forgets what came of the module `id`. */
  discard(id: string): void {
    this.cache?.forget([id]);
    this.#runs.delete(id);
  }

  /** The modules that have run. */
  modules(): EvaluatedModule[] {
    return [...this.#runs.values()].filter(({ task }) => task.isDone).map(({ module }) => module);
  }

  /** Whether `id` has been imported or evaluated. */
  knows(id: string): boolean {
    return this.graph.has(id);
  }

  /** The files that `id` is made from, as far as its last evaluation got. */
  filesOf(id: string): Set<string> {
    return this.graph.filesOf(id);
  }

  /** Forgets what came of a changed, new or deleted file, and gives the ids of those modules. */
  invalidate(file: string): Set<string> {
    this.loader.forget(file);
    this.#loading.clear();
    this.#loaded.clear();
    return this.#drop(this.graph.touchedBy(file));
  }

  #drop(ids: string[]): Set<string> {
    const stale = this.graph.withImporters(ids);
    for (const id of stale)
      for (const stage of [this.#loading, this.#loaded, this.#runs]) stage.delete(id);
    this.cache?.forget(stale);
    return stale;
  }

  /** Loads and links `id` with all that it imports. It starts over if a file changes meanwhile. */
  async #prepare(id: string, hasText = false): Promise<Run> {
    for (;;) {
      const { changes } = this.loader;
      try {
        if (hasText) await this.#replace(id, this.#texts.get(id)!);
        while (changes === this.loader.changes) {
          const ids = this.#unlinked(id);
          const missing = ids.filter((each) => !this.#loaded.has(each));
          if (missing.length === 0) return this.#link(id, ids);
          // Of several errors, the first in the source is the one to report.
          for (const result of await Promise.allSettled(missing.map((each) => this.#load(each))))
            if (result.status === 'rejected') throw result.reason;
        }
      } catch (error) {
        if (changes !== this.loader.changes) continue;
        throw error instanceof BadImport ? await this.#locateImport(error, id) : error;
      }
    }
  }

  async #replace(id: string, text: string | Excerpt): Promise<void> {
    const source = await this.loader.read(id, text);
    const old = this.#runs.get(id)?.module ?? this.#loaded.get(id);
    if (old ? old.source !== source : this.#loading.has(id)) this.#drop([id]);
  }

  /** The modules that `id` is known to need and that are not linked yet, itself included. */
  #unlinked(id: string): string[] {
    const ids = new Set(this.#runs.has(id) ? [] : [id]);
    for (const each of ids)
      for (const target of this.#loaded.get(each)?.targets ?? [])
        if (target.kind === 'script' && !this.#runs.has(target.id)) ids.add(target.id);
    return [...ids];
  }

  /** Reads a module and finds its imports. An error is not kept, so the next request tries again. */
  #load(id: string): Promise<void> {
    const known = this.#loading.get(id);
    if (known) return known;
    if (!this.knows(id)) this.graph.reset(id);
    const isCurrent = (): boolean => this.#loading.get(id) === loading;
    const load = async (): Promise<void> => {
      const source = await this.loader.read(id);
      const { requests } = source.code;
      const found = await Promise.allSettled(
        requests.map(({ specifier }) => this.loader.find(specifier, id)),
      );
      if (!isCurrent()) return;
      this.graph.reset(id);
      for (const file of source.excerpt?.files ?? []) this.graph.add(id, file);
      for (const each of found) this.graph.add(id, 'value' in each ? each.value.id : undefined);
      const targets = found.map((each, index) => {
        if ('value' in each) return each.value;
        throw new BadImport(source, requests[index]!, each.reason);
      });
      this.#loaded.set(id, { source, targets });
    };
    const loading = load().finally(() => isCurrent() && this.#loading.delete(id));
    this.#loading.set(id, loading);
    return loading;
  }

  /** Links the modules `ids`, all or none, and gives that of `entry`. */
  #link(entry: string, ids: readonly string[]): Run {
    const runs = new Map(ids.map((id) => [id, this.#createRun(this.#loaded.get(id)!)]));
    for (const [id, { module, instance, task }] of runs) {
      for (const target of this.#loaded.get(id)!.targets) {
        if (target.kind === 'script') {
          const imported = runs.get(target.id) ?? this.#runs.get(target.id)!;
          instance.dependencies.push(imported.instance);
          module.imports.push(imported.module);
          task.imports.push(imported.task);
        } else instance.dependencies.push({ values: valuesOf(target, module) });
      }
    }
    // Imports come before their importers, so that a missing name is blamed where it is first asked for.
    for (const { instance } of [...runs.values()].reverse()) checkImports(instance);
    for (const [id, run] of runs) {
      run.instance.exposeOn(run.module.exports);
      this.cache?.noteRun(run.module, this.#loaded.get(id)!.targets, run.inputs!);
      this.#loaded.delete(id);
      this.#runs.set(id, run);
    }
    // An async function needs a tick between its start and its first statement.
    for (const { instance } of runs.values()) if (instance.source.code.isAsync) instance.start();
    return this.#runs.get(entry)!;
  }

  #createRun({ source }: Loaded): Run {
    const { host, cache } = this;
    let meta: object | undefined;
    const context: ModuleContext = {
      get meta() {
        const env = cache ? watchedVariables('meta', host.env) : host.env;
        return (meta ??= importMeta(fileOf(source.id), env));
      },
      load: (specifier) => this.#importLater(run, specifier),
      jsx: () => new JsxElement(),
      label: (name) => void (run.label = name),
      ruleCount: () => run.module.rules.length + (run.module.vanillaStyles?.blocks.length ?? 0),
    };
    const tooEarly = (name: string): Error => {
      const cycle = this.graph.chain(source.id, source.id) ?? [];
      return new ReferenceError(
        `'${name}' is read before ${relativeId(host.root, fileOf(source.id))} has set it, as the ` +
          `files import each other: ${cycle.map((id) => relativeId(host.root, id)).join(' → ')}. ` +
          `Move what they share into a file of its own.`,
      );
    };
    const run: Run = {
      module: {
        source,
        exports: Object.create(null) as never,
        imports: [],
        rules: [],
        named: [],
        printed: {},
      },
      inputs: cache && new Inputs(),
      instance: new Instance(source, {
        context,
        globals: this.loader.globals,
        tooEarly,
        hasRun: () => run.task.isDone,
      }),
      task: new Task(() => this.#execute(run), source.code.isAsync),
    };
    this.#runsByTask.set(run.task, run);
    return run;
  }

  /** Does what `import()` does. */
  async #importLater({ module }: Run, specifier: unknown): Promise<object> {
    noteUntracked();
    const { id } = module.source;
    let target: Target | undefined;
    try {
      target = await this.loader.find(String(specifier), id);
    } finally {
      this.graph.add(id, target?.id);
    }
    if (target.kind !== 'script') return valuesOf(target, module);
    const imported = await this.#prepare(target.id);
    const fault = await imported.task.evaluate();
    if (fault) throw fault.thrown;
    if (!module.imports.includes(imported.module)) module.imports.push(imported.module);
    return imported.instance.namespace();
  }

  #execute(run: Run): Promise<unknown> | undefined {
    const { instance } = run;
    const collector = this.#collectorFor(run);
    if (instance.source.code.isAsync)
      return collectAsync(collector, () => instance.start().run() as Promise<unknown>);
    collect(collector, () => instance.start().run());
    return undefined;
  }

  #collectorFor(run: Run): Collector {
    const { host, loader } = this;
    const { module, inputs } = run;
    const { source } = module;
    // Dev runs a file again after each edit, and excerpts of one file repeat its calls.
    const isDistinct = !host.debugNames && !source.excerpt;
    const isRepeat = Boolean(this.cache?.restored(source.id));
    let fileScope: ReturnType<typeof fileScopeOf> | undefined;
    const observer = host.observe?.(source.id, host.debugNames);
    module.notes = observer?.notes;
    const sheet: Sheet = {
      observer,
      debugName: host.debugNames ? debugNamer(source, host, () => run.label) : undefined,
      atomic: host.atomic,
      lifetime: module.exports,
      pinUrls: (value) =>
        loader.assets.pinValue(value, fileOf(source.id), (...found) =>
          inputs?.note('asset', ...found),
        ),
      locate: host.sourceMaps ? () => locateCall(loader.sources) : undefined,
      noteClasses: (classes, isEmpty) => {
        this.classes.note(classes, isEmpty, isDistinct && !isRepeat);
        if (isDistinct && this.classes.maySelect(isEmpty)) inputs?.classes.push(classes);
      },
      checkSelector: (selector) => this.classes.check(selector),
      noteNamed: host.debugNames ? undefined : (named) => void module.named.push(named),
      addStyle: host.debugNames
        ? undefined
        : (rules) => {
            const style = this.styles.of(rules);
            module.named.push(style);
            module.rules.push(style);
            return style.name;
          },
      add: (rules) => rules.forEach((rule) => module.rules.push(rule)),
    };
    return () => {
      const { stackTraceLimit } = Error;
      Error.stackTraceLimit = STACK_DEPTH;
      const outerSheet = useSheet(sheet);
      const outerInputs = useInputs(inputs);
      const { vanillaExtract } = loader;
      const styles = (module.vanillaStyles = vanillaExtract?.begin(
        (fileScope ??= fileScopeOf(source, host)),
        host.debugNames,
        (selector) => this.classes.check(selector),
        module.vanillaStyles,
      ));
      return () => {
        vanillaExtract?.end(styles!);
        observer?.pause(module.exports);
        useSheet(outerSheet);
        useInputs(outerInputs);
        Error.stackTraceLimit = stackTraceLimit;
      };
    };
  }

  /** The failure for what a module threw. All of its importers get the same one. */
  #locate({ thrown, task }: Fault, entry: string): Promise<Failure> {
    const run = this.#runsByTask.get(task)!;
    const { source } = run.module;
    return (run.failure ??= locateThrown(this.host, thrown, source, this.loader.sources).then(
      (error) => (thrown instanceof MixError ? error : this.#withChain(error, entry, source.id)),
    ));
  }

  async #locateImport({ source, request, cause }: BadImport, entry: string): Promise<Failure> {
    if (isFailure(cause)) return cause;
    const position = positionAt(source.script, request.offset);
    const location = await originalLocation(this.host, source, position);
    const error = failure(describeThrown(cause), location, writtenText(source));
    return this.#withChain(error, entry, source.id);
  }

  /** Says why a plain module ran at build time. */
  #withChain(error: Failure, entry: string, id: string): Failure {
    if (id === entry || STYLE_FILE.test(id)) return error;
    return withImportChain(error, this.graph.chain(entry, id) ?? [], this.host.root);
  }
}

/** The exports of an import that has no code to run. A stylesheet is noted for `importer`. */
function valuesOf(target: Target, importer: EvaluatedModule): object {
  if (target.kind === 'values') return target.exports;
  importer.imports.push(target.id);
  return {};
}

/** Refuses a module that imports or passes on a name with no single meaning. */
function checkImports({ source, dependencies }: Instance): void {
  source.code.requests.forEach((request, index) => {
    const from = dependencies[index]!;
    for (const [, name] of [...request.imports, ...request.reexports]) {
      const found = resolveIn(from, name);
      if (typeof found === 'object') continue;
      const others = namesOf(from).filter((other) => other !== name);
      const nearest = nearestName(name!, others);
      const reason =
        found === AMBIGUOUS
          ? `'${request.specifier}' gets different exports named '${name}' from its 'export *' ` +
            `statements. Export the one that you mean by name.`
          : `'${request.specifier}' has no export named '${name}'.` +
            (nearest === undefined ? '' : ` Did you mean '${nearest}'?`);
      throw new BadImport(source, request, new MixError(reason));
    }
  });
}
