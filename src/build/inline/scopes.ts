import { analyze, type Scope } from 'eslint-scope';
import {
  byPosition,
  enclosing,
  inner,
  isFunction,
  isWritten,
  keyOf,
  nameOf,
  parentOf,
  rootOf,
  WRAPPERS,
  type Node,
  type NodeOf,
} from './ast.ts';

/** An export of another module. The name `*` is its whole namespace. */
export interface Imported {
  readonly specifier: string;
  readonly name: string;
}

/** A declared name. `ns.a`, of a namespace import, is a binding of its own with `member` set. */
export interface Binding {
  readonly name: string;
  readonly scope: Scope;
  /** `varying` is what has no one value: the variable of a loop, say. */
  readonly kind: 'import' | 'variable' | 'definition' | 'parameter' | 'varying';
  /** Its declarator, function, class, enum, namespace or import specifier. */
  readonly node: Node;
  readonly references: Reference[];
  readonly imported?: Imported | undefined;
  readonly member?: string;
}

/** A use of a name. A global has no binding. */
export interface Reference {
  readonly node: Node;
  readonly name: string;
  readonly binding: Binding | undefined;
}

/** What the names in a module mean. Lists are in the order of the code. */
export interface Names {
  readonly top: Scope;
  readonly scopes: ReadonlyMap<Node, Scope>;
  readonly references: readonly Reference[];
  readonly imports: readonly Binding[];
  /** The binding of each identifier, be it a use or a declaration, and of each `ns.a`. */
  readonly bindings: ReadonlyMap<Node, Binding>;
  /** The bindings that each declarator, function, class or import specifier makes. */
  readonly declared: ReadonlyMap<Node, readonly Binding[]>;
  /** Calls, writes to members, returns, JSX, `this` and the like. */
  readonly landmarks: readonly { readonly node: Node }[];
}

type Definition = Scope['variables'][number]['defs'][number];

/** The name of the binding that holds `export default <expression>`. */
export const DEFAULT_EXPORT = '$mixExport';

/** Matches the type of an enum or a namespace. */
export const NAMESPACE = /^TS(?:Enum|Module)Declaration$/;

/** The keys of a node that lead to no code. */
const NOT_CODE = new Set(
  'parent range typeAnnotation typeArguments typeParameters superTypeArguments returnType implements'.split(
    ' ',
  ),
);
const LANDMARK =
  /^(?:(?:Call|New|TaggedTemplate|This|Await|Yield|Import)Expression|ReturnStatement|Super|MetaProperty|Decorator|JSX(?:Element|Fragment))$/;

