import { createHook } from 'node:async_hooks';
import { MixError } from '../../core/errors.ts';

/*
 * The engine writes to one active sheet for the process, but modules with a top-level await run
 * side by side. While any does, a hook notes which module each promise and timer comes from, and
 * makes that module's sheet the active one before it goes on. The hook slows every promise, so it
 * is off at all other times.
 */

/** Makes a module the one that collects new styles, and gives the way to undo that. */
export type Collector = () => () => void;

const AWAIT_LIMIT_SECONDS = 30;

let active: { readonly collector: Collector; readonly undo: () => void } | undefined;
let awaiting = 0;
/** By async id. It is emptied when the last awaiting module ends. */
const collectors = new Map<number, Collector>();

const hook = createHook({
  init(id) {
    if (active) collectors.set(id, active.collector);
  },
  before: (id) => activate(collectors.get(id)),
  after: () => activate(undefined),
});

function activate(collector: Collector | undefined): void {
  if (collector === active?.collector) return;
  active?.undo();
  active = collector && { collector, undo: collector() };
}

/** Runs code, with the styles that it makes going to `collector`. */
export function collect<T>(collector: Collector, run: () => T): T {
  const outer = active?.collector;
  activate(collector);
  try {
    return run();
  } finally {
    activate(outer);
  }
}

/** Does the same for code with a top-level await. It fails if the code does not end in time. */
export function collectAsync(collector: Collector, run: () => Promise<unknown>): Promise<unknown> {
  if (awaiting++ === 0) hook.enable();
  let timer: NodeJS.Timeout;
  const result = new Promise((resolve, reject) => {
    const reason = `A top-level await did not finish within ${AWAIT_LIMIT_SECONDS} seconds.`;
    timer = setTimeout(() => reject(new MixError(reason)), AWAIT_LIMIT_SECONDS * 1000);
    collect(collector, run).then(resolve, reject);
  });
  const end = (): void => {
    clearTimeout(timer);
    if (--awaiting > 0) return;
    hook.disable();
    collectors.clear();
    activate(undefined);
  };
  result.then(end, end);
  return result;
}
