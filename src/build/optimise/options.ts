import { invalid } from '../../core/errors.ts';

/** Options for the passes over stylesheets, in `mix()` and in `mixcss/postcss`. */
export interface PassOptions {
  /** What to do about a token that is used but has no default and no scope. Default: `'warn'`. */
  readonly missingTokens?: 'warn' | 'error' | 'off' | undefined;
  /** Tokens that something else supplies, by name or by a pattern for names: `['accent', /^host\./]`. */
  readonly suppliedTokens?: readonly (string | RegExp)[] | undefined;
  /** The kinds that you made with `MixToken`, so that `mix-token()` takes them: `['edgeInsets']`. */
  readonly tokenKinds?: readonly string[] | undefined;
}

const listOf =
  (fits: (item: unknown) => boolean) =>
  (value: unknown): boolean =>
    Array.isArray(value) && value.every(fits);

const ALLOWED: Record<keyof PassOptions, [string, (value: unknown) => boolean]> = {
  missingTokens: [
    `'warn', 'error' or 'off'`,
    (value) => value === 'warn' || value === 'error' || value === 'off',
  ],
  suppliedTokens: [
    'a list of names and regular expressions',
    listOf((item) => typeof item === 'string' || item instanceof RegExp),
  ],
  tokenKinds: [
    `a list of kinds in camel case, such as ['edgeInsets']`,
    listOf((item) => typeof item === 'string' && /^[a-z][a-zA-Z\d]*$/.test(item)),
  ],
};

/** The names of the options. */
export const PASS_OPTIONS = Object.keys(ALLOWED) as (keyof PassOptions)[];

/** Throws for an option whose value is not allowed. Other keys are the caller's to judge. */
export function checkPassOptions(method: string, options: PassOptions): void {
  for (const key of PASS_OPTIONS) {
    const [allowed, fits] = ALLOWED[key];
    const value = options[key];
    if (value !== undefined && !fits(value)) throw invalid(`${method}({ ${key} })`, value, allowed);
  }
}
