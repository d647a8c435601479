import { expressionCss, orInitial, over, type CssOptions, type Expression } from './expression.ts';
import type { Field, Write } from './field.ts';
import type { ListType } from './type.ts';
import { write } from './write.ts';

/** The value of each leaf that is set. */
export type State = ReadonlyMap<Field, Expression>;

/** Applies a write to `state`, or to the leaf that it stands for. */
export function applyWrite(state: Map<Field, Expression>, { value }: Write, field: Field): void {
  const initial = value?.source.from === 'current' ? field.initial : undefined;
  const next = value && over(value, orInitial(state.get(field), initial));
  if (next) state.set(field, next);
  else for (const leaf of state.keys()) if (leaf.isIn(field)) state.delete(leaf);
}

/** The leaves that a user's value alone gives a field, in left-to-right text. */
export function stateOf(field: Field, input: unknown, method: string): State {
  const writes: Write[] = [];
  write(field, input, method, writes);
  const state = new Map<Field, Expression>();
  for (const item of writes) applyWrite(state, item, item.field.physical('ltr'));
  return state;
}

/** How a field's leaves and lists are read. */
export interface Reading {
  /** The value of a leaf that is set. `fallback` is the default of its struct. */
  leaf(leaf: Field, value: Expression, fallback: unknown): unknown;
  /** The default of a leaf that is not set. */
  unset(leaf: Field, fallback: unknown): unknown;
  list(list: Field, items: readonly unknown[] | undefined, token: Expression | undefined): unknown;
}

/** Puts a field's value together from its leaves. It is `undefined` when none of them is set. */
export function assemble(
  field: Field,
  state: State,
  reading: Reading,
  fallback?: unknown,
): unknown {
  const { type } = field;
  if (type.form === 'scalar') {
    const value = state.get(field);
    return value && reading.leaf(field, value, fallback);
  }
  if (type.form === 'list') {
    const items = state.has(field.child('has0')) ? itemsOf(field, state, reading) : undefined;
    return reading.list(field, items, state.get(field.child('token')));
  }
  const members: Record<string, unknown> = {};
  for (const key in type.members) {
    const member = assemble(field.child(key), state, reading, type.defaults?.[key]);
    if (member !== undefined) members[key] = member;
  }
  return Object.keys(members).length > 0 ? withDefaults(field, members, reading) : undefined;
}

function itemsOf(list: Field, state: State, reading: Reading): unknown[] {
  const items: unknown[] = [];
  for (;;) {
    const present = state.get(list.child(`has${items.length}`))?.source;
    if (!present || (present.from === 'literal' && !present.value)) return items;
    const item = list.child(String(items.length));
    items.push(assemble(item, state, reading) ?? withDefaults(item, {}, reading));
  }
}

function withDefaults(field: Field, members: Record<string, unknown>, reading: Reading): object {
  const defaults = field.type.form === 'struct' ? field.type.defaults : undefined;
  for (const key in defaults) {
    const child = field.child(key);
    members[key] ??=
      child.type.form === 'struct'
        ? withDefaults(child, {}, reading)
        : reading.unset(child, defaults[key]);
  }
  return Object.freeze(members);
}

/** A field's value with CSS text in place of each scalar and each list. */
export function readText<Text>(
  field: Field<unknown, unknown, Text>,
  state: State,
  options: CssOptions = {},
): Text | undefined {
  return assemble(field, state, {
    leaf(leaf, value, fallback) {
      const otherwise = fallback === undefined ? options.otherwise : leaf.scalar.css(fallback);
      return expressionCss(value, leaf.scalar, { ...options, otherwise });
    },
    unset: (leaf, fallback) => leaf.scalar.css(fallback),
    list(list, items, token) {
      const type = list.type as ListType;
      const text =
        items &&
        (items.map((item) => type.itemCss(item as never)).join(type.separator ?? ', ') || 'none');
      return token ? expressionCss(token, { css: String }, { ...options, otherwise: text }) : text;
    },
  }) as Text | undefined;
}
