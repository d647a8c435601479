import type { EvaluatedModule, Evaluator } from '../evaluate/evaluator.ts';
import { digest, fileOf, relativeId } from '../evaluate/files.ts';
import { stylesheetsOf } from '../evaluate/output.ts';
import { isStyler } from '../../core/stylers/data.ts';
import { parentOf, rootOf } from './ast.ts';
import { exportedValues } from './exported.ts';
import type { Meaning } from './facts.ts';
import { DIRECTIVE, IGNORED, NAMES_PACKAGE, REEXPORTS, suspectImports } from './hints.ts';
import { leftoversOf } from './leftovers.ts';
import { initOf, type Module, type Parser } from './module.ts';
import { Plan } from './plan.ts';
import { MISSING, noteRead, Project, type Origin } from './project.ts';
import { valuesOf, type Outcome, type Recorder } from './recorder.ts';
import type { Binding } from './scopes.ts';
import { RECORDER, sitesSlice } from './slice.ts';
import { holds, kindOf, type ValueKind } from './values.ts';
import { COMPILES, ENGINE, REACT } from './vocabulary.ts';

/** A script with its inline stylers compiled. */
export interface Compiled {
  readonly file: string;
  readonly code: string;
  /** Makes its source map, as JSON. */
  map(): string;
  /** What its exports hold, where that is something of the engine's. */
  readonly kinds: ReadonlyMap<string, ValueKind>;
  /** The compiled values that each export leads to. `default` has those that are always in use. */
  values(): Record<string, unknown>;
}

/** One script on its way through the compiler. */
interface Job {
  readonly id: string;
  readonly text: string;
  /** The id of the slice that runs its sites. */
  readonly slice: string;
  /** The other files that were read to understand it. */
  readonly read: Set<string>;
  readonly awaits: Set<Job>;
  result: Promise<Compiled | undefined>;
  compiled?: Compiled | undefined;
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

  /** The files that the script `id` is made from. */
  filesOf(id: string): Set<string> {
    const jobs = new Set([this.#jobs.get(sitesId(id))].filter((job) => job !== undefined));
    for (const job of jobs) for (const other of job.awaits) jobs.add(other);
    const ids = [...jobs].flatMap(({ read, slice }) => [slice, ...read]);
    return new Set(ids.flatMap((each) => [...this.#evaluator.filesOf(each)]));
  }

  /** Forgets what came of a changed file, given the modules that it made stale. Gives the scripts' ids. */
  invalidate(file: string, stale: ReadonlySet<string>): Set<string> {
    this.#project.forget(file);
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
    for (const { slice } of dropped) this.#jobs.delete(slice);
    return new Set([...dropped].map(({ id }) => id));
  }

  #jobFor(id: string, given?: string): Job {
    const slice = sitesId(id);
    const known = this.#jobs.get(slice);
    if (known && (given === undefined || known.text === given)) return known;
    const text = given ?? this.#project.textOf(fileOf(id));
    const job = { id, text, slice, read: new Set(), awaits: new Set() } as Job;
    this.#jobs.set(slice, job);
    // It starts after it is listed, as a script that it imports may lead back to it.
    job.result = (known?.result ?? Promise.resolve())
      .catch(() => {})
      .then(async () => (job.compiled = await this.#run(job)));
    return job;
  }

  async #run(job: Job): Promise<Compiled | undefined> {
    const { id, text, slice } = job;
    const file = fileOf(id);
    const evaluator = this.#evaluator;
    if (IGNORED.test(text) || !(NAMES_PACKAGE.test(text) || (await this.#importsStylers(job))))
      return undefined;
    const module = await this.#project.moduleOf(file, text);
    const plan = new Plan(module, this.#project.constantsOf(module));
    await this.#learnImports(job, plan);

    let evaluated: EvaluatedModule | undefined;
    let outcomes: readonly Outcome[] = [];
    while (plan.sites.length > 0) {
      evaluated = await evaluator.evaluate(
        slice,
        await sitesSlice(plan, this.#project.locator(file)),
      );
      ({ outcomes } = evaluated.exports[RECORDER] as Recorder);
      if (!plan.settle(outcomes.map(valuesOf))) break;
      plan.find();
    }
    if (plan.sites.length === 0) {
      evaluator.discard(slice);
      evaluated = undefined;
    }

    const leftovers = leftoversOf(plan);
    const effectful = new Set<string>();
    const specifiers = module.names.imports
      .filter(({ node }) => leftovers.has(node))
      .map(({ imported }) => imported!.specifier);
    for (const each of new Set(specifiers))
      if (await this.#project.hasEffects(each, file, job.read)) effectful.add(each);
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
    const kinds = new Map<string, ValueKind>();
    for (const [name, binding] of module.exports)
      if (plan.kinds.has(binding as Binding)) kinds.set(name, plan.kinds.get(binding as Binding)!);
    return {
      file,
      code: code.toString(),
      kinds,
      // With a query, another plugin decides what the module exports.
      values: () => (id === file ? exportedValues(plan, outcomes) : { default: outcomes }),
      map() {
        const map = code
          .generateMap({ source: file, hires: 'boundary', includeContent: true })
          .toString();
        return module.parsed.stripped?.extend(map) ?? map;
      },
    };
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
        const { exports } = await this.#evaluator.evaluated(id);
        const hasDirective = DIRECTIVE.test(job.text);
        const matters = (part: unknown): boolean =>
          isStyler(part) || (hasDirective && kindOf(part) === 'live');
        if (Object.values(exports).some((value) => holds(value, matters))) return true;
      } else if (REEXPORTS.test(this.#project.textOf(id))) return true;
      else if (this.#project.mayHoldStylers(id)) {
        const other = this.#jobFor(id);
        if (awaits(other, job)) return true;
        job.awaits.add(other);
        if ((await other.result)?.kinds.size) return true;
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
      if (specifier === ENGINE || specifier === REACT)
        plan.learnImport(binding, { own: { specifier, name } });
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
    plan.find();
  }

  async #meaningOf({ kind, id, name }: Origin, job: Job): Promise<Meaning> {
    if (kind === 'own') return { own: { specifier: id, name } };
    if (kind === 'style') {
      const { exports } = await this.#evaluator.evaluated(id);
      return { kind: kindOf(name === '*' ? { ...exports } : exports[name]) };
    }
    if (kind === 'other' || !this.#project.mayHoldStylers(id)) return {};
    const other = this.#jobFor(id);
    if (awaits(other, job)) return { kind: guessKind(await this.#project.moduleOf(id), name) };
    job.awaits.add(other);
    const kinds = (await other.result)?.kinds ?? new Map<string, ValueKind>();
    if (name !== '*') return { kind: kinds.get(name) };
    return { kind: [...kinds.values()].some((each) => each !== 'live') ? 'record' : undefined };
  }
}

/** Whether `job` cannot finish before `other` does. */
function awaits(job: Job, other: Job): boolean {
  const jobs = new Set([job]);
  for (const each of jobs) for (const next of each.awaits) jobs.add(next);
  return jobs.has(other);
}

/** Between scripts that import each other, an export counts as a styler if it is written as a chain. */
function guessKind(module: Module, name: string): ValueKind | undefined {
  const seen = new Set<unknown>();
  let binding = module.exports.get(name) as Binding | undefined;
  while (binding?.node && !binding.imported && !seen.has(binding)) {
    seen.add(binding);
    const init = initOf(binding.node);
    binding = init && module.bindingAt(rootOf(init));
  }
  return binding?.imported?.specifier === ENGINE && !COMPILES.test(binding.imported.name)
    ? 'record'
    : undefined;
}
