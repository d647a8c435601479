import { existsSync, readFileSync, statSync } from 'node:fs';
import { dirname, isAbsolute, join, sep } from 'node:path';
import { nearestName, show } from '../../core/errors.ts';
import { failure, LIMITS, type Place, type Warn } from '../problems.ts';
import { parseFile, type Syntax } from './syntax/index.ts';

/** A piece of a file's data, and the file that its `$ref`s are relative to. */
export interface LocatedJson {
  readonly file: string;
  readonly json: unknown;
}

function unescaped(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    // Tools write names such as "50%" as they are.
    return text;
  }
}

/** The keys in the JSON Pointer of a `$ref`. */
export function pointerKeys(ref: string): string[] {
  const pointer = ref.includes('#') ? ref.slice(ref.indexOf('#') + 1) : '';
  const keys = pointer === '' ? [] : pointer.replace(/^\//, '').split('/');
  return keys.map((key) => unescaped(key).replaceAll('~1', '/').replaceAll('~0', '~'));
}

/** The files of one import, each read once. */
export class Documents {
  readonly warn: Warn;
  /** The files that a resolver or a Tokens Studio index has brought in. */
  readonly included = new Set<string>();
  /** The names of the formats that were found. */
  readonly formats = new Set<string>();
  /** The files of a folder or a zip that were passed over, with the reason. */
  readonly unread = new Map<string, string>();
  /** The syntax of each file that was read. */
  readonly syntaxes = new Map<string, Syntax>();
  /** The files of each zip. Their paths go on from the zip's, as if it were a folder. */
  readonly archives = new Map<string, ReadonlyMap<string, Buffer>>();
  readonly #files = new Map<string, unknown>();
  #nodes = 0;

  constructor(warn: Warn) {
    this.warn = warn;
  }

  /** The files of the zip that `file` is in. */
  #archiveOf(file: string): ReadonlyMap<string, Buffer> | undefined {
    return [...this.archives].find(([zip]) => file.startsWith(zip + sep))?.[1];
  }

  isPacked(file: string): boolean {
    return this.#archiveOf(file) !== undefined;
  }

  bytesOf(file: string): Buffer {
    const packed = this.#archiveOf(file)?.get(file);
    if (packed) return packed;
    const stats = statSync(file, { throwIfNoEntry: false });
    if (!stats?.isFile()) throw failure({ file }, stats ? 'is not a file.' : 'does not exist.');
    if (stats.size > LIMITS.fileBytes)
      throw failure({ file }, `is larger than the limit of ${LIMITS.fileBytes / 1e6} MB.`);
    return readFileSync(file);
  }

  read(file: string): LocatedJson {
    if (!this.#files.has(file)) {
      const { syntax, json } = parseFile(file, this.bytesOf(file), this.warn);
      this.syntaxes.set(file, syntax);
      this.#files.set(file, json);
    }
    return { file, json: this.#files.get(file) };
  }

  /** Whether `file` exists for the file `from`. A file in a zip sees only that zip. */
  exists(file: string, from: string): boolean {
    return this.#archiveOf(from)?.has(file) ?? existsSync(file);
  }

  /** What a `$ref` at `place` points to. */
  follow(ref: string, place: Place): LocatedJson {
    const [address = ''] = ref.split('#');
    if (/^(?:[a-z][a-z\d+.-]+:|[\\/]{2})/i.test(address))
      throw failure(place, `$ref ${show(ref)} is a URL. Only local files are read.`);
    const path = unescaped(address).replaceAll('\\', '/');
    const file = path && !isAbsolute(path) ? join(dirname(place.file), path) : path || place.file;
    if (file !== place.file && !this.exists(file, place.file))
      throw failure(place, `$ref ${show(ref)} names ${file}, which does not exist.`);

    let { json } = this.read(file);
    for (const key of pointerKeys(ref)) {
      const parent = (typeof json === 'object' && json) || {};
      if (!Object.hasOwn(parent, key)) {
        const nearest = nearestName(key, Object.keys(parent));
        const hint = nearest === undefined ? '' : ` Did you mean '${nearest}'?`;
        throw failure(place, `$ref ${show(ref)} finds no ${show(key)}.${hint}`);
      }
      json = (parent as Record<string, unknown>)[key];
    }
    return { file, json };
  }

  /** Counts towards the limit on size, since a few `$ref`s can expand to a huge amount of data. */
  step(place: Place, depth: number): void {
    if (depth > LIMITS.nesting) {
      throw failure(
        { ...place, id: place.id?.slice(0, 120) ?? '' },
        `$refs form a cycle, or nest deeper than ${LIMITS.nesting} levels. Replace one with a value.`,
      );
    }
    if (++this.#nodes > LIMITS.nodes)
      throw failure(place, `the import passes the limit of ${LIMITS.nodes} tokens and groups.`);
  }
}
