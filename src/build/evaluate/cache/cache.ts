import type { Evaluator } from '../evaluator.ts';
import { fileOf, isFile } from '../files.ts';
import { WATCHED_GLOBALS, type Inputs } from '../inputs.ts';
import type { Target } from '../loader.ts';
import type { EvaluatedModule, Kept, RestoredModule, ResultCache } from '../results.ts';
import type { Source } from '../source.ts';
import { WholeStyle } from '../styles.ts';
import { decode, encode, type Entry } from './entry.ts';
import { CacheFile } from './file.ts';
import { Freshness } from './freshness.ts';
import { changesBy, entryOf, type Made } from './record.ts';

/** Where and how results are kept. */
export interface CacheOptions {
  readonly file: string;
  /** Whatever shapes a result and the host does not show, such as the version of its transpiler. */
  readonly key: string;
  /** Whether to leave out what the file holds now. */
  readonly startsOver?: boolean | undefined;
  /** Set for a process that may be killed: it saves once nothing has run for this many ms. */
  readonly saveAfter?: number | undefined;
}

/** Writing an entry takes as long as running this many characters. A few files are quicker run again. */
const WORTH_WRITING = 100;

/** This many entries are written in no time. */
const SMALL = 50;

/**
 * The results of an evaluator, in one file. An entry says what its own module came from, and names
 * the modules that it needs. In the file, those always have the entries that it was made with.
 */
export class DiskCache implements ResultCache {
  readonly #evaluator: Evaluator;
  readonly #options: CacheOptions;
  readonly #file: CacheFile;
  readonly #restored = new Map<string, RestoredModule>();
  readonly #compilers = new Map<string, () => Promise<unknown>>();
  /** What has been made since the last save. */
  readonly #made = new Map<string, Made>();
  #loaded: ReadonlyMap<string, Entry> | undefined;
  #freshness: { readonly changes: number; readonly answers: Freshness } | undefined;
  #gathering: Promise<void> = Promise.resolve();
  #timer: NodeJS.Timeout | undefined;
  /** The characters of source whose new results the file lacks. */
  #unwritten = 0;
  #isWorthWriting = false;

  constructor(evaluator: Evaluator, options: CacheOptions) {
    this.#evaluator = evaluator;
    this.#options = options;
    evaluator.loader.globals = WATCHED_GLOBALS;
    const { root, debugNames, atomic, atomicInBuilds, sourceMaps } = evaluator.host;
    const { defined, jsxFramework, observe, scriptMaps } = evaluator.host;
    const output = [debugNames, atomic, atomicInBuilds, sourceMaps, scriptMaps, Boolean(observe)];
    this.#file = new CacheFile(options.file, [options.key, root, output, defined, jsxFramework]);
  }

