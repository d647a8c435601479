import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ENGINES } from './engines/index.js';
import { startNode } from './process.js';
import { APPS, PEERS } from './setup.js';
import { WORKLOADS } from './workload.js';

/** The apps that the options call for, with the engines of each workload and size side by side. */
export function planApps({ engines, workloads, sizes, mainSize }) {
  return workloads.flatMap((kind) =>
    sizes
      .filter((size) => kind === 'system' || size >= mainSize)
      .flatMap((size) => {
        const workload = WORKLOADS[kind](size);
        return engines.map((id) => {
          const name = `${id}-${kind}-${size}`;
          const engine = ENGINES[id];
          const isQuick = size <= (engine.largest ?? Infinity);
          return {
            name,
            folder: join(APPS, name),
            engine,
            kind,
            size,
            workload,
            main: kind === workloads[0] && size === mainSize && isQuick,
            timed: (kind === 'system' || size === mainSize) && isQuick,
            samples: {},
            slow: [],
          };
        });
      }),
  );
}

/** Adds a sample of each metric to an app's results. */
export function record(app, metrics) {
  for (const [metric, value] of Object.entries(metrics)) {
    if (value !== undefined) (app.samples[metric] ??= []).push(value);
  }
}

/** The `[path, source]` of each file that must change for the app to show `workload`. */
export function changesFor(app, workload) {
  return Object.entries(app.engine.emit(workload))
    .map(([name, source]) => [join(app.folder, name), source])
    .filter(([path, source]) => !existsSync(path) || readFileSync(path, 'utf8') !== source);
}

export function write(changes) {
  for (const [path, source] of changes) {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, source);
  }
}

export async function createApp(app) {
  rmSync(app.folder, { recursive: true, force: true });
  write(changesFor(app, app.workload));
  if (!app.engine.prepare) return;
  const [script, ...args] = app.engine.prepare;
  await startNode(app.folder, [join(PEERS, script), ...args]).succeeds();
}

/** Removes every cache that an earlier build or server left. */
export function clearCaches({ folder }) {
  for (const name of ['.vite', 'node_modules']) {
    rmSync(join(folder, name), { recursive: true, force: true });
  }
}
