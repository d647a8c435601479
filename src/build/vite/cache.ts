import { join } from 'node:path';
import { version, type Environment } from 'vite';
import { invalid } from '../../core/errors.ts';
import { DiskCache } from '../evaluate/cache/cache.ts';
import { digest } from '../evaluate/files.ts';
import type { Compilers } from '../host/modules.ts';

/** The option of `mix()` that turns the cache off. */
export interface CacheOptions {
  /**
   * Whether what comes of each file is kept in Vite's cache folder, for the next build or dev
   * server. The output is the same either way. Default: `true`.
   */
  readonly cache?: boolean | undefined;
}

/** A dev server is often killed, so it saves once no style has been compiled for this long. */
const QUIET_MS = 2000;

/** Throws for a value that is not allowed. */
export function checkCacheOptions({ cache }: CacheOptions): void {
  if (cache !== undefined && typeof cache !== 'boolean')
    throw invalid('mix({ cache })', cache, 'true or false');
}

/** Gives `compilers` the cache of an environment, unless the options turn it off. */
export function withCache(
  compilers: Compilers,
  { name, config }: Environment,
  { cache = true }: CacheOptions,
): Compilers {
  if (!cache) return compilers;
  const { cacheDir, root, command, optimizeDeps } = config;
  const { evaluator } = compilers;
  // Several projects may have one cache folder.
  const file = join(cacheDir, 'mixcss', `${command}-${digest(`${root} ${name}`, 8)}.cache`);
  evaluator.cache = new DiskCache(evaluator, {
    file,
    key: version,
    startsOver: optimizeDeps.force,
    saveAfter: command === 'serve' ? QUIET_MS : undefined,
  });
  return compilers;
}
