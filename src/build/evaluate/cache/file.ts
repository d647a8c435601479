import { randomUUID } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { stampOf } from '../files.ts';
import { engineFolder } from '../packages.ts';

let engine: string | undefined;

/** Stands for this package's code. A linked or patched copy changes while its version stays. */
function engineStamp(): string {
  return (engine ??= readdirSync(engineFolder, { recursive: true, encoding: 'utf8' })
    .filter((name) => /(?<!\.d|\.test)\.[jt]s$/.test(name))
    .sort()
    .map((name) => stampOf(readFileSync(`${engineFolder}/${name}`)))
    .join());
}

/**
 * A file that gives back either what was written to it with the same settings, or nothing. Its first
 * line is a hash of those settings and one of the rest.
 */
export class CacheFile {
  readonly #path: string;
  readonly #settings: unknown;

  constructor(path: string, settings: unknown) {
    this.#path = path;
    this.#settings = settings;
  }

  read(): string | undefined {
    try {
      const bytes = readFileSync(this.#path);
      const body = bytes.subarray(bytes.indexOf('\n') + 1);
      const head = bytes.toString('utf8', 0, bytes.length - body.length);
      return head === this.#headOf(body) ? body.toString() : undefined;
    } catch {
      return undefined;
    }
  }

  /** Replaces the file in one step, so that of two builds at once, one wins whole. */
  write(text: () => string): void {
    const draft = `${this.#path}.${randomUUID()}`;
    try {
      const body = Buffer.from(text());
      mkdirSync(dirname(this.#path), { recursive: true });
      try {
        writeFileSync(draft, Buffer.concat([Buffer.from(this.#headOf(body)), body]));
        renameSync(draft, this.#path);
      } finally {
        rmSync(draft, { force: true });
      }
    } catch {
      // A build works in a folder that is read-only or full, and with more than one string can hold.
    }
  }

  #headOf(body: Uint8Array): string {
    // Node's version and locale decide what `Math` and `localeCompare` give.
    const { LANG, LC_ALL, LC_MESSAGES } = process.env;
    const surroundings = [engineStamp(), process.version, LANG, LC_ALL, LC_MESSAGES];
    return `${stampOf(JSON.stringify([this.#settings, surroundings]))} ${stampOf(body)}\n`;
  }
}
