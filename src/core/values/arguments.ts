import { DESCRIPTION, invalid, unknownName } from '../errors.ts';

/** Whether `value` is an object literal, not an array or one of the engine's objects. */
export function isRecord(value: unknown): value is Readonly<Record<string, unknown>> {
  return (
    typeof value === 'object' &&
    value !== null &&
    !(DESCRIPTION in value) &&
    Object.prototype.toString.call(value) === '[object Object]'
  );
}

/** Returns `options` once it is known to be an object with no key outside `keys`. */
export function checkOptions<T>(method: string, options: T, keys: readonly string[]): T {
  if (!isRecord(options)) throw invalid(method, options, `an object with ${keys.join(', ')}`);
  for (const key in options) {
    if (!keys.includes(key)) throw unknownName(method, 'option', key, keys);
  }
  return options;
}

/** Returns `value` once it is known to be a finite number within the bounds. */
export function checkNumber(
  method: string,
  value: unknown,
  min = -Infinity,
  max = Infinity,
): number {
  if (typeof value === 'number' && Number.isFinite(value) && value >= min && value <= max) {
    return value;
  }
  throw invalid(method, value, describeRange('a finite number', min, max));
}

/** `what`, followed by its bounds in words. */
export function describeRange(what: string, min: number, max: number): string {
  if (max < Infinity) return `${what} from ${min} to ${max}`;
  return min > -Infinity ? `${what} of ${min} or more` : what;
}

/** Returns `name` once it is known to be a string with something in it. */
export function checkName(method: string, name: unknown): string {
  if (typeof name === 'string' && name.trim() !== '') return name;
  throw invalid(method, name, 'a name');
}

/** Returns `list` once it is known to be an array. */
export function checkList<T>(method: string, list: readonly T[], ofWhat: string): readonly T[] {
  if (!Array.isArray(list)) throw invalid(method, list, `an array of ${ofWhat}`);
  return list as readonly T[];
}
