import { SERIALIZER, type Serializer } from '../serializer.ts';
import type { Assets } from './assets.ts';

/** Starts the message of an export that exists only at build time. */
const BUILD_ONLY = '[mixcss] The app uses ';
const BUILD_ONLY_MESSAGE = /\[mixcss\] The app uses .*? that is not a style file\./;

// Any use of the value throws. A bundler drops it where the app does not import it.
const STAND_IN =
  'const _buildOnly = (message) => { const fail = () => { throw new Error(message); }; ' +
  'return new Proxy(fail, { get: fail, construct: fail }); };';

/** The message of a build-time export that is left in bundled code, if there is one. */
export function buildOnlyUse(code: string): string | undefined {
  return code.includes(BUILD_ONLY) ? BUILD_ONLY_MESSAGE.exec(code)?.[0] : undefined;
}

/** The JavaScript that gives the browser the `exports` of the style file called `fileName`. */
export function serializeExports(exports: object, fileName: string, assets: Assets): string {
  const imports = new Map<string, string>();
  const ancestors = new Set<unknown>();
  let needsStandIn = false;

  function imported(name: string, from: string): string {
    const statement = `import { ${name} as % } from ${JSON.stringify(from)};`;
    if (!imports.has(statement)) imports.set(statement, `_import${imports.size}`);
    return imports.get(statement)!;
  }

  function buildOnly(path: string, what: string): string {
    needsStandIn = true;
    const message =
      `${BUILD_ONLY}'${path}' from ${fileName}, but ${what} exists only at build time, for other ` +
      `style files. Export its result as plain data, or move it to a file that is not a style file.`;
    return `/*#__PURE__*/ _buildOnly(${JSON.stringify(message)})`;
  }

  function text(value: string): string {
    const parts = assets.split(value);
    if (parts.length === 1) return JSON.stringify(value);
    const terms = parts.map((part, i) =>
      i % 2 ? imported('default', part) : JSON.stringify(part),
    );
    return terms.filter((term) => term !== '""').join(' + ');
  }

  function composite(value: object, path: string): string {
    const serializer = (Reflect.get(value, SERIALIZER) ?? Reflect.get(value, '__recipe__')) as
      Serializer | undefined;
    if (serializer) {
      const args = serializer.args.map((arg) => write(arg, path));
      const callee = imported(serializer.importName, serializer.importPath);
      return `/*#__PURE__*/ ${callee}(${args.join(', ')})`;
    }
    if (typeof value === 'function') return buildOnly(path, 'a function');
    if (Array.isArray(value)) {
      return `[${Array.from(value, (item, index) => write(item, `${path}[${index}]`)).join(', ')}]`;
    }
    const prototype: unknown = Object.getPrototypeOf(value);
    if (prototype !== null && prototype !== Object.prototype) {
      return buildOnly(path, `an instance of ${value.constructor?.name || 'a class'}`);
    }
    const entries = Object.entries(value).map(([key, item]) => {
      // Only a computed `__proto__` is an ordinary key.
      const name = key === '__proto__' ? '["__proto__"]' : JSON.stringify(key);
      return `${name}: ${write(item, `${path}.${key}`)}`;
    });
    return `{ ${entries.join(', ')} }`;
  }

  function write(value: unknown, path: string): string {
    if (typeof value === 'string') return text(value);
    if (typeof value === 'bigint') return `${value}n`;
    if (typeof value === 'symbol') return buildOnly(path, 'a symbol');
    if (Object(value) !== value) return Object.is(value, -0) ? '-0' : String(value);
    if (ancestors.has(value)) return buildOnly(path, 'an object that contains itself');
    ancestors.add(value);
    const code = composite(value as object, path);
    ancestors.delete(value);
    return code;
  }

  // Sorted, so that moving a style within its file is no change to the JavaScript.
  const names = Object.keys(exports).sort();
  const values = names.map(
    (name, i) => `const _${i} = ${write(Reflect.get(exports, name), name)};`,
  );
  const list = names.map(
    (name, i) =>
      `_${i} as ${/^[\w$]+$/.test(name) && !/^\d/.test(name) ? name : JSON.stringify(name)}`,
  );
  return [
    ...[...imports].map(([statement, local]) => statement.replace('%', local)),
    ...(needsStandIn ? [STAND_IN] : []),
    ...values,
    `export { ${list.join(', ')} };\n`,
  ].join('\n');
}
