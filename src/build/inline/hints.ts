import { directiveNames, stylerMethods } from './vocabulary.ts';

/** Matches the id of a script that may hold stylers. */
export const SCRIPT_ID = /^[^\0?]*\.(?:m?[jt]s|[jt]sx)(?:\?.*)?$/;

/** Matches ids that ask for a file, not for its code, and packages that are already bundled. */
export const NOT_CODE = /[?&](?:raw|url|worker|sharedworker)(?:&|$)|\/\.vite\/deps/;

/** Matches an import of the engine, the widgets or the themes. */
export const NAMES_PACKAGE =
  /(?:from|import)\s*["']mixcss(?:\/classic|\/react|\/themes[\w/]*)?["']/;

/** Matches the exports that may pass on another module's. */
export const REEXPORTS = /\bexport\s*(?:\*|\{)/;

/** Matches a comment that keeps `mix()` from compiling the file. */
export const IGNORED = /^\s*(?:\/\/|\/\*+)\s*mixcss-ignore-file\b/m;

const STYLE_IMPORT = /from\s*["'][^"'\n]*\.css(?:\.\w+)?["']/;
const TAKES_STYLER = /[sS]tyle=\{\s*[\w$(!]|\(\s*\{\s*child(?:ren)?\b/;
const callOfAny = (names: string[]): RegExp => new RegExp(String.raw`\.(?:${names.join('|')})\(`);
// A utility of `mixcss/classic` may end in any word, as `$box.color.red()` does.
const METHOD = new RegExp(
  String.raw`${callOfAny(stylerMethods()).source}|\$(?:box|text|icon|image|flex|flexbox|stack|grid|with)\.\w`,
);

/** Matches a call such as `.darken(`. */
export const DIRECTIVE = callOfAny(directiveNames());

/** A file that matches none of these has no use of a styler that could be found. */
export const HINTS = [NAMES_PACKAGE, STYLE_IMPORT, TAKES_STYLER, METHOD, DIRECTIVE];

/** Matches an import of values, and captures its clause and its specifier. */
export const IMPORT = /\bimport\s+(?!type\s)([\w$\s{},*]+?)\s*from\s*["']([^"'\n]+)["']/g;
const CALLED = /(?<![\w$.])([\w$]+)(?:\s*\.[\w$]+|\[[^\]\n]*\])*\(/g;

/** The specifiers that a file with no import of the package could get a styler from. */
export function suspectImports(text: string): string[] {
  if (!HINTS.some((hint) => hint.test(text))) return [];
  // Many files import only class names from a style file, and call none of them.
  const called = [TAKES_STYLER, METHOD, DIRECTIVE].some((hint) => hint.test(text))
    ? undefined
    : new Set(Array.from(text.matchAll(CALLED), ([, name]) => name));
  return [...text.matchAll(IMPORT)]
    .filter(([, clause]) => !called || clause!.match(/[\w$]+/g)?.some((name) => called.has(name)))
    .map(([, , specifier]) => specifier!);
}
