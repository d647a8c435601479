import * as api from '../../core/api/index.ts';
import { compileModule, type ClauseCache, type Globals, type ModuleCode } from './module-code.ts';

/*
 * Many style files have no types, and stripping none costs a tenth of a build. V8 has to parse the
 * file anyway, and refuses most of TypeScript. The rest is ruled out here.
 */

/**
 * Matches what V8 would take but read in another way, such as `f<T>(x)`, what it never gets to see, such
 * as `import type`, and what `compileModule` finds only as the transpiler prints it.
 */
const NEEDS_TRANSPILER =
  /<|\b(?:type|let|as const|import\s+[\w$]+\s*=|export\s*\{\s*\})(?!(?<=\w)\w)/;
const COMMENT = /\/\*[^]*?\*\/|\/\/.*/g;

/** The code of `text`, if it means the same as what the transpiler would make of it. */
export async function compileAsWritten(
  text: string,
  id: string,
  clauses: ClauseCache,
  given: { readonly constants: readonly string[]; readonly globals: Globals | undefined },
): Promise<ModuleCode | undefined> {
  if (NEEDS_TRANSPILER.test(text)) return undefined;
  try {
    const code = await compileModule(text, id, clauses);
    if (hasIdleImport(text, code)) return undefined;
    const imported = code.requests.flatMap(({ imports }) => imports.map(([own]) => own));
    code.prepare([...given.constants, ...imported], given.globals);
    return code;
  } catch {
    // If it is no TypeScript either, the transpiler words the error.
    return undefined;
  }
}

/** TypeScript drops an import that is never used as a value. */
function hasIdleImport(text: string, { requests }: ModuleCode): boolean {
  const rest = text.slice(requests.at(-1)?.offset).replace(/^.*/, '').replace(COMMENT, '');
  const isUsed = (name: string): boolean =>
    new RegExp(String.raw`(?<![\w$.])${name.replaceAll('$', '\\$')}\s*[.([,)]`).test(rest);
  return requests.some(({ specifier, imports }) =>
    imports.some(([own, name]) => !(specifier === 'mixcss' && name! in api) && !isUsed(own)),
  );
}
