import { checkContrast } from '../../../../src/core/contrast/check.ts';
import type { Notes, ScopeNote } from '../../../../src/core/contrast/notes.ts';
import { summaryOf, TOO_MANY, wordingOf } from '../../../../src/core/contrast/words.ts';
import * as themes from '../../../../themes/index.css.ts';
import type { Contrast } from '../protocol.ts';

const MAX_FINDINGS = 20;

const READY_NAMES = new Map<unknown, string>(
  Object.entries(themes).map(([name, value]) => [value, name]),
);

// The class of a user's scope is already named after its variable.
const nameOf = ({ className }: ScopeNote): string => READY_NAMES.get(className) ?? className;

/** What `mix({ contrast })` would say of the script's styles, in the ready themes and in its own. */
export function contrastOf({ styles, scopes }: Notes): Contrast {
  const results = checkContrast([
    {
      // What has no place in the script belongs to the stage.
      styles: styles.filter(({ place }) => place),
      scopes: scopes.filter(({ place, className }) => place ?? READY_NAMES.has(className)),
    },
  ]);
  const findings = results.findings.slice(0, MAX_FINDINGS).map((finding) => {
    const { text, background, problem, where, remedy } = wordingOf(finding, nameOf);
    const message = `${problem} ${where} ${remedy}`;
    return { ...finding.simplest.style.place, message, colors: [text, background] as const };
  });
  const partial = Array.from(results.cutShort, ({ place }) => ({ ...place, message: TOO_MANY }));
  return { summary: summaryOf(results), findings: [...findings, ...partial] };
}
