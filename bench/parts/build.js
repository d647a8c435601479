import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { performance } from 'node:perf_hooks';
import { clearCaches, record } from '../apps.js';
import { watchMemory } from '../memory.js';
import { startNode } from '../process.js';
import { OUTPUT, VITE } from '../setup.js';

function clear(app) {
  clearCaches(app);
  rmSync(join(app.folder, 'dist'), { recursive: true, force: true });
}

/** One cold build, from the start of its process to its end. */
export async function measureBuild(app) {
  clear(app);
  const start = performance.now();
  const build = startNode(app.folder, [VITE, 'build']);
  const peakMemory = watchMemory(build.pid);
  try {
    await build.succeeds();
  } finally {
    record(app, { seconds: (performance.now() - start) / 1000, memory: peakMemory() });
  }
}

/** One cold build under V8's profiler. Gives the folder, which has a profile for each thread. */
export async function profileBuild(app) {
  const folder = join(OUTPUT, 'profiles', app.name);
  rmSync(folder, { recursive: true, force: true });
  clear(app);
  await startNode(app.folder, ['--cpu-prof', `--cpu-prof-dir=${folder}`, VITE, 'build']).succeeds();
  return folder;
}
