import { invalid, MixError } from '../errors.ts';
import { checkList, checkOptions, isRecord } from '../values/arguments.ts';
import { Field } from '../values/field.ts';
import { CORE, hasSlots } from './core.ts';
import { isStyler } from './data.ts';
import type { Aliases, Fields, Group } from './definition.ts';
import { element } from './groups/element.ts';
import type { StylerShape } from './types.ts';

/** What `defineStyler` takes. */
export interface StylerDeclaration<
  F extends Fields = Fields,
  A extends Aliases = Aliases,
  G extends readonly Group[] = readonly Group[],
  Slots extends StylerShape['slots'] = StylerShape['slots'],
> {
  /** The name in errors and specs, such as `'Button'`. */
  readonly name: string;
  /** Each field gives a setter, a key of `create` and a value in the spec. */
  readonly fields?: F;
  /** More setters. Each returns values by field name: `dense: () => ({ gap: 2 })`. */
  readonly aliases?: A;
  /** Ready sets of fields and methods. */
  readonly groups?: G;
  /** The elements of a component, each with its kind of styler. The first is the root. */
  readonly slots?: Slots;
}

/** Names that stylers, their factories or their specs already use. */
const RESERVED = [
  'create',
  'extend',
  'prototype',
  'copyWith',
  'equals',
  'lerp',
  'animation',
  'modifiers',
  'pseudoElements',
  'then',
];

/** Methods that a user's own may replace, as programs could use these names before stylers had them. */
export const MAY_BE_REPLACED: ReadonlySet<string> = new Set([
  ...Object.keys({ ...element.fields, ...element.aliases }),
  'animateIn',
  'animateOut',
  'onConstraints',
  'onFocusVisible',
  'select',
  'withPriority',
]);

/** Refuses a name that a method of a styler cannot have. */
export function checkMethodName(where: string, name: string, isTaken: boolean): void {
  if (!/^[a-z]\w*$/i.test(name)) throw invalid(where, name, 'a method name of letters and digits');
  if (isTaken || (name in CORE && !MAY_BE_REPLACED.has(name)) || RESERVED.includes(name)) {
    throw new MixError(
      `${where}: the styler already has a member named '${name}'. Choose another name.`,
    );
  }
}

const isPlainStyler = (value: unknown): boolean =>
  isStyler(value) && 'create' in value && !hasSlots(value);

const TABLES = {
  fields: [(value: unknown) => value instanceof Field, `a field, such as Field.length('gap')`],
  aliases: [
    (value: unknown) => typeof value === 'function',
    'a function that returns values by field name',
  ],
  slots: [
    isPlainStyler,
    'a kind of styler with no slots of its own, such as BoxStyler (not called)',
  ],
} as const;

/** Refuses a wrong declaration, and says how to fix it. */
export function checkDeclaration(declaration: StylerDeclaration): void {
  const { name, groups = [] } = checkOptions('defineStyler', declaration, [
    'name',
    'groups',
    ...Object.keys(TABLES),
  ]);
  if (typeof name !== 'string' || !/^[a-z][a-z\d]*$/i.test(name)) {
    throw invalid('defineStyler name', name, `letters and digits, such as 'Button'`);
  }
  const where = `defineStyler ${name}`;
  const taken = new Set<string>();
  for (const group of checkList(`${where} groups`, groups, 'groups')) {
    if (!isRecord(group) || !isRecord(group.aliases)) {
      throw invalid(`${where} groups`, group, 'a group, such as FieldGroup.spacing');
    }
    for (const key of Object.keys({ ...group.fields, ...group.aliases })) {
      if (taken.has(key))
        throw new MixError(
          `${where}: two of its groups have '${key}'. Keep one, or give each a slot.`,
        );
      taken.add(key);
    }
  }
  for (const [table, [isRight, allowed]] of Object.entries(TABLES)) {
    const entries = declaration[table as keyof typeof TABLES] ?? {};
    if (!isRecord(entries)) throw invalid(`${where} ${table}`, entries, 'an object');
    for (const [key, value] of Object.entries(entries)) {
      const replacesSetter = table === 'aliases' && Object.hasOwn(declaration.fields ?? {}, key);
      checkMethodName(where, key, taken.has(key) && !replacesSetter);
      if (!isRight(value)) throw invalid(`${where} ${table}.${key}`, value, allowed);
      taken.add(key);
    }
  }
}
