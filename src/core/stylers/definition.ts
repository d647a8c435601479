import type { Field } from '../values/field.ts';
import type { StyleData } from './data.ts';

/** Fields by name. */
export type Fields = Readonly<Record<string, Field>>;

/** Sets a field; with no value, unsets it. */
export type Assignment = readonly [field: Field, value?: unknown];

/** Methods that set fields. Each returns values by field name, assignments, or a styler to merge. */
export type Aliases = Readonly<Record<string, (...args: never) => object>>;

/** Fields and methods that several stylers share. */
export interface Group<
  F extends Fields = Fields,
  A extends Aliases = Aliases,
  H extends Fields = Fields,
> {
  /** Each gives a setter, a key of `create` and a value in the spec. */
  readonly fields: F;
  /** One with the name of a field replaces that field's setter. */
  readonly aliases: A;
  /** Fields that show in the spec, and that only aliases set. */
  readonly hidden: H;
  /** What an empty styler with this group already holds. */
  readonly start: readonly Assignment[];
}

/** An object type with no members, for a styler that has no fields, aliases or slots. */
export type None = Record<never, never>;

/** Declares a group of fields and methods. */
export function group<F extends Fields = None, A extends Aliases = None, H extends Fields = None>(
  parts: Partial<Group<F, A, H>>,
): Group<F, A, H> {
  return { fields: {} as F, aliases: {} as A, hidden: {} as H, start: [], ...parts };
}

/** What the engine knows of a kind of styler. */
export interface Definition {
  readonly name: string;
  readonly fields: Fields;
  readonly specFields: Fields;
  /** The first slot is the root: the element whose states the others read. */
  readonly slots: Readonly<Record<string, Definition>>;
  readonly empty: StyleData;
}

/** Stylers and their factories keep their definition under this key. */
export const DEFINITION = Symbol.for('mixcss.definition');
