import { createRequire } from 'node:module';
import { join } from 'node:path';
import { MixError } from '../../core/errors.ts';

function versionOf(name: string, from: string): string | undefined {
  try {
    return (createRequire(from)(`${name}/package.json`) as { version: string }).version;
  } catch {
    return undefined;
  }
}

/** Refuses an app in `root` that the loader cannot serve. */
export function checkRequirements(root: string): void {
  const version = versionOf('next', join(root, 'package.json'));
  const [major = Infinity, minor = 0] = version?.split('.').map(Number) ?? [];
  // Turbopack's rules can test a query and set a module's type from 16.2.
  if (major < 16 || (major === 16 && minor < 2))
    throw new MixError(`withMix() needs Next.js 16.2 or later, and this app has ${version}.`);
  // It is a peer, which Yarn does not install by itself.
  if (versionOf('vite', import.meta.url) === undefined)
    throw new MixError(`withMix() reads your code with Vite's parser. Install 'vite' in this app.`);
}
