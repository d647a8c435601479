import { invalid, MixError, show, unknownName } from '../errors.ts';
import { isRecord } from '../values/arguments.ts';
import { Cache } from '../values/cache.ts';
import type { Field, Write } from '../values/field.ts';
import { EXPRESSION, isProp } from '../values/prop.ts';
import { write } from '../values/write.ts';
import { based } from './core.ts';
import { DATA, isStyler, type StyleData } from './data.ts';
import type { Aliases, Assignment, Fields } from './definition.ts';

/** Checks the arguments of a method, and gives what the call adds to a styler. */
export type Setter = (args: readonly unknown[]) => StyleData;

/** The data that checked assignments stand for. */
export function assign(method: string, assignments: readonly Assignment[]): StyleData {
  const writes: Write[] = [];
  for (const assignment of assignments) {
    if (assignment.length === 1) writes.push({ field: assignment[0], value: undefined });
    else write(assignment[0], assignment[1], method, writes);
  }
  return based(writes);
}

/** The setter that a field gives. */
export function fieldSetter(method: string, field: Field): Setter {
  return (args) => {
    if (args.length > 1) throw invalid(method, args, 'one value');
    return assign(method, [[field, args[0]]]);
  };
}

/** Whether a function has a default or a rest parameter, which its `length` leaves out. */
function takesMore(alias: Aliases[string]): boolean {
  return /=|\.\.\./.test(String(alias).split(/=>|\)\s*\{/)[0]!);
}

/** The setter that an alias gives. It names the `fields` that it sets. */
export function aliasSetter(method: string, alias: Aliases[string], fields: Fields): Setter {
  return (args) => {
    if (alias.length > 0 && args.length > alias.length && !takesMore(alias)) {
      throw invalid(method, args, `${alias.length} argument${alias.length > 1 ? 's' : ''}`);
    }
    const result = alias(...(args as never));
    if (isStyler(result)) return result[DATA];
    if (Array.isArray(result)) return assign(method, result as Assignment[]);
    if (!isRecord(result)) {
      throw new MixError(
        `${method}: an alias returns values by field name, but this one returned ${show(result)}.`,
      );
    }
    const assignments = Object.entries(result).map(([name, value]): Assignment => {
      if (!Object.hasOwn(fields, name))
        throw unknownName(method, 'field', name, Object.keys(fields));
      return [fields[name]!, value];
    });
    return assign(method, assignments);
  };
}

/**
 * Caches the result of `setter` for calls with a single number, string or token reference. Those
 * are immutable, and a design system passes the same few again and again.
 */
export function remembering(setter: Setter): Setter {
  let byLiteral: Map<unknown, StyleData> | undefined;
  let byReference: WeakMap<object, StyleData> | undefined;
  return (args) => {
    const value = args.length === 1 ? args[0] : undefined;
    const known =
      typeof value === 'number' || typeof value === 'string'
        ? (byLiteral ??= new Cache())
        : isProp(value) && value[EXPRESSION].source.from === 'token'
          ? (byReference ??= new WeakMap())
          : undefined;
    let data = known?.get(value as object);
    if (!data) {
      data = setter(args);
      known?.set(value as object, data);
    }
    return data;
  };
}
