import { printModule } from './print/module.ts';
import { failure, warnOnce } from './problems.ts';
import { Documents } from './read/documents.ts';
import { readInputs } from './read/inputs.ts';
import { resolveCollections } from './resolve/index.ts';

/** The module for some token files, and how many tokens it has. `command` goes in its header. */
export function importTokens(
  inputs: readonly string[],
  command: readonly string[],
  onWarning: (warning: string) => void,
): { code: string; count: number } {
  const warn = warnOnce(onWarning);
  const collections = readInputs(inputs, new Documents(warn));
  const plan = resolveCollections(collections, warn);
  const count = plan.variables.filter(({ hidden }) => !hidden).length;
  if (count === 0) {
    throw failure(
      { file: inputs.join(', ') },
      'holds no usable token. A token is an object with "$value", or "value" in older files.',
    );
  }
  return { code: printModule(plan, command), count };
}
