import { isStyler } from '../../core/stylers/data.ts';
import type { EvaluatedModule, Evaluator } from '../evaluate/evaluator.ts';
import { COMPONENT, digest, fileOf, SCRIPT } from '../evaluate/files.ts';
import { DIRECTIVE, IGNORED, NAMES_PACKAGE, REEXPORTS, suspectImports } from './hints.ts';
import { exportedBy, fromKept, toKept, type Compiled, type KeptScript } from './kept.ts';
import type { Parser } from './module.ts';
import { MISSING, noteRead, Places } from './places.ts';
import type { Script, ScriptCompiler } from './script.ts';
import type { Importers } from './touches.ts';
import { holds, kindOf } from './values.ts';

/** One script on its way through the compiler. */
interface Job extends Script {
  readonly awaits: Set<Job>;
  result: Promise<Compiled | undefined>;
  compiled?: Compiled | undefined;
  /** Set once it is really compiled, which one from the cache seldom has to be. */
  run?: Promise<Compiled | undefined> | undefined;
}

/** Trees take most of a large build's memory. `verify` can do without them, as it does after the cache. */
const TREES_KEPT = 100;

const SITES_ID = /\?styles(?:=\w+)?$/;
const EXPORT_ID = /\?mix(?:=(.*))?$/s;

const noMap = (): string => '';

/** The id of the slice that runs the sites of the script `id`. */
function sitesId(id: string): string {
  const file = fileOf(id);
  return id === file ? `${file}?styles` : `${file}?styles=${digest(id.slice(file.length), 8)}`;
}

/** Whether `id` is that of a slice, which only an `InlineCompiler` can give the evaluator. */
export function isSliceId(id: string): boolean {
  return SITES_ID.test(id) || EXPORT_ID.test(id);
}

/** Keeps an app's scripts compiled: it finds those with stylers, and asks the cache first. */
export class InlineCompiler {
  readonly #evaluator: Evaluator;
  readonly #places: Places;
  readonly #parse: Parser;
  readonly #stylesheetId: (id: string) => string;
  /** By the id of their slice. */
  readonly #jobs = new Map<string, Job>();
  /** Jobs that were dropped while they ran. The next one for the same slice waits for their end. */
  readonly #leaving = new Map<string, Promise<unknown>>();
  #compiledCount = 0;
  #loading: Promise<ScriptCompiler> | undefined;
  #scripts: ScriptCompiler | undefined;

