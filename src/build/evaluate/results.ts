import type { Notes } from '../../core/contrast/notes.ts';
import type { CssRule, NamedRules } from '../../core/emit/sheet.ts';
import type { Inputs } from './inputs.ts';
import type { Target } from './loader.ts';
import type { Source } from './source.ts';
import type { WholeStyle } from './styles.ts';
import type { VanillaStyles } from './vanilla-extract.ts';

/** What came of a module, in this process or in an earlier one. */
export interface ModuleResult {
  readonly source: { readonly id: string };
  readonly exports: Record<string, unknown>;
  /** The modules that it imports, and the ids of the plain stylesheets, in order. */
  readonly imports: (ModuleResult | string)[];
  /** In a build, a style stands for its rules. */
  readonly rules: (CssRule | WholeStyle)[];
  /** In a build, the classes and keyframes that own some of those rules. */
  readonly named: NamedRules[];
  /** The JavaScript for its exports and the source map of its CSS, once they have been made. */
  readonly printed: { script?: string | undefined; map?: string | undefined };
  vanillaStyles?: VanillaStyles | undefined;
  /** Plain data for the contrast check, if that is on. */
  notes?: Notes | undefined;
}

/** A module that has run, with the styles that were made while it did. */
export interface EvaluatedModule extends ModuleResult {
  readonly source: Source;
  readonly imports: (EvaluatedModule | string)[];
}

/** A module from the cache. It has not run, and its exports are only shadows. */
export interface RestoredModule extends ModuleResult {
  readonly isRestored: true;
  /** Whether its real exports hold more than data and compiled values: a styler, a token, a helper. */
  readonly hasLiveExports: boolean;
}

/** What a script's compiler keeps beside the module that runs the script's stylers. */
export interface Kept {
  /** Gives plain JSON. It is called only when the cache is saved. */
  value(): unknown;
  /** The other files that were read, each with the text that it had. */
  readonly files?: Iterable<readonly [file: string, text: string]>;
  /** The ids of the evaluated modules whose values were looked at. */
  readonly modules?: Iterable<string>;
  /** The imports that were resolved, each with the id that the host gave. */
  readonly imports?: Iterable<
    readonly [specifier: string, importer: string, id: string | undefined]
  >;
}

/** Keeps results from one process to the next, for as long as all that they came from is unchanged. */
export interface ResultCache {
  /** Restores the module `id` with all that it imports, if none of them is stale. */
  restore(id: string): Promise<void>;
  /** The module `id`, if it has been restored. */
  restored(id: string): RestoredModule | undefined;
  allRestored(): Iterable<RestoredModule>;
  /**
   * The value that was kept for `id` and this `text`, if it is not stale. The module `id` is then
   * restored. `compile` runs it after all, which is asked for only to find a place in its code.
   */
  find<Value>(
    id: string,
    text: string,
    compile?: () => Promise<unknown>,
  ): Promise<Value | undefined>;
  /** Keeps a value that was made from `text`, with the module `id` if that has run. */
  keep(id: string, text: string, kept: Kept): void;
  /** The source of a restored module. */
  sourceOf(id: string): Promise<Source>;
  /** Is told of each module that is about to run. `inputs` fills as it does. */
  noteRun(module: EvaluatedModule, targets: readonly Target[], inputs: Inputs): void;
  /** Is told of modules that have gone stale. */
  forget(ids: Iterable<string>): void;
  /** Does the first half of `save` ahead of time. It never fails. */
  gather(): Promise<void>;
  /** Writes what is new to disk. It never fails. */
  save(): Promise<void>;
}