/** Finds what each name refers to, and gives each node its parent. Types are left out. */
export function analyse(program: Node): Names {
  const landmarks: { node: Node }[] = [];
  prepare(program, landmarks);
  // The library does not look at decorators, so it gets them as a part of their class's body.
  for (const { node } of landmarks.filter((each) => each.node.type === 'Decorator')) {
    const owner = enclosing(node, ({ type }) => /^Class[DE]/.test(type));
    ((owner as { body: { decorators?: Node[] } }).body.decorators ??= []).push(node);
  }
  const manager = analyze(program as never, {
    ecmaVersion: 2022,
    sourceType: 'module',
    jsx: true,
    ignoreEval: true,
    childVisitorKeys: { ClassBody: ['body', 'decorators'] },
    fallback: childKeys as never,
  });
  const top = manager.scopes[1]!;
  const scopes = new Map(manager.scopes.map((scope) => [written(scope.block), scope]));
  const bindings = new Map<Node, Binding>();
  const declared = new Map<Node, Binding[]>();
  const imports: Binding[] = [];
  const register = (binding: Binding): Binding => {
    if (binding.imported) imports.push(binding);
    declared.set(binding.node, [...(declared.get(binding.node) ?? []), binding]);
    return binding;
  };

  for (const scope of manager.scopes)
    for (const { name, defs } of scope.variables) {
      const [first, ...others] = defs.filter(hasValue);
      // A class has its name in the scope around it, and again in its own.
      if (!first || bindings.has(first.name as Node)) continue;
      const binding = { name, scope, references: [], ...describe(first) };
      register(others.length > 0 ? Object.assign(binding, { kind: 'varying' }) : binding);
      for (const each of defs) bindings.set(each.name as Node, binding);
    }
  for (const node of (program as NodeOf<'Program'>).body)
    if (node.type === 'ExportDefaultDeclaration' && !defaultName(node))
      register({ name: DEFAULT_EXPORT, scope: top, kind: 'variable', node, references: [] });

  const members = new Map<string, Binding>();
  const references = new Map<Node, Reference>();
  for (const { identifier, resolved, init } of manager.scopes.flatMap((each) => each.references)) {
    if (init) continue;
    let [node, binding] = [identifier as Node, bindings.get(resolved?.identifiers[0] as Node)];
    const { name } = identifier;
    const parent = parentOf(node);
    if (binding) bindings.set(node, binding);
    if (parent.type.startsWith('Export') || references.has(node)) continue;
    const isMember =
      binding?.imported?.name === '*' && 'object' in parent && parent.object === node;
    const member = isMember ? keyOf(parent) : undefined;
    if (binding && member !== undefined) {
      const key = `${name}.${member}`;
      const imported = { ...binding.imported!, name: member };
      if (!members.has(key))
        members.set(key, register({ ...binding, references: [], imported, member }));
      bindings.set((node = parent), (binding = members.get(key)!));
    }
    references.set(node, { node, name, binding });
  }
  const sorted = [...references.values()].sort(byPosition);
  for (const reference of sorted) reference.binding?.references.push(reference);
  landmarks.sort(byPosition);
  return { top, scopes, references: sorted, imports, bindings, declared, landmarks };
}

/** Whether a name is imported from a package, going by its specifier. */
export function isFromPackage(binding: Binding | undefined): boolean {
  return /^@?[a-z\d]/.test(binding?.imported?.specifier ?? '');
}

/** The identifier of the variable, function or class that a default export is, if it is one. */
export function defaultName({ declaration }: NodeOf<'ExportDefaultDeclaration'>): Node | undefined {
  if (declaration.type === 'Identifier') return declaration;
  const isNamed = !declaration.type.endsWith('Expression') && 'id' in declaration;
  return (isNamed && declaration.id) || undefined;
}

/** Adds to the tree what eslint-scope needs, and collects the landmarks. */
function prepare(node: Node, landmarks: { node: Node }[]): void {
  const fields = node as unknown as Record<string, unknown>;
  const { type } = node;
  // It asks for the range only of names and of the bodies of functions.
  if (type.endsWith('Identifier') || (parentOf(node) as { body?: Node } | undefined)?.body === node)
    fields.range = [node.start, node.end];
  if (type === 'MemberExpression' ? isWritten(node) : LANDMARK.test(type)) landmarks.push({ node });
  for (const key in node) {
    const value = fields[key];
    if (typeof value !== 'object' || !value || NOT_CODE.has(key)) continue;
    if (!Array.isArray(value)) adopt(node, value, landmarks);
    else for (let at = 0; at < value.length; at++) adopt(node, value[at], landmarks);
  }
}

function adopt(
  parent: Node,
  child: { type?: string; parent?: Node } | null,
  landmarks: { node: Node }[],
): void {
  if (!child?.type) return;
  child.parent = parent;
  prepare(child as Node, landmarks);
}

/** The children of a node that ESTree lacks. */
function childKeys(node: Node): string[] {
  if (NAMESPACE.test(node.type)) {
    Object.assign(node, { asFunction: asFunction(node as NodeOf<'TSModuleDeclaration'>) });
    return ['asFunction'];
  }
  if (node.type === 'AccessorProperty') return node.computed ? ['key', 'value'] : ['value'];
  const isType = /^TS(?!ParameterProperty)/.test(node.type) && !WRAPPERS.has(node.type);
  return isType ? [] : Object.keys(node).filter((key) => !NOT_CODE.has(key));
}

