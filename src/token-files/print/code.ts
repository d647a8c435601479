import { stripVTControlCharacters } from 'node:util';
import { Reference, Template, type Value } from '../resolve/module-value.ts';

const UNPRINTABLE = /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\u202a-\u202e\u2066-\u2069]/gu;

function escaped(text: string, special: RegExp): string {
  return text
    .replace(special, '\\$&')
    .replace(UNPRINTABLE, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

/** Any text as a string literal. */
export function quote(text: string): string {
  return `'${escaped(text, /['\\]/g)}'`;
}

/** Any text, on one line, that cannot end a comment. */
export function commentText(text: string): string {
  return stripVTControlCharacters(text)
    .replace(UNPRINTABLE, ' ')
    .replace(/\s+/g, ' ')
    .replaceAll('*/', '*\\/')
    .trim();
}

const IDENTIFIER = /^[a-z_$][\w$]*$/i;

/** A key of an object literal. Only a computed `__proto__` makes a property. */
export function keyCode(key: string): string {
  if (key === '__proto__') return `[${quote(key)}]`;
  return IDENTIFIER.test(key) ? key : quote(key);
}

/** `root.a['b c']`. */
export function accessCode(root: string, keys: readonly string[]): string {
  return root + keys.map((key) => (IDENTIFIER.test(key) ? `.${key}` : `[${quote(key)}]`)).join('');
}

/** A value as source code. `tokenCode` gives the expression for a token. */
export function valueCode(value: Value, tokenCode: (id: string) => string): string {
  const print = (inner: Value): string => valueCode(inner, tokenCode);
  if (typeof value !== 'object') return typeof value === 'string' ? quote(value) : String(value);
  if (value instanceof Reference) return `${tokenCode(value.id)}()${value.directives}`;
  if (value instanceof Template) {
    const parts = value.parts.map((part) =>
      typeof part === 'string' ? escaped(part, /[`$\\]/g) : `\${${print(part)}}`,
    );
    return `\`${parts.join('')}\``;
  }
  if (Array.isArray(value)) return `[${value.map(print).join(', ')}]`;
  const members = Object.entries(value).flatMap(([key, item]) =>
    item === undefined ? [] : `${key}: ${print(item)}`,
  );
  return `{ ${members.join(', ')} }`;
}
