import { DESCRIPTION, invalid, MixError, show } from '../errors.ts';
import type { Format, Part } from '../../runtime/token.ts';
import { compiledAs, SERIALIZER, type Serializer } from '../serializer.ts';
import { checkName } from '../values/arguments.ts';
import { callable, callablePrototype } from '../values/callable.ts';
import type { Brightness, TokenInfo } from '../values/expression.ts';
import { Field, type Write } from '../values/field.ts';
import { identifierPart } from '../values/identifier.ts';
import { Prop, TOKEN } from '../values/prop.ts';
import { applyWrite, readText, type State } from '../values/read.ts';
import type { ValueType } from '../values/type.ts';
import { write } from '../values/write.ts';

/**
 * A named value that a `MixScope` supplies. Call it to refer to it: `.color($primary())`.
 * `Value` is what a scope gives it, `Ref` what a reference stands for, `Resolved` what it reads as.
 */
export interface MixToken<Value = unknown, Ref = Value, Resolved = unknown> {
  (): Prop<Ref>;
  /** The name it was given. With its kind, this is its identity. */
  readonly name: string;
  /** Its CSS custom property, the same in every file, package and machine. */
  readonly variable: string;
  /** A reference to the token; the same as calling it. */
  mix(): Prop<Ref>;
  /** In the browser: the value that the token has at `element`. */
  resolve(element: Element): Resolved | undefined;
  /** Never set: it only carries `Value`. */
  readonly valueType?: Value;
}

/** Makes tokens of one kind. A default shows where no scope supplies the token. */
export type TokenFactory<Value, Ref = Value, Resolved = unknown> = (
  name: string,
  defaultValue?: Value,
) => MixToken<Value, Ref, Resolved>;

/** A kind of token. */
export class TokenKind {
  readonly name: string;
  readonly factoryName: string;
  /** The shape of a value. */
  readonly root: Field;
  /** The parts of a value that have a custom property each: scalars and whole lists. */
  readonly parts: readonly Field[];

  constructor(name: string, type: ValueType) {
    this.name = name;
    this.factoryName = `${name[0]!.toUpperCase()}${name.slice(1)}Token`;
    this.root = new Field(type);
    this.parts = partsOf(this.root);
  }

  /** Checks a value for a token of this kind. */
  parse(input: unknown, method: string): State {
    const writes: Write[] = [];
    write(this.root, input, method, writes);
    const state = new Map<Field, never>();
    for (const item of writes) {
      if (item.value?.source.from === 'current') throw invalid(method, input, 'a value or a token');
      if (!this.parts.some((part) => item.field.isIn(part))) {
        throw new MixError(
          `${method}: a token cannot hold '${item.field.key}'. Set it on the styler.`,
        );
      }
      applyWrite(state, item, item.field);
    }
    return state;
  }

  /** The function that users make tokens of this kind with. */
  factory<Value, Ref, Resolved>(): TokenFactory<Value, Ref, Resolved> {
    return (name, defaultValue) => {
      const token = new Token(this, checkName(this.factoryName, name), defaultValue);
      const reference = new Prop({ from: 'token', token, path: '' });
      return Object.defineProperties(
        callable(() => reference, prototype),
        {
          name: { value: name },
          [TOKEN]: { value: token },
        },
      ) as never;
    };
  }
}

function partsOf(field: Field): Field[] {
  const { type } = field;
  if (type.form !== 'struct') return [field];
  const keys = Object.keys(type.members).filter((key) => !type.notInTokens?.includes(key));
  return keys.flatMap((key) => partsOf(field.child(key)));
}

/** The engine's side of a token. */
export class Token implements TokenInfo {
  readonly of: TokenKind;
  readonly kind: string;
  readonly name: string;
  readonly type: ValueType;
  readonly default: State | undefined;
  readonly #tail: string;
  readonly #variable: string;

  constructor(kind: TokenKind, name: string, defaultValue?: unknown) {
    this.of = kind;
    this.kind = kind.name;
    this.name = name;
    this.type = kind.root.type;
    this.#tail = identifierPart(name);
    this.#variable = `--mix-${this.kind}-${this.#tail}`;
    this.default =
      defaultValue === undefined ? undefined : kind.parse(defaultValue, this.description);
  }

  get description(): string {
    return `${this.of.factoryName}(${show(this.name)})`;
  }

  // The kind and the member have no dashes, so two different tokens never get the same variable.
  variable(path = '', brightness?: Brightness): string {
    if (!path && !brightness) return this.#variable;
    const member = path && `_${path.replaceAll('.', '_')}`;
    return `--mix${brightness ? `_${brightness}` : ''}-${this.kind}${member}-${this.#tail}`;
  }

  defaultCss(path: string, brightness?: Brightness): string | undefined {
    return this.default && partCss(this.of.root.at(path), this.default, brightness);
  }
}

/** What the custom property of one part of a token's value holds. */
export function partCss(part: Field, value: State, brightness?: Brightness): string | undefined {
  return (readText(part, value, { brightness }) as string | undefined) || undefined;
}

function formatOf({ kind }: Token, type: ValueType): Format {
  if (kind === 'breakpoint') return 'flag';
  if (type.form !== 'scalar') return 'text';
  if (type.directives === 'number') return (type.unit ?? '') as Format;
  return type.directives === 'color' ? 'color' : 'text';
}

interface HasToken {
  (): Prop;
  readonly [TOKEN]: Token;
}

const prototype = callablePrototype<object & ThisType<HasToken>>({
  get variable(): string {
    return this[TOKEN].variable();
  },
  mix(): Prop {
    return this();
  },
  resolve(): never {
    throw new MixError(
      `${show(this)}.resolve(element) reads the page, so it works only in the browser, on a token ` +
        `exported from a .css.ts file. At build time, use styler.resolve({ scopes }).`,
    );
  },
  [Symbol.toPrimitive](): never {
    throw new MixError(
      `${show(this)} cannot be a computed key, an operand or text. In a scope, write its name as ` +
        `the key or use [token, value] pairs. Elsewhere, call it: $token().`,
    );
  },
  get [DESCRIPTION](): string {
    return this[TOKEN].description;
  },
  get [SERIALIZER](): Serializer {
    const token = this[TOKEN];
    const parts = token.of.parts.map(({ path, type }) => {
      const part: Part = [path, token.variable(path), formatOf(token, type)];
      const otherwise = token.kind === 'breakpoint' ? undefined : token.defaultCss(path);
      return otherwise ? [...part, otherwise] : part;
    });
    return compiledAs('token', token.name, token.variable(), ...parts);
  },
});
