import { implyName, SyntaxProblem, type Component } from './scripts.ts';
import { PAGE, type Prop, type View } from './view.ts';

/** Matches a component's frontmatter, whose code is the first group. */
export const FRONTMATTER = /^(?:\s|<!--[^]*?-->)*---([^]*?\n)[ \t]*---/d;

const VOID = /^(?:area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/;
const COMMENT = /<!--[^]*?-->|<![^>]*>/y;
const TAG = /<(\/?)([A-Za-z][^\s/>{]*|(?=>))/y;
const ATTRIBUTE_CODE = /(?:([\w:.@-]+)\s*=\s*)?\{/y;
const ATTRIBUTE_TEXT = /"[^"]*"|'[^']*'|[^{`>]/y;
const IGNORED_CODE = /\s+|\/\/.*|\/\*[^]*?\*\//y;
const WORD_OR_STRING =
  /[\p{ID_Continue}$]+|"(?:\\[^]|[^"\\\n])*"|'(?:\\[^]|[^'\\\n])*'|\+\+|--|<<|[^]/uy;
const REGEXP = /\/(?:\\.|\[(?:\\.|[^\]\\\n])*\]|[^/\\\n])+\//y;
const TEMPLATE_TEXT = /(?:\\[^]|\$(?!\{)|[^`\\$])*/y;

/** Matches the tokens after which a value starts, so that `<` opens a tag and `/` a pattern. */
const BEFORE_VALUE = /^(?:[({[,;:?=>&|+\-*%~^]|return|case|else|yield|await|)$/;

/** Reads an `.astro` file. Astro's parser differs by version and gives no sure offsets, so we scan it. */
export function readAstro(view: View): Component {
  const match = FRONTMATTER.exec(view.text)!;
  const [start, end] = match.indices![1]!;
  return {
    instance: { start, end },
    framework: 'Astro',
    exports: 'module',
    template: () => new Scanner(view, match[0].length).page(),
  };
}

/** Finds the code in markup, and the markup in that code, and writes the code to a view. */
class Scanner {
  readonly #view: View;
  #at: number;

  constructor(view: View, at: number) {
    this.#view = view;
    this.#at = at;
  }

  page(): void {
    while (!this.#isDone()) this.#markup([]);
  }

  /** Reads one piece of markup. `open` lists the elements that have yet to close. */
  #markup(open: string[]): void {
    const start = this.#at;
    if (this.#take(COMMENT)) return;
    const tag = this.#take(TAG);
    if (!tag) {
      if (this.#view.text[this.#at++] === '{') this.#expression();
      return;
    }
    const name = tag[2]!;
    const component =
      !tag[1] && /^[A-Z][\w$]*$|^[\w$]+(?:\.[\w$]+)+$/.test(name) ? name : undefined;
    if (component) implyName(this.#view, component, start);
    while (!this.#isDone() && !this.#take(/>/y)) {
      const attribute = this.#take(ATTRIBUTE_CODE);
      if (attribute) this.#expression({ component, key: attribute[1] });
      else if (this.#take(/`/y)) this.#template(() => this.#expression());
      else this.#take(ATTRIBUTE_TEXT);
    }
    const written = this.#view.text.slice(start, this.#at);
    if (tag[1]) return void open.splice(open.includes(name) ? open.lastIndexOf(name) : open.length);
    if (written.endsWith('/>') || VOID.test(name)) return;
    open.push(name);
    if (/^(?:script|style)$/.test(name) || /\sis:raw\b/.test(written)) {
      const end = this.#view.text.indexOf(`</${name}`, this.#at);
      this.#at = end < 0 ? this.#view.text.length : end;
    }
  }

  /** Reads from after a `{` to after its `}`. */
  #expression(prop?: Prop): void {
    const view = this.#view;
    const opening = this.#at - 1;
    while (this.#take(IGNORED_CODE));
    if (this.#take(/\}/y)) return;
    this.#take(/\.\.\./y);
    let start = this.#at;
    view.use(() => {
      this.#code(opening, () => {
        view.copy({ start, end: this.#at });
        view.write(`${PAGE}.render(async () => {`, this.#at);
        this.#elements();
        view.write('\n})');
        start = this.#at;
      });
      view.copy({ start, end: this.#at - 1 });
    }, prop);
  }

  /** Reads code up to the `}` for the brace at `opening`, and leaves the markup in it to `markup`. */
  #code(opening: number, markup: () => void): void {
    let last = '';
    while (!this.#isDone()) {
      if (this.#take(IGNORED_CODE)) continue;
      const startsValue = BEFORE_VALUE.test(last);
      last = ')';
      if (startsValue && this.#seesMarkup()) markup();
      else if (this.#take(/`/y)) this.#template(() => this.#code(this.#at, markup));
      else if (this.#take(/\{/y)) this.#code(this.#at - 1, markup);
      else if (this.#take(/\}/y)) return;
      else if (!startsValue || !this.#take(REGEXP)) last = this.#take(WORD_OR_STRING)![0];
    }
    throw new SyntaxProblem(`This '{' is never closed.`, opening);
  }

  /** Reads the elements that stand as one value in code. Astro needs no fragment around several. */
  #elements(): void {
    let end: number;
    do {
      const open: string[] = [];
      do this.#markup(open);
      while (open.length > 0 && !this.#isDone());
      end = this.#at;
      this.#take(/\s*/y);
    } while (this.#seesMarkup());
    this.#at = end;
  }

  /** Reads the rest of a template literal. `hole` reads from after each `${`. */
  #template(hole: () => void): void {
    while (this.#take(TEMPLATE_TEXT) && this.#take(/\$\{/y)) hole();
    this.#take(/`/y);
  }

  #seesMarkup(): boolean {
    return /^<(?:[A-Za-z>]|!--)/.test(this.#view.text.slice(this.#at, this.#at + 4));
  }

  #take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.#at;
    const match = pattern.exec(this.#view.text);
    if (match) this.#at = pattern.lastIndex;
    return match;
  }

  #isDone(): boolean {
    return this.#at >= this.#view.text.length;
  }
}
