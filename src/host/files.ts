import { createHash } from 'node:crypto';
import { posix } from 'node:path';

/** Matches a style file's id. `?raw`, `?url` and the like ask for the file, not for its styles. */
export const STYLE_FILE = /^[^?]*\.css\.(?:m?[jt]s|[jt]sx)(?:\?(?:v|t)=\w+)?$/;

/** Matches a file that can be evaluated. */
export const SCRIPT = /\.(?:m?[jt]s|[jt]sx)$/;

/** Ids use forward slashes on every system. */
export function toId(path: string): string {
  return path.replaceAll('\\', '/');
}

/** The file that a module id stands for. */
export function fileOf(id: string): string {
  return id.replace(/\?.*/s, '');
}

/** The path from the folder `from` to `to`, both given as ids. */
export function relativeId(from: string, to: string): string {
  // A leading slash keeps a drive letter from being read as a relative folder.
  return posix.relative(`/${from}`, `/${to}`);
}

/** A short hash that is the same on every machine. */
export function digest(content: string | Uint8Array, length: number): string {
  return createHash('sha256').update(content).digest('hex').slice(0, length);
}
