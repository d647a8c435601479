import type { Rollup } from 'vite';
import { fileOf, relativeId } from '../evaluate/files.ts';
import { standInsIn } from '../inline/stand-ins.ts';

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
