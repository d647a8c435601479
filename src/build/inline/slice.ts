import { exportName } from '../evaluate/serialize.ts';
import type { Excerpt } from '../evaluate/source.ts';
import {
  byPosition,
  consumerOf,
  contains,
  enclosing,
  functionOf,
  isFunction,
  isStatement,
  keyBefore,
  keyOf,
  keywordOf,
  parentOf,
  runnerOf,
  within,
  type Node,
  type NodeOf,
  type Range,
} from './ast.ts';
import type { Site } from './facts.ts';
import { namesOf } from './helpers.ts';
import type { Memory } from './memory.ts';
import { initOf, type Module } from './module.ts';
import { WATCHERS } from './packages.ts';
import { holesOf, type Plan } from './plan.ts';
import { dependsOn } from './problems.ts';
import { Recorder } from './recorder.ts';
import { DEFAULT_EXPORT, type Binding, type Imported } from './scopes.ts';

type Scope = Binding['scope'];

/** The export of a module's slice that holds its `Recorder`. */
export const RECORDER = '$mixSites';

/** What a slice imports in place of an export of another module. */
export type Locate = (imported: Imported) => Promise<string>;

/** The id of the slice that has only the export `name` of `file`, or all of them for `*`. */
export function exportSliceId(file: string, name: string): string {
  return name === '*' ? `${file}?mix` : `${file}?mix=${name}`;
}

/** Text made of pieces of a module, which knows where each came from. */
export class SliceText {
  readonly #texts: string[] = [];
  #length = 0;
  readonly #module: Module;
  readonly #pieces: [start: number, origin: number, isCopy: boolean][] = [];

  constructor(module: Module) {
    this.#module = module;
  }

  /** Adds code of our own. An error in it is blamed on `origin`. */
  write(code: string, origin: Range): void {
    this.#add(code, origin.start, false);
  }

  /** Adds code of the module, with other code in place of some of its parts. */
  copy({ start, end }: Range, standIns: { node: Range; code: string }[] = []): void {
    let from = start;
    for (const { node, code } of [
      ...standIns.sort(byPosition),
      { node: { start: end, end }, code: '' },
    ]) {
      if (node.start < from) continue;
      this.#add(this.#module.codeOf({ start: from, end: node.start }), from, true);
      if (code) this.write(code, node);
      from = node.end;
    }
  }

  excerpt(memory: Memory, id: string, files: readonly string[] = []): Excerpt {
    // The evaluator keeps an excerpt, so nothing in it may lead to the module's tree.
    const [text, pieces, { text: original, locate }] = [
      this.#texts.join(''),
      this.#pieces,
      this.#module,
    ];
    return {
      text,
      files,
      original,
      globals: {
        $mixRecorder: () => new Recorder(),
        $mixOnce: memory.runnerFor(this.#module, id),
        ...WATCHERS,
      },
      locate: ({ line, column }) => {
        const offset = text
          .split('\n', line - 1)
          .reduce((sum, each) => sum + each.length + 1, column - 1);
        const [start, origin, isCopy] = pieces.findLast(([from]) => from <= offset) ?? [
          0,
          0,
          false,
        ];
        return locate(isCopy ? origin + offset - start : origin);
      },
    };
  }

  #add(code: string, origin: number, isCopy: boolean): void {
    this.#pieces.push([this.#length, origin, isCopy]);
    this.#texts.push(code);
    this.#length += code.length;
  }
}

/** The declarations and imports that `code` needs, directly or not. It does not look into `holes`. */
export function neededBy(
  module: Module,
  code: readonly Node[],
  holes: readonly Range[] = [],
): Set<Binding> {
  const needed = new Set<Binding>();
  const visit = (node: Node, skipped: readonly Range[]): void => {
    for (const { node: use, binding } of within(module.names.references, node)) {
      if (!binding || needed.has(binding) || contains(node, binding.node)) continue;
      if (skipped.some((hole) => contains(hole, use) && contains(node, hole))) continue;
      needed.add(binding);
      if (!binding.imported) visit(binding.node, [...module.appOnly.keys()]);
    }
  };
  for (const node of code) visit(node, holes);
  return needed;
}

