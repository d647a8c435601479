import type { Rule } from 'eslint';
import { toId } from '../build/evaluate/files.ts';
import type { Node, Range } from '../build/inline/ast.ts';
import { Module } from '../build/inline/module.ts';

/** What a linter adds to a tree, and the compiler's analysis does not expect. */
const EXTRAS = new Set(['parent', 'loc', 'range', 'tokens', 'comments', 'templateBody']);

function copyOf(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(copyOf);
  if (typeof value !== 'object' || value === null || value instanceof RegExp) return value;
  const { range } = value as { range?: [number, number] };
  const copy: Record<string, unknown> = {};
  for (const [key, part] of Object.entries(value)) if (!EXTRAS.has(key)) copy[key] = copyOf(part);
  return range ? Object.assign(copy, { start: range[0], end: range[1] }) : copy;
}

/** A copy of the linter's tree, since the compiler's analysis changes the one that it gets. */
function treeOf({ sourceCode }: Rule.RuleContext): Node {
  const program = copyOf(sourceCode.ast) as { body: { type: string; body?: unknown[] }[] };
  // The parser for Svelte leaves each script inside its element, with the markup beside it.
  const body = program.body.flatMap((node) =>
    node.type === 'SvelteScriptElement' ? node.body! : node,
  );
  return { ...program, body, sourceType: 'module' } as Node;
}

const modules = new WeakMap<object, Module>();

/** The file that is being linted, with its names. The rules share it. */
export function moduleOf(context: Rule.RuleContext): Module {
  const { ast, text } = context.sourceCode;
  if (!modules.has(ast)) {
    const parsed = { program: treeOf(context), code: text };
    modules.set(ast, new Module(toId(context.physicalFilename), text, parsed));
  }
  return modules.get(ast)!;
}

/** A range as a report takes it. */
export function locationOf({ sourceCode }: Rule.RuleContext, { start, end }: Range) {
  return { start: sourceCode.getLocFromIndex(start), end: sourceCode.getLocFromIndex(end) };
}

/** Calls `visit` for each node below `node`, outer ones first. */
export function walk(node: Node, visit: (node: Node) => void): void {
  for (const [key, value] of Object.entries(node)) {
    if (key === 'parent') continue;
    for (const child of [value].flat() as (Node | null | undefined)[]) {
      // The analysis gives no parent to types, and lists some nodes twice.
      if (child?.parent !== node) continue;
      visit(child);
      walk(child, visit);
    }
  }
}
