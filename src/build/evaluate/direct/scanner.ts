/** Thrown at the first thing that only V8 should read. */
export const UNREADABLE = new Error('unreadable');

const COMMENT = /\/\/.*|\/\*[^]*?\*\//y;
const SLASH = '/'.charCodeAt(0);

/** What each ASCII character is. */
const [SPACE, DIGIT, LETTER] = [1, 2, 3];
const KINDS = Uint8Array.from({ length: 128 }, (_, code) =>
  [/[^\s\w$]/, /\s/, /\d/, /./].findIndex((kind) => kind.test(String.fromCharCode(code))),
);

/** Recent words, by their hash. V8 would have to look up each new string that is used as a key. */
const WORDS = new Array<string>(4096).fill('');

/** A place in a text, which is never on a space or in a comment. */
export class Scanner {
  readonly text: string;
  offset = 0;
  /** The code of the character there. It is 0 at the end. */
  next = 0;
  /** Where the last word or sign ended. */
  #end = 0;

  constructor(text: string) {
    // V8 leaves its fast code for good at the first read past the end of a string.
    this.text = [text, '\n\0'].join('');
    this.#moveTo(0);
  }

  get isAtEnd(): boolean {
    return this.offset === this.text.length - 1;
  }

  get isAtWord(): boolean {
    return KINDS[this.next] === LETTER;
  }

  get isAtNumber(): boolean {
    return KINDS[this.next] === DIGIT;
  }

  get startsLine(): boolean {
    return this.text.slice(this.#end, this.offset).includes('\n');
  }

  /** Moves past the character with the code `sign`, if it is next. */
  take(sign: number): boolean {
    if (this.next !== sign) return false;
    this.#moveTo(this.offset + 1);
    return true;
  }

  expect(sign: number): void {
    if (this.next !== sign) throw UNREADABLE;
    this.#moveTo(this.offset + 1);
  }

  /** Moves past what a sticky pattern matches, and gives that. */
  match(pattern: RegExp): string | undefined {
    const { text, offset } = this;
    pattern.lastIndex = offset;
    if (!pattern.test(text)) return undefined;
    const end = pattern.lastIndex;
    this.#moveTo(end);
    return text.slice(offset, end);
  }

  word(): string {
    const { text, offset } = this;
    let hash = this.next;
    if (KINDS[hash] !== LETTER) throw UNREADABLE;
    let end = offset + 1;
    for (let code; KINDS[(code = text.charCodeAt(end))]! >= DIGIT; end++)
      hash = (hash * 31 + code) & 4095;
    this.#moveTo(end);
    const known = WORDS[hash]!;
    if (known.length === end - offset && text.startsWith(known, offset)) return known;
    return (WORDS[hash] = text.slice(offset, end));
  }

  #moveTo(end: number): void {
    const { text } = this;
    let offset = (this.#end = end);
    let code = text.charCodeAt(offset);
    while (KINDS[code] === SPACE || (code === SLASH && this.#isComment(offset)))
      code = text.charCodeAt((offset = code === SLASH ? COMMENT.lastIndex : offset + 1));
    this.offset = offset;
    this.next = code;
  }

  #isComment(offset: number): boolean {
    COMMENT.lastIndex = offset;
    return COMMENT.test(this.text);
  }
}
