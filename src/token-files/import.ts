import { printModule } from './print/module.ts';
import { failure, listed, warnOnce } from './problems.ts';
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
    const unread =
      documents.unread.size > 0 ? ` Not read: ${listed(documents.unread.keys(), 5)}.` : '';
    throw failure(
      { file: inputs.join(', ') },
      `holds no usable token. A token is an object with "$value" or "value", or a custom property on :root.${unread}`,
    );
  }
  return { code: printModule(plan, command), count, summary: summaryOf(plan, documents) };
}
