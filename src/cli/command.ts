import { relative } from 'node:path';
import { MixError } from '../core/errors.ts';
import { isFailure } from '../build/evaluate/failure.ts';

/** Where a command prints. */
export type Terminal = Pick<Console, 'log' | 'error'>;

/** A command of the `mixcss` bin. It fails by throwing. */
export interface Command {
  readonly help: string;
  run(args: string[], terminal: Terminal): void | Promise<void>;
}

/** The command line itself is wrong. */
export class UsageError extends Error {}

/** What to tell the user of bad input or a failed system call. Any other error is our bug. */
export function describeFailure(error: unknown): string {
  if (isFailure(error)) {
    const { file, line, column } = error.loc;
    return `${relative('.', file)}:${line}:${column}: ${error.reason}\n\n${error.frame}`;
  }
  if (error instanceof MixError) return error.reason;
  if (error instanceof Error && 'syscall' in error) return error.message;
  throw error;
}
