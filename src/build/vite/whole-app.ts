import type { Rollup } from 'vite';
import type { CssRule } from '../../core/emit/sheet.ts';
import type { ModuleResult } from '../evaluate/results.ts';
import { printExports, printStylesheet, stylesheetsOf } from '../evaluate/output.ts';
import { importsOf, resultOf, stylesheetId, type Generated } from '../host/modules.ts';
import { firmModules, partsOf, type AppGraph, type AppModule } from '../optimise/app-graph.ts';
import { STYLE_NAME } from '../optimise/classes.ts';
import { allRules, sharedRules, type SharedSheet } from '../optimise/layout.ts';
import { Plan } from '../optimise/plan.ts';
import { GraphReader } from './graph.ts';
import { LIST_ID, listId, ownerOfList, sharedId } from './ids.ts';
import { planApp, type Planning } from './planning.ts';
import { Samples } from './samples.ts';
import { FILES_AT_ONCE, Turns } from './turns.ts';

/*
 * What a module's CSS is depends on all the other modules. So its script imports a list in place of a
 * stylesheet. The lists are held back until the rest of the app has loaded, and then import ordinary
 * stylesheets, which Vite transforms, splits, minifies and names as it does any other.
 *
 * Each module costs the bundler several calls of plugins. So where a style file's script leads to no
 * other code, the script itself is held back, and imports those stylesheets with no list between.
 */

/** Marks the script of a style file that was compiled as it loaded. */
export const LOADED = '/* Compiled by mixcss. */';

/** How long scripts are held while nothing else happens. Another plugin may be waiting for one. */
const PATIENCE_MS = 1000;

const OTHER_IMPORT = /^import .* from "(?!mixcss\/compiled")/m;

type Script = Generated & { readonly moduleSideEffects: true };

const scriptOf = (code: string): Script => ({
  code,
  map: { mappings: '' },
  moduleSideEffects: true,
});

/** Serves the CSS of one build, once it has seen all of its modules. */
export class WholeApp {
  readonly reader = new GraphReader(
    (id) => LIST_ID.test(id),
    () => this.#timer?.refresh(),
  );
  readonly samples = new Samples();
  readonly #build: Planning;
  /** The shared sheets by id, each with the module that it stands beside. */
  readonly #shared = new Map<string, { sheet: SharedSheet; beside: ModuleResult }>();
  /** The ids of the shared sheets that each module imports. */
  readonly #sharedImports = new Map<ModuleResult, string[]>();
  readonly #holdsScripts: boolean;
  readonly #turns = new Turns(FILES_AT_ONCE);
  #planning: Promise<Plan> | undefined;
  #plan: Plan | undefined;
  #patience: Promise<Plan | undefined> | undefined;
  #timer: NodeJS.Timeout | undefined;

  constructor(build: Planning, holdsScripts: boolean) {
    this.#build = build;
    this.#holdsScripts = holdsScripts;
  }

