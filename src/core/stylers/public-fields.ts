import { invalid } from '../errors.ts';
import { duration } from '../tokens/kinds.ts';
import { alignment } from '../values/alignment.ts';
import { checkOptions, isRecord } from '../values/arguments.ts';
import { borderSide } from '../values/border.ts';
import { cssString, safeCss, splitCss } from '../values/css-text.ts';
import { Field as EngineField, type Declarations } from '../values/field.ts';
import { insets } from '../values/insets.ts';
import { color, double, flag, keywords, length, type Literal } from '../values/scalars.ts';
import { boxShadows } from '../values/shadow.ts';
import {
  scalar,
  struct,
  type InputOf,
  type SpecOf,
  type TextOf,
  type ValueType,
} from '../values/type.ts';
import { fontFamily } from '../values/text-style.ts';
import { cssPropertyName } from './css-fields.ts';
import { field, mapValues } from './field.ts';

/** A field of a styler: what its setter takes, what its spec holds, and what its CSS is made from. */
export type Field<Input = unknown, Spec = unknown, Text = unknown> = EngineField<Input, Spec, Text>;

/**
 * A field's CSS: the property that takes its value, or a function from the value to properties.
 * The function gets CSS text, in which a token is a `var()`. With neither, the field is only data.
 */
export type FieldCss<Text> =
  string | ((value: Text) => Readonly<Record<string, string | number | undefined>>);

/** Options of any field. */
export interface FieldOptions {
  /** Whether `spec.lerp` interpolates the field, where its values allow that, or snaps at 0.5. */
  readonly lerp?: 'interpolate' | 'snap' | undefined;
}

/** Options of a list field. */
export interface ListOptions extends FieldOptions {
  /** What a later list does to an earlier one. `[]` always clears it. */
  readonly merge: 'replace' | 'append' | 'index';
}

function propertyName(method: string, name: string): string {
  const property = cssPropertyName(name);
  if (property === undefined) throw invalid(method, name, 'the name of a CSS property');
  return property;
}

function checkedDeclarations(method: string, result: unknown): Declarations {
  if (!isRecord(result))
    throw invalid(`${method} css`, result, 'an object of CSS properties from the function');
  const entries = Object.entries(result).filter(([, value]) => value !== undefined);
  return Object.fromEntries(
    entries.map(([name, value]) => {
      const css =
        typeof value === 'string' || Number.isFinite(value) ? safeCss(String(value)) : undefined;
      if (css === undefined) throw invalid(`${method} css ${name}`, value, 'one CSS value');
      return [propertyName(method, name), css];
    }),
  );
}

function snapping(type: ValueType): ValueType {
  return { ...type, snaps: true, fits: type.fits ?? type };
}

function declare<Input, Spec, Text>(
  method: string,
  type: ValueType<Input, Spec, Text>,
  css: FieldCss<never> | undefined,
  options: FieldOptions,
  present: (text: Text) => unknown = (text) => text,
): Field<Input, Spec, Text> {
  const { lerp = 'interpolate' } = checkOptions(method, options, ['lerp']);
  if (lerp !== 'interpolate' && lerp !== 'snap')
    throw invalid(`${method} lerp`, lerp, `'interpolate' or 'snap'`);
  const own = (lerp === 'snap' ? snapping(type) : type) as typeof type;
  if (typeof css === 'function')
    return field(own, (text) => checkedDeclarations(method, css(present(text) as never)));
  if (css !== undefined && (typeof css !== 'string' || type.form === 'struct')) {
    throw invalid(
      method,
      css,
      `${type.form === 'struct' ? '' : 'the name of a CSS property, or '}a function that gives CSS properties`,
    );
  }
  return field(own, css && propertyName(method, css));
}

function maker<Input, Spec, Text>(name: string, type: ValueType<Input, Spec, Text>) {
  return (css?: FieldCss<Text>, options: FieldOptions = {}): Field<Input, Spec, Text> =>
    declare(`Field.${name}`, type, css, options);
}

function typeOf(method: string, member: unknown): ValueType {
  if (member instanceof EngineField && !member.property && member.outputs.length === 0)
    return member.type;
  throw invalid(
    method,
    member instanceof EngineField ? 'a field with CSS' : member,
    'a field with no CSS of its own, such as Field.color()',
  );
}

const text = scalar<Literal<string>, string>({
  expects: 'a string',
  tokens: ['string'],
  parse: (input) => (typeof input === 'string' ? input : undefined),
  css: cssString,
});

const cssText = scalar<Literal<string>, string>({
  expects: 'one CSS value',
  tokens: ['css'],
  parse: (input) => (typeof input === 'string' ? safeCss(input) : undefined),
  css: String,
});

