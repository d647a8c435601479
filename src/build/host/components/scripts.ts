import { createRequire } from 'node:module';
import { tsPlugin } from '@sveltejs/acorn-typescript';
import { Parser } from 'acorn';
import { MixError } from '../../../core/errors.ts';
import { positionAt } from '../../evaluate/source.ts';
import type { Node, NodeOf, Range } from '../../inline/ast.ts';
import { PAGE, type Escape, type View } from './view.ts';

/** A component's file, as its framework reads it. */
export interface Component {
  readonly framework: string;
  /** The script that runs once, when the file loads. */
  readonly shared?: Range | undefined;
  /** The script that runs for each instance. */
  readonly instance?: Range | undefined;
  /** What an `export` in that script is: the module's own, or a prop or a member of the instance. */
  readonly exports: 'module' | 'instance';
  readonly hasJsx?: boolean;
  /** Adds the template's code to the view. It gets the statements of the instance's script. */
  template(statements: readonly Node[]): void;
}

/** Something that a parser threw, with its offset. */
export class SyntaxProblem extends Error {
  readonly offset: number;

  constructor(message: string, offset: number) {
    super(message);
    this.offset = offset;
  }

  /** As an error at its place in the file. */
  in(file: string, text: string): MixError {
    return new MixError(`Syntax error: ${this.message}`, {
      file,
      ...positionAt(text, this.offset),
    });
  }
}

// Vite's parser reads types only from version 8, and a component's compiler needs them kept.
const parsers = [false, true].map((jsx) => Parser.extend(tsPlugin({ jsx })));

/** Parses TypeScript. `place` gives the offset in the file for one in `code`. */
export function parseScript(
  code: string,
  hasJsx: boolean,
  place: (offset: number) => number,
): NodeOf<'Program'> {
  try {
    return parsers[Number(hasJsx)]!.parse(code, {
      ecmaVersion: 'latest',
      sourceType: 'module',
      locations: true,
      allowReturnOutsideFunction: true,
    }) as never;
  } catch (error) {
    const { message, pos } = error as SyntaxError & { pos?: number };
    if (pos === undefined) throw error;
    throw new SyntaxProblem(message.replace(/ \(\d+:\d+\)$/, ''), place(pos));
  }
}

/** The framework's own compiler, as the component `file` finds it. */
export function compilerFor<Exports>(file: string, specifier: string): Exports {
  const require = createRequire(file);
  try {
    require.resolve(specifier);
  } catch {
    throw new MixError(
      `mix() reads this component with '${specifier}', which cannot be found from here. Add ` +
        `'${specifier.split('/')[0]}' to the dependencies of the package that holds the file.`,
    );
  }
  return require(specifier) as Exports;
}

const inScript: Escape = (code) => code.replace(/<\/(?=script)/gi, '<\\/');

/** Fills a view: the imports, the module's code, and a function with the instance's and the template's. */
export function writeComponent(view: View, component: Component): void {
  const { shared, instance, exports, hasJsx = false } = component;
  const [sharedBody, body] = [shared, instance].map((range) =>
    statementsOf(view, range, hasJsx),
  ) as [Node[], Node[]];
  const imports = [...sharedBody, ...body].filter(isImport);
  view.begin(imports, (shared ?? instance)?.start ?? 0, inScript);
  if (shared) copyAround(view, shared, sharedBody.filter(isImport));

  const exported = body.filter(({ type }) => type.startsWith('Export'));
  if (exports === 'module') for (const each of exported) copyAround(view, each, []);
  view.write(`\n${PAGE}.component(async () => {`);
  const kept = exports === 'instance' ? exported.map(keywordOf) : exported;
  if (instance) copyAround(view, instance, [...body.filter(isImport), ...kept]);
  if (exports === 'instance') for (const each of exported) expose(view, each, body);
  component.template(body);
  view.write('\n});\n');
}

function isImport({ type }: Node): boolean {
  return type === 'ImportDeclaration';
}

/** A script's statements, with the offsets that they have in the file. */
function statementsOf(view: View, range: Range | undefined, hasJsx: boolean): Node[] {
  if (!range) return [];
  return parseScript(' '.repeat(range.start) + view.textOf(range), hasJsx, Number).body;
}

/** Copies `range` but for the `gaps` in it. */
function copyAround(view: View, range: Range, gaps: readonly Range[]): void {
  let { start } = range;
  for (const gap of [
    ...gaps.toSorted((a, b) => a.start - b.start),
    { ...range, start: range.end },
  ]) {
    view.write('\n{}', start);
    view.copy({ start, end: gap.start }, inScript);
    start = gap.end;
  }
}

/** The part of an export statement that cannot stand in a function. */
function keywordOf(statement: Node): Range {
  const declaration = 'declaration' in statement ? statement.declaration : undefined;
  return { start: statement.start, end: declaration?.start ?? statement.end };
}

/** An exported `let` is a prop, and the parent can read any other export. */
function expose(view: View, statement: Node, body: readonly Node[]): void {
  if (statement.type !== 'ExportNamedDeclaration' || statement.exportKind === 'type') return;
  const props = new Set(body.flatMap((each) => variablesOf(each, isLet)).map(({ name }) => name));
  const locals = statement.specifiers.map(({ local }) => local as NodeOf<'Identifier'>);
  const { declaration } = statement;
  if (declaration && 'id' in declaration && declaration.id?.type === 'Identifier')
    locals.push(declaration.id);
  for (const { name, start } of [...locals, ...variablesOf(statement)]) {
    if (props.has(name)) view.assign(name, start);
    else view.imply(name, start);
  }
}

type Declarator = NodeOf<'VariableDeclarator'>;

/** Whether a variable can be assigned. */
export function isLet(_: Declarator, kind: string): boolean {
  return kind !== 'const';
}

/** The variables that a statement declares, by the declarators that `accepts` takes. */
export function variablesOf(
  statement: Node,
  accepts: (declarator: Declarator, kind: string) => boolean = () => true,
): NodeOf<'Identifier'>[] {
  const node = ('declaration' in statement && statement.declaration) || statement;
  if (node.type !== 'VariableDeclaration') return [];
  return node.declarations
    .filter((each) => accepts(each, node.kind))
    .flatMap(({ id }) => boundBy(id));
}

function boundBy(pattern: Node | null): NodeOf<'Identifier'>[] {
  switch (pattern?.type) {
    case 'Identifier':
      return [pattern];
    case 'ObjectPattern':
      return pattern.properties.flatMap(boundBy);
    case 'ArrayPattern':
      return pattern.elements.flatMap(boundBy);
    case 'Property':
      return boundBy(pattern.value);
    case 'AssignmentPattern':
      return boundBy(pattern.left);
    case 'RestElement':
      return boundBy(pattern.argument);
    default:
      return [];
  }
}

/** Matches a name, or a path of names such as `Menu.Item`. */
const NAME_PATH = /^[\p{ID_Start}$_][\p{ID_Continue}$]*(?:\.[\p{ID_Continue}$]+)*$/u;

/** Has the template use `path`, if that could name a value: `class` and `my-tag` cannot. */
export function implyName(view: View, path: string, at: number): void {
  if (!NAME_PATH.test(path)) return;
  try {
    parseScript(`(${path})`, false, Number);
    view.imply(path, at);
  } catch {
    // It is a reserved word.
  }
}
