import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { posix } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { readIfFile, STYLE_FILE, toId } from './files.ts';

/** The fields of a package.json that say what it builds on. */
export interface Manifest {
  readonly name?: string;
  readonly version?: string;
  readonly private?: boolean;
  readonly dependencies?: Readonly<Record<string, string>>;
  readonly peerDependencies?: Readonly<Record<string, string>>;
}

const here = toId(fileURLToPath(import.meta.url));
const inSources = here.endsWith('.ts');
/** The folder with this package's code. */
export const engineFolder = posix.join(here, inSources ? '../../..' : '..');

/** This package's own entry points. They stand in where a library cannot resolve `mixcss`. */
export const OWN_ENTRIES: Readonly<Record<string, string>> = {
  mixcss: `${engineFolder}/${inSources ? 'core/index.ts' : 'index.js'}`,
  'mixcss/classic': `${engineFolder}/${inSources ? 'core/classic.ts' : 'classic.js'}`,
  'mixcss/compiled': `${engineFolder}/${inSources ? 'runtime/compiled.ts' : 'compiled.js'}`,
  'mixcss/react': `${engineFolder}/${inSources ? 'react/index.ts' : 'react.js'}`,
  'mixcss/themes': posix.join(engineFolder, inSources ? '../themes/index.css.ts' : 'themes.css.js'),
};

/** Whether a file is a part of this package, or of another copy of it. */
export function isOwnFile(file: string): boolean {
  return file.startsWith(`${engineFolder}/`) || file.includes('/node_modules/mixcss/');
}

/** The file of one of those entry points, if `specifier` names one. */
export function ownEntry(specifier: string): string | undefined {
  return Object.hasOwn(OWN_ENTRIES, specifier) ? OWN_ENTRIES[specifier] : undefined;
}

/** Whether a package may ship style files, which only the evaluator can run. */
export function shipsStyles({ name = '', dependencies, peerDependencies }: Manifest): boolean {
  if (name.startsWith('@vanilla-extract/')) return false;
  const needs = { ...dependencies, ...peerDependencies };
  return name === 'mixcss' || 'mixcss' in needs || '@vanilla-extract/css' in needs;
}

/** The nearest package that holds `folder`. A published one's label has its version. */
export function packageOf(folder: string): { folder: string; label: string } | undefined {
  const text = readIfFile(`${folder}/package.json`)?.trim();
  const { name = '', version = '', private: isPrivate } = JSON.parse(text || '{}') as Manifest;
  // In an installed package, a manifest with no name only sets the module type of its folder.
  if (name || (text && !folder.includes('/node_modules/')))
    return { folder, label: isPrivate ? name : `${name}@${version}` };
  const parent = posix.dirname(folder);
  return parent === folder || parent === '.' ? undefined : packageOf(parent);
}

/** Whether Node runs this file, once for the process, in place of the evaluator. */
export function runsInNode(file: string): boolean {
  if (file.endsWith('.cjs')) return true;
  if (!file.endsWith('.js') && !file.endsWith('.mjs')) return false;
  if (STYLE_FILE.test(file)) return false;
  const folder = /^.*\/node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file)?.[0];
  if (folder === undefined) return false;
  const manifest = `${folder}/package.json`;
  return (
    !existsSync(manifest) || !shipsStyles(JSON.parse(readFileSync(manifest, 'utf8')) as Manifest)
  );
}

/** A package's build for Node, where the bundler picked `file`, which may be for browsers. */
export function nodeBuildOf(file: string, specifier: string, importer: string): string {
  const name = /^(?:@[^/]+\/)?[^./][^/]*/.exec(specifier)?.[0];
  if (!name || !file.includes(`/node_modules/${name}/`)) return file;
  try {
    return toId(createRequire(importer).resolve(specifier));
  } catch {
    // The package has no entry for `require`, so the bundler's file is the only one.
    return file;
  }
}

/** Loads a file or a built-in module. CommonJS exports count as named ones, as in bundlers. */
export async function importInNode(id: string): Promise<object> {
  const url = id.startsWith('node:') ? id : pathToFileURL(id).href;
  const namespace = (await import(/* @vite-ignore */ url)) as object;
  const require = createRequire(import.meta.url);
  const commonJs = id.startsWith('node:') ? undefined : require.cache[require.resolve(id)];
  if (!commonJs) return namespace;
  const exports = Object(commonJs.exports) as { __esModule?: boolean };
  return exports.__esModule ? { default: exports, ...exports } : { ...exports, ...namespace };
}
