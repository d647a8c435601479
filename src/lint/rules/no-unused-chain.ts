import { inner, keyOf, type Node } from '../../build/inline/ast.ts';
import { ruleOver } from '../rule.ts';
import { locationOf } from '../script.ts';

/** The expressions whose values are lost along with that of `written`. */
function endsOf(written: Node): Node[] {
  const node = inner(written);
  if (node.type === 'ConditionalExpression')
    return [node.consequent, node.alternate].flatMap(endsOf);
  if (node.type === 'SequenceExpression') return node.expressions.flatMap(endsOf);
  return node.type === 'LogicalExpression' ? endsOf(node.right) : [node];
}

/** The expression whose value `node` throws away, if there is one. */
function droppedBy(node: Node): Node | undefined {
  if (node.type === 'ExpressionStatement') return node.expression;
  if (node.type !== 'CallExpression' || keyOf(inner(node.callee)) !== 'forEach') return undefined;
  const [callback] = node.arguments;
  return callback?.type === 'ArrowFunctionExpression' ? callback.body : undefined;
}

/** Reports a styler that is made and then dropped. */
export const noUnusedChain = ruleOver(
  {
    type: 'problem',
    docs: { description: 'Disallow a chain whose result is not used' },
    messages: {
      unused:
        'This chain does nothing: stylers are immutable, and each call returns a new one. ' +
        'Assign the result, or pass it to css().',
    },
  },
  (node, { context, meaningOf }) => {
    const dropped = droppedBy(node);
    for (const end of dropped ? endsOf(dropped) : []) {
      if (end.type !== 'CallExpression' || meaningOf(end)?.kind !== 'styler') continue;
      // A function of the user's may be called for what else it does.
      if (meaningOf(end.callee)?.kind !== 'code')
        context.report({ loc: locationOf(context, end), messageId: 'unused' });
    }
  },
);
