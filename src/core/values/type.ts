/**
 * Describes the values of a field or a token. `Input` is what users may write, `Spec` what
 * `resolve` gives back, and `Text` the same shape with CSS text in place of each scalar.
 */
export type ValueType<Input = unknown, Spec = unknown, Text = unknown> = (
  ScalarType | StructType | ListType
) & { readonly types?: { readonly input: Input; readonly spec: Spec; readonly text: Text } };

export type InputOf<T extends Pick<ValueType, 'types'>> = NonNullable<T['types']>['input'];
export type SpecOf<T extends Pick<ValueType, 'types'>> = NonNullable<T['types']>['spec'];
export type TextOf<T extends Pick<ValueType, 'types'>> = NonNullable<T['types']>['text'];

interface BaseType {
  /** What is allowed, for error messages. */
  readonly expects: string;
  /** The kinds of token that fit. */
  readonly tokens?: readonly string[];
  /** A spec's `lerp` never interpolates it. */
  readonly snaps?: boolean;
  /** Another type whose tokens fit. */
  readonly fits?: ValueType;
}

/** A value that is replaced whole. */
export interface ScalarType<T = unknown> extends BaseType {
  readonly form: 'scalar';
  /** The directives that apply. */
  readonly directives?: 'number' | 'color' | 'any';
  /** The unit of a plain number. */
  readonly unit?: string;
  readonly min?: number;
  readonly max?: number;
  /** What `Prop.current()` finds when no layer beneath sets the field. */
  readonly initial?: T | undefined;
  /** For an array: a later value goes after the earlier one, unless it is empty. */
  readonly appends?: boolean;
  /** The canonical form of `input`, or `undefined` when it is not allowed. */
  parse(input: unknown, method: string): T | undefined;
  css(value: T): string;
  /** The value part of the way from `a` to `b`, or `undefined` where it can only snap. */
  lerp?(a: T, b: T, t: number): T | undefined;
}

/** A value whose members merge one by one. */
export interface StructType extends BaseType {
  readonly form: 'struct';
  readonly members: Readonly<Record<string, ValueType>>;
  /** What the other members are, once any member is set. */
  readonly defaults?: Readonly<Record<string, unknown>>;
  /** Keys that stand for several members. */
  readonly shorthands?: Readonly<Record<string, readonly string[]>>;
  /** Members whose meaning depends on the text direction: `start` → `['left', 'right']`. */
  readonly directional?: Readonly<Record<string, readonly [ltr: string, rtl: string]>>;
  /** Members that a token of this type cannot hold. */
  readonly notInTokens?: readonly string[];
  /** Rewrites an input that is not a record of members, such as one value for all of them. */
  normalize?(input: unknown): unknown;
}

/** A list whose items merge by index. */
export interface ListType extends BaseType {
  readonly form: 'list';
  readonly item: ValueType;
  /** A later list replaces an earlier one instead. */
  readonly replaces?: boolean;
  /** An output splits the text into items again, so it cannot be one `var()`. */
  readonly isTakenApart?: boolean;
  /** The members an item needs to replace a token's list instead of changing it. */
  readonly complete?: readonly string[];
  /** Set where no value means the same as `none`. Unlike `none`, that can follow other items. */
  readonly isNoneByDefault?: boolean;
  /** What stands between items in CSS. The default is a comma. */
  readonly separator?: string;
  /** One item as CSS, from the text of its members. */
  itemCss(item: never): string;
}

/** Declares a scalar type. */
export function scalar<Input, Spec>(
  type: Omit<ScalarType<Spec>, 'form'>,
): ValueType<Input, Spec, string> {
  return { form: 'scalar', ...type };
}

type Members = Readonly<Record<string, ValueType>>;

/** The members of a struct as users write them. */
export type StructInput<M extends Members> = {
  readonly [K in keyof M]?: InputOf<M[K]> | undefined;
};

/** Declares a struct type. */
export function struct<M extends Members>(
  members: M,
  options: Partial<Omit<StructType, 'form' | 'members'>> = {},
): ValueType<
  StructInput<M>,
  { readonly [K in keyof M]?: SpecOf<M[K]> },
  { readonly [K in keyof M]?: TextOf<M[K]> }
> {
  const expects = `an object with ${Object.keys(members).join(', ')}`;
  return { form: 'struct', members, expects, ...options };
}

/** Restates what users may write for a type whose `normalize` or tokens take more. */
export function accepting<Input>(): <Spec, Text>(
  type: ValueType<unknown, Spec, Text>,
) => ValueType<Input, Spec, Text> {
  return (type) => type as never;
}
