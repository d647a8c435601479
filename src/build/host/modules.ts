import type { CssRule } from '../../core/emit/sheet.ts';
import { Evaluator } from '../evaluate/evaluator.ts';
import type { ModuleResult } from '../evaluate/results.ts';
import { fileOf } from '../evaluate/files.ts';
import type { Host } from '../evaluate/host.ts';
import { printExports, printStylesheet, stylesheetsOf } from '../evaluate/output.ts';
import { InlineCompiler, isSliceId } from '../inline/compiler.ts';
import type { Parser } from '../inline/module.ts';
import { allRules } from '../optimise/layout.ts';
import type * as Parse from './parse.ts';

/** The CSS of `/src/card.css.ts` is the module `/src/card.css.ts.mix.css`, in the same folder. */
const SUFFIX = '.mix.css';

/** Matches the id of a module's CSS. */
export const STYLESHEET_ID = /\.mix\.css(?:\?.*)?$/;

/** A module as a bundler takes it. */
export interface Generated {
  readonly code: string;
  readonly map: string | { readonly mappings: '' };
}

/** What compiles the style files of a build or a dev server, and what compiles its other scripts. */
export interface Compilers {
  readonly evaluator: Evaluator;
  readonly inline: InlineCompiler;
  /** What generated code imports to get the CSS of the module `id`. */
  readonly importOf: (id: string) => string;
}

let parser: Promise<typeof Parse> | undefined;

/** Loads the parser for the first script that needs it. */
const parse: Parser = async (text, file) =>
  (await (parser ??= import('./parse.ts'))).parse(text, file);

export function createCompilers(host: Host, importOf = stylesheetId): Compilers {
  const evaluator = new Evaluator(host);
  return { evaluator, inline: new InlineCompiler(evaluator, parse, importOf), importOf };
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

/** What comes of the module `id`, be it a slice or not. A script may have lost its stylers. */
export async function resultOf(
  { evaluator, inline }: Compilers,
  id: string,
): Promise<ModuleResult | undefined> {
  if (!isSliceId(id)) return evaluator.result(id);
  return evaluator.cache?.restored(id) ?? (await inline.evaluated(id)) ?? evaluator.resultOf(id);
}

/** Statements that import the modules `ids` for their effects. */
export function importsOf(ids: readonly string[]): string {
  return ids.map((id) => `import ${JSON.stringify(id)};\n`).join('');
}

/** What the app gets for a style file: its exports, and the CSS of all that it imports. */
export async function generateScript(
  { evaluator, importOf }: Compilers,
  id: string,
  text?: string,
): Promise<Generated> {
  const module = await (text === undefined ? evaluator.result(id) : evaluator.evaluate(id, text));
  return {
    code: importsOf(stylesheetsOf(module, importOf)) + (await printExports(evaluator, module)),
    map: { mappings: '' },
  };
}

/**
 * What `?inline` gives for a style file: all its CSS as one string. Each stylesheet is imported with
 * the same `query`, and so goes through the bundler's pipeline under its own name.
 */
export async function generateText(
  { evaluator }: Compilers,
  id: string,
  query: string,
): Promise<Generated> {
  const imports = stylesheetsOf(await evaluator.result(id), stylesheetId).map(
    (sheet, index) => `import _${index} from ${JSON.stringify(fileOf(sheet) + query)};\n`,
  );
  const parts = imports.map((_, index) => `_${index}`);
  return {
    code: `${imports.join('')}export default [${parts.join(', ')}].join('\\n');\n`,
    map: { mappings: '' },
  };
}

/** The CSS of the module `id`. It goes on through the bundler's own CSS pipeline. */
export async function generateStylesheet(
  compilers: Compilers,
  id: string,
  rulesOf: (module: ModuleResult) => CssRule[] = allRules,
): Promise<Generated> {
  const { evaluator } = compilers;
  let module: ModuleResult | undefined;
  // A change that comes meanwhile discards the module, which must not pass for one with no CSS.
  for (let seen; !module && seen !== evaluator.loader.changes;) {
    seen = evaluator.loader.changes;
    module = await resultOf(compilers, id);
  }
  if (!module) return { code: '', map: { mappings: '' } };
  const { css, map } = await printStylesheet(evaluator, { ...module, rules: rulesOf(module) });
  return { code: css, map: (await map?.()) ?? { mappings: '' } };
}
