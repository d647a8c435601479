import { serializerOf } from '../../evaluate/serialize.ts';
import type { Mentions } from './mentions.ts';
import type { Path } from './reads.ts';

/** Notes the variables in the parts of a style file's `exports` that `paths` lead to. */
export function mentionExports(exports: object, paths: readonly Path[], mentions: Mentions): void {
  const seen = new Set<unknown>();
  const mention = (value: unknown): void => {
    if (typeof value === 'string') mentions.read(`${value};`);
    if (Object(value) !== value || seen.has(value)) return;
    seen.add(value);
    const parts = serializerOf(value as object)?.args ?? Object.entries(value as object).flat();
    parts.forEach(mention);
  };
  for (const path of paths) {
    // Through `export *`, a path may start with the name of another module's export.
    if (path.length === 0 || Object.hasOwn(exports, path[0]!)) mention(partAt(exports, path));
  }
}

/** The value at `path`, or the last one on the way that the browser gets as plain data. */
function partAt(value: unknown, [key, ...rest]: Path): unknown {
  const isData = typeof value === 'object' && value !== null && !serializerOf(value);
  if (key === undefined || !isData || !Object.hasOwn(value, key)) return value;
  return partAt(Reflect.get(value, key), rest);
}