  get #entries(): ReadonlyMap<string, Entry> {
    if (this.#loaded) return this.#loaded;
    const json = this.#options.startsOver ? undefined : this.#file.read();
    return (this.#loaded = json === undefined ? new Map() : decode(json, this.#evaluator.styles));
  }

  restored(id: string): RestoredModule | undefined {
    return this.#restored.get(id);
  }

  allRestored(): Iterable<RestoredModule> {
    return this.#restored.values();
  }

  async restore(id: string): Promise<void> {
    if (this.#entries.has(id)) await this.#restore(id);
  }

  async find<Value>(
    id: string,
    text: string,
    compile?: () => Promise<unknown>,
  ): Promise<Value | undefined> {
    const entry = this.#entries.has(id) ? await this.#restore(id, text) : undefined;
    if (entry && compile) this.#compilers.set(id, compile);
    return entry?.value as Value | undefined;
  }

  async sourceOf(id: string): Promise<Source> {
    await this.#compilers.get(id)?.();
    return this.#evaluator.loader.read(id);
  }

  keep(id: string, text: string, kept: Kept): void {
    const { files = [], modules = [], imports = [] } = kept;
    const copy = { ...kept, text, files: [...files], modules: [...modules], imports: [...imports] };
    const { graph } = this.#evaluator;
    if (!graph.has(id)) graph.reset(id);
    // A change to one of them then makes the evaluator forget the value too.
    for (const module of copy.modules) graph.add(id, module);
    this.#note(id, { ...this.#made.get(id), kept: copy });
  }

  noteRun(module: EvaluatedModule, targets: readonly Target[], inputs: Inputs): void {
    this.#note(module.source.id, { run: { module, targets, inputs } });
  }

  forget(ids: Iterable<string>): void {
    for (const id of ids)
      for (const table of [this.#restored, this.#compilers, this.#made]) table.delete(id);
  }

  gather(): Promise<void> {
    // Reading an export can throw. The entries then stay as they are, which is never wrong.
    return (this.#gathering = this.#gathering.then(() => this.#gather()).catch(() => {}));
  }

  async save(): Promise<void> {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    await this.gather();
    if (!this.#isWorthWriting) return;
    this.#isWorthWriting = false;
    this.#unwritten = 0;
    this.#file.write(() => encode(this.#entries));
  }

  #note(id: string, made: Made): void {
    this.#made.set(id, made);
    const { saveAfter } = this.#options;
    if (saveAfter === undefined) return;
    this.#timer = this.#timer?.refresh() ?? setTimeout(() => void this.save(), saveAfter).unref();
  }

  /** Restores `root` with all that it needs, or nothing. It gives the entry of `root`. */
  async #restore(root: string, text?: string): Promise<Entry | undefined> {
    const { loader, classes } = this.#evaluator;
    const { changes } = loader;
    if (this.#freshness?.changes !== changes)
      this.#freshness = { changes, answers: new Freshness(this.#evaluator) };
    const { answers } = this.#freshness;
    const entries = this.#entries;
    const ids = new Set([root]);
    for (const id of ids) {
      const entry = entries.get(id);
      if (!entry || (entry.keepsState && id !== root)) return undefined;
      // No watcher reports the files in a `url()`, so after any change all is looked at again.
      if (id !== root && changes === 0 && this.#restored.has(id)) continue;
      if (!(await answers.holds(id, entry.origin, id === root ? text : undefined)))
        return undefined;
      for (const need of entry.origin.needs) ids.add(need);
    }
    if (loader.changes !== changes) return undefined;
    const fresh = [...ids].filter((id) => !this.#evaluator.resultOf(id));
    // A real run reports a style that equals one in a selector.
    if (fresh.some((id) => entries.get(id)!.classes?.some((each) => classes.isSelected(each))))
      return undefined;
    for (const id of fresh) this.#adopt(id, entries.get(id)!);
    for (const id of fresh) this.#link(id, entries.get(id)!);
    return entries.get(root);
  }

  #adopt(id: string, entry: Entry): void {
    const { graph, classes } = this.#evaluator;
    const { imports, needs, facts } = entry.origin;
    graph.reset(id);
    imports.forEach((each) => graph.add(id, each[2]));
    needs.forEach((need) => graph.add(id, need));
    facts.forEach(({ 0: kind, 1: name, 2: value }) => {
      if (kind === 'file') graph.add(id, name);
      if (kind === 'resolve') graph.add(id, value ?? undefined);
    });
    if (!entry.rules) return;
    const module: RestoredModule = {
      isRestored: true,
      source: { id },
      exports: entry.exports!.json as Record<string, unknown>,
      hasLiveExports: entry.exports!.isLive,
      imports: [],
      rules: [],
      named: [],
      printed: { script: entry.script, map: entry.map },
      notes: entry.notes,
    };
    entry.rules.forEach((rule) => {
      if ('name' in rule) module.named.push(rule);
      if (rule instanceof WholeStyle || !('name' in rule)) module.rules.push(rule);
      else module.rules.push(...rule.rules);
    });
    entry.classes?.forEach((each) => classes.note(each, true, true));
    this.#restored.set(id, module);
  }

  #link(id: string, { origin }: Entry): void {
    const imports = this.#restored.get(id)?.imports;
    origin.imports.forEach(({ 1: kind, 2: target }) => {
      if (kind === 'values') return;
      imports?.push(kind === 'script' ? this.#evaluator.resultOf(target)! : target);
    });
  }

  async #gather(): Promise<void> {
    const evaluator = this.#evaluator;
    const { changes } = evaluator.loader;
    const fresh = new Map<string, Entry | undefined>();
    /** The modules whose objects another one may have changed. */
    const changed = new Set<string>();
    const done = [...this.#made].filter(
      ([id, { run }]) => !run || evaluator.finished(id) === run.module,
    );
    for (const [id, made] of done) {
      const module = made.run?.module;
      const pending = module && changesBy(module);
      const found = pending ? await pending : undefined;
      if (found?.changesOthers) for (const each of evaluator.graph.importsOf(id)) changed.add(each);
      fresh.set(id, await entryOf(evaluator, made, found ?? {}));
    }
    // Some of them may be stale by now. The work that follows the change brings another save.
    if (evaluator.loader.changes !== changes) return;
    for (const [id, made] of done) if (this.#made.get(id) === made) this.#made.delete(id);
    if (changed.size > 0) {
      // JSON has no entry of its own, and all its importers get the same objects.
      const isChanged = (id: string): boolean => id.endsWith('.json') && changed.has(id);
      for (const [id, entry] of [...this.#entries, ...fresh])
        if (changed.has(id) || entry?.origin.imports.some((each) => isChanged(each[2])))
          fresh.set(id, undefined);
    }

    const before = this.#entries;
    const entries = updated(before, fresh, (id) => evaluator.knows(id) || exists(id));
    if (!entries) return;
    this.#loaded = entries;
    this.#freshness = undefined;
    for (const [id, { run, kept }] of done)
      if (entries.has(id) && !hasSameOrigin(entries.get(id), before.get(id)))
        this.#unwritten += (kept ?? run!.module.source).text.length;
    // The file is right as it stands, unless it has what was made with objects that change.
    this.#isWorthWriting ||=
      changed.size > 0 || this.#unwritten >= WORTH_WRITING * (before.size - SMALL);
  }
}

const exists = (id: string): boolean => id.startsWith('\0') || isFile(fileOf(id));

/** The `old` entries with the `fresh` ones in their place, or nothing if that is no change. */
function updated(
  old: ReadonlyMap<string, Entry>,
  fresh: ReadonlyMap<string, Entry | undefined>,
  isWanted: (id: string) => boolean,
): Map<string, Entry> | undefined {
  const stale = new Set<string>();
  let hasMore = false;
  fresh.forEach((entry, id) => {
    const before = old.get(id);
    if (!hasSameOrigin(before, entry) && (before ?? entry)) stale.add(id);
    else if (entry?.script !== undefined && before?.script === undefined) hasMore = true;
  });
  if (stale.size === 0 && !hasMore) return undefined;

  const users = new Map<string, string[]>();
  old.forEach(({ origin }, id) =>
    origin.needs.forEach((need) => (users.get(need) ?? users.set(need, []).get(need)!).push(id)),
  );
  for (const id of stale) users.get(id)?.forEach((user) => stale.add(user));
  const entries = new Map<string, Entry>();
  old.forEach((entry, id) => !stale.has(id) && isWanted(id) && entries.set(id, entry));
  fresh.forEach((entry, id) => {
    if (entry && (entry.script !== undefined || !entries.has(id))) entries.set(id, entry);
  });
  return entries;
}

function hasSameOrigin(a: Entry | undefined, b: Entry | undefined): boolean {
  return Boolean(a && b) && JSON.stringify(a!.origin) === JSON.stringify(b!.origin);
}
