import type { Notes } from '../../core/contrast/notes.ts';
import type { Observer } from '../../core/emit/sheet.ts';

/** Takes notes on the styles and scopes of one run of a module. */
export interface ModuleObserver extends Observer {
  readonly notes: Notes;
  /** Called when the module's code ends, fails or starts to wait. */
  pause(exports: object): void;
}

/** JavaScript made from a module's source. */
export interface Script {
  readonly code: string;
  /** Present when it was asked for. */
  readonly mappings?: string | undefined;
}

/** What the evaluator needs from a bundler. Ids are absolute paths with forward slashes. */
export interface Host {
  /** The project's folder. Names depend only on paths from here. */
  readonly root: string;
  /** Whether class names show the export's name. Otherwise they are hashes of the content. */
  readonly debugNames: boolean;
  /** Whether each style is split into atoms as it is made. */
  readonly atomic?: boolean;
  /** Set if a build may split or rename a style's class later. Dev then refuses what that build would. */
  readonly atomicInBuilds?: boolean;
  /** Whether stylesheets come with source maps. */
  readonly sourceMaps: boolean;
  /** Whether compiled scripts do. */
  readonly scriptMaps?: boolean;
  /** The value of `import.meta.env`. */
  readonly env: Readonly<Record<string, unknown>>;
  /** The globals that `transpile` replaces with constants. */
  readonly defined?: readonly string[];
  /** The code of each of those constants. The cache needs it. */
  readonly constants?: Readonly<Record<string, string>>;
  /** The framework that the app's JSX is for, if the bundler knows that it is not React. */
  readonly jsxFramework?: string | undefined;
  /** Set if contrast is checked: gives the observer for a run of the module `id`. */
  readonly observe?: ((id: string, isDev: boolean) => ModuleObserver) | undefined;
  /** The id of the module that `importer` means by `specifier`. */
  resolve(specifier: string, importer: string): Promise<string | undefined>;
  /** Whether importing this file gives its URL. */
  isAsset(file: string): boolean;
  /** The JavaScript for a module that is no script on disk, such as a virtual one. */
  load(id: string): Promise<string>;
  /**
   * Strips types, turns JSX into calls of `JSX_FACTORY`, and prints each top-level statement from
   * the start of a line. A syntax error is a MixError with its place in `source`.
   */
  transpile(source: string, file: string, withMappings: boolean): Promise<Script>;
}

/** The function that JSX calls at build time. It is a stub, as a component runs only because a barrel file imports it. */
export const JSX_FACTORY = '$mix.jsx';
