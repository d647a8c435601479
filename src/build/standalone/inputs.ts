import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { globSync, isDynamicPattern } from 'tinyglobby';
import { MixError, show } from '../../core/errors.ts';
import { STYLE_FILE, toId } from '../evaluate/files.ts';

/** The ids of the style files that files, folders and globs name. Each has to name at least one. */
export function findInputs(inputs: readonly string[]): string[] {
  const ignore = inputs.flatMap((input) => (input.startsWith('!') ? input.slice(1) : []));
  const wanted = inputs.filter((input) => !input.startsWith('!'));
  const excluded = new Set(globSync(ignore, { absolute: true }));
  return [...new Set(wanted.flatMap(styleFilesOf))].filter((id) => !excluded.has(id));
}

function styleFilesOf(input: string): string[] {
  const stats = statSync(input, { throwIfNoEntry: false });
  if (stats?.isFile()) {
    if (STYLE_FILE.test(input)) return [toId(resolve(input))];
    throw new MixError(
      `${show(input)} is not a style file. Name it *.css.ts or *.css.js, or import it from one.`,
    );
  }
  if (!stats && !isDynamicPattern(input)) throw new MixError(`${show(input)} does not exist.`);
  const ignore = input.includes('node_modules') ? [] : ['**/node_modules'];
  const files = globSync(stats ? '**' : toId(input), {
    cwd: stats ? resolve(input) : process.cwd(),
    absolute: true,
    ignore,
  }).filter((file) => STYLE_FILE.test(file));
  if (files.length === 0) throw new MixError(`${show(input)} has no .css.ts or .css.js file.`);
  return files.sort();
}

/** The pattern for a token name in which `*` stands for any text: `host.*` matches `host.accent`. */
export function namePattern(name: string): RegExp {
  const parts = name.split('*').map((part) => part.replace(/[^\p{L}\p{N}]/gu, '\\$&'));
  return new RegExp(`^${parts.join('.*')}$`);
}
