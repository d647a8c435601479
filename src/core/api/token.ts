import { invalid, MixError } from '../errors.ts';
import type { Field } from '../stylers/public-fields.ts';
import { KINDS } from '../tokens/kinds.ts';
import { TokenKind, type MixToken as Token, type TokenFactory } from '../tokens/token.ts';
import { Field as EngineField } from '../values/field.ts';
import type { Prop } from '../values/prop.ts';

/**
 * A named value that a `MixScope` supplies. Call it to refer to it: `.color($primary())`.
 * `Value` is what a scope gives it, `Ref` what a reference stands for, `Resolved` what it reads as.
 */
export type MixToken<Value = unknown, Ref = Value, Resolved = unknown> = Token<
  Value,
  Ref,
  Resolved
>;

/** A reference stands for the object form of a value, where the value has one. */
type Reference<Input, Plain = Exclude<Input, Prop>> = [Extract<Plain, object>] extends [never]
  ? Plain
  : Extract<Plain, object>;

/**
 * Makes a kind of token whose values are those of a field. A scope supplies it in `tokens`.
 *
 * @example
 * const EdgeInsetsToken = MixToken('edgeInsets', Field.insets());
 * const $inset = EdgeInsetsToken('card');
 * MixScope({ tokens: [[$inset, { horizontal: 16, vertical: 8 }]] });
 */
export function MixToken<Input, Spec>(
  kind: string,
  field: Field<Input, Spec>,
): TokenFactory<Input, Reference<Input>, Spec extends readonly unknown[] ? string : Spec> {
  if (typeof kind !== 'string' || !/^[a-z][a-zA-Z\d]*$/.test(kind)) {
    throw invalid('MixToken', kind, `the name of a kind in camel case, such as 'edgeInsets'`);
  }
  const builtIn = Object.values(KINDS).find(({ name }) => name === kind);
  if (builtIn)
    throw new MixError(`MixToken: '${kind}' is a built-in kind. Use ${builtIn.factoryName}.`);
  if (!(field instanceof EngineField))
    throw invalid('MixToken', field, 'a field, such as Field.insets()');
  if (field.type.form === 'scalar' && !field.type.tokens?.length) {
    throw new MixError(
      `MixToken: a custom property cannot hold ${field.type.expects}. Use Field.css() for CSS text.`,
    );
  }
  return new TokenKind(kind, field.type).factory();
}