function listType(item: ValueType, merge: ListOptions['merge']): ValueType {
  const expects = `an array, each item ${item.expects}`;
  if (merge !== 'append') {
    const itemCss = (value: unknown): string =>
      isRecord(value) ? Object.values(value).map(itemCss).join(' ') : String(value);
    return {
      form: 'list',
      item,
      expects,
      replaces: merge === 'replace',
      isTakenApart: true,
      itemCss,
    };
  }
  if (item.form !== 'scalar')
    throw invalid(
      'Field.list',
      'append',
      `'replace' or 'index' for items that are objects or lists`,
    );
  return scalar<unknown, readonly unknown[]>({
    expects: `${expects}, and none a token`,
    appends: true,
    parse(input, method) {
      const items = Array.isArray(input)
        ? input.map((each) => item.parse(each, method))
        : [undefined];
      return items.includes(undefined) ? undefined : Object.freeze(items);
    },
    css: (items) => items.map((each) => item.css(each)).join(', ') || 'none',
  });
}

/** The kinds of field for `defineStyler`: `{ gap: Field.length('gap'), tint: Field.color('accentColor') }`. */
export const Field = Object.freeze({
  /** A colour, or a colour token. */
  color: maker('color', color),
  /** A number of px, a CSS length, or a length token. */
  length: maker('length', length),
  /** A number with no unit, or a double token. */
  number: maker('number', double),
  /** Milliseconds, or a duration token. */
  duration: maker('duration', duration),
  /** True or false. Its CSS text is `'true'` or `'false'`. */
  boolean: maker('boolean', flag()),
  /** Any text. Its CSS text is a quoted string. */
  string: maker('string', text),
  /** One CSS value of any kind, printed as it is written. */
  css: maker('css', cssText),
  /** The name of a font, or a list as in CSS. */
  fontFamily: maker('fontFamily', fontFamily),
  /** An `Alignment`. Its CSS text is a position. */
  alignment: maker('alignment', alignment),
  /** `EdgeInsets`, merged by side. */
  insets: maker('insets', insets),
  /** A `BorderSide`, merged by member. */
  borderSide: maker('borderSide', borderSide),
  /** Box shadows, merged by index. */
  shadows: maker('shadows', boxShadows),

  /** One of some names. A record gives each name its CSS text. */
  oneOf<const Name extends string>(
    names: readonly Name[] | Readonly<Record<Name, string>>,
    css?: FieldCss<string>,
  ): Field<Literal<Name>, Name, string> {
    const texts: unknown[] = Array.isArray(names) || isRecord(names) ? Object.values(names) : [];
    if (
      texts.length === 0 ||
      texts.some((each) => typeof each !== 'string' || safeCss(each) !== each)
    ) {
      throw invalid(
        'Field.oneOf',
        names,
        'an array of names, or a record from names to CSS values',
      );
    }
    return declare('Field.oneOf', keywords(names), css, {});
  },

  /** An object whose members merge one by one: `Field.object({ x: Field.length(), y: Field.length() })`. */
  object<Members extends Readonly<Record<string, Field>>>(
    members: Members,
    css?: (value: { readonly [K in keyof Members]?: TextOf<Members[K]> }) => ReturnType<
      Exclude<FieldCss<never>, string>
    >,
    options: FieldOptions = {},
  ): Field<
    ObjectInput<Members>,
    { readonly [K in keyof Members]?: SpecOf<Members[K]> },
    { readonly [K in keyof Members]?: TextOf<Members[K]> }
  > {
    if (!isRecord(members) || Object.keys(members).some((key) => !/^[a-z][a-z\d]*$/i.test(key))) {
      throw invalid('Field.object', members, 'fields by names of letters and digits');
    }
    const types = mapValues(members as Record<string, Field>, (member, key) =>
      typeOf(`Field.object ${key}`, member),
    );
    return declare('Field.object', struct(types), css, options) as never;
  },

  /** A list. A property gets its items joined with commas, and a function the text of each. */
  list<Item extends Field>(
    item: Item,
    css: FieldCss<readonly string[]> | undefined,
    options: ListOptions,
  ): Field<readonly InputOf<Item>[], readonly SpecOf<Item>[], string> {
    const { merge, ...rest } = checkOptions('Field.list', options ?? {}, ['merge', 'lerp']);
    if (!['replace', 'append', 'index'].includes(merge))
      throw invalid('Field.list merge', merge, `'replace', 'append' or 'index'`);
    const type = listType(typeOf('Field.list', item), merge) as ValueType<never, never, string>;
    return declare('Field.list', type, css, rest, (items) =>
      items === 'none' ? [] : splitCss(items, /,/),
    );
  },
});

type ObjectInput<Members extends Readonly<Record<string, Field>>> = Literal<{
  readonly [K in keyof Members]?: InputOf<Members[K]> | undefined;
}>;
