import { mkdtemp, realpath, rename, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pack, run, snapshotRepository } from '../../e2e/support/package.ts';

/** Keeps the frameworks from sending telemetry and from looking for updates. */
export const QUIET = {
  ASTRO_TELEMETRY_DISABLED: '1',
  ASTRO_DISABLE_UPDATE_CHECK: 'true',
  NEXT_TELEMETRY_DISABLED: '1',
  NEXT_IGNORE_INCORRECT_LOCKFILE: '1',
  NUXT_TELEMETRY_DISABLED: '1',
  STORYBOOK_DISABLE_TELEMETRY: '1',
  NO_UPDATE_NOTIFIER: '1',
  npm_config_update_notifier: 'false',
};

/**
 * Installs a copy of the examples with the packed package, once for all tests. The copy lies
 * outside the repository, so that it cannot lean on the packages installed there.
 */
export default async function install(): Promise<(() => Promise<void>) | undefined> {
  Object.assign(process.env, QUIET);
  if (process.env.MIXCSS_EXAMPLES) return undefined;

  const scratch = await realpath(await mkdtemp(join(tmpdir(), 'mixcss-examples-')));
  const remove = () => rm(scratch, { recursive: true, force: true, maxRetries: 3 });
  const [snapshot, examples] = [join(scratch, 'repository'), join(scratch, 'examples')];
  try {
    await snapshotRepository(snapshot);
    await rename(join(snapshot, 'examples'), examples);
    await rename(await pack(snapshot), join(examples, 'mixcss.tgz'));
    // Not `npm ci`: the lockfile pins everything but the tarball, whose hash keeps changing.
    const quickly = ['--prefer-offline', '--ignore-scripts', '--no-audit', '--no-fund'];
    await run(examples, 'npm', 'install', '--no-save', ...quickly);
  } catch (error) {
    await remove();
    throw error;
  }
  process.env.MIXCSS_EXAMPLES = examples;
  return remove;
}
