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

  /** The text with `var(--x)` for each reference, so that it can be checked as CSS. */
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
