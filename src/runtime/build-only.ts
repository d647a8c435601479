/** Keys that frameworks and `await` look up on every export, and call if they find a function. */
const PROBED = /^(?:then$|prototype$|displayName$|get[A-Z]|[^a-z])/;

/**
 * Makes the stand-in for a value that cannot ship to the browser, such as a styler. Calling it,
 * calling a method of it or turning it into text throws `message`.
 *
 * Reading a property is harmless, because frameworks inspect every export of a component file.
 * Pass `throwsOnRead` where the value may have held data, so that `map.size` cannot be wrong in
 * silence.
 */
export function buildOnly(message: string, throwsOnRead = false): unknown {
  const fail = (): never => {
    throw new Error(message);
  };
  const standIn: unknown = new Proxy(fail, {
    get(target, key): unknown {
      // Fast Refresh in Next.js reads this of every export. An empty one tells it to look no further.
      if (throwsOnRead) return key === 'prototype' ? {} : fail();
      const isMethod = typeof key === 'string' && !PROBED.test(key) && !(key in target);
      return isMethod || key === 'toString' ? standIn : Reflect.get(target, key);
    },
  });
  return standIn;
}
