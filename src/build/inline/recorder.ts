import { compileInline, OWN_BUILDER, OWN_WIDGET, type InlineUse } from '../../core/api/inline.ts';
import { MixError } from '../../core/errors.ts';
import { isStyler } from '../../core/stylers/data.ts';
import { inPlaceOfApp } from './packages.ts';
import { isIndex, leavesOf, relation, type Leaf, type Path } from './values.ts';

/** What the app does with the styler at `path` in a site's value. */
export interface Use {
  readonly as: InlineUse;
  readonly path: Path;
  /** Set where it goes for the stylers below `path` too: for all, or for those in lists. */
  readonly reach?: 'all' | 'lists';
  /** Set for a call that may lay another style over it. */
  readonly isCovered?: boolean;
}

/** What a use asks of `leaf`, if it gets to it. */
export function useOf({ as, path, reach, isCovered }: Use, leaf: Leaf): InlineUse | undefined {
  const where = relation(path, leaf.path);
  if (as === 'call' && leaf.kind === 'factory') return undefined;
  if (where === 'at') return isCovered ? 'any' : as;
  const isListed = reach === 'lists' && leaf.path.slice(path.length).every(isIndex);
  return where === 'holds' && (isListed || reach === 'all') ? 'any' : undefined;
}

/** A value that a site gave. */
export interface Result {
  readonly value: unknown;
  readonly leaves: readonly Leaf[];
  /** What the app gets for each styler that it uses. */
  readonly compiled: ReadonlyMap<Leaf, unknown>;
}

/** A decision that the app makes: by a site's own test, or by the outcome of an earlier site. */
export type Question = `test ${number}` | `site ${number}`;

/** What a site gave: one result, or an outcome for each answer to a question. */
export type Outcome =
  Result | { readonly question: Question; readonly answers: readonly Outcome[] };

const MAX_OUTCOMES = 64;

/** Thrown through a site's code at a question that has no answer yet. */
class Fork {
  readonly question: Question;
  readonly count: number;

  constructor(question: Question, count: number) {
    this.question = question;
    this.count = count;
  }
}

/** The results of an outcome, in the order of its answers. */
export function resultsOf(outcome: Outcome): Result[] {
  return 'value' in outcome ? [outcome] : outcome.answers.flatMap(resultsOf);
}

/** What a slice calls to run its sites. */
export class Recorder {
  readonly outcomes: Outcome[] = [];
  readonly ownBuilder = OWN_BUILDER;
  readonly ownWidget = OWN_WIDGET;
  #answers = new Map<Question, number>();

  /** Runs a site once for each of its outcomes, and gives its value as the slice's code knows it. */
  site(index: number, run: () => unknown, uses: readonly Use[] = []): unknown {
    let count = 0;
    let value: unknown;
    const explore = (answers: Map<Question, number>): Outcome => {
      this.#answers = answers;
      try {
        value = inPlaceOfApp(run);
      } catch (thrown) {
        if (!(thrown instanceof Fork)) throw thrown;
        const { question, count: length } = thrown;
        return {
          question,
          answers: Array.from({ length }, (_, i) => explore(new Map(answers).set(question, i))),
        };
      }
      if (++count > MAX_OUTCOMES) {
        throw new MixError(
          `The conditions in this style give more than ${MAX_OUTCOMES} outcomes, and each is ` +
            `compiled. Use named variants with recipe() or mixWidget().`,
        );
      }
      const leaves = leavesOf(value);
      return { value, leaves, compiled: compileFor(leaves, uses) };
    };
    this.outcomes[index] = explore(new Map());
    return value;
  }

  /** Stands for a condition. It is never `false`, so that `merge(cond && a)` merges nothing. */
  test(index: number): true | undefined {
    return this.#ask(`test ${index}`, 2) === 0 || undefined;
  }

  /** Stands for the constant that holds the outcome of another site. */
  chosen(site: number): unknown {
    const results = resultsOf(this.outcomes[site]!);
    return results[this.#ask(`site ${site}`, results.length)]!.value;
  }

  #ask(question: Question, count: number): number {
    const answer = this.#answers.get(question);
    if (answer === undefined) throw new Fork(question, count);
    return answer;
  }
}

function compileFor(leaves: readonly Leaf[], uses: readonly Use[]): Map<Leaf, unknown> {
  const compiled = new Map<Leaf, unknown>();
  for (const leaf of leaves.filter(({ value }) => isStyler(value))) {
    const [first, other] = new Set(uses.flatMap((use) => useOf(use, leaf) ?? []));
    if (first) compiled.set(leaf, compileInline(leaf.value, other ? 'any' : first));
  }
  return compiled;
}
