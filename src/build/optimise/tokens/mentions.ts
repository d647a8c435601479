import { unescapeCss } from '../scan.ts';

/**
 * Up to this many tokens ship whole. Leaving some out would gain little, and code that no build
 * sees may read them.
 */
export const SMALL_SET = 50;

const IN_CSS = /--mix(?:_light|_dark)?(-(?:[\w\u0080-\uffff-]|\\[\da-f]{1,6}\s?|\\.)+)/gi;
/** Captures the name, and then whatever shows that it ends there. */
const IN_CODE =
  /--mix(?:_light|_dark)?(-[\w\u0080-\uffff-]*|(?!\w))([\s),:;]|["'`](?!\s*(?:\+|\.concat)))?/g;

/** The token variables in a piece of CSS. A light or a dark variable counts as the plain one. */
export function variablesIn(css: string): string[] {
  return Array.from(css.matchAll(IN_CSS), ([, tail]) => variableWith(tail!));
}

/** The variable that a stylesheet means by `--mix` and then `tail`. */
export function variableWith(tail: string): string {
  return `--mix${tail.includes('\\') ? unescapeCss(tail) : tail}`;
}

/** The token variables that scripts and markup name, in whole or by their beginnings. */
export class Mentions {
  readonly #whole = new Set<string>();
  readonly #beginnings = new Set<string>();

  copy(): Mentions {
    const copy = new Mentions();
    for (const name of this.#whole) copy.#whole.add(name);
    for (const start of this.#beginnings) copy.#beginnings.add(start);
    return copy;
  }

  /** Notes the variables in `code`. */
  read(code: string): void {
    if (!code.includes('--mix')) return;
    for (const [, tail, end] of code.matchAll(IN_CODE)) {
      if (!end) this.#beginnings.add(`--mix${tail}`);
      // The runtime has a bare `--mix`, which it only replaces.
      else if (tail) this.#whole.add(`--mix${tail}`);
    }
  }

  /** Whether the variable, or its beginning, is written out. */
  has(variable: string): boolean {
    return (
      this.#whole.has(variable) || [...this.#beginnings].some((start) => variable.startsWith(start))
    );
  }

  /** Those of `variables` that the code may mean. It can add to any name that is not one of them. */
  among(variables: ReadonlySet<string>): string[] {
    const unknown = [...this.#whole].filter((name) => !variables.has(name));
    const beginnings = [...this.#beginnings, ...unknown];
    return [...variables].filter(
      (name) => this.#whole.has(name) || beginnings.some((start) => name.startsWith(start)),
    );
  }
}
