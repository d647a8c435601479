import { MixError } from '../../core/errors.ts';
import { KINDS } from '../../core/tokens/kinds.ts';
import { isRecord } from '../../core/values/arguments.ts';
import { cssNumber, safeCss } from '../../core/values/css-text.ts';
import { aliasOf } from './aliases.ts';
import { cssCall, joinCss, Reference, sampleOf, type Scalar, type Value } from './code.ts';
import { adjustColor, fraction, readColor, withOpacity } from './colors.ts';
import { fits, isFixedHeight, kindOf, type Type } from './kinds.ts';
import type { Definition, Json } from '../read/layer.ts';
import { readNumber } from './numbers.ts';
import { LIMITS, Unusable } from '../problems.ts';
import { expected, type Reader } from './reader.ts';
import { readCss, readFontFamily } from './text.ts';
import { ITALIC, weightOf } from './weights.ts';

const READERS: Readonly<Record<Type, (value: unknown, reader: Reader, type: Type) => Value>> = {
  color: readColor,
  dimension: readNumber,
  borderRadius: readNumber,
  letterSpacing: readNumber,
  lineHeight: readNumber,
  number: readNumber,
  percentage: readNumber,
  duration: readNumber,
  fontFamily: readFontFamily,
  fontWeight: readWeight,
  typography: readTypography,
  border: readBorder,
  shadow: readShadows,
  cubicBezier: readCurve,
  strokeStyle: readStrokeStyle,
  transition: readTransition,
  gradient: readGradient,
  lengths: readLengths,
  css: readCss,
  string: (value, reader) => reader.text(value),
};

const ENGINE_KINDS = new Map(Object.values(KINDS).map((kind) => [kind.name, kind]));

/** The value of a definition, checked by the engine so that the module is sure to build. */
export function readToken(token: Definition, reader: Reader): Value {
  const type = reader.typeOf(token.id);
  if (typeof token.value === 'string' && token.value.length > LIMITS.valueLength)
    throw new Unusable(`it passes the limit of ${LIMITS.valueLength} characters.`);
  let value = read(token.value, reader, type)!;
  if (value === undefined) throw expected('a value', token.value);
  if (type === 'color') value = adjustColor(value as Scalar, token, reader);

  const kind = kindOf(type);
  const sample = sampleOf(value);
  if (sample === undefined) return value;
  if (kind === 'css' && !safeCss(String(sample))) throw expected('one CSS value', sample);
  if (kind === 'fontFamily' && String(sample).trim() === '') throw expected('a font', token.value);
  try {
    ENGINE_KINDS.get(kind)?.parse(sample, type);
  } catch (error) {
    throw error instanceof MixError ? new Unusable(error.reason) : error;
  }
  return value;
}

function read(value: unknown, reader: Reader, type: Type): Value | undefined {
  if (value === undefined || value === null || (value === '' && type !== 'string'))
    return undefined;
  const alias = aliasOf(value);
  if (alias && !reader.has(alias)) return READERS[type](value, reader, type);
  if (alias && fits(reader.typeOf(alias), type)) return new Reference(alias);
  return READERS[type](reader.literal(value), reader, type);
}

const scalar = (value: unknown, reader: Reader, type: Type): Scalar | undefined =>
  read(value, reader, type) as Scalar | undefined;

/** The members of a composite. Any other that would have shown gets a note. */
function membersOf(value: unknown, reader: Reader, known: readonly string[]): Json {
  if (!isRecord(value) || !known.some((key) => key in value))
    throw expected(`an object with ${known.slice(0, 4).join(', ')}`, value);
  for (const key of Object.keys(value).filter((name) => !known.includes(name))) {
    const member = reader.literal(value[key]);
    if (typeof member === 'object' || !/^(?:none|normal|0(?:px|%)?|)$/i.test(String(member)))
      reader.notes.push(`its ${key} is left out: this kind of token cannot hold it.`);
  }
  return value;
}

function readLengths(value: unknown, reader: Reader): Scalar {
  const items = typeof value === 'string' ? value.match(/\{[^{}]+\}|\S+/g) : undefined;
  return joinCss(
    (items ?? [value]).map((item) => lengthText(item, reader)),
    ' ',
  );
}

/** A length as CSS text, in which a bare number needs its unit. */
function lengthText(value: unknown, reader: Reader): Scalar {
  const length = scalar(value, reader, 'dimension')!;
  if (typeof length === 'number') return `${length}px`;
  const isBare = length instanceof Reference && kindOf(reader.typeOf(length.id)) === 'double';
  return joinCss(isBare ? ['calc(', length, ' * 1px)'] : [length]);
}

function readWeight(value: unknown): number {
  const weight = weightOf(value);
  if (!weight) throw expected(`a weight from 1 to 1000, or a name such as 'semi-bold'`, value);
  return weight;
}

