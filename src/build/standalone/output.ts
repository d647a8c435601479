import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { replaceFiles } from './replace-files.ts';

export const STYLESHEET = 'styles.css';
export const CLASSES = 'classes.json';

/** Files by their path in the output folder. */
export type Output = ReadonlyMap<string, string | Uint8Array>;

const INDEXES = [STYLESHEET, CLASSES];

/** A hashed name, as the stylesheet and classes.json refer to it. */
const ASSET = /(?<=[("]\.\/|: ")assets\/[^"()/\\?#]+-[\w-]{8}\.\w+/g;

/** Writes `output` to `folder`, which may hold other files. Only our own old assets are removed. */
export function writeOutput(folder: string, output: Output): void {
  const read = (name: string): Buffer | undefined =>
    existsSync(join(folder, name)) ? readFileSync(join(folder, name)) : undefined;
  const oldAssets = INDEXES.flatMap((name) => read(name)?.toString().match(ASSET) ?? []);

  // Unchanged files are not written, so that a site generator that watches them does not rebuild.
  const changed = [...output].filter(
    ([name, content]) => !read(name)?.equals(Buffer.from(content)),
  );
  const isIndex = ([name]: readonly [string, unknown]): number => Number(INDEXES.includes(name));
  changed.sort((a, b) => isIndex(a) - isIndex(b));
  replaceFiles(new Map(changed.map(([name, content]) => [join(folder, name), content])));

  for (const name of oldAssets.map(decodeURI)) {
    if (!output.has(name)) rmSync(join(folder, name), { force: true });
  }
}

/** A line for each file, with its size. */
export function summarize(folder: string, output: Output): string {
  const kilobytes = (bytes: number): string => `${(bytes / 1000).toFixed(2).padStart(8)} kB`;
  const width = Math.max(...[...output.keys()].map((name) => join(folder, name).length));
  return [...output]
    .map(([name, content]) => {
      const gzip =
        name === STYLESHEET ? `   gzip ${kilobytes(gzipSync(content).length).trim()}` : '';
      return `${join(folder, name).padEnd(width)} ${kilobytes(Buffer.byteLength(content))}${gzip}`;
    })
    .join('\n');
}
