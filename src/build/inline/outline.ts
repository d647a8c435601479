/*
 * Most of a styled file is chains, and the tree of a chain costs more to build than the chain does
 * to run. Of one that is made of imports and literals alone, the plan needs only the app's names. So the
 * parser gets the text with the rest blanked out, and the real arguments follow if they are needed.
 */
import { byPosition, contains, within, type Node, type NodeOf, type Range } from './ast.ts';
import { IMPORT } from './hints.ts';
import { analyse, type Binding, type Names } from './scopes.ts';
import { MUTATORS } from './values.ts';
import { engineAt } from './vocabulary.ts';

const CALL = /(?<![\w$.])(?:css|globalCss|override|recipe|Style)\(/g;

/** Matches literals, keys and members, and then a name or a parenthesis if one comes next. */
const TOKENS = new RegExp(
  String.raw`(?:[\s,:{}[]|\](?!\s*[.(])|\(\)|\.\.\.|[-+*](?![-+*=])|"[^"\\\n]*"|'[^'\\\n]*'|//.*|\d[\w.]*|` +
    String.raw`\.(?!(?:${MUTATORS.source.slice(1, -1)})\b|use)[\w$]+|[\w$]+\s*:|(?:true|false|null)(?![\w$]))*` +
    String.raw`([\w$]+|[()])?`,
  'y',
);

/** What has been blanked out of a text. */
export interface Outline {
  readonly calls: readonly Range[];
  /** The names of the engine's that those calls use. */
  readonly hidden: ReadonlySet<string>;
}

/** `text` with only the first use of each of the app's names in its plain calls. */
export function outline(text: string): Outline & { text: string } {
  const isEngines = new Map<string, boolean>();
  for (const [, clause, specifier] of text.matchAll(IMPORT))
    for (const name of clause!.includes('*') ? [] : clause!.split(/[\s{},]+/))
      if (!/^(?:as$|use|$)/.test(name)) isEngines.set(name, engineAt(specifier) !== undefined);
  const calls: Range[] = [];
  const hidden = new Set<string>();
  let blanked = '';
  for (const { 0: callee, index: start } of text.matchAll(CALL)) {
    if (start < blanked.length) continue;
    const from = start + callee.length;
    const names = new Map<string, number>();
    const end = endOfPlainCall(text, from, isEngines, names);
    if (end === undefined) continue;
    let args = '';
    names.forEach((offset, name) => {
      if (isEngines.get(name)) hidden.add(name);
      else args = `${args}${args && ','}`.padEnd(offset - from) + name;
    });
    blanked += `${text.slice(blanked.length, from)}${args.padEnd(end - 1 - from)})`;
    calls.push({ start, end });
  }
  return { text: blanked + text.slice(blanked.length), calls, hidden };
}

/** Where the arguments that start at `from` end, if they are plain. It notes where each name first stands. */
function endOfPlainCall(
  text: string,
  from: number,
  imports: ReadonlyMap<string, unknown>,
  names: Map<string, number>,
): number | undefined {
  TOKENS.lastIndex = from;
  for (let depth = 1; depth > 0;) {
    const token = TOKENS.exec(text)![1];
    if (token === '(' || token === ')') depth += token === '(' ? 1 : -1;
    else if (!token || !imports.has(token)) return undefined;
    else if (!names.has(token)) names.set(token, TOKENS.lastIndex - token.length);
  }
  return TOKENS.lastIndex;
}

/** The nodes of outlined calls, if each is the engine's and has only imports. A string may look like one. */
export function outlinedCalls(names: Names, { calls, hidden }: Outline): Set<Node> | undefined {
  const namesakes = [...names.declared.values()].flat().filter(({ name }) => hidden.has(name));
  if (namesakes.length !== hidden.size) return undefined;
  if (!namesakes.every(({ imported }) => engineAt(imported?.specifier))) return undefined;
  const nodes = new Set<Node>();
  for (const range of calls) {
    const call = within(names.landmarks, range)[0]?.node;
    const imports = within(names.references, range).map(({ binding }) => binding?.imported);
    if (call?.type !== 'CallExpression' || !contains(call, range)) return undefined;
    if (!engineAt(imports[0]?.specifier) || imports.some((each) => !each)) return undefined;
    nodes.add(call);
  }
  return nodes;
}

/** Gives outlined calls their real arguments, from the tree of the whole text. */
export function fillIn(names: Names, calls: ReadonlySet<Node>, program: Node): Names {
  const whole = analyse(program);
  const imports = new Map<string, Binding>(names.imports.map((each) => [each.name, each]));
  const bindings = new Map(names.bindings);
  const references = new Set(names.references);
  const landmarks = [...names.landmarks];
  for (const call of calls as ReadonlySet<NodeOf<'CallExpression'>>) {
    const [real, ...inside] = within(whole.landmarks, call);
    call.arguments = (real!.node as typeof call).arguments;
    for (const each of call.arguments) each.parent = call;
    landmarks.push(...inside);
    for (const each of within(names.references, call).slice(1)) references.delete(each);
    for (const { node, name } of within(whole.references, call).slice(1)) {
      bindings.set(node, imports.get(name)!);
      references.add({ node, name, binding: imports.get(name) });
    }
  }
  const sorted = [...references].sort(byPosition);
  for (const each of names.imports) each.references.length = 0;
  for (const each of sorted) if (each.binding?.imported) each.binding.references.push(each);
  return { ...names, bindings, references: sorted, landmarks: landmarks.sort(byPosition) };
}
