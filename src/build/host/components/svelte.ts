import type * as Svelte from 'svelte/compiler';
import type { Range } from '../../inline/ast.ts';
import { compilerFor, implyName, SyntaxProblem, type Component } from './scripts.ts';
import { ANY_COMPONENT, type Prop, type View } from './view.ts';

/** A node of the template, or of the code in it. */
interface Part extends Range {
  readonly type: string;
  readonly [key: string]: unknown;
}

/** The keys of a template's node that hold code. */
const CODE = ['expression', 'test', 'tag', 'key', 'identifiers'];

/** The keys that hold more of the template. */
const MARKUP = ['fragment', 'nodes', 'consequent', 'alternate', 'body'];

/** The nodes whose name is that of a variable. */
const NAMED = /^(?:Component|(?:Use|Transition|Animate)Directive)$/;

const STYLE_BLOCK = /(?<=^[ \t]*<style\b[^>]*>)[^]*?(?=<\/style\s*>)/gm;

/** Reads a `.svelte` file. */
export function readSvelte(view: View, file: string): Component {
  const { module, instance, fragment } = parse(view.text, file);
  return {
    shared: module?.content as Range | undefined,
    instance: instance?.content as Range | undefined,
    framework: 'Svelte',
    exports: 'instance',
    template() {
      for (const [name, at] of storesIn([module, instance, fragment])) implyName(view, name, at);
      write(view, fragment as unknown as Part);
    },
  };
}

/** The stores that code reads by `$name`, with the offset of a use. */
function storesIn(tree: unknown): Map<string, number> {
  const stores = new Map<string, number>();
  const imported = new Set<string>();
  const visit = (node: Part): void => {
    if (node.type === 'ImportDeclaration')
      for (const { local } of partsOf(node, 'specifiers'))
        imported.add((local as Part).name as string);
    else if (node.type !== 'Identifier') partsOf(node, ...Object.keys(node)).forEach(visit);
    else if (/^\$[^$]/.test(node.name as string)) stores.set(node.name as string, node.start);
  };
  visit({ tree } as never);
  return new Map(
    [...stores].flatMap(([name, at]) => (imported.has(name) ? [] : [[name.slice(1), at]])),
  );
}

function parse(text: string, file: string): Svelte.AST.Root {
  const compiler = compilerFor<typeof Svelte>(file, 'svelte/compiler');
  try {
    // Preprocessors have yet to run, so a style block may not be CSS. And Svelte would drop a
    // byte order mark, which moves every offset.
    return compiler.parse(
      text.replace(/^\uFEFF/, ' ').replace(STYLE_BLOCK, (css) => ' '.repeat(css.length)),
      { modern: true },
    );
  } catch (error) {
    const { message, position } = error as Svelte.CompileError;
    throw position ? new SyntaxProblem(message.split('\n')[0]!, position[0]) : error;
  }
}

function partsOf(node: Part, ...keys: string[]): Part[] {
  return keys.flatMap((key) => node[key]).filter((each) => Object(each) === each) as Part[];
}

/** `prop` is where the code in `node` goes, if it is in an attribute. */
function write(view: View, node: Part, prop: Prop = {}): void {
  const use = (code: Part): void => view.use(() => view.copy(code), prop);
  const writeAll = (...keys: string[]): void =>
    partsOf(node, ...keys).forEach((each) => write(view, each));
  const [expression] = partsOf(node, 'expression');
  switch (node.type) {
    case 'Fragment':
      view.write('\n{');
      writeAll('nodes');
      return view.write('\n}');
    case 'EachBlock':
      view.scope(
        partsOf(node, 'context'),
        () => view.copy(expression!),
        () => {
          if (node.index) view.write(`\nfor (const ${node.index as string} of [])`, node.start);
          view.write('{');
          for (const key of partsOf(node, 'key')) use(key);
          writeAll('body');
          view.write('\n}');
        },
      );
      return writeAll('fallback');
    case 'AwaitBlock':
      use(expression!);
      writeAll('pending');
      view.scope(partsOf(node, 'value'), undefined, () => writeAll('then'));
      return view.scope(partsOf(node, 'error'), undefined, () => writeAll('catch'));
    case 'SnippetBlock':
      return view.scope(partsOf(node, 'parameters'), undefined, () => writeAll('body'));
    case 'ConstTag':
    case 'DeclarationTag':
      return writeDeclaration(view, node.declaration as Part);
    case 'BindDirective':
      if (expression!.type === 'SequenceExpression') return use(expression!);
      return view.assign(view.textOf(expression!), expression!.start);
    case 'LetDirective':
      return;
    case 'Attribute':
    case 'ClassDirective':
    case 'StyleDirective':
      // In `{card}` and `class:card`, the name is the value too.
      if (!view.textOf(node).includes('=') && (node.type !== 'Attribute' || node.value !== true))
        return implyName(view, node.name as string, node.start);
  }
  if (NAMED.test(node.type)) implyName(view, node.name as string, node.start);
  for (const code of partsOf(node, ...CODE)) use(code);
  const component = /Component$|^SvelteSelf$/.test(node.type) ? ANY_COMPONENT : undefined;
  for (const each of partsOf(node, 'attributes'))
    write(view, each, { component, key: each.name as string });
  for (const each of partsOf(node, 'value')) write(view, each, prop);

  const given = partsOf(node, 'attributes').filter(({ type }) => type === 'LetDirective');
  if (given.length === 0) return writeAll(...MARKUP);
  const nameOf = ({ start, name }: Part): Range => ({
    start: start + 'let:'.length,
    end: start + `let:${name as string}`.length,
  });
  const parameters = given.map((each) => partsOf(each, 'expression')[0] ?? nameOf(each));
  view.scope(parameters, undefined, () => writeAll('fragment'));
}

function writeDeclaration(view: View, declaration: Part): void {
  for (const declarator of partsOf(declaration, 'declarations')) {
    const [id, init] = partsOf(declarator, 'id', 'init') as [Part, Part?];
    view.write(`\n${declaration.kind as string} ${view.textOf(id)} = (`, id.start);
    if (init) view.copy(init);
    view.write(init ? '\n);' : 'undefined);');
    // The compiler would take out one that only chains use.
    if (id.type === 'Identifier') view.imply(id.name as string, id.start);
  }
}
