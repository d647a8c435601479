import { readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { posix } from 'node:path';
import * as api from '../../core/api/index.ts';
import { MixError } from '../../core/errors.ts';
import { Assets } from './assets.ts';
import { compileDirect } from './direct/index.ts';
import { describeThrown, failure } from './failure.ts';
import {
  fileOf,
  isFile,
  readIfFile,
  SCRIPT,
  stampOf,
  STYLE_FILE,
  STYLESHEET,
  withoutVersion,
} from './files.ts';
import type { Host } from './host.ts';
import { compileModule, type ClauseCache, type Globals } from './module-code.ts';
import {
  importInNode,
  isOwnFile,
  nodeBuildOf,
  OWN_ENTRIES,
  ownEntry,
  runsInNode,
} from './packages.ts';
import type { Excerpt, Source } from './source.ts';
import { VanillaExtract } from './vanilla-extract.ts';

/** What an import leads to: code to evaluate, ready values, or a stylesheet for the bundler. */
export type Target =
  | { readonly kind: 'script' | 'stylesheet'; readonly id: string }
  | {
      readonly kind: 'values';
      readonly id: string;
      readonly exports: object;
      /** Changes whenever the exports do. Code that Node runs has none, as it may read anything. */
      readonly stamp?: string | undefined;
    };

const ENGINE: Target = { kind: 'values', id: 'mixcss', exports: api, stamp: '' };
const CLASSIC = 'mixcss/classic';

let classic: Promise<Target> | undefined;

/** Loads `mixcss/classic` for the first file that imports it, as most apps never do. */
function loadClassic(): Promise<Target> {
  return (classic ??= import('../../core/classic/index.ts').then((exports) => ({
    kind: 'values',
    id: CLASSIC,
    exports,
    stamp: '',
  })));
}

/** Finds and reads modules, and remembers both until it is told of a change. */
export class Loader {
  readonly assets = new Assets();
  /** The scripts read so far, by the name that stack frames give them. */
  readonly sources = new Map<string, Source>();
  /** Set once a module imports it. */
  vanillaExtract: VanillaExtract | undefined;
  /** Set by a host that has modules made of pieces of files. */
  excerpts: { has(id: string): boolean; read(id: string): Promise<Excerpt> } | undefined;
  /** Set where what modules read is watched. */
  globals: Globals | undefined;
  /** How many changes it has been told of. */
  changes = 0;
  readonly #host: Host;
  readonly #targets = new Map<string, Promise<Target>>();
  /** The JSON files that have been read, so that all importers of one share its objects. */
  readonly #json = new Map<string, Target>();
  /** The text of each script that has been looked at, until it is read for a run. */
  readonly #texts = new Map<string, string>();
  readonly #clauses: ClauseCache = new Map();

  constructor(host: Host) {
    this.#host = host;
  }

  /** What `importer` gets for `specifier`. Files in one folder share the answer. */
  find(specifier: string, importer: string): Promise<Target> {
    if (specifier === 'mixcss') return Promise.resolve(ENGINE);
    if (specifier === CLASSIC) return loadClassic();
    if (this.excerpts?.has(specifier)) return Promise.resolve({ kind: 'script', id: specifier });
    const key = `${posix.dirname(importer)}\0${specifier}`;
    let target = this.#targets.get(key);
    if (!target) {
      this.#targets.set(key, (target = this.#find(specifier, fileOf(importer))));
      // A missing file may be back before the watcher says so.
      target.catch(() => this.#targets.delete(key));
    }
    return target;
  }

  /** The text of the script `id`, if that is a file on disk. */
  fileText(id: string): string | undefined {
    if (id.includes('?') || !SCRIPT.test(id)) return undefined;
    const text = this.sources.get(id)?.text ?? this.#texts.get(id) ?? readIfFile(id);
    if (text !== undefined && !this.sources.has(id)) this.#texts.set(id, text);
    return text;
  }

  /** The text that a run of `id` would start from. */
  async textOf(id: string): Promise<string> {
    if (this.excerpts?.has(id)) return (await this.excerpts.read(id)).text;
    return this.fileText(id) ?? this.#loadFromHost(id);
  }

  /** The script `id`, from `content` if that is given. */
  async read(id: string, content?: string | Excerpt): Promise<Source> {
    const known = this.sources.get(id);
    if (known && content === undefined) return known;
    const { changes } = this;
    const isGiven = content !== undefined;
    if (this.excerpts?.has(id)) content ??= await this.excerpts.read(id);
    const excerpt = typeof content === 'object' ? content : undefined;
    let text = excerpt?.text ?? (content as string | undefined);
    if (known && text === known.text) return Object.assign(known, { excerpt });
    const file = fileOf(id);
    try {
      text ??= this.fileText(id) ?? (await this.#loadFromHost(id));
      // After an error, the next request reads the file again.
      this.#texts.delete(id);
      const source = await this.#compile(id, text, excerpt);
      // The file may have changed meanwhile, or another importer may have read it too.
      if (!isGiven && this.changes !== changes) return await this.read(id);
      const other = this.sources.get(id);
      if (other?.text === text) return Object.assign(other, { excerpt });
      this.sources.set(id, source);
      return source;
    } catch (error) {
      const location = error instanceof MixError ? error.location : undefined;
      const place = location ?? { file, line: 1, column: 1 };
      throw failure(
        describeThrown(error),
        excerpt?.locate(place) ?? place,
        excerpt?.original ?? text ?? '',
      );
    }
  }

  /** Forgets a changed file. Any change may alter where an import leads, or what it gives. */
  forget(file: string): void {
    for (const [id, { excerpt }] of this.sources)
      if (fileOf(id) === file || excerpt?.files.includes(file)) this.sources.delete(id);
    this.#targets.clear();
    this.#clauses.clear();
    this.#json.delete(file);
    this.#texts.delete(file);
    this.changes++;
  }

  async #compile(id: string, text: string, excerpt: Excerpt | undefined): Promise<Source> {
    const file = fileOf(id);
    const assets = new Map<string, string | null>();
    const pinned = (code: string): string =>
      this.assets.pinUrls(code, file, (path, found) => assets.set(path, found));

    const asWritten = pinned(text);
    const direct = compileDirect(asWritten, id, {
      clauses: this.#clauses,
      hasTypes: /\.m?tsx?$/.test(file),
      given: excerpt && ['$mix', ...Object.keys(excerpt.globals)],
    });
    if (direct)
      return { id, text, script: asWritten, excerpt, assets, code: direct, isDirect: true };
    assets.clear();
    const { code: plain, mappings } = await this.#host.transpile(text, file, this.#host.sourceMaps);
    const script = pinned(plain);
    const code = await compileModule(script, id, this.#clauses);
    return { id, text, script, excerpt, assets, code, mappings };
  }

  #loadFromHost(id: string): Promise<string> {
    // The bundler would hand a style file back to the evaluator, which would then wait for itself.
    if (STYLE_FILE.test(id)) throw new MixError('This style file no longer exists.');
    return this.#host.load(id);
  }

  #readJson(file: string): Target {
    if (!this.#json.has(file)) {
      const text = readFileSync(file, 'utf8');
      const data: unknown = JSON.parse(text.replace(/^\uFEFF/, ''));
      this.#json.set(file, values(file, { ...(data as object), default: data }, stampOf(text)));
    }
    return this.#json.get(file)!;
  }

  async #find(specifier: string, importer: string): Promise<Target> {
    if (isBuiltin(specifier)) {
      return values(specifier, await importInNode(specifier.replace(/^(?!node:)/, 'node:')));
    }
    const resolved = (await this.#host.resolve(specifier, importer)) ?? ownEntry(specifier);
    if (resolved === undefined) throw new MixError(`Cannot find '${specifier}'.`);

    const id = withoutVersion(resolved);
    const file = fileOf(id);
    const query = new URLSearchParams(id.slice(file.length));
    if (file === OWN_ENTRIES.mixcss) return ENGINE;
    if (file === OWN_ENTRIES[CLASSIC]) return loadClassic();
    if (query.has('raw')) return textTarget(id, readFileSync(file, 'utf8'));
    if (query.has('url') || this.#host.isAsset(file))
      return textTarget(id, this.assets.placeholder(id));
    if (STYLESHEET.test(file) && /\.module\.\w+$/.test(file)) {
      return values(id, { default: unknownClasses(specifier) }, '');
    }
    // The widgets' own stylesheet comes with the widgets.
    if (STYLESHEET.test(file) && isOwnFile(file)) return values(id, {}, '');
    if (STYLESHEET.test(file) && !query.has('inline')) return { kind: 'stylesheet', id };
    if (file.endsWith('.json') && isFile(file)) return this.#readJson(file);
    if (STYLE_FILE.test(id) && !isFile(file)) throw new MixError(`Cannot find '${specifier}'.`);
    if (!runsInNode(file)) return { kind: 'script', id };
    const nodeFile = nodeBuildOf(file, specifier, importer);
    if (/^@vanilla-extract\/(?:css|recipes|sprinkles)\b(?!-)/.test(specifier)) {
      this.vanillaExtract ??= new VanillaExtract(nodeFile);
    }
    return values(nodeFile, await importInNode(nodeFile));
  }
}

function values(id: string, exports: object, stamp?: string): Target {
  return { kind: 'values', id, exports, stamp };
}

function textTarget(id: string, content: string): Target {
  return values(id, { default: content }, stampOf(content));
}

/**
 * Stands for a CSS module. A barrel file may lead to a component that imports one, so the import
 * succeeds, and only reading a class name fails.
 */
function unknownClasses(specifier: string): object {
  const get = (): never => {
    throw new MixError(`The class names of '${specifier}' are not known while style files run.`);
  };
  return new Proxy({}, { get });
}
