import { MixError, nearestName } from '../errors.ts';
import { applyDirectives, type Brightness, type Expression } from '../values/expression.ts';
import type { Field } from '../values/field.ts';
import { assemble, type State } from '../values/read.ts';
import type { ScalarType } from '../values/type.ts';
import type { Scope } from './scope.ts';
import type { Token } from './token.ts';

/** What tokens are looked up in: the scopes around an element, outermost first. */
export interface Environment {
  readonly scopes: readonly Scope[];
  readonly brightness: Brightness;
}

/** The plain value of a field, with tokens and directives worked out. */
export function resolveField(field: Field, state: State, environment: Environment): unknown {
  return assemble(field, state, {
    leaf: (leaf, value) => evaluate(value, leaf.scalar, environment),
    unset: (_, fallback) => fallback,
    list: (list, items, token) =>
      (token && evaluate(token, list.scalar, environment)) ?? (items && Object.freeze(items)),
  });
}

function evaluate(expression: Expression, type: ScalarType, environment: Environment): unknown {
  const { source, directives, fallback } = expression;
  let value: unknown = source.from === 'literal' ? source.value : undefined;
  if (source.from === 'token')
    value = resolveToken(source.token as Token, source.path, environment);
  if (value === undefined && fallback) value = evaluate(fallback, type, environment);
  if (value === undefined) return undefined;
  value = applyDirectives(value, directives, type);
  // A token may hold a number that this field cannot take, such as a negative padding.
  const { min = -Infinity, max = Infinity } = type;
  return typeof value === 'number' ? Math.min(max, Math.max(min, value)) : value;
}

/** The value of a token's member: from the nearest scope that has the token, or else its default. */
export function resolveToken(token: Token, path: string, environment: Environment): unknown {
  const { scopes, brightness } = environment;
  for (let depth = scopes.length; depth > 0; depth--) {
    const entry = scopes[depth - 1]!.get(token.variable());
    const value = entry?.[brightness];
    if (!value) continue;
    const outer = { brightness, scopes: scopes.slice(0, depth) };
    const found = resolveField(entry.token.of.root.at(path), value, outer);
    if (found !== undefined || !token.default) return found;
    // As in the browser, each member that the scope leaves out falls back to the token's default.
    break;
  }
  if (token.default) return resolveField(token.of.root.at(path), token.default, environment);

  const names = scopes.flatMap((scope) => Array.from(scope.values(), (entry) => entry.token));
  const nearest = nearestName(
    token.name,
    names
      .filter(({ kind, name }) => kind === token.kind && name !== token.name)
      .map(({ name }) => name),
  );
  throw new MixError(
    `resolve: ${token.description} has no default, and no scope in the context supplies it.` +
      (nearest === undefined ? '' : ` Did you mean '${nearest}'?`),
  );
}
