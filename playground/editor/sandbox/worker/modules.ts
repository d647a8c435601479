import { unknownName } from '../../../../src/core/errors.ts';
import * as engine from '../../../../src/core/api/index.ts';
import * as classic from '../../../../src/core/classic/index.ts';
import * as themes from '../../../../themes/index.css.ts';
import { remembering } from './specimens.ts';

const api = { ...engine, css: remembering(engine.css), recipe: remembering(engine.recipe) };

const MODULES: Readonly<Record<string, object>> = {
  mixcss: api,
  'mixcss/classic': { ...classic, css: api.css, recipe: api.recipe },
  'mixcss/themes': themes,
};

/** The names that code can use with no import. */
export const globals: Readonly<Record<string, unknown>> = { ...api, ...themes };

/** What an import statement gets. */
export function importModule(specifier: string, names: readonly string[]): object {
  if (!Object.hasOwn(MODULES, specifier)) {
    throw unknownName('import', 'module', specifier, Object.keys(MODULES));
  }
  const module = MODULES[specifier]!;
  const missing = names.find((name) => !Object.hasOwn(module, name));
  if (missing !== undefined) throw unknownName('import', 'name', missing, Object.keys(module));
  return module;
}
