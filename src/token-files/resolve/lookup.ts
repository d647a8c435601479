import { show } from '../../core/errors.ts';
import { isRecord } from '../../core/values/arguments.ts';
import { ALIAS, aliasId, aliasOf } from './aliases.ts';
import { evaluate, parseFormula, type Formula, type Quantity } from './arithmetic.ts';
import type { Catalog, Choice } from './catalog.ts';
import type { Type } from './kinds.ts';
import type { Scalar } from './module-value.ts';
import { Verbatim, type Definition } from '../read/token-set.ts';
import { LIMITS, Unusable } from '../problems.ts';

/** The error for a value of the wrong shape. */
export function expected(what: string, value: unknown): Unusable {
  return new Unusable(`expected ${what}, but got ${show(value)}.`);
}

/** A number, `{ value, unit }` or text as a formula, if it is one. */
export function formulaOf(value: unknown): Formula | undefined {
  if (typeof value === 'number') return Number.isFinite(value) ? { value, unit: '' } : undefined;
  const isDimension =
    isRecord(value) && typeof value.unit === 'string' && typeof value.value !== 'object';
  const text = isDimension ? `${String(value.value)}${String(value.unit)}` : value;
  return typeof text === 'string' ? parseFormula(text) : undefined;
}

/**
 * Follows aliases to their values under one choice of context. It is needed where CSS cannot keep
 * an alias as a `var()`, such as in a media query.
 */
export class AliasLookup {
  readonly typeOf: (id: string) => Type;
  /** Whether an alias was followed. If so, the result may differ under another choice. */
  followedAlias = false;
  /** Warnings about parts of the current value that had to be dropped or changed. */
  notes: string[] = [];
  readonly #catalog: Catalog;
  readonly #choice: Choice;
  readonly #quantities = new Map<string, Quantity>();
  readonly #colors = new Map<string, Scalar>();
  readonly #texts = new Map<string, string>();

  constructor(catalog: Catalog, typeOf: (id: string) => Type, choice: Choice) {
    this.#catalog = catalog;
    this.#choice = choice;
    this.typeOf = typeOf;
  }

  has(id: string): boolean {
    return this.#catalog.definitions.has(id);
  }

  /** The value at the end of a chain of aliases. */
  literal(value: unknown): unknown {
    const id = aliasOf(value);
    if (id === undefined) return value;
    return this.literal(this.#definition(id).value);
  }

  #definition(id: string): Definition {
    if (!this.has(id)) throw new Unusable(`{${id}} names no token.`);
    this.followedAlias = true;
    const token = this.#catalog.find(id, this.#choice) ?? this.#catalog.definitions.get(id)![0]!;
    if (token.fault) throw new Unusable(`it refers to {${id}}, which cannot be used.`);
    return token;
  }

  /** The colour of a token, as `work` gives it for the definition that applies. */
  color(id: string, work: (token: Definition) => Scalar): Scalar {
    const token = this.#definition(id);
    if (!this.#colors.has(id)) this.#colors.set(id, work(token));
    return this.#colors.get(id)!;
  }

  /** The result of a formula. */
  quantity(formula: Formula): Quantity {
    return evaluate(formula, (id) =>
      this.#remember(this.#quantities, id, (value) => {
        const inner = formulaOf(value);
        if (!inner) throw expected(`a number in {${id}}`, value);
        return this.quantity(inner);
      }),
    );
  }

  /** A value as text, with the values of its aliases written in. */
  text(value: unknown): string {
    if (value instanceof Verbatim) return value.toJSON();
    if (isRecord(value) && 'unit' in value) return this.text(value.value) + this.text(value.unit);
    if (typeof value === 'object') throw expected('a type that mixcss knows, or text', value);
    let length = 0;
    return String(value).replace(ALIAS, (braces, inside: string) => {
      const id = aliasId(inside);
      const text = this.has(id)
        ? this.#remember(this.#texts, id, (inner) => this.text(inner))
        : braces;
      if ((length += text.length) > LIMITS.valueLength)
        throw new Unusable(`it passes the limit of ${LIMITS.valueLength} characters.`);
      return text;
    });
  }

  #remember<T>(cache: Map<string, T>, id: string, read: (value: unknown) => T): T {
    this.followedAlias = true;
    if (!cache.has(id)) cache.set(id, read(this.literal(`{${id}}`)));
    return cache.get(id)!;
  }
}
