import { printRules } from '../../../../src/core/emit/print.ts';
import type { CssRule } from '../../../../src/core/emit/sheet.ts';
import { MixError, nearestName } from '../../../../src/core/errors.ts';
import { HOOKS, type Failure, type Outcome, type Specimen } from '../protocol.ts';
import { contrastOf } from './contrast.ts';
import { knownNames } from './members.ts';
import { globals, importModule } from './modules.ts';
import { FILE, placesOf } from './place.ts';
import { isScope, nameClassesAfter, notes, takeRules } from './sheet.ts';
import { specimensOf } from './specimens.ts';

/** No script can turn these on, so the frame sets an attribute in their place. */
const FORCED = { ':hover': 'hover', ':active': 'press', ':focus-visible': 'focus' } as const;

function forcible(rule: CssRule): CssRule {
  const selector = rule.selector.replace(
    /:(?:hover|active|focus-visible)(?![\w-])/g,
    (pseudo) => `:is(${pseudo}, [data-${FORCED[pseudo as keyof typeof FORCED]}])`,
  );
  // A forced hover has to show on a touch screen too.
  const atRules = rule.atRules.map((text) =>
    text.replace('(hover: hover)', '(width >= 0)').replace('(hover: none)', '(width < 0)'),
  );
  return { ...rule, selector, atRules };
}

/** The browser's message for a misspelt name, with the nearest real one. */
function withHint(message: string): string {
  const [, name, what] = /([\w$]+) is not (a function|defined)$/.exec(message) ?? [];
  if (name === undefined) return message;
  const nearest = nearestName(name, what === 'defined' ? Object.keys(globals) : knownNames());
  const hint = nearest === undefined || nearest === name ? '' : ` Did you mean '${nearest}'?`;
  return `${name} is not ${what === 'defined' ? what : 'a function here'}.${hint}`;
}

function failureOf(error: unknown): Failure {
  if (!(error instanceof Error)) return { message: `The code threw ${String(error)}.` };
  const [place] = placesOf(error);
  return {
    message: error instanceof MixError ? error.reason : withHint(error.message),
    isSyntax: error instanceof SyntaxError && !place,
    ...place,
  };
}

/** Runs a script as a style file would run, and gives its CSS and the elements that show it. */
export async function run(script: string): Promise<Outcome> {
  const specimens: Specimen[] = [];
  const scopes: string[] = [];
  const scope = {
    ...globals,
    [HOOKS.import]: importModule,
    [HOOKS.name]: nameClassesAfter,
    [HOOKS.show](name: string, value: unknown, lastMember?: string) {
      nameClassesAfter(name);
      if (isScope(value)) return void scopes.push(value);
      const shown = specimensOf(name, value);
      // As a failure, a half-typed method leaves the last preview in place.
      if (lastMember && shown.length === 0) throw new Error(`The chain stops at .${lastMember}.`);
      specimens.push(...shown);
    },
  };
  // Two functions, so that the script's own names can shadow the global ones.
  const wrapped =
    `({ ${Object.keys(scope).join(', ')} }) => async () => { 'use strict';\n` +
    `${script}\n}\n//# sourceURL=${FILE}`;
  try {
    await (globalThis.eval(wrapped) as (names: object) => () => Promise<void>)(scope)();
  } catch (error) {
    return { failure: failureOf(error) };
  }
  const rules = takeRules();
  const [css, forcibleCss] = [printRules(rules), printRules(rules.map(forcible))];
  const contrast = contrastOf(notes);
  return { compiled: { css, forcibleCss, scopes: scopes.join(' '), specimens, contrast } };
}
