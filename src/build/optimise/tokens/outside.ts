import { posix } from 'node:path';
import type { Path } from './reads.ts';

/*
 * A server may render files that the browser's bundle never sees. They can be in any language, so
 * they are read as text.
 */

const FROM =
  /\b(import|export)\b((?:(?!\b(?:import|export)\s)[^;'"`()=])*?)\bfrom\s*['"]([^'"\n]+)['"]/g;
const NAMED = /^\s*(?:type\b|\{)/;
const NAME = /([\w$]+)(?:\s+as\s+([\w$]+))?/g;
const CALLED = /\b(?:import|require)\s*\(\s*['"`]([^'"`\n]+)/g;
const KEY = String.raw`\??\.([\w$]+)|\[(?:'([^'\\]*)'|"([^"\\]*)")\]`;

/**
 * Gives a function that tells which parts of a style file's exports `text` may read. A name that is
 * imported from any module counts, as that module may only pass it on.
 */
export function pathsIn(text: string): (file: string, exports: object) => Path[] {
  const statements = [...text.matchAll(FROM)];
  const body = statements.length > 0 ? text.replace(FROM, '') : '';
  const takenWhole = [
    ...Array.from(text.matchAll(CALLED), ([, specifier]) => specifier!),
    ...statements.flatMap(([, , clause, specifier]) => (NAMED.test(clause!) ? [] : specifier!)),
  ].map((specifier) => posix.basename(specifier));
  const names = statements.flatMap(([, keyword, clause]) =>
    Array.from(clause!.matchAll(NAME), ([, name, local]) => ({ keyword, name: name!, local })),
  );
  return (file, exports) => {
    const stem = posix.basename(file).replace(/\.\w+$/, '');
    if (takenWhole.some((name) => name.startsWith(stem))) return [[]];
    return names.flatMap(({ keyword, name, local = name }) => {
      if (!Object.hasOwn(exports, name)) return [];
      return keyword === 'export' ? [[name]] : membersOf(local, body, name);
    });
  };
}

/** The path of each `local.a['b']` in `body`, where `local` is the export `name`. */
function membersOf(local: string, body: string, name: string): Path[] {
  const chain = String.raw`(?<![\w$])${local.replaceAll('$', '\\$')}(?![\w$])((?:${KEY})*)`;
  return Array.from(body.matchAll(new RegExp(chain, 'g')), ([, keys]) => [
    name,
    ...Array.from(keys!.matchAll(new RegExp(KEY, 'g')), ([, ...key]) => key.join('')),
  ]);
}
