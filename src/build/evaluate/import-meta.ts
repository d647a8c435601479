import { createRequire, isBuiltin } from 'node:module';
import { dirname, normalize } from 'node:path';
import { pathToFileURL } from 'node:url';
import { noteUntracked } from './inputs.ts';

/** The `import.meta` of `file`: what Node gives, and the bundler's `env`. */
export function importMeta(file: string, env: object): object {
  const filename = normalize(file);
  const url = pathToFileURL(file).href;
  const resolve = (specifier: string): string => {
    if (/^(?:\.{0,2}\/|\w+:)/.test(specifier)) return new URL(specifier, url).href;
    if (isBuiltin(specifier)) return `node:${specifier}`;
    noteUntracked();
    return pathToFileURL(createRequire(url).resolve(specifier)).href;
  };
  const meta = { dirname: dirname(filename), filename, resolve, url, env };
  return Object.assign(Object.create(null) as object, meta);
}
