import { hash } from 'node:crypto';
import { readFileSync, statSync } from 'node:fs';
import { posix } from 'node:path';

/** Matches a style file's id. `?raw`, `?url` and the like ask for the file, not for its styles. */
export const STYLE_FILE = /^[^?]*\.css\.(?:m?[jt]s|[jt]sx)(?:\?(?:v|t)=\w+)?$/;

/** Matches a file that can be evaluated. */
export const SCRIPT = /\.(?:m?[jt]s|[jt]sx)$/;

/** Matches a file that holds a component's scripts and its markup. */
export const COMPONENT = /\.(?:vue|svelte|astro)$/;

/** Matches a plain stylesheet. A style block of Vue, Svelte, Astro or HTML has the extension in its query. */
export const STYLESHEET = /\.(?:css|less|sass|scss|styl|stylus|pcss|postcss|sss)(?:$|\?)/;

/** Ids use forward slashes on every system. */
export function toId(path: string): string {
  return path.replaceAll('\\', '/');
}

/** The file that a module id stands for. */
export function fileOf(id: string): string {
  const query = id.indexOf('?');
  return query < 0 ? id : id.slice(0, query);
}

/** An id without the `?v=` that a dev server adds to a package's files. */
export function withoutVersion(id: string): string {
  return id.replace(/\?v=\w+$/, '');
}

/** Whether `path` names a file on disk. */
export function isFile(path: string): boolean {
  return !path.includes('\0') && (statSync(path, { throwIfNoEntry: false })?.isFile() ?? false);
}

/** Given a string in place of this, Node copies its defaults for each read. */
const AS_TEXT = { encoding: 'utf8' } as const;

/** The text of a file, if `path` names one. It mostly exists, so we check only after a failed read. */
export function readIfFile(path: string): string | undefined {
  try {
    return readFileSync(path, AS_TEXT);
  } catch (error) {
    if (isFile(path)) throw error;
    return undefined;
  }
}

/** The path from the folder `from` to `to`, both given as ids. */
export function relativeId(from: string, to: string): string {
  if (to.startsWith(`${from}/`) && !to.includes('/.')) return to.slice(from.length + 1);
  // A leading slash keeps a drive letter from being read as a relative folder.
  return posix.relative(`/${from}`, `/${to}`);
}

/** A short hash that is the same on every machine. */
export function digest(content: string | Uint8Array, length: number): string {
  return hash('sha256', content).slice(0, length);
}

/** A hash that is long enough to stand for `text` itself. */
export function stampOf(text: string | Uint8Array): string {
  return digest(text, 32);
}
