import MagicString from 'magic-string';
import { compiledAs, SERIALIZER } from '../../core/serializer.ts';
import type { Assets } from '../evaluate/assets.ts';
import { exportName, serializerOf, ValueWriter } from '../evaluate/serialize.ts';
import {
  consumerOf,
  contains,
  functionOf,
  isStatement,
  keyBefore,
  nameOf,
  parentOf,
  topStatement,
  type Node,
  type NodeOf,
  type Range,
} from './ast.ts';
import type { Module } from './module.ts';
import type { Plan } from './plan.ts';
import type { Site } from './facts.ts';
import type { Outcome, Result } from './recorder.ts';
import { partMessage, standInMessage } from './stand-ins.ts';
import { isData } from './values.ts';
import { engineAt, REACT } from './vocabulary.ts';

/** What a module's rewriting needs beside its plan. */
export interface Rewriting {
  readonly outcomes: readonly Outcome[];
  /** The declarations and import specifiers to take out. */
  readonly leftovers: ReadonlySet<Node>;
  /** The specifiers that are still imported for what they do, once all their names are gone. */
  readonly effectful: ReadonlySet<string>;
  readonly stylesheets: readonly string[];
  /** The file's path from the root. */
  readonly fileName: string;
  readonly assets: Assets;
}

/** The module as the app gets it: with values for its sites, and without what only they needed. */
export function rewrite(plan: Plan, rewriting: Rewriting): MagicString {
  return new Rewriter(plan, rewriting).result();
}

class Rewriter {
  readonly #plan: Plan;
  readonly #module: Module;
  readonly #rewriting: Rewriting;
  readonly #code: MagicString;
  readonly #values: ValueWriter;
  /** The constants for values that a function would otherwise make on each call, by their code. */
  readonly #hoisted = new Map<string, string>();

