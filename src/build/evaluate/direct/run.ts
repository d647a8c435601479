import type { SourceLocation } from '../../../core/errors.ts';
import { positionAt, type Position } from '../source.ts';
import { Step, type Program } from './program.ts';

/** The variables of a module, by slot. */
export interface Variables {
  readonly names: readonly string[];
  readonly values: unknown[];
  /** For each import whose value may yet change, a function that reads it. */
  readonly live: readonly ((() => unknown) | undefined)[];
}

/** Matches strings, comments and spaces. */
const NOT_IN_PATH = /"[^"]*"|'[^']*'|`[^`]*`|\/\/.*|\/\*[^]*?\*\/|\s/g;

let running: Frame | undefined;

/** The module that is running from its steps, if one is. It is not on V8's stack. */
export function directFrame(): Frame | undefined {
  return running;
}

/** One run of a module's steps. It can tell what a stack frame would. */
export class Frame {
  readonly id: string;
  /** The function that it has called last. */
  callee: unknown;
  readonly #steps: Program['steps'];
  readonly #names: Variables['names'];
  readonly #text: string;
  readonly #values: Variables['values'];
  readonly #live: Variables['live'];
  /** The index of the next step. */
  #next = 0;
  /** Where in the text it is. */
  #offset = 0;
  #declaring = -1;

  constructor(id: string, text: string, { steps }: Program, { names, values, live }: Variables) {
    this.id = id;
    this.#steps = steps;
    this.#names = names;
    this.#text = text;
    this.#values = values;
    this.#live = live;
  }

  /** Runs the module. An error gets its place as the outermost frame of its stack. */
  static run(frame: Frame): void {
    const outer = running;
    running = frame;
    try {
      frame.#statements();
    } catch (thrown) {
      const { file, line, column } = frame.location();
      if (thrown instanceof Error)
        Reflect.set(thrown, 'stack', `${thrown.stack}\n    at ${file}:${line}:${column}`);
      throw thrown;
    } finally {
      running = outer;
    }
  }

  /** The constant whose value it is working out. */
  declared(): string | undefined {
    return this.#names[this.#declaring];
  }

  position(): Position {
    return positionAt(this.#text, this.#offset);
  }

  location(): SourceLocation {
    return { file: this.id, ...this.position() };
  }

  #statements(): unknown {
    const steps = this.#steps;
    for (let step; (step = steps[this.#next]) !== Step.end;) {
      if (step === Step.return) {
        this.#next++;
        return this.#expression();
      }
      if (step === Step.declare) {
        const slot = (this.#declaring = steps[this.#next + 1] as number);
        this.#next += 2;
        this.#values[slot] = this.#expression();
        this.#declaring = -1;
      } else this.#expression();
    }
    return undefined;
  }

  #expression(): unknown {
    const steps = this.#steps;
    const first = this.#next;
    let value = this.#operand();
    let self: unknown;
    for (let step; (step = steps[this.#next]) !== Step.end;) {
      const at = this.#next;
      if (step === Step.member) {
        this.#next = at + 3;
        this.#offset = steps[at + 1] as number;
        self = value;
        value = (value as Record<string, unknown>)[steps[at + 2] as string];
        continue;
      }
      this.#next = at + 2;
      const args = this.#items();
      this.#offset = steps[at + 1] as number;
      if (typeof value !== 'function') throw this.#notCallable(first);
      value = Reflect.apply((this.callee = value), self, args);
      self = undefined;
    }
    this.#next++;
    return value;
  }

  #operand(): unknown {
    const steps = this.#steps;
    switch (steps[this.#next++]) {
      case Step.name: {
        this.#offset = steps[this.#next++] as number;
        const slot = steps[this.#next++] as number;
        const read = this.#live[slot];
        return read ? read() : this.#values[slot];
      }
      case Step.literal:
        return steps[this.#next++];
      case Step.list:
        return this.#items();
      case Step.object: {
        const object: Record<string, unknown> = {};
        for (let key; (key = steps[this.#next++]) !== Step.end;)
          object[key as string] = this.#expression();
        return object;
      }
      case Step.group:
        return this.#expression();
      default:
        return this.#function();
    }
  }

  #items(): unknown[] {
    const steps = this.#steps;
    // An empty array makes room for 17 items at its first push, and most calls have one argument.
    const items = steps[this.#next] === Step.end ? [] : [this.#expression()];
    while (steps[this.#next] !== Step.end) items.push(this.#expression());
    this.#next++;
    return items;
  }

  #function(): () => unknown {
    const body = this.#next + 1;
    this.#next = this.#steps[this.#next] as number;
    return () => {
      const [next, offset, callee] = [this.#next, this.#offset, this.callee];
      this.#next = body;
      try {
        const result = this.#statements();
        // After an error it stays where that was thrown.
        [this.#offset, this.callee] = [offset, callee];
        return result;
      } finally {
        this.#next = next;
      }
    };
  }

  /** Words it as V8 does, for the chain whose first step is `first`: `$box.color(...).wide`. */
  #notCallable(first: number): TypeError {
    const start =
      this.#steps[first] === Step.name ? (this.#steps[first + 1] as number) : this.#offset;
    const [name] = /^[\w$]*/.exec(this.#text.slice(this.#offset))!;
    let path = this.#text.slice(start, this.#offset).replace(NOT_IN_PATH, '') + name;
    while (path.includes('(')) path = path.replace(/\([^()]*\)/g, '\0');
    return new TypeError(`${path.replaceAll('\0', '(...)') || 'This value'} is not a function`);
  }
}
