import { MixError } from '../core/errors.ts';

/** The import stops at these sizes, so that a bad file cannot hang it or use up the memory. */
export const LIMITS = {
  /** A file, all the files in a zip, or the text that the aliases of a YAML file expand to. */
  fileBytes: 50_000_000,
  zipEntries: 10_000,
  /** Objects and arrays within each other, `$ref`s included. */
  nesting: 100,
  /** Tokens and groups read, counting each copy that `$ref`, `$extends` and YAML make. */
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

/** `file: id: message`. Control characters are replaced, since a terminal would obey them. */
export function describe({ file, id }: Place, message: string): string {
  return `${file}: ${id ? `${id}: ` : ''}${message}`.replace(/\p{Cc}/gu, '\ufffd');
}

/** Names for a message. Only a very long list is cut short. */
export function listed(names: Iterable<string>, most = 200): string {
  const all = [...new Set(names)];
  const rest = all.length > most ? ` and ${all.length - most} more` : '';
  return all.slice(0, most).join(', ') + rest;
}

/** The warning for a token that two files of a folder define. */
export function replacesValueIn(file: string): string {
  return `replaces the value in ${file}. List the files to choose their order.`;
}

/** The error that stops the import. */
export function failure(place: Place, message: string): MixError {
  return new MixError(describe(place, message));
}

/** Prints each warning once. A token is converted once for each context, and would repeat it. */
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
