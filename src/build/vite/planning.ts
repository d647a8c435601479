import { resolve } from 'node:path';
import type { Environment, Rollup } from 'vite';
import { fileOf, readIfFile, STYLE_FILE, toId } from '../evaluate/files.ts';
import { ownerId, resultOf, STYLESHEET_ID, type Compilers } from '../host/modules.ts';
import { START, surelyShipped, type AppGraph } from '../optimise/app-graph.ts';
import { reachedFromOutside } from '../optimise/outsiders.ts';
import { Plan, type Member } from '../optimise/plan.ts';
import { Sources } from '../optimise/sources.ts';
import { takenNames } from '../optimise/taken-names.ts';
import { usedClasses, type Exporter } from '../optimise/unused.ts';
import { LIST_ID, listId, ownerOfList } from './ids.ts';
import { modulesOnServer } from './other-builds.ts';
import type { OutputOptions } from './output-options.ts';
import type { Samples } from './samples.ts';

/** What is known of a build before its modules load. */
export interface Planning {
  readonly compilers: Compilers;
  readonly options: OutputOptions;
  /** Whether the build is for the browser, and its entries are HTML files. */
  readonly isPages: boolean;
  /** The classes that each plain stylesheet names. It fills as they load. */
  readonly selectors: ReadonlyMap<string, string>;
}

/** Matches a package's script that builds for a server, or renders pages ahead of time. */
const SERVER_SCRIPT = /\bvite(?:-(?:react-)?ssg build|\b[^\n]*\s--ssr)\b/;

/** Plans the CSS of the app that `graph` holds. */
export async function planApp(
  context: Rollup.PluginContext,
  graph: AppGraph,
  parts: ReadonlyMap<string, string>,
  { compilers, options, isPages, selectors }: Planning,
  samples: Samples,
): Promise<Plan> {
  const { environment } = context;
  const { root, build, cacheDir } = environment.config;
  const ignored = [build.outDir, cacheDir].map((folder) => toId(resolve(root, folder)));
  const sources = new Sources(root, ignored);
  const members = await membersOf(graph, parts, compilers);

  const isShort = options.classNames === 'short';
  const isWhole = isPages && !options.keepUnused;
  const planOptions = {
    choosesAtoms: isShort
      ? options.atomic !== false
      : options.atomic === undefined && isWhole && !hasServerBuild(environment),
    takenNames: isShort ? takenNames(graph, sources, members, selectors.values()) : undefined,
    isUsed: isWhole ? usedClasses(exportersOf(compilers), graph, sources) : undefined,
  };
  const plan = new Plan(members, planOptions);

  // Few apps have any of these exceptions, and a small app need not look for them.
  const mayDisagree = !isShort && plan.replacements.size > 0;
  const resolver = environment.config.createResolver();
  const outside = mayDisagree
    ? await reachedFromOutside(graph, sources, compilers.evaluator, resolver)
    : undefined;
  const onServer = mayDisagree ? modulesOnServer(environment) : undefined;
  const apart = await samples.treatedApart(context, plan.sharedSheets);
  const final = members.map((member) => {
    const { id } = member.module.source;
    if (apart.has(member.module)) return { ...member, standsAlone: true };
    return outside?.has(listId(id)) || onServer?.has(id) ? { ...member, keepsNames: true } : member;
  });
  return final.every((member, index) => member === members[index])
    ? plan
    : new Plan(final, planOptions);
}

function hasServerBuild({ config }: Environment): boolean {
  const manifest = readIfFile(resolve(config.root, 'package.json')) ?? '';
  return Boolean(config.build.ssrManifest) || SERVER_SCRIPT.test(manifest);
}

async function membersOf(
  graph: AppGraph,
  parts: ReadonlyMap<string, string>,
  compilers: Compilers,
): Promise<Member[]> {
  const shipped = surelyShipped(graph);
  const ids = [...graph.keys()];
  // A worker has its names already, and the text from `?inline` styles a root of its own.
  const alone = new Set(ids.filter((id) => STYLESHEET_ID.test(id)).map(ownerId));
  const members: Member[] = [];
  for (const id of new Set([
    ...ids.filter((each) => LIST_ID.test(each)).map(ownerOfList),
    ...alone,
  ])) {
    // One that fails is reported where it is loaded.
    const module = await resultOf(compilers, id).catch(() => {});
    if (!module) continue;
    members.push({
      module,
      part: parts.get(listId(id)) ?? START,
      // Its rules have to come after a plain stylesheet that it imports.
      standsAlone: alone.has(id) || module.imports.some((each) => typeof each === 'string'),
      isDoubtful: !shipped.has(listId(id)),
    });
  }
  return members;
}

function exportersOf({ evaluator, inline }: Compilers): Exporter[] {
  return [
    ...evaluator
      .results()
      .filter(({ source }) => STYLE_FILE.test(source.id))
      .map(({ source, exports }) => ({ file: fileOf(source.id), exports })),
    ...inline.compiled().map(({ file, values }) => ({ file, exports: values })),
  ];
}
