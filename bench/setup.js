import { execSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const BENCH = dirname(fileURLToPath(import.meta.url));
export const REPOSITORY = dirname(BENCH);
export const PEERS = join(BENCH, 'node_modules');
export const OUTPUT = join(REPOSITORY, '.tmp/bench');
export const APPS = join(OUTPUT, 'apps');
export const VITE = join(PEERS, 'vite/bin/vite.js');

export const manifestOf = (folder) =>
  JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));

// Stdout is kept for the tables.
const shell = (command, cwd) => execSync(command, { cwd, stdio: ['ignore', 2, 2] });

function link(target, path) {
  mkdirSync(dirname(path), { recursive: true });
  rmSync(path, { force: true });
  symlinkSync(target, path, 'junction');
}

/** Installs the peers if need be, puts them in reach of the apps, and gives their versions. */
export function installPeers() {
  const versions = manifestOf(BENCH).devDependencies;
  const installed = ([name, version]) =>
    existsSync(join(PEERS, name, 'package.json')) &&
    manifestOf(join(PEERS, name)).version === version;
  if (!Object.entries(versions).every(installed))
    shell('npm ci --include=dev --no-audit --no-fund', BENCH);
  link(PEERS, join(OUTPUT, 'node_modules'));
  return versions;
}

/** Builds mixcss into a package of its own, which the apps find as they would an installed one. */
export function installMixcss({ rebuild, withTypes }) {
  const dist = '.tmp/bench/apps/node_modules/mixcss/dist';
  const folder = join(REPOSITORY, dist, '..');
  if (!rebuild && existsSync(join(folder, withTypes ? 'dist/index.d.ts' : 'package.json'))) return;
  rmSync(folder, { recursive: true, force: true });
  const types = withTypes ? '' : '--no-dts';
  shell(`npm run --silent build -- --out-dir ${dist} ${types} --log-level warn`, REPOSITORY);
  // The peers bring other versions of some of these.
  for (const name of Object.keys(manifestOf(REPOSITORY).dependencies)) {
    link(join(REPOSITORY, 'node_modules', name), join(folder, 'node_modules', name));
  }
  cpSync(join(REPOSITORY, 'package.json'), join(folder, 'package.json'));
}
