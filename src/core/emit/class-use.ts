import { lower } from '../compile/lower.ts';
import type { Rule } from '../compile/rules.ts';
import { ALWAYS, memoized } from '../conditions/condition.ts';
import type { Sheet } from './sheet.ts';

const selectorsOf = memoized((when) =>
  lower(when)
    .map(({ filter, descendantFilter }) => filter + descendantFilter)
    .join(),
);

/** Shows the host each selector that a user may have written: `subject`, and those in `rules`. */
export function checkClassUse(
  { checkSelector }: Sheet,
  rules: readonly Rule[],
  subject = '',
): void {
  if (!checkSelector) return;
  checkSelector(subject);
  rules.forEach(({ when, target }) => {
    if (when !== ALWAYS) checkSelector(selectorsOf(when));
    if (target) checkSelector(target);
  });
}
