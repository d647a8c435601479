/** A number as CSS prints it, without floating-point noise. */
export function cssNumber(value: number): string {
  return String(Number.isInteger(value) ? value + 0 : Number(value.toFixed(6)));
}

/**
 * The characters to escape in a string. `<` could end a `<style>` element. Bundlers find the rest
 * with patterns that do not skip strings, and would move or rewrite what they find.
 */
const MISREAD = String.raw`<|@(?=import|charset)|(?<=var|url|data-uri|image-set)\(|(?<=/)\*`;
const IN_TEXT = new RegExp(String.raw`${MISREAD}|\p{Cc}`, 'giu');
const IN_STRING = new RegExp(String.raw`\\?(${MISREAD})|\\.`, 'gi');

/** Any text as a CSS string that cannot end a declaration, a rule or a `<style>` element. */
export function cssString(text: string): string {
  return `"${text.replace(/["\\]/g, '\\$&').replace(IN_TEXT, hexEscape)}"`;
}

/** Any address as a `url()`. */
export function cssUrl(address: string): string {
  return `url(${cssString(address.replace(/[<>]/g, encodeURIComponent))})`;
}

function hexEscape(character: string): string {
  return `\\${character.charCodeAt(0).toString(16)} `;
}

/** `backgroundColor` as `background-color`. */
export function kebabCase(name: string): string {
  return name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
}

/** `-webkit-mask` as `mask`. */
export function withoutVendor(property: string): string {
  return property.replace(/^-\w+-/, '');
}

/*
 * The engine only has to check a user's CSS and split it, and this tokenizer does both in 0.7 kB
 * gzipped. postcss-selector-parser would add 14.7 kB to the playground. postcss-value-parser is
 * small (2 kB), but does neither job: it accepts `red;}a{color:blue` and a stray `)`, and it splits
 * `[a, b]` at the comma.
 */
const PIECE =
  /("(?:[^"\\\n\r\f]|\\.)*"|'(?:[^'\\\n\r\f]|\\.)*')|url\(\s*([^\s"'()\\]+)\s*\)|\\([\da-f]{1,6})(?:\r\n|\s)?|\\[^\n\r\f]|\/\*|<\/|\[object |@(?:import|charset)|[\w-]+|\s+|[^]/giy;
const FORBIDDEN = /^(?:[;{}!"'\\]|\/\*|<\/|\[object |@\w+|undefined\w*|-?NaN\w*|\p{Cc})$/u;
const CLOSERS: Readonly<Record<string, string>> = { '(': ')', '[': ']' };

/**
 * A user's piece of CSS (a value, a selector or a query) made safe to print, or `undefined` when
 * it is empty, unbalanced, or could reach outside its place.
 */
export function safeCss(text: string): string | undefined {
  const open: string[] = [];
  let safe = '';
  // The end of the text with its escapes read, since `u\72l(` is `url(` too.
  let spelled = '';
  for (const match of text.trim().matchAll(PIECE)) {
    const [piece, quoted, address, hex] = match;
    if (quoted !== undefined) {
      safe += quoted.replace(IN_STRING, (part, found?: string) =>
        found ? hexEscape(found) : part,
      );
    } else if (address !== undefined) safe += cssUrl(address);
    else if (hex !== undefined) safe += piece.replace(/\s+$/, ' ');
    else if (/^\s/.test(piece)) safe += ' ';
    else if (FORBIDDEN.test(piece)) return undefined;
    else if (piece === '\\<') safe += hexEscape('<');
    else {
      // Quotes do not protect text inside a malformed `url(`, so it could end the declaration.
      if (piece === '(' && spelled.toLowerCase() === 'url') {
        if (!/^\(\s*["']/.test(match.input.slice(match.index))) return undefined;
      }
      if (piece === '(' || piece === '[') open.push(CLOSERS[piece]!);
      else if ((piece === ')' || piece === ']') && open.pop() !== piece) return undefined;
      safe += piece;
    }
    const read = hex ? String.fromCharCode(parseInt(hex, 16)) : piece.replace(/^\\/, '');
    spelled = (spelled + read).slice(-3);
  }
  return open.length === 0 && safe !== '' ? safe : undefined;
}

/** Splits safe CSS at the separators that stand outside brackets and strings. */
export function splitCss(text: string, separator: RegExp): string[] {
  const parts = [''];
  let depth = 0;
  for (const [piece] of text.matchAll(PIECE)) {
    if (piece === '(' || piece === '[') depth++;
    else if (piece === ')' || piece === ']') depth--;
    if (depth === 0 && piece.length === 1 && separator.test(piece)) parts.push('');
    else parts[parts.length - 1] += piece;
  }
  return parts.map((part) => part.trim());
}
