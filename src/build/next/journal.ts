import { randomUUID } from 'node:crypto';
import { appendFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { readIfFile } from '../evaluate/files.ts';

/** What a loader has done in a build: compiled a script's stylers, or resolved an import. */
export type Entry =
  | { readonly script: string }
  | { readonly specifier: string; readonly folder: string; readonly id: string };

/** Gives this run of Next.js an id, which the processes of its loaders inherit. */
export function startRun(): void {
  if (process.env.MIXCSS_NEXT_RUN) return;
  process.env.MIXCSS_NEXT_RUN = randomUUID();
  const file = journalFile();
  process.once('exit', () => rmSync(file, { force: true }));
}

/** The id of this run. Turbopack notes the variables that a loader reads, as it does files. */
export function runId(): string {
  return process.env.MIXCSS_NEXT_RUN ?? '';
}

function journalFile(): string {
  return join(tmpdir(), `mixcss-next-${runId()}`);
}

/** Leaves an entry for the checks that follow a build, which run in another process. */
export function record(entry: Entry): void {
  if (process.env.NODE_ENV === 'production')
    appendFileSync(journalFile(), `${JSON.stringify(entry)}\n`);
}

/** What the loaders of this run have recorded, each entry once. */
export function recorded(): Entry[] {
  const lines = new Set(readIfFile(journalFile())?.split('\n').filter(Boolean));
  return [...lines].sort().map((line) => JSON.parse(line) as Entry);
}
