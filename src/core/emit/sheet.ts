import type { Rule } from '../compile/rules.ts';
import { MixError, type SourceLocation } from '../errors.ts';
import type { StyleData, VariantProp } from '../stylers/data.ts';
import type { Scope } from '../tokens/scope.ts';

/** The selector of a `CssRule` that declares a font. */
export const FONT_FACE = '@font-face';

/** A finished CSS rule. A keyframe is one too: `@keyframes name` around the selector `50%`. */
export interface CssRule {
  /** The at-rules around it, outermost first, such as `@media (hover: hover)`. */
  readonly atRules: readonly string[];
  readonly selector: string;
  readonly declarations: readonly (readonly [property: string, value: string])[];
  /** Set in a build on the rules of a style's class, and on its keyframes: the name that they belong to. */
  readonly owner?: string | undefined;
  readonly source?: SourceLocation | undefined;
}

/** A class of a style, or its keyframes. Its name is a hash of its rules. */
export interface NamedRules {
  readonly name: string;
  readonly rules: readonly CssRule[];
}

/** Is told of each style and scope as it is compiled. */
export interface Observer {
  /** `props` is given where props choose the named variants. */
  style(data: StyleData, props?: readonly VariantProp[]): void;
  scope(
    className: string,
    scope: Scope,
    options: { readonly selector?: string | undefined; readonly mode?: boolean | undefined },
  ): void;
}

/** Where the rules of the style file being evaluated go. Each bundler host supplies one. */
export interface Sheet {
  /**
   * Set by hosts that want readable output: a unique class name for the calling style or scope.
   * Without it, names are hashes of the content, and so the same everywhere.
   */
  readonly debugName?: ((kind: 'style' | 'scope') => string) | undefined;
  /** Set by hosts that drop repeated rules: styles then share a class for each declaration. */
  readonly atomic?: boolean | undefined;
  /** Set by hosts that make source maps: the place of the user's call. */
  readonly locate?: (() => SourceLocation | undefined) | undefined;
  /** Set by hosts that know the file: ties each relative `url()` in a value to the file that it names. */
  readonly pinUrls?: ((value: string) => string) | undefined;
  /**
   * Set by hosts that run a file again after an edit: an object that lives as long as this run's
   * results are in use. Without it, the file's class names are remembered until the process ends.
   */
  readonly lifetime?: object | undefined;
  /** Set by hosts whose builds let styles share classes: told of the classes of each style. */
  readonly noteClasses?: ((classes: string, isEmpty: boolean) => void) | undefined;
  /** Set by the same hosts: throws if a user's selector relies on such a class. */
  readonly checkSelector?: ((selector: string) => void) | undefined;
  /** Set by hosts that arrange a whole app's CSS: told which of the added rules go together. */
  readonly noteNamed?: ((named: NamedRules) => void) | undefined;
  /** Set by the same hosts: takes a whole style, which they may yet split, and names its class. */
  readonly addStyle?: ((rules: readonly Rule[]) => string) | undefined;
  /** Set by hosts that check contrast. */
  readonly observer?: Observer | undefined;
  /** Takes rules. Their order never matters, and a repeated rule may be dropped. */
  add(rules: readonly CssRule[]): void;
}

const retained = new WeakMap<object, Set<object>>();

/** Keeps `value` from being collected while the results of the sheet's file are in use. */
export function retain({ lifetime = retained }: Sheet, value: object): void {
  const values = retained.get(lifetime);
  if (values) values.add(value);
  else retained.set(lifetime, new Set([value]));
}

// Kept on the global object, so that a second copy of the package finds the host too.
const ACTIVE = Symbol.for('mixcss.sheet');
const host = globalThis as { [ACTIVE]?: Sheet | undefined };

let fallback: () => Sheet | undefined = () => undefined;

/** Sends rules to `sheet` from now on, and returns the sheet it replaces. */
export function useSheet(sheet: Sheet | undefined): Sheet | undefined {
  const previous = host[ACTIVE];
  host[ACTIVE] = sheet;
  return previous;
}

/** Names the sheet to look for when no host of ours is evaluating the file. */
export function useFallbackSheet(find: () => Sheet | undefined): void {
  fallback = find;
}

/** The sheet that `method` writes to. */
export function currentSheet(method: string): Sheet {
  const sheet = host[ACTIVE] ?? fallback();
  if (sheet) return sheet;
  throw new MixError(
    `${method}: styles are compiled at build time, and no compiler ran on this file. ` +
      `Call it at the top level of a .css.ts file, and add the plugin to vite.config.ts:\n\n` +
      `  import { mix } from 'mixcss/vite';\n` +
      `  export default { plugins: [mix()] };\n\n` +
      `In Next.js, wrap the config in withMix() from 'mixcss/next'. With another bundler, use its ` +
      `vanilla-extract plugin. In a Playwright test, import 'mixcss/testing' before this file.`,
  );
}
