import { resolve } from 'node:path';
import type { Environment, Rollup } from 'vite';
import type { CssRule } from '../../core/emit/sheet.ts';
import type { EvaluatedModule } from '../evaluate/evaluator.ts';
import { fileOf, STYLE_FILE, toId } from '../evaluate/files.ts';
import { printStylesheet } from '../evaluate/output.ts';
import {
  ownerId,
  STYLESHEET_ID,
  stylesheetId,
  type Compilers,
  type Generated,
} from '../host/modules.ts';
import { partsOf, START, type AppGraph } from '../optimise/app-graph.ts';
import { shortWords, STYLE_NAME } from '../optimise/classes.ts';
import { allRules, sharedRules, type SharedSheet } from '../optimise/layout.ts';
import { reachedFromOutside } from '../optimise/outsiders.ts';
import { Plan, type Member } from '../optimise/plan.ts';
import { Sources } from '../optimise/sources.ts';
import { projectFiles } from '../optimise/tokens/outside.ts';
import { usedClasses } from '../optimise/unused.ts';
import { GraphReader } from './graph.ts';
import type { OutputOptions } from './output-options.ts';

/*
 * What a module's CSS is depends on all the other modules. So its script imports a list in place of a
 * stylesheet. The lists are held back until the rest of the app has loaded, and then import ordinary
 * stylesheets, which Vite transforms, splits, minifies and names as it does any other.
 */

/** Matches the id of the list of a module's stylesheets. */
export const LIST_ID = /^\0.*\.mix-sheets$/s;

/** The id of the list of the stylesheets that the module `id` needs. */
export const listId = (id: string): string =>
  `\0${stylesheetId(id).slice(0, -'.css'.length)}-sheets`;

const ownerOfList = (id: string): string => ownerId(`${id.slice(1, -'-sheets'.length)}.css`);

/** Matches the id of a stylesheet that several modules import. */
export const SHARED_ID = /\.shared-\d+\.mix\.css$/;

/** Arranges the CSS of one build, once it has seen all of its modules. */
export class WholeApp {
  readonly reader = new GraphReader((id) => LIST_ID.test(id));
  readonly #compilers: Compilers;
  readonly #options: OutputOptions;
  readonly #isPages: boolean;
  /** The classes that each plain stylesheet names. It fills as they load. */
  readonly #selectors: ReadonlyMap<string, string>;
  /** The shared sheets by id, each with the module that it stands beside. */
  readonly #shared = new Map<string, { sheet: SharedSheet; beside: EvaluatedModule }>();
  #planning: Promise<Plan> | undefined;
  #plan: Plan | undefined;

  /** `isPages` says that the build is for the browser, and that its entries are HTML files. */
  constructor(
    compilers: Compilers,
    options: OutputOptions,
    isPages: boolean,
    selectors: ReadonlyMap<string, string>,
  ) {
    this.#selectors = selectors;
    this.#compilers = compilers;
    this.#options = options;
    this.#isPages = isPages;
  }

