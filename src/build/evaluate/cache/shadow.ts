import { SERIALIZER } from '../../../core/serializer.ts';
import { tokenInfo, isProp } from '../../../core/values/prop.ts';
import { serializerOf } from '../serialize.ts';

/** A value as JSON, with all that the passes over an app read of it: its text, keys and serializers. */
export interface Shadow {
  readonly json: unknown;
  /** Whether the value holds more than data and compiled values: a styler, a token, a helper. */
  readonly isLive: boolean;
}

/** The shadow of a module's exports, or of such values. It has none if they hold a getter or a cycle. */
export function shadowOf(exports: object): Shadow | undefined {
  const above: unknown[] = [];
  let isLive = false;
  let isWhole = true;

  const entriesOf = (value: object): [string, unknown][] =>
    Object.keys(value).map((key) => {
      const { get, value: member } = Object.getOwnPropertyDescriptor(value, key)!;
      if (get) isWhole = false;
      return [key, cast(member)];
    });

  function composite(value: object): unknown {
    const serializer = serializerOf(value);
    if (serializer) {
      const { importName, args } = serializer;
      isLive ||= importName === 'buildTimeOnly' || isProp(value) || Boolean(tokenInfo(value));
      return { [SERIALIZER]: { importName, args: args.map(cast) } };
    }
    if (Array.isArray(value)) return Array.from(value, cast);
    const prototype: unknown = Object.getPrototypeOf(value);
    isLive ||= prototype !== null && prototype !== Object.prototype;
    return typeof value === 'function'
      ? { [SERIALIZER]: { importName: 'buildTimeOnly', args: entriesOf(value).flat() } }
      : Object.fromEntries(entriesOf(value));
  }

  function cast(value: unknown): unknown {
    if (typeof value === 'string') return value;
    isLive ||= typeof value === 'symbol';
    if (Object(value) !== value) return 0;
    if (above.includes(value)) return (isWhole = false);
    above.push(value);
    const json = composite(value as object);
    above.pop();
    return json;
  }

  const json = Object.create(null) as Record<string, unknown>;
  for (const name in exports) json[name] = cast(Reflect.get(exports, name));
  return isWhole ? { json, isLive } : undefined;
}
