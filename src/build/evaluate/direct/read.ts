import { bindingsOf, type ClauseCache, type Request } from '../module-code.ts';
import { Step, type Program } from './program.ts';
import { Scanner, UNREADABLE } from './scanner.ts';

/** How a module is read. */
export interface Dialect {
  readonly hasTypes: boolean;
  /** The names that an excerpt is given. Only an excerpt may have functions: the compiler's own. */
  readonly given?: readonly string[] | undefined;
  readonly clauses: ClauseCache;
}

// Each pattern takes only a part of what JavaScript allows, and that part means the same in TypeScript.
const NAME = String.raw`[A-Za-z_$][\w$]*`;
const BINDING = String.raw`\s*${NAME}(?:\s+as\s+${NAME})?\s*`;
const CLAUSE = String.raw`${NAME}|\*\s*as\s+${NAME}|\{(?:${BINDING},)*${BINDING}(?:,\s*)?\}`;
const IMPORT = new RegExp(String.raw`import\s+(?:(?:${CLAUSE})\s+from\s*)?(?=["'])`, 'y');
const QUOTED = /"[^"\\\r\n]*"|'[^'\\\r\n]*'/y;
const TEMPLATE = /`[^`\\\r$]*`/y;
const NUMBER = /(?:0x[\da-f]+|(?:0|[1-9]\d*)(?:\.\d+)?)(?![\w$.])/iy;
const DECLARATION = /(?:export\s+)?const(?=\s)/y;
const AS_CONST = /as[ \t]+const(?![\w$])/y;
const FUNCTION = /function \(\) \{/y;
const RETURN = /return(?= \()/y;

const LITERALS = new Map<string, unknown>(
  [true, false, null, undefined, Infinity].map((value) => [String(value), value]),
);

/** The words that cannot name a variable, or that could carry on the statement before. */
const RESERVED = new Set(
  `arguments as await break case catch class const continue debugger default delete do else enum
  eval export extends finally for function if implements import in instanceof interface let new
  package private protected public return satisfies static super switch this throw try typeof var
  void while with yield`.split(/\s+/),
);

const code = (sign: string): number => sign.charCodeAt(0);
const [DOT, COMMA, COLON, SEMICOLON] = [code('.'), code(','), code(':'), code(';')];
const [EQUALS, MINUS, OPEN, CLOSE] = [code('='), code('-'), code('('), code(')')];
const [OPEN_LIST, CLOSE_LIST] = [code('['), code(']')];
const [OPEN_BLOCK, CLOSE_BLOCK] = [code('{'), code('}')];

/** `text` as steps, if it is simple enough. */
export function readProgram(text: string, dialect: Dialect): Program | undefined {
  try {
    return new Reader(text, dialect).module();
  } catch (thrown) {
    if (thrown === UNREADABLE) return undefined;
    throw thrown;
  }
}

class Reader {
  readonly #scanner: Scanner;
  readonly #dialect: Dialect;
  readonly #steps: unknown[] = [];
  readonly #slots = new Map<string, number>();
  readonly #isUsed: boolean[] = [];

  constructor(text: string, dialect: Dialect) {
    this.#scanner = new Scanner(text);
    this.#dialect = dialect;
    dialect.given?.forEach((name) => this.#declare(name));
  }

  module(): Program {
    const scanner = this.#scanner;
    const requests: Request[] = [];
    const exported: string[] = [];
    for (let head; (head = scanner.match(IMPORT)); this.#endStatement()) {
      const imports = bindingsOf(head, this.#dialect.clauses);
      imports.forEach(({ 0: own }) => this.#declare(own));
      const { offset } = scanner;
      const specifier = this.#string(QUOTED);
      requests.push({ specifier, offset, imports, reexports: [], reexportsAll: false });
    }
    for (; !scanner.isAtEnd; this.#endStatement()) {
      const keywords = scanner.match(DECLARATION);
      if (keywords === undefined) this.#expressionStatement();
      else if (keywords === 'const') this.#declaration();
      else exported.push(this.#declaration());
    }
    this.#steps.push(Step.end);
    const used = requests.map((request) => this.#withoutUnused(request));
    return { steps: this.#steps, slots: this.#slots, requests: used, exported };
  }

  /** TypeScript drops an import that is never used as a value. The engine's has no effect to lose. */
  #withoutUnused(request: Request): Request {
    const imports = request.imports.filter(({ 0: own }) => this.#isUsed[this.#slots.get(own)!]);
    if (imports.length === request.imports.length) return request;
    const { hasTypes, given } = this.#dialect;
    if (request.specifier !== 'mixcss' || !(hasTypes || given)) throw UNREADABLE;
    return { ...request, imports };
  }

  #declaration(): string {
    const name = this.#scanner.word();
    this.#scanner.expect(EQUALS);
    this.#steps.push(Step.declare, this.#slots.size);
    this.#expression();
    // Declared only now, so that V8 gets any name that is read too early.
    this.#declare(name);
    return name;
  }

  #declare(name: string): void {
    if (RESERVED.has(name) || LITERALS.has(name) || this.#slots.has(name)) throw UNREADABLE;
    this.#isUsed.push(false);
    this.#slots.set(name, this.#slots.size);
  }

  #expressionStatement(): void {
    if (!this.#scanner.isAtWord) throw UNREADABLE;
    this.#expression();
  }

  /** With no semicolon, a statement ends only where the next one starts a line with a word. */
  #endStatement(): void {
    const scanner = this.#scanner;
    if (scanner.take(SEMICOLON) || scanner.isAtEnd) return;
    if (!scanner.isAtWord || !scanner.startsLine) throw UNREADABLE;
  }

  #expression(): void {
    const scanner = this.#scanner;
    const steps = this.#steps;
    // V8 places a call at the name before it, where there is one.
    let place = scanner.offset;
    if (scanner.isAtWord) this.#name(scanner.word(), place);
    else this.#operand();
    for (let next; (next = scanner.next) === DOT || next === OPEN;) {
      scanner.expect(next);
      if (next === DOT) steps.push(Step.member, (place = scanner.offset), scanner.word());
      else {
        steps.push(Step.call, place);
        this.#items(CLOSE);
        place = scanner.offset;
      }
    }
    steps.push(Step.end);
    if (scanner.isAtWord && this.#dialect.hasTypes && !scanner.startsLine) scanner.match(AS_CONST);
  }

  #name(name: string, offset: number): void {
    const slot = this.#slots.get(name);
    if (slot !== undefined) {
      this.#isUsed[slot] = true;
      this.#steps.push(Step.name, offset, slot);
    } else if (LITERALS.has(name)) this.#steps.push(Step.literal, LITERALS.get(name));
    else throw UNREADABLE;
  }

  #operand(): void {
    const scanner = this.#scanner;
    if (scanner.take(OPEN_BLOCK)) this.#object();
    else if (scanner.take(OPEN_LIST)) {
      this.#steps.push(Step.list);
      this.#items(CLOSE_LIST);
    } else if (scanner.take(OPEN)) this.#group();
    else if (scanner.take(MINUS)) {
      this.#steps.push(Step.literal, -this.#number());
      // A member would bind more tightly than the sign.
      if (scanner.next === DOT) throw UNREADABLE;
    } else if (scanner.isAtNumber) this.#steps.push(Step.literal, this.#number());
    else
      this.#steps.push(Step.literal, this.#string(scanner.next === code('`') ? TEMPLATE : QUOTED));
    // V8 knows the right place and words for a call of one of these, and its `this`.
    if (scanner.next === OPEN) throw UNREADABLE;
  }

  #group(): void {
    if (this.#dialect.given && this.#scanner.match(FUNCTION)) this.#function();
    else {
      this.#steps.push(Step.group);
      this.#expression();
    }
    this.#scanner.expect(CLOSE);
  }

  #function(): void {
    const scanner = this.#scanner;
    const steps = this.#steps;
    const after = steps.push(Step.function, 0) - 1;
    for (; !scanner.take(CLOSE_BLOCK); scanner.expect(SEMICOLON)) {
      if (scanner.match(RETURN)) {
        steps.push(Step.return);
        this.#expression();
      } else this.#expressionStatement();
    }
    steps[after] = steps.push(Step.end);
  }

  #items(close: number): void {
    const scanner = this.#scanner;
    while (scanner.next !== close) {
      this.#expression();
      if (scanner.next !== close) scanner.expect(COMMA);
    }
    scanner.expect(close);
    this.#steps.push(Step.end);
  }

  #object(): void {
    const scanner = this.#scanner;
    const steps = this.#steps;
    steps.push(Step.object);
    while (!scanner.take(CLOSE_BLOCK)) {
      const { isAtWord, isAtNumber, offset } = scanner;
      const key = isAtWord
        ? scanner.word()
        : isAtNumber
          ? `${this.#number()}`
          : this.#string(QUOTED);
      if (key === '__proto__') throw UNREADABLE;
      steps.push(key);
      if (scanner.take(COLON)) this.#expression();
      else if (isAtWord && this.#slots.has(key)) {
        this.#name(key, offset);
        steps.push(Step.end);
      } else throw UNREADABLE;
      if (scanner.next !== CLOSE_BLOCK) scanner.expect(COMMA);
    }
    steps.push(Step.end);
  }

  #number(): number {
    return Number(this.#required(NUMBER));
  }

  #string(pattern: RegExp): string {
    return this.#required(pattern).slice(1, -1);
  }

  #required(pattern: RegExp): string {
    const text = this.#scanner.match(pattern);
    if (text === undefined) throw UNREADABLE;
    return text;
  }
}
