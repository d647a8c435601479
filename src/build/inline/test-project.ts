import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { posix } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { DiskCache } from '../evaluate/cache/cache.ts';
import type { Failure } from '../evaluate/failure.ts';
import { isFile, toId } from '../evaluate/files.ts';
import type { Host } from '../evaluate/host.ts';
import { OWN_ENTRIES } from '../evaluate/packages.ts';
import { createCompilers, generateStylesheet, ownerId } from '../host/modules.ts';
import { transpile } from '../host/transpile.ts';

/** A folder of scripts for a test, compiled as in dev. */
export function testProject(files: Record<string, string>, settings: Partial<Host> = {}) {
  const root = toId(mkdtempSync(`${tmpdir()}/mix (é) `));
  onTestFinished(() => rmSync(root, { recursive: true }));
  const write = (texts: Record<string, string>): void => {
    for (const [path, text] of Object.entries(texts)) {
      mkdirSync(posix.dirname(`${root}/${path}`), { recursive: true });
      writeFileSync(`${root}/${path}`, text);
    }
  };
  write(files);
  return {
    root,
    write,
    ...open(root, settings, false),
    reopen: (isCached: boolean) => open(root, settings, isCached),
  };
}

/** Stands for a process that compiles the folder. */
function open(root: string, settings: Partial<Host>, isCached: boolean) {
  const compilers = createCompilers({
    root,
    debugNames: true,
    sourceMaps: false,
    env: { MODE: 'test' },
    resolve: async (specifier, importer) =>
      (specifier === 'react'
        ? createRequire(import.meta.url).resolve(specifier)
        : OWN_ENTRIES[specifier]) ??
      [
        posix.join(importer, '..', specifier),
        ...['js', 'mjs'].map((end) => `${root}/node_modules/${specifier}/index.${end}`),
      ].find(isFile),
    isAsset: (file) => file.endsWith('.png'),
    load: async () => '',
    transpile: (source, file, withMappings) => transpile(source, file, withMappings, {}),
    ...settings,
  });
  const compile = (path: string) => compilers.inline.compile(`${root}/${path}`);

  const { evaluator } = compilers;
  if (isCached) evaluator.cache = new DiskCache(evaluator, { file: `${root}/.cache`, key: '' });

  return {
    evaluator,
    compile,
    /** Does the check at the end of a build, given the importers of each file. */
    verify: (importers: Record<string, string[]>) =>
      compilers.inline.verify((file) =>
        (importers[posix.relative(root, file)] ?? []).map((path) => `${root}/${path}`),
      ),
    /** The module as the app gets it, and the CSS that it imports, with no hashes in names. */
    async output(path: string): Promise<{ code: string; css: string }> {
      const { code } = (await compile(path))!;
      const sheets = [...code.matchAll(/^import "(.*\.mix\.css)";$/gm)].map(([, id]) =>
        generateStylesheet(compilers, ownerId(id!)),
      );
      const css = (await Promise.all(sheets)).map((sheet) => sheet.code).join('');
      const tidy = (text: string): string =>
        text.replaceAll(root, '').replace(/_[\da-f]{6}\b/g, '');
      return { code: tidy(code), css: tidy(css) };
    },
    /** The error as `file:line:column reason`. */
    async error(path: string): Promise<string> {
      const { loc, reason } = await compile(path).then(
        (result) => expect.unreachable(`It compiled:\n${result?.code}`),
        (error: Failure) => (error.loc ? error : Promise.reject(error)),
      );
      return `${posix.relative(root, loc.file)}:${loc.line}:${loc.column} ${reason}`;
    },
  };
}
