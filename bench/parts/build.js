/* global structuredClone */
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { performance } from 'node:perf_hooks';
import { changesFor, clearCaches, record, write } from '../apps.js';
import { watchMemory } from '../memory.js';
import { startNode } from '../process.js';
import { OUTPUT, VITE } from '../setup.js';
import { stylesOf } from '../workload.js';

function clear(app) {
  clearCaches(app);
  rmSync(join(app.folder, 'dist'), { recursive: true, force: true });
}

/** One cold build, from the start of its process to its end. */
export async function measureBuild(app) {
  clear(app);
  const start = performance.now();
  const child = startNode(app.folder, [VITE, 'build']);
  const peakMemory = watchMemory(child.pid);
  try {
    await child.succeeds();
  } finally {
    record(app, { seconds: (performance.now() - start) / 1000, memory: peakMemory() });
  }
}

/** One build that is not timed. */
export function build(app) {
  return startNode(app.folder, [VITE, 'build']).succeeds();
}

/** One build with every cache of the last one in place, after one style has got a new colour. */
export async function measureRebuild(app) {
  const workload = structuredClone(app.workload);
  const round = app.samples.rebuild?.length ?? 0;
  stylesOf(workload)[0].base.backgroundColor = { literal: `#${123456 + round}` };
  write(changesFor(app, workload));
  const start = performance.now();
  await build(app);
  record(app, { rebuild: (performance.now() - start) / 1000 });
  write(changesFor(app, app.workload));
}

/** One cold build under V8's profiler. Gives the folder, which has a profile for each thread. */
export async function profileBuild(app) {
  const folder = join(OUTPUT, 'profiles', app.name);
  rmSync(folder, { recursive: true, force: true });
  clear(app);
  await startNode(app.folder, ['--cpu-prof', `--cpu-prof-dir=${folder}`, VITE, 'build']).succeeds();
  return folder;
}
