import { join } from 'node:path';
import { performance } from 'node:perf_hooks';
import { record, write } from '../apps.js';
import { startNode } from '../process.js';
import { BENCH, REPOSITORY } from '../setup.js';

const TSC = join(REPOSITORY, 'node_modules/typescript/bin/tsc');

const CONFIG = {
  compilerOptions: {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    module: 'preserve',
    target: 'es2022',
    types: ['vite/client'],
  },
  include: ['src'],
};

/** One run of `tsc` over an app, and one editor's session in it. */
export async function measureEditor(app) {
  // Vite would read a tsconfig.json in the other parts too.
  const config = join(app.folder, 'tsconfig.editor.json');
  write([[config, JSON.stringify(CONFIG)]]);
  const start = performance.now();
  await startNode(app.folder, [TSC, '--project', config]).succeeds();
  const tsc = performance.now() - start;
  const args = [join(BENCH, 'completion.js'), config, JSON.stringify(app.engine.completion)];
  record(app, { tsc, ...JSON.parse(await startNode(app.folder, args).succeeds()) });
}
