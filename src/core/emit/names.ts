import { MixError } from '../errors.ts';
import type { Pair, Rule } from '../compile/rules.ts';
import { InternTable } from '../values/cache.ts';
import { Hash, hashName } from '../values/hash.ts';
import { placeOf, type Place, type PlacedRule } from './places.ts';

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

/** The same for a whole style, with no check for collisions. */
export function styleName(rules: readonly Rule[]): string {
  return nameOfParts(
    rules.flatMap((rule) =>
      rule.declarations.map((pair) => ({ hash: hashOfPart(placeOf(rule), pair) })),
    ),
  );
}

/** The hash of one declaration in one place. A build makes it once for all styles that have it. */
export function hashOfPart(place: Place, [property, value]: Pair): Hash {
  return new Hash().add(`${place.hash}{${property},${value}`);
}

/** The name of the style that has these declarations. */
export function nameOfParts(parts: readonly { readonly hash: Hash }[]): string {
  const whole = new Hash();
  parts.forEach(({ hash }) => whole.join(hash));
  return PREFIX + whole.name();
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
