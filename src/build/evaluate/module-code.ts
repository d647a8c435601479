import { compileFunction } from 'node:vm';
import type { DirectExport, Export } from 'es-module-lexer';
import { loadLexer } from './lexer.ts';

/** Pairs a name in this module with a name in the imported one. `null` is the whole namespace. */
export type Binding = readonly [own: string, imported: string | null];

/** One `import` or `export … from` statement. */
export interface Request {
  readonly specifier: string;
  /** Where the statement's specifier stands in the code. */
  readonly offset: number;
  readonly imports: readonly Binding[];
  readonly reexports: Binding[];
  readonly reexportsAll: boolean;
}

/** Where an export comes from: a variable of the module, or an export of one of its requests. */
export type ExportEntry =
  { readonly local: string } | { readonly request: number; readonly imported: string | null };

/** What a module's code reaches as `$mix`. */
export interface ModuleContext {
  readonly meta: object;
  load(specifier: unknown): Promise<object>;
  jsx(): object;
  /** Says what the classes made from here on are called in dev. Only excerpts call it. */
  label(name: string): void;
  /** How many rules it has made so far. Only excerpts call it. */
  ruleCount(): number;
}

/** What stands between a module's code and the real globals. */
export interface Globals {
  readonly own: object;
  /** Is asked, as by `with`, for every other name that the code does not declare. */
  readonly scope: object;
}

/** A module whose variables and hoisted functions exist. */
export interface Started {
  /** The value of an exported variable. It throws if the declaration has not run. */
  read(local: string): unknown;
  /** Runs the module's statements. An async module gives a promise. */
  run(): unknown;
}

/** An ES module as a function that can run many times. Lines and columns keep their places. */
export interface ModuleCode {
  readonly requests: readonly Request[];
  /** By exported name, without those of `export *`. */
  readonly exports: ReadonlyMap<string, ExportEntry>;
  /** The exported name of each exported variable. */
  readonly exportNames: ReadonlyMap<string, string>;
  /** Whether it has a top-level await. */
  readonly isAsync: boolean;
  /** Whether a variable surely keeps its first value. */
  isConstant(local: string): boolean;
  /** Gives the module its imports: as values, which is much faster, or as functions that read them. */
  start(
    context: ModuleContext,
    constants: ReadonlyMap<string, unknown>,
    live: ReadonlyMap<string, () => unknown>,
    globals?: Globals,
  ): Started;
}

/** The bindings of import statements, by the text before the specifier. Most files repeat a few. */
export type ClauseCache = Map<string, readonly Binding[]>;

type Edit = readonly [start: number, end: number, text: string];

