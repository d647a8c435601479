/*
 * A result can be kept only if all that it came from is known. Imports show in a module's text. What
 * its code takes from the world around it shows only while it runs, so that is watched here.
 */

/** Something that can be looked up again: its kind and name, and the value that it had. */
export type Fact = readonly [kind: FactKind, name: string, value: string | null];
export type FactKind = 'env' | 'meta' | 'global' | 'define' | 'asset' | 'file' | 'resolve';

/** What one run of a module has read, in its own code or in a function of another module. */
export class Inputs {
  /** False once it has read what cannot be looked up again, or had an effect that must recur. */
  isTracked = true;
  /** The classes of its styles that a selector may name. */
  readonly classes: string[] = [];
  readonly #facts = new Map<string, Fact>();

  note(...fact: Fact): void {
    this.#facts.set(`${fact[0]} ${fact[1]}`, fact);
  }

  facts(): Fact[] {
    return [...this.#facts.values()];
  }
}

let active: Inputs | undefined;

/** Notes what is read in `inputs` from now on, and returns the inputs that it replaces. */
export function useInputs(inputs: Inputs | undefined): Inputs | undefined {
  const previous = active;
  active = inputs;
  return previous;
}

/** Says that the running module's result must not be kept. */
export function noteUntracked(): void {
  if (active) active.isTracked = false;
}

/** The value of the variable `name` as a fact has it. `*` stands for all of them. */
export function variableIn(variables: object, name: string): string | null {
  return JSON.stringify(name === '*' ? variables : Reflect.get(variables, name)) ?? null;
}

/** `variables`, with each read of one noted as a fact. */
export function watchedVariables<T extends object>(kind: 'env' | 'meta', variables: T): T {
  const note = (key: string | symbol): void => {
    if (typeof key === 'string') active?.note(kind, key, variableIn(variables, key));
  };
  return new Proxy(variables, {
    get: (_, key) => (note(key), Reflect.get(variables, key)),
    has: (_, key) => (note(key), key in variables),
    getOwnPropertyDescriptor: (_, key) => (
      note(key),
      Reflect.getOwnPropertyDescriptor(variables, key)
    ),
    ownKeys: () => (note('*'), Reflect.ownKeys(variables)),
    set: (_, key, value) => (noteUntracked(), Reflect.set(variables, key, value)),
    deleteProperty: (_, key) => (noteUntracked(), Reflect.deleteProperty(variables, key)),
  });
}

/** The globals that give the same results for the same arguments. */
const PURE = new Set(
  `Array ArrayBuffer BigInt Boolean DataView Error Float32Array Float64Array Infinity Int16Array
  Int32Array Int8Array JSON Map NaN Number Object Proxy RangeError Reflect RegExp Set String Symbol
  SyntaxError TextDecoder TextEncoder TypeError URL URLSearchParams Uint16Array Uint32Array Uint8Array
  Uint8ClampedArray WeakMap WeakSet atob btoa decodeURI decodeURIComponent encodeURI
  encodeURIComponent isFinite isNaN parseFloat parseInt structuredClone`.split(/\s+/),
);

/** How a module's code reaches the globals while its inputs are watched. */
export const WATCHED_GLOBALS = {
  /** Is asked for each global that is not in `own`, and never has it. */
  scope: new Proxy(Object.create(null) as object, {
    has(_, name: string) {
      if (PURE.has(name)) return false;
      if (name in globalThis) noteUntracked();
      else active?.note('global', name, null);
      return false;
    },
  }),
  own: {
    undefined,
    Math: Object.create(Object.prototype, {
      ...Object.getOwnPropertyDescriptors(Math),
      random: { get: () => (noteUntracked(), Math.random) },
    }) as Math,
    process: new Proxy(process, {
      get(_, key) {
        if (key === 'env') return watchedVariables('env', process.env);
        noteUntracked();
        return Reflect.get(process, key);
      },
      set: (_, key, value) => (noteUntracked(), Reflect.set(process, key, value)),
    }),
  },
};
