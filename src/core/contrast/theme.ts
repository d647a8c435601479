import type { Brightness } from '../values/expression.ts';
import type { Reference, ScopeNote, Value } from './notes.ts';
import { directed } from './values.ts';

/** A value that has been worked out. */
export interface Known {
  readonly value: unknown;
  /** The token that holds it, after aliases, with the directives on it. It is empty for a literal. */
  readonly origin: string;
  /** The scope that gives that token its value. */
  readonly scope?: ScopeNote;
}

/** A token that has neither a value nor a default. */
export interface Missing {
  readonly missing: string;
}

/** It is `undefined` for a member that a composite token leaves out. */
export type Outcome = Known | Missing | undefined;

/** Aliases that lead back to themselves across scopes end here. */
const MAX_ALIASES = 200;

/** The scopes around an element. It reads tokens as `tokens/resolve.ts` does, but from notes. */
export class Theme {
  /** The scopes on each ancestor, outermost first. Of those on one element, the last wins. */
  readonly elements: readonly (readonly ScopeNote[])[];
  readonly #applied: readonly (readonly ScopeNote[])[];
  readonly #known = { light: new Map<Value, Outcome>(), dark: new Map<Value, Outcome>() };

  /** `companionsOf` gives the scopes whose selector names a scope's class. Any class beats them. */
  constructor(
    elements: readonly (readonly ScopeNote[])[],
    companionsOf: (scope: ScopeNote) => readonly ScopeNote[],
  ) {
    this.elements = elements;
    this.#applied = elements.map((scopes) => [...scopes.flatMap(companionsOf), ...scopes]);
  }

  /** What `value` comes to, with its tokens and directives worked out. */
  read(value: Value, brightness: Brightness): Outcome {
    const known = this.#known[brightness];
    let outcome = known.get(value);
    if (!outcome)
      known.set(value, (outcome = this.#read(value, brightness, this.elements.length, 0)));
    return outcome;
  }

  #read(value: Value, brightness: Brightness, depth: number, aliases: number): Outcome {
    const { token, fallback, directives } = value;
    let found = token
      ? this.#lookUp(token, brightness, depth, aliases + 1)
      : { value: value.literal, origin: '' };
    if (fallback) found ??= this.#read(fallback, brightness, depth, aliases);
    if (!directives || !found || 'missing' in found) return found;
    const origin = found.origin && [found.origin, ...directives.map(({ call }) => call)].join('.');
    return { ...found, value: directed(found.value, value), origin };
  }

  #lookUp(token: Reference, brightness: Brightness, depth: number, aliases: number): Outcome {
    const { variable, path, description } = token;
    if (aliases > MAX_ALIASES) return { missing: variable };
    const named = (found: Outcome, scope?: ScopeNote): Outcome =>
      !found || 'missing' in found || found.origin
        ? found
        : { value: found.value, origin: description, ...(scope && { scope }) };

    for (let at = depth; at > 0; at--) {
      const scope = this.#applied[at - 1]!.findLast(({ tokens }) => tokens[variable]?.[brightness]);
      if (!scope) continue;
      const member = scope.tokens[variable]![brightness]![path];
      const found = member && this.#read(member, brightness, at, aliases);
      if (found || token.default === undefined) return named(found, scope);
      break;
    }
    if (token.default === null) return undefined;
    if (token.default) return named(this.#read(token.default, brightness, depth, aliases));
    // An alias for a token that only an inner scope has works where both are on one element.
    const all = this.elements.length;
    return depth < all ? this.#lookUp(token, brightness, all, aliases) : { missing: variable };
  }
}
