import { createRequire } from 'node:module';
import type ValueParser from 'postcss-value-parser';
import { invalid, MixError, unknownName } from '../../core/errors.ts';
import { KINDS } from '../../core/tokens/kinds.ts';
import { Token, TokenKind } from '../../core/tokens/token.ts';
import { length } from '../../core/values/scalars.ts';
import type { PassOptions } from './options.ts';
import { closingParenthesis, TEXT, unescapeCss } from './scan.ts';

/** CSS without this text has no token to expand. */
export const TOKEN_FUNCTION = 'mix-token(';

/** Reports a bad call, which stands in the text from `start` to `end`. */
export type Fail = (reason: string, start: number, end: number) => never;

const METHOD = 'mix-token()';
const CALL = new RegExp(String.raw`${TEXT}|(?<![\w\u0080-\uffff-])mix-token\(`, 'g');
const SYNTAX =
  `a kind and a quoted name, then a member or a fallback if needed, as in ` +
  `mix-token(color 'primary', red) or mix-token(textStyle 'title' fontSize)`;

/** Turns each `mix-token(kind 'name' member, fallback)` into a `var()`. Lines keep their numbers. */
export function expandTokens(css: string, options: PassOptions, fail: Fail): string {
  let result = '';
  let copied = 0;
  for (const { 0: found, index: start } of css.matchAll(CALL)) {
    if (found !== TOKEN_FUNCTION) continue;
    const inside = start + found.length;
    const close = closingParenthesis(css, inside);
    try {
      if (close < 0) throw new MixError(`${METHOD}: the closing parenthesis is missing.`);
      const call = parseCall(css.slice(start, close + 1));
      if (!call) throw invalid(METHOD, css.slice(inside, close), SYNTAX);
      const end = start + call.fallbackAt;
      const lineBreaks = css.slice(inside, end).replace(/[^\n]+/g, '');
      result += `${css.slice(copied, start)}var(${variableOf(call, options)}${lineBreaks}`;
      copied = end;
    } catch (error) {
      if (!(error instanceof MixError)) throw error;
      fail(error.reason, start, close < 0 ? inside : close + 1);
    }
  }
  return result + css.slice(copied);
}

interface Call {
  readonly kindName: string;
  readonly name: string;
  readonly member: string;
  /** The index of the comma before the fallback, or of the closing parenthesis. */
  readonly fallbackAt: number;
}

let valueParser: typeof ValueParser | undefined;

/** The parts of one whole `mix-token(…)`, or `undefined` if they are not as `SYNTAX` says. */
function parseCall(text: string): Call | undefined {
  // Most builds have no call, so the parser is loaded at the first one.
  valueParser ??= createRequire(import.meta.url)('postcss-value-parser') as typeof ValueParser;
  const { nodes } = valueParser(text).nodes[0] as ValueParser.FunctionNode;
  const comma = nodes.find(
    (node): node is ValueParser.DivNode => node.type === 'div' && node.value === ',',
  );
  const [kind, name, member, extra] = nodes
    .slice(0, comma && nodes.indexOf(comma))
    .filter(({ type }) => type !== 'space' && type !== 'comment');
  const isWord = ({ type, value }: ValueParser.Node): boolean =>
    type === 'word' && /^[\w-]+$/.test(value);
  if (!kind || !isWord(kind) || (member && !isWord(member)) || extra) return undefined;
  // The parser lets a string span lines, which CSS allows only after a backslash.
  if (name?.type !== 'string' || name.unclosed || /(?<!\\)\n/.test(name.value)) return undefined;
  return {
    kindName: kind.value,
    name: unescapeCss(name.value),
    member: member?.value ?? '',
    fallbackAt: comma ? comma.sourceIndex + comma.before.length : text.length - 1,
  };
}

function variableOf({ kindName, name, member }: Call, { tokenKinds = [] }: PassOptions): string {
  if (!name) throw invalid(METHOD, name, `a token's name`);
  const path = member.replaceAll('-', '.');
  const builtIn = Object.values(KINDS);
  const kind = builtIn.find((each) => each.name === kindName);
  if (!kind) {
    // The members of a user's kind are not known here, and its type plays no part in a name.
    if (tokenKinds.includes(kindName))
      return new Token(new TokenKind(kindName, length), name).variable(path);
    const known = [...builtIn.map((each) => each.name), ...tokenKinds];
    const { reason } = unknownName(METHOD, 'kind', kindName, known);
    throw new MixError(`${reason} List kinds of your own in the option tokenKinds.`);
  }
  const token = new Token(kind, name);
  if (kind.parts.some((part) => part.path === path)) return token.variable(path);
  const members = kind.parts.flatMap((part) => part.path.replaceAll('.', '-') || []);
  if (members.length === 0)
    throw new MixError(`${METHOD}: ${token.description} has no members, but got '${member}'.`);
  if (member) throw unknownName(METHOD, 'member', member, members);
  throw new MixError(
    `${METHOD}: ${token.description} needs a member after its name. Allowed: ${members.join(', ')}.`,
  );
}
