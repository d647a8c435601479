import { posix } from 'node:path';
import { isFileLoadingAllowed, type Environment } from 'vite';
import { isFile } from '../host/assets.ts';
import type { Evaluator } from '../host/evaluator.ts';
import { STYLE_FILE } from '../host/files.ts';
import { hasStyles, importOrder, printExports, printStylesheet } from '../host/output.ts';

/** The CSS of `/src/card.css.ts` is the module `/src/card.css.ts.mix.css`, in the same folder. */
const SUFFIX = '.mix.css';

/** Matches the id of a module's CSS. */
export const STYLESHEET_ID = /\.mix\.css(?:\?.*)?$/;

/** A module as Vite's hooks return it. */
export interface Generated {
  readonly code: string;
  readonly map: string | { readonly mappings: '' };
}

/** The id of the CSS of the module `id`. */
export function stylesheetId(id: string): string {
  return id.replaceAll('?', '.mix-query.').replace(/^\0/, '/@mix-virtual/') + SUFFIX;
}

/** The module whose CSS `id` is. */
export function ownerId(id: string): string {
  return id
    .replace(STYLESHEET_ID, '')
    .replaceAll('.mix-query.', '?')
    .replace(/^\/@mix-virtual\//, '\0');
}

/** Whether `id` is CSS that may be made. A request must not get any other script to run. */
export function isStylesheet(evaluator: Evaluator, environment: Environment, id: string): boolean {
  if (!STYLESHEET_ID.test(id)) return false;
  const owner = ownerId(id);
  if (evaluator.knows(owner)) return true;
  // A watching build, or a browser after a restart, may have kept the script that imports it.
  if (!isFile(owner)) return false;
  if (environment.mode !== 'dev') return true;
  return STYLE_FILE.test(owner) && isFileLoadingAllowed(environment.config, posix.normalize(owner));
}

/** What the app gets for a style file: its exports, and the CSS of all that it imports. */
export async function generateScript(
  evaluator: Evaluator,
  id: string,
  text?: string,
): Promise<Generated> {
  const module = await evaluator.evaluate(id, text);
  const imports = importOrder(module)
    .filter((item) => typeof item === 'string' || hasStyles(item))
    .map((item) => (typeof item === 'string' ? item : stylesheetId(item.source.id)))
    .map((stylesheet) => `import ${JSON.stringify(stylesheet)};\n`);
  return {
    code: imports.join('') + (await printExports(evaluator, module)),
    map: { mappings: '' },
  };
}

/** The CSS of the module `id`. It goes on through Vite's own CSS pipeline. */
export async function generateStylesheet(evaluator: Evaluator, id: string): Promise<Generated> {
  const { css, map } = await printStylesheet(evaluator, await evaluator.evaluated(id));
  return { code: css, map: (await map?.()) ?? { mappings: '' } };
}
