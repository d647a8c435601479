import { statSync } from 'node:fs';
import { posix } from 'node:path';
import { fileOf, isFile, toId } from '../evaluate/files.ts';
import { createCompilers, type Compilers } from '../host/modules.ts';
import type { LoaderContext } from './context.ts';
import { createHost } from './host.ts';
import { record } from './journal.ts';

/** The same for every layer of the app, as server and client must get the same styles. */
const RESOLVE_OPTIONS = {
  conditionNames: ['node', 'module', 'import', 'default'],
  mainFields: ['module', 'main'],
  aliasFields: [],
};

/** The files that say where aliases lead. */
const ALIAS_FILES = ['tsconfig.json', 'jsconfig.json'];

function stampOf(file: string): string {
  const stats = statSync(file, { throwIfNoEntry: false });
  return stats ? `${stats.ino} ${stats.size} ${stats.ctimeMs}` : '';
}

/**
 * The compilers that the loader's calls in one process share, so that a theme runs once and not for
 * each file that imports it. No bundler tells a loader of changes, so each call looks for them.
 */
export class Session {
  #compilers: Compilers | undefined;
  /** The call that is being served. Turbopack's resolver works only while its call lasts. */
  #context!: LoaderContext;
  #queue: Promise<unknown> = Promise.resolve();
  /** The files that the compilers have read, as they were then. */
  readonly #stamps = new Map<string, string>();
  /** The imports that led nowhere. */
  readonly #missing = new Map<string, readonly [specifier: string, folder: string]>();

  /** Runs `work` once earlier calls are done, and has the bundler watch the files that it names. */
  run<Result>(
    context: LoaderContext,
    work: (compilers: Compilers) => Promise<Result>,
    filesOf: (compilers: Compilers) => Iterable<string>,
  ): Promise<Result> {
    const result = this.#queue.then(async () => {
      this.#context = context;
      const compilers = await this.#upToDate();
      const started = Date.now();
      try {
        return await work(compilers);
      } catch (error) {
        // The cause may lie in no file that is known, so the next call starts afresh.
        this.#compilers = undefined;
        throw error;
      } finally {
        for (const file of [...filesOf(compilers), ...this.#aliasFiles()])
          this.#watch(file, started);
      }
    });
    this.#queue = result.catch(() => {});
    return result;
  }

  #aliasFiles(): string[] {
    return ALIAS_FILES.map((name) => `${toId(this.#context.rootContext)}/${name}`);
  }

  #watch(file: string, started: number): void {
    if (!isFile(file)) return;
    this.#context.addDependency(file);
    if (this.#stamps.has(file)) return;
    // A file that changed during the call may have been read before that.
    this.#stamps.set(file, statSync(file).ctimeMs < started ? stampOf(file) : 'unsure');
  }

  async #upToDate(): Promise<Compilers> {
    const compilers = this.#compilers;
    if (!compilers) return this.#restart();
    // The files of a build do not change.
    if (!compilers.evaluator.host.debugNames) return compilers;
    for (const [specifier, folder] of this.#missing.values())
      if (await this.#resolve(specifier, folder)) return this.#restart();
    for (const [file, stamp] of this.#stamps) {
      if (stampOf(file) === stamp) continue;
      if (this.#aliasFiles().includes(file)) return this.#restart();
      this.#stamps.delete(file);
      compilers.inline.invalidate(file, compilers.evaluator.invalidate(file));
    }
    return compilers;
  }

  #restart(): Compilers {
    this.#stamps.clear();
    this.#missing.clear();
    const { constants } = this.#context.getOptions();
    const host = createHost(toId(this.#context.rootContext), constants, (specifier, importer) =>
      this.#resolve(specifier, posix.dirname(importer)),
    );
    return (this.#compilers = createCompilers(host));
  }

  /** Asks the bundler where an import leads, which also makes it watch the answer. */
  async #resolve(specifier: string, folder: string): Promise<string | undefined> {
    const request = fileOf(specifier);
    const resolve = this.#context.getResolve(RESOLVE_OPTIONS);
    const found = await resolve(folder, request).catch(() => undefined);
    if (!found) return void this.#missing.set(`${folder}\0${specifier}`, [specifier, folder]);
    // webpack escapes a `#` in a path.
    const id = toId(found).replaceAll('\0#', '#') + specifier.slice(request.length);
    record({ specifier, folder, id });
    return id;
  }
}