  /** The list `id`. */
  async list(context: Rollup.PluginContext, id: string): Promise<Script> {
    const plan = await (this.#planning ??= this.#makePlan(context));
    const module = await resultOf(this.#build.compilers, ownerOfList(id));
    return scriptOf(module ? importsOf(this.#sheetsOf(module, plan)) : '');
  }

  /** The script of the style file `id`, if it can be held back. */
  async script(context: Rollup.PluginContext, id: string): Promise<Script | undefined> {
    if (!this.#holdsScripts) return undefined;
    const pending = this.#turns.take(() => this.#leafOf(id));
    this.reader.noteLeaf(id, pending);
    const leaf = await pending;
    if (!leaf) return undefined;
    const plan = await (this.#patience ??= this.#planInTime(context));
    const { evaluator } = this.#build.compilers;
    const sheets = leaf.imports.flatMap((list) =>
      plan ? this.#sheetsOf(evaluator.resultOf(ownerOfList(list))!, plan) : list,
    );
    return scriptOf(`${LOADED}\n${importsOf(sheets)}${leaf.code()}`);
  }

  async #leafOf(id: string): Promise<AppModule | undefined> {
    const { evaluator } = this.#build.compilers;
    try {
      if (evaluator.loader.fileText(id) === undefined) return undefined;
      const module = await evaluator.result(id);
      const code = await printExports(evaluator, module);
      const imports = stylesheetsOf(module, listId);
      if (OTHER_IMPORT.test(code) || !imports.every((each) => LIST_ID.test(each))) return undefined;
      return { isEntry: false, imports, lazyImports: [], isDroppable: false, code: () => code };
    } catch {
      // The error is reported when the file is transformed.
      return undefined;
    }
  }

  #planInTime(context: Rollup.PluginContext): Promise<Plan | undefined> {
    const late = new Promise<undefined>(
      (done) => (this.#timer = setTimeout(() => done(undefined), PATIENCE_MS)),
    );
    return Promise.race([(this.#planning ??= this.#makePlan(context)), late]).finally(() => {
      clearTimeout(this.#timer);
      this.#timer = undefined;
    });
  }

  #sheetsOf(module: ModuleResult, plan: Plan): string[] {
    const shared = this.#sharedImports.get(module) ?? [];
    const hasOwn = module.vanillaStyles?.blocks.length || plan.rulesOf(module).length > 0;
    return hasOwn ? [...shared, stylesheetId(module.source.id)] : shared;
  }

  /** The modules whose classes the plan has changed. */
  renamedModules(): ModuleResult[] {
    const replacements = this.#plan?.replacements;
    return this.#build.compilers.evaluator
      .results()
      .filter(({ named }) => named.some(({ name }) => replacements?.has(name)));
  }

  isShared(id: string): boolean {
    return this.#shared.has(id);
  }

  /** The rules of a module's own stylesheet. */
  readonly rulesOf = (module: ModuleResult): CssRule[] =>
    this.#plan ? this.#plan.rulesOf(module) : allRules(module);

  /** The text of the shared sheet `id`. */
  async sharedSheet(id: string): Promise<string> {
    const { sheet, beside } = this.#shared.get(id)!;
    const module = { ...beside, rules: sharedRules(sheet), vanillaStyles: undefined };
    return (await printStylesheet(this.#build.compilers.evaluator, module)).css;
  }

  /** A chunk's code, with the classes that the plan gives each style. */
  async renamed(code: string, withMap: boolean): Promise<Generated | undefined> {
    if (!this.#plan?.replacements.size) return undefined;
    const { classesOf } = this.#plan;
    if (!withMap) return { code: code.replace(STYLE_NAME, classesOf), map: { mappings: '' } };
    const { default: MagicString } = await import('magic-string');
    const text = new MagicString(code).replace(STYLE_NAME, classesOf);
    return { code: text.toString(), map: text.generateMap({ hires: 'boundary' }).toString() };
  }

  async #makePlan(context: Rollup.PluginContext): Promise<Plan> {
    const graph = await this.reader.read(context);
    if (!graph) {
      context.warn(
        `The app's modules stopped loading, perhaps as another plugin waits for them all too. ` +
          `So the build goes on without sharing rules. mix({ atomic: false }) saves the wait.`,
      );
      return (this.#plan = new Plan([], { choosesAtoms: false }));
    }
    const parts = partsOf(graph);
    const plan = await planApp(context, graph, parts, this.#build, this.samples);
    const firm = plan.sharedSheets.length > 0 ? firmIn(context, graph, parts) : [];
    plan.sharedSheets.forEach((sheet, index) => {
      const users = [...sheet.users];
      const beside = users.find(({ source }) => !source.id.includes('/node_modules/')) ?? users[0]!;
      const id = sharedId(beside.source.id, index);
      this.#shared.set(id, { sheet, beside });
      for (const user of importersAmong(users, firm, parts))
        this.#sharedImports.set(user, [...(this.#sharedImports.get(user) ?? []), id]);
    });
    // The bundler now reads the scripts on other threads, so this one has time to spare.
    setImmediate(() => void this.#build.compilers.evaluator.cache?.gather());
    return (this.#plan = plan);
  }
}

/** The lists that are sure to load with their part of the app, in order. */
function firmIn(
  { environment }: Rollup.PluginContext,
  graph: AppGraph,
  parts: ReadonlyMap<string, string>,
): string[] {
  // With these settings the bundler may drop modules of which the graph does not say so.
  const isStrict = typeof (environment.config.build.rollupOptions.treeshake ?? true) !== 'boolean';
  return isStrict ? [] : firmModules(graph, parts).filter((id) => LIST_ID.test(id));
}

/** The users of a sheet that import it. Of those that are sure to load together, the first will do. */
function importersAmong(
  users: readonly ModuleResult[],
  firm: readonly string[],
  parts: ReadonlyMap<string, string>,
): Iterable<ModuleResult> {
  const byList = new Map(users.map((user) => [listId(user.source.id), user]));
  const served = new Set<string | undefined>();
  for (const list of firm)
    if (byList.has(list) && served.size === served.add(parts.get(list)).size) byList.delete(list);
  return byList.values();
}
