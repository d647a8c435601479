import type { SourceLocation } from '../../core/errors.ts';
import { failure, type Failure } from '../evaluate/failure.ts';
import { positionAt, type Position } from '../evaluate/source.ts';
import {
  callOf,
  consumerOf,
  inner,
  isFunction,
  keyOf,
  nameOf,
  outer,
  parentOf,
  contains,
  topStatement,
  within,
  type Node,
  type NodeOf,
  type Range,
} from './ast.ts';
import { fillIn, outlinedCalls, type Outline } from './outline.ts';
import { analyse, defaultName, type Binding, type Imported, type Names } from './scopes.ts';

/** A file as a tree. */
export interface Parsed {
  readonly program: Node;
  /** The code that the tree is of. It differs from the file where the parser cannot read types. */
  readonly code: string;
  /** Set for a `.vue` file or the like: the function that stands for its script and its template. */
  readonly component?: { readonly framework: string; readonly script: Node };
  /** Present where the tree is that of an outline, with a way to the whole tree. */
  readonly outline?: Outline & { whole(): Node };
  /** Present where it differs: ways from `code` back to the file. */
  readonly stripped?: {
    locate(position: Position): Position;
    /** Makes a source map that leads to `code` lead on to the file. */
    extend(map: string): string;
  };
}

/** Reads TypeScript and JSX. A syntax error is a MixError with its place. */
export type Parser = (text: string, file: string) => Promise<Parsed>;

/** Something in a module that cannot be compiled, and why. */
export interface Problem {
  readonly at: Range;
  readonly reason: string;
}

/** A script of the app, with its names, imports and exports. */
export class Module {
  readonly file: string;
  /** The file as its author wrote it. */
  readonly text: string;
  readonly parsed: Parsed;
  names: Names;
  /** The calls whose arguments are only the names in them: see `outline.ts`. */
  readonly outlined: Set<Node>;
  /** The engine's imports that those calls may use. */
  readonly hiddenImports: readonly Binding[];
  /** The place in the file for an offset. It holds no part of the tree, and so may outlive it. */
  readonly locate: (offset: number) => SourceLocation;
  /** A call of `eval`, which may change whatever the module can name. */
  readonly evalCall: Node | undefined;
  readonly body: readonly Node[];
  readonly exports = new Map<string, Binding | Imported>();
  /** The specifiers of its `export * from` statements. */
  readonly stars: string[] = [];
  /** The bindings at its top level, by name. */
  readonly top = new Map<string, Binding>();
  /** The members of constants that need the running app, and why. `Constants` finds them. */
  readonly appOnly: Map<Node, string> = new Map();
  /** The bindings at its top level, by each statement that has a part in declaring them. */
  readonly #declarations = new Map<Node, Binding[]>();
  readonly #exported = new Map<unknown, string[]>();

  constructor(file: string, text: string, parsed: Parsed) {
    this.file = file;
    this.text = text;
    this.names = analyse(parsed.program);
    const outlined = parsed.outline ? outlinedCalls(this.names, parsed.outline) : new Set<Node>();
    this.outlined = outlined ?? new Set();
    this.parsed = outlined ? parsed : { ...parsed, program: parsed.outline!.whole() };
    if (!outlined) this.names = analyse(this.parsed.program);
    this.hiddenImports = this.names.imports.filter(
      ({ name }) => outlined && parsed.outline?.hidden.has(name),
    );
    const mention = this.names.references.find(({ name, node }) => name === 'eval' && callOf(node));
    this.evalCall = mention && callOf(mention.node);
    this.locate = locatorOf(file, parsed);
    this.body = (this.parsed.program as NodeOf<'Program'>).body;
    for (const binding of [...this.names.declared.values()].flat())
      if (binding.scope === this.names.top && !binding.member) this.top.set(binding.name, binding);
    const statements = this.body.map((node) => ({ node }));
    for (const binding of this.top.values()) {
      // An enum as `tsc` prints it takes up several statements.
      const around = [{ node: topStatement(binding.node) }, ...within(statements, binding.node)];
      for (const node of new Set(around.map((each) => each.node)))
        this.#declarations.set(node, [...(this.#declarations.get(node) ?? []), binding]);
    }
    for (const statement of this.body) this.#noteExports(statement);
    for (const [name, each] of this.exports)
      this.#exported.set(each, [...(this.#exported.get(each) ?? []), name]);
  }

  /** Gives the outlined calls their real arguments. */
  fillIn(): void {
    if (this.outlined.size > 0)
      this.names = fillIn(this.names, this.outlined, this.parsed.outline!.whole());
    this.outlined.clear();
  }

  /** The specifiers that it imports, at once or later. */
  specifiers(): string[] {
    const nodes = [...this.body, ...this.names.landmarks.map(({ node }) => node)];
    return nodes.flatMap((node) => ('source' in node && node.source && nameOf(node.source)) || []);
  }

