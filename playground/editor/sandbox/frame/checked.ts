import type { Compiled, Failure, Finding, Outcome, Specimen } from '../protocol.ts';

const MAX_CHARACTERS = 200_000;
const MAX_MESSAGE = 2000;

function specimenOf({ kind, className, text, children }: Specimen): Specimen {
  return { kind, className: `${className}`, text: `${text}`, children: children.map(specimenOf) };
}

function failureOf({ message, isSyntax, line, column }: Failure): Failure {
  const whole = (number: unknown) => (Number.isInteger(number) ? (number as number) : undefined);
  return {
    message: `${message}`.slice(0, MAX_MESSAGE),
    isSyntax: isSyntax === true,
    line: whole(line),
    column: whole(column),
  };
}

function findingOf(finding: Finding): Finding {
  const { message, line, column } = failureOf(finding);
  const [text, background] = [0, 1].map(
    (at) => /^#[\da-f]{6}$/.exec(`${finding.colors?.[at]}`)?.[0],
  );
  return { message, line, column, colors: text && background ? [text, background] : undefined };
}

function compiledOf({ css, forcibleCss, scopes, specimens, contrast }: Compiled): Compiled {
  return {
    css: `${css}`,
    forcibleCss: `${forcibleCss}`,
    scopes: `${scopes}`,
    specimens: specimens.map(specimenOf),
    contrast: { summary: `${contrast.summary}`, findings: contrast.findings.map(findingOf) },
  };
}

/** A worker's answer, in a shape and a size that is safe to show. User code may have altered it. */
export function checked(answer: unknown): Outcome {
  try {
    const outcome = answer as Outcome;
    if ('failure' in outcome) return { failure: failureOf(outcome.failure) };
    const compiled = compiledOf(outcome.compiled);
    if (JSON.stringify(compiled).length <= MAX_CHARACTERS) return { compiled };
    return { failure: { message: 'The code makes more CSS than the playground can show.' } };
  } catch {
    return { failure: { message: 'The code interfered with the compiler.' } };
  }
}
