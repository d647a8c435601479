import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { repository } from '../sources.ts';

/** A code block as a file of an app. */
export interface Example {
  readonly file: string;
  /** The whole file. For a `diff` block, that is the file after the change. */
  readonly code: string;
  /** The text of the block. */
  readonly block: string;
  /** Where the block starts in its page. */
  readonly index: number;
  /** The CSS block straight after it. */
  shownCss?: string;
}

/** A page of the manual. */
export interface Page {
  readonly path: string;
  readonly text: string;
  readonly examples: readonly Example[];
}

const BLOCK = /^```(\w*)\n([^]*?)^```\n*/gm;

/** A comment on a block's first line names its file. */
export const FILE_NAME = /^(?:\/\/|<!--) (\S+\.(?:[jt]sx?|json|html))(?: -->)?\n/;

/** `code` after a `diff` block, whose changes are set apart by lines of `@@`. */
function patched(code: string | undefined, diff: string): string {
  if (code === undefined) throw new Error(`No earlier example is the file of this diff:\n${diff}`);
  return diff
    .replace(FILE_NAME, '')
    .split(/^@@\n/m)
    .reduce((text, change) => {
      const before = change.replace(/^\+.*\n/gm, '').replace(/^[ -]/gm, '');
      const after = change.replace(/^-.*\n/gm, '').replace(/^[ +]/gm, '');
      const parts = text.split(`\n${before}`);
      if (parts.length !== 2) throw new Error(`A diff must match in one place:\n${change}`);
      return parts.join(`\n${after}`);
    }, code);
}

function examplesOf(text: string): Example[] {
  const examples: Example[] = [];
  let endOfLast = -1;
  for (const { 0: fenced, 1: language = '', 2: block = '', index } of text.matchAll(BLOCK)) {
    const name = FILE_NAME.exec(block)?.[1];
    if (language === 'css' && index === endOfLast) examples.at(-1)!.shownCss = block;
    else if (language === 'diff' && name) {
      const code = patched(examples.findLast(({ file }) => file === name)?.code, block);
      examples.push({ file: name, code, block, index });
    } else if (/^(?:tsx?|css)$/.test(language) || (name && /^(?:jsonc|html)$/.test(language))) {
      const isStyleFile = language === 'ts' && /from 'mixcss(?:\/classic)?';/.test(block);
      const file = name ?? `example-${examples.length}${isStyleFile ? '.css' : ''}.${language}`;
      examples.push({ file, code: block, block, index });
      if (language.startsWith('ts')) endOfLast = index + fenced.length;
    }
  }
  return examples;
}

/** The README and every page under docs/. */
export function readPages(): Page[] {
  return ['README.md', ...readdirSync(join(repository, 'docs')).map((name) => `docs/${name}`)]
    .filter((path) => path.endsWith('.md'))
    .map((path) => {
      const text = readFileSync(join(repository, path), 'utf8').replaceAll('\r\n', '\n');
      return { path, text, examples: examplesOf(text) };
    });
}

/** The page at `path`, such as `docs/guide.md`. */
export const readPage = (path: string): Page => readPages().find((page) => page.path === path)!;

/** The anchor that GitHub gives a heading. */
export function anchorOf(heading: string): string {
  return heading
    .toLowerCase()
    .replace(/[^\w -]/g, '')
    .replaceAll(' ', '-');
}
