import { invalid, MixError, nearestName } from '../errors.ts';
import { scopeNamed } from '../tokens/scope.ts';
import type { MixToken } from '../tokens/token.ts';
import { checkOptions, isRecord } from '../values/arguments.ts';
import { tokenInfo } from '../values/prop.ts';
import { emitScope } from './scope.ts';

/** Tokens, grouped as you like. */
export interface TokenSet {
  readonly [key: string]: MixToken | TokenSet;
}

/** A value for every token of a set. */
export type ThemeValues<Tokens> = {
  readonly [Key in keyof Tokens]: Tokens[Key] extends MixToken
    ? NonNullable<Tokens[Key]['valueType']>
    : ThemeValues<Tokens[Key]>;
};

/** Values for some tokens of a set. */
export type PartialThemeValues<Tokens> = {
  readonly [Key in keyof Tokens]?: Tokens[Key] extends MixToken
    ? NonNullable<Tokens[Key]['valueType']>
    : PartialThemeValues<Tokens[Key]>;
};

/** Options of `defineTheme`. */
export interface ThemeOptions<Tokens> {
  /** The values for when `$on.dark` is true. */
  readonly dark?: PartialThemeValues<Tokens> | undefined;
  /** Applies the theme to these elements too, with no class: `':root'`. */
  readonly selector?: string | undefined;
}

type Pair = readonly [MixToken, unknown];

/**
 * A theme that starts from another, and so may leave tokens out. Returns one class name.
 *
 * @example
 * export const coral = defineTheme(tokens, { primary: 'coral' }, { extends: ocean });
 */
export function defineTheme<Tokens extends TokenSet>(
  tokens: Tokens,
  values: NoInfer<PartialThemeValues<Tokens>>,
  options: NoInfer<ThemeOptions<Tokens>> & {
    /** The class of the theme to start from. */ readonly extends: string;
  },
): string;
/**
 * A `MixScope` that has to give every token of a set its value. Returns one class name.
 *
 * @example
 * const tokens = { primary: ColorToken('primary'), gap: SpaceToken('gap') };
 * export const ocean = defineTheme(tokens, { primary: '#0093b9', gap: 16 });
 */
export function defineTheme<Tokens extends TokenSet>(
  tokens: Tokens,
  values: NoInfer<ThemeValues<Tokens>>,
  options?: NoInfer<ThemeOptions<Tokens>>,
): string;
export function defineTheme(
  tokens: TokenSet,
  values: object,
  options: ThemeOptions<TokenSet> & { readonly extends?: string } = {},
): string {
  const { dark = {}, ...scopeOptions } = checkOptions('defineTheme', options, [
    'dark',
    'selector',
    'extends',
  ]);
  const inherited =
    options.extends === undefined ? undefined : scopeNamed('defineTheme extends', options.extends);
  const diff: string[] = [];
  const light = pair(
    tokens,
    values,
    '',
    diff,
    (token) => inherited?.get(token.variable)?.light === undefined,
  );
  const darkPairs = pair(tokens, dark, 'dark.', diff, () => false);
  if (diff.length > 0) {
    throw new MixError(
      `defineTheme: the values do not match the tokens (- missing, + unknown):\n\n${diff.join('\n')}\n`,
    );
  }
  return emitScope('defineTheme', { tokens: light, dark: { tokens: darkPairs } }, scopeOptions);
}

/** Walks tokens and values side by side, and notes in `diff` where they part. */
function pair(
  tokens: unknown,
  values: unknown,
  path: string,
  diff: string[],
  isRequired: (token: MixToken) => boolean,
): Pair[] {
  const where = `defineTheme ${path.slice(0, -1)}`.trim();
  if (!isRecord(tokens)) throw invalid(where, tokens, 'a token, or an object of tokens');
  if (!isRecord(values))
    throw invalid(where, values, `an object with ${Object.keys(tokens).slice(0, 8).join(', ')}`);
  const pairs = Object.entries(tokens).flatMap(([key, entry]): Pair[] => {
    const value = Object.hasOwn(values, key) ? values[key] : undefined;
    if (!tokenInfo(entry)) return pair(entry, value ?? {}, `${path}${key}.`, diff, isRequired);
    if (value !== undefined) return [[entry as MixToken, value]];
    if (isRequired(entry as MixToken)) diff.push(`  - ${path}${key}`);
    return [];
  });
  for (const key of Object.keys(values).filter((name) => !Object.hasOwn(tokens, name))) {
    const nearest = nearestName(key, Object.keys(tokens));
    diff.push(`  + ${path}${key}${nearest === undefined ? '' : ` (did you mean ${nearest}?)`}`);
  }
  return pairs;
}
