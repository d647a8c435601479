import { MixError } from '../../core/errors.ts';
import { KINDS } from '../../core/tokens/kinds.ts';
import { isRecord } from '../../core/values/arguments.ts';
import { cssNumber, safeCss } from '../../core/values/css-text.ts';
import { aliasOf } from './aliases.ts';
import { cssCall, joinCss, Reference, sampleOf, type Scalar, type Value } from './module-value.ts';
import { adjustColor, modifierOf } from './color-modifiers.ts';
import { fraction, convertColor, withOpacity } from './colors.ts';
import { fits, isFixedHeight, kindNameFor, type Type } from './kinds.ts';
import type { Definition, Json } from '../read/token-set.ts';
import { convertNumber } from './numbers.ts';
import { LIMITS, Unusable } from '../problems.ts';
import { numeric } from './arithmetic.ts';
import { expected, type AliasLookup } from './lookup.ts';
import { convertCss, convertFontFamily } from './text.ts';
import { ITALIC, weightOf } from './weights.ts';

const CONVERTERS: Readonly<
  Record<Type, (value: unknown, lookup: AliasLookup, type: Type) => Value>
> = {
  color: convertColor,
  dimension: convertNumber,
  borderRadius: convertNumber,
  letterSpacing: convertNumber,
  lineHeight: convertNumber,
  number: convertNumber,
  percentage: convertNumber,
  duration: convertNumber,
  fontFamily: convertFontFamily,
  fontWeight: convertWeight,
  typography: convertTypography,
  border: convertBorder,
  shadow: convertShadows,
  cubicBezier: convertCurve,
  strokeStyle: convertStrokeStyle,
  transition: convertTransition,
  gradient: convertGradient,
  lengths: convertLengths,
  css: convertCss,
  string: (value, lookup) => lookup.text(value),
};

const ENGINE_KINDS = new Map(Object.values(KINDS).map((kind) => [kind.name, kind]));

const hasGap = (value: unknown): boolean =>
  value === null || (typeof value === 'object' && Object.values(value).some(hasGap));

