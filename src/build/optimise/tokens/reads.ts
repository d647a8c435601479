import { createRequire } from 'node:module';
import type * as EslintScope from 'eslint-scope';
import type * as Tree from 'estree';
import { childrenOf, nameOf, textOf, type Node } from './syntax.ts';

/** The keys that lead to a value of which code may use any part. The empty path is everything. */
export type Path = readonly string[];

/** What a bundler knows of its modules once it has loaded them all. */
export interface ModuleGraph {
  /** The modules that import `id`, or `undefined` if an entry or an `import()` hands it out whole. */
  importersOf(id: string): readonly string[] | undefined;
  parse(id: string): Tree.Program | undefined;
  resolve(specifier: string, importer: string): Promise<string | undefined>;
}

/** A use of the part of an import at `path`. With `exportedAs`, it is only passed on, at that path. */
interface Use {
  readonly path: Path;
  readonly exportedAs?: Path;
}

const EVERYTHING: readonly Path[] = [[]];

/** Finds which parts of a module's exports the app can reach. A path starts with an export's name. */
export class Reads {
  readonly #graph: ModuleGraph;
  readonly #imports = new Map<string, Promise<Map<string | undefined, Use[]>>>();
  readonly #paths = new Map<string, readonly Path[]>();

  constructor(graph: ModuleGraph) {
    this.#graph = graph;
  }

  /** Await each call before the next. */
  async of(id: string): Promise<readonly Path[]> {
    const known = this.#paths.get(id);
    if (known) return known;
    // This stands for a module that is reached again through a circle of re-exports.
    this.#paths.set(id, EVERYTHING);
    const importers = this.#graph.importersOf(id);
    if (!importers) return EVERYTHING;
    const paths: Path[] = [];
    for (const importer of importers) {
      if (!this.#imports.has(importer)) this.#imports.set(importer, this.#importsOf(importer));
      // With no import statement to go by, it may be a `require()`.
      const uses = (await this.#imports.get(importer)!).get(id) ?? [{ path: [] }];
      for (const { path, exportedAs } of uses) {
        if (!exportedAs) paths.push(path);
        else
          for (const outer of await this.of(importer))
            if (exportedAs.every((key, index) => (outer[index] ?? key) === key))
              paths.push([...path, ...outer.slice(exportedAs.length)]);
      }
    }
    this.#paths.set(id, paths);
    return paths;
  }

  async #importsOf(id: string): Promise<Map<string | undefined, Use[]>> {
    const imports = new Map<string | undefined, Use[]>();
    const program = this.#graph.parse(id);
    if (!program) return imports;
    const script = new Script(program);
    for (const statement of program.body) {
      if (!('source' in statement) || !statement.source) continue;
      const target = await this.#graph.resolve(textOf(statement.source)!, id);
      imports.set(target, [...(imports.get(target) ?? []), ...script.usesOf(statement)]);
    }
    return imports;
  }
}

type Import = Tree.ImportDeclaration | Tree.ExportAllDeclaration | Tree.ExportNamedDeclaration;

/** Follows a module's imports through members, variables and destructuring. */
class Script {
  readonly #parents = new Map<Tree.Node, Tree.Node>();
  readonly #scopes: EslintScope.ScopeManager;
  readonly #following = new Set<EslintScope.Variable>();

  constructor(program: Tree.Program) {
    const pending = [program as Node];
    for (let node; (node = pending.pop());) {
      node.range ??= [node.start, node.end];
      for (const child of childrenOf(node)) {
        this.#parents.set(child, node);
        pending.push(child);
      }
    }
    const { analyze } = createRequire(import.meta.url)('eslint-scope') as typeof EslintScope;
    this.#scopes = analyze(program, { ecmaVersion: 2022, sourceType: 'module', ignoreEval: true });
  }

  usesOf(statement: Import): Use[] {
    if (statement.type === 'ExportAllDeclaration')
      return [{ path: [], exportedAs: statement.exported ? [nameOf(statement.exported)!] : [] }];
    return statement.specifiers.flatMap((specifier) => {
      if (specifier.type === 'ExportSpecifier')
        return { path: [nameOf(specifier.local)!], exportedAs: [nameOf(specifier.exported)!] };
      const name = specifier.type === 'ImportSpecifier' ? nameOf(specifier.imported)! : 'default';
      const path = specifier.type === 'ImportNamespaceSpecifier' ? [] : [name];
      return this.#ofBinding(specifier.local, path, specifier);
    });
  }

  /** The uses of the value at `path`, which `declaration` gives to `pattern`. */
  #ofBinding(pattern: Tree.Pattern, path: Path, declaration: Tree.Node): Use[] {
    if (pattern.type === 'ObjectPattern') {
      return pattern.properties.flatMap((property) => {
        const key = property.type === 'Property' && nameOf(property.key, property.computed);
        return key ? this.#ofBinding(property.value, [...path, key], declaration) : { path };
      });
    }
    const variable = this.#scopes
      .getDeclaredVariables(declaration)
      .find(({ identifiers }) => identifiers.some((each) => each === pattern));
    if (!variable || this.#following.has(variable)) return [{ path }];
    this.#following.add(variable);
    const uses = variable.references.flatMap((reference) =>
      reference.init ? [] : this.#ofValue(reference.identifier as Tree.Node, path),
    );
    this.#following.delete(variable);
    const statement = this.#parents.get(this.#parents.get(declaration)!);
    const isExported = statement?.type === 'ExportNamedDeclaration';
    return isExported ? [...uses, { path, exportedAs: [variable.name] }] : uses;
  }

  /** The uses of the value at `path`, which `node` gives. */
  #ofValue(node: Tree.Node, path: Path): Use[] {
    const parent = this.#parents.get(node)!;
    if (parent.type === 'MemberExpression' && parent.object === node) {
      const key = nameOf(parent.property, parent.computed);
      return key === undefined ? [{ path }] : this.#ofValue(parent, [...path, key]);
    }
    if (parent.type === 'VariableDeclarator') return this.#ofBinding(parent.id, path, parent);
    if (parent.type === 'ExportSpecifier')
      return [{ path, exportedAs: [nameOf(parent.exported)!] }];
    if (parent.type === 'ExportDefaultDeclaration') return [{ path, exportedAs: ['default'] }];
    // Vue's compiler wraps each import that a template reads in `_unref()`.
    const isWrapped =
      parent.type === 'ChainExpression' ||
      (parent.type === 'CallExpression' && nameOf(parent.callee) === '_unref');
    return isWrapped ? this.#ofValue(parent, path) : [{ path }];
  }
}
