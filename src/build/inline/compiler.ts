import type { EvaluatedModule, Evaluator } from '../evaluate/evaluator.ts';
import { COMPONENT, digest, fileOf, relativeId } from '../evaluate/files.ts';
import { stylesheetsOf } from '../evaluate/output.ts';
import { isStyler } from '../../core/stylers/data.ts';
import { isFailure } from '../evaluate/failure.ts';
import { parentOf } from './ast.ts';
import { ChangeCheck, type Verdict } from './changes.ts';
import { Constants } from './constants.ts';
import { exportedValues } from './exported.ts';
import type { Meaning } from './facts.ts';
import { DIRECTIVE, IGNORED, NAMES_PACKAGE, REEXPORTS, suspectImports } from './hints.ts';
import { exportedBy, fromKept, toKept, type Compiled, type KeptScript } from './kept.ts';
import { leftoversOf } from './leftovers.ts';
import type { Module, Parser } from './module.ts';
import { Plan } from './plan.ts';
import { MISSING, noteRead, Project, type Origin } from './project.ts';
import { resultsOf, type Outcome, type Recorder } from './recorder.ts';
import type { Binding } from './scopes.ts';
import { exportSliceId, RECORDER, sitesSlice } from './slice.ts';
import type { Importers } from './touches.ts';
import { holds, isData, kindOf, leavesOf, type Leaf } from './values.ts';
import { engineAt, REACT } from './vocabulary.ts';
import { refuseWidgets } from './widgets.ts';

/** One script on its way through the compiler. */
interface Job {
  readonly id: string;
  readonly text: string;
  /** The id of the slice that runs its sites. */
  readonly slice: string;
  /** The other files that were read to understand it. */
  readonly read: Set<string>;
  /** The modules whose values it looked at. */
  readonly modules: Set<string>;
  readonly awaits: Set<Job>;
  result: Promise<Compiled | undefined>;
  compiled?: Compiled | undefined;
  /** Set once it is really compiled, which one from the cache seldom has to be. */
  run?: Promise<Compiled | undefined>;
  plan?: Plan;
}

const SITES_ID = /\?styles(?:=\w+)?$/;
const EXPORT_ID = /\?mix(?:=(.*))?$/s;

/** The id of the slice that runs the sites of the script `id`. */
function sitesId(id: string): string {
  const file = fileOf(id);
  return id === file ? `${file}?styles` : `${file}?styles=${digest(id.slice(file.length), 8)}`;
}

/** Whether `id` is that of a slice, which only an `InlineCompiler` can give the evaluator. */
export function isSliceId(id: string): boolean {
  return SITES_ID.test(id) || EXPORT_ID.test(id);
}

/** Compiles the stylers that are written in an app's scripts. */
export class InlineCompiler {
  readonly #evaluator: Evaluator;
  readonly #project: Project;
  readonly #stylesheetId: (id: string) => string;
  /** By the id of their slice. */
  readonly #jobs = new Map<string, Job>();
  /** Jobs that were dropped while they ran. The next one for the same slice waits for their end. */
  readonly #leaving = new Map<string, Promise<unknown>>();

  /** `stylesheetId` gives the id under which the app imports the CSS of a module. */
  constructor(evaluator: Evaluator, parse: Parser, stylesheetId: (id: string) => string) {
    this.#evaluator = evaluator;
    this.#project = new Project(evaluator.host, parse);
    this.#stylesheetId = stylesheetId;
    evaluator.loader.excerpts = {
      has: (id) => EXPORT_ID.test(id),
      read: (id) => this.#project.sliceOf(fileOf(id), EXPORT_ID.exec(id)![1] ?? '*'),
    };
  }

  /** The script `id` as the app gets it, or nothing if it has no styler. It fails with a `Failure`. */
  compile(id: string, text?: string): Promise<Compiled | undefined> {
    return this.#jobFor(id, text).result;
  }