/** The value of a definition, checked by the engine so that the module is sure to build. */
export function convertToken(token: Definition, lookup: AliasLookup): Value {
  const type = lookup.typeOf(token.id);
  if (token.fault) throw new Unusable(token.fault);
  if (/\.ya?ml$/i.test(token.file) && hasGap(token.value))
    throw new Unusable(
      'a value is missing. In YAML a # starts a comment, so put a colour in quotes.',
    );
  if (typeof token.value === 'string' && token.value.length > LIMITS.valueLength)
    throw new Unusable(`it passes the limit of ${LIMITS.valueLength} characters.`);
  let value = convert(token.value, lookup, type)!;
  if (value === undefined) throw expected('a value', token.value);
  if (type === 'color') value = adjustColor(value as Scalar, token, lookup);
  else if (modifierOf(token)) lookup.notes.push('its modifier is left out: it is not one colour.');

  const kind = kindNameFor(type);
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

function convert(value: unknown, lookup: AliasLookup, type: Type): Value | undefined {
  if (value === undefined || value === null || (value === '' && type !== 'string'))
    return undefined;
  const alias = aliasOf(value);
  if (alias && !lookup.has(alias)) return CONVERTERS[type](value, lookup, type);
  // Figma counts an opacity in percent, and its target may be a plain number.
  if (alias && type === 'percentage' && lookup.typeOf(alias) === 'number')
    return new Reference(alias).with('divide(100)');
  if (alias && fits(lookup.typeOf(alias), type)) return new Reference(alias);
  return CONVERTERS[type](lookup.literal(value), lookup, type);
}

const scalar = (value: unknown, lookup: AliasLookup, type: Type): Scalar | undefined =>
  convert(value, lookup, type) as Scalar | undefined;

/**
 * The members of a composite value. One that is not in `known` gets a warning, unless it would have
 * had no effect.
 */
function membersOf(value: unknown, lookup: AliasLookup, known: readonly string[]): Json {
  if (!isRecord(value) || !known.some((key) => key in value))
    throw expected(`an object with ${known.slice(0, 4).join(', ')}`, value);
  for (const key of Object.keys(value).filter((name) => !known.includes(name))) {
    const member = lookup.literal(value[key]);
    if (
      typeof member === 'object' ||
      !/^(?:none|normal|original|0(?:px|%)?|)$/i.test(String(member))
    )
      lookup.notes.push(`its ${key} is left out: this kind of token cannot hold it.`);
  }
  return value;
}

function convertLengths(value: unknown, lookup: AliasLookup): Scalar {
  const items = typeof value === 'string' ? value.match(/\{[^{}]+\}|\S+/g) : undefined;
  return joinCss(
    (items ?? [value]).map((item) => lengthText(item, lookup)),
    ' ',
  );
}

/** A length as CSS text, in which a bare number needs its unit. */
function lengthText(value: unknown, lookup: AliasLookup): Scalar {
  const length = scalar(value, lookup, 'dimension')!;
  if (typeof length === 'number') return `${length}px`;
  const isBare = length instanceof Reference && kindNameFor(lookup.typeOf(length.id)) === 'double';
  return joinCss(isBare ? ['calc(', length, ' * 1px)'] : [length]);
}

function convertWeight(value: unknown): number {
  const weight = weightOf(value);
  if (!weight) throw expected(`a weight from 1 to 1000, or a name such as 'semi-bold'`, value);
  return weight;
}

function convertTypography(value: unknown, lookup: AliasLookup): Value {
  const style = membersOf(value, lookup, [
    'fontFamily',
    'fontSize',
    'fontWeight',
    'lineHeight',
    'letterSpacing',
    'fontStyle',
    'textDecoration',
  ]);
  const word = (member: unknown): string | undefined =>
    member ? lookup.text(member).toLowerCase() : undefined;
  return {
    fontFamily: convert(style.fontFamily, lookup, 'fontFamily'),
    fontSize: convert(style.fontSize, lookup, 'dimension'),
    fontWeight: convert(style.fontWeight, lookup, 'fontWeight'),
    fontStyle: ITALIC.test(`${word(style.fontWeight)} ${word(style.fontStyle)}`)
      ? 'italic'
      : word(style.fontStyle),
    height: convertLineHeight(style.lineHeight, lookup),
    letterSpacing: convert(style.letterSpacing, lookup, 'letterSpacing'),
    decoration: word(style.textDecoration)?.replace(/^(?:line-|strike-?)through$/, 'lineThrough'),
  };
}

function convertLineHeight(value: unknown, lookup: AliasLookup): Scalar | undefined {
  const literal = lookup.literal(value);
  if (typeof literal === 'string' && /^(?:auto|normal)$/i.test(literal)) return 'normal';
  // The engine reads a number here as a factor, so a length goes in as text.
  return isFixedHeight(literal) ? lengthText(value, lookup) : scalar(value, lookup, 'lineHeight');
}

function convertStrokeStyle(value: unknown, lookup: AliasLookup): string {
  if (!isRecord(value)) return lookup.text(value);
  lookup.notes.push(`CSS cannot draw a dashArray, so it becomes 'dashed'.`);
  return 'dashed';
}

function convertBorder(value: unknown, lookup: AliasLookup): Value {
  const { color, width, style } = membersOf(value, lookup, ['color', 'width', 'style']);
  return {
    color: convert(color, lookup, 'color'),
    width: convert(width, lookup, 'dimension'),
    style: style ? convertStrokeStyle(lookup.literal(style), lookup) : undefined,
  };
}

/** The items of a list, in which an alias stands for all the items of its target. */
function itemsOf(value: unknown, lookup: AliasLookup): unknown[] {
  const items: unknown[] = [];
  let steps = 0;
  const add = (item: unknown): void => {
    if (++steps > LIMITS.listItems * 4 || items.length === LIMITS.listItems)
      throw new Unusable(`it passes the limit of ${LIMITS.listItems} items.`);
    const literal = lookup.literal(item);
    if (Array.isArray(literal)) literal.forEach(add);
    else items.push(literal);
  };
  add(value);
  return items;
}

function convertShadows(value: unknown, lookup: AliasLookup): Value {
  const shown = itemsOf(value, lookup).filter((item) => !isRecord(item) || item.visible !== false);
  return shown.map((item) => {
    if (isRecord(item) && /blur/i.test(String(item.type)))
      throw new Unusable('it has a blur effect, which is no shadow.');
    const shadow = membersOf(item, lookup, [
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
      'visible',
    ]);
    const length = (member: unknown): Value => convert(member, lookup, 'dimension') ?? 0;
    const color = scalar(shadow.color, lookup, 'color') ?? '#000000';
    const isInset =
      String(lookup.literal(shadow.inset)) === 'true' ||
      /^in(?:ner|set)/i.test(String(lookup.literal(shadow.type)));
    return {
      color:
        shadow.alpha === undefined ? color : withOpacity(color, fraction(shadow.alpha, lookup)),
      offset: { x: length(shadow.offsetX ?? shadow.x), y: length(shadow.offsetY ?? shadow.y) },
      blurRadius: length(shadow.blur),
      spreadRadius: convert(shadow.spread, lookup, 'dimension'),
      blurStyle: isInset ? 'inner' : undefined,
    };
  });
}

function convertCurve(value: unknown, lookup: AliasLookup): Scalar {
  if (typeof value === 'string') return convertCss(value, lookup);
  const points = Array.isArray(value) ? value.map((item) => numeric(lookup.literal(item))) : [];
  const isValid = (point: unknown, index: number): boolean =>
    typeof point === 'number' &&
    Number.isFinite(point) &&
    (index % 2 === 1 || (point >= 0 && point <= 1));
  if (points.length !== 4 || !points.every(isValid))
    throw expected('four numbers, of which the first and third are from 0 to 1', value);
  return cssCall('cubic-bezier', ...(points as number[]));
}

function convertTransition(value: unknown, lookup: AliasLookup): Scalar {
  if (typeof value === 'string') return convertCss(value, lookup);
  const { duration, timingFunction, delay } = membersOf(value, lookup, [
    'duration',
    'timingFunction',
    'delay',
  ]);
  const time = (member: unknown): Scalar => {
    const result = scalar(member, lookup, 'duration') ?? 0;
    if (typeof result === 'string') throw expected('a duration', member);
    return typeof result === 'number' ? `${result}ms` : result;
  };
  return joinCss(
    [time(duration), scalar(timingFunction, lookup, 'cubicBezier') ?? 'ease', time(delay)],
    ' ',
  );
}

function convertGradient(value: unknown, lookup: AliasLookup): Scalar {
  if (typeof value === 'string') return convertCss(value, lookup);
  const shape = isRecord(value) && 'stops' in value ? value : { stops: value };
  const stops = itemsOf(shape.stops, lookup).map((item) => {
    const { color, position } = membersOf(item, lookup, ['color', 'position']);
    const at = scalar(position, lookup, 'number');
    if (typeof at === 'string') throw expected('a position from 0 to 1', position);
    if (at === undefined) return convertColor(color, lookup);
    const place =
      typeof at === 'number'
        ? `${cssNumber(Math.min(1, Math.max(0, at)) * 100)}%`
        : joinCss(['calc(', at, ' * 100%)']);
    return joinCss([convertColor(color, lookup), place], ' ');
  });
  if (stops.length === 0) throw expected('colour stops', value);
  const { gradientType = 'linear', rotation } = shape;
  if (gradientType === 'linear')
    return cssCall(
      'linear-gradient',
      ...(typeof rotation === 'number' ? [`${cssNumber(rotation)}deg`] : []),
      ...stops,
    );
  if (gradientType !== 'radial' && gradientType !== 'angular')
    throw expected('a linear, radial or angular gradient', gradientType);
  lookup.notes.push('the file does not say where its centre is, so it is in the middle.');
  return cssCall(gradientType === 'radial' ? 'radial-gradient' : 'conic-gradient', ...stops);
}
