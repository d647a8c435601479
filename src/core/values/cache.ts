/*
 * A dev server runs for days, and every edit brings values that never come again. So the engine's
 * tables let go of their entries after each full garbage collection. That costs a lookup nothing,
 * where a `WeakRef` for each entry would be paid for on every hit.
 *
 * The release is a task of its own, so nothing goes missing in the middle of a synchronous call.
 */

interface Releasable {
  release(): void;
}

const filled = new Set<Releasable>();

const collections = new FinalizationRegistry<undefined>(() => {
  const tables = [...filled];
  filled.clear();
  for (const table of tables) table.release();
});

function releaseLater(table: Releasable): void {
  // Nothing refers to this object, so the registry calls back after the next collection.
  if (filled.size === 0) collections.register({}, undefined);
  filled.add(table);
}

/** A map for results that can be worked out again. It empties itself after a garbage collection. */
export class Cache<Key, Value> extends Map<Key, Value> {
  override set(key: Key, value: Value): this {
    if (this.size === 0) releaseLater(this);
    return super.set(key, value);
  }

  release(): void {
    this.clear();
  }
}

/** A value for each list of keys. Following the keys costs less than joining them into one string. */
export class Trie<Value> {
  value: Value | undefined;
  #branches: Map<unknown, Trie<Value>> | undefined;

  /** The trie of the lists that go on with `key`. */
  at(key: unknown): Trie<Value> {
    let branch = this.#branches?.get(key);
    if (!branch) (this.#branches ??= new Map()).set(key, (branch = new Trie()));
    return branch;
  }
}

/** A trie for results that can be worked out again. */
export class CachedTrie<Value> extends Cache<unknown, Trie<Value>> {
  at(key: unknown): Trie<Value> {
    return this.get(key) ?? this.set(key, new Trie()).get(key)!;
  }
}

/**
 * A map for objects whose identity matters. An entry stays for as long as anything else refers to
 * its value, so a styler made an hour ago and one made now still get the same object for a key.
 */
export class InternTable<Value extends object> {
  readonly #recent = new Map<string, Value>();
  readonly #older = new Map<string, WeakRef<Value>>();

  get(key: string): Value | undefined {
    const recent = this.#recent.get(key);
    if (recent) return recent;
    const older = this.#older.get(key)?.deref();
    return older && this.add(key, older);
  }

  /** Stores `value`, and returns it. */
  add(key: string, value: Value): Value {
    if (this.#recent.size === 0) releaseLater(this);
    this.#recent.set(key, value);
    return value;
  }

  release(): void {
    for (const [key, reference] of this.#older) if (!reference.deref()) this.#older.delete(key);
    for (const [key, value] of this.#recent) this.#older.set(key, new WeakRef(value));
    this.#recent.clear();
    if (this.#older.size > 0) releaseLater(this);
  }
}
