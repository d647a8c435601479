import { show } from '../../core/errors.ts';
import { aliasId } from './aliases.ts';
import { LIMITS, Unusable } from '../problems.ts';

/** A number with its unit, which may be empty. */
export interface Quantity {
  readonly value: number;
  readonly unit: string;
}

/** A formula, as Tokens Studio writes them: `floor({size.unit} * 3)`. */
export type Formula = Quantity | { readonly alias: string } | Operation;
export interface Operation {
  readonly operator: string;
  readonly args: readonly Formula[];
}

const OPERATIONS: Readonly<Record<string, (...args: number[]) => number>> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '^': Math.pow,
  pow: Math.pow,
  sqrt: Math.sqrt,
  abs: Math.abs,
  min: Math.min,
  max: Math.max,
  floor: Math.floor,
  ceil: Math.ceil,
  round: Math.round,
  roundTo: (value, digits = 0) => Math.round(value * 10 ** digits) / 10 ** digits,
  calc: (value) => value,
};

const PIECE = /\{[^{}]+\}[a-z%]*|(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?(?: ?(?:[a-z]+|%))?|[a-z]+|\S/gi;
const LEVELS = [['+', '-'], ['*', '/'], ['^']];
const MAX_PIECES = LIMITS.nesting * 2;

/**
 * The formula in `text`, or `undefined` when it is something else. Formulas are not CSS, so a CSS
 * parser would take `{a}*2^3` apart in the wrong places.
 */
export function parseFormula(text: string): Formula | undefined {
  const pieces = text.match(PIECE) ?? [];
  if (pieces.length > MAX_PIECES) return undefined;
  let at = 0;
  const take = (piece: string): boolean => pieces[at] === piece && ++at > 0;

  function binary(level: number): Formula | undefined {
    if (level === LEVELS.length) return operand();
    let left = binary(level + 1);
    while (left && LEVELS[level]!.includes(pieces[at]!)) {
      const operator = pieces[at++]!;
      const right = binary(operator === '^' ? level : level + 1);
      left = right && { operator, args: [left, right] };
    }
    return left;
  }

  function operand(): Formula | undefined {
    if (take('+')) return operand();
    if (take('-')) {
      const inner = operand();
      return inner && { operator: '*', args: [inner, { value: -1, unit: '' }] };
    }
    const piece = pieces[at] === '(' ? 'calc' : (pieces[at++] ?? '');
    const [, inside, suffix] = /^\{(.+)\}(.*)$/s.exec(piece) ?? [];
    if (inside) {
      const alias = { alias: aliasId(inside) };
      return suffix ? { operator: '*', args: [alias, { value: 1, unit: suffix }] } : alias;
    }
    if (/^\.?\d/.test(piece))
      return { value: parseFloat(piece), unit: /[a-z%]*$/i.exec(piece)![0].toLowerCase() };
    if (!Object.hasOwn(OPERATIONS, piece) || !take('(')) return undefined;
    const args: Formula[] = [];
    do {
      const arg = binary(0);
      if (!arg) return undefined;
      args.push(arg);
    } while (take(','));
    // With a step, `round()` is the function of CSS.
    if (!take(')') || (piece === 'round' && args.length > 1)) return undefined;
    return piece === 'calc' && args.length === 1 ? args[0] : { operator: piece, args };
  }

  const formula = binary(0);
  return at === pieces.length ? formula : undefined;
}

/** Whether a formula has no alias in it. */
export function isConstant(formula: Formula): boolean {
  return 'args' in formula ? formula.args.every(isConstant) : 'value' in formula;
}

/** Works a formula out. A number with no unit takes that of the others. */
export function evaluate(formula: Formula, quantityOf: (id: string) => Quantity): Quantity {
  if ('value' in formula) return formula;
  if ('alias' in formula) return quantityOf(formula.alias);
  const { operator } = formula;
  const args = formula.args.map((arg) => evaluate(arg, quantityOf));
  const units = [...new Set(args.map(({ unit }) => unit).filter(Boolean))];
  if (units.length > 1) throw new Unusable(`its arithmetic mixes ${units.join(' and ')}.`);
  const value = OPERATIONS[operator]!(...args.map((arg) => arg.value));
  if (!Number.isFinite(value)) throw new Unusable(`${show(operator)} gives no finite number.`);
  const cancels = operator === '/' && args.every(({ unit }) => unit);

  return { value, unit: cancels ? '' : (units[0] ?? '') };
}

/** The number in a quoted number such as `'1.5'`. Any other value stays as it is. */
export function numeric(value: unknown): unknown {
  const isQuoted =
    typeof value === 'string' && /^\s*[+-]?(?:(?:0|[1-9]\d*)(?:\.\d*)?|\.\d+)\s*$/.test(value);
  return isQuoted ? Number(value) : value;
}
