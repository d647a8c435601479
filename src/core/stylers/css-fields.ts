import type { Properties } from 'csstype';
import { invalid } from '../errors.ts';
import { isRecord } from '../values/arguments.ts';
import { InternTable } from '../values/cache.ts';
import { ANGLES, NUMBERS, TIMES } from '../values/css-data.ts';
import { cssNumber, kebabCase, safeCss } from '../values/css-text.ts';
import { expressionCss } from '../values/expression.ts';
import type { Field, Write } from '../values/field.ts';
import type { Kind, Prop } from '../values/prop.ts';
import { color, length } from '../values/scalars.ts';
import { scalar, type ScalarType, type ValueType } from '../values/type.ts';
import { toExpression, write } from '../values/write.ts';
import { field } from './field.ts';

type Standard = Properties<string | number, string | number>;
type LengthKinds = Kind<'space' | 'double' | 'radius'>;
type AnyKind = Kind<
  'space' | 'double' | 'radius' | 'color' | 'duration' | 'fontWeight' | 'shadow' | 'boxShadow'
>;
type ColorProperty = 'color' | `${string}Color`;
type LengthProperty =
  | 'width'
  | 'height'
  | 'gap'
  | `${string}${'Width' | 'Height' | 'Gap' | 'Radius' | 'Size'}`
  | `${'padding' | 'margin' | 'inset'}${string}`;

/** Values of which the browser takes the last that it supports. */
type Fallbacks = readonly (string | number | Prop)[];

/** CSS properties in camel case, or custom ones. A number is px unless the property has no unit. */
export type CssProperties = {
  readonly [Name in keyof Standard]?:
    | NonNullable<Standard[Name]>
    | Fallbacks
    | Prop<
        | string
        | number
        | (Name extends ColorProperty
            ? Kind<'color'>
            : Name extends LengthProperty
              ? LengthKinds
              : AnyKind)
      >;
} & { readonly [custom: `--${string}`]: string | number | Prop<string | number | AnyKind> };

const LENGTH_TOKENS = length.tokens!;
const ALL_TOKENS = [
  ...LENGTH_TOKENS,
  'color',
  'duration',
  'fontWeight',
  'shadow',
  'boxShadow',
  'fontFamily',
  'string',
  'css',
];
const WIDE_KEYWORD = /^(?:inherit|initial|unset|revert|revert-layer|auto|none)$/;
const BAD_HEX = /^#(?!(?:[\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$)\w*$/i;

function freeText(
  expects: string,
  unit: string,
  tokens: readonly string[],
  min = -Infinity,
): ValueType {
  return scalar<unknown, string | number>({
    expects: `${expects}, with balanced brackets and quotes and no ; { } or !important`,
    tokens,
    directives: 'any',
    unit,
    min,
    parse(input) {
      if (typeof input === 'number')
        return Number.isFinite(input) && input >= min ? input : undefined;
      return typeof input === 'string' && !BAD_HEX.test(input) ? safeCss(input) : undefined;
    },
    css: (value) => (typeof value === 'number' ? cssNumber(value) + unit : value),
  });
}

const colorOrKeyword = scalar({
  ...(color as ScalarType),
  parse: (input, method) =>
    typeof input === 'string' && WIDE_KEYWORD.test(input)
      ? input
      : (color as ScalarType).parse(input, method),
});

const NUMBER_TOKENS = ['double', 'string', 'css'];

/** These take a length too, but a plain number is the usual value and means something else. */
const NUMBERS_OR_LENGTHS = [
  'line-height',
  'flex',
  'columns',
  'tab-size',
  'border-image-width',
  'border-image-outset',
];

/** Matches the name on any line, with or without a vendor's prefix. */
const anyOf = (names: string): RegExp =>
  new RegExp(`^(?:-\\w+-)?(?:${names.replaceAll('\n', '|')})$`);

/** The type of a property is that of the first pattern its name matches. */
const TYPES: readonly (readonly [RegExp, ValueType])[] = [
  [/^--/, freeText('a CSS value', '', ALL_TOKENS)],
  [
    /^(?:color|(?:background|outline|caret|accent|text-decoration|border-(?:top|right|bottom|left))-color)$/,
    colorOrKeyword,
  ],
  [/color$|^(?:fill|stroke)$/, freeText('a colour', '', ['color'])],
  [anyOf(TIMES), freeText('a time (a number is ms)', 'ms', ['duration', ...NUMBER_TOKENS])],
  [anyOf(ANGLES), freeText('an angle (a number is radians)', 'rad', NUMBER_TOKENS)],
  [
    anyOf(`${NUMBERS}\n${NUMBERS_OR_LENGTHS.join('\n')}`),
    freeText('a number or a CSS value', '', ['fontWeight', ...NUMBER_TOKENS]),
  ],
  [
    /^padding|(?:width|height|gap|radius|size)$/,
    freeText('a length of 0 or more', 'px', LENGTH_TOKENS, 0),
  ],
  [
    /^(?:margin|inset|top$|right$|bottom$|left$)|(?:offset|spacing|indent|basis)$/,
    freeText('a length', 'px', LENGTH_TOKENS),
  ],
  [/./, freeText('a CSS value', 'px', ALL_TOKENS)],
];

/** A property as CSS spells it, if `name` is one in camel case or in CSS's own. */
export function cssPropertyName(name: string): string | undefined {
  if (!/^(?:--[\p{L}\p{N}_-]+|-?[a-zA-Z][a-zA-Z-]*)$/u.test(name)) return undefined;
  return name.startsWith('--') ? name : kebabCase(name).replace(/^(?=(?:ms|webkit)-)/, '-');
}

/** `type`, or a list of its values with the preferred one last. The compiler tries them in turn. */
function withFallbacks(type: ScalarType): ValueType {
  return {
    ...type,
    parse(input, method) {
      if (!Array.isArray(input)) return type.parse(input, method);
      const list = input.map((item) => expressionCss(toExpression(type, item, method), type));
      return list.length > 0 ? Object.freeze(list) : undefined;
    },
    css: (value) => (Array.isArray(value) ? (value.at(-1) as string) : type.css(value)),
  };
}

// Two writes merge only if they have the same field, so a field lives as long as any write to it.
const fields = new InternTable<Field>();

/** Each CSS property is a field of its own, made when it is first used. */
function fieldFor(name: string): Field {
  let found = fields.get(name);
  if (found) return found;
  const property = cssPropertyName(name);
  if (property === undefined) {
    throw invalid(
      'css',
      name,
      'the name of a CSS property (for a selector or a query, use a ContextVariant)',
    );
  }
  found =
    fields.get(property) ??
    field(
      withFallbacks(TYPES.find(([pattern]) => pattern.test(property))![1] as ScalarType),
      property,
    );
  // A spec has one name for a property, however the first style that used it spelled it.
  const key = name.startsWith('--')
    ? name
    : name.replace(/-(\w)/g, (_, next: string) => next.toUpperCase());
  found.owner ??= { family: 'css', name: key };
  fields.add(property, found);
  return fields.add(name, found);
}

/** The writes that `.css(properties)` stands for. */
export function cssWrites(properties: unknown): Write[] {
  if (!isRecord(properties)) throw invalid('css', properties, 'an object of CSS properties');
  const writes: Write[] = [];
  for (const name in properties) write(fieldFor(name), properties[name], `css ${name}`, writes);
  return writes;
}
