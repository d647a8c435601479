import { readFileSync, realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { isFile } from '../evaluate/files.ts';
import { shipsStyles, type Manifest } from '../evaluate/packages.ts';

type AppManifest = Manifest & { readonly devDependencies?: Manifest['dependencies'] };

const read = (file: string): AppManifest => JSON.parse(readFileSync(file, 'utf8')) as AppManifest;

/** The packages with style files that the app in `root` depends on, directly or through another. */
export function styleLibraries(root: string): string[] {
  const app = join(root, 'package.json');
  const names = new Set(['mixcss']);
  const manifests = isFile(app) ? [app] : [];
  for (const file of manifests) {
    const { dependencies, devDependencies } = read(file);
    for (const name of Object.keys({ ...dependencies, ...(file === app && devDependencies) })) {
      const found = names.has(name) ? undefined : manifestOf(name, file);
      if (!found || !shipsStyles(read(found))) continue;
      names.add(name);
      manifests.push(realpathSync(found));
    }
  }
  return [...names];
}

function manifestOf(name: string, importer: string): string | undefined {
  // Not `require.resolve`, as a package need not export its package.json.
  const folders = createRequire(importer).resolve.paths(name) ?? [];
  return folders.map((folder) => join(folder, name, 'package.json')).find(isFile);
}
