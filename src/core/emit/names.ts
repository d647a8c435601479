import { MixError } from '../errors.ts';
import type { Rule } from '../compile/rules.ts';
import { Cache, InternTable } from '../values/cache.ts';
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
  return nameOfText(textOf(rules, selectorsOf), length);
}

/** The same for a whole style. Its selectors are most of its text, so each is hashed only once. */
export function styleName(rules: readonly Rule[]): ContentName {
  return nameOfText(textOf(rules, hashOfSelectors), 9);
}

/** Equal for rules that can be printed as one. */
export const placeOf = ({ when, band, rank, target }: Rule): string =>
  `${when.id} ${band} ${rank}${target}{`;

function selectorsOf(rule: Rule): string {
  return cssRulesOf(['&'], rule)
    .map(({ atRules, selector }) => `${atRules.join('')} ${selector}`)
    .join('');
}

const selectorHashes = new Cache<string, string>();

function hashOfSelectors(rule: Rule): string {
  const place = placeOf(rule);
  let hash = selectorHashes.get(place);
  if (hash === undefined) selectorHashes.set(place, (hash = hashName(selectorsOf(rule))));
  return hash;
}

function textOf(rules: readonly Rule[], start: (rule: Rule) => string): string {
  return rules.map((rule) => `${start(rule)}{${rule.declarations.join(';')}}`).join('');
}

function nameOfText(text: string, length: number): ContentName {
  const name = PREFIX + hashName(text, length);
  const known = inUse.get(name) ?? inUse.add(name, { name, text });
  if (known.text !== text) {
    throw new MixError(
      `This style and another one both hash to ${name}. Change a value or a condition in either.`,
    );
  }
  return known;
}