  constructor(plan: Plan, rewriting: Rewriting) {
    this.#plan = plan;
    this.#module = plan.module;
    this.#rewriting = rewriting;
    this.#code = new MagicString(plan.module.parsed.code);
    this.#values = new ValueWriter(rewriting.fileName, rewriting.assets, {
      prefix: '_mixImport',
      keepsBareObjects: true,
    });
  }

  result(): MagicString {
    const { leftovers, outcomes, stylesheets } = this.#rewriting;
    const declarations = [...leftovers].filter((node) => !node.type.startsWith('Import'));
    const isGone = (node: Node): boolean =>
      declarations.some((each) => each !== node && contains(each, node));
    // Backwards, so that a site in a condition is done before the site around it copies that.
    for (const [index, site] of [...this.#plan.sites.entries()].reverse())
      if (!isGone(site.node)) this.#replace(site, outcomes[index]!);
    this.#removeDeclarations(declarations.filter((node) => !isGone(node)));
    for (const statement of this.#module.body) {
      const engine =
        'source' in statement && engineAt(nameOf((statement.source ?? statement) as Node));
      if (statement.type === 'ImportDeclaration') this.#trimImport(statement);
      else if (engine) this.#replaceReexport(statement, engine);
    }

    const header = [
      ...stylesheets.map((id) => `import ${JSON.stringify(id)};`),
      ...this.#values.preamble(),
      ...[...this.#hoisted].map(([code, name]) => `const ${name} = ${code};`),
    ].join('\n');
    // After the file's own imports, so that its CSS follows a reset that it imports.
    const first = this.#module.body.find(
      (node) => node.type !== 'ImportDeclaration' && !('directive' in node && node.directive),
    );
    const before = this.#module.body[first ? this.#module.body.indexOf(first) - 1 : -1];
    if (header && before)
      this.#code.appendLeft(
        before.end,
        `\n${header}${this.#code.original[before.end] === '\n' ? '' : '\n'}`,
      );
    else if (header)
      this.#code.appendLeft(first?.start ?? this.#code.original.length, `${header}\n`);
    return this.#code;
  }

  #replace(site: Site, outcome: Outcome): void {
    const { node, kept } = site;
    const statement = isStatement(node) ? node : consumerOf(node);
    if (statement === node || (statement.type === 'ExpressionStatement' && kept.length === 0))
      return this.#remove(statement);
    const [variable] = this.#module.variablesOf(site.node);
    const name =
      variable?.node.type === 'VariableDeclarator' ? nameOf(variable.node.id) : undefined;

    if (this.#plan.calledName(node) === 'mixWidget' && 'value' in outcome)
      return this.#replaceWidget(site, outcome.value as object, name);

    let count = 0;
    const print = (each: Outcome): string => {
      if ('value' in each)
        return variable && this.#plan.choices.has(variable)
          ? String(count++)
          : this.#print(site, each, name);
      const [kind, index] = each.question.split(' ');
      const answers = each.answers.map(print);
      if (kind === 'test') {
        const { start, end } = site.tests[Number(index)]!;
        return `((${this.#code.slice(start, end)}) ? ${answers.join(' : ')})`;
      }
      const holder = this.#module.variablesOf(this.#plan.sites[Number(index)]!.node)[0]!.name;
      return `(${answers.map((answer, i) => (i < answers.length - 1 ? `${holder} === ${i} ? ${answer} : ` : answer)).join('')})`;
    };
    let code = print(outcome);
    if (kept.length > 0)
      return this.#around(site, `${this.#values.imported('compiledScope', REACT)}(${code}, { `);
    const parent = parentOf(node);
    const standsAlone =
      /^(?:VariableDeclarator|JSXExpressionContainer|Property|ArrayExpression)$/.test(parent.type);
    if (!standsAlone && /^[{\d-]|^\/\*|" \+ | \+ "/.test(code)) code = `(${code})`;
    // With no semicolon before it, a bracket would continue the statement above.
    if (/^[([]/.test(code) && startsStatement(node)) code = `void 0, ${code}`;
    this.#overwrite(node, keyBefore(node) + code);
  }

  /** Leaves of a site only its kept properties, in the object that `start` opens as a last argument. */
  #around({ node, kept }: Site, start: string): void {
    let end = node.start;
    for (const property of kept) {
      this.#code.overwrite(end, property.start, end === node.start ? start : ', ');
      ({ end } = property);
    }
    this.#code.overwrite(end, node.end, ' })');
  }

  #replaceWidget(site: Site, value: object, name: string | undefined): void {
    const { node } = site;
    const serializer = serializerOf(value);
    if (!serializer)
      throw this.#module.failure({
        at: node,
        reason: 'mixWidget takes a styler, and this is none.',
      });
    const [widget, options] = (name && serializer.argsFor?.(name)) || serializer.args;
    const callee = this.#values.imported(serializer.importName, serializer.importPath);
    const data = this.#values.write(widget);
    const rest = `{ name: ${JSON.stringify((options as { name: string }).name)}`;
    if (site.kept.length > 0)
      return this.#around(site, `/*#__PURE__*/ ${callee}(${data}, ${rest}, `);
    // Fast Refresh keeps the state inside a component that is made from a name with a capital.
    const code = `/*#__PURE__*/ ${callee}(${this.#hoist(data, 'MixWidget_')}, ${rest} })`;
    this.#overwrite(node, functionOf(node) ? this.#hoist(code) : code);
  }

  #print(
    { node, ends = [] }: Site,
    { value, leaves, compiled }: Result,
    name: string | undefined,
  ): string {
    // The app asks no more of a part that was not compiled than whether it is there.
    const unused = ends.some(({ kind }) => kind === 'exported')
      ? { [SERIALIZER]: compiledAs('buildOnly', partMessage(this.#rewriting.fileName)) }
      : true;
    const parts = new Map(
      leaves.map((leaf) => [
        leaf.path.join('\0'),
        leaf.kind === 'live' ? leaf.value : (compiled.get(leaf) ?? unused),
      ]),
    );
    const shipped = (part: unknown, path: string[]): unknown => {
      if (parts.has(path.join('\0')) && (path.length > 0 || !isData(part)))
        return parts.get(path.join('\0'));
      if (!isData(part) || leaves.length === 0) return part;
      const entries = Object.entries(part).map(
        ([key, each]) => [key, shipped(each, [...path, key])] as const,
      );
      if (Array.isArray(part)) return entries.map(([, each]) => each);
      return Object.setPrototypeOf(
        Object.fromEntries(entries),
        Object.getPrototypeOf(part) as object | null,
      );
    };
    const code = this.#values.write(shipped(value, []), name);
    // Each call makes an object of its own, and a file that this one imports may call a hoisted function early.
    const [owner] = this.#module.ownersOf(node);
    const mayRunEarly = owner?.node.type === 'FunctionDeclaration' && !/^[A-Z]/.test(owner.name);
    return functionOf(node) && code.includes('#__PURE__') && !isData(value) && !mayRunEarly
      ? this.#hoist(code)
      : code;
  }

  /** The name of a constant at the top of the module that holds `code`. */
  #hoist(code: string, prefix = '_mix'): string {
    if (!this.#hoisted.has(code)) this.#hoisted.set(code, prefix + this.#hoisted.size);
    return this.#hoisted.get(code)!;
  }

  #standIn(name: string, why?: string): string {
    return this.#values.standIn(standInMessage(name, this.#rewriting.fileName, why));
  }

  #removeDeclarations(nodes: readonly Node[]): void {
    const module = this.#module;
    const removed = new Set<Node>();
    for (const node of nodes) {
      const bindings = module.declaredBy(node);
      if (node.type === 'FunctionDeclaration') this.#removeOverloads(node);
      if (!bindings.some((each) => module.isExported(each))) {
        if (node.type === 'VariableDeclarator') removed.add(node);
        else this.#remove(node);
        continue;
      }
      const standIns = bindings.map((each) => {
        const cause = this.#plan.helpers.get(each);
        const why = cause && ` (its line ${module.locate(cause.at.start).line} needs the compiler)`;
        return [
          each.name,
          this.#standIn(node.type === 'ExportDefaultDeclaration' ? 'default' : each.name, why),
        ] as const;
      });
      const list = standIns.map((pair) => pair.join(' = ')).join(', ');
      if (node.type === 'VariableDeclarator') this.#overwrite(node, list);
      else if (node.type === 'ExportDefaultDeclaration')
        this.#overwrite(node, `export default ${standIns[0]![1]};`);
      else if (parentOf(node).type !== 'ExportDefaultDeclaration')
        this.#overwrite(node, `const ${list};`);
      else this.#overwrite(parentOf(node), `const ${list};\nexport default ${standIns[0]![0]};`);
    }
    for (const statement of new Set([...removed].map(parentOf))) {
      const { declarations } = statement as NodeOf<'VariableDeclaration'>;
      const last = declarations.findLast((each) => !removed.has(each));
      if (!last) this.#remove(statement);
      else
        declarations.forEach((each, index) => {
          if (!removed.has(each)) return;
          if (each.start < last.start)
            this.#code.remove(each.start, declarations[index + 1]!.start);
          else this.#code.remove(declarations[index - 1]!.end, each.end);
        });
    }
  }

  #removeOverloads(fn: Node & { id?: Node | null }): void {
    if (topStatement(fn) !== fn && topStatement(fn) !== parentOf(fn)) return;
    for (const statement of this.#module.body) {
      const declared = ('declaration' in statement && statement.declaration) || statement;
      if (declared.type === 'TSDeclareFunction' && declared.id?.name === nameOf(fn.id!))
        this.#remove(statement);
    }
  }

  #trimImport(statement: NodeOf<'ImportDeclaration'>): void {
    const module = this.#module;
    const { leftovers, effectful } = this.#rewriting;
    const { specifiers, source } = statement;
    if (engineAt(source.value)) {
      const exported = specifiers
        .flatMap((each) => module.declaredBy(each))
        .filter((each) => module.isExported(each));

      for (const { name } of exported) this.#hoisted.set(this.#standIn(name), name);
      return this.#remove(statement);
    }
    if (!specifiers.some((each) => leftovers.has(each))) return;
    const kept = specifiers.filter(
      (each) =>
        !leftovers.has(each) &&
        module
          .declaredBy(each)
          .some((binding) => binding.references.length > 0 || module.isExported(binding)),
    );
    if (kept.length === 0 && !effectful.has(source.value)) return this.#remove(statement);
    const [named, others] = [true, false].map((isNamed) =>
      kept
        .filter(({ type }) => (type === 'ImportSpecifier') === isNamed)
        .map((each) => module.codeOf(each)),
    ) as [string[], string[]];
    const clause = [...others, ...(named.length > 0 ? [`{ ${named.join(', ')} }`] : [])].join(', ');
    this.#overwrite(
      { start: statement.start, end: source.start },
      clause ? `import ${clause} from ` : 'import ',
    );
  }

  /** A barrel may pass the engine on to files that are compiled, but not to the browser. */
  #replaceReexport(statement: Node, engine: object): void {
    if ('exportKind' in statement && statement.exportKind === 'type') return;
    const names =
      statement.type === 'ExportNamedDeclaration'
        ? statement.specifiers
            .filter(({ exportKind }) => exportKind !== 'type')
            .map(({ exported }) => nameOf(exported)!)
        : 'exported' in statement && statement.exported
          ? [nameOf(statement.exported)!]
          : Object.keys(engine).filter((name) => !this.#module.exports.has(name));
    const list = names.map((name) => {
      const local = this.#hoist(this.#standIn(name));
      return `${local} as ${exportName(name)}`;
    });
    this.#overwrite(statement, `export { ${list.join(', ')} };`);
  }

  #overwrite({ start, end }: Range, code: string): void {
    this.#code.overwrite(start, end, code);
  }

  /** Takes a statement out, with its line where it has one to itself. */
  #remove(statement: Node): void {
    const { original } = this.#code;
    const { start, end } = statement;
    const inList = /^(?:Program|BlockStatement|SwitchCase)$/.test(parentOf(statement).type);
    const next = /\s*(\S?)/y;
    next.lastIndex = end;
    if (!inList || /[([`+-]/.test(next.exec(original)![1]!)) return this.#overwrite(statement, ';');
    const lineStart = original.lastIndexOf('\n', start - 1) + 1;
    const hasLine =
      start > 0 &&
      lineStart > 0 &&
      original.slice(lineStart, start).trim() === '' &&
      original[end] === '\n';
    this.#code.remove(hasLine ? lineStart - 1 : start, end);
  }
}

function startsStatement(node: Node): boolean {
  const parent = parentOf(node);
  return (
    parent.start === node.start &&
    (parent.type === 'ExpressionStatement' ||
      (parent.type !== 'Program' && startsStatement(parent)))
  );
}