  /** `stylesheetId` gives the id under which the app imports the CSS of a module. */
  constructor(evaluator: Evaluator, parse: Parser, stylesheetId: (id: string) => string) {
    this.#evaluator = evaluator;
    this.#places = new Places(evaluator.host);
    this.#parse = parse;
    this.#stylesheetId = stylesheetId;
    evaluator.loader.excerpts = {
      has: (id) => EXPORT_ID.test(id),
      read: async (id) =>
        (await this.#load()).project.sliceOf(fileOf(id), EXPORT_ID.exec(id)![1] ?? '*'),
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
    const restored = jobs.filter(({ run, compiled }) => !run && compiled?.shared.length);
    if (restored.length > 0) {
      // While nothing may change an object, one reader of it stands for all.
      const known = new Set(jobs.flatMap(({ run, compiled }) => (run && compiled?.shared) || []));
      for (const job of restored) {
        const { size } = known;
        for (const name of job.compiled!.shared) known.add(name);
        if (known.size > size) await this.#run(job);
      }
      if (await this.#scripts!.check(jobs, importersOf, true).catch(() => false)) return;
      await Promise.all(restored.map((job) => this.#run(job)));
    }
    await this.#scripts?.check(jobs, importersOf);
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
    this.#places.forget(file);
    this.#scripts?.project.forget(file, stale);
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
    const text = given ?? this.#places.textOf(fileOf(id));
    const job = { id, text, slice, read: new Set(), modules: new Set(), awaits: new Set() } as Job;
    this.#jobs.set(slice, job);
    // It starts after it is listed, as a script that it imports may lead back to it.
    job.result = (known?.result ?? this.#leaving.get(slice) ?? Promise.resolve())
      .catch(() => {})
      .then(async () => (job.compiled = await this.#restoreOrRun(job)));
    return job;
  }

  async #restoreOrRun(job: Job): Promise<Compiled | undefined> {
    // Many scripts only import class names. Their text shows that sooner than the cache would.
    if (!NAMES_PACKAGE.test(job.text) && suspectImports(job.text).length === 0)
      return void this.#evaluator.discard(job.slice);
    const { cache } = this.#evaluator;
    const kept = await cache?.find<KeptScript>(job.slice, job.text, () => this.#run(job));
    if (kept?.stylesheet !== this.#stylesheetId(job.slice)) return this.#runOnce(job);
    for (const [id, exported] of kept.awaited) {
      const other = this.#await(id, job);
      if (other && exportedBy(await other.catch(() => undefined)) === exported) continue;
      job.awaits.clear();
      return this.#runOnce(job);
    }
    for (const file of kept.read) job.read.add(file);
    return kept.result && fromKept(fileOf(job.id), kept.result);
  }

  /** Runs a job, and then leaves it as the cache would give it, if nothing else needs its tree. */
  async #runOnce(job: Job): Promise<Compiled | undefined> {
    const compiled = await this.#run(job);
    const mayNeedMap = this.#evaluator.host.scriptMaps !== false || !SCRIPT.test(job.id);
    if (!compiled || mayNeedMap || ++this.#compiledCount <= TREES_KEPT) return compiled;
    if (!this.#scripts!.project.release(job.id)) return compiled;
    job.plan = job.run = undefined;
    return Object.assign(compiled, { map: noMap });
  }

  #run(job: Job): Promise<Compiled | undefined> {
    const run = async (): Promise<Compiled | undefined> => {
      this.#evaluator.discard(job.slice);
      const hasStylers =
        !IGNORED.test(job.text) &&
        (NAMES_PACKAGE.test(job.text) || (await this.#importsStylers(job)));
      const compiled = hasStylers ? await (await this.#load()).compile(job) : undefined;
      this.#keep(job, compiled);
      return compiled;
    };
    return (job.run ??= run());
  }

  /** Loads the compiler proper, which an app with only style files or a full cache never needs. */
  #load(): Promise<ScriptCompiler> {
    return (this.#loading ??= import('./script.ts').then(
      ({ ScriptCompiler }) =>
        (this.#scripts = new ScriptCompiler(this.#evaluator, this.#places, {
          parse: this.#parse,
          stylesheetId: this.#stylesheetId,
          compiled: (id, asker) => this.#await(id, asker as Job),
          exportsOf: (id, asker) => this.#exportsOf(id, asker),
        })),
    ));
  }

  /** The result of the script `id`, unless that has to wait for `job`. */
  #await(id: string, job: Job): Promise<Compiled | undefined> | undefined {
    const other = this.#jobFor(id);
    if (awaits(other, job)) return undefined;
    job.awaits.add(other);
    return other.result;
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
      files: others.map((each) => [each, this.#places.textOf(each)]),
      imports: [file, ...others].flatMap((each) => this.#places.importsOf(each)),
      modules,
      value: (): KeptScript | undefined => {
        const script = { stylesheet: this.#stylesheetId(slice), read: [...read], awaited };
        const result = compiled && toKept(compiled, Boolean(host.scriptMaps));
        return compiled ? result && { ...script, result } : script;
      },
    });
  }

  /** Whether a script that does not name the package gets a styler from another. */
  async #importsStylers(job: Job): Promise<boolean> {
    for (const specifier of suspectImports(job.text)) {
      const place = await this.#places.placeOf(specifier, fileOf(job.id));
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
      } else if (REEXPORTS.test(this.#places.textOf(id))) return true;
      else if (this.#places.mayHoldStylers(id)) {
        const other = this.#await(id, job);
        if (!other || (await other)?.exported.size) return true;
      }
    }
    return false;
  }

  /** The exports of a style file. Their shadows will do while they hold nothing of the engine's. */
  async #exportsOf(id: string, job: Script): Promise<Record<string, unknown>> {
    job.modules.add(id);
    const result = await this.#evaluator.result(id);
    const needsValues = 'hasLiveExports' in result && result.hasLiveExports;
    return (needsValues ? await this.#evaluator.evaluated(id) : result).exports;
  }
}

/** Whether `job` cannot finish before `other` does. */
function awaits(job: Job, other: Job): boolean {
  const jobs = new Set([job]);
  for (const each of jobs) for (const next of each.awaits) jobs.add(next);
  return jobs.has(other);
}
