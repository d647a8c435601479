/** Where a command prints. */
export type Terminal = Pick<Console, 'log' | 'error'>;

/** A command of the `mixcss` bin. It fails by throwing. */
export interface Command {
  readonly help: string;
  run(args: string[], terminal: Terminal): void | Promise<void>;
}

/** The command line itself is wrong. */
export class UsageError extends Error {}