  /** The names under which a binding is exported. */
  exportsOf(binding: Binding): readonly string[] {
    return this.#exported.get(binding) ?? [];
  }

  isExported(binding: Binding): boolean {
    return this.#exported.has(binding);
  }

  /** The bindings that a declarator, a function or a class makes. */
  declaredBy(node: Node): readonly Binding[] {
    return this.names.declared.get(node) ?? [];
  }

  /** What `node` refers to, if it is just a name or a member of a namespace. */
  bindingAt(node: Node): Binding | undefined {
    return this.names.bindings.get(inner(node));
  }

  /** The variables that `node` gives their value. */
  variablesOf(node: Node): readonly Binding[] {
    const parent = consumerOf(node);
    return initOf(parent) === outer(node) ? this.declaredBy(parent) : [];
  }

  /** The bindings that the top-level declaration around `node` makes. */
  ownersOf(node: Node): readonly Binding[] {
    const declarations = this.#declarations.get(topStatement(node)) ?? [];
    return declarations.filter((binding) => contains(binding.node, node));
  }

  /** The function that `node` is, or that it names. */
  functionAt(node: Node): NodeOf<'FunctionExpression'> | undefined {
    const declaration = this.bindingAt(node)?.node ?? node;
    const value = inner(initOf(declaration) ?? declaration);
    return isFunction(value) ? (value as NodeOf<'FunctionExpression'>) : undefined;
  }

  /** The global that `node` is, such as `Object.assign`, also through a constant. Otherwise `''`. */
  globalAt(node: Node): string {
    const value = inner(node);
    const binding = this.bindingAt(value);
    if (value.type === 'Identifier' && !binding) return value.name;
    const init = binding ? initOf(binding.node) : 'object' in value && value.object;
    // A constant that has yet to be set could lead back here.
    const start = init && (!binding || binding.node.end <= value.start) && this.globalAt(init);
    if (!start) return '';
    if (!binding) return `${start}.${keyOf(value)}`;
    const { id } = binding.node as NodeOf<'VariableDeclarator'>;
    const part =
      id?.type === 'ObjectPattern' &&
      id.properties.find(
        (each) => this.bindingAt('value' in each ? (each.value as Node) : each) === binding,
      );
    return part ? `${start}.${keyOf(part)}` : start;
  }

  codeOf({ start, end }: Range): string {
    return this.parsed.code.slice(start, end);
  }

  /** The error for a problem, with a code frame. */
  failure({ at, reason }: Problem): Failure {
    return failure(reason, this.locate(at.start), this.text);
  }

  #noteExports(node: Node): void {
    if ('exportKind' in node && node.exportKind === 'type') return;
    const own = (exported: string, local: string): void => {
      const binding = this.top.get(local);
      if (binding) this.exports.set(exported, binding);
    };
    if (node.type === 'ExportAllDeclaration') {
      const specifier = node.source.value;
      if (node.exported) this.exports.set(nameOf(node.exported)!, { specifier, name: '*' });
      else this.stars.push(specifier);
    } else if (node.type === 'ExportDefaultDeclaration') {
      const identifier = defaultName(node);
      own('default', identifier ? nameOf(identifier)! : this.declaredBy(node)[0]!.name);
    } else if (node.type === 'ExportNamedDeclaration') {
      const { declaration, source } = node;
      for (const { name } of (declaration && this.#declarations.get(node)) ?? []) own(name, name);
      for (const { exported, local, exportKind } of node.specifiers) {
        if (exportKind === 'type') continue;
        if (!source) own(nameOf(exported)!, nameOf(local)!);
        else this.exports.set(nameOf(exported)!, { specifier: source.value, name: nameOf(local)! });
      }
    }
  }
}

function locatorOf(file: string, { code, stripped }: Parsed): Module['locate'] {
  return (offset) => {
    const position = positionAt(code, offset);
    return { file, ...(stripped?.locate(position) ?? position) };
  };
}

/** The expression that gives a variable, or the default export, its value. */
export function initOf(declaration: Node): Node | undefined {
  if (declaration.type === 'ExportDefaultDeclaration') return declaration.declaration;
  return declaration.type === 'VariableDeclarator' ? (declaration.init ?? undefined) : undefined;
}

/** Whether `node` runs exactly once, when the module loads. A component's script counts, as its
 * `<style>` applies from then on too. */
export function runsOnce(node: Node, parsed: Parsed): boolean {
  const { component } = parsed;
  const parent = parentOf(node);
  if (parent.type === 'Program' || (component && parentOf(parent) === component.script))
    return true;
  const isUncertain = /Function|Class|Conditional|Logical|Pattern|(?<!Expression)Statement/.test(
    parent.type,
  );
  return !isUncertain && runsOnce(parent, parsed);
}
