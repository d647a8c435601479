import { DESCRIPTION, invalid, MixError, show } from '../errors.ts';
import { compiledAs, SERIALIZER, type Serializer } from '../serializer.ts';
import { checkNumber, checkOptions } from './arguments.ts';
import {
  blendingTo,
  fading,
  NUMBER_DIRECTIVES,
  replacing,
  shiftingHsl,
  type Channels,
  type ColorDirective,
  type Directive,
} from './directives.ts';
import { expressionText, type Expression, type ValueSource, type TokenInfo } from './expression.ts';

/** Marks the kind of token behind a `Prop`, so that a kind that does not fit is a type error. */
export interface Kind<Name extends string> {
  readonly tokenKind: Name;
}

type Numeric = number | string | Kind<'space' | 'double' | 'radius' | 'duration' | 'fontWeight'>;
type Colored = string | Kind<'color'>;

/** Tokens keep their details under this key. */
export const TOKEN = Symbol.for('mixcss.token');

/** Props keep their expression under this key. */
export const EXPRESSION = Symbol.for('mixcss.expression');

/**
 * A value with directives: a literal, a token, or the value from the layers beneath.
 *
 * @example
 * BoxStyler().color($primary().darken(10)).paddingAll($space().multiply(2))
 */
export class Prop<out T = unknown> {
  /** Never set: it only carries `T`. */
  declare readonly valueType?: T;
  /** @internal */
  readonly [EXPRESSION]: Expression;

  /** @internal */
  constructor(source: ValueSource, directives: readonly Directive[] = []) {
    this[EXPRESSION] = { source, directives };
  }

  /** A `Color` or another `Prop`, as it is. */
  static value<T>(value: Prop<T>): Prop<T>;
  /** A literal, so that directives can be chained on it. */
  static value<const T>(value: T): Prop<T>;
  static value<T>(value: T | Prop<T>): Prop<T> {
    if (value === undefined || value === null) throw invalid('Prop.value', value, 'a value');
    return isProp(value) ? (value as Prop<T>) : new Prop({ from: 'literal', value });
  }

  /** A reference to a token; the same as calling the token. */
  static token<T>(token: { mix(): Prop<T> }): Prop<T> {
    if (!tokenInfo(token)) throw invalid('Prop.token', token, 'a token');
    return token.mix();
  }

  /** The value that the layers beneath give this field. */
  static current(): Prop<never> {
    return new Prop({ from: 'current' });
  }

  /** Multiplies by `factor`. */
  multiply(this: Prop<Numeric>, factor: number): Prop<T> {
    return withNumber(this, 'multiply', factor);
  }

  /** The same as `multiply`. */
  scale(this: Prop<Numeric>, factor: number): Prop<T> {
    return withNumber(this, 'multiply', checkNumber('scale', factor));
  }

  /** Divides by `divisor`. */
  divide(this: Prop<Numeric>, divisor: number): Prop<T> {
    if (divisor === 0) throw invalid('divide', divisor, 'a number other than 0');
    return withNumber(this, 'divide', divisor);
  }

  /** Adds `addend`, in px for a length. */
  add(this: Prop<Numeric>, addend: number): Prop<T> {
    return withNumber(this, 'add', addend);
  }

  /** Subtracts `subtrahend`, in px for a length. */
  subtract(this: Prop<Numeric>, subtrahend: number): Prop<T> {
    return withNumber(this, 'subtract', subtrahend);
  }

  /** Keeps the value between `min` and `max`. */
  clamp(this: Prop<Numeric>, min: number, max: number): Prop<T> {
    return withNumber(this, 'clamp', min, checkNumber('clamp', max, checkNumber('clamp', min)));
  }

  /** Drops the sign. */
  abs(this: Prop<Numeric>): Prop<T> {
    return withNumber(this, 'abs');
  }

  /** Rounds to the nearest whole number, halves away from zero. */
  round(this: Prop<Numeric>): Prop<T> {
    return withNumber(this, 'round');
  }

  /** Rounds down. */
  floor(this: Prop<Numeric>): Prop<T> {
    return withNumber(this, 'floor');
  }

  /** Rounds up. */
  ceil(this: Prop<Numeric>): Prop<T> {
    return withNumber(this, 'ceil');
  }

  /** Raises HSL lightness by `amount`, 0 to 100. */
  lighten(this: Prop<Colored>, amount: number): Prop<T> {
    return withColor(this, 'lighten', amount, 100, (by) => shiftingHsl(0, by));
  }

  /** Lowers HSL lightness by `amount`, 0 to 100. */
  darken(this: Prop<Colored>, amount: number): Prop<T> {
    return withColor(this, 'darken', amount, 100, (by) => shiftingHsl(0, -by));
  }

  /** Raises HSL saturation by `amount`, 0 to 100. */
  saturate(this: Prop<Colored>, amount: number): Prop<T> {
    return withColor(this, 'saturate', amount, 100, (by) => shiftingHsl(by, 0));
  }

  /** Lowers HSL saturation by `amount`, 0 to 100. */
  desaturate(this: Prop<Colored>, amount: number): Prop<T> {
    return withColor(this, 'desaturate', amount, 100, (by) => shiftingHsl(-by, 0));
  }

