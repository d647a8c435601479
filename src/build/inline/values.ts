import { serializerOf } from '../evaluate/serialize.ts';
import { TRIGGER } from '../../core/conditions/context.ts';
import { isStyler } from '../../core/stylers/data.ts';
import { DEFINITION } from '../../core/stylers/definition.ts';
import { isProp, tokenInfo } from '../../core/values/prop.ts';

/**
 * What a name holds, where that matters to the code that uses it. All but `live` exist only at
 * build time.
 *
 * - `styler`: its members are methods, and a call of it renders.
 * - `factory`: its members are methods, and a call of it builds: `BoxStyler`, or a variant.
 * - `function`: a helper.
 * - `record`: anything else, such as an object of stylers.
 * - `live`: it holds tokens or colours. They reach the browser, but their directives do not.
 */
export type ValueKind = 'styler' | 'factory' | 'function' | 'record' | 'live';

/** Whether `value` is an array or a plain object. */
export function isData(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null || serializerOf(value)) return false;
  return Array.isArray(value) || [null, Object.prototype].includes(Object.getPrototypeOf(value));
}

/** Whether `value`, or anything in its arrays and plain objects, passes `test`. */
export function holds(
  value: unknown,
  test: (part: unknown) => boolean,
  seen = new Set<unknown>(),
): boolean {
  if (!isData(value)) return test(value);
  if (seen.has(value)) return false;
  seen.add(value);
  return Object.values(value).some((part) => holds(part, test, seen));
}

function cannotShip(value: unknown): boolean {
  if (Object(value) !== value) return typeof value === 'symbol';
  return (serializerOf(value as object)?.importName ?? 'buildTimeOnly') === 'buildTimeOnly';
}

/** Whether `value` has no form in the browser. */
export function isBuildOnly(value: unknown): boolean {
  return holds(value, cannotShip);
}

/** The kind of a value. One that the browser gets whole has none. */
export function kindOf(value: unknown): ValueKind | undefined {
  if (isStyler(value)) return 'styler';
  if (!isBuildOnly(value))
    return holds(value, (part) => isProp(part) || Boolean(tokenInfo(part))) ? 'live' : undefined;
  if (typeof value !== 'function') return 'record';
  return DEFINITION in value || TRIGGER in value ? 'factory' : 'function';
}
