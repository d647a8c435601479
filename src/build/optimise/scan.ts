/*
 * These patterns find a few places in a whole stylesheet without parsing the rest, which every
 * build would pay for. On 10,000 rules, the search for missing tokens took 4 ms with them, and
 * postcss-value-parser took 38 ms only to parse the text.
 */

/** The source of a pattern for a CSS string. */
const STRING = String.raw`"[^"\\\n]*(?:\\[^][^"\\\n]*)*"|'[^'\\\n]*(?:\\[^][^'\\\n]*)*'`;

/** The source of a pattern for what is only text: a comment, a string, a bare URL or an escape. */
export const TEXT = String.raw`/\*[^]*?(?:\*/|$)|${STRING}|[uU][rR][lL]\((?!\s*["'])[^)\\]*(?:\\[^][^)\\]*)*\)|\\[^]`;

const BRACKET = new RegExp(`${TEXT}|[()]`, 'g');

/** The index of the `)` that closes the parenthesis which is open at `from`, or -1. */
export function closingParenthesis(css: string, from: number): number {
  let depth = 1;
  BRACKET.lastIndex = from;
  for (let match; (match = BRACKET.exec(css));) {
    if (match[0] === '(') depth++;
    else if (match[0] === ')' && --depth === 0) return match.index;
  }
  return -1;
}

/** The characters that the inside of a string, or an identifier, stands for. */
export function unescapeCss(text: string): string {
  return text.replace(/\\(?:([\da-f]{1,6})\s?|\n|([^]))/gi, (_, hex?: string, plain?: string) =>
    hex ? characterOf(hex) : (plain ?? ''),
  );
}

/** The character with a hexadecimal code, or the replacement character if there is none. */
export function characterOf(hex: string): string {
  const code = parseInt(hex, 16);
  return code > 0x10ffff ? '\ufffd' : String.fromCodePoint(code);
}
