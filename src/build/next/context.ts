/** What `withMix` tells its loader. Turbopack passes only plain data. */
export interface LoaderOptions {
  /** The constants that Next.js puts into the app's code, as JavaScript. */
  readonly constants: Readonly<Record<string, string>>;
  /** Set under webpack. */
  readonly webpack?: {
    /** A file that changes with each run of Next.js. */
    readonly runFile: string;
    /** The URL of the build's folder, and the way there from this compiler's output. */
    readonly publicPath: string;
    readonly outputPath: string;
    /** Whether this compiler serves a browser in dev. */
    readonly isHot: boolean;
  };
}

/** The part of webpack's loader API that the loader uses. */
export interface LoaderContext {
  readonly rootContext: string;
  readonly resourcePath: string;
  readonly resourceQuery: string;
  readonly sourceMap?: boolean | undefined;
  readonly loaders: readonly { readonly path: string }[];
  getOptions(): LoaderOptions;
  getResolve(options: object): (folder: string, request: string) => Promise<string | false>;
  addDependency(file: string): void;
  async(): (error: Error | null, code?: string | Buffer, map?: object) => void;
  /** Only webpack has it. */
  emitFile(name: string, content: Buffer): void;
}
