/**
 * How a build-time export is rebuilt in the browser: a call of `importName` from `importPath`.
 * It is vanilla-extract's protocol, so every host of `.css.ts` files understands it.
 */
export interface Serializer {
  readonly importPath: string;
  readonly importName: string;
  readonly args: readonly unknown[];
  /** The arguments to use instead, for a host that knows the name of the export. */
  readonly argsFor?: (exportName: string) => readonly unknown[];
}

/** The property that holds a value's serializer. */
export const SERIALIZER = '__function_serializer__';

/** A serializer that calls one of the helpers in `mixcss/compiled`. */
export function compiledAs(importName: string, ...args: unknown[]): Serializer {
  return { importPath: 'mixcss/compiled', importName, args };
}
