import { MixError } from '../errors.ts';
import type { Rule } from '../compile/rules.ts';
import { hashName } from '../values/hash.ts';
import { cssRulesOf } from './selector.ts';

/** Marks a class as ours, which is how the PostCSS pass tells our rules from other people's. */
const PREFIX = 'm_';

/** What each name stands for, so that a collision fails the build instead of styling wrongly. */
const meanings = new Map<string, string>();

/**
 * A class name that depends only on what `rules` do, and so is the same in every build. Nine
 * characters hold 53 bits, and seven 41.
 */
export function contentName(rules: readonly Rule[], length = 9): string {
  let text = '';
  for (const rule of rules) {
    for (const { atRules, selector } of cssRulesOf(['&'], rule))
      text += `${atRules.join('')} ${selector}`;
    text += `{${rule.declarations.join(';')}}`;
  }
  const name = PREFIX + hashName(text, length);
  if ((meanings.get(name) ?? text) !== text) {
    throw new MixError(
      `This style and another one both hash to ${name}. Change a value or a condition in either.`,
    );
  }
  meanings.set(name, text);
  return name;
}
