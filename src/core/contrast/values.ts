import type { Scope } from '../tokens/scope.ts';
import type { Token } from '../tokens/token.ts';
import { pxOf } from '../values/breakpoint.ts';
import { Cache } from '../values/cache.ts';
import type { Directive } from '../values/directives.ts';
import { applyDirectives, type Expression } from '../values/expression.ts';
import { EXPRESSION, Prop } from '../values/prop.ts';
import type { State } from '../values/read.ts';
import type { Members, Reference, ScopeNote, Value } from './notes.ts';
import { presenceOf } from './roles.ts';

/** The members of composite tokens that bear on contrast. A plain token's path is empty. */
const PATHS = new Set(['', 'color', 'fontSize', 'fontWeight']);

const values = new WeakMap<Expression, Value>();

/** An expression as plain data. */
export function valueOf(expression: Expression): Value {
  let value = values.get(expression);
  if (value) return value;
  const { source, directives, fallback } = expression;
  value = {
    ...(source.from === 'literal' && { literal: plainLiteral(source.value) }),
    ...(source.from === 'token' && { token: referenceTo(source.token as Token, source.path) }),
    ...(directives.length > 0 && {
      directives: directives.map(({ call, args }) => ({ call, args })),
    }),
    ...(fallback && { fallback: valueOf(fallback) }),
  };
  values.set(expression, value);
  return value;
}

function plainLiteral(value: unknown): NonNullable<Value['literal']> {
  // Of a list of fallbacks, the last is the one that today's browsers take.
  if (Array.isArray(value)) return plainLiteral(value.at(-1));
  // JSON has no Infinity, and such a bound is the same as none.
  if (typeof value === 'object' && value !== null)
    return Object.fromEntries(Object.entries(value).filter(([, bound]) => bound !== Infinity));
  return Number.isFinite(value) || typeof value === 'boolean' ? (value as number) : String(value);
}

function membersOf(state: State): Members {
  const members: Record<string, Value> = {};
  for (const [leaf, expression] of state) {
    if (PATHS.has(leaf.path)) members[leaf.path] = valueOf(expression);
    else if (leaf.parent?.path === 'shadows')
      members.shadows = valueOf(presenceOf(leaf, expression));
  }
  return members;
}

/** A token's member as plain data. */
export function referenceTo(token: Token, path: string): Reference {
  return {
    variable: token.variable(),
    path,
    description: token.description,
    ...(token.default && { default: membersOf(token.default)[path] ?? null }),
  };
}

/** The tokens of a scope as plain data. */
export function tokensOf(scope: Scope): ScopeNote['tokens'] {
  return Object.fromEntries(
    Array.from(scope, ([variable, { light, dark }]) => [
      variable,
      { ...(light && { light: membersOf(light) }), dark: membersOf(dark) },
    ]),
  );
}

const directives = new Cache<string, Directive>();

/** What the directives of `value` make of `input`. They are made again by the calls that the user wrote. */
export function directed(input: unknown, value: Value): unknown {
  if (!value.directives) return input;
  const list = value.directives.map(({ call, args }) => {
    if (!directives.has(call)) {
      const start = Prop.current() as unknown as Record<string, (...args: unknown[]) => Prop>;
      const made = start[call.slice(0, call.indexOf('('))]!(...args);
      directives.set(call, made[EXPRESSION].directives[0]!);
    }
    return directives.get(call)!;
  });
  const isFixedLength = typeof input === 'string' && /^[\d.]+(?:rem|px)$/.test(input);
  return applyDirectives(isFixedLength ? pxOf(input) : input, list, {});
}