  /** Raises lightness by four fifths of `amount` (0 to 100), and saturation by the rest. */
  brighten(this: Prop<Colored>, amount: number): Prop<T> {
    return withColor(this, 'brighten', amount, 100, (by) => shiftingHsl(by * 0.2, by * 0.8));
  }

  /** Blends in `amount` percent of white. */
  tint(this: Prop<Colored>, amount: number): Prop<T> {
    return withColor(this, 'tint', amount, 100, (by) => blendingTo(1, by));
  }

  /** Blends in `amount` percent of black. */
  shade(this: Prop<Colored>, amount: number): Prop<T> {
    return withColor(this, 'shade', amount, 100, (by) => blendingTo(0, by));
  }

  /** Replaces alpha, 0 to 1. */
  withOpacity(this: Prop<Colored>, opacity: number): Prop<T> {
    return withColor(this, 'withOpacity', opacity, 1, (alpha) => replacing({ alpha }));
  }

  /** Multiplies alpha by `factor`, 0 to 1. */
  fade(this: Prop<Colored>, factor: number): Prop<T> {
    return withColor(this, 'fade', factor, 1, fading);
  }

  /** Replaces alpha, 0 to 255. */
  withAlpha(this: Prop<Colored>, alpha: number): Prop<T> {
    return withColor(this, 'withAlpha', alpha, 255, (to) => replacing({ alpha: to / 255 }));
  }

  /** Replaces red, 0 to 255. */
  withRed(this: Prop<Colored>, red: number): Prop<T> {
    return withColor(this, 'withRed', red, 255, (to) => replacing({ red: to / 255 }));
  }

  /** Replaces green, 0 to 255. */
  withGreen(this: Prop<Colored>, green: number): Prop<T> {
    return withColor(this, 'withGreen', green, 255, (to) => replacing({ green: to / 255 }));
  }

  /** Replaces blue, 0 to 255. */
  withBlue(this: Prop<Colored>, blue: number): Prop<T> {
    return withColor(this, 'withBlue', blue, 255, (to) => replacing({ blue: to / 255 }));
  }

  /** Replaces the given sRGB channels, each 0 to 1. */
  withValues(this: Prop<Colored>, channels: Channels): Prop<T> {
    checkOptions('withValues', channels, ['alpha', 'red', 'green', 'blue']);
    for (const to of Object.values(channels)) checkNumber('withValues', to ?? 0, 0, 1);
    const call = `withValues(${show(channels)})`;
    return withDirective(this, {
      on: 'color',
      call,
      args: [{ ...channels }],
      ...replacing(channels),
    });
  }

  /** The value as CSS, for use inside a string. */
  toString(): string {
    return expressionText(this[EXPRESSION]);
  }

  /** @internal */
  [Symbol.toPrimitive](hint: string): string {
    if (hint === 'string') return this.toString();
    throw new MixError(
      `${show(this)} has no value until the page is shown, so operators cannot work on it. ` +
        `Use a directive such as .multiply(2) or .add(4), or a template string for CSS text.`,
    );
  }

  /** @internal */
  get [DESCRIPTION](): string {
    const { source, directives } = this[EXPRESSION];
    const start =
      source.from === 'token'
        ? `${source.token.description}()`
        : source.from === 'literal'
          ? `Prop.value(${show(source.value)})`
          : 'Prop.current()';
    return [start, ...directives.map(({ call }) => call)].join('.');
  }

  /** @internal In the browser a prop is its CSS text. */
  get [SERIALIZER](): Serializer {
    try {
      return compiledAs('cssText', this.toString());
    } catch {
      // Prop.current() and composite tokens mean something only inside a styler.
      return compiledAs('buildTimeOnly', show(this));
    }
  }
}

/** Whether `value` is a `Prop`, from this copy of the package or another. */
export function isProp(value: unknown): value is Prop {
  return typeof value === 'object' && value !== null && EXPRESSION in value;
}

/** What is in a `Prop.value` with no directives. Any other value is given back. */
export function literalIn(value: unknown): unknown {
  if (!isProp(value)) return value;
  const { source, directives } = value[EXPRESSION];
  return source.from === 'literal' && directives.length === 0 ? source.value : value;
}

/** The details of `value`, if it is a token. */
export function tokenInfo(value: unknown): TokenInfo | undefined {
  return typeof value === 'function' && TOKEN in value ? (value[TOKEN] as TokenInfo) : undefined;
}

function withDirective<T>(prop: Prop, directive: Directive): Prop<T> {
  const { source, directives } = prop[EXPRESSION];
  return new Prop(source, [...directives, directive]);
}

function withNumber<T>(
  prop: Prop,
  name: keyof typeof NUMBER_DIRECTIVES,
  ...args: number[]
): Prop<T> {
  const [first = 0, second = 0] = args.map((arg) => checkNumber(name, arg));
  const call = `${name}(${args.join(', ')})`;
  return withDirective(prop, {
    on: 'number',
    call,
    args,
    ...NUMBER_DIRECTIVES[name](first, second),
  });
}

function withColor<T>(
  prop: Prop,
  name: string,
  amount: number,
  max: number,
  forms: (amount: number) => Pick<ColorDirective, 'apply' | 'css'>,
): Prop<T> {
  checkNumber(name, amount, 0, max);
  const call = `${name}(${amount})`;
  return withDirective(prop, { on: 'color', call, args: [amount], ...forms(amount) });
}
