import { Catalog } from './resolve/catalog.ts';
import { checkAliases } from './resolve/check.ts';
import { Documents } from './read/documents.ts';
import { expandGroups } from './resolve/extends.ts';
import { restoreFigmaAliases } from './resolve/figma.ts';
import { readInputs } from './read/inputs.ts';
import { planModule } from './resolve/plan.ts';
import { printModule } from './print/module.ts';
import { failure, warnOnce, type Warn } from './problems.ts';

/** The module for some token files, and how many tokens it has. `command` goes in its header. */
export function importTokens(
  inputs: readonly string[],
  command: readonly string[],
  onWarning: (warning: string) => void,
): { code: string; count: number } {
  const warn: Warn = warnOnce(onWarning);
  const stages = readInputs(inputs, new Documents(warn));
  expandGroups(stages);
  const catalog = new Catalog(stages);
  restoreFigmaAliases(catalog);
  checkAliases(catalog, warn);
  const plan = planModule(catalog, warn);
  const count = plan.variables.filter(({ hidden }) => !hidden).length;
  if (count === 0) {
    throw failure(
      { file: inputs.join(', ') },
      'holds no usable token. A token is an object with "$value", or "value" in older files.',
    );
  }
  return { code: printModule(plan, command), count };
}
