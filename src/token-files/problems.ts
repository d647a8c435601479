import { MixError } from '../core/errors.ts';

/** What an import refuses to go past. */
export const LIMITS = {
  fileBytes: 50_000_000,
  /** Objects and arrays within each other, `$ref`s included. */
  nesting: 100,
  /** Tokens and groups read, counting each copy that `$ref` and `$extends` make. */
  nodes: 500_000,
  contexts: 256,
  aliasChain: 256,
  valueLength: 10_000,
  listItems: 64,
};

/** A file, and the path of a token or group in it. */
export interface Place {
  readonly file: string;
  readonly id?: string;
}

/** Reports something that does not stop the import. */
export type Warn = (place: Place, message: string) => void;

/** Control characters from a file must not drive the terminal. */
export function describe({ file, id }: Place, message: string): string {
  return `${file}: ${id ? `${id}: ` : ''}${message}`.replace(/\p{Cc}/gu, '\ufffd');
}

/** The error that stops the import. */
export function failure(place: Place, message: string): MixError {
  return new MixError(describe(place, message));
}

/** A token is read once for each context, but its warning is news only once. */
export function warnOnce(print: (warning: string) => void): Warn {
  const printed = new Set<string>();
  return (place, message) => {
    const warning = describe(place, message);
    if (!printed.has(warning)) print(warning);
    printed.add(warning);
  };
}

/** A value cannot be used. Its token is left out, with a warning. */
export class Unusable extends Error {}
