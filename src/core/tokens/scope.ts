import { invalid, MixError, show } from '../errors.ts';
import { checkName, checkOptions, isRecord } from '../values/arguments.ts';
import { InternTable } from '../values/cache.ts';
import type { Brightness } from '../values/expression.ts';
import { tokenInfo } from '../values/prop.ts';
import type { State } from '../values/read.ts';
import type * as kinds from './kinds.ts';
import { KINDS } from './kinds.ts';
import { Token, type MixToken, type TokenKind } from './token.ts';

type TokenMap<Factory extends (name: string) => MixToken> =
  | Readonly<Record<string, NonNullable<ReturnType<Factory>['valueType']>>>
  | Iterable<readonly [ReturnType<Factory>, NonNullable<ReturnType<Factory>['valueType']>]>;

/** Values for tokens. Each map is a record by token name, or `[token, value]` pairs. */
export interface TokenMaps {
  readonly colors?: TokenMap<typeof kinds.ColorToken>;
  readonly spaces?: TokenMap<typeof kinds.SpaceToken>;
  readonly doubles?: TokenMap<typeof kinds.DoubleToken>;
  readonly radii?: TokenMap<typeof kinds.RadiusToken>;
  readonly textStyles?: TokenMap<typeof kinds.TextStyleToken>;
  readonly borders?: TokenMap<typeof kinds.BorderSideToken>;
  readonly shadows?: TokenMap<typeof kinds.ShadowToken>;
  readonly boxShadows?: TokenMap<typeof kinds.BoxShadowToken>;
  readonly fontWeights?: TokenMap<typeof kinds.FontWeightToken>;
  readonly durations?: TokenMap<typeof kinds.DurationToken>;
  readonly breakpoints?: TokenMap<typeof kinds.BreakpointToken>;
  /** Pairs of any kind, users' own included. */
  readonly tokens?: Iterable<readonly [MixToken, unknown]>;
}

/** What a `MixScope` holds. */
export interface ScopeValues extends TokenMaps {
  /** The values for when `$on.dark` is true. */
  readonly dark?: TokenMaps;
}

/** What a scope says of one token. With no light value, that comes from the scope outside. */
export interface ScopeEntry {
  readonly token: Token;
  readonly light: State | undefined;
  readonly dark: State;
}

/** Checked scope values, by the variable of each token. */
export type Scope = ReadonlyMap<string, ScopeEntry>;

const MAPS = ['tokens', ...(Object.keys(KINDS) as (keyof typeof KINDS)[])] as const;

/** Checks scope values, and lays them over those of the scope they extend. */
export function parseScope(method: string, values: ScopeValues, extended?: Scope): Scope {
  checkOptions(method, values, [...MAPS, 'dark']);
  const scope = new Map(extended);
  for (const [token, value] of parseMaps(method, values)) {
    scope.set(token.variable(), { token, light: value, dark: value });
  }
  const { dark = {} } = values;
  for (const [token, value] of parseMaps(method, checkOptions(`${method} dark`, dark, MAPS))) {
    scope.set(token.variable(), { token, light: scope.get(token.variable())?.light, dark: value });
  }
  for (const brightness of ['light', 'dark'] as const) checkAliases(method, scope, brightness);
  return scope;
}

function* parseMaps(method: string, maps: TokenMaps): Iterable<[Token, State]> {
  for (const key of MAPS) {
    const kind = key === 'tokens' ? undefined : KINDS[key];
    for (const [token, value] of pairsOf(`${method} ${key}`, kind, maps[key] ?? [])) {
      yield [token, token.of.parse(value, `${method} ${token.description}`)];
    }
  }
}

function pairsOf(method: string, kind: TokenKind | undefined, map: unknown): [Token, unknown][] {
  if (kind && isRecord(map)) {
    return Object.entries(map).map(([name, value]) => {
      if (name.startsWith('var(--')) {
        throw new MixError(
          `${method}: a token cannot be a computed key. Use its name, or [token, value] pairs.`,
        );
      }
      return [new Token(kind, checkName(method, name)), value];
    });
  }
  const allowed = `${kind ? 'values by token name, or ' : ''}[${kind?.factoryName ?? 'token'}, value] pairs`;
  if (typeof map !== 'object' || map === null || !(Symbol.iterator in map))
    throw invalid(method, map, allowed);
  return Array.from(map as Iterable<unknown>, (pair) => {
    const token = Array.isArray(pair) ? tokenInfo(pair[0]) : undefined;
    if (!token || (kind && token.kind !== kind.name)) throw invalid(method, pair, allowed);
    return [token as Token, (pair as unknown[])[1]];
  });
}

/** The tokens that a value refers to. */
export function referencesOf(value: State | undefined): Token[] {
  const sources = Array.from(value?.values() ?? [], ({ source }) => source);
  return [
    ...new Set(
      sources.flatMap((source) => (source.from === 'token' ? [source.token as Token] : [])),
    ),
  ];
}

/** The browser would drop every variable in a cycle without a word. */
function checkAliases(method: string, scope: Scope, brightness: Brightness): void {
  const done = new Set<string>();
  const visit = (token: Token, trail: Token[]): void => {
    const variable = token.variable();
    const value = scope.get(variable)?.[brightness];
    if (value && done.has(variable)) return;
    const start = value ? trail.findIndex((earlier) => earlier.variable() === variable) : -1;
    if (start >= 0) {
      const names = [...trail.slice(start), token].map(({ name }) => show(name));
      throw new MixError(
        `${method}: tokens refer to each other in a cycle: ${names.join(' → ')}. ` +
          `An alias is read in its own scope, so it cannot build on the outer value of the same token.`,
      );
    }
    for (const target of referencesOf(value ?? token.default)) visit(target, [...trail, token]);
    done.add(variable);
  };
  for (const { token } of scope.values()) visit(token, []);
}

const named = new InternTable<{ scope: Scope }>();

/**
 * Remembers what a scope's class stands for, so that the class can be extended and resolved. The
 * name is known for as long as the result is kept. Files that make the same name share one result.
 */
export function nameScope(className: string, scope: Scope): object {
  const entry = named.get(className) ?? named.add(className, { scope });
  entry.scope = scope;
  return entry;
}

/** The scope behind a class name, if `MixScope` returned that name in this process. */
export function findScope(className: string): Scope | undefined {
  return named.get(className)?.scope;
}

/** The scope behind a class name that `MixScope` returned. */
export function scopeNamed(method: string, className: unknown): Scope {
  const scope = typeof className === 'string' ? findScope(className) : undefined;
  if (!scope) throw invalid(method, className, 'the class name that MixScope returned');
  return scope;
}
