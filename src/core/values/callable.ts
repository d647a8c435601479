/**
 * Gives the function `call` the methods of `prototype`. Stylers, tokens and variants are
 * functions because `.css.ts` files can export those, but not class instances.
 */
export function callable<T>(call: (...args: never[]) => unknown, prototype: object): T {
  return Object.setPrototypeOf(call, prototype) as T;
}

/** A prototype for `callable`, with the methods and getters of `members`. */
export function callablePrototype<T extends object>(
  members: T,
  parent: object = Function.prototype,
): T {
  return Object.create(parent, Object.getOwnPropertyDescriptors(members)) as T;
}
