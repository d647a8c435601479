import type { Range } from '../../inline/ast.ts';
import { indexAt } from './lines.ts';

/** Makes compiled code safe for the place in the file that it goes to. */
export type Escape = (code: string) => string;

/** A stretch of the view. */
interface Part {
  readonly start: number;
  /** Where in the file it comes from, or what it stands for. */
  readonly at: number;
  readonly isCopy: boolean;
}

/** A stretch of the file, and what takes its place: a stretch of the compiled view, or plain text. */
export interface Edit extends Range {
  readonly code: string;
  /** The offset of `code` in the compiled view. */
  readonly from?: number;
}

/** The global that a view hands the template's values to. The compiler knows nothing about it. */
export const PAGE = '_template';

/** Where a value in the template goes. With no `component`, it is an element's attribute. */
export interface Prop {
  /** Code for the component. */
  readonly component?: string | undefined;
  readonly key?: string | undefined;
}

/** Stands for a component that the compiler need not know. */
export const ANY_COMPONENT = `${PAGE}.child`;

const END_OF_HEAD = '{}/*mixcss:head*/';
const END = '/*mixcss:end*/';
const opening = (index: number): string => `/*mixcss:${index}*/`;

/**
 * A component file as a plain module, which the compiler treats as it does any other. The file's
 * code is copied in between comments, so that it can be put back once it is compiled.
 */
export class View {
  readonly text: string;
  code = '';
  readonly #parts: Part[] = [];
  readonly #copies: (Range & { readonly inView: Range; readonly escape: Escape })[] = [];
  #head = { at: 0, end: 0, imports: [] as readonly Range[], escape: String as Escape };

  /** `text` is the file's. */
  constructor(text: string) {
    this.text = text;
  }

  /** Starts with the imports. In the file, they and what the compiler adds to them move to `at`. */
  begin(imports: readonly Range[], at: number, escape: Escape): void {
    for (const range of imports) {
      this.#add(this.textOf(range), range.start, true);
      this.write(this.code.endsWith(';') ? '\n' : ';\n');
    }
    this.write(END_OF_HEAD, at);
    this.#head = { at, end: this.code.length, imports, escape };
  }

  /** Adds code of the file, which the compiler may change. */
  copy({ start, end }: Range, escape: Escape = String): void {
    const first = this.code.length;
    this.write(opening(this.#copies.length), start);
    this.#add(this.text.slice(start, end), start, true);
    this.write(END, end);
    this.#copies.push({ start, end, escape, inView: { start: first, end: this.code.length } });
  }

  /** Adds code that is not in the file. An error in it is shown at the offset `at`. */
  write(code: string, at = this.#parts.at(-1)?.at ?? 0): void {
    this.#add(code, at, false);
  }

  /** Has the template show the value of the code that `write` adds, or give it to a `prop`. */
  use(write: () => void, { component = `'p'`, key = 'children' }: Prop = {}): void {
    // The compiler reads this call as it does JSX.
    this.write(`\n${PAGE}.createElement(${component}, { ${JSON.stringify(key)}: (`);
    write();
    this.write('\n) });');
  }

  /** Has the template use a value that it does not spell out, such as the component of a tag. */
  imply(code: string, at: number): void {
    this.write(`\n${PAGE}.value = (${code}\n);`, at);
  }

  /** Has the app set a variable or a property, as a binding does. */
  assign(target: string, at: number): void {
    this.write(`\nvoid (${target} = ${PAGE}.value);`, at);
  }

  /** Adds a part of the template with variables of its own, which come from `list` if that is given. */
  scope(parameters: readonly Range[], list: (() => void) | undefined, inside: () => void): void {
    this.write(`\n${PAGE}.value = (`);
    list?.();
    this.write(list ? '\n).map((' : '(');
    for (const each of parameters) this.write(`${this.textOf(each)}, `, each.start);
    this.write(') => {');
    inside();
    this.write('\n});');
  }

  textOf({ start, end }: Range): string {
    return this.text.slice(start, end);
  }

  /** The offset in the file for one in the view. */
  offsetInFile(offset: number): number {
    const { start, at, isCopy } = this.#parts[indexAt(this.#parts, offset)]!;
    return isCopy ? at + offset - start : at;
  }

  /**
   * The edits that turn the file into `compiled`, in order. If the compiler has changed code that
   * is not the file's, it gives the offset in the file that this code stands for.
   */
  editsFor(compiled: string): Edit[] | number {
    const { at, imports, escape } = this.#head;
    let cursor = compiled.indexOf(END_OF_HEAD);
    const head = { start: at, end: at, code: escape(`\n${compiled.slice(0, cursor)}`), from: -1 };
    // An import may be all that keeps two statements apart, and Vue drops a script that is empty.
    const edits: Edit[] = [head, ...imports.map(({ start, end }) => ({ start, end, code: ';' }))];

    let inView = this.#head.end - END_OF_HEAD.length;
    const skipTo = (end: number): boolean => {
      while (inView < end && this.code[inView] === compiled[cursor])
        [inView, cursor] = [inView + 1, cursor + 1];
      return inView === end;
    };
    for (const [index, copy] of this.#copies.entries()) {
      if (!skipTo(copy.inView.start + opening(index).length)) return this.offsetInFile(inView);
      const end = compiled.indexOf(END, cursor);
      if (end < 0) return copy.start;
      const code = compiled.slice(cursor, end);
      if (code !== this.textOf(copy))
        edits.push({ start: copy.start, end: copy.end, code: copy.escape(code), from: cursor });
      [inView, cursor] = [copy.inView.end, end + END.length];
    }
    if (!skipTo(this.code.length) || cursor < compiled.length) return this.offsetInFile(inView);
    return edits.sort((a, b) => a.start - b.start || a.end - b.end);
  }

  #add(code: string, at: number, isCopy: boolean): void {
    this.#parts.push({ start: this.code.length, at, isCopy });
    this.code += code;
  }
}
