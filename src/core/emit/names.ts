import { MixError } from '../errors.ts';
import type { Rule } from '../compile/rules.ts';
import { InternTable } from '../values/cache.ts';
import { Hash, hashName } from '../values/hash.ts';
import { placeOf, type PlacedRule } from './places.ts';

/** Marks a class as ours, which is how the PostCSS pass tells our rules from other people's. */
const PREFIX = 'm_';

/** A hashed class name, and the text that it is the hash of. */
export interface ContentName {
  readonly name: string;
  readonly text: string;
}

/** The names in use, so that a hash collision fails the build instead of styling wrongly. */
const inUse = new InternTable<ContentName>();

/** A class name that depends only on what `rules` do, and so is the same in every build. */
export function contentName(rules: readonly PlacedRule[], length?: number): ContentName {
  const text = textOf(rules);
  return claimed(PREFIX + hashName(text, length), text);
}

/**
 * The same for a whole style, with no check for collisions. Selectors are most of its text, so each
 * place is hashed only once.
 */
export function styleName(rules: readonly Rule[]): string {
  const hash = new Hash();
  rules.forEach((rule) => {
    hash.add(placeOf(rule).hash);
    rule.declarations.forEach((pair, index) => {
      hash
        .add(index > 0 ? ';' : '{')
        .add(pair[0])
        .add(',')
        .add(pair[1]);
    });
    hash.add('}');
  });
  return PREFIX + hash.name();
}

/** Equal for equal rules. */
export function textOf(rules: readonly PlacedRule[]): string {
  return rules
    .map(({ place, declarations }) => `${place.text}{${declarations.join(';')}}`)
    .join('');
}

/** Notes that `name` stands for `text`. Collisions are noticed for as long as the result is kept. */
export function claimed(name: string, text: string): ContentName {
  const known = inUse.get(name) ?? inUse.add(name, { name, text });
  if (known.text !== text) throw collision(name);
  return known;
}

/** The error for two styles with one name. */
export function collision(name: string): MixError {
  return new MixError(
    `This style and another one both hash to ${name}. Change a value or a condition in either.`,
  );
}
