import { ChangeSet, Text, type ChangeSpec } from '@codemirror/state';
import { typescript, type SyntaxNode } from '../code/languages.ts';
import { HOOKS, type Failure } from './sandbox/protocol.ts';

/** A stretch of the user's code. */
export interface Range {
  readonly from: number;
  readonly to: number;
}

/** A style file as plain JavaScript that can run inside a function. */
export interface Script {
  readonly text: string;
  /** A failure of the script, in terms of the user's code. */
  explain(failure: Failure): { readonly message: string; readonly range: Range | undefined };
}

const TYPE_SYNTAX = new Set([
  'TypeAnnotation',
  'TypeArgList',
  'TypeParamList',
  'TypeAliasDeclaration',
  'InterfaceDeclaration',
  'Optional',
]);

const quote = JSON.stringify;

function childrenOf(node: SyntaxNode): SyntaxNode[] {
  const children: SyntaxNode[] = [];
  for (let child = node.firstChild; child; child = child.nextSibling) children.push(child);
  return children;
}

/** The variables that a declaration makes, those in patterns too. */
function definitionsIn(node: SyntaxNode): SyntaxNode[] {
  return childrenOf(node).flatMap((child) => {
    if (child.name === 'VariableDefinition') return [child];
    return child.name.includes('Pattern') ? definitionsIn(child) : [];
  });
}

/** Strips the types, and turns imports, exports and bare chains into calls of the hooks. */
export function toScript(code: string): Script {
  const tree = typescript.parse(code);
  const textOf = ({ from, to }: Range): string => code.slice(from, to);
  const edits: ChangeSpec[] = [];
  const insert = (from: number, text: string) => edits.push({ from, insert: text });
  const replace = ({ from, to }: Range, text = '') => edits.push({ from, to, insert: text });
  const show = (name: string, value: string) => `;${HOOKS.show}(${quote(name)}, ${value});`;
  let ending = '';
  let syntaxError: number | undefined;

  function rewriteImport(node: SyntaxNode): void {
    const specifier = node.getChild('String');
    if (node.getChild('type')) return void replace(node, ';');
    if (!specifier) return;
    const whole = node.getChild('VariableDefinition');
    const names = (node.getChild('ImportGroup')?.getChildren('VariableDefinition') ?? [])
      .map((local) => [
        local.prevSibling?.name === 'as' ? local.prevSibling.prevSibling! : local,
        local,
      ])
      .filter(([imported]) => imported!.prevSibling?.name !== 'type')
      .map((pair) => pair.map(textOf));
    if (whole && !node.getChild('Star')) names.push(['default', textOf(whole)]);
    const pattern =
      node.getChild('Star') && whole
        ? textOf(whole)
        : `{ ${names.map((pair) => pair.join(': ')).join(', ')} }`;
    const wanted = quote(names.map(([imported]) => imported));
    replace(node, `const ${pattern} = ${HOOKS.import}(${textOf(specifier)}, ${wanted});`);
  }

  function showExpression(statement: SyntaxNode, expression: SyntaxNode): void {
    replace(
      { from: statement.from, to: expression.from },
      `;${HOOKS.name}('preview');${HOOKS.show}('preview', (`,
    );
    const member = expression.name === 'MemberExpression' && expression.getChild('PropertyName');
    insert(expression.to, member ? `), ${quote(textOf(member))})` : '))');
  }

  function nameClasses(statement: SyntaxNode, declaration: SyntaxNode): string[] {
    const names = definitionsIn(declaration).map(textOf);
    replace(
      { from: statement.from, to: declaration.from },
      `;${HOOKS.name}(${quote(names[0] ?? '')});`,
    );
    return names;
  }

  function rewriteExport(node: SyntaxNode): void {
    const exported = node.firstChild!.nextSibling;
    if (exported?.name === 'default' && exported.nextSibling) {
      showExpression(node, exported.nextSibling);
    } else if (exported?.name === 'ExportGroup') {
      for (const local of exported.getChildren('VariableName')) {
        if (local.prevSibling?.name === 'as') continue;
        const name = local.nextSibling?.name === 'as' ? local.nextSibling.nextSibling! : local;
        ending += show(textOf(name), textOf(local));
      }
      replace(node, ';');
    } else if (exported?.name.endsWith('Declaration')) {
      insert(
        node.to,
        nameClasses(node, exported)
          .map((name) => show(name, name))
          .join(''),
      );
    }
  }

  for (const statement of childrenOf(tree.topNode)) {
    if (statement.name === 'ImportDeclaration') rewriteImport(statement);
    else if (statement.name === 'ExportDeclaration') rewriteExport(statement);
    else if (statement.name === 'VariableDeclaration') nameClasses(statement, statement);
    else if (statement.name === 'ExpressionStatement')
      showExpression(statement, statement.firstChild!);
  }

  tree.iterate({
    enter({ node, name, type }) {
      const parent = node.parent;
      if (type.isError) syntaxError ??= node.from;
      const isCast = (name === 'as' || name === 'satisfies') && parent?.name === 'BinaryExpression';
      const isNonNull = name === 'LogicOp' && parent?.name === 'PostfixExpression';
      if (isCast) replace({ from: node.from, to: parent.to });
      else if (isNonNull || TYPE_SYNTAX.has(name)) replace(node);
    },
  });

  const changes = ChangeSet.of(edits, code.length, '\n');
  const script = changes.apply(Text.of(code.split('\n')));

  /** The word at an offset, or else the one character. */
  function rangeAt(offset: number): Range {
    const from = Math.max(0, Math.min(offset, code.trimEnd().length - 1));
    return { from, to: from + (/^[\w$]+|^./s.exec(code.slice(from))?.[0].length ?? 0) };
  }

  function rangeOf({ line = 0, column = 1 }: Failure): Range | undefined {
    if (line < 1 || line > script.lines) return undefined;
    const { from, to } = script.line(line);
    const offset = Math.min(from + Math.max(column - 1, 0), to);
    const back = (side: number) => changes.invertedDesc.mapPos(offset, side);
    // Inside a rewritten stretch, such as an import, the whole of it is to blame.
    return back(-1) < back(1) ? { from: back(-1), to: back(1) } : rangeAt(back(1));
  }

  return {
    text: `${script.toString()}\n${ending}`,
    explain(failure) {
      if (!failure.isSyntax || syntaxError === undefined) {
        return { message: failure.message, range: rangeOf(failure) };
      }
      // The browser does not say where a syntax error is, and may quote a token that was added here.
      const rest = code.slice(syntaxError).trimStart();
      const range = rangeAt(code.length - rest.length);
      const message = rest
        ? `Syntax error at ${quote(textOf(range))}.`
        : 'The code is not finished.';
      return { message, range };
    },
  };
}
