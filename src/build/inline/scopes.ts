import { byPosition, isFunction, keyOf, nameOf, parentOf, type Node, type NodeOf } from './ast.ts';

/** A block, a function or the module. */
export interface LexicalScope {
  readonly node: Node;
  readonly parent: LexicalScope | undefined;
  readonly bindings: Map<string, Binding>;
}

/** An export of another module. The name `*` is its whole namespace. */
export interface Imported {
  readonly specifier: string;
  readonly name: string;
}

/** A declared name. `ns.a`, of a namespace import, is a binding of its own with `member` set. */
export interface Binding {
  readonly name: string;
  readonly scope: LexicalScope;
  /** `varying` is what has no one value: the variable of a loop, say. */
  kind: 'import' | 'variable' | 'definition' | 'parameter' | 'varying';
  /** Its declarator, function, class, enum or import specifier. */
  readonly node: Node;
  readonly references: Reference[];
  readonly imported?: Imported;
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
  readonly top: LexicalScope;
  readonly scopes: ReadonlyMap<Node, LexicalScope>;
  readonly references: readonly Reference[];
  readonly imports: readonly Binding[];
  /** The bindings that each declarator, function, class or import specifier makes. */
  readonly declared: ReadonlyMap<Node, readonly Binding[]>;
  /** Calls, returns, JSX, `this` and the like: what else decides when code can run. */
  readonly landmarks: readonly { readonly node: Node }[];
}

/** The name of the binding that holds `export default <expression>`. */
export const DEFAULT_EXPORT = '$mixExport';

const SKIPPED_KEYS = new Set(
  'parent label typeAnnotation typeParameters typeArguments superTypeArguments returnType implements'.split(
    ' ',
  ),
);
const TYPE_ONLY =
  /^TS(?:InterfaceDeclaration|TypeAliasDeclaration|DeclareFunction|IndexSignature|EmptyBodyFunctionExpression)$/;
const OPENS_SCOPE =
  /^(?:(?:Block|Switch|For|ForIn|ForOf)Statement|StaticBlock|TSModuleBlock|CatchClause|ClassExpression|TSEnumDeclaration)$/;
const LANDMARK =
  /^(?:(?:Call|This|Await|Yield|Import)Expression|ReturnStatement|Super|MetaProperty|JSXElement|JSXFragment)$/;
const HAS_KEY =
  /^(?:Property|(?:TSAbstract)?(?:MethodDefinition|PropertyDefinition|AccessorProperty))$/;

