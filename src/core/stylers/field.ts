import { Field, type Declarations, type Output, type Reader } from '../values/field.ts';
import type { ValueType } from '../values/type.ts';
import type { Assignment } from './definition.ts';

/** A CSS property, or the properties of a struct's members. */
export type Properties = string | { readonly [member: string]: Properties | undefined };

/**
 * Declares a field. Its CSS is a property that takes the value as it is, a property for each
 * member, or a function from the value, as CSS text, to declarations.
 */
export function field<Input, Spec, Text>(
  type: ValueType<Input, Spec, Text>,
  css?: Properties | ((value: Text) => Declarations),
): Field<Input, Spec, Text> {
  const declared = new Field(type);
  if (typeof css === 'function') fromText(declared, css);
  else if (css) bind(declared, css);
  return declared;
}

function bind(target: Field, css: Properties): void {
  if (typeof css !== 'string') {
    for (const [member, properties] of Object.entries(css)) {
      if (properties) bind(target.child(member), properties);
    }
  } else if (target.type.form === 'scalar') target.property = css;
  else fromText(target, (text) => ({ [css]: text as string }));
}

function fromText<Text>(
  source: Field<unknown, unknown, Text>,
  css: (value: Text) => Declarations,
): void {
  output([source], (read) => {
    const text = read.text(source);
    return text === undefined ? {} : css(text);
  });
}

interface OutputOptions extends Pick<Output, 'isDefault' | 'only' | 'probes'> {
  /** Fields that it also reads, but that do not bring it into a style by themselves. */
  readonly alsoReads?: readonly Field[];
}

/** Declares CSS that is made of several fields. A style gets it once it sets one of them. */
export function output(
  fields: readonly Field[],
  render: Output['render'],
  options: OutputOptions = {},
): void {
  const { alsoReads = [], isDefault = false, only, probes = [] } = options;
  const declared: Output = {
    reads: [...fields, ...alsoReads],
    isDefault,
    only,
    probes,
    render,
  };
  for (const source of fields) source.outputs.push(declared);
}

/** Declares an output that may differ in right-to-left text, where no logical property exists. */
export function directionalOutput(
  fields: readonly Field[],
  render: (read: Reader, isRtl: boolean) => Declarations,
  options: OutputOptions = {},
): void {
  const mirrored = (read: Reader): Declarations => {
    const declarations = render(read, true);
    return JSON.stringify(declarations) === JSON.stringify(render(read, false)) ? {} : declarations;
  };
  output(fields, (read) => render(read, false), options);
  output(fields, mirrored, { ...options, only: 'rtl' });
}

/** A member of a struct, as a field with the member's types. */
export function memberOf<Input, Spec, Text, Key extends keyof Spec & keyof Text & string>(
  struct: Field<Input, Spec, Text>,
  key: Key,
): Field<unknown, NonNullable<Spec[Key]>, NonNullable<Text[Key]>> {
  return struct.child(key) as never;
}

/** Declares CSS that comes with any value of these fields, unless the style says otherwise. */
export function implied(
  fields: readonly Field[],
  declarations: Readonly<Record<string, string>>,
): void {
  for (const source of fields) source.implies = { ...source.implies, ...declarations };
}

/** A table with the same keys, and `change` applied to each value. */
export function mapValues<Key extends string, From, To>(
  table: Readonly<Record<Key, From>>,
  change: (value: From, key: Key) => To,
): Record<Key, To> {
  const entries = Object.entries<From>(table).map(([key, value]) => [
    key,
    change(value, key as Key),
  ]);
  return Object.fromEntries(entries) as Record<Key, To>;
}

/** Makes aliases that each set one member of a struct, or the members that a shorthand names. */
export function toMembers<Value>(struct: Field): (key: string) => (value: Value) => Assignment[] {
  return (key) => {
    const keys = (struct.type.form === 'struct' && struct.type.shorthands?.[key]) || [key];
    const members = keys.map((member) => struct.child(member));
    return (value) => members.map((member) => [member, value]);
  };
}
