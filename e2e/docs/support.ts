import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { posix } from 'node:path';
import { compile } from 'tailwindcss';
import { filesOf } from '../../tooling/manual/files.ts';
import type { Example } from '../../tooling/manual/pages.ts';
import type { Files } from '../support/index.ts';

const { resolve } = createRequire(import.meta.url);

/** Examples as files under `folder`, with the images and fonts that they take for granted. */
export async function appFiles(folder: string, examples: readonly Example[]): Promise<Files> {
  const font = readFileSync(resolve('@fontsource/roboto/files/roboto-latin-400-normal.woff2'));
  return Object.fromEntries(
    Object.entries(await filesOf(examples)).flatMap(([file, code]) => [
      [`${folder}/${file}`, code],
      ...(code.match(/\.\.?\/[\w/-]+\.(?:png|svg|jpg|woff2)/g) ?? []).map((url) => [
        posix.join(folder, file, '..', url),
        url.endsWith('.woff2') ? font : 'image',
      ]),
    ]),
  );
}

/** The CSS of Tailwind's utilities, with its default theme and without its reset. */
export async function tailwindCss(classes: readonly string[]): Promise<string> {
  const theme = readFileSync(resolve('tailwindcss/theme.css'), 'utf8');
  return (await compile(`${theme} @tailwind utilities;`)).build([...classes]);
}

/**
 * Runs in a page, and gives every computed property of each element, but for custom ones. What
 * differs only in spelling is made the same: Tailwind's empty shadows, its endless radius, its
 * `flex-start` in a grid, and black in another colour space.
 */
export function allComputed(elements: Element[], pseudo?: string): Record<string, string>[] {
  return elements.map((element) => {
    const style = getComputedStyle(element, pseudo);
    const valueOf = (name: string) =>
      style
        .getPropertyValue(name)
        .replaceAll('rgba(0, 0, 0, 0) 0px 0px 0px 0px, ', '')
        .replace(/, rgba\(0, 0, 0, 0\) 0px 0px 0px 0px$/, '')
        .replace(name === 'align-content' ? /^flex-/ : '', '')
        .replace(/^[\d.]+e\+\d+px$/, '99999px')
        .replace(/^oklab\(0 0 0 \/ (.*)\)$/, 'rgba(0, 0, 0, $1)');
    const names = [...style].filter((name) => !name.startsWith('--'));
    return Object.fromEntries(names.map((name) => [name, valueOf(name)]));
  });
}

/** The properties in which `actual` is not `expected`, in words. */
export function differences(
  actual: Record<string, string>,
  expected: Record<string, string>,
  ignored: readonly string[] = [],
): string[] {
  return Object.keys(expected)
    .filter((name) => actual[name] !== expected[name] && !ignored.includes(name))
    .map((name) => `${name} is ${actual[name]}, not ${expected[name]}`);
}

/** With these, a flex or grid container fills its parent. */
export const FILLING = ['align-self', 'justify-self'];
