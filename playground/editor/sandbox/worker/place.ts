import type { Place } from '../../../../src/core/contrast/notes.ts';

/** The script's name in stack traces. */
export const FILE = 'editor.css.ts';
const PLACE = /editor\.css\.ts:(\d+):(\d+)/g;

/** The script's calls that led to an error, innermost first. */
export function placesOf({ stack = '' }: Error): Place[] {
  // The first line is the wrapper's.
  return Array.from(stack.matchAll(PLACE), ([, line, column]) => ({
    line: Number(line) - 1,
    column: Number(column),
  }));
}
