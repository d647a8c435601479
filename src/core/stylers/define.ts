import { invalid, unknownName } from '../errors.ts';
import { isRecord } from '../values/arguments.ts';
import { callable } from '../values/callable.ts';
import { CORE, extended, instantiate, partFor, PROTOTYPE, type Instance } from './core.ts';
import { aimedAt, DATA, dataOf, merge, refuseSecond, type StyleData } from './data.ts';
import {
  checkDeclaration,
  checkMethodName,
  MAY_BE_REPLACED,
  type StylerDeclaration,
} from './declaration.ts';
import { DEFINITION, group } from './definition.ts';
import type { Aliases, Definition, Fields, Group, None } from './definition.ts';
import { mapValues } from './field.ts';
import { aliasSetter, assign, fieldSetter, remembering, type Setter } from './setters.ts';
import type { StylerFactory, StylerShape } from './types.ts';

type All<Union> = (Union extends unknown ? (each: Union) => void : never) extends (
  all: infer I,
) => void
  ? I
  : never;
type Shared<G extends readonly Group[], Key extends keyof Group> = G extends readonly []
  ? None
  : All<G[number][Key]>;

/** The shape of the stylers that a declaration gives. */
export interface DeclaredShape<
  F extends Fields,
  A extends Aliases,
  G extends readonly Group[],
  Slots extends StylerShape['slots'],
> {
  readonly fields: Shared<G, 'fields'> & F extends infer Merged extends Fields ? Merged : never;
  readonly hidden: Shared<G, 'hidden'> extends infer Merged extends Fields ? Merged : never;
  readonly aliases: Shared<G, 'aliases'> & A extends infer Merged extends Aliases ? Merged : never;
  readonly slots: Slots;
  readonly methods: None;
}

/** The shape of a built-in styler. */
export interface BuiltInShape<G extends readonly Group[]> extends DeclaredShape<
  None,
  None,
  G,
  None
> {
  readonly builtIn: true;
}

/** Makes a built-in kind of styler. */
export function defineBuiltIn<G extends readonly Group[]>(
  name: string,
  groups: G,
): StylerFactory<BuiltInShape<G>> {
  return defineStyler({ name, groups: groups as readonly Group[] }) as never;
}

type Method = (this: Instance, ...args: unknown[]) => Instance;

/**
 * Makes a kind of styler from a table of fields: its setters, `create`, `merge`, variants,
 * `resolve` and its CSS. The built-in stylers are made the same way.
 */
export function defineStyler<
  F extends Fields = None,
  A extends Aliases = None,
  const G extends readonly Group[] = [],
  Slots extends StylerShape['slots'] = None,
>(declaration: StylerDeclaration<F, A, G, Slots>): StylerFactory<DeclaredShape<F, A, G, Slots>> {
  checkDeclaration(declaration);
  const { name, groups = [], fields = {}, aliases = {}, slots = {} } = declaration;
  const parts: readonly Group[] = [...groups, group<Fields, Aliases>({ fields, aliases })];
  const all = <Key extends 'fields' | 'hidden' | 'aliases'>(key: Key): Group[Key] =>
    Object.assign({}, ...parts.map((part) => part[key])) as Group[Key];

  const table = { ...all('fields'), ...all('hidden') };
  // A struct is left out if its members are in the table too, or the spec would show them twice.
  const parents = new Set(Object.values(table).map(({ parent }) => parent));
  const shown = Object.entries(table).filter(([, field]) => !parents.has(field));
  for (const [key, field] of shown) field.owner ??= { family: name, name: key };

  const slotDefinitions = mapValues(slots as Record<string, Instance>, (slot) => slot[DEFINITION]);
  const slotNames = Object.keys(slotDefinitions);
  const inSlot = (slot: string, data: StyleData): StyleData =>
    aimedAt(slot === slotNames[0] ? '' : slot, data);
  const definition: Definition = {
    name,
    fields: table,
    specFields: Object.fromEntries(shown),
    slots: slotDefinitions,
    empty: slotNames
      .map((slot) => inSlot(slot, slotDefinitions[slot]!.empty))
      .reduce(
        merge,
        assign(
          name,
          parts.flatMap(({ start }) => start),
        ),
      ),
  };

  const sources: Record<string, Fields[string] | Aliases[string]> = {
    ...all('fields'),
    ...all('aliases'),
  };
  const setterFor = (method: string): Setter => {
    const source = sources[method]!;
    const setter =
      typeof source === 'function'
        ? aliasSetter(method, source, table)
        : fieldSetter(method, source);
    // Only the setters of groups are cached, since a user's function may not be pure.
    return method in fields || method in aliases ? setter : remembering(setter);
  };
  const methods = mapValues(sources, (_, method): Method => {
    let set: Setter | undefined;
    return function (...args) {
      return extended(this, (set ??= setterFor(method))(args));
    };
  });
  const slotMethods = mapValues(slotDefinitions, (slot, method): Method => {
    return function (style, extra) {
      refuseSecond(method, extra);
      return extended(this, inSlot(method, partFor(slot, method, style)));
    };
  });
  return factoryOf(definition, CORE, { ...methods, ...slotMethods }, all('fields')) as never;
}

/** A factory is an empty styler that can be called, so every method starts a chain. */
function factoryOf(
  definition: Definition,
  parent: object,
  methods: Record<string, Method>,
  fields: Fields,
): unknown {
  const prototype = Object.create(parent) as Record<string | symbol, unknown>;
  Object.assign(prototype, methods, { [DEFINITION]: definition, [PROTOTYPE]: prototype });
  const empty = instantiate(prototype, definition.empty);

  const create = (values: unknown): Instance => {
    if (!isRecord(values)) throw invalid('create', values, 'an object of values by setter name');
    let styler = empty;
    for (const [name, value] of Object.entries(values)) {
      const setter =
        name in Function.prototype ? undefined : (prototype[name] as Method | undefined);
      if (!setter) throw unknownName('create', 'key', name, methodNames(prototype));
      if (value === undefined) continue;
      // `create` takes the field's value, even if an alias of that name takes other arguments.
      styler = Object.hasOwn(fields, name)
        ? extended(styler, assign(name, [[fields[name]!, value]]))
        : setter.call(styler, value);
    }
    return styler;
  };
  const extend = (added: Record<string, (...args: unknown[]) => unknown>): unknown => {
    if (!isRecord(added)) throw invalid('extend', added, 'an object of functions');
    const chained = mapValues(added, (run, method): Method => {
      checkMethodName('extend', method, method in prototype && !MAY_BE_REPLACED.has(method));
      if (typeof run !== 'function')
        throw invalid(`extend ${method}`, run, 'a function that takes the styler first');
      return function (...args) {
        return instantiate(this[PROTOTYPE], dataOf(`the result of ${method}`, run(this, ...args)));
      };
    });
    return factoryOf(definition, prototype, chained, fields);
  };
  const factory = callable<object>(
    (values?: unknown) => (values === undefined ? empty : create(values)),
    prototype,
  );
  return Object.assign(factory, { [DATA]: definition.empty, create, extend });
}

function methodNames(prototype: object): string[] {
  const names: string[] = [];
  for (const name in prototype) names.push(name);
  return names;
}
