/** How long tasks hold up the next. One may wait for a plugin, or on a top-level await. */
const PATIENCE_MS = 20;

/** For a build. What is made while a file is compiled is then soon garbage, which costs next to nothing. */
export const FILES_AT_ONCE = 8;

/** Starts tasks in order, and only a few at a time. A bundler asks for all of a page's files at once. */
export class Turns {
  readonly #width: number;
  readonly #pause: (next: () => void) => void;
  readonly #waiting: (() => void)[] = [];
  #running = 0;
  #timer: NodeJS.Timeout | undefined;

  /** `pause` comes between the end of one task and the start of another. */
  constructor(width: number, pause: (next: () => void) => void = (next) => next()) {
    this.#width = width;
    this.#pause = pause;
  }

  async take<Result>(task: () => Promise<Result>): Promise<Result> {
    if (this.#running < this.#width) this.#running++;
    else {
      this.#timer ??= setTimeout(() => this.#widen(), PATIENCE_MS);
      await new Promise<void>((start) => this.#waiting.push(start));
    }
    try {
      return await task();
    } finally {
      this.#pause(() => --this.#running < this.#width && this.#admit());
    }
  }

  /** All that run may be waiting for the last in line, so their number doubles each time. */
  #widen(): void {
    for (let count = Math.max(1, this.#running); count > 0; count--) this.#admit();
  }

  #admit(): void {
    const start = this.#waiting.shift();
    if (!start) return;
    this.#running++;
    start();
    if (this.#waiting.length > 0) this.#timer!.refresh();
    else this.#timer = void clearTimeout(this.#timer);
  }
}
