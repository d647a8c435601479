import { MixError, nearestName } from '../../core/errors.ts';
import type { Binding } from './module-code.ts';

/** Adds a live, read-only name to a namespace or a scope. */
export function expose(target: object, name: string, get: () => unknown): void {
  Object.defineProperty(target, name, { get, enumerable: true, configurable: true });
}

/** Does what `export * from` does. */
export function reexportAll(exports: object, from: object): void {
  for (const name of Object.keys(from)) {
    if (name === 'default' || name in exports) continue;
    expose(exports, name, () => Reflect.get(from, name));
  }
}

/** Adds imported names to `target`. In a `cycle` they can only be checked when they are read. */
export function bind(
  target: object,
  bindings: readonly Binding[],
  from: object,
  cycle: string | undefined,
  specifier: string,
): void {
  for (const [own, name] of bindings) {
    const check = (): void => {
      if (name === '*' || name in from) return;
      const nearest = nearestName(name, Object.keys(from));
      throw new MixError(
        cycle
          ? `'${name}' is read before '${specifier}' has run, as the files import each other: ` +
              `${cycle}. Move what they share into a file of its own.`
          : `'${specifier}' has no export named '${name}'.` +
              (nearest === undefined ? '' : ` Did you mean '${nearest}'?`),
      );
    };
    if (!cycle) check();
    expose(target, own, () => {
      if (cycle) check();
      return name === '*' ? from : Reflect.get(from, name);
    });
  }
}
