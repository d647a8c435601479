import type * as Acorn from 'acorn';
import { show } from '../../../core/errors.ts';
import { failure, LIMITS, type Warn } from '../../problems.ts';
import { loadParser, setMember, tooDeep, WRITTEN_TWICE } from './data.ts';

/**
 * Reads JSON5, which is a part of JavaScript's syntax. The `json5` package would drop the first of
 * two equal keys in silence. Nothing is run: any code that is not plain data is refused.
 */
export function parseJson5(file: string, text: string, warn: Warn): unknown {
  const acorn = loadParser('acorn') as typeof Acorn;
  const refusal = (offset: number, reason: string): Error =>
    failure(
      { file: `${file}:${acorn.getLineInfo(text, offset).line}` },
      `is not JSON5: ${reason}.`,
    );
  const notData = ({ start, end }: Acorn.Node): Error =>
    refusal(start, `${show(text.slice(start, Math.min(end, start + 40)))} is no value`);

  function valueOf(node: Acorn.AnyNode, path: readonly string[]): unknown {
    if (path.length > LIMITS.nesting) throw tooDeep(file);
    if (node.type === 'Literal' && !node.regex && !node.bigint) return node.value;
    if (node.type === 'Identifier' && /^(?:Infinity|NaN)$/.test(node.name))
      return Number(node.name);
    if (node.type === 'UnaryExpression' && /^[+-]$/.test(node.operator)) {
      const value = valueOf(node.argument, [...path, '']);
      if (typeof value === 'number') return node.operator === '-' ? -value : value;
    }
    if (node.type === 'ArrayExpression' && !node.elements.includes(null))
      return node.elements.map((item, index) => valueOf(item!, [...path, String(index)]));
    if (node.type !== 'ObjectExpression') throw notData(node);
    const object = {};
    for (const member of node.properties) {
      if (member.type !== 'Property' || member.computed) throw notData(member);
      const key = keyOf(member.key);
      const inner = [...path, key];
      if (Object.hasOwn(object, key)) warn({ file, id: inner.join('.') }, WRITTEN_TWICE);
      setMember(object, key, valueOf(member.value, inner));
    }
    return object;
  }

  /** A number as a key keeps its spelling, as in `050`. */
  function keyOf(key: Acorn.Expression): string {
    if (key.type === 'Identifier') return key.name;
    const { value, raw } = key as Acorn.Literal;
    return typeof value === 'string' ? value : raw!;
  }

  let body: Acorn.Program['body'];
  try {
    // Without the `=`, a brace would open a block. It takes the place of no line.
    ({ body } = acorn.parse((text = `_=${text}`), { ecmaVersion: 2019 }));
  } catch (error) {
    const { pos, message } = error as SyntaxError & { pos?: number };
    if (pos === undefined || /stack/i.test(message)) throw tooDeep(file);
    throw refusal(pos, message.replace(/ \(\d+:\d+\)$/, '').toLowerCase());
  }
  const { expression } = body[0] as Acorn.ExpressionStatement;
  if (body.length > 1 || expression.type !== 'AssignmentExpression')
    throw notData(body[1] ?? expression);
  return valueOf(expression.right, []);
}
