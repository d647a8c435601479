import { createRequire } from 'node:module';
import { failure, LIMITS } from '../../problems.ts';

/** Loads a parser when a file first needs it. A `$ref` can name any file, so it cannot wait. */
export const loadParser = createRequire(import.meta.url);

export const WRITTEN_TWICE = 'is written twice. The last one is used.';

/** The error for a file that nests too deeply. */
export function tooDeep(file: string): Error {
  return failure({ file }, `nests deeper than the limit of ${LIMITS.nesting} levels.`);
}

/** Sets a member whose key may be `__proto__`. */
export function setMember(object: object, key: string, value: unknown): void {
  Object.defineProperty(object, key, {
    value,
    enumerable: true,
    writable: true,
    configurable: true,
  });
}
