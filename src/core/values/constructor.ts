import { Field } from './field.ts';
import type { ValueType } from './type.ts';
import { write } from './write.ts';

/** Returns `value` once it is known to fit `type`, so that a fault shows where it was written. */
export function checked<T>(method: string, type: ValueType, value: T): T {
  write(new Field(type), value, method, []);
  return value;
}

/** A call for the whole value, and one for each member: `BorderSide({ width: 2 })`, `BorderSide.width(2)`. */
export type ValueConstructor<Value> = ((value?: Value) => Value) & {
  readonly [K in keyof Value]-?: (member: NonNullable<Value[K]>) => Value;
};

/** Makes the constructor of a struct. Its values are plain objects. */
export function valueConstructor<Value, Statics extends object = object>(
  name: string,
  type: ValueType,
  statics?: Statics,
): ValueConstructor<Value> & Statics {
  const keys = type.form === 'struct' ? Object.keys({ ...type.members, ...type.shorthands }) : [];
  const members = keys.map((key) => [
    key,
    (member: unknown) => checked(`${name}.${key}`, type, { [key]: member ?? null }),
  ]);
  const construct = (value: unknown = {}): unknown => checked(name, type, value);
  return Object.assign(construct, Object.fromEntries(members), statics) as never;
}
