/*
 * Most of a styled file is chains, and the tree of a chain costs more to build than the chain does
 * to run. Of one that is made of imports and literals alone, the plan needs only the names. So the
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

/** `text` with only the first use of each name in its plain calls, and where those calls are. */
export function outline(text: string): { text: string; calls: Range[] } {
  const clauses = Array.from(text.matchAll(IMPORT), ([, clause]) => clause!);
  const imports = new Set(
    clauses.flatMap((each) => (each.includes('*') ? [] : each.split(/[\s{},]+/))),
  );
  const calls: Range[] = [];
  let blanked = '';
  for (const { 0: callee, index: start } of text.matchAll(CALL)) {
    if (start < blanked.length) continue;
    const from = start + callee.length;
    const args = blankArguments(text, from, imports);
    if (args === undefined) continue;
    blanked += text.slice(blanked.length, from) + args;
    calls.push({ start, end: blanked.length });
  }
  return { text: blanked + text.slice(blanked.length), calls };
}

/** The arguments that start at `from`, with their closing parenthesis, unless they are not plain. */
function blankArguments(
  text: string,
  from: number,
  imports: ReadonlySet<string>,
): string | undefined {
  const seen = new Set<string>();
  let [args, depth] = ['', 1];
  for (TOKENS.lastIndex = from; depth > 0;) {
    const token = TOKENS.exec(text)![1];
    if (token === '(' || token === ')') depth += token === '(' ? 1 : -1;
    else if (!token || !imports.has(token) || /^(?:as$|use)/.test(token)) return undefined;
    else if (seen.size < seen.add(token).size)
      args = `${args}${args && ','}`.padEnd(TOKENS.lastIndex - token.length - from) + token;
  }
  return `${args.padEnd(TOKENS.lastIndex - 1 - from)})`;
}

/** The nodes of outlined calls, if each is the engine's and has only imports. A string may look like one. */
export function outlinedCalls(names: Names, ranges: readonly Range[]): Set<Node> | undefined {
  const calls = new Set<Node>();
  for (const range of ranges) {
    const call = within(names.landmarks, range)[0]?.node;
    const imports = within(names.references, range).map(({ binding }) => binding?.imported);
    if (call?.type !== 'CallExpression' || !contains(call, range)) return undefined;
    if (!engineAt(imports[0]?.specifier) || imports.some((each) => !each)) return undefined;
    calls.add(call);
  }
  return calls;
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
