import type { Rollup } from 'vite';
import type { CssRule } from '../../core/emit/sheet.ts';
import type { EvaluatedModule } from '../evaluate/evaluator.ts';
import { printStylesheet } from '../evaluate/output.ts';
import { stylesheetId, type Generated } from '../host/modules.ts';
import { STYLE_NAME } from '../optimise/classes.ts';
import { allRules, sharedRules, type SharedSheet } from '../optimise/layout.ts';
import { Plan } from '../optimise/plan.ts';
import { GraphReader } from './graph.ts';
import { LIST_ID, ownerOfList, sharedId } from './ids.ts';
import { planApp, type Planning } from './planning.ts';
import { Samples } from './samples.ts';

/*
 * What a module's CSS is depends on all the other modules. So its script imports a list in place of a
 * stylesheet. The lists are held back until the rest of the app has loaded, and then import ordinary
 * stylesheets, which Vite transforms, splits, minifies and names as it does any other.
 */

/** Serves the CSS of one build, once it has seen all of its modules. */
export class WholeApp {
  readonly reader = new GraphReader((id) => LIST_ID.test(id));
  readonly samples = new Samples();
  readonly #build: Planning;
  /** The shared sheets by id, each with the module that it stands beside. */
  readonly #shared = new Map<string, { sheet: SharedSheet; beside: EvaluatedModule }>();
  #planning: Promise<Plan> | undefined;
  #plan: Plan | undefined;

  constructor(build: Planning) {
    this.#build = build;
  }

  /** The code of the list `id`. */
  async list(context: Rollup.PluginContext, id: string): Promise<string> {
    const plan = await (this.#planning ??= this.#makePlan(context));
    const owner = ownerOfList(id);
    const module = await this.#build.compilers.inline.evaluated(owner);
    if (!module) return '';
    const ids = [...this.#shared]
      .filter(([, { sheet }]) => sheet.users.has(module))
      .map(([key]) => key);
    if (module.vanillaStyles?.blocks.length || plan.rulesOf(module).length > 0)
      ids.push(stylesheetId(owner));
    return ids.map((each) => `import ${JSON.stringify(each)};\n`).join('');
  }

  /** The modules whose classes the plan has changed. */
  renamedModules(): EvaluatedModule[] {
    const replacements = this.#plan?.replacements;
    return this.#build.compilers.evaluator
      .modules()
      .filter(({ named }) => named.some(({ name }) => replacements?.has(name)));
  }

  isShared(id: string): boolean {
    return this.#shared.has(id);
  }

  /** The rules of a module's own stylesheet. */
  readonly rulesOf = (module: EvaluatedModule): CssRule[] =>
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
    const plan = await planApp(context, graph, this.#build, this.samples);
    plan.sharedSheets.forEach((sheet, index) => {
      const users = [...sheet.users];
      const beside = users.find(({ source }) => !source.id.includes('/node_modules/')) ?? users[0]!;
      this.#shared.set(sharedId(beside.source.id, index), { sheet, beside });
    });
    return (this.#plan = plan);
  }
}
