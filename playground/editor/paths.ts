import { syntaxTree } from '@codemirror/language';
import type { EditorState } from '@codemirror/state';
import type { SyntaxNode } from '../code/languages.ts';
import type { Member, Path } from './sandbox/protocol.ts';

/** Asks the engine what can follow a dot. */
export type MembersOf = (path: Path) => Promise<Member[]>;

/** The path from a global name to the value of an expression. Variables lead to what they hold. */
export function pathOf(state: EditorState, node: SyntaxNode | null): Path | undefined {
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
