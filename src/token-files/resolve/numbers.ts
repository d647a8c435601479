import { cssNumber } from '../../core/values/css-text.ts';
import { isConstant, type Formula, type Quantity } from './arithmetic.ts';
import { cssCall, joinCss, Reference, type Scalar } from './module-value.ts';
import { fits, kindNameFor, type Type } from './kinds.ts';
import { expected, formulaOf, type AliasLookup } from './lookup.ts';
import { Unusable } from '../problems.ts';
import { convertCss } from './text.ts';

const round = (value: number): number => Number(cssNumber(value));

/** The units of each type that become a plain number, with their factors. */
const LENGTH = { '': 1, px: 1, dp: 1, sp: 1 };
const FACTORS: Partial<Record<Type, Readonly<Record<string, number>>>> = {
  number: { '': 1, '%': 0.01, px: 1 },
  lineHeight: { '': 1, '%': 0.01 },
  percentage: { '': 0.01, '%': 0.01 },
  duration: { '': 1, ms: 1, s: 1000 },
};

function plain({ value, unit }: Quantity, type: Type): number | string {
  const factors: Readonly<Record<string, number>> = FACTORS[type] ?? LENGTH;
  if (Object.hasOwn(factors, unit)) return round(value * factors[unit]!);
  // A percentage of the font size, which older browsers do not take here.
  if (type === 'letterSpacing' && unit === '%') return `${cssNumber(value / 100)}em`;
  return cssNumber(value) + unit;
}

/** A length, number or duration. Arithmetic keeps its aliases wherever CSS can do the sum. */
export function convertNumber(value: unknown, lookup: AliasLookup, type: Type): Scalar {
  const isLength = !FACTORS[type];
  const formula = formulaOf(value);
  if (!formula) {
    if (isLength && typeof value === 'string') return convertCss(value, lookup);
    throw expected(isLength ? 'a length' : 'a number', value);
  }
  const reference = withDirectives(formula, lookup, type);
  if (reference) return reference;
  const isCssMath = /^(?:calc|min|max)\(/.test(String(value));
  const prefersCss = !isConstant(formula) || isCssMath;
  const css = isLength && prefersCss ? asCss(formula, lookup) : undefined;
  if (css?.isLength) return css.text;
  try {
    return plain(lookup.quantity(formula), type);
  } catch (error) {
    // The browser may do a sum that cannot be done here, such as one of rem and px.
    if (!(error instanceof Unusable && isLength && isCssMath)) throw error;
    return convertCss(value, lookup);
  }
}

const DIRECTIVES: Readonly<Record<string, string>> = {
  '+': 'add',
  '-': 'subtract',
  '*': 'multiply',
  '/': 'divide',
};

/** Numbers are printed with six decimals, so 1/3 * 3 is just under 1 and must not floor to 0. */
const NUDGES: Readonly<Record<string, string>> = { floor: 'add(0.001)', ceil: 'subtract(0.001)' };

/** One alias with constants: `{a} * 2` is `a().multiply(2)`. */
function withDirectives(formula: Formula, lookup: AliasLookup, type: Type): Reference | undefined {
  if ('value' in formula) return undefined;
  if ('alias' in formula)
    return fits(lookup.typeOf(formula.alias), type) ? new Reference(formula.alias) : undefined;
  const { operator, args } = formula;
  const commutes = (operator === '+' || operator === '*') && isConstant(args[0]!);
  const [subject, other] = commutes ? args.toReversed() : args;
  const reference = withDirectives(subject!, lookup, type);
  if (!reference) return undefined;
  const isScaling = operator === '*' || operator === '/';
  // Directives take px, but a formula counts in the unit of its alias: `{a} + 1` adds 1rem if `a`
  // is in rem.
  const countsAlike = (): boolean => /^(?:px|ms|)$/.test(lookup.quantity(subject!).unit);
  if (!other) {
    if (!['floor', 'ceil', 'round', 'abs'].includes(operator) || !countsAlike()) return undefined;
    const nudge = reference.directives && NUDGES[operator];
    return (nudge ? reference.with(nudge) : reference).with(`${operator}()`);
  }
  if (!Object.hasOwn(DIRECTIVES, operator) || !isConstant(other)) return undefined;
  const { value, unit } = lookup.quantity(other);
  const isPlain = isScaling ? unit === '' : unit === 'px' || (unit === '' && countsAlike());
  if (!isPlain || !Number.isFinite(operator === '/' ? 1 / round(value) : value)) return undefined;
  return reference.with(`${DIRECTIVES[operator]}(${value})`);
}

interface Css {
  readonly text: Scalar;
  readonly isLength: boolean;
}

/** A formula as `calc()`, unless it multiplies or divides two lengths. */
function asCss(formula: Formula, lookup: AliasLookup): Css | undefined {
  if ('value' in formula) {
    const { value, unit } = formula;
    return {
      text: cssNumber(value) + (unit && Object.hasOwn(LENGTH, unit) ? 'px' : unit),
      isLength: unit !== '',
    };
  }
  if ('alias' in formula) {
    const type = lookup.typeOf(formula.alias);
    if (!fits(type, 'dimension')) return undefined;
    return { text: new Reference(formula.alias), isLength: kindNameFor(type) !== 'double' };
  }
  const { operator } = formula;
  const args = formula.args.map((arg) => asCss(arg, lookup));
  if (!args.every((arg) => arg !== undefined)) return undefined;
  const lengths = args.filter(({ isLength }) => isLength).length;
  let texts = args.map(({ text }) => text);
  if (operator === '*' || operator === '/') {
    if (lengths > 1 || (operator === '/' && args[1]!.isLength)) return undefined;
    if (operator === '/' && texts[1] === '0') return undefined;
  } else if (!['+', '-', 'min', 'max'].includes(operator)) return undefined;
  else if (lengths > 0 && lengths < args.length) {
    const { unit } = lookup.quantity(formula);
    if (!Object.hasOwn(LENGTH, unit)) return undefined;
    texts = args.map(({ text, isLength }) =>
      isLength ? text : cssCall('calc', joinCss([text, ' * 1px'])),
    );
  }
  const text = /^m/.test(operator)
    ? cssCall(operator, ...texts)
    : cssCall('calc', joinCss(texts, ` ${operator} `));
  return { text, isLength: lengths > 0 };
}
