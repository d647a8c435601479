import type { Excerpt } from '../evaluate/source.ts';
import {
  byPosition,
  consumerOf,
  contains,
  enclosing,
  functionOf,
  inner,
  isStatement,
  keyOf,
  parentOf,
  within,
  type Node,
  type Range,
} from './ast.ts';
import { namesOf } from './helpers.ts';
import { initOf, type Module } from './module.ts';
import { holesOf, type Plan } from './plan.ts';
import type { Site } from './site.ts';
import { Recorder } from './recorder.ts';
import { DEFAULT_EXPORT, type Binding, type Imported, type LexicalScope } from './scopes.ts';
import { inFunctions, watched } from './state.ts';
import { DEFINES_KIND } from './vocabulary.ts';

/** The export of a module's slice that holds its `Recorder`. */
export const RECORDER = '$mixSites';

/** Starts the name of a slice for a declaration that its module does not export. */
export const LOCAL = 'local-';

/** What a slice imports in place of an export of another module. */
export type Locate = (imported: Imported) => Promise<string>;

/** The id of the slice that has only the export `name` of `file`, or all of them for `*`. */
export function exportSliceId(file: string, name: string): string {
  return name === '*' ? `${file}?mix` : `${file}?mix=${name}`;
}

/** Text made of pieces of a module, which knows where each came from. */
export class SliceText {
  #text = '';
  readonly #module: Module;
  readonly #pieces: [start: number, origin: number, isCopy: boolean][] = [];

  constructor(module: Module) {
    this.#module = module;
  }

  /** Adds code of our own. An error in it is blamed on `origin`. */
  write(code: string, origin: Range): void {
    this.#pieces.push([this.#text.length, origin.start, false]);
    this.#text += code;
  }

  copy(range: Range): void {
    this.#pieces.push([this.#text.length, range.start, true]);
    this.#text += this.#module.codeOf(range);
  }

  excerpt(files: readonly string[] = []): Excerpt {
    const [text, module] = [this.#text, this.#module];
    return {
      text,
      files,
      original: module.text,
      globals: { $mixRecorder: Recorder, $mixWatched: watched, $mixInFunctions: inFunctions },
      locate: ({ line, column }) => {
        const offset = text
          .split('\n', line - 1)
          .reduce((sum, each) => sum + each.length + 1, column - 1);
        const [start, origin, isCopy] = this.#pieces.findLast(([from]) => from <= offset) ?? [
          0,
          0,
          false,
        ];
        return module.locate(isCopy ? origin + offset - start : origin);
      },
    };
  }
}

/** The declarations and imports that `code` needs, directly or not. It does not look into `holes`. */
export function neededBy(
  module: Module,
  code: readonly Node[],
  holes: readonly Range[] = [],
  isOpaque: (binding: Binding) => boolean = () => false,
): Set<Binding> {
  const needed = new Set<Binding>();
  const visit = (node: Node, skipped: readonly Range[]): void => {
    for (const { node: use, binding } of within(module.names.references, node)) {
      if (!binding || needed.has(binding) || contains(node, binding.node)) continue;
      if (skipped.some((hole) => contains(hole, use) && contains(node, hole))) continue;
      needed.add(binding);
      if (!binding.imported && !isOpaque(binding)) visit(binding.node, []);
    }
  };
  for (const node of code) visit(node, holes);
  return needed;
}

/** The name under which a kind of styler is imported from a slice of its own, so that all share one. */
function sharedName(module: Module, { imported, scope, node, name }: Binding): string | undefined {
  if (imported || scope.parent || !DEFINES_KIND.test(module.codeOf(node))) return undefined;
  return (
    [...module.exports].find(
      ([, each]) => 'node' in each && each.node === node && each.name === name,
    )?.[0] ?? LOCAL + name
  );
}

async function writeImports(
  out: SliceText,
  module: Module,
  needed: Iterable<Binding>,
  locate: Locate,
): Promise<Binding[]> {
  const own: Binding[] = [];
  const bindings = [...needed].sort(byPosition);
  const members = new Map<string, string[]>();
  const isWhole = (name: string): boolean =>
    bindings.some((each) => each.imported && each.name === name && each.member === undefined);
  for (const [index, binding] of bindings.entries()) {
    const shared = sharedName(module, binding);
    const name = binding.imported?.name ?? shared;
    if (name === undefined) own.push(binding);
    if (name === undefined || (binding.member !== undefined && isWhole(binding.name))) continue;
    const from = binding.imported
      ? await locate(binding.imported)
      : exportSliceId(module.file, name);
    const local = binding.member === undefined ? binding.name : `$mixMember${index}`;
    const isPackage = name !== '*' && /^(?!mixcss\b)[@\w][^?]*$/.test(from);
    const alias = isPackage ? `$mixPackage${index}` : local;
    const clause = name === '*' ? `* as ${local}` : `{ ${JSON.stringify(name)} as ${alias} }`;
    out.write(`import ${clause} from ${JSON.stringify(from)};\n`, binding.node);
    if (isPackage)
      out.write(
        `const ${local} = $mixWatched(${alias}, ${JSON.stringify(binding.member ?? local)});\n`,
        binding.node,
      );
    if (binding.member !== undefined)
      members.set(binding.name, [
        ...(members.get(binding.name) ?? []),
        `${JSON.stringify(name)}: ${local}`,
      ]);
  }
  for (const [name, list] of members)
    out.write(`const ${name} = { ${list.join(', ')} };\n`, module.parsed.program);
  return own;
}

