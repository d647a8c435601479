import { invalid, MixError, show, unknownName } from '../errors.ts';
import { isRecord } from './arguments.ts';
import { applyDirectives, literal, plain, type Expression, type TokenInfo } from './expression.ts';
import type { Field, Write } from './field.ts';
import { EXPRESSION, isProp, literalIn, tokenInfo } from './prop.ts';
import type { ListType, ScalarType, StructType, ValueType } from './type.ts';

const TRUE = literal(true);

/** Checks a user's value for a field, and adds the writes that it stands for to `writes`. */
export function write(field: Field, input: unknown, method: string, writes: Write[]): void {
  const { type } = field;
  if (type.form === 'scalar') {
    writes.push({ field, value: toExpression(type, input, method) });
    return;
  }
  const expression = isProp(input) ? input[EXPRESSION] : undefined;
  const source = expression?.source;
  const isBare = expression?.directives.length === 0;
  if (isBare && source?.from === 'literal') write(field, source.value, method, writes);
  else if (isBare && source?.from === 'token' && fits(source.token, type)) {
    if (type.form === 'list') writes.push({ field, value: undefined });
    writeToken(field, source.token, '', writes);
  } else if (type.form === 'struct') writeStruct(field, type, input, method, writes);
  else writeList(field, type, input, method, writes);
}

function fits(token: TokenInfo, type: ValueType): boolean {
  return (
    token.type === type ||
    token.type === type.fits ||
    (type.tokens?.includes(builtInKindOf(token)) ?? false)
  );
}

/** A user's kind of token counts as the built-in kind whose values it holds. */
function builtInKindOf({ kind, type }: TokenInfo): string {
  return type.tokens?.includes(kind) ? kind : (type.tokens?.[0] ?? kind);
}

function mismatch(method: string, input: unknown, type: ValueType): MixError {
  const error = invalid(method, input, type.expects);
  return tokenInfo(input)
    ? new MixError(`${error.reason} Call a token to use it: $token().`)
    : error;
}

/** Checks a user's value for a scalar. */
export function toExpression(type: ScalarType, input: unknown, method: string): Expression {
  if (!isProp(input)) {
    const value = parse(type, input, input, method);
    const appends = type.appends && Array.isArray(value) && value.length > 0;
    return appends ? plain({ from: 'literal', value, appends }) : literal(value);
  }
  const expression = input[EXPRESSION];
  const { source, directives } = expression;
  if (source.from === 'token' && !fits(source.token, type)) throw mismatch(method, input, type);
  for (const { on } of directives) {
    const own = source.from === 'token' ? (source.token.type as ScalarType).directives : on;
    if (on !== own || (on !== type.directives && type.directives !== 'any')) {
      throw mismatch(method, input, type);
    }
  }
  if (source.from !== 'literal') return expression;
  if (directives.length === 0) return toExpression(type, source.value, method);
  if (typeof source.value === 'number') {
    // The number may be out of range before its directives. A result out of range is an error.
    return literal(parse(type, applyDirectives(source.value, directives, {}), input, method));
  }
  return { ...literal(parse(type, source.value, input, method)), directives };
}

function parse(type: ScalarType, value: unknown, input: unknown, method: string): unknown {
  const parsed = type.parse(value, method);
  if (parsed === undefined) throw mismatch(method, input, type);
  return parsed;
}

function writeToken(field: Field, token: TokenInfo, path: string, writes: Write[]): void {
  const { type } = field;
  if (type.form !== 'struct') {
    const leaf = type.form === 'list' ? field.child('token') : field;
    writes.push({ field: leaf, value: plain({ from: 'token', token, path }) });
    return;
  }
  for (const key in type.members) {
    if (type.notInTokens?.includes(key)) continue;
    writeToken(field.child(key), token, path ? `${path}.${key}` : key, writes);
  }
}

function writeStruct(
  field: Field,
  type: StructType,
  input: unknown,
  method: string,
  writes: Write[],
): void {
  const members = type.normalize ? type.normalize(input) : input;
  if (!isRecord(members)) throw mismatch(method, input, type);
  // A member may be left `undefined`, but a single value for all members may not.
  const isSpread = members !== input;
  const { shorthands = {} } = type;
  for (const key in shorthands) {
    if (members[key] === undefined && !(isSpread && key in members)) continue;
    for (const member of shorthands[key]!) write(field.child(member), members[key], method, writes);
  }
  for (const key in members) {
    if (Object.hasOwn(shorthands, key)) continue;
    if (!Object.hasOwn(type.members, key)) {
      throw unknownName(method, 'key', key, Object.keys({ ...type.members, ...shorthands }));
    }
    if (members[key] !== undefined || isSpread)
      write(field.child(key), members[key], method, writes);
  }
}

function writeList(
  field: Field,
  type: ListType,
  input: unknown,
  method: string,
  writes: Write[],
): void {
  if (!Array.isArray(input)) throw mismatch(method, input, type);
  if (input.length === 0) {
    writes.push({ field, value: undefined }, { field: field.child('has0'), value: literal(false) });
    return;
  }
  if (type.replaces) writes.push({ field, value: undefined });
  const isComplete = (item: unknown): boolean =>
    (type.complete ?? []).every((key) => isRecord(item) && item[key] !== undefined);
  const replaceToken: Write = { field: field.child('token'), value: undefined };
  writes.push(
    input.map(literalIn).every(isComplete)
      ? replaceToken
      : { ...replaceToken, changesPart: `${method}(${show(input, 3)})` },
  );
  for (const [index, item] of input.entries()) {
    writes.push({ field: field.child(`has${index}`), value: TRUE });
    write(field.child(String(index)), item, method, writes);
  }
}
