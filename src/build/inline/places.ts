import { readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { posix } from 'node:path';
import { isFile, SCRIPT, STYLE_FILE, withoutVersion } from '../evaluate/files.ts';
import type { Host } from '../evaluate/host.ts';
import { isOwnFile, OWN_ENTRIES, ownEntry, runsInNode } from '../evaluate/packages.ts';
import { HINTS } from './hints.ts';
import { CLASSIC, ENGINE, engineAt, REACT } from './vocabulary.ts';

/** Where an import leads: an entry of this package, a style file, a script to slice, or elsewhere. */
export interface Place {
  readonly kind: 'own' | 'style' | 'script' | 'other';
  /** Set where nothing is there yet. */
  readonly isMissing?: boolean;
  readonly id: string;
}

/** Whether a file is one whose inline stylers are compiled, and whose exports are sliced. */
export function isSliceable(file: string): boolean {
  return !STYLE_FILE.test(file) && !isOwnFile(file) && !runsInNode(file);
}

/** Stands among the files that were read for one that could not be found. Any new file may be it. */
export const MISSING = '';

/** Adds the file at `place` to `read`, if a change to it could matter. */
export function noteRead({ kind, id, isMissing }: Place, read: Set<string>): void {
  if (isMissing || kind === 'script' || kind === 'style') read.add(isMissing ? MISSING : id);
}

/** Files in one folder share the answer. */
const placeKey = (specifier: string, importer: string): string =>
  `${posix.dirname(importer)}\0${specifier}`;

/** The texts of an app's files, and where their imports lead. It parses none of them. */
export class Places {
  readonly #host: Host;
  readonly #places = new Map<string, Promise<Place>>();
  /** What the host answered, by the same keys, and the specifiers that each file has asked about. */
  readonly #resolved = new Map<string, string | undefined>();
  readonly #asked = new Map<string, Set<string>>();
  readonly #texts = new Map<string, string>();

  constructor(host: Host) {
    this.#host = host;
  }

  /** Forgets a changed file. Any change may alter where an import leads. */
  forget(file: string): void {
    this.#texts.delete(file);
    this.#asked.delete(file);
    this.#places.clear();
    this.#resolved.clear();
  }

  /** The file as it is on disk. */
  textOf(file: string): string {
    if (!this.#texts.has(file))
      this.#texts.set(file, isFile(file) ? readFileSync(file, 'utf8') : '');
    return this.#texts.get(file)!;
  }

  /** Whether a script could export something of the engine's, going by its text alone. */
  mayHoldStylers(file: string): boolean {
    const text = this.textOf(file);
    return HINTS.some((hint) => hint.test(text));
  }

  placeOf(specifier: string, importer: string): Promise<Place> {
    if (engineAt(specifier) || specifier === REACT)
      return Promise.resolve({ kind: 'own', id: specifier });
    const key = placeKey(specifier, importer);
    this.#asked.set(importer, (this.#asked.get(importer) ?? new Set<string>()).add(specifier));
    if (!this.#places.has(key)) this.#places.set(key, this.#find(specifier, importer));
    return this.#places.get(key)!;
  }

  /** The imports of a file that have been followed, each with the id that the host gave. */
  importsOf(file: string): [specifier: string, importer: string, id: string | undefined][] {
    return [...(this.#asked.get(file) ?? [])]
      .filter((specifier) => !isBuiltin(specifier) && this.#resolved.has(placeKey(specifier, file)))
      .map((specifier) => [specifier, file, this.#resolved.get(placeKey(specifier, file))]);
  }

  async #find(specifier: string, importer: string): Promise<Place> {
    const resolved = isBuiltin(specifier)
      ? undefined
      : await this.#host.resolve(specifier, importer).catch(() => undefined);
    this.#resolved.set(placeKey(specifier, importer), resolved);
    const found = resolved ?? ownEntry(specifier);
    const id = found === undefined ? specifier : withoutVersion(found);
    const own = [ENGINE, CLASSIC, REACT].find((entry) => OWN_ENTRIES[entry] === id);
    if (own) return { kind: 'own', id: own };
    if (!posix.isAbsolute(id.replace(/^\w:/, '')) || !SCRIPT.test(id) || !isFile(id))
      return { kind: 'other', id, isMissing: !resolved && !isBuiltin(specifier) };
    return { kind: STYLE_FILE.test(id) ? 'style' : isSliceable(id) ? 'script' : 'other', id };
  }
}
