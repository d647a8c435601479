import { MixError, show } from '../errors.ts';
import { channelsOf, formatColor, parseColor } from './color.ts';
import { cssNumber } from './css-text.ts';
import type { Directive } from './directives.ts';
import type { ScalarType, ValueType } from './type.ts';

/** Light or dark. */
export type Brightness = 'light' | 'dark';

/** What the engine knows of a token. */
export interface TokenInfo {
  readonly kind: string;
  readonly name: string;
  readonly type: ValueType;
  /** The token as users write it: `ColorToken('primary')`. */
  readonly description: string;
  /**
   * The custom property that holds the member at `path`, which is empty for a plain token. With a
   * brightness, the one in which scopes keep the value for that brightness.
   */
  variable(path: string, brightness?: Brightness): string;
  /** The token's default for the member at `path`, as CSS. */
  defaultCss(path: string, brightness?: Brightness): string | undefined;
}

export interface TokenSource {
  readonly from: 'token';
  readonly token: TokenInfo;
  /** The member of a composite token, or the empty string. */
  readonly path: string;
}

export type ValueSource =
  | { readonly from: 'literal'; readonly value: unknown; readonly appends?: true }
  | { readonly from: 'current' }
  | { readonly from: 'variable'; readonly name: string }
  | TokenSource;

/** What a scalar field holds. */
export interface Expression {
  readonly source: ValueSource;
  readonly directives: readonly Directive[];
  /** What shows when the source turns out to have no value. */
  readonly fallback?: Expression | undefined;
}

const NO_DIRECTIVES: readonly Directive[] = [];

/** An expression with no directives. */
export function plain(source: ValueSource): Expression {
  return { source, directives: NO_DIRECTIVES };
}

/** The expression of a value in its canonical form. */
export function literal(value: unknown): Expression {
  return plain({ from: 'literal', value });
}

/** A composite token may leave a member out, and then the value beneath shows. */
function isOptional(source: ValueSource): boolean {
  return source.from === 'token' && source.path !== '';
}

/** Whether the meaning of `expression` depends on what lies beneath it. */
export function readsBeneath({ source }: Expression): boolean {
  return source.from === 'current' || isOptional(source) || 'appends' in source;
}

/** `expression`, with `initial` to show where no token in it has the member. */
export function orInitial(
  expression: Expression | undefined,
  initial: Expression | undefined,
): Expression | undefined {
  if (!expression) return initial;
  if (!initial || !isOptional(expression.source)) return expression;
  return { ...expression, fallback: orInitial(expression.fallback, initial) };
}

/** `expression` laid over `beneath`. With nothing beneath, `Prop.current()` sets nothing. */
export function over(
  expression: Expression,
  beneath: Expression | undefined,
): Expression | undefined {
  const { source } = expression;
  if (source.from === 'current') {
    return beneath && { ...beneath, directives: [...beneath.directives, ...expression.directives] };
  }
  if (source.from === 'literal' && source.appends && beneath?.source.from === 'literal') {
    return literal([beneath.source.value, source.value].flat());
  }
  return beneath && isOptional(source) ? { ...expression, fallback: beneath } : expression;
}

/** Works directives out on a value, or wraps them around it where only the browser can. */
export function applyDirectives(
  value: unknown,
  directives: readonly Directive[],
  { unit = '', min = -Infinity, max = Infinity }: Pick<ScalarType, 'unit' | 'min' | 'max'>,
): unknown {
  if (directives.length === 0) return value;
  if (typeof value === 'number') {
    let result = value;
    for (const directive of directives)
      if (directive.on === 'number') result = directive.apply(result);
    // The browser clamps the result of calc() to the property's range as well.
    return Math.min(max, Math.max(min, result)) + 0;
  }
  let channels = directives[0]!.on === 'color' ? channelsOf(String(value)) : undefined;
  if (!channels) return wrap(String(value), directives, unit);
  for (const directive of directives)
    if (directive.on === 'color') channels = directive.apply(channels);
  return formatColor(channels);
}

function wrap(css: string, directives: readonly Directive[], unit: string): string {
  return directives.reduce((inner, directive) => directive.css(inner, unit), css);
}

/** Details of how an expression is printed. */
export interface CssOptions {
  /** The text to use when no variable in the expression has a value. */
  readonly otherwise?: string | undefined;
  /** Reads what scopes give each token for this brightness, whichever brightness shows. */
  readonly brightness?: Brightness | undefined;
}

/** An expression as CSS, for a field of the given type. */
export function expressionCss(
  { source, directives, fallback }: Expression,
  type: Pick<ScalarType, 'css' | 'unit' | 'min' | 'max'>,
  options: CssOptions = {},
): string {
  if (source.from === 'literal') return type.css(applyDirectives(source.value, directives, type));
  if (source.from === 'current') {
    throw new MixError('Prop.current() can only be the whole value of a styler field.');
  }
  const { unit = '' } = type;
  const beneath = fallback ? expressionCss(fallback, type, options) : options.otherwise;
  if (source.from === 'variable') return wrap(variableCss(source.name, beneath), directives, unit);

  const { token, path } = source;
  const { brightness } = options;
  const otherwise = token.defaultCss(path, brightness) ?? (path ? beneath : undefined);
  let css = variableCss(token.variable(path), otherwise);
  if (brightness) css = variableCss(token.variable(path, brightness), css);
  return wrap(unit && isUnitless(token.type) ? `calc(${css} * 1${unit})` : css, directives, unit);
}

function isUnitless(type: ValueType): boolean {
  return type.form === 'scalar' && type.directives === 'number' && !type.unit;
}

/** A `var()`, with a fallback if there is one. */
export function variableCss(name: string, fallback?: string): string {
  return fallback === undefined ? `var(${name})` : `var(${name}, ${fallback})`;
}

/** An expression as CSS when no field gives it a type, as in a template string. */
export function expressionText(expression: Expression): string {
  const { source } = expression;
  if (source.from === 'token' && source.token.type.form !== 'struct') {
    const { type } = source.token;
    return expressionCss(expression, type.form === 'scalar' ? type : { css: String });
  }
  const value = source.from === 'literal' ? source.value : undefined;
  if (typeof value === 'number') return expressionCss(expression, { css: cssNumber });
  if (typeof value === 'string') {
    const canonical = { ...literal(parseColor(value) ?? value), directives: expression.directives };
    return expressionCss(canonical, { css: String, unit: 'px' });
  }
  const what = source.from === 'token' ? source.token.description : show(value ?? 'Prop.current()');
  throw new MixError(`${what} is not one CSS value, so it cannot be part of a string.`);
}
