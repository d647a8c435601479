import { createRequire } from 'node:module';
import * as vite from 'vite';
import { importInNode } from '../evaluate/packages.ts';

type Options = Parameters<typeof vite.transformWithOxc>[2];
type Result = Awaited<ReturnType<typeof vite.transformWithOxc>>;
type Threaded = (
  file: string,
  source: string,
  options: Options,
) => Promise<Result & { readonly errors: readonly unknown[] }>;

let threaded: Promise<Threaded | undefined> | undefined;

/** Oxc as Vite's own Rolldown has it, which runs on another thread. Vite's wrapper blocks this one. */
async function loadThreaded(): Promise<Threaded | undefined> {
  try {
    const fromVite = createRequire(createRequire(import.meta.url).resolve('vite'));
    const utils = await importInNode(fromVite.resolve('rolldown/utils'));
    return (utils as { transform?: Threaded }).transform;
  } catch {
    // Vite does not promise where its Rolldown is.
    return undefined;
  }
}

/** Does what Vite's `transformWithOxc` does, on another thread where it can. */
export async function transformWithOxc(
  source: string,
  file: string,
  options: Options,
): Promise<Result> {
  const transform = await (threaded ??= loadThreaded());
  const result = await transform?.(file, source, options);
  // Vite's wrapper also words the errors.
  return result?.errors.length === 0 ? result : vite.transformWithOxc(source, file, options);
}