/** Writes a declaration. `value` writes what a variable gets, in place of its own code. */
function writeDeclaration(out: SliceText, module: Module, node: Node, value?: () => void): void {
  const init = initOf(node);
  if (!value) out.write(`$mix.label(${JSON.stringify(labelOf(module, init ?? node))});\n`, node);
  if (!init) out.copy(node);
  else {
    if (node.type !== 'VariableDeclarator') out.write(`const ${DEFAULT_EXPORT}`, node);
    else {
      out.write((parentOf(node) as { kind?: string }).kind === 'var' ? 'var ' : 'const ', node);
      out.copy(node.id);
    }
    const made = value || functionOf(node) ? '' : inner(init).type;
    const isMade = made === 'CallExpression' || made === 'NewExpression';
    out.write(isMade ? ' = $mixWatched(' : ' = (', node);
    if (value) value();
    else out.copy(init);
    const name = JSON.stringify(
      module
        .declaredBy(node)
        .map((each) => each.name)
        .join(', '),
    );
    out.write(isMade ? `, ${name}, ${made === 'NewExpression'})` : ')', node);
  }
  out.write(';\n', node);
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
  return `${spell(module.ownersOf(node)[0] ?? (fn && namesOf(module, fn)[0])) ?? 'inline'}-${part ?? 'style'}`;
}

/** A module that has one export of `module`, and only what that needs. */
export async function exportSlice(
  module: Module,
  name: string,
  binding: Binding,
  locate: Locate,
): Promise<Excerpt> {
  const out = new SliceText(module);
  const needed = neededBy(
    module,
    [binding.node],
    [],
    (each) => sharedName(module, each) !== undefined,
  );
  const own = await writeImports(out, module, binding.imported ? [binding] : needed, locate);
  if (!binding.imported) own.push(binding);
  for (const node of new Set(own.sort(byPosition).map((each) => each.node)))
    writeDeclaration(out, module, node);
  out.write(`export { ${binding.name} as ${JSON.stringify(name)} };\n`, binding.node);
  return out.excerpt();
}

/** A module that runs the sites of a plan, with only what they need. */
export async function sitesSlice(plan: Plan, locate: Locate): Promise<Excerpt> {
  const { module, sites } = plan;
  const out = new SliceText(module);
  const holes = sites.flatMap((site) => [...holesOf(site), ...site.chosen.map(({ node }) => node)]);
  const needed = neededBy(
    module,
    sites.map(({ node }) => node),
    holes,
    (each) => sharedName(module, each) !== undefined,
  );
  const own = await writeImports(out, module, needed, locate);
  out.write(`export const ${RECORDER} = new $mixRecorder();\n`, module.parsed.program);

  // Blocks mirror the module's scopes, so that each name means what it did there.
  const steps = new Map<LexicalScope, { node: Node; write(): void }[]>();
  const add = (scope: LexicalScope, node: Node, write: () => void): void => {
    for (let each: LexicalScope | undefined = scope; each && !steps.has(each); each = each.parent)
      steps.set(each, []);
    steps.get(scope)!.push({ node, write });
  };
  const declarations = new Map(own.map(({ node, scope }) => [node, scope]));
  sites.forEach((site, index) => {
    const declaration = plan.module.variablesOf(site.node)[0]?.node;
    const isNeeded = declaration !== undefined && declarations.delete(declaration);
    const scope = module.names.scopes.get(
      enclosing(site.node, (each) => module.names.scopes.has(each))!,
    )!;
    add(scope, site.node, () => {
      const label = isStatement(site.node) ? 'inline-style' : labelOf(module, site.node);
      out.write(`$mix.label(${JSON.stringify(label)});\n`, site.node);
      const value = (): void => writeSite(out, plan, site, index);
      if (isNeeded) return writeDeclaration(out, module, declaration, value);
      value();
      out.write(';\n', site.node);
    });
  });
  for (const [node, scope] of declarations)
    add(scope, node, () => writeDeclaration(out, module, node));

  (function writeScope(scope: LexicalScope): void {
    for (const step of steps.get(scope)!.sort(byPosition)) step.write();
    // A function runs after the scope around it, and may use what that declares further down.
    for (const child of [...steps.keys()]
      .filter(({ parent }) => parent === scope)
      .sort(byPosition)) {
      out.write(scope.parent ? '{\n' : '$mixInFunctions(() => {\n', child.node);
      writeScope(child);
      out.write(scope.parent ? '}\n' : '});\n', child.node);
    }
  })(module.names.top);
  return out.excerpt();
}

function writeSite(out: SliceText, plan: Plan, site: Site, index: number): void {
  const { node, tests, chosen, builder, use } = site;
  const siteOf = (binding: Binding): number =>
    plan.sites.findIndex((each) => plan.module.variablesOf(each.node)[0] === binding);
  const standIns = [
    ...tests.map((test, i) => ({ node: test, code: `${RECORDER}.test(${i})` })),
    ...chosen.map((each) => ({
      node: each.node,
      code: `${RECORDER}.chosen(${siteOf(each.binding)})`,
    })),
    ...(builder ? [{ node: builder, code: `widgetBuilder: ${RECORDER}.ownBuilder` }] : []),
  ];
  const [open, close] = isStatement(node) ? '{}' : '()';
  out.write(`${RECORDER}.site(${index}, () => ${open}`, node);
  let { start } = node;
  for (const standIn of standIns.sort(byPosition)) {
    out.copy({ start, end: standIn.node.start });
    out.write(standIn.code, standIn.node);
    start = standIn.node.end;
  }
  out.copy({ start, end: node.end });
  out.write(`${close}${use ? `, ${JSON.stringify(use)}` : ''})`, node);
}
