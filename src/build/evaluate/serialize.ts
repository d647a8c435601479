import { SERIALIZER, type Serializer } from '../../core/serializer.ts';
import type { Assets } from './assets.ts';

/** Starts the message of an export that exists only at build time. */
const BUILD_ONLY = '[mixcss] The app uses ';
const BUILD_ONLY_MESSAGE = /\[mixcss\] The app uses .*? that is not a style file\./;

/** The message of a build-time export that is left in bundled code, if there is one. */
export function buildOnlyUse(code: string): string | undefined {
  return code.includes(BUILD_ONLY) ? BUILD_ONLY_MESSAGE.exec(code)?.[0] : undefined;
}

/** A name as it stands in an export list. */
export function exportName(name: string): string {
  return /^(?!\d)[\w$]+$/.test(name) ? name : JSON.stringify(name);
}

/** How a value is rebuilt in the browser, if it says so. */
export function serializerOf(value: object): Serializer | undefined {
  return (Reflect.get(value, SERIALIZER) ?? Reflect.get(value, '__recipe__')) as
    Serializer | undefined;
}

interface WriterOptions {
  /** What the names of the imports that it adds start with. */
  readonly prefix: string;
  /** Whether an object with no prototype stays so. A style file's exports are all plain objects. */
  readonly keepsBareObjects?: boolean;
}

/** Writes build-time values as JavaScript for the browser. */
export class ValueWriter {
  readonly #fileName: string;
  readonly #assets: Assets;
  readonly #options: WriterOptions;
  readonly #imports = new Map<string, string>();
  readonly #ancestors = new Set<unknown>();

  constructor(fileName: string, assets: Assets, options: WriterOptions) {
    this.#fileName = fileName;
    this.#assets = assets;
    this.#options = options;
  }

  /** The statements that what has been written needs above it. */
  preamble(): string[] {
    return [...this.#imports].map(([statement, local]) => statement.replace('%', local));
  }

  /** The local name of an import. */
  imported(name: string, from: string): string {
    const statement = `import { ${name} as % } from ${JSON.stringify(from)};`;
    if (!this.#imports.has(statement))
      this.#imports.set(statement, this.#options.prefix + this.#imports.size);
    return this.#imports.get(statement)!;
  }

  /** An expression for `value`. `path` is what the app knows it as. */
  write(value: unknown, path = ''): string {
    if (typeof value === 'string') return this.#text(value);
    if (typeof value === 'bigint') return `${value}n`;
    if (typeof value === 'symbol') return this.#buildOnly(path, 'a symbol');
    if (Object(value) !== value) return Object.is(value, -0) ? '-0' : String(value);
    if (this.#ancestors.has(value)) return this.#buildOnly(path, 'an object that contains itself');
    this.#ancestors.add(value);
    const code = this.#composite(value as object, path);
    this.#ancestors.delete(value);
    return code;
  }

  /**
   * An expression for a value that cannot ship, which throws `message` when it is used. The call
   * is marked pure, so a bundler drops it unless the app imports it.
   */
  standIn(message: string, throwsOnRead = false): string {
    const callee = this.imported('buildOnly', 'mixcss/compiled');
    return `/*#__PURE__*/ ${callee}(${JSON.stringify(message)}${throwsOnRead ? ', true' : ''})`;
  }

  #buildOnly(path: string, what: string): string {
    const message =
      `${BUILD_ONLY}'${path}' from ${this.#fileName}, but ${what} exists only at build time, for other ` +
      `style files. Export its result as plain data, or move it to a file that is not a style file.`;
    return this.standIn(message, true);
  }

  #text(value: string): string {
    const parts = this.#assets.split(value);
    if (parts.length === 1) return JSON.stringify(value);
    // Without `?url`, Astro gives an object for an image, and other plugins a component for an SVG.
    const terms = parts.map((part, i) =>
      i % 2
        ? this.imported('default', part.includes('?') ? part : `${part}?url`)
        : JSON.stringify(part),
    );
    return terms.filter((term) => term !== '""').join(' + ');
  }

  #composite(value: object, path: string): string {
    const serializer = serializerOf(value);
    if (serializer) {
      const args = ((path && serializer.argsFor?.(path)) || serializer.args).map((arg) =>
        this.write(arg, path),
      );
      const callee = this.imported(serializer.importName, serializer.importPath);
      return `/*#__PURE__*/ ${callee}(${args.join(', ')})`;
    }
    if (typeof value === 'function') return this.#buildOnly(path, 'a function');
    if (Array.isArray(value)) {
      return `[${Array.from(value, (item, index) => this.write(item, `${path}[${index}]`)).join(', ')}]`;
    }
    const prototype: unknown = Object.getPrototypeOf(value);
    if (prototype !== null && prototype !== Object.prototype) {
      return this.#buildOnly(path, `an instance of ${value.constructor?.name || 'a class'}`);
    }
    const entries = Object.entries(value).map(([key, item]) => {
      // Only a computed `__proto__` is an ordinary key.
      const name = key === '__proto__' ? '["__proto__"]' : JSON.stringify(key);
      return `${name}: ${this.write(item, `${path}.${key}`)}`;
    });
    if (prototype === null && this.#options.keepsBareObjects) entries.unshift('__proto__: null');
    return `{ ${entries.join(', ')} }`;
  }
}

/** The JavaScript that gives the browser the `exports` of the style file called `fileName`. */
export function serializeExports(exports: object, fileName: string, assets: Assets): string {
  const writer = new ValueWriter(fileName, assets, { prefix: '_import' });
  // Sorted, so that moving a style within its file is no change to the JavaScript.
  const names = Object.keys(exports).sort();
  const values = names.map(
    (name, i) => `const _${i} = ${writer.write(Reflect.get(exports, name), name)};`,
  );
  const list = names.map((name, i) => `_${i} as ${exportName(name)}`);
  return [...writer.preamble(), ...values, `export { ${list.join(', ')} };\n`].join('\n');
}