/** Writes the imports among `needed`, and gives the other bindings. */
async function writeImports(
  out: SliceText,
  module: Module,
  needed: Iterable<Binding>,
  locate: Locate,
): Promise<Binding[]> {
  const bindings = [...new Set([...needed, ...module.hiddenImports])].sort(byPosition);
  const members = new Map<string, string[]>();
  const isWhole = (name: string): boolean =>
    bindings.some((each) => each.imported && each.name === name && each.member === undefined);
  for (const [index, { imported, member, name, node }] of bindings.entries()) {
    if (!imported || (member !== undefined && isWhole(name))) continue;
    const from = await locate(imported);
    const local = member === undefined ? name : `$mixMember${index}`;
    const isPackage = imported.name !== '*' && /^(?!mixcss\b)[@\w][^?]*$/.test(from);
    const alias = isPackage ? `$mixPackage${index}` : local;
    const clause =
      imported.name === '*' ? `* as ${local}` : `{ ${exportName(imported.name)} as ${alias} }`;
    let code = `import ${clause} from ${JSON.stringify(from)};\n`;
    if (isPackage)
      code += `const ${local} = $mixWatched(${alias}, ${JSON.stringify(member ?? local)});\n`;
    // The values of a script are noted where it declares them.
    if (member === undefined && !/^mixcss\b|\?mix/.test(from))
      code += `$mixOnce($mix, ${node.start}, () => ({ ${name}: ${alias} }), true);\n`;
    out.write(code, node);
    if (member !== undefined)
      members.set(name, [...(members.get(name) ?? []), `${JSON.stringify(member)}: ${local}`]);
  }
  for (const [name, list] of members)
    out.write(`const ${name} = { ${list.join(', ')} };\n`, module.parsed.program);
  return bindings.filter(({ imported }) => !imported);
}

/** Writes a declaration, which runs once for all slices. `around` puts code around its value. */
function writeDeclaration(
  out: SliceText,
  module: Module,
  node: Node,
  around?: (value: () => void) => void,
): void {
  const init = initOf(node);
  const names = `{ ${module
    .declaredBy(node)
    .map(({ name }) => name)
    .join(', ')} }`;
  const once = `$mixOnce($mix, ${node.start}, () => {`;
  const write = (code: string): void => out.write(code, node);
  if (!around) write(`$mix.label(${JSON.stringify(labelOf(module, init ?? node))});\n`);
  // A function is hoisted, and TypeScript has namespaces only at the top level.
  if (!init && /^(?:Function|TSModule)Declaration$/.test(node.type)) {
    out.copy(node);
    return write(`;\n${once} return ${names}; });\n`);
  }
  const id = node.type === 'VariableDeclarator' ? node.id : undefined;
  const isNamed = id ? id.type === 'Identifier' : init !== undefined;
  const keyword = keywordOf(node) === 'var' ? 'var ' : 'const ';
  const standIns = [...module.appOnly]
    .filter(([member]) => contains(node, member))
    .map(([member, what]) => ({ node: member, code: refusingMember(module, member, what) }));
  const value = (): void => {
    write(`${once} ${init ? keyword : ''}`);
    if (id) out.copy(id);
    write(init ? `${id ? '' : DEFAULT_EXPORT} = (` : '');
    out.copy(init ?? node, standIns);
    write(`${init ? ')' : ''};\nreturn ${names}; })`);
  };
  write(keyword);
  if (around && isNamed) {
    write(`${names.slice(2, -2)} = `);
    around(() => (value(), write(`.${names.slice(2, -2)}`)));
  } else {
    write(`${names} = `);
    value();
  }
  write(';\n');
}

/** What stands in a slice for a member that only the app can have. To use it is an error. */
function refusingMember(module: Module, member: Node, what: string): string {
  const { key, kind, value, static: isStatic } = member as NodeOf<'MethodDefinition'>;
  const { reason } = dependsOn({
    node: member,
    what: `'${keyOf(member)}', which comes from ${what}`,
  });
  const name = module.codeOf(key);
  const isMethod = kind !== 'get' && value && isFunction(value);
  const head = kind === 'set' ? `set ${name}(_)` : `${isMethod ? '' : 'get '}${name}()`;
  return `${isStatic ? 'static ' : ''}${head} { $mixRefuse(${JSON.stringify(reason)}); }`;
}

/** What the classes made by `node` are called in dev: `Card-title` for `title` in `Card`. */
function labelOf(module: Module, node: Node): string {
  const spell = (binding?: Binding): string | undefined =>
    binding?.name === DEFAULT_EXPORT ? 'default' : binding?.name;
  const parent = consumerOf(node);
  const variable = initOf(parent) ? module.declaredBy(parent)[0] : undefined;
  if (variable?.scope === module.names.top) return spell(variable)!;
  const holder = enclosing(node, (each) =>
    /^(?:VariableDeclarator|Property|JSXOpeningElement)$|Function/.test(each.type),
  );
  const fn = functionOf(node);
  const part =
    holder?.type === 'JSXOpeningElement'
      ? module.codeOf(holder.name)
      : holder?.type === 'VariableDeclarator' && fn
        ? spell(module.declaredBy(holder)[0])
        : holder && keyOf(holder);
  if (fn && fn === module.parsed.component?.script) return part ?? 'style';
  return `${spell(module.ownersOf(node)[0] ?? (fn && namesOf(module, fn)[0])) ?? 'inline'}-${part ?? 'style'}`;
}

