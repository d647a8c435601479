/*
 * The code of a package is not read, so a slice watches what the package does. A store is a constant
 * too, and `store.getState().width` in a component would compile to its first state. At the top
 * level the first state is the right one.
 */
import { types } from 'node:util';
import { MixError } from '../../core/errors.ts';
import { holds, isData, isEngines } from './values.ts';

const mode = {
  /** The code stands for that of a function, which the app may call at any time. */
  isLate: false,
  /** What the code makes may be changed by the app afterwards. */
  isKept: true,
  /** The code will not run in the app. */
  replacesApp: false,
};
const refusals: MixError[] = [];
const targets = new WeakMap<object, object>();
const proxies = new WeakMap<object, object>();
const made = new WeakSet<object>();

function withMode<Result>(change: Partial<typeof mode>, run: () => Result): Result {
  const before = { ...mode };
  Object.assign(mode, change);
  try {
    return run();
  } finally {
    Object.assign(mode, before);
  }
}

/** Runs code that the app will not run, so that any effect of it would be lost. */
export function inPlaceOfApp(run: () => unknown): unknown {
  return withMode({ replacesApp: true }, () => strictly(run));
}

/** Runs code of the app. A refusal in it fails it, even if the code catches that. */
export function strictly<Result>(run: () => Result): Result {
  const before = refusals.length;
  try {
    const result = run();
    if (refusals.length > before) throw refusals[before]!;
    return result;
  } finally {
    refusals.length = before;
  }
}

function refuse(reason: string): never {
  refusals.push(new MixError(reason));
  throw refusals.at(-1)!;
}

/** Whether a call of a package gave `value`. */
export function isMadeByPackage(value: object): boolean {
  return made.has(value);
}

/** The names through which a slice has its code watched. */
export const WATCHERS = {
  $mixWatched: watched,
  $mixRefuse: refuse,
  $mixInFunctions: (run: () => void) => withMode({ isLate: true, isKept: false }, run),
  $mixKeep: (isKept: boolean) => Object.assign(mode, { isKept: isKept || !mode.isLate }),
  // A declaration that stays in the app logs there.
  console: new Proxy({}, { get: (_, key) => () => refuseEffect(`console.${String(key)}`) }),
};

function refuseEffect(path: string): void {
  if (!mode.replacesApp) return;
  refuse(
    `This style calls ${path}() only for what that does. Styles are compiled at build time, so ` +
      `the call would never be made in the app. Move it out of the style and its helpers.`,
  );
}

function refuseState(path: string): never {
  refuse(
    `This style depends on ${path}, which may change while the app runs. Styles are compiled at ` +
      `build time. If it never changes, read it into a constant at the top level of the file. If ` +
      `it does, use a variant, or a token that is set at run time.`,
  );
}

/** Whether there is more to `value` than plain data and values of the engine. */
function hidesState(value: unknown, seen = new Set<unknown>()): value is object {
  if (Object(value) !== value || seen.size === seen.add(value).size) return false;
  if (types.isProxy(value)) return true;
  if (isEngines(value) || types.isMap(value) || types.isSet(value) || types.isRegExp(value))
    return false;
  if (!isData(value)) return true;
  return Object.values(Object.getOwnPropertyDescriptors(value)).some(
    (each) => each.get || hidesState(each.value, seen),
  );
}

function watched(value: unknown, path: string, isMade = false): unknown {
  if (targets.has(value as object) || !hidesState(value)) return value;
  if (proxies.has(value)) return proxies.get(value);
  const real = (each: unknown): unknown => targets.get(each as object) ?? each;
  const kept = (result: unknown): unknown =>
    mode.isKept ? watched(result, `${path}()`, true) : result;
  const proxy = new Proxy(value, {
    get(target, key) {
      const own = Reflect.getOwnPropertyDescriptor(target, key);
      const member: unknown = Reflect.get(target, key);
      if (typeof key === 'symbol' || key === 'constructor' || (!own && isData(target)))
        return member;
      const isHidden =
        own?.get ?? (types.isProxy(target) || !(isData(target) || typeof target === 'function'));
      if (mode.isLate && isHidden && typeof member !== 'function' && !holds(member, isEngines))
        refuseState(`${path}.${key}`);
      return own?.configurable === false && !own.writable
        ? member
        : watched(member, `${path}.${key}`, isMade);
    },
    apply(target, self, args) {
      const result: unknown = Reflect.apply(target as () => unknown, real(self), args.map(real));
      if (result === undefined) refuseEffect(path);
      if (mode.isLate && args.length === 0 && !holds(result, isEngines)) refuseState(`${path}()`);
      return kept(result);
    },
    construct: (target, args, kind) =>
      kept(
        Reflect.construct(target as () => unknown, args.map(real), real(kind) as () => unknown),
      ) as object,
  });
  targets.set(proxy, value);
  proxies.set(value, proxy);
  if (isMade) made.add(proxy);
  return proxy;
}
