import { stripVTControlCharacters } from 'node:util';
import { safeCss } from '../../core/values/css-text.ts';
import { Unusable } from '../problems.ts';

/** A reference to a token, with directives such as `.multiply(2)`. */
export class Reference {
  readonly id: string;
  readonly directives: string;

  constructor(id: string, directives = '') {
    this.id = id;
    this.directives = directives;
  }

  with(directive: string): Reference {
    return new Reference(this.id, `${this.directives}.${directive}`);
  }
}

/** CSS text with references in it. */
export class Template {
  readonly parts: readonly (string | Reference)[];

  constructor(parts: readonly (string | Reference)[]) {
    this.parts = parts;
  }

  /** The text with a stand-in for each reference, for checking. */
  get sample(): string {
    return this.parts.map((part) => (typeof part === 'string' ? part : 'var(--x)')).join('');
  }
}

/** What the module can give a token, or a member of one. */
export type Value = Scalar | readonly Value[] | { readonly [key: string]: Value | undefined };
export type Scalar = string | number | Reference | Template;

/** Joins pieces of CSS. With no reference among them, that is a plain string. */
export function joinCss(pieces: readonly Scalar[], separator = ''): string | Template {
  const parts = pieces.flatMap((piece, index) => [
    index > 0 ? separator : '',
    ...(piece instanceof Template
      ? piece.parts
      : [piece instanceof Reference ? piece : String(piece)]),
  ]);
  const template = new Template(parts);
  return parts.some((part) => part instanceof Reference) ? template : template.sample;
}

/** `name(a, b)` in CSS. */
export function cssCall(name: string, ...args: Scalar[]): string | Template {
  return joinCss([`${name}(`, joinCss(args, ', '), ')']);
}

/** The ids that a value refers to. */
export function referencesIn(value: Value | undefined): string[] {
  if (value instanceof Reference) return [value.id];
  return typeof value === 'object' ? Object.values(value).flatMap(referencesIn) : [];
}

/** A value that the engine can check: references are left out of it. */
export function sampleOf(value: Value | undefined): unknown {
  if (value instanceof Reference) return undefined;
  if (value instanceof Template) {
    if (!safeCss(value.sample)) throw new Unusable('it is not one CSS value.');
    return value.sample;
  }
  if (Array.isArray(value)) return value.map(sampleOf);
  if (typeof value !== 'object') return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, sampleOf(item)]));
}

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
