import type * as Tree from 'estree';
import type { Scope } from 'eslint';

/*
 * Modules that do not import each other can still affect each other, through a counter in a helper
 * that both call, or a list that both add to. The result of one is then no function of its imports.
 * Whatever cannot be shown to be a private change counts as a shared one.
 */

/** What a module's code may change, beyond what it makes and drops in one call or at its top level. */
export interface Changes {
  /** Its functions change variables that outlive a call. */
  keepsState: boolean;
  /** It changes objects that may be another module's. */
  changesOthers: boolean;
}

const MUTATORS =
  'push|pop|shift|unshift|splice|sort|reverse|copyWithin|fill|set|add|delete|clear|next|exec|test';
const ON_FIRST_ARGUMENT = 'assign|defineProperty|defineProperties|setPrototypeOf|deleteProperty';

/** Most style files have none of these, and need no parser. */
const MAY_CHANGE = new RegExp(
  String.raw`=(?![=>])(?<!\bconst [\w$]+ =|[=!]=|[^<>][<>]=)|\+\+|--(?<!["'\x60(]--)|\bdelete\b|\.(?:${MUTATORS}|${ON_FIRST_ARGUMENT})\(`,
);
const MUTATOR = new RegExp(`^(?:${MUTATORS})$`);
const CHANGES_ARGUMENT = new RegExp(`^(?:${ON_FIRST_ARGUMENT}|set)$`);

/** Methods that have called their callback for the last time when they return. */
const LOOPS = /^(?:forEach|map|flatMap|filter|reduce|some|every|find|from|replace|replaceAll)$/;
const FRESH = /^(?:ObjectExpression|ArrayExpression|NewExpression|Literal)$/;

/** Whether `changesIn` has anything to find in a script. */
export function mayChange(script: string): boolean {
  return MAY_CHANGE.test(script);
}

/** What a module of plain JavaScript may change. */
export async function changesIn(script: string): Promise<Changes> {
  const [{ parse }, { analyze }] = await Promise.all([import('acorn'), import('eslint-scope')]);
  const options = { ecmaVersion: 2025, sourceType: 'module' } as const;
  let program: Tree.Program;
  try {
    program = parse(script, { ...options, ranges: true }) as Tree.Program;
  } catch {
    return { keepsState: true, changesOthers: true };
  }
  const references = new Map<Tree.Node, Scope.Reference>();
  for (const scope of analyze(program, { ...options, fallback: 'iteration' }).scopes)
    for (const each of scope.references) references.set(each.identifier as never, each as never);

  const parents = new Map<Tree.Node, Tree.Node>();
  const changes: Changes = { keepsState: false, changesOthers: false };

  /** The name of the method that a function is the callback of. */
  const methodTaking = (node: Tree.Node): string => {
    const call = parents.get(node);
    return call?.type === 'CallExpression' ? methodOf(call) : '';
  };
  /** The function whose calls run `node`, or the program. */
  const ownerOf = (node: Tree.Node): Tree.Node => {
    const isOwner =
      (node.type.includes('Function') && !LOOPS.test(methodTaking(node))) ||
      node.type === 'PropertyDefinition';
    return isOwner || node === program ? node : ownerOf(parents.get(node)!);
  };
  /** Whether a variable holds an object that its own declaration made. */
  const isFresh = ({ defs: [definition], references: uses }: Scope.Variable): boolean => {
    if (!definition || uses.some((use) => use.isWrite() && !use.init)) return false;
    const { type, name } = definition;
    const node = definition.node as Tree.VariableDeclarator | Tree.Function;
    if (node.type === 'VariableDeclarator') return node.id === name && isMade(node.init);
    if (type !== 'Parameter') return type === 'FunctionName' || type === 'ClassName';
    const call = parents.get(node) as Tree.CallExpression;
    return methodTaking(node) === 'reduce' && node.params[0] === name && isMade(call.arguments[1]);
  };

  const noteWrite = (name: Tree.Node, variable: Scope.Variable | null | undefined): void => {
    if (!variable || ownerOf(name) !== ownerOf(variable.scope.block as Tree.Node))
      changes.keepsState = true;
  };
  const noteChange = (object: Tree.Node | undefined): void => {
    if (!object || isMade(object)) return;
    const variable = references.get(object)?.resolved;
    if (variable && isFresh(variable)) return noteWrite(object, variable);
    changes.changesOthers = true;
    changes.keepsState ||= ownerOf(object) !== program;
  };

  const nodes: Tree.Node[] = [program];
  for (const node of nodes) {
    for (const child of Object.values(node).flat() as (Tree.Node | undefined)[]) {
      if (typeof child?.type !== 'string' || parents.has(child)) continue;
      parents.set(child, node);
      nodes.push(child);
    }
  }
  for (const node of nodes) {
    const reference = references.get(node);
    if (reference?.isWrite()) noteWrite(node, reference.resolved);
    if (node.type === 'MemberExpression' && isWritten(node, parents)) noteChange(node.object);
    if (node.type !== 'CallExpression' || node.callee.type !== 'MemberExpression') continue;
    const { object } = node.callee;
    const method = methodOf(node);
    if (object.type === 'Identifier' && /^(?:Object|Reflect)$/.test(object.name)) {
      if (CHANGES_ARGUMENT.test(method)) noteChange(node.arguments[0]);
    } else if (MUTATOR.test(method) && !isHarmless(method, object, script)) noteChange(object);
  }
  return changes;
}

function methodOf({ callee }: Tree.CallExpression): string {
  const isNamed = callee.type === 'MemberExpression' && !callee.computed;
  return isNamed ? (callee.property as Tree.Identifier).name : '';
}

function isMade(node: Tree.Node | null | undefined): boolean {
  return FRESH.test(node?.type ?? '');
}

/** As in `$gap().add(4)`, `Object.keys(all).sort()`, and a test with a pattern that keeps no place. */
function isHarmless(method: string, object: Tree.Node, script: string): boolean {
  if (method === 'exec' || method === 'test')
    return !/\/[a-z]*[gy][a-z]*\b|\bRegExp\b/.test(script);
  return object.type === 'CallExpression' && /^(?:add|sort|reverse|fill)$/.test(method);
}

/** Whether a member is assigned to or deleted, in a pattern too. */
function isWritten(node: Tree.Node, parents: ReadonlyMap<Tree.Node, Tree.Node>): boolean {
  const parent = parents.get(node)!;
  if ('left' in parent && !/^(?:Binary|Logical)/.test(parent.type)) return parent.left === node;
  if (parent.type === 'UnaryExpression') return parent.operator === 'delete';
  if (parent.type === 'ChainExpression') return isWritten(parent, parents);
  if (parent.type === 'Property')
    return parent.value === node && parents.get(parent)!.type === 'ObjectPattern';
  return /^(?:UpdateExpression|ArrayPattern|RestElement)$/.test(parent.type);
}
