import { invalid, show } from '../../core/errors.ts';

/** The options of `mix()` that shape a build's CSS. */
export interface OutputOptions {
  /**
   * Whether styles share classes in a build. By default they do where that is smaller, in an app that
   * no other build renders. `true` splits styles in every build, and `false` in none.
   */
  readonly atomic?: boolean | undefined;
  /** `'short'` gives the shortest names, for an app that is built in one go. Default: `'hashed'`. */
  readonly classNames?: 'hashed' | 'short' | undefined;
  /** Keeps the tokens and styles that nothing in the project names, for code that lives elsewhere. */
  readonly keepUnused?: boolean | undefined;
}

const ALLOWED = {
  atomic: [true, false],
  classNames: ['hashed', 'short'],
  keepUnused: [true, false],
} satisfies Record<keyof OutputOptions, unknown[]>;

/** The names of the options. */
export const OUTPUT_OPTIONS = Object.keys(ALLOWED) as (keyof OutputOptions)[];

/** Throws for an option whose value is not allowed. */
export function checkOutputOptions(options: OutputOptions): void {
  for (const key of OUTPUT_OPTIONS) {
    const allowed: unknown[] = ALLOWED[key];
    if (options[key] !== undefined && !allowed.includes(options[key]))
      throw invalid(
        `mix({ ${key} })`,
        options[key],
        allowed.map((each) => show(each)).join(' or '),
      );
  }
}

/** Whether a style's class may be split or renamed in a build. */
export function sharesClasses({ atomic, classNames }: OutputOptions): boolean {
  return atomic !== false || classNames === 'short';
}