  /** The module `id` after it has run, be it a slice or not. A script may have lost its sites. */
  async evaluated(id: string): Promise<EvaluatedModule | undefined> {
    if (!SITES_ID.test(id)) return this.#evaluator.evaluated(id);
    await (this.#jobs.get(id)?.result ?? this.compile(fileOf(id)));
    return this.#evaluator.finished(id);
  }

  /** The scripts that have been compiled. */
  compiled(): Compiled[] {
    return [...this.#jobs.values()].flatMap(({ compiled }) => compiled ?? []);
  }

  /**
   * Refuses a change that any script of the app makes to what a chain has read. `compile` sees only
   * the scripts that the chain leads to. It fails with a `Failure`.
   */
  async verify(importersOf: Importers): Promise<void> {
    const jobs = [...this.#jobs.values()];
    const check = (): Promise<Verdict> =>
      new ChangeCheck(
        this.#project,
        jobs.flatMap(({ plan }) => plan ?? []),
        new Set(),
        importersOf,
      ).run();
    const restored = jobs.filter(({ run, compiled }) => !run && compiled?.shared.length);
    if (restored.length > 0) {
      // While nothing may change an object, one reader of it stands for all.
      const known = new Set(jobs.flatMap(({ run, compiled }) => (run && compiled?.shared) || []));
      for (const job of restored) {
        const { size } = known;
        for (const name of job.compiled!.shared) known.add(name);
        if (known.size > size) await this.#run(job);
      }
      if (
        await check().then(
          ({ isQuiet }) => isQuiet,
          () => false,
        )
      )
        return;
      await Promise.all(restored.map((job) => this.#run(job)));
    }
    await check();
  }

  /** The files that the script `id` is made from. */
  filesOf(id: string): Set<string> {
    const jobs = new Set([this.#jobs.get(sitesId(id))].filter((job) => job !== undefined));
    for (const job of jobs) for (const other of job.awaits) jobs.add(other);
    const ids = [...jobs].flatMap(({ read, slice }) => [slice, ...read]);
    return new Set(ids.flatMap((each) => [...this.#evaluator.filesOf(each)]));
  }

  /** Forgets what came of a changed file, given the modules that it made stale. Gives the scripts' ids. */
  invalidate(file: string, stale: ReadonlySet<string>): Set<string> {
    this.#project.forget(file, stale);
    const jobs = [...this.#jobs.values()];
    const isStale = ({ id, slice, read }: Job): boolean =>
      fileOf(id) === file ||
      stale.has(slice) ||
      read.has(file) ||
      read.has(MISSING) ||
      [...read].some((each) => stale.has(each));
    const dropped = new Set(jobs.filter(isStale));
    for (const job of dropped)
      for (const other of jobs) if (other.awaits.has(job)) dropped.add(other);
    for (const { slice, result } of dropped) {
      this.#jobs.delete(slice);
      this.#leaving.set(slice, result);
      const forget = (): unknown =>
        this.#leaving.get(slice) === result && this.#leaving.delete(slice);
      result.then(forget, forget);
    }
    return new Set([...dropped].map(({ id }) => id));
  }

  #jobFor(id: string, given?: string): Job {
    const slice = sitesId(id);
    const known = this.#jobs.get(slice);
    if (known && (given === undefined || known.text === given)) return known;
    const text = given ?? this.#project.textOf(fileOf(id));
    const job = { id, text, slice, read: new Set(), modules: new Set(), awaits: new Set() } as Job;
    this.#jobs.set(slice, job);
    // It starts after it is listed, as a script that it imports may lead back to it.
    job.result = (known?.result ?? this.#leaving.get(slice) ?? Promise.resolve())
      .catch(() => {})
      .then(async () => (job.compiled = await this.#restoreOrRun(job)));
    return job;
  }

  async #restoreOrRun(job: Job): Promise<Compiled | undefined> {
    const { cache } = this.#evaluator;
    const kept = await cache?.find<KeptScript>(job.slice, job.text, () => this.#run(job));
    if (kept?.stylesheet !== this.#stylesheetId(job.slice)) return this.#run(job);
    for (const [id, exported] of kept.awaited) {
      const other = this.#jobFor(id);
      const isSame =
        !awaits(other, job) &&
        job.awaits.add(other) &&
        exportedBy(await other.result.catch(() => undefined)) === exported;
      if (isSame) continue;
      job.awaits.clear();
      return this.#run(job);
    }
    for (const file of kept.read) job.read.add(file);
    return kept.result && fromKept(fileOf(job.id), kept.result);
  }

  #run(job: Job): Promise<Compiled | undefined> {
    if (!job.run) this.#evaluator.discard(job.slice);
    return (job.run ??= this.#compile(job).then(
      (compiled) => (this.#keep(job, compiled), compiled),
    ));
  }

  #keep(job: Job, compiled: Compiled | undefined): void {
    const { cache, host } = this.#evaluator;
    const { id, slice, text, read, modules } = job;
    const file = fileOf(id);
    // How a component file is read depends on its framework's version. A job that was dropped is stale.
    if (!cache || COMPONENT.test(file) || this.#jobs.get(slice) !== job) return;
    const others = [...read].filter((each) => each !== MISSING && each !== file);
    const awaited = [...job.awaits].map((each) => [each.id, exportedBy(each.compiled)] as const);
    cache.keep(slice, text, {
      files: others.map((each) => [each, this.#project.textOf(each)]),
      imports: [file, ...others].flatMap((each) => this.#project.importsOf(each)),
      modules,
      value: (): KeptScript | undefined => {
        const script = { stylesheet: this.#stylesheetId(slice), read: [...read], awaited };
        const result = compiled && toKept(compiled, Boolean(host.scriptMaps));
        return compiled ? result && { ...script, result } : script;
      },
    });
  }

  async #compile(job: Job): Promise<Compiled | undefined> {
    const { id, text } = job;
    const file = fileOf(id);
    const evaluator = this.#evaluator;
    if (IGNORED.test(text) || !(NAMES_PACKAGE.test(text) || (await this.#importsStylers(job))))
      return undefined;
    const module = await this.#project.moduleOf(file, text);
    const constants = new Constants(module, evaluator.host.defined);
    const {
      plan,
      evaluated,
      shared = [],
    } = await this.#plan(job, module, constants).catch((error: unknown) => {
      // A constant condition may guard code that fails, as in `size ? $box.width(size) : $box`.
      if (!isFailure(error) || !constants.hasDoubted) throw error;
      constants.trustsConditions = true;
      return this.#plan(job, module, constants);
    });
    job.plan = plan;
    const outcomes = outcomesOf(evaluated);
    await refuseWidgets(evaluator.host, plan, outcomes);
    const leftovers = leftoversOf(plan);
    const effectful = new Set<string>();
    const specifiers = module.names.imports
      .filter(({ node }) => leftovers.has(node))
      .map(({ imported }) => imported!.specifier);
    for (const each of new Set(specifiers))
      if (!(await this.#project.isInert(each, file, job.read))) effectful.add(each);
    // Loaded only now, so that an app with only style files does not wait for magic-string.
    const { rewrite } = await import('./rewrite.ts');
    const code = rewrite(plan, {
      outcomes,
      leftovers,
      effectful,
      stylesheets: evaluated ? stylesheetsOf(evaluated, this.#stylesheetId) : [],
      fileName: relativeId(evaluator.host.root, file),
      assets: evaluator.loader.assets,
    });
    let map: string | undefined;
    const makeMap = (): string => {
      const own = code
        .generateMap({ source: file, hires: 'boundary', includeContent: true })
        .toString();
      return module.parsed.stripped?.extend(own) ?? own;
    };
    return {
      file,
      code: code.toString(),
      exported: plan.exported(),
      shared,
      // With a query, another plugin decides what the module exports.
      values: () => (id === file ? exportedValues(plan, outcomes) : { default: outcomes }),
      map: () => (map ??= makeMap()),
    };
  }

  /** Runs the sites of a module, and again for as long as their values make the plan grow. */
  async #plan(
    job: Job,
    module: Module,
    constants: Constants,
  ): Promise<{ plan: Plan; evaluated?: EvaluatedModule; shared?: readonly string[] }> {
    const { memory } = this.#project;
    const plan = new Plan(module, constants);
    const check = (): Promise<Verdict> => new ChangeCheck(this.#project, [plan], job.read).run();
    await this.#learnImports(job, plan);
    for (;;) {
      plan.find();
      if (plan.problems[0]) throw module.failure(plan.problems[0]);
      this.#evaluator.discard(job.slice);
      if (plan.sites.length === 0) return { plan };
      const slice = await sitesSlice(plan, this.#project.locator(module.file));
      const evaluated = await this.#evaluator
        .evaluate(job.slice, slice.excerpt(memory, job.slice))
        // A chain may fail just because it missed a change, and then that is the error.
        .catch((error: unknown) => check().then(() => Promise.reject(error)));
      const results = outcomesOf(evaluated).map(resultsOf);
      if (plan.settle(results, (object, owner) => memory.isOwner(object, module, owner) === false))
        continue;
      if (plan.problems[0]) throw module.failure(plan.problems[0]);
      return { plan, evaluated, shared: (await check()).shared };
    }
  }

  /** Whether a script that does not name the package gets a styler from another. */
  async #importsStylers(job: Job): Promise<boolean> {
    for (const specifier of suspectImports(job.text)) {
      const place = await this.#project.placeOf(specifier, fileOf(job.id));
      const { kind, id } = place;
      noteRead(place, job.read);
      if (kind === 'own') return true;
      if (kind === 'other') continue;
      if (kind === 'style') {
        const exports = await this.#exportsOf(id, job);
        const hasDirective = DIRECTIVE.test(job.text);
        const matters = (part: unknown): boolean =>
          isStyler(part) || (hasDirective && kindOf(part) === 'live');
        if (Object.values(exports).some((value) => holds(value, matters))) return true;
      } else if (REEXPORTS.test(this.#project.textOf(id))) return true;
      else if (this.#project.mayHoldStylers(id)) {
        const other = this.#jobFor(id);
        if (awaits(other, job)) return true;
        job.awaits.add(other);
        if ((await other.result)?.exported.size) return true;
      }
    }
    return false;
  }

  /** Tells a plan what its imports are. One that only chains use can be left to the evaluator. */
  async #learnImports(job: Job, plan: Plan): Promise<void> {
    const { module } = plan;
    const others: Binding[] = [];
    for (const binding of module.names.imports) {
      const { specifier, name } = binding.imported!;
      if (engineAt(specifier) || specifier === REACT)
        plan.learnImport(binding, { specifier, name });
      else if (binding.references.length > 0) others.push(binding);
    }
    const compiled = plan.surelyCompiled();
    for (const binding of others) {
      const uses = binding.references.filter(({ node }) => !compiled.has(node));
      if (uses.length === 0) continue;
      const origin = await this.#project.originOf(binding.imported!, module.file, job.read);
      const isTag = uses.every(({ node }) => parentOf(node).type === 'JSXOpeningElement');
      if (origin.kind === 'own' || !isTag)
        plan.learnImport(binding, await this.#meaningOf(origin, job));
    }
  }

  async #meaningOf({ kind, id, name }: Origin, job: Job): Promise<Meaning> {
    if (kind === 'own') return { specifier: id, name };
    if (kind === 'style') {
      const exports = await this.#exportsOf(id, job);
      return meaningInStyleFile(name === '*' ? { ...exports } : exports[name]);
    }
    if (kind === 'other' || !this.#project.mayHoldStylers(id)) return [];
    const other = this.#jobFor(id);
    if (awaits(other, job)) return this.#meaningInCycle(exportSliceId(id, name), name, job);
    job.awaits.add(other);
    const exported = (await other.result)?.exported ?? new Map<string, readonly Leaf[]>();
    if (name !== '*') return exported.get(name) ?? [];
    return [...exported].flatMap(([key, leaves]) =>
      leaves.map((leaf) => ({ ...leaf, path: [key, ...leaf.path] })),
    );
  }

  /** The exports of a style file. Their shadows will do while they hold nothing of the engine's. */
  async #exportsOf(id: string, job: Job): Promise<Record<string, unknown>> {
    job.modules.add(id);
    const result = await this.#evaluator.result(id);
    const needsValues = 'hasLiveExports' in result && result.hasLiveExports;
    return (needsValues ? await this.#evaluator.evaluated(id) : result).exports;
  }

  /** A script that waits for this one cannot say what its export is, but the value can. */
  async #meaningInCycle(id: string, name: string, job: Job): Promise<Leaf[]> {
    try {
      job.modules.add(id);
      const { exports } = await this.#evaluator.evaluated(id);
      const leaves = leavesOf(name === '*' ? { ...exports } : exports[name]);
      return leaves.filter(({ kind }) => kind !== 'function' && kind !== 'record');
    } catch (error) {
      // It is no constant, so it is the app's.
      if (isFailure(error)) return [];
      throw error;
    }
  }
}

function outcomesOf(slice: EvaluatedModule | undefined): readonly Outcome[] {
  return (slice?.exports[RECORDER] as Recorder | undefined)?.outcomes ?? [];
}

/** The app may not touch an export of a style file that holds anything for the build alone. */
function meaningInStyleFile(value: unknown): Leaf[] {
  const isStuck = holds(value, (part) => (kindOf(part) ?? 'live') !== 'live');
  if (isStuck) return [{ path: [], kind: isData(value) ? 'record' : kindOf(value)! }];
  return holds(value, (part) => kindOf(part) === 'live') ? [{ path: [], kind: 'live' }] : [];
}

/** Whether `job` cannot finish before `other` does. */
function awaits(job: Job, other: Job): boolean {
  const jobs = new Set([job]);
  for (const each of jobs) for (const next of each.awaits) jobs.add(next);
  return jobs.has(other);
}
