import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Alias } from 'vite';

/** The root of the repository. */
export const repository: string = fileURLToPath(new URL('..', import.meta.url));

const tsconfig = JSON.parse(readFileSync(join(repository, 'tsconfig.json'), 'utf8')) as {
  compilerOptions: { paths: Record<string, [string]> };
};

/** The source file of each entry point, such as `mixcss/vite`. tsconfig.json is the one list. */
export const entrySources: Record<string, string> = Object.fromEntries(
  Object.entries(tsconfig.compilerOptions.paths).map(([name, [path]]) => [
    name,
    join(repository, path),
  ]),
);

/** Points `mixcss` and its subpaths at the sources, so that nothing here needs dist/. */
export const sourceAliases: Alias[] = Object.entries(entrySources).map(([name, replacement]) => ({
  find: new RegExp(`^${name}$`),
  replacement,
}));
