import { statSync } from 'node:fs';
import { dirname } from 'node:path';
import { setTimeout } from 'node:timers/promises';

const POLL_MS = 100;

/** Polling takes at most this share of the time, however large the project. */
const POLL_SHARE = 0.05;

function stampOf(path: string): string {
  const stats = statSync(path, { throwIfNoEntry: false });
  return `${stats?.mtimeMs} ${stats?.size}`;
}

/**
 * Runs `build`, and again whenever a file that it read changes or `listInputs` has a new answer.
 * It polls, which also works on the network and container mounts that send no events.
 */
export async function watch(
  listInputs: () => string,
  build: (onRead: (file: string) => void) => Promise<'built' | 'failed'>,
): Promise<never> {
  let files = new Set<string>();
  for (;;) {
    const inputs = listInputs();
    // The stamps are taken before the build, so that an edit during the build starts another.
    const before = new Map([...files].map((file) => [file, stampOf(file)]));
    const read = new Set<string>();
    const result = await build((file) => file.includes('\0') || read.add(file));
    // A failed build may not have read every file, so the earlier ones stay watched. So do their
    // folders, since the failure may be a missing file.
    files = result === 'built' ? read : new Set([...files, ...read, ...[...read].map(dirname)]);
    const stamps = [...files].map((file) => [file, before.get(file) ?? stampOf(file)] as const);

    for (let cost = 0, isSame = true; isSame;) {
      await setTimeout(Math.max(POLL_MS, cost / POLL_SHARE));
      const start = performance.now();
      isSame = listInputs() === inputs && stamps.every(([file, stamp]) => stampOf(file) === stamp);
      cost = performance.now() - start;
    }
  }
}
