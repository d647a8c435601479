import { MixError } from '../errors.ts';
import type { Rule } from '../compile/rules.ts';
import { InternTable } from '../values/cache.ts';
import { hashName } from '../values/hash.ts';
import { cssRulesOf } from './selector.ts';

/** Marks a class as ours, which is how the PostCSS pass tells our rules from other people's. */
const PREFIX = 'm_';

/** A hashed class name, and the text that it is the hash of. */
export interface ContentName {
  readonly name: string;
  readonly text: string;
}

/** The names in use, so that a hash collision fails the build instead of styling wrongly. */
const inUse = new InternTable<ContentName>();

/**
 * A class name that depends only on what `rules` do, and so is the same in every build. Nine
 * characters hold 53 bits, and seven 41. Collisions are noticed for as long as the result is kept.
 */
export function contentName(rules: readonly Rule[], length = 9): ContentName {
  let text = '';
  for (const rule of rules) {
    for (const { atRules, selector } of cssRulesOf(['&'], rule))
      text += `${atRules.join('')} ${selector}`;
    text += `{${rule.declarations.join(';')}}`;
  }
  const name = PREFIX + hashName(text, length);
  const known = inUse.get(name) ?? inUse.add(name, { name, text });
  if (known.text !== text) {
    throw new MixError(
      `This style and another one both hash to ${name}. Change a value or a condition in either.`,
    );
  }
  return known;
}