function readTypography(value: unknown, reader: Reader): Value {
  const style = membersOf(value, reader, [
    'fontFamily',
    'fontSize',
    'fontWeight',
    'lineHeight',
    'letterSpacing',
    'fontStyle',
    'textDecoration',
  ]);
  const word = (member: unknown): string | undefined =>
    member ? reader.text(member).toLowerCase() : undefined;
  return {
    fontFamily: read(style.fontFamily, reader, 'fontFamily'),
    fontSize: read(style.fontSize, reader, 'dimension'),
    fontWeight: read(style.fontWeight, reader, 'fontWeight'),
    fontStyle: ITALIC.test(`${word(style.fontWeight)} ${word(style.fontStyle)}`)
      ? 'italic'
      : word(style.fontStyle),
    height: readLineHeight(style.lineHeight, reader),
    letterSpacing: read(style.letterSpacing, reader, 'letterSpacing'),
    decoration: word(style.textDecoration)?.replace(/^(?:line-|strike-?)through$/, 'lineThrough'),
  };
}

function readLineHeight(value: unknown, reader: Reader): Scalar | undefined {
  const literal = reader.literal(value);
  if (typeof literal === 'string' && /^(?:auto|normal)$/i.test(literal)) return 'normal';
  // The engine reads a number here as a factor, so a length goes in as text.
  return isFixedHeight(literal) ? lengthText(value, reader) : scalar(value, reader, 'lineHeight');
}

function readStrokeStyle(value: unknown, reader: Reader): string {
  if (!isRecord(value)) return reader.text(value);
  reader.notes.push(`CSS cannot draw a dashArray, so it becomes 'dashed'.`);
  return 'dashed';
}

function readBorder(value: unknown, reader: Reader): Value {
  const { color, width, style } = membersOf(value, reader, ['color', 'width', 'style']);
  return {
    color: read(color, reader, 'color'),
    width: read(width, reader, 'dimension'),
    style: style ? readStrokeStyle(reader.literal(style), reader) : undefined,
  };
}

/** The items of a list, in which an alias stands for all the items of its target. */
function itemsOf(value: unknown, reader: Reader): unknown[] {
  const items: unknown[] = [];
  let steps = 0;
  const add = (item: unknown): void => {
    if (++steps > LIMITS.listItems * 4 || items.length === LIMITS.listItems)
      throw new Unusable(`it passes the limit of ${LIMITS.listItems} items.`);
    const literal = reader.literal(item);
    if (Array.isArray(literal)) literal.forEach(add);
    else items.push(literal);
  };
  add(value);
  return items;
}

function readShadows(value: unknown, reader: Reader): Value {
  return itemsOf(value, reader).map((item) => {
    const shadow = membersOf(item, reader, [
      'color',
      'offsetX',
      'offsetY',
      'blur',
      'spread',
      'x',
      'y',
      'inset',
      'type',
      'alpha',
    ]);
    const length = (member: unknown): Value => read(member, reader, 'dimension') ?? 0;
    const color = scalar(shadow.color, reader, 'color') ?? '#000000';
    const isInset =
      String(reader.literal(shadow.inset)) === 'true' || shadow.type === 'innerShadow';
    return {
      color:
        shadow.alpha === undefined ? color : withOpacity(color, fraction(shadow.alpha, reader)),
      offset: { x: length(shadow.offsetX ?? shadow.x), y: length(shadow.offsetY ?? shadow.y) },
      blurRadius: length(shadow.blur),
      spreadRadius: read(shadow.spread, reader, 'dimension'),
      blurStyle: isInset ? 'inner' : undefined,
    };
  });
}

function readCurve(value: unknown, reader: Reader): Scalar {
  if (typeof value === 'string') return readCss(value, reader);
  const points = Array.isArray(value) ? value.map((item) => reader.literal(item)) : [];
  const isValid = (point: unknown, index: number): boolean =>
    typeof point === 'number' &&
    Number.isFinite(point) &&
    (index % 2 === 1 || (point >= 0 && point <= 1));
  if (points.length !== 4 || !points.every(isValid))
    throw expected('four numbers, of which the first and third are from 0 to 1', value);
  return cssCall('cubic-bezier', ...(points as number[]));
}

function readTransition(value: unknown, reader: Reader): Scalar {
  if (typeof value === 'string') return readCss(value, reader);
  const { duration, timingFunction, delay } = membersOf(value, reader, [
    'duration',
    'timingFunction',
    'delay',
  ]);
  const time = (member: unknown): Scalar => {
    const result = scalar(member, reader, 'duration') ?? 0;
    if (typeof result === 'string') throw expected('a duration', member);
    return typeof result === 'number' ? `${result}ms` : result;
  };
  return joinCss(
    [time(duration), scalar(timingFunction, reader, 'cubicBezier') ?? 'ease', time(delay)],
    ' ',
  );
}

function readGradient(value: unknown, reader: Reader): Scalar {
  if (typeof value === 'string') return readCss(value, reader);
  const stops = itemsOf(value, reader).map((item) => {
    const { color, position } = membersOf(item, reader, ['color', 'position']);
    const at = scalar(position, reader, 'number');
    if (typeof at === 'string') throw expected('a position from 0 to 1', position);
    if (at === undefined) return readColor(color, reader);
    const place =
      typeof at === 'number'
        ? `${cssNumber(Math.min(1, Math.max(0, at)) * 100)}%`
        : joinCss(['calc(', at, ' * 100%)']);
    return joinCss([readColor(color, reader), place], ' ');
  });
  if (stops.length === 0) throw expected('colour stops', value);
  return cssCall('linear-gradient', ...stops);
}
