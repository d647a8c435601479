import { mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';

/**
 * Writes every file under a temporary name, and then renames them all. If the disk fills up, the
 * old files are still whole.
 */
export function replaceFiles(files: ReadonlyMap<string, string | Uint8Array>): void {
  const drafts = new Map<string, string>();
  try {
    for (const [file, content] of files) {
      mkdirSync(dirname(file), { recursive: true });
      drafts.set(file, `${file}.${process.pid}.tmp`);
      writeFileSync(drafts.get(file)!, content);
    }
    for (const [file, draft] of drafts) renameSync(draft, file);
  } finally {
    for (const draft of drafts.values()) rmSync(draft, { force: true });
  }
}
