import { invalid, show, unknownName } from '../errors.ts';
import { resolveField, type Environment } from '../tokens/resolve.ts';
import { checkNumber, isRecord } from '../values/arguments.ts';
import { Field } from '../values/field.ts';
import { lerp, mapPairs } from '../values/lerp.ts';
import { stateOf } from '../values/read.ts';
import type { ValueType } from '../values/type.ts';

/** What every spec can do. */
export interface SpecMethods<Values, Inputs> {
  /** A copy with some fields replaced. */
  copyWith(changes?: Partial<Inputs>): Spec<Values, Inputs>;
  /** Whether `other` is a spec of the same styler with equal values. */
  equals(other: unknown): boolean;
  /**
   * The spec part of the way to `other`. Each field interpolates, or snaps at 0.5. A number that one
   * side lacks runs from 0, and a colour fades.
   */
  lerp(other: Spec<Values, Inputs> | null | undefined, t: number): Spec<Values, Inputs>;
  /** The fields that are set, for debugging. */
  toString(): string;
}

/** What a styler means in one context: read-only plain values by field. */
export type Spec<Values, Inputs = Values> = Values & SpecMethods<Values, Inputs>;

type Values = Readonly<Record<string, unknown>>;

const NO_SCOPES: Environment = { scopes: [], brightness: 'light' };

/** The runtime side of a spec. Only its values are enumerable. */
export class SpecObject {
  readonly #name: string;
  readonly #fields: Readonly<Record<string, Field>>;

  constructor(name: string, fields: Readonly<Record<string, Field>>, values: Values) {
    this.#name = name;
    this.#fields = fields;
    Object.freeze(Object.assign(this, Object.fromEntries(Object.entries(values).filter(isSet))));
  }

  copyWith(changes: Values = {}): SpecObject {
    if (!isRecord(changes)) throw invalid('copyWith', changes, 'an object of fields');
    const values: Record<string, unknown> = { ...(this as object) };
    for (const [name, input] of Object.entries(changes).filter(isSet)) {
      const known = Object.hasOwn(this.#fields, name) ? this.#fields[name] : undefined;
      if (known) values[name] = canonical(known.type, input);
      else if (input instanceof SpecObject) values[name] = input;
      else throw unknownName('copyWith', 'field', name, Object.keys(this.#fields));
    }
    return new SpecObject(this.#name, this.#fields, values);
  }

  equals(other: unknown): boolean {
    return other instanceof SpecObject && other.#name === this.#name && deepEqual(this, other);
  }

  lerp(given: unknown, t: number): SpecObject {
    const other = given ?? this.#emptied();
    if (!(other instanceof SpecObject) || other.#name !== this.#name) {
      throw invalid('lerp', other, `another ${this.#name}`);
    }
    const fields = { ...this.#fields, ...other.#fields };
    checkNumber('lerp', t);
    const values = mapPairs(this, other, (key, a, b) => {
      const field = fields[key];
      if (a instanceof SpecObject) return t === 1 && !b ? undefined : a.lerp(b, t);
      if (b instanceof SpecObject) return t === 0 ? undefined : b.lerp(a, 1 - t);
      // The members of a text style are inherited when they are missing, so 0 is no start for them.
      return lerp(field?.type, a, b, t, field?.parent === undefined);
    });
    return new SpecObject(this.#name, fields, values);
  }

  /** The spec with nothing set. Its slots stay. */
  #emptied(): SpecObject {
    const slots = Object.entries(this).flatMap(([key, value]): [string, SpecObject][] =>
      value instanceof SpecObject ? [[key, value.#emptied()]] : [],
    );
    return new SpecObject(this.#name, this.#fields, Object.fromEntries(slots));
  }

  toString(): string {
    const describe = (value: unknown): string =>
      value instanceof SpecObject ? value.toString() : show(value, 5);
    const values = Object.entries(this).map(([name, value]) => `${name}: ${describe(value)}`);
    return `${this.#name}(${values.join(', ')})`;
  }
}

function isSet([, value]: [string, unknown]): boolean {
  return value !== undefined;
}

/** A user's value in the form that specs hold. */
function canonical(type: ValueType, input: unknown): unknown {
  const scratch = new Field(type);
  return resolveField(scratch, stateOf(scratch, input, 'copyWith'), NO_SCOPES);
}

function deepEqual(a: unknown, b: unknown): boolean {
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return a === b;
  const keys = Object.keys(a);
  return (
    keys.length === Object.keys(b).length &&
    keys.every((key) => deepEqual((a as Values)[key], (b as Values)[key]))
  );
}
