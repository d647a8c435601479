import type { EvaluatedModule, Evaluator } from '../evaluate/evaluator.ts';
import { isFailure } from '../evaluate/failure.ts';
import { fileOf, relativeId } from '../evaluate/files.ts';
import { stylesheetsOf } from '../evaluate/output.ts';
import { parentOf } from './ast.ts';
import { ChangeCheck } from './changes.ts';
import { Constants } from './constants.ts';
import { exportedValues } from './exported.ts';
import type { Meaning } from './facts.ts';
import type { Compiled } from './kept.ts';
import { leftoversOf } from './leftovers.ts';
import type { Module, Parser } from './module.ts';
import type { Places } from './places.ts';
import { Plan } from './plan.ts';
import { Project, type Origin } from './project.ts';
import { resultsOf, type Outcome, type Recorder } from './recorder.ts';
import { rewrite } from './rewrite.ts';
import type { Binding } from './scopes.ts';
import { exportSliceId, RECORDER, sitesSlice } from './slice.ts';
import type { Importers } from './touches.ts';
import { holds, isData, kindOf, leavesOf, type Leaf } from './values.ts';
import { engineAt, REACT } from './vocabulary.ts';
import { refuseWidgets } from './widgets.ts';

/** A script to compile. The compiler notes in it what the result comes from. */
export interface Script {
  readonly id: string;
  readonly text: string;
  /** The id of the slice that runs its sites. */
  readonly slice: string;
  /** The other files that were read to understand it. */
  readonly read: Set<string>;
  /** The modules whose values it looked at. */
  readonly modules: Set<string>;
  plan?: Plan | undefined;
}

/** What the compiler of one script needs from the rest of the build. */
export interface Surroundings {
  readonly parse: Parser;
  readonly stylesheetId: (id: string) => string;
  /** The result of another script, unless that has to wait for `asker`. */
  compiled(id: string, asker: Script): Promise<Compiled | undefined> | undefined;
  /** The exports of a style file. */
  exportsOf(id: string, asker: Script): Promise<Record<string, unknown>>;
}

/** Takes one script from its text to its compiled form. */
export class ScriptCompiler {
  readonly project: Project;
  readonly #evaluator: Evaluator;
  readonly #surroundings: Surroundings;

  constructor(evaluator: Evaluator, places: Places, surroundings: Surroundings) {
    this.project = new Project(evaluator.host, places, surroundings.parse);
    this.#evaluator = evaluator;
    this.#surroundings = surroundings;
  }

  /** Checks scripts against all that the app does. It fails with a `Failure`. */
  check(scripts: readonly Script[], importersOf: Importers, readsAll = false): Promise<unknown> {
    const plans = scripts.flatMap(({ plan }) => plan ?? []);
    return new ChangeCheck(this.project, plans, new Set(), importersOf).run(readsAll);
  }

  /** It fails with a `Failure`. */
  async compile(script: Script): Promise<Compiled> {
    const { id, text } = script;
    const file = fileOf(id);
    const evaluator = this.#evaluator;
    const module = await this.project.moduleOf(file, text);
    const constants = new Constants(module, evaluator.host.defined);
    const {
      plan,
      evaluated,
      shared = [],
    } = await this.#plan(script, module, constants).catch((error: unknown) => {
      // A constant condition may guard code that fails, as in `size ? $box.width(size) : $box`.
      if (!isFailure(error) || !constants.hasDoubted) throw error;
      constants.trustsConditions = true;
      return this.#plan(script, module, constants);
    });
    script.plan = plan;
    const outcomes = outcomesOf(evaluated);
    await refuseWidgets(evaluator.host, plan, outcomes);
    const leftovers = leftoversOf(plan);
    const effectful = new Set<string>();
    const specifiers = module.names.imports
      .filter(({ node }) => leftovers.has(node))
      .map(({ imported }) => imported!.specifier);
    for (const each of new Set(specifiers))
      if (!(await this.project.isInert(each, file, script.read))) effectful.add(each);
    const code = rewrite(plan, {
      outcomes,
      leftovers,
      effectful,
      stylesheets: evaluated ? stylesheetsOf(evaluated, this.#surroundings.stylesheetId) : [],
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
      values: id === file ? exportedValues(plan, outcomes) : { default: outcomes },
      map: () => (map ??= makeMap()),
    };
  }

  /** Runs the sites of a module, and again for as long as their values make the plan grow. */
  async #plan(
    script: Script,
    module: Module,
    constants: Constants,
  ): Promise<{ plan: Plan; evaluated?: EvaluatedModule; shared?: readonly string[] }> {
    const { memory } = this.project;
    const plan = new Plan(module, constants);
    const check = (): Promise<string[]> => new ChangeCheck(this.project, [plan], script.read).run();
    await this.#learnImports(script, plan);
    for (;;) {
      plan.find();
      if (plan.problems[0]) throw module.failure(plan.problems[0]);
      this.#evaluator.discard(script.slice);
      if (plan.sites.length === 0) return { plan };
      const slice = await sitesSlice(plan, this.project.locator(module.file));
      const evaluated = await this.#evaluator
        .evaluate(script.slice, slice.excerpt(memory, script.slice))
        // A chain may fail just because it missed a change, and then that is the error.
        .catch((error: unknown) => check().then(() => Promise.reject(error)));
      const results = outcomesOf(evaluated).map(resultsOf);
      if (plan.settle(results, (object, owner) => memory.isOwner(object, module, owner) === false))
        continue;
      if (plan.problems[0]) throw module.failure(plan.problems[0]);
      return { plan, evaluated, shared: await check() };
    }
  }

  /** Tells a plan what its imports are. One that only chains use can be left to the evaluator. */
  async #learnImports(script: Script, plan: Plan): Promise<void> {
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
      const origin = await this.project.originOf(binding.imported!, module.file, script.read);
      const isTag = uses.every(({ node }) => parentOf(node).type === 'JSXOpeningElement');
      if (origin.kind === 'own' || !isTag)
        plan.learnImport(binding, await this.#meaningOf(origin, script));
    }
  }

  async #meaningOf({ kind, id, name }: Origin, script: Script): Promise<Meaning> {
    if (kind === 'own') return { specifier: id, name };
    if (kind === 'style') {
      const exports = await this.#surroundings.exportsOf(id, script);
      return meaningInStyleFile(name === '*' ? { ...exports } : exports[name]);
    }
    if (kind === 'other' || !this.project.places.mayHoldStylers(id)) return [];
    const other = this.#surroundings.compiled(id, script);
    if (!other) return this.#meaningInCycle(exportSliceId(id, name), name, script);
    const exported = (await other)?.exported ?? new Map<string, readonly Leaf[]>();
    if (name !== '*') return exported.get(name) ?? [];
    return [...exported].flatMap(([key, leaves]) =>
      leaves.map((leaf) => ({ ...leaf, path: [key, ...leaf.path] })),
    );
  }

  /** A script that waits for this one cannot say what its export is, but the value can. */
  async #meaningInCycle(id: string, name: string, script: Script): Promise<Leaf[]> {
    try {
      script.modules.add(id);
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
