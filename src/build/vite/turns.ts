import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises';

/** How long a task holds up the next. One with a top-level await may take far longer. */
const PATIENCE_MS = 20;

/**
 * Starts tasks one after another, with a turn of the event loop between them. Vite asks for all of a
 * page's files at once. Side by side they would all end late, while the browser has nothing to do.
 */
export class Turns {
  #last: Promise<unknown> = Promise.resolve();

  take<Result>(task: () => Promise<Result>): Promise<Result> {
    const before = this.#last;
    const result = before.then(task);
    this.#last = before
      .then(() => Promise.race([result.catch(() => {}), sleep(PATIENCE_MS)]))
      .then(() => nextTurn());
    return result;
  }
}
