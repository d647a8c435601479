import { readdirSync, readFileSync, type Dirent } from 'node:fs';

const SOURCE = /\.(?:[cm]?[jt]sx?|vue|svelte|astro|mdx?|html|marko|imba)$/;

/** Matches the files that a server may make a page from. They can be in any language. */
const IN_A_PAGE =
  /\.(?:[cm]?[jt]sx?|css|html?|svg|vue|svelte|astro|mdx|marko|php|erb|ejs|hbs|njk|twig|liquid|pug|jinja2?|j2|tmpl|templ|heex|cshtml|razor|py|rb|go)$/;
const NEVER_IN_A_PAGE = /\.(?:test|spec|stories|d)\.\w+$|\/\.[^/]*\//;

/** The files in a project's folder, whether or not a build has them. It reads on demand. */
export class Sources {
  readonly root: string;
  readonly ignored: readonly string[];
  readonly #texts = new Map<string, string>();
  #all: string[] | undefined;
  #files: string[] | undefined;

  /** `ignored` lists the folders that hold no sources. */
  constructor(root: string, ignored: readonly string[]) {
    this.root = root;
    this.ignored = ignored;
  }

  /** The files that may import a module. */
  files(): readonly string[] {
    return (this.#files ??= this.#walk().filter((file) => SOURCE.test(file)));
  }

  /** The files that may put a class or a token's variable in a page. Hidden folders are left out. */
  inPages(): readonly string[] {
    return this.#walk().filter(
      (file) => IN_A_PAGE.test(file) && !NEVER_IN_A_PAGE.test(file.slice(this.root.length)),
    );
  }

  textOf(file: string): string {
    if (!this.#texts.has(file)) this.#texts.set(file, textIn(file));
    return this.#texts.get(file)!;
  }

  #walk(): readonly string[] {
    if (this.#all) return this.#all;
    const files: string[] = (this.#all = []);
    const visit = (folder: string): void => {
      for (const entry of entriesOf(folder)) {
        const path = `${folder}/${entry.name}`;
        if (!entry.isDirectory()) files.push(path);
        else if (!/^(?:node_modules|\.git)$/.test(entry.name) && !this.ignored.includes(path))
          visit(path);
      }
    };
    visit(this.root);
    return files;
  }
}

// What cannot be read, such as a database's folder or a broken link, is no source of the app.

function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
}

function textIn(file: string): string {
  try {
    return readFileSync(file, 'utf8');
  } catch {
    return '';
  }
}
