import { compileInline, OWN_BUILDER } from '../../core/api/inline.ts';
import { MixError } from '../../core/errors.ts';
import { isStyler } from '../../core/stylers/data.ts';
import type { Use } from './uses.ts';
import { isBuildOnly, isData } from './values.ts';

/** A decision that the app makes: by a site's own test, or by the outcome of an earlier site. */
export type Question = `test ${number}` | `site ${number}`;

/** What a site gave: one value, or an outcome for each answer to a question. */
export type Outcome =
  | { readonly value: unknown }
  | { readonly question: Question; readonly answers: readonly Outcome[] };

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

/** The values of an outcome, in the order of its answers. */
export function valuesOf(outcome: Outcome): unknown[] {
  return 'value' in outcome ? [outcome.value] : outcome.answers.flatMap(valuesOf);
}

/** What a slice calls to run its sites. */
export class Recorder {
  readonly outcomes: Outcome[] = [];
  readonly ownBuilder = OWN_BUILDER;
  #answers = new Map<Question, number>();

  /** Runs a site once for each of its outcomes, and gives its value as the slice's code knows it. */
  site(index: number, run: () => unknown, use?: Use): unknown {
    let count = 0;
    let value: unknown;
    const explore = (answers: Map<Question, number>): Outcome => {
      this.#answers = answers;
      try {
        value = run();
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
      return { value: use ? compileFor(value, use) : value };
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
    const values = valuesOf(this.outcomes[site]!);
    return values[this.#ask(`site ${site}`, values.length)];
  }

  #ask(question: Question, count: number): number {
    const answer = this.#answers.get(question);
    if (answer === undefined) throw new Fork(question, count);
    return answer;
  }
}

/** `value` with the stylers that a use reaches compiled, and without what it cannot reach. */
function compileFor(value: unknown, { as, path: [key, ...path] }: Use): unknown {
  if (key === undefined) {
    if (as === 'item') return compileItems(value);
    if (!isStyler(value)) return value;
    return as === 'test' || compileInline(value, as);
  }
  if (!isData(value) || !isBuildOnly(value) || (key !== null && !Object.hasOwn(value, key)))
    return value;
  const reached = Object.entries(value).filter(([name]) => key === null || name === key);
  const compiled = Object.fromEntries(
    reached.map(([name, part]) => [name, compileFor(part, { as, path })]),
  );
  // A method that the app calls on the object itself is no styler, and has to stay in sight.
  if (isBuildOnly(compiled)) return value;
  return Array.isArray(value) ? Object.assign([], compiled) : compiled;
}

/** `value` with each styler in it compiled for any use. */
function compileItems(value: unknown): unknown {
  if (isStyler(value)) return compileInline(value, 'any');
  if (!isData(value) || !isBuildOnly(value)) return value;
  if (Array.isArray(value)) return value.map(compileItems);
  return Object.fromEntries(Object.entries(value).map(([key, part]) => [key, compileItems(part)]));
}
