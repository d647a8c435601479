import { DESCRIPTION } from '../errors.ts';
import { compiledAs, SERIALIZER } from '../serializer.ts';
import { callable } from '../values/callable.ts';

/** A utility as the engine sees it: a call that gives a styler. Its members are utilities too. */
export type Call = (...args: unknown[]) => unknown;

/** Finds a member by name. Members are made on demand, since one colour has hundreds. */
export type Members = (name: string) => Call | undefined;

/** `call`, with the members of the first of `sources` that has each. `path` names it in errors. */
export function utility(path: string, call: Call, ...sources: Members[]): Call {
  const own = {
    [DESCRIPTION]: `the utility ${path}, which has not been called`,
    [SERIALIZER]: compiledAs('buildTimeOnly', `the utility ${path}`),
  };
  const find = (name: string | symbol): unknown => {
    if (Object.hasOwn(own, name)) return Reflect.get(own, name);
    if (typeof name === 'symbol' || name in Function.prototype) return Reflect.get(() => {}, name);
    for (const source of sources) {
      const member = source(name);
      if (member) return member;
    }
    return undefined;
  };
  const members = new Proxy(Function.prototype, {
    get: (_, name) => find(name),
    has: (_, name) => find(name) !== undefined,
  });
  return callable((...args: unknown[]) => call(...args), members);
}

/** The members in a table. */
export function listed(table: Readonly<Record<string, (...args: never[]) => unknown>>): Members {
  return (name) => (Object.hasOwn(table, name) ? (table[name] as Call) : undefined);
}

/** The members that a table of functions makes. */
export function lazy(table: Readonly<Record<string, () => Call | undefined>>): Members {
  return (name) => (Object.hasOwn(table, name) ? table[name]!() : undefined);
}

/** The methods of a styler, or the members of a utility. */
export function membersOf(owner: unknown): Members {
  return (name) => {
    const member: unknown = Reflect.get(owner as object, name);
    if (typeof member !== 'function') return undefined;
    // A method needs its styler, and a utility already has it.
    return DESCRIPTION in member ? (member as never) : (member.bind(owner) as Call);
  };
}

/** The same members, with `finish` applied to what they and all below them give. */
export function finishing(
  path: string,
  members: Members,
  finish: (style: unknown) => unknown,
): Members {
  return (name) => {
    const member = members(name);
    const below = `${path}.${name}`;
    return (
      member &&
      utility(
        below,
        (...args) => finish(member(...args)),
        finishing(below, membersOf(member), finish),
      )
    );
  };
}