/** Finds what each name refers to, and gives each node its parent. Types are left out. */
export function analyse(program: Node): Names {
  const top: LexicalScope = { node: program, parent: undefined, bindings: new Map() };
  const scopes = new Map([[program, top]]);
  const declared = new Map<Node, Binding[]>();
  const imports: Binding[] = [];
  const landmarks: { node: Node }[] = [];
  const uses: [node: Node, name: string, scope: LexicalScope][] = [];
  /** Identifiers that declare a name, and so are no use of one. */
  const declaring = new Set<Node>();

  function register(binding: Binding): Binding {
    if (binding.imported) imports.push(binding);
    declared.set(binding.node, [...(declared.get(binding.node) ?? []), binding]);
    return binding;
  }

  function add(
    name: string,
    scope: LexicalScope,
    kind: Binding['kind'],
    node: Node,
    imported?: Imported,
  ): void {
    const earlier = scope.bindings.get(name);
    if (earlier) earlier.kind = 'varying';
    else
      scope.bindings.set(
        name,
        register({ name, scope, kind, node, references: [], ...(imported && { imported }) }),
      );
  }

  function declare(
    pattern: Node | null | undefined,
    scope: LexicalScope,
    kind: Binding['kind'],
    node: Node,
  ): void {
    if (pattern?.type === 'Identifier') {
      declaring.add(pattern);
      add(pattern.name, scope, kind, node);
    } else if (pattern) for (const part of partsOf(pattern)) declare(part, scope, kind, node);
  }

  function open(node: Node, parent: LexicalScope): LexicalScope {
    const scope = { node, parent, bindings: new Map() };
    scopes.set(node, scope);
    return scope;
  }

  /** Declares what `node` declares, and gives the scope of its children. */
  function enter(node: Node, scope: LexicalScope): LexicalScope {
    const own = OPENS_SCOPE.test(node.type) || isFunction(node) ? open(node, scope) : scope;
    switch (node.type) {
      case 'VariableDeclaration': {
        const home = node.kind === 'var' ? functionScope(scope) : scope;
        const isPlain =
          home === scope &&
          !node.kind.endsWith('using') &&
          /^(?:Program|BlockStatement|SwitchCase|ExportNamedDeclaration)$/.test(
            parentOf(node).type,
          );
        for (const each of node.declarations)
          declare(each.id, home, isPlain && each.init ? 'variable' : 'varying', each);
        break;
      }
      case 'FunctionDeclaration':
      case 'ClassDeclaration':
      case 'TSEnumDeclaration':
        declare(node.id, scope, 'definition', node);
        break;
      case 'FunctionExpression':
      case 'ClassExpression':
        declare(node.id, own, 'varying', node);
        break;
      case 'TSEnumMember':
      case 'TSModuleDeclaration':
      case 'TSImportEqualsDeclaration':
        declare(node.id, scope, 'varying', node);
        break;
      case 'CatchClause':
        declare(node.param, own, 'varying', node);
        break;
      case 'ExportDefaultDeclaration':
        if (!isNamed(node.declaration) && node.declaration.type !== 'Identifier')
          add(DEFAULT_EXPORT, scope, 'variable', node);
    }
    if ('params' in node && isFunction(node))
      for (const each of node.params as Node[]) declare(each, own, 'parameter', each);
    return own;
  }

  function visit(node: Node, parent: Node, scope: LexicalScope): void {
    (node as { parent?: Node }).parent = parent;
    if (TYPE_ONLY.test(node.type) || (node as { declare?: boolean }).declare) return;
    if (LANDMARK.test(node.type)) landmarks.push({ node });
    switch (node.type) {
      case 'Identifier':
        if (!declaring.has(node)) uses.push([node, node.name, scope]);
        return;
      case 'JSXIdentifier':
        if (isComponentName(node, parent)) uses.push([node, node.name, scope]);
        return;
      case 'ImportDeclaration':
        for (const each of node.importKind === 'type' ? [] : node.specifiers) {
          (each as { parent?: Node }).parent = node;
          if ('importKind' in each && each.importKind === 'type') continue;
          add(each.local.name, top, 'import', each, {
            specifier: node.source.value,
            name: importedName(each),
          });
        }
        return;
      case 'Literal':
      case 'MetaProperty':
      case 'ExportSpecifier':
      case 'ExportAllDeclaration':
      case 'JSXClosingElement':
        return;
      case 'ExportDefaultDeclaration':
        if (node.declaration.type === 'Identifier') return;
    }
    const own = enter(node, scope);
    const spelled = spelledKey(node);
    for (const key in node) {
      const child = (node as unknown as Record<string, unknown>)[key];
      if (typeof child !== 'object' || !child || key === spelled || SKIPPED_KEYS.has(key)) continue;
      // What a switch tests stands outside its block.
      const where = key === 'discriminant' ? scope : own;
      if (!Array.isArray(child)) {
        if ('type' in child) visit(child as Node, node, where);
      } else for (const item of child as (Node | null)[]) if (item) visit(item, node, where);
    }
  }

  for (const statement of (program as NodeOf<'Program'>).body) visit(statement, program, top);

  const members = new Map<string, Binding>();
  const references = uses.map(([identifier, name, scope]) => {
    let [node, binding] = [identifier, lookUp(scope, name)];
    const member = binding?.imported?.name === '*' ? memberRead(node) : undefined;
    if (binding && member !== undefined) {
      const key = `${name}.${member}`;
      const imported = { ...binding.imported!, name: member };
      if (!members.has(key))
        members.set(key, register({ ...binding, references: [], imported, member }));
      [node, binding] = [parentOf(node), members.get(key)];
    }
    const reference = { node, name, binding };
    binding?.references.push(reference);
    return reference;
  });
  references.sort(byPosition);
  return { top, scopes, references, imports, declared, landmarks: landmarks.sort(byPosition) };
}

/** Whether this is a function or a class with a name of its own. */
export function isNamed(node: Node): node is Node & { id: NodeOf<'Identifier'> } {
  return /Declaration$|^TSDeclareFunction$/.test(node.type) && 'id' in node && Boolean(node.id);
}

function lookUp(scope: LexicalScope | undefined, name: string): Binding | undefined {
  return scope && (scope.bindings.get(name) ?? lookUp(scope.parent, name));
}

function functionScope(scope: LexicalScope): LexicalScope {
  const { node, parent } = scope;
  const isBody = !parent || isFunction(parent.node) || /^(?:Static|TSModule)Block$/.test(node.type);
  return isBody ? scope : functionScope(parent);
}

function partsOf(pattern: Node): readonly (Node | null)[] {
  switch (pattern.type) {
    case 'ObjectPattern':
      return pattern.properties;
    case 'ArrayPattern':
      return pattern.elements;
    case 'Property':
      return [pattern.value];
    case 'AssignmentPattern':
      return [pattern.left];
    case 'RestElement':
      return [pattern.argument];
    case 'TSParameterProperty':
      return [pattern.parameter];
    default:
      return [];
  }
}

/** The child that is only a spelling, such as `b` in `a.b`. */
function spelledKey(node: Node): string | undefined {
  if ('computed' in node && node.computed) return undefined;
  if (node.type === 'MemberExpression' || node.type === 'JSXMemberExpression') return 'property';
  if (node.type === 'JSXAttribute') return 'name';
  return HAS_KEY.test(node.type) ? 'key' : undefined;
}

function isComponentName(node: NodeOf<'JSXIdentifier'>, parent: Node): boolean {
  return (
    parent.type === 'JSXMemberExpression' ||
    (parent.type === 'JSXOpeningElement' && !/^[a-z]/.test(node.name))
  );
}

function importedName(specifier: Node): string {
  if (specifier.type === 'ImportSpecifier') return nameOf(specifier.imported)!;
  return specifier.type === 'ImportDefaultSpecifier' ? 'default' : '*';
}

function memberRead(node: Node): string | undefined {
  const parent = parentOf(node);
  return 'object' in parent && parent.object === node ? keyOf(parent) : undefined;
}