const DEFAULT = '$mixDefault';
const EXPORT_LIST = /export\s*\{(?:"[^"]*"|'[^']*'|[^}])*\}/y;
const EXPORT_DEFAULT = /export\s+default\s*((?:async\s+)?function\b\s*\*?|class\b)?/y;
// The lexer does not report `export {}`. It gets `export{$}` instead, which is just as long.
const EMPTY_EXPORT = /\bexport \{\}(?!\s*from\b)/g;
const MAY_REASSIGN = /^(?:export )?let\b|\bvar\s|\beval\(/m;
const COMMENT = /\/\*.*?\*\/|\/\/.*?$/gms;
const NAME = String.raw`"[^"]*"|'[^']*'|[^\s,{}]+`;
const IMPORT_BINDING = new RegExp(String.raw`[{}]|(${NAME})(?:\s+as\s+([^\s,{}]+))?`, 'g');

/**
 * Rewrites only the import and export statements, which a lexer finds far sooner than a parser.
 * The module becomes a generator that pauses before its first statement, so that the other modules
 * of a cycle can call its hoisted functions before it runs.
 */
export async function compileModule(
  code: string,
  filename: string,
  clauses: ClauseCache = new Map(),
): Promise<ModuleCode> {
  const { parse } = await loadLexer();
  const [imports, exported] = parse(code.replace(EMPTY_EXPORT, 'export{$$}'), filename);
  const edits = new Map<number, Edit>();
  const replace = (...edit: Edit): unknown => edits.set(edit[0], edit);

  const requests: Request[] = [];
  const requestOfImport: number[] = [];
  for (const [index, entry] of imports.entries()) {
    const { importStart: start, importEnd: end } = entry;
    if (entry.type === 'import-meta') replace(start, end, '$mix.meta');
    else if (entry.type === 'dynamic') replace(start, entry.dynamicStart, '$mix.load');
    else {
      replace(start, end, ';');
      requestOfImport[index] = requests.length;
      requests.push({
        specifier: entry.specifier,
        offset: entry.start - 1,
        imports: bindingsOf(code.slice(start, entry.start - 1), clauses),
        reexports: [],
        reexportsAll: entry.type === 'reexport-star',
      });
    }
  }

  const exports = new Map<string, ExportEntry>();
  const exportNames = new Map<string, string>();
  for (const entry of exported) {
    if (entry.type === 'reexport') {
      const request = requestOfImport[entry.importIndex]!;
      requests[request]!.reexports.push([entry.name, entry.importName]);
      exports.set(entry.name, { request, imported: entry.importName });
    } else if (entry.type === 'direct' && !code.startsWith('export {}', entry.exportStart)) {
      exportNames.set(localName(entry), entry.name);
      exports.set(entry.name, { local: localName(entry) });
    }
    if (!edits.has(entry.exportStart)) replace(...exportEdit(code, entry));
  }
  if (code.startsWith('#!')) replace(0, 2, '//');

  const body = applyEdits(code, [...edits.values()]);
  const isAsync = hasTopLevelAwait(body);
  const locals = new Map([...exportNames.keys()].map((local, index) => [local, index]));
  // One function reads all exports, since V8 would compile a getter for each.
  const cases = [...locals].map(([local, index]) => `case ${index}:return ${local};`).join('');
  // V8 compiles a function in parentheses at once, and so parses it only once.
  const generator =
    `(${isAsync ? 'async ' : ''}function*($mix,$mixExpose){'use strict';` +
    `$mixExpose((function($mixIndex){switch($mixIndex){${cases}}}));yield;\n${body}\n})`;
  const constancy = new Map<string, boolean>();
  let mayReassign: boolean | undefined;

  return {
    requests,
    exports,
    exportNames,
    isAsync,
    isConstant(local) {
      mayReassign ??= MAY_REASSIGN.test(code);
      if (!constancy.has(local))
        constancy.set(local, !mayReassign && !mayReplaceDeclaration(body, local));
      return constancy.get(local)!;
    },
    start(context, constants, live, globals) {
      const link = linker(generator, filename, [...constants.keys()], [...live.keys()], globals);
      let read: (index: number) => unknown;
      const steps = link([...constants.values()], (set) => liveScope(live, set))(
        context,
        (reader) => {
          read = reader;
        },
      );
      void steps.next();
      return {
        run: () => steps.next(),
        read(local) {
          const value = read(locals.get(local)!);
          return local === DEFAULT ? namedDefault(value) : value;
        },
      };
    },
  };
}

type Body = (
  context: ModuleContext,
  expose: (read: (index: number) => unknown) => void,
) => Generator | AsyncGenerator;

type Setter = (value: unknown) => void;
type Link = (values: unknown[], scope: (setters: Setter[]) => object) => Body;

/** Compiles a module's generator with its imports in scope. Live ones are read through `with`. */
function linker(
  generator: string,
  filename: string,
  constants: readonly string[],
  live: readonly string[],
  globals: Globals | undefined,
): Link {
  const setters = live.map((name) => `($mixValue)=>{${name}=$mixValue}`);
  const open = live.length > 0 ? `let ${live.join()};with($mixScope([${setters.join()}]))` : '';
  const values = constants.map((name, index) => `${name}=$mixValues[${index}]`);
  const declare = values.length > 0 ? `const ${values.join()};` : '';
  const own = globals?.own ?? {};
  const text =
    `${globals ? 'with($mixGlobals)' : ''}return(function($mixValues,$mixScope,${Object.keys(own).join()})` +
    `{{${open}{${declare}return${generator}}}})`;
  // V8 would keep the text of every edit in its cache if this were a `vm.Script`.
  const outer = compileFunction(text, ['$mixGlobals'], { filename, lineOffset: -1 }) as (
    globals: object | undefined,
  ) => (...args: unknown[]) => Body;
  return (...args) => outer(globals?.scope)(...args, ...(Object.values(own) as unknown[]));
}

function liveScope(live: ReadonlyMap<string, () => unknown>, set: Setter[]): object {
  const unscopables = Object.create(null) as object;
  const scope = Object.create(null, { [Symbol.unscopables]: { value: unscopables } }) as object;
  [...live].forEach(([name, read], index) => {
    Object.defineProperty(scope, name, { get: read });
    // A call through `with` would get the scope as its `this`. So a function that could tell is
    // copied to the plain variable outside, and the lookup is sent on to there.
    const skipsScope = (): boolean => {
      const value = read();
      set[index]!(value);
      return typeof value === 'function' && /\bthis\b/.test(Function.toString.call(value));
    };
    Object.defineProperty(unscopables, name, { get: skipsScope });
  });
  return scope;
}

/** A class's static block allows `await` only inside functions, so V8's parser can tell. */
function hasTopLevelAwait(body: string): boolean {
  if (!/\bawait\b/.test(body)) return false;
  try {
    compileFunction(`(class{static{${body}\n}})`);
    return false;
  } catch {
    return true;
  }
}

/** Whether `local` may be a function or a class that the code does more with than `f(` and `f.`. */
function mayReplaceDeclaration(body: string, local: string): boolean {
  let isDeclared = false;
  let isMentioned = false;
  for (let at = body.indexOf(local); at >= 0; at = body.indexOf(local, at + 1)) {
    const before = body.slice(Math.max(0, at - 12), at);
    const after = body[at + local.length] ?? '';
    if (/[\w$]$/.test(before) || /[\w$]/.test(after)) continue;
    if (/(?:function[\s*]+|class\s+|\*\/\s*)$/.test(before)) isDeclared = true;
    if (!/(?:function[\s*]+|class\s+)$/.test(before) && after !== '(' && after !== '.')
      isMentioned = true;
  }
  return isDeclared && isMentioned;
}

/** `export default () => {}` makes a function named 'default', not one named after our variable. */
function namedDefault(value: unknown): unknown {
  const isOurs = typeof value === 'function' && value.name === DEFAULT;
  if (isOurs) Reflect.defineProperty(value, 'name', { value: 'default' });
  return value;
}

/** `import a, { b as c } from ` gives `[['a', 'default'], ['c', 'b']]`. */
export function bindingsOf(head: string, clauses: ClauseCache): readonly Binding[] {
  if (!clauses.has(head)) clauses.set(head, parseBindings(head));
  return clauses.get(head)!;
}

function parseBindings(head: string): Binding[] {
  const clause = /^import\b(.*)\bfrom\s*$/s.exec(head.replace(COMMENT, ' '))?.[1] ?? '';
  const bindings: Binding[] = [];
  let inBraces = false;
  for (const [text, name, alias] of clause.matchAll(IMPORT_BINDING)) {
    if (name === undefined) inBraces = text === '{';
    else if (inBraces) bindings.push([alias ?? name, name.replace(/^['"]|['"]$/g, '')]);
    else bindings.push(alias === undefined ? [name, 'default'] : [alias, null]);
  }
  return bindings;
}

function localName({ localName }: DirectExport): string {
  // In `export default class extends Base`, the lexer takes the keyword for the name.
  return localName === undefined || localName === 'extends' ? DEFAULT : localName;
}

function exportEdit(code: string, entry: Export): Edit {
  const start = entry.exportStart;
  EXPORT_LIST.lastIndex = EXPORT_DEFAULT.lastIndex = start;
  if (EXPORT_LIST.test(code)) return [start, EXPORT_LIST.lastIndex, ';'];
  const match = EXPORT_DEFAULT.exec(code);
  if (!match) return [start, start + 'export'.length, ';'];
  const [, declaration] = match;
  const end = EXPORT_DEFAULT.lastIndex;
  if (declaration === undefined) return [start, end, `;let ${DEFAULT}=`];
  const named = entry.type === 'direct' && localName(entry) !== DEFAULT;
  return [start, end, `;${declaration} ${named ? '' : DEFAULT}`];
}

function applyEdits(code: string, edits: Edit[]): string {
  let result = '';
  let position = 0;
  edits.sort((a, b) => a[0] - b[0]);
  edits.forEach(({ 0: start, 1: end, 2: text }) => {
    const old = code.slice(start, end);
    const lineEnd = old.indexOf('\n');
    result += code.slice(position, start);
    result +=
      lineEnd < 0
        ? text.padEnd(old.length)
        : text.padEnd(lineEnd) + old.slice(lineEnd).replace(/[^\n]/g, ' ');
    position = end;
  });
  return result + code.slice(position);
}
