import { readdirSync, type Dirent } from 'node:fs';
import { readIfFile } from '../evaluate/files.ts';

const SOURCE = /\.(?:[cm]?[jt]sx?|vue|svelte|astro|mdx?|html|marko|imba)$/;

/** The source files in a project's folder, whether or not a build has them. It reads on demand. */
export class Sources {
  readonly root: string;
  readonly ignored: readonly string[];
  readonly #texts = new Map<string, string>();
  #files: string[] | undefined;

  /** `ignored` lists the folders that hold no sources. */
  constructor(root: string, ignored: readonly string[]) {
    this.root = root;
    this.ignored = ignored;
  }

  files(): readonly string[] {
    return (this.#files ??= this.#filesIn(this.root));
  }

  textOf(file: string): string {
    if (!this.#texts.has(file)) this.#texts.set(file, readIfFile(file) ?? '');
    return this.#texts.get(file)!;
  }

  #filesIn(folder: string): string[] {
    return entriesOf(folder).flatMap((entry) => {
      const path = `${folder}/${entry.name}`;
      if (!entry.isDirectory()) return SOURCE.test(path) ? [path] : [];
      return /^(?:node_modules|\.git)$/.test(entry.name) || this.ignored.includes(path)
        ? []
        : this.#filesIn(path);
    });
  }
}

/** A folder that cannot be read, such as a database's, holds no sources. */
function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
}
