import { compileFunction } from 'node:vm';
import { init, parse, type DirectExport, type Export, type StaticImport } from 'es-module-lexer';

/** Pairs a name in this module with a name in the imported one. `*` is the whole namespace. */
export type Binding = readonly [own: string, imported: string];

/** One `import` or `export … from` statement. */
export interface Request {
  readonly specifier: string;
  /** Where the statement's specifier stands in the code. */
  readonly offset: number;
  readonly imports: readonly Binding[];
  readonly reexports: Binding[];
  readonly reexportsAll: boolean;
}

/** What a module's code reaches as `$mix`. */
export interface ModuleContext {
  readonly meta: object;
  load(specifier: string): Promise<object>;
  jsx(): object;
  /** Says what the classes made from here on are called in dev. Only excerpts call it. */
  label(name: string): void;
  /** Called first, with the exports that the module declares and a way to read each by its index. */
  declare(names: readonly string[], read: (index: number) => unknown): void;
}

/** An ES module as a function that can run many times. Lines and columns keep their places. */
export interface ModuleCode {
  readonly requests: readonly Request[];
  /** The exported name of each exported variable. */
  readonly exportNames: ReadonlyMap<string, string>;
  /** Whether it declares a variable that it could export and later change. */
  readonly hasVariables: boolean;
  /**
   * Gives the module's body, which returns a promise only if it may use top-level await. The
   * imports named in `constants` are read once, which is much faster.
   */
  link(imports: object, constants?: readonly string[]): Body;
}

type Body = (context: ModuleContext) => Promise<void> | undefined;

type Edit = readonly [start: number, end: number, text: string];

// Started now, the lexer compiles on another thread while the bundler starts.
const lexerReady = init();

const DEFAULT = '$mixDefault';
const EXPORT_LIST = /export\s*\{(?:"[^"]*"|'[^']*'|[^}])*\}/y;
const EXPORT_DEFAULT = /export\s+default\s*((?:async\s+)?function\b\s*\*?|class\b)?/y;
// Transpilers end a module with this, and the lexer does not report it.
const EMPTY_EXPORT = 'export {};';
const VARIABLE = /^(?:export )?let\b|\bvar\s/m;
const COMMENT = /\/\*.*?\*\/|\/\/.*?$/gms;
const NAME = String.raw`"[^"]*"|'[^']*'|[^\s,{}]+`;
const IMPORT_BINDING = new RegExp(String.raw`[{}]|(${NAME})(?:\s+as\s+([^\s,{}]+))?`, 'g');

/**
 * Rewrites only the import and export statements, which a lexer finds far sooner than a parser.
 * Imports that may change are read through `with`, so the rest of the code stays as it is.
 */
export async function compileModule(code: string, filename: string): Promise<ModuleCode> {
  await lexerReady;
  const [imports, exports] = parse(code, filename);
  const edits = new Map<number, Edit>();
  const requests = new Map<number, Request>();
  const replace = (...edit: Edit): unknown => edits.set(edit[0], edit);

  for (const [index, entry] of imports.entries()) {
    const { importStart: start, importEnd: end } = entry;
    if (entry.type === 'import-meta') replace(start, end, '$mix.meta');
    else if (entry.type === 'dynamic') replace(start, entry.dynamicStart, '$mix.load');
    else {
      replace(start, end, ';');
      requests.set(index, {
        specifier: entry.specifier,
        offset: entry.start - 1,
        imports: importBindings(code, entry),
        reexports: [],
        reexportsAll: entry.type === 'reexport-star',
      });
    }
  }

  const exportNames = new Map<string, string>();
  // One function reads all exports, since V8 would compile a getter for each.
  const declared: string[] = [];
  let cases = '';
  for (const entry of exports) {
    if (entry.type === 'reexport') {
      requests.get(entry.importIndex)!.reexports.push([entry.name, entry.importName ?? '*']);
    } else if (entry.type === 'direct') {
      const local = localName(entry);
      exportNames.set(local, entry.name);
      cases += `case ${declared.push(entry.name) - 1}:return ${local};`;
    }
    if (!edits.has(entry.exportStart)) replace(...exportEdit(code, entry));
  }
  const lastLine = code.trimEnd().lastIndexOf('\n') + 1;
  if (code.slice(lastLine).trim() === EMPTY_EXPORT) replace(lastLine, code.length, ';');
  if (code.startsWith('#!')) replace(0, 2, '//');

  const kind = /\bawait\b/.test(code) ? 'async function' : 'function';
  // V8 compiles a function in parentheses at once, and so parses it only once.
  const body =
    `(${kind}($mix){'use strict';` +
    `$mix.declare(${JSON.stringify(declared)},(function($mixIndex){switch($mixIndex){${cases}}}));\n${applyEdits(code, [...edits.values()])}\n})`;
  return {
    requests: [...requests.values()],
    exportNames,
    hasVariables: VARIABLE.test(code),
    link(scope, constants = []) {
      const live = Object.keys(scope).length > constants.length ? 'with($mixImports)' : '';
      const wrapped = `(function($mixImports){${live}{const{${constants.join()}}=$mixImports;return${body}}})`;
      // V8 would keep the text of every edit in its cache if this were a `vm.Script`.
      const link = compileFunction(`return${wrapped}`, [], { filename, lineOffset: -1 })();
      return (link as (scope: object) => Body)(scope);
    },
  };
}

/** Most style files start with the same imports. */
const bindingsByHead = new Map<string, readonly Binding[]>();

function importBindings(code: string, entry: StaticImport): readonly Binding[] {
  const head = code.slice(entry.importStart, entry.start - 1);
  if (!bindingsByHead.has(head)) bindingsByHead.set(head, parseBindings(head));
  return bindingsByHead.get(head)!;
}

function parseBindings(head: string): Binding[] {
  const clause = /^import\b(.*)\bfrom\s*$/s.exec(head.replace(COMMENT, ' '))?.[1] ?? '';
  const bindings: Binding[] = [];
  let inBraces = false;
  for (const [text, name, alias] of clause.matchAll(IMPORT_BINDING)) {
    if (name === undefined) inBraces = text === '{';
    else if (inBraces) bindings.push([alias ?? name, name.replace(/^['"]|['"]$/g, '')]);
    else bindings.push(alias === undefined ? [name, 'default'] : [alias, '*']);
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
