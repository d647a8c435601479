import { types } from 'node:util';
import { serializerOf } from '../evaluate/serialize.ts';
import { TRIGGER } from '../../core/conditions/context.ts';
import { isStyler } from '../../core/stylers/data.ts';
import { DEFINITION } from '../../core/stylers/definition.ts';
import { isProp, tokenInfo } from '../../core/values/prop.ts';

/**
 * What a value is, where that matters to the code that uses it. All but `live` exist only at build
 * time.
 *
 * - `styler`: its members are methods, and a call of it renders.
 * - `factory`: its members are methods, and a call of it builds: `BoxStyler`, or a variant.
 * - `function`: a helper.
 * - `record`: anything else, such as a class with stylers in it.
 * - `live`: a token or a colour. It reaches the browser, but its directives do not.
 */
export type ValueKind = 'styler' | 'factory' | 'function' | 'record' | 'live';

/** The step to a member whose key only the app knows. */
export const ANY = null;
/** The step to the result of a call. */
export const CALL = '()';

/** A key, `ANY` or `CALL`. */
export type Step = string | null;
export type Path = readonly Step[];

/** Whether a step may lead to an item of a list. */
export function isIndex(step: Step): boolean {
  return step === ANY || /^\d+$/.test(step);
}

/** A part of a value that has a kind. */
export interface Leaf {
  readonly path: Path;
  readonly kind: ValueKind;
  readonly value?: unknown;
}

/** The methods by which a list, a map or a set changes. */
export const MUTATORS =
  /^(?:push|pop|shift|unshift|splice|sort|reverse|copyWithin|fill|set|add|delete|clear)$/;

/** Whether `value` is an array or a plain object. */
export function isData(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null || serializerOf(value)) return false;
  return Array.isArray(value) || [null, Object.prototype].includes(Object.getPrototypeOf(value));
}

/** Whether `value` is a list, a map or a set. */
export function isCollection(value: unknown): boolean {
  return Array.isArray(value) || types.isMap(value) || types.isSet(value) || types.isWeakMap(value);
}

/** Whether `value` is one of the engine's, which never change. */
export function isEngines(value: unknown): boolean {
  if (Object(value) !== value) return false;
  return DEFINITION in (value as object) || serializerOf(value as object) !== undefined;
}

/** Whether `value`, or anything in its arrays and plain objects, passes `test`. */
export function holds(
  value: unknown,
  test: (part: unknown) => boolean,
  seen = new Set<unknown>(),
): boolean {
  if (!isData(value)) return test(value);
  return (
    seen.size < seen.add(value).size && Object.values(value).some((part) => holds(part, test, seen))
  );
}

/** Whether a literal can stand for `value`. Getters, locks and shared parts show only if it `changes`, or is compared. */
export function copiesExactly(
  value: unknown,
  changes: boolean,
  seen = new Set<unknown>(),
): boolean {
  if (!isData(value)) return true;
  if (seen.size === seen.add(value).size) return !changes;
  if (changes && !Object.isExtensible(value)) return false;
  const keys = Object.keys(value);
  if (Array.isArray(value) && (keys.length !== value.length || !keys.every(isIndex))) return false;
  return keys.every((key) => {
    const { get, value: part } = Object.getOwnPropertyDescriptor(value, key)!;
    return get ? !changes : copiesExactly(part, changes, seen);
  });
}

/** The kind of a value that is no array or plain object. One that the browser gets whole has none. */
export function kindOf(value: unknown): ValueKind | undefined {
  if (Object(value) !== value) return typeof value === 'symbol' ? 'record' : undefined;
  // `BoxStyler` has the methods of a styler, but a call of it builds one.
  if (isStyler(value)) return 'create' in (value as object) ? 'factory' : 'styler';
  if ((serializerOf(value as object)?.importName ?? 'buildTimeOnly') !== 'buildTimeOnly')
    return isProp(value) || tokenInfo(value) ? 'live' : undefined;
  if (typeof value !== 'function') return 'record';
  return DEFINITION in value || TRIGGER in value ? 'factory' : 'function';
}

/** The parts of `value` that have a kind. */
export function leavesOf(value: unknown, path: Path = [], above: readonly unknown[] = []): Leaf[] {
  if (isData(value) && !above.includes(value))
    return Object.entries(value).flatMap(([key, part]) =>
      leavesOf(part, [...path, key], [...above, value]),
    );
  const kind = kindOf(value);
  return kind ? [{ path, kind, value }] : [];
}

/** Whether `path` leads to `leaf`, to something that holds it, or past it. */
export function relation(path: Path, leaf: Path): 'at' | 'holds' | 'past' | undefined {
  const differs = (step: Step, i: number): boolean =>
    i < leaf.length &&
    step !== leaf[i] &&
    (step === CALL || leaf[i] === CALL || (step !== ANY && leaf[i] !== ANY));
  if (path.some(differs)) return undefined;
  return path.length === leaf.length ? 'at' : path.length < leaf.length ? 'holds' : 'past';
}

/** The objects that `path` may lead to. It runs no code, and leaves out the engine's values. */
export function objectsAt(value: unknown, [step, ...rest]: Path): object[] {
  if (Object(value) !== value || step === CALL) return [];
  if (!types.isProxy(value) && isEngines(value)) return [];
  if (step === undefined) return [value as object];
  if (types.isProxy(value)) return [];
  return partsAt(value as object, step).flatMap((part) => objectsAt(part, rest));
}

/** Whether `path` leads to an object, or to a getter, which may give one. */
export function mayBeObject(value: unknown, path: Path): boolean {
  const holders = objectsAt(value, path.slice(0, -1));
  return (
    objectsAt(value, path).length > 0 || holders.some((each) => hasCodeAt(each, path.at(-1) ?? ANY))
  );
}

function partsAt(object: object, step: Step): unknown[] {
  if (types.isSet(object)) return [...object];
  // A loop over a map gets its entries.
  if (types.isMap(object)) return [...object].flatMap((entry) => [entry, ...entry]);
  const keys =
    step === ANY ? [...Object.keys(object), ...Object.getOwnPropertySymbols(object)] : [step];
  return keys.map((key) => Object.getOwnPropertyDescriptor(object, key)?.value as unknown);
}

/** `objects`, and all the objects in them. */
export function withParts(objects: readonly object[]): Set<object> {
  const all = new Set(objects);
  for (const each of all) for (const part of objectsAt(each, [ANY])) all.add(part);
  return all;
}

/** Whether the member `key` of an object, or any member, is a function, a getter or a setter. */
export function hasCodeAt(object: object | null, key: Step | symbol): boolean {
  if (
    !object ||
    object === Object.prototype ||
    (key === ANY && object === Array.prototype) ||
    (key === ANY && object === Function.prototype)
  )
    return false;
  if (key === ANY)
    return (
      Reflect.ownKeys(object).some(
        (each) =>
          !/^(?:constructor|arguments|caller)$/.test(String(each)) && hasCodeAt(object, each),
      ) || hasCodeAt(Object.getPrototypeOf(object) as object | null, key)
    );
  const own = Object.getOwnPropertyDescriptor(object, key);
  if (!own) return hasCodeAt(Object.getPrototypeOf(object) as object | null, key);
  return (
    !('value' in own) || (typeof own.value === 'function' && objectsAt(own.value, []).length > 0)
  );
}