  /** The code of the list `id`. */
  async list(context: Rollup.PluginContext, id: string): Promise<string> {
    const plan = await (this.#planning ??= this.#makePlan(context));
    const owner = ownerOfList(id);
    const module = await this.#compilers.inline.evaluated(owner);
    if (!module) return '';
    const ids = [...this.#shared]
      .filter(([, { sheet }]) => sheet.users.has(module))
      .map(([key]) => key);
    if (module.vanillaStyles?.blocks.length || plan.rulesOf(module).length > 0)
      ids.push(stylesheetId(owner));
    return ids.map((each) => `import ${JSON.stringify(each)};\n`).join('');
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
    return (await printStylesheet(this.#compilers.evaluator, module)).css;
  }

  /** A chunk's code, with the classes that the plan gives each style. */
  async renamed(code: string, withMap: boolean): Promise<Generated | undefined> {
    const replacements = this.#plan?.replacements;
    if (!replacements?.size) return undefined;
    const classesOf = (name: string): string =>
      replacements
        .get(name)
        ?.map((each) => each.name)
        .join(' ') ?? name;
    if (!withMap) return { code: code.replace(STYLE_NAME, classesOf), map: { mappings: '' } };
    const { default: MagicString } = await import('magic-string');
    const text = new MagicString(code).replace(STYLE_NAME, classesOf);
    return { code: text.toString(), map: text.generateMap({ hires: 'boundary' }).toString() };
  }

  async #makePlan(context: Rollup.PluginContext): Promise<Plan> {
    const { atomic, classNames, keepUnused } = this.#options;
    const { evaluator, inline } = this.#compilers;
    const graph = await this.reader.read(context);
    if (!graph) {
      context.warn(
        `The app's modules stopped loading, perhaps as another plugin waits for them all too. ` +
          `So each style keeps one class. mix({ atomic: false }) does the same without the wait.`,
      );
      return (this.#plan = new Plan([], { choosesAtoms: false }));
    }

    const { environment } = context;
    const sources = sourcesOf(environment);
    const isShort = classNames === 'short';
    const isAlone = this.#isPages && !keepUnused && !environment.config.build.ssrManifest;
    const choosesAtoms = isShort ? atomic !== false : atomic === undefined && isAlone;
    const outside =
      choosesAtoms && !isShort
        ? await reachedFromOutside(graph, sources, evaluator, environment.config.createResolver())
        : undefined;
    const members = await this.#membersOf(graph, outside);
    const exporters = [
      ...evaluator
        .modules()
        .filter(({ source }) => STYLE_FILE.test(source.id))
        .map(({ source, exports }) => ({ file: fileOf(source.id), exports })),
      ...inline.compiled().map(({ file, values }) => ({ file, exports: values() })),
    ];
    const plan = new Plan(members, {
      choosesAtoms,
      takenNames: isShort
        ? takenNames(graph, sources, members, this.#selectors.values())
        : undefined,
      isUsed: this.#isPages && !keepUnused ? usedClasses(exporters, graph, sources) : undefined,
    });
    plan.sharedSheets.forEach((sheet, index) => {
      const beside = members.find(({ module }) => sheet.users.has(module))!.module;
      this.#shared.set(stylesheetId(`${beside.source.id}.shared-${index}`), { sheet, beside });
    });
    return (this.#plan = plan);
  }

  async #membersOf(graph: AppGraph, outside?: ReadonlySet<string>): Promise<Member[]> {
    const parts = partsOf(graph);
    // A worker has its names already, and the text from `?inline` styles a root of its own.
    const ids = [...graph.keys()];
    const alone = new Set(ids.filter((id) => STYLESHEET_ID.test(id)).map(ownerId));
    const owners = new Set([...ids.filter((id) => LIST_ID.test(id)).map(ownerOfList), ...alone]);
    const members: Member[] = [];
    for (const owner of owners) {
      const module = await Promise.resolve(this.#compilers.inline.evaluated(owner)).catch(() => {});
      if (!module) continue;
      members.push({
        module,
        part: parts.get(listId(owner)) ?? START,
        // Its rules have to come after a plain stylesheet that it imports.
        standsAlone: alone.has(owner) || module.imports.some((each) => typeof each === 'string'),
        keepsNames: outside?.has(listId(owner)) ?? false,
      });
    }
    return members;
  }
}

function sourcesOf({ config: { root, build, cacheDir } }: Environment): Sources {
  return new Sources(
    root,
    [build.outDir, cacheDir].map((folder) => toId(resolve(root, folder))),
  );
}

/** Captures a string that could be a list of classes. */
const CLASS_LIST = /["'`]([\w -]+)["'`]/g;

/** The short words that may be classes of something else, in the project or in a package. */
function takenNames(
  graph: AppGraph,
  sources: Sources,
  members: readonly Member[],
  selectors: Iterable<string>,
): Set<string> {
  const texts = [
    ...selectors,
    ...projectFiles(sources.root, sources.ignored).map((file) => sources.textOf(file)),
    ...[...graph.values()].map(({ code }) => code().match(CLASS_LIST)?.join(' ') ?? ''),
    ...members.map(({ module }) =>
      JSON.stringify([
        [...new Set(module.rules.map(({ selector }) => selector.replace(STYLE_NAME, '')))],
        module.vanillaStyles?.blocks,
      ]),
    ),
  ];
  return new Set(texts.flatMap(shortWords));
}