/** A module that has one export of `module`, and only what that needs. */
export async function exportSlice(
  module: Module,
  name: string,
  binding: Binding,
  locate: Locate,
): Promise<SliceText> {
  const out = new SliceText(module);
  const own = await writeImports(
    out,
    module,
    new Set([binding, ...neededBy(module, [binding.node])]),
    locate,
  );
  for (const node of new Set(own.map((each) => each.node))) writeDeclaration(out, module, node);
  out.write(`export { ${binding.name} as ${JSON.stringify(name)} };\n`, binding.node);
  return out;
}

/** A module that runs the sites of a plan, with only what they need. */
export async function sitesSlice(plan: Plan, locate: Locate): Promise<SliceText> {
  const { module, sites } = plan;
  const { scopes, top } = module.names;
  const out = new SliceText(module);
  const holes = sites.flatMap((site) => [...holesOf(site), ...site.chosen.map(({ node }) => node)]);
  const needed = neededBy(
    module,
    sites.map(({ node }) => node),
    holes,
  );
  const own = await writeImports(out, module, needed, locate);
  out.write(`export const ${RECORDER} = $mixRecorder();\n`, module.parsed.program);

  // Blocks mirror the module's scopes, so that each name means what it did there.
  const steps = new Map<Scope, { node: Node; write(): void }[]>([[top, []]]);
  const add = (scope: Scope, node: Node, write: () => void): void => {
    for (let each = scope; !steps.has(each); each = each.upper!) steps.set(each, []);
    steps.get(scope)!.push({ node, write });
  };
  const declarations = new Map(own.map(({ node, scope }) => [node, scope]));
  sites.forEach((site, index) => {
    const [variable] = module.variablesOf(site.node);
    const isWhole =
      variable && (variable.node as { id?: Node }).id?.type.endsWith('Pattern') !== true;
    const isNeeded = isWhole && declarations.delete(variable.node);
    add(scopes.get(enclosing(site.node, (each) => scopes.has(each))!)!, site.node, () => {
      const label = isStatement(site.node) ? 'inline-style' : labelOf(module, site.node);
      out.write(`$mix.label(${JSON.stringify(label)});\n`, site.node);
      const isPlain = holesOf(site).length + site.chosen.length === 0;
      if (isNeeded && isPlain)
        return writeDeclaration(out, module, variable.node, (value) =>
          writeSite(out, plan, site, index, value),
        );
      if (isNeeded) out.write(`const ${variable.name} = `, site.node);
      writeSite(out, plan, site, index);
      out.write(';\n', site.node);
    });
  });
  for (const [node, scope] of declarations) {
    // What a function makes anew on each call can change only if the app has it too.
    const isKept =
      scope !== top &&
      module
        .declaredBy(node)
        .some(({ references }) => references.some((each) => !plan.isCompiled(each.node)));
    add(scope, node, () => {
      if (isKept) out.write('$mixKeep(true);\n', node);
      writeDeclaration(out, module, node);
      if (isKept) out.write('$mixKeep(false);\n', node);
    });
  }

  (function writeScope(scope: Scope): void {
    for (const step of steps.get(scope)!.sort(byPosition)) step.write();
    // A function runs after the scope around it, and may use what that declares further down.
    for (const child of scope.childScopes.filter((each) => steps.has(each))) {
      const isLate =
        child.type === 'class-field-initializer'
          ? runnerOf(child.block as Node) === parentOf(child.block as Node)
          : child.type === 'function' && !('written' in child.block);
      out.write(isLate ? '$mixInFunctions((function () {\n' : '{\n', module.parsed.program);
      writeScope(child);
      out.write(isLate ? '}));\n' : '}\n', module.parsed.program);
    }
  })(top);
  return out;
}

function writeSite(
  out: SliceText,
  plan: Plan,
  site: Site,
  index: number,
  value?: () => void,
): void {
  const { node, tests, chosen, kept } = site;
  const uses = plan.usesOf(site);
  const siteOf = (binding: Binding): number =>
    plan.sites.findIndex((each) => plan.module.variablesOf(each.node)[0] === binding);
  const standIns = [
    ...tests.map((test, i) => ({ node: test, code: `${RECORDER}.test(${i})` })),
    ...chosen.map((each) => ({
      node: each.node,
      code: `${keyBefore(each.node)}${RECORDER}.chosen(${siteOf(each.binding)})`,
    })),
    ...kept.map((each) => ({
      node: each,
      code:
        plan.calledName(node) === 'mixWidget'
          ? `${keyOf(each)}: ${RECORDER}.${plan.mayBeWidget(each) ? 'ownWidget' : 'ownBuilder'}`
          : '...{}',
    })),
  ];
  const [open, close] = isStatement(node) ? ['', ''] : ['return (', ');'];
  // V8 compiles a function in parentheses at once, and would read any other twice.
  out.write(`${RECORDER}.site(${index}, (function () { ${open}`, node);
  if (value) value();
  else out.copy(node, standIns);
  out.write(`${close} })${uses.length > 0 ? `, ${JSON.stringify(uses)}` : ''})`, node);
}
