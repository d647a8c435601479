import { resolve } from 'node:path';
import type { Plugin, Rollup } from 'vite';
import { fileOf, relativeId, STYLE_FILE, toId } from '../evaluate/files.ts';
import { printSharedRules } from '../optimise/shared.ts';
import { usedClasses } from '../optimise/unused.ts';
import { standInsIn } from '../inline/stand-ins.ts';
import {
  generateStylesheet,
  ownerId,
  STYLESHEET_ID,
  isOurs,
  type Compilers,
} from '../host/modules.ts';

type Chunks = Readonly<Record<string, Rollup.RenderedChunk>>;
type Transform = (
  this: unknown,
  code: string,
  id: string,
) => Promise<{ code?: string } | null | undefined>;

/**
 * Gives a chunk the rules that its modules share, each once. Which modules those are is known only
 * now, and Vite has no hook between joining a chunk's CSS and minifying it. So the chunk's last
 * stylesheet goes through Vite's CSS plugins again, which replaces what they hold for it.
 */
export async function addSharedRules(
  context: Rollup.PluginContext,
  compilers: Compilers,
  chunk: Rollup.RenderedChunk,
  isUsed: () => ((name: string) => boolean) | undefined,
): Promise<void> {
  const stylesheets = Object.keys(chunk.modules).filter(
    (id) => STYLESHEET_ID.test(id) && isOurs(compilers, ownerId(id)),
  );
  const last = stylesheets.at(-1);
  if (last === undefined) return;
  const modules = await Promise.all(
    stylesheets.map((id) => compilers.inline.evaluated(ownerId(id))),
  );
  let css =
    (await generateStylesheet(compilers, ownerId(last))).code +
    printSharedRules(
      modules.filter((module) => module !== undefined),
      isUsed(),
    );
  // Watch files can no longer be added, and were when this stylesheet was first loaded.
  const late = new Proxy(context, {
    get(target, key) {
      const member: unknown = key === 'addWatchFile' ? () => {} : Reflect.get(target, key);
      return typeof member === 'function' ? (member.bind(target) as unknown) : member;
    },
  });
  for (const name of ['vite:css', 'vite:css-post']) {
    const { transform } = context.environment.plugins.find(
      (plugin: Plugin) => plugin.name === name,
    )!;
    const handler = (typeof transform === 'object' ? transform.handler : transform) as Transform;
    css = (await handler.call(late, css, last))?.code ?? css;
  }
}

/** Tells used classes from unused ones, in a build that is a whole app for the browser. */
export function usageIn(
  context: Rollup.PluginContext,
  { evaluator, inline }: Compilers,
  chunks: Chunks,
  workerCode: readonly string[],
): ((name: string) => boolean) | undefined {
  const { root, consumer, build } = context.environment.config;
  const entries = Object.values(chunks).filter(({ isEntry }) => isEntry);
  if (
    consumer !== 'client' ||
    build.lib ||
    !entries.every(({ facadeModuleId }) => facadeModuleId?.endsWith('.html'))
  )
    return undefined;

  let ids: Set<string> | undefined;
  return usedClasses(
    [
      ...evaluator
        .modules()
        .filter(({ source }) => STYLE_FILE.test(source.id))
        .map(({ source, exports }) => ({ file: fileOf(source.id), exports })),
      ...inline.compiled().map(({ file, values }) => ({ file, exports: values() })),
    ],
    {
      root,
      ignored: [build.outDir, context.environment.config.cacheDir].map((folder) =>
        toId(resolve(root, folder)),
      ),
      has: (file) => (ids ??= new Set(context.getModuleIds())).has(file),
      importersOf: memoizedImporters(context),
      code: () => [
        ...workerCode,
        ...Object.values(chunks).flatMap(({ modules }) =>
          Object.entries(modules).map(([id, module]) =>
            STYLESHEET_ID.test(id) ? '' : (module.code ?? ''),
          ),
        ),
      ],
    },
  );
}

/** The message of an inline styler's stand-in that the app's own code has kept in a chunk. */
export function standInUse(
  context: Rollup.PluginContext,
  code: string,
  chunk: Rollup.RenderedChunk,
): string | undefined {
  const { root } = context.environment.config;
  return standInsIn(code).find(([fileName]) => {
    const id = chunk.moduleIds.find((each) => relativeId(root, fileOf(each)) === fileName);
    const info = id === undefined ? null : context.getModuleInfo(id);
    // An entry and a lazy route keep all their exports, used or not.
    return info && !info.isEntry && info.dynamicImporters.length === 0;
  })?.[1];
}

function memoizedImporters(context: Rollup.PluginContext): (file: string) => readonly string[] {
  const known = new Map<string, readonly string[]>();
  return (file) => {
    if (!known.has(file)) known.set(file, context.getModuleInfo(file)?.importers ?? []);
    return known.get(file)!;
  };
}
