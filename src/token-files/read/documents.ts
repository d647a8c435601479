import { existsSync } from 'node:fs';
import { dirname, isAbsolute, join } from 'node:path';
import { nearestName, show } from '../../core/errors.ts';
import { readJson } from './json.ts';
import { failure, LIMITS, type Place, type Warn } from '../problems.ts';

/** A piece of JSON, and the file that its `$ref`s are relative to. */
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
  readonly #files = new Map<string, unknown>();
  #nodes = 0;

  constructor(warn: Warn) {
    this.warn = warn;
  }

  read(file: string): LocatedJson {
    if (!this.#files.has(file)) this.#files.set(file, readJson(file, this.warn));
    return { file, json: this.#files.get(file) };
  }

  /** What a `$ref` at `place` points to. */
  follow(ref: string, place: Place): LocatedJson {
    const [address = ''] = ref.split('#');
    if (/^(?:[a-z][a-z\d+.-]+:|[\\/]{2})/i.test(address))
      throw failure(place, `$ref ${show(ref)} is a URL. Only local files are read.`);
    const path = unescaped(address).replaceAll('\\', '/');
    const file = path && !isAbsolute(path) ? join(dirname(place.file), path) : path || place.file;
    if (!this.#files.has(file) && !existsSync(file))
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
