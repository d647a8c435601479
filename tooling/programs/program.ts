import { seeded, type Seeded } from '../seeded.ts';

/** One top-level statement. Names end in a number, and the first statement with a name declares it. */
export interface Statement {
  readonly text: string;
  readonly declares: readonly string[];
  /** The module that it stands in. The highest is the entry. */
  readonly module: number;
  /** Whether it changes something that a chain may read, so that the compiler may refuse. */
  readonly isChange: boolean;
}

/** An app of a few modules. `seed` decides how they import each other. */
export interface Program {
  readonly seed: number;
  readonly statements: readonly Statement[];
}

/** `'beside'` is the module of the statement before. The entry's `'last'` statements run after all others. */
export type Place = 'anywhere' | 'beside' | 'last';

/** The number of the entry module. */
export const ENTRY = 3;

const NAME = /(?<![\w$])[$a-zA-Z]+_\d+\b/g;

/** The generated names in some code. */
export function namesIn(text: string): string[] {
  return [...new Set(text.match(NAME))];
}

/** Collects statements, and spreads them over modules so that each comes after what it needs. */
export class Writer {
  readonly random: Seeded;
  readonly #seed: number;
  readonly #statements: Statement[] = [];
  readonly #last: Statement[] = [];
  readonly #homes = new Map<string, number>();
  readonly #spread: number;
  #count = 0;
  #floor = 0;

  constructor(seed: number) {
    this.#seed = seed;
    this.random = seeded(seed);
    this.#spread = this.random.pick([0, 0.3, 0.3, 0.6]);
  }

  /** A new name. */
  name(stem: string): string {
    return `${stem}_${++this.#count}`;
  }

  /** A number that the program does not have yet. */
  size(): number {
    return 10 + ++this.#count;
  }

  /** Puts all further statements in a later module than the last one, if there is one. */
  moveOn(): void {
    this.#floor = Math.min(ENTRY, this.#statements.at(-1)!.module + 1);
  }

  /** Adds a statement. */
  add(text: string, place: Place = 'anywhere', isChange = false): void {
    const names = namesIn(text);
    const declares = names.filter((name) => !this.#homes.has(name));
    let module = Math.max(this.#floor, ...names.map((name) => this.#homes.get(name) ?? 0));
    if (place === 'last') module = ENTRY;
    else if (place === 'beside') module = Math.max(module, this.#statements.at(-1)!.module);
    else while (module < ENTRY && this.random.chance(this.#spread)) module++;
    for (const name of declares) this.#homes.set(name, module);
    (place === 'last' ? this.#last : this.#statements).push({ text, declares, module, isChange });
  }

  /** Adds a statement that has a new name for `#`, and gives that name. */
  declare(stem: string, text: string, place?: Place, isChange?: boolean): string {
    const name = this.name(stem);
    this.add(text.replace(/#(?![a-z])/g, name), place, isChange);
    return name;
  }

  finish(): Program {
    return { seed: this.#seed, statements: [...this.#statements, ...this.#last] };
  }
}

/** The programs that are one step simpler: without a statement and its users, or with fewer modules. */
export function* simpler({ seed, statements }: Program): Generator<Program> {
  for (const dropped of [...statements].reverse()) {
    const gone = new Set<string>();
    const kept = statements.filter((each) => {
      if (each !== dropped && !namesIn(each.text).some((name) => gone.has(name))) return true;
      for (const name of each.declares) gone.add(name);
      return false;
    });
    yield { seed, statements: kept };
  }
  for (const from of new Set(statements.map(({ module }) => module))) {
    const moved = statements.map((each) =>
      each.module === from ? { ...each, module: from + 1 } : each,
    );
    if (from < ENTRY) yield { seed, statements: moved };
  }
}
