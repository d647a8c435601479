import type { StyleNote } from '../../core/contrast/notes.ts';
import { Evaluator } from '../evaluate/evaluator.ts';
import { isFailure } from '../evaluate/failure.ts';
import type { Host } from '../evaluate/host.ts';
import type { EvaluatedModule, ModuleResult } from '../evaluate/results.ts';
import { canReplay, observe } from './observe.ts';

/**
 * Finds the places of styles by running their modules again, apart from the build. Reading the stack
 * for every style would cost a third of the check, and few styles have a finding.
 */
export class Replay {
  readonly #host: Host;
  readonly #all: readonly ModuleResult[];
  #single: Evaluator | undefined;
  #whole: Promise<Evaluator> | undefined;

  /** `all` are the modules of the build, in the order that it asked for them. */
  constructor(host: Host, all: readonly ModuleResult[]) {
    this.#host = { ...host, observe: (id) => observe(id, true) };
    this.#all = all;
  }

  /** The same style in a second run of `module`, with its place. */
  async twinOf(
    module: ModuleResult,
    style: StyleNote,
  ): Promise<{ module: EvaluatedModule; style: StyleNote } | undefined> {
    const { source, notes } = module;
    if (!canReplay(source.id, this.#host.debugNames)) return undefined;
    const isSame = (again: EvaluatedModule | undefined): again is EvaluatedModule =>
      again?.notes!.styles.length === notes!.styles.length;
    let again = await run((this.#single ??= new Evaluator(this.#host)), source.id);
    // In a cycle of imports, or with shared state, a module needs others to run before it.
    if (!isSame(again)) again = (await (this.#whole ??= this.#runAll())).finished(source.id);
    if (!isSame(again)) return undefined;
    return { module: again, style: again.notes!.styles[notes!.styles.indexOf(style)]! };
  }

  async #runAll(): Promise<Evaluator> {
    const evaluator = new Evaluator(this.#host);
    for (const { source } of this.#all)
      if (canReplay(source.id, false)) await run(evaluator, source.id);
    return evaluator;
  }
}

async function run(evaluator: Evaluator, id: string): Promise<EvaluatedModule | undefined> {
  try {
    return await evaluator.evaluated(id);
  } catch (error) {
    if (isFailure(error)) return undefined;
    throw error;
  }
}
