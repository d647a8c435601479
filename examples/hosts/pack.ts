import { mkdir, mkdtemp, realpath, rename, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pack, snapshotRepository } from '../../e2e/support/package.ts';
import { QUIET } from '../tests/install.ts';

/** Packs the working tree into the folder where the apps are installed, outside the repository. */
export default async function setUp(): Promise<() => Promise<void>> {
  const remove = (folder: string) => rm(folder, { recursive: true, force: true, maxRetries: 3 });
  const kept = process.env.MIXCSS_HOSTS;
  if (kept) await mkdir(kept, { recursive: true });
  const home = await realpath(kept ?? (await mkdtemp(join(tmpdir(), 'mixcss-hosts-'))));
  const snapshot = join(home, 'repository');
  await remove(snapshot);
  await snapshotRepository(snapshot);
  await rename(await pack(snapshot), join(home, 'mixcss.tgz'));
  await remove(snapshot);
  Object.assign(process.env, QUIET, { MIXCSS_HOSTS: home });
  return async () => (kept ? undefined : remove(home));
}
