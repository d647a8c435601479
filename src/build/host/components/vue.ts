import type * as Sfc from 'vue/compiler-sfc';
import { inner, nameOf, rootOf, type Node, type Range } from '../../inline/ast.ts';
import {
  compilerFor,
  implyName,
  isLet,
  SyntaxProblem,
  variablesOf,
  type Component,
} from './scripts.ts';
import { ANY_COMPONENT, PAGE, type Escape, type Prop, type View } from './view.ts';

type Child = NonNullable<Sfc.SFCTemplateBlock['ast']>['children'][number];
type Element = Extract<Child, { tag: string; props: unknown }>;
type Directive = Extract<Element['props'][number], { modifiers: unknown }>;
type Expression = NonNullable<Directive['exp']>;
type Located = Pick<Child, 'loc'>;

/** Vue's `NodeTypes`, which its compiler does not export. */
const ELEMENT = 1;
const INTERPOLATION = 5;
const DIRECTIVE = 7;
/** And one of its `ElementTypes`. */
const NATIVE = 0;

// Vue decodes entities in expressions, and ends one at the first quote or `}}`.
const inTemplate: Escape = (code) => code.replace(/["'&<}]/g, (each) => `&#${each.charCodeAt(0)};`);

const rangeOf = ({ loc }: Located): Range => ({ start: loc.start.offset, end: loc.end.offset });
const camelCase = (name: string): string =>
  name.replace(/-(\w)/g, (_, next: string) => next.toUpperCase());
const pascalCase = (name: string): string => camelCase(`-${name}`);

/** Reads a `.vue` file. */
export function readVue(view: View, file: string): Component {
  const { parse } = compilerFor<typeof Sfc>(file, 'vue/compiler-sfc');
  const { descriptor, errors } = parse(view.text, { filename: file, sourceMap: false });
  const [error] = errors;
  if (error)
    throw new SyntaxProblem(error.message, ('loc' in error && error.loc?.start.offset) || 0);
  const { script, scriptSetup, template, styles, cssVars } = descriptor;
  return {
    shared: script ? rangeOf(script) : undefined,
    instance: scriptSetup ? rangeOf(scriptSetup) : undefined,
    framework: 'Vue',
    exports: 'module',
    hasJsx: /sx$/.test((script ?? scriptSetup)?.lang ?? ''),
    template(statements) {
      // Without it, the template sees nothing of the script.
      if (!scriptSetup) return;
      for (const code of cssVars) view.imply(code, rangeOf(styles[0]!).start);
      if (!template) return;
      // The template reads a ref's value by the name that the script has for the ref.
      const refs = refsIn(statements)
        .map(({ name }) => name)
        .join(', ');
      view.imply(`[${refs}]`, rangeOf(template).start);
      view.write(`\nfor (const [${refs}] of []) {`);
      if (template.ast && (template.lang ?? 'html') === 'html')
        writeChildren(view, template.ast.children);
      else writeUnknown(view, statements, rangeOf(template));
      view.write('\n}');
    },
  };
}

/** The variables that hold what a function of Vue's gave. */
function refsIn(statements: readonly Node[]): ReturnType<typeof variablesOf> {
  const names = statements.flatMap((node) =>
    node.type === 'ImportDeclaration' && node.source.value === 'vue'
      ? node.specifiers.map(({ local }) => local.name)
      : [],
  );
  return statements.flatMap((statement) =>
    variablesOf(statement, ({ init }) => {
      const call = init && inner(init);
      return call?.type === 'CallExpression' && names.includes(nameOf(rootOf(call)) ?? '');
    }),
  );
}

/** A template in another language or file may use any variable, and assign any `let`. */
function writeUnknown(view: View, statements: readonly Node[], range: Range): void {
  for (const { 0: word, index } of view.textOf(range).matchAll(/[\p{ID_Continue}$-]+/gu))
    for (const name of new Set([...word.split('-'), camelCase(word), pascalCase(word)]))
      implyName(view, name, range.start + index);
  for (const { name } of statements.flatMap((each) => variablesOf(each, isLet)))
    view.assign(name, range.start);
}

function writeChildren(view: View, children: readonly Child[]): void {
  for (const child of children) {
    if (child.type === INTERPOLATION) use(view, child.content);
    else if (child.type === ELEMENT) writeElement(view, child);
  }
}

function writeElement(view: View, element: Element): void {
  const directives = element.props.filter((prop) => prop.type === DIRECTIVE);
  const named = (pattern: RegExp) => directives.find(({ name }) => pattern.test(name));
  const [condition, loop, slot] = [
    named(/^(?:else-)?if$/),
    named(/^for$/)?.forParseResult,
    named(/^slot$/)?.exp,
  ];
  const component = element.tagType === NATIVE ? undefined : ANY_COMPONENT;
  const inside = (): void => {
    const { start } = rangeOf(element);
    if (component)
      for (const name of new Set([camelCase(element.tag), pascalCase(element.tag)]))
        implyName(view, name, start);
    for (const prop of element.props) {
      if (prop.type !== DIRECTIVE && prop.name === 'ref')
        implyName(view, prop.value?.content ?? '', start);
      else if (prop.type === DIRECTIVE && prop !== condition) writeDirective(view, prop, component);
    }
    if (slot) view.scope([rangeOf(slot)], undefined, () => writeChildren(view, element.children));
    else writeChildren(view, element.children);
  };
  if (condition) writeDirective(view, condition);
  if (!loop) return inside();
  const parameters = [loop.value, loop.key, loop.index].flatMap((each) =>
    each ? rangeOf(each) : [],
  );
  view.scope(parameters, () => copy(view, loop.source), inside);
}

function writeDirective(view: View, directive: Directive, component?: string): void {
  const { name, exp, arg } = directive;
  const { start } = rangeOf(directive);
  implyName(view, camelCase(`v-${name}`), start);
  if (arg && 'isStatic' in arg) {
    if (!arg.isStatic) view.imply(arg.content, start);
    else if (name === 'bind' && !exp) implyName(view, camelCase(arg.content), start);
  }
  if (!exp || name === 'for' || name === 'slot' || codeOf(exp).trim() === '') return;
  if (name === 'model') return view.assign(codeOf(exp), rangeOf(exp).start);
  if (name !== 'on') return use(view, exp, { component, key: arg && codeOf(arg) });
  const hasStatements = codeOf(exp).includes(';');
  view.write(`\n${PAGE}.value = ($event) => ${hasStatements ? '{' : '('}`, start);
  copy(view, exp);
  view.write(hasStatements ? '\n};' : '\n);');
}

function use(view: View, expression: Expression, prop?: Prop): void {
  if (codeOf(expression).trim() !== '') view.use(() => copy(view, expression), prop);
}

/** Code that is written with entities is not the file's text, and so cannot be changed. */
function copy(view: View, expression: Expression): void {
  const range = rangeOf(expression);
  if (view.textOf(range) === codeOf(expression)) view.copy(range, inTemplate);
  else view.write(codeOf(expression), range.start);
}

function codeOf(expression: Expression): string {
  return 'content' in expression ? expression.content : expression.loc.source;
}
