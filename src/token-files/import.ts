import { printModule } from './print/module.ts';
import { failure, warnOnce } from './problems.ts';
import { Documents } from './read/documents.ts';
import { readInputs } from './read/inputs.ts';
import { resolveCollections } from './resolve/index.ts';
import { summaryOf } from './print/summary.ts';

/** The module for some token files, how many tokens it has, and what was found. `command` goes in its header. */
export async function importTokens(
  inputs: readonly string[],
  command: readonly string[],
  onWarning: (warning: string) => void,
): Promise<{ code: string; count: number; summary: string[] }> {
  const warn = warnOnce(onWarning);
  const documents = new Documents(warn);
  const plan = resolveCollections(await readInputs(inputs, documents), warn);
  const count = plan.variables.filter(({ hidden }) => !hidden).length;
  if (count === 0) {
    throw failure(
      { file: inputs.join(', ') },
      'holds no usable token. A token is an object with "$value", or "value" in older files, or a custom property on :root.',
    );
  }
  return { code: printModule(plan, command), count, summary: summaryOf(plan, documents) };
}
