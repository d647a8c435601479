import { readFileSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, resolve } from 'node:path';
import { tsPlugin } from '@sveltejs/acorn-typescript';
import { Parser } from 'acorn';
import { isFile, SCRIPT, STYLE_FILE, toId } from '../build/evaluate/files.ts';
import type { Node } from '../build/inline/ast.ts';
import { Module } from '../build/inline/module.ts';
import { Cache } from '../core/values/cache.ts';

const EXTENSIONS = ['.ts', '.tsx', '.mts', '.js', '.jsx', '.mjs'];

/** A linter in an editor runs for days, so a file is read again once it has changed. */
const modules = new Cache<
  string,
  { readonly stamp: string; readonly module: Module | undefined }
>();

function fileAt(specifier: string, importer: string): string | undefined {
  if (specifier.startsWith('.')) {
    const path = resolve(dirname(importer), specifier);
    // TypeScript lets `./a.js` stand for `./a.ts`.
    const stems = [path, path.replace(/\.m?jsx?$/, ''), `${path}/index`];
    const files = [path, ...stems.flatMap((stem) => EXTENSIONS.map((end) => stem + end))];
    return files.find((file) => SCRIPT.test(file) && isFile(file));
  }
  const file = createRequire(importer).resolve(specifier);
  return STYLE_FILE.test(file) ? file : undefined;
}

function read(file: string): Module | undefined {
  const text = readFileSync(file, 'utf8');
  try {
    const program = Parser.extend(tsPlugin({ jsx: !/\.m?ts$/.test(file) })).parse(text, {
      ecmaVersion: 'latest',
      sourceType: 'module',
      locations: true,
    });
    return new Module(toId(file), text, { program: program as unknown as Node, code: text });
  } catch {
    // Its syntax error is reported when that file is linted.
    return undefined;
  }
}

/** The script that a relative import leads to, or a package's style file. Nothing in it runs. */
export function importedModule(specifier: string, importer: string): Module | undefined {
  try {
    const file = fileAt(specifier, importer);
    if (!file) return undefined;
    const { mtimeMs, size } = statSync(file);
    const stamp = `${mtimeMs} ${size}`;
    if (modules.get(file)?.stamp !== stamp) modules.set(file, { stamp, module: read(file) });
    return modules.get(file)!.module;
  } catch (error) {
    // It is an alias of the bundler's, is not installed, or cannot be read.
    if (error instanceof Error && 'code' in error) return undefined;
    throw error;
  }
}
