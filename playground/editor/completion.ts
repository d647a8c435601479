import type { CompletionContext, CompletionResult } from '@codemirror/autocomplete';
import { syntaxTree } from '@codemirror/language';
import { hintElement } from './hints.ts';
import { pathOf, type MembersOf } from './paths.ts';

const WORD = /^[\w$]*$/;
const NOT_CODE = /String$|Comment$|^VariableDefinition$|^PropertyDefinition$/;

/** Completes global names, and members after a dot, with what `membersOf` finds in the engine. */
export async function complete(
  context: CompletionContext,
  membersOf: MembersOf,
): Promise<CompletionResult | null> {
  const { state, pos, explicit } = context;
  const tree = syntaxTree(state);
  if (NOT_CODE.test(tree.resolveInner(pos, -1).name)) return null;
  const from = context.matchBefore(/[\w$]*/)?.from ?? pos;
  const before = tree.resolveInner(from, -1);
  const isMember = before.name === '.';
  if (!isMember && from === pos && !explicit) return null;
  const path = isMember ? pathOf(state, before.parent!.firstChild) : [];
  if (!path) return null;
  const options = (await membersOf(path)).map((it) => ({ ...it, info: () => hintElement(it) }));
  return { from, options, validFor: WORD };
}
