import type { Pair } from '../compile/rules.ts';

const LONG = /\d{7}/;
/** Matches strings too, so that the digits in them are passed over. */
const INTEGER =
  /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|(?<![^\s,(*/])(-?)([1-9]\d{6,15})([a-z]*|%)(?![^\s,)*/])/gi;

/**
 * Writes each long integer as a sum: `calc(2147480000 + 3647)`. Lightning CSS keeps six digits of a
 * number where it does not know the type, as in a custom property or beside a `var()`.
 */
export function withExactIntegers(declarations: readonly Pair[]): readonly Pair[] {
  const isAtRisk = ([property, value]: Pair): boolean =>
    LONG.test(value) && (/^(?:--|counter-)/.test(property) || value.includes('var('));
  if (!declarations.some(isAtRisk)) return declarations;
  return declarations.map((pair) =>
    isAtRisk(pair) ? [pair[0], pair[1].replace(INTEGER, asSum)] : pair,
  );
}

function asSum(whole: string, sign = '', digits = '', unit = ''): string {
  const terms = Array.from(digits.matchAll(/[1-9]\d{0,5}/g), ({ 0: head, index }) =>
    head.padEnd(digits.length - index, '0'),
  );
  if (terms.length < 2) return whole;
  return `calc(${sign}${terms.map((term) => term + unit).join(sign ? ' - ' : ' + ')})`;
}
