import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { repository } from '../../tooling/sources.ts';

/** A code block as a file of an app. `shownCss` is the CSS block straight after it. */
export interface Example {
  readonly file: string;
  readonly code: string;
  shownCss?: string;
}

/** A page of the manual. */
export interface Page {
  readonly path: string;
  readonly text: string;
  readonly examples: readonly Example[];
}

const BLOCK = /^```(\w*)\n([^]*?)^```\n*/gm;

function examplesOf(text: string): Example[] {
  const examples: Example[] = [];
  let endOfLast = -1;
  for (const { 0: block, 1: language = '', 2: code = '', index } of text.matchAll(BLOCK)) {
    if (language === 'css' && index === endOfLast) examples.at(-1)!.shownCss = code;
    else if (['ts', 'tsx', 'css'].includes(language)) {
      const isStyleFile = language === 'ts' && code.includes(`from 'mixcss';`);
      const unnamed = `example-${examples.length}${isStyleFile ? '.css' : ''}.${language}`;
      examples.push({ file: /^\/\/ (\S+\.tsx?)\n/.exec(code)?.[1] ?? unnamed, code });
      if (language !== 'css') endOfLast = index + block.length;
    }
  }
  return examples;
}

/** The README and every page under docs/. */
export const pages: readonly Page[] = [
  'README.md',
  ...readdirSync(join(repository, 'docs')).map((name) => `docs/${name}`),
]
  .filter((path) => path.endsWith('.md'))
  .map((path) => {
    const text = readFileSync(join(repository, path), 'utf8');
    return { path, text, examples: examplesOf(text) };
  });

/** CSS without what a formatter changes, and with its classes numbered as they first appear. */
export function normalized(css: string): string {
  const names: string[] = [];
  return css
    .replace(/\.[a-z_][\w-]*(?=[^{};]*\{)/gi, (name) => {
      if (/^\.(?:dark|light|mix-.*)$/.test(name)) return name;
      return `.class${names.includes(name) ? names.indexOf(name) : names.push(name) - 1}`;
    })
    .replace(/\/\*[^]*?\*\/|['"\s]/g, '')
    .replaceAll('}', '}\n');
}
