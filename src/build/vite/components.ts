import type { Compiled } from '../inline/kept.ts';

/** Matches the id of a whole component file. A framework asks for its parts by its own name: `?vue&…`. */
export const COMPONENT_ID =
  /^[^\0?]*\.(?:vue|svelte|astro)(?:\?(?!(?:.*&)?(?:vue|svelte|astro)(?:[&=]|$)).*)?$/;

/** The component `text` for its framework's plugin, once the code in it is `compiled`. */
export async function asComponent(
  compiled: Compiled,
  text: string,
): Promise<Pick<Compiled, 'code' | 'map'> | undefined> {
  // Loaded only now, so that other apps do not wait for its parser.
  const { restoreComponent } = await import('../host/components/index.ts');
  return restoreComponent(text, compiled.file, compiled);
}
