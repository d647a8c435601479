/*
 * The order in which modules run. This is ECMAScript's algorithm for cyclic module records: see
 * https://tc39.es/ecma262/#sec-moduleevaluation. A module runs after its imports. One that has a
 * top-level await holds up its importers, but not its siblings. A cycle ends or fails as a whole.
 */

/** What a module's code threw. */
export interface Fault {
  readonly thrown: unknown;
  readonly task: Task;
}

/** Numbers the tasks in the order in which they begin to wait. */
let waits = 0;

/** A module's place in the order of evaluation. */
export class Task {
  readonly imports: Task[] = [];
  readonly #run: () => Promise<unknown> | undefined;
  readonly #isAsync: boolean;
  #state: 'new' | 'visiting' | 'waiting' | 'ended' = 'new';
  #fault: Fault | undefined;
  /** The first task of its cycle, which is the last to end. */
  #root: Task = this;
  /** The lowest place on the stack that its imports lead back to. */
  #lowest = 0;
  /** Set while it waits, for its imports or for its own code. */
  #ticket: number | undefined;
  #awaitedImports = 0;
  readonly #waitingImporters: Task[] = [];
  readonly #listeners: (() => void)[] = [];

  /** `run` runs the module's code, and gives a promise if it `isAsync`. */
  constructor(run: () => Promise<unknown> | undefined, isAsync: boolean) {
    this.#isAsync = isAsync;
    this.#run = run;
  }

  /** Whether it has run, with all that it imports, and nothing failed. */
  get isDone(): boolean {
    return this.#root.#state === 'ended' && !this.#fault && !this.#root.#fault;
  }

  /** Runs whatever has not run, and gives the fault if there is one. */
  async evaluate(): Promise<Fault | undefined> {
    const stack: Task[] = [];
    const fault = this.#visit(stack);
    if (fault) {
      for (const task of stack) task.#end(fault);
      return fault;
    }
    const root = this.#root;
    if (root.#state === 'waiting') await new Promise<void>((done) => root.#listeners.push(done));
    return root.#fault;
  }

  #visit(stack: Task[]): Fault | undefined {
    if (this.#state !== 'new') return this.#fault;
    this.#state = 'visiting';
    const place = (this.#lowest = stack.push(this) - 1);
    for (let task of this.imports) {
      const fault = task.#visit(stack);
      if (fault) return fault;
      if (task.#state === 'visiting') this.#lowest = Math.min(this.#lowest, task.#lowest);
      else task = task.#root;
      if (task.#fault) return task.#fault;
      if (task.#ticket === undefined) continue;
      this.#awaitedImports++;
      task.#waitingImporters.push(this);
    }

    const outcome = this.#awaitedImports > 0 ? 'waits' : this.#start();
    if (outcome === 'waits') this.#ticket = waits++;
    else if (outcome !== 'ran') return outcome;

    if (this.#lowest < place) return undefined;
    for (const task of stack.splice(place)) {
      task.#root = this;
      task.#state = task.#ticket === undefined ? 'ended' : 'waiting';
    }
    return undefined;
  }

  #start(): 'ran' | 'waits' | Fault {
    try {
      const pending = this.#run();
      pending?.then(
        () => this.#resumeImporters(),
        (thrown: unknown) => this.#fail({ thrown, task: this }),
      );
      return pending ? 'waits' : 'ran';
    } catch (thrown) {
      return { thrown, task: this };
    }
  }

  /** Runs the importers that waited only for this task, and theirs, the longest waiting first. */
  #resumeImporters(): void {
    if (this.#state === 'ended') return;
    this.#end();
    const ready: Task[] = [];
    const release = (task: Task): void => {
      for (const importer of task.#waitingImporters) {
        if (importer.#root.#fault || --importer.#awaitedImports > 0) continue;
        ready.push(importer);
        if (!importer.#isAsync) release(importer);
      }
    };
    release(this);
    for (const task of ready.sort((a, b) => a.#ticket! - b.#ticket!)) {
      if (task.#state === 'ended') continue;
      const outcome = task.#start();
      if (outcome === 'ran') task.#end();
      else if (outcome !== 'waits') task.#fail(outcome);
    }
  }

  #fail(fault: Fault): void {
    if (this.#state === 'ended') return;
    this.#end(fault);
    for (const importer of this.#waitingImporters) importer.#fail(fault);
  }

  #end(fault?: Fault): void {
    this.#state = 'ended';
    this.#ticket = undefined;
    this.#fault = fault;
    for (const listener of this.#listeners.splice(0)) listener();
  }
}
