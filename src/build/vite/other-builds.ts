import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Environment } from 'vite';
import { MixError } from '../../core/errors.ts';
import type { ModuleResult } from '../evaluate/results.ts';
import { digest, fileOf, readIfFile, relativeId } from '../evaluate/files.ts';

/*
 * A browser's build chooses classes only for modules that no server seems to have. It can be wrong,
 * as when one file is the entry of both builds. So each side leaves a list of modules for the other.
 */

type Side = 'browser' | 'server';

function listOf({ config: { cacheDir, root } }: Environment, side: Side): string {
  return join(cacheDir, 'mixcss', `${side}-${digest(root, 8)}.txt`);
}

function read(environment: Environment, side: Side): Set<string> {
  try {
    return new Set(readIfFile(listOf(environment, side))?.split('\n'));
  } catch {
    return new Set();
  }
}

function write(environment: Environment, side: Side, modules: readonly ModuleResult[]): void {
  const file = listOf(environment, side);
  try {
    if (modules.length === 0) return rmSync(file, { force: true });
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, modules.map(({ source }) => source.id).join('\n'));
  } catch {
    // A build works in a folder that is read-only.
  }
}

/** The ids of the modules with styles that the last build for a server had. */
export function modulesOnServer(environment: Environment): Set<string> {
  return read(environment, 'server');
}

/** Notes the modules whose classes a browser's build has chosen for itself. */
export function noteBrowserBuild(environment: Environment, renamed: ModuleResult[]): void {
  write(environment, 'browser', renamed);
}

/** Notes the modules of a server's build, and fails if the browser's gave one of them other classes. */
export function noteServerBuild(environment: Environment, modules: ModuleResult[]): void {
  const styled = modules.filter(({ named }) => named.length > 0);
  write(environment, 'server', styled);
  const renamed = read(environment, 'browser');
  const both = styled.find(({ source }) => renamed.has(source.id));
  if (!both) return;
  write(environment, 'browser', []);
  throw new MixError(
    `The last build for the browser saw no sign of a server, and so chose classes of its own for ` +
      `${relativeId(environment.config.root, fileOf(both.source.id))}. This server would render ` +
      `others. Set mix({ atomic: false }) or mix({ atomic: true }), and run both builds again.`,
  );
}
