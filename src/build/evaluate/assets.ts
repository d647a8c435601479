import { readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { unescape } from 'node:querystring';
import { digest, fileOf, isFile } from './files.ts';

const PLACEHOLDER = /(\/mix-asset-[\da-f]{16})/;
const RELATIVE_URL = /(?<=\burl\(\\?['"]?)\.\.?\/[^'"()\\?#\n]+/g;

const ANY_RELATIVE_URL =
  /(?<=\burl\(")[^"/?#][^"?#]*|(?<=\burl\(')[^'/?#][^'?#]*|(?<=\burl\()[^'"/?#)][^?#)]*/g;

/** Is told of each path that was tried, with its placeholder if there is a file. */
export type ProbeLog = (path: string, placeholder: string | null) => void;

/**
 * An asset's URL is known only once the bundle is written, so styles hold a placeholder. It comes
 * from the file's content, which keeps class names the same on every machine.
 */
export class Assets {
  readonly #ids = new Map<string, string>();

  /** The text that stands for the URL of the asset `id`. */
  placeholder(id: string): string {
    const file = fileOf(id);
    const content = isFile(file) ? digest(readFileSync(file), 32) : file;
    const placeholder = `/mix-asset-${digest(content + posix.basename(id), 16)}`;
    this.#ids.set(placeholder, id);
    return placeholder;
  }

  /** The placeholder of `path`, if that is a file. */
  probe(path: string, log?: ProbeLog): string | null {
    const placeholder = isFile(path) ? this.placeholder(path) : null;
    log?.(path, placeholder);
    return placeholder;
  }

  /**
   * Ties each `url(./…)` in a script to the file beside that script. The style then works from
   * any folder, and two folders' `./icon.svg` do not share a class name.
   */
  pinUrls(script: string, file: string, log?: ProbeLog): string {
    if (!script.includes('url(')) return script;
    return script.replace(
      RELATIVE_URL,
      (url) => this.probe(posix.join(file, '..', url), log) ?? url,
    );
  }

  /** Ties each relative `url()` that is left in a CSS value to the file beside `file`. */
  pinValue(value: string, file: string, log?: ProbeLog): string {
    const probe = (path: string): string | null => this.probe(posix.join(file, '..', path), log);
    return value.replace(ANY_RELATIVE_URL, (url) => probe(url) ?? probe(unescape(url)) ?? url);
  }

  /** Cuts text at its placeholders. Each odd item is an asset's id. */
  split(text: string): string[] {
    if (this.#ids.size === 0) return [text];
    return text.split(PLACEHOLDER).map((part, i) => (i % 2 ? (this.#ids.get(part) ?? part) : part));
  }
}
