import type { CompletionContext, CompletionResult } from '@codemirror/autocomplete';
import { syntaxTree } from '@codemirror/language';
import type { EditorState } from '@codemirror/state';
import type { SyntaxNode } from '../code/languages.ts';
import type { Member, Path } from './sandbox/protocol.ts';

const WORD = /^[\w$]*$/;
const NOT_CODE = /String$|Comment$|^VariableDefinition$|^PropertyDefinition$/;

/** The path from a global name to the value of an expression. Variables lead to what they hold. */
function pathOf(state: EditorState, node: SyntaxNode | null): Path | undefined {
  const textOf = ({ from, to }: SyntaxNode): string => state.sliceDoc(from, to);
  const after = (start: SyntaxNode | null, ...steps: Path): Path | undefined => {
    const path = pathOf(state, start);
    return path && [...path, ...steps];
  };

  switch (node?.name) {
    case 'CallExpression':
      return after(node.firstChild, null);
    case 'MemberExpression':
      return after(node.firstChild, textOf(node.lastChild!));
    case 'ParenthesizedExpression':
      return after(node.firstChild!.nextSibling);
    case 'VariableName': {
      const name = textOf(node);
      let path: Path | undefined = [name];
      for (const declaration of declarationsBefore(state, node.from)) {
        for (const variable of declaration.getChildren('VariableDefinition')) {
          if (textOf(variable) === name) path = after(valueOf(variable));
        }
        // `const { colors } = tokens`
        for (const pattern of declaration.getChildren('ObjectPattern')) {
          const keys = pattern.getChildren('PatternProperty').map(textOf);
          if (keys.includes(name)) path = after(valueOf(pattern), name);
        }
      }
      return path;
    }
    default:
      return undefined;
  }
}

function declarationsBefore(state: EditorState, position: number): SyntaxNode[] {
  return syntaxTree(state)
    .topNode.getChildren('Statement')
    .map((statement) => statement.getChild('VariableDeclaration') ?? statement)
    .filter(({ name, to }) => name === 'VariableDeclaration' && to <= position);
}

/** What follows the `=` after a declared name. */
function valueOf(target: SyntaxNode): SyntaxNode | null {
  let node: SyntaxNode | null = target;
  while (node && node.name !== 'Equals') node = node.nextSibling;
  return node?.nextSibling ?? null;
}

/** Completes global names, and members after a dot, with what `membersOf` finds in the engine. */
export async function complete(
  context: CompletionContext,
  membersOf: (path: Path) => Promise<Member[]>,
): Promise<CompletionResult | null> {
  const { state, pos, explicit } = context;
  const tree = syntaxTree(state);
  if (NOT_CODE.test(tree.resolveInner(pos, -1).name)) return null;
  const from = context.matchBefore(/[\w$]*/)?.from ?? pos;
  const before = tree.resolveInner(from, -1);
  const isMember = before.name === '.';
  if (!isMember && from === pos && !explicit) return null;
  const path = isMember ? pathOf(state, before.parent!.firstChild) : [];
  return path ? { from, options: await membersOf(path), validFor: WORD } : null;
}