/** To its names, an enum or a namespace is a function: it declares one, and opens a scope. */
function asFunction(node: NodeOf<'TSEnumDeclaration' | 'TSModuleDeclaration'>): object | undefined {
  const { id, body, start, end } = node;
  if (node.declare || !body || id.type !== 'Identifier') return undefined;
  const members = 'members' in body ? body.members : [];
  const statements = 'members' in body ? members.map((each) => each.initializer) : body.body;
  const holdsValues = statements.some((each) => {
    const { type = '' } = (each && 'declaration' in each ? each.declaration : each) ?? {};
    return !/^TS(?:Interface|TypeAlias)Declaration$/.test(type);
  });
  if (!holdsValues) return undefined;
  return {
    type: 'FunctionDeclaration',
    written: node,
    id,
    params: members.map((each) => each.id),
    body: { type: 'BlockStatement', body: statements, range: [start, end] },
  };
}

/** The node that opens a scope, as it is in the code. */
export function written(node: object): Node {
  return (node as { written?: Node }).written ?? (node as Node);
}

function hasValue({ node, parent }: Definition): boolean {
  return ([node, parent] as { declare?: boolean; importKind?: string }[]).every(
    (each) => !each?.declare && each?.importKind !== 'type',
  );
}

function describe(definition: Definition): Pick<Binding, 'kind' | 'node' | 'imported'> {
  const node = written(definition.node);
  if (definition.type === 'Parameter') return { kind: 'parameter', node: definition.name as Node };
  if (definition.type === 'ImportBinding') {
    const specifier = definition.parent.source.value as string;
    const whole = node.type === 'ImportDefaultSpecifier' ? 'default' : '*';
    const name = node.type === 'ImportSpecifier' ? nameOf(node.imported)! : whole;
    return { kind: 'import', node, imported: { specifier, name } };
  }
  if (node.type !== 'VariableDeclarator')
    return { kind: node.type.endsWith('Declaration') ? 'definition' : 'varying', node };
  const printed = node.init ? undefined : printedNamespace(node);
  if (printed) return { kind: 'definition', node: printed };
  const statement = parentOf(node) as NodeOf<'VariableDeclaration'>;
  const holder = parentOf(statement);
  const isPlain =
    statement.kind === 'var'
      ? /^(?:Program|Export)/.test(holder.type) || isFunction(parentOf(holder))
      : !statement.kind.endsWith('using') && !holder.type.startsWith('For');
  return { kind: isPlain && node.init ? 'variable' : 'varying', node };
}

/** One node for `var A; (function (A) { … })(A || (A = {}));`, as `tsc` prints an enum or a namespace. */
function printedNamespace(declarator: NodeOf<'VariableDeclarator'>): Node | undefined {
  const declaration = parentOf(declarator);
  const parent = parentOf(declaration);
  const first = parent.type === 'ExportNamedDeclaration' ? parent : declaration;
  const { body } = parentOf(first) as { body?: unknown };
  const fills = (node: Node | undefined): boolean => {
    const call = node?.type === 'ExpressionStatement' ? inner(node.expression) : undefined;
    const given =
      call?.type === 'CallExpression' && isFunction(inner(call.callee)) && call.arguments[0];
    const target =
      given &&
      (given.type === 'AssignmentExpression'
        ? given.left
        : given.type === 'LogicalExpression' && given.left);
    return Boolean(target) && nameOf(rootOf(target as Node)) === nameOf(declarator.id);
  };
  if (!Array.isArray(body)) return undefined;
  let last = body.indexOf(first);
  while (fills(body[last + 1])) last++;
  if (body[last] === first) return undefined;
  return {
    type: 'TSModuleDeclaration',
    start: declaration.start,
    end: body[last].end,
    parent,
  } as Node;
}
