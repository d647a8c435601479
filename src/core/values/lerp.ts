import { alignment, Alignment } from './alignment.ts';
import { channelsOf, formatColor } from './color.ts';
import type { ValueType } from './type.ts';

type Values = Readonly<Record<string, unknown>>;

/** Joins the members of two records key by key, and leaves out what comes to nothing. */
export function mapPairs(
  a: object,
  b: object,
  join: (key: string, a: unknown, b: unknown) => unknown,
): Values {
  const members = Object.keys({ ...a, ...b }).map((key): [string, unknown] => [
    key,
    join(key, (a as Values)[key], (b as Values)[key]),
  ]);
  return Object.freeze(Object.fromEntries(members.filter(([, value]) => value !== undefined)));
}

/** What stands for a missing value opposite `present`, as in Flutter's `lerp` with a null. */
function standIn(type: ValueType, present: unknown, fromZero: boolean): unknown {
  if (type.form === 'list')
    return (present as unknown[]).map((item) => standIn(type.item, item, false) ?? item);
  if (type.form === 'struct') {
    // A border or a shadow shrinks, and keeps its colour.
    const kept = type.defaults?.color === undefined ? undefined : 'color';
    return mapPairs(present as object, {}, (key, member) => {
      const own = type.members[key]!;
      const shrinks = type.defaults !== undefined && own.form === 'scalar' && own.unit === 'px';
      return (key === kept ? undefined : standIn(own, member, shrinks)) ?? member;
    });
  }
  if (type.initial !== undefined) return type.initial;
  if (type.directives === 'color') {
    const channels = channelsOf(present as string);
    return channels && formatColor([channels[0], channels[1], channels[2], 0]);
  }
  if (!fromZero) return undefined;
  if (type === alignment) return Alignment.center;
  return typeof present === 'number' && (type.min ?? 0) <= 0 ? 0 : undefined;
}

/** Interpolates two resolved values of a type. With `fromZero`, a missing number counts as 0. */
export function lerp(
  type: ValueType | undefined,
  a: unknown,
  b: unknown,
  t: number,
  fromZero = false,
): unknown {
  const snapped = t < 0.5 ? a : b;
  if (t === 0 || t === 1 || !type || type.snaps) return snapped;
  const [from, to] = [a ?? standIn(type, b, fromZero), b ?? standIn(type, a, fromZero)];
  if (from === undefined || to === undefined) return snapped;
  if (type.form === 'scalar') return type.lerp?.(from, to, t) ?? snapped;
  if (type.form === 'struct')
    return mapPairs(from as object, to as object, (key, x, y) => lerp(type.members[key], x, y, t));
  const [starts, ends] = [from, to] as [unknown[], unknown[]];
  // Only items that merge one by one can come and go alone. Other lists change length at 0.5.
  const items = type.replaces
    ? (t < 0.5 ? starts : ends).map((item, i) =>
        lerp(type.item, starts[i] ?? item, ends[i] ?? item, t),
      )
    : (starts.length > ends.length ? starts : ends).map((_, i) =>
        lerp(type.item, starts[i], ends[i], t),
      );
  return Object.freeze(items.filter((item) => item !== undefined));
}
