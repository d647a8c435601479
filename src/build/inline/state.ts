import { types } from 'node:util';
import { MixError } from '../../core/errors.ts';
import { serializerOf } from '../evaluate/serialize.ts';
import { DEFINITION } from '../../core/stylers/definition.ts';
import { holds, isData } from './values.ts';

/*
 * A store is a constant too, and `store.getState().width` would compile to its first state. The
 * code cannot show that, so a slice watches the objects that could be stores, and refuses what a
 * component reads from them. At the top level the first state is the right one.
 */

const STATE_KEY = /^(?:value|state|current)$/;
const READER = /^(?:get|select|read|peek)(?:$|[A-Z])/;

let isInFunction = false;

/** Runs the part of a slice that stands for code in functions, which the app may call at any time. */
export function inFunctions(run: () => void): void {
  isInFunction = true;
  try {
    run();
  } finally {
    isInFunction = false;
  }
}

function isEngines(value: unknown): boolean {
  return (
    Object(value) === value &&
    (DEFINITION in (value as object) || serializerOf(value as object) !== undefined)
  );
}

function mayBeStore(value: unknown, seen = new Set<unknown>()): value is object {
  if (Object(value) !== value || seen.size === seen.add(value).size) return false;
  if (types.isProxy(value)) return true;
  if (isEngines(value) || types.isMap(value) || types.isSet(value) || types.isRegExp(value))
    return false;
  if (!isData(value)) return true;
  return Object.values(Object.getOwnPropertyDescriptors(value)).some(
    (each) => each.get || mayBeStore(each.value, seen),
  );
}

function refuse(path: string): never {
  throw new MixError(
    `This style depends on ${path}, which may change while the app runs. Styles are compiled at ` +
      `build time. If it never changes, read it into a constant at the top level of the file. If ` +
      `it does, use a variant, or a token that is set at run time.`,
  );
}

/** `value`, with an error for each read in a function that looks like one of state. */
export function watched(value: unknown, path: string, isInstance = false): unknown {
  if (!mayBeStore(value)) return value;
  const isOpaque = isInstance || types.isProxy(value);
  return new Proxy(value, {
    get(target, key) {
      const own = Reflect.getOwnPropertyDescriptor(target, key);
      const member: unknown = Reflect.get(target, key);
      const isPinned = own?.configurable === false && !own.writable;
      if (typeof key === 'symbol' || key === 'constructor' || (!own && isData(target)))
        return member;
      if (isInFunction && typeof member !== 'function' && !holds(member, isEngines)) {
        if (isOpaque || (!isData(target) && STATE_KEY.test(key))) refuse(`${path}.${key}`);
      }
      return isPinned
        ? member
        : watched(
            typeof member === 'function' && !isEngines(member) && !own
              ? member.bind(target)
              : member,
            `${path}.${key}`,
          );
    },
    apply(target, self, args) {
      const result: unknown = Reflect.apply(target as () => unknown, self, args);
      const readsState = args.length === 0 || READER.test(path.split('.').at(-1)!);
      return isInFunction && readsState && !holds(result, isEngines) ? refuse(`${path}()`) : result;
    },
  });
}
