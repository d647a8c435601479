// The worker: it holds the engine, and is the only place where user code runs.

import { compileStage } from './stage.ts';
import type { Job } from '../protocol.ts';
import { membersOf } from './members.ts';
import { run } from './run.ts';

postMessage(compileStage());

onmessage = async ({ data: job, ports: [port] }: MessageEvent<Job>) => {
  port!.postMessage(job.type === 'run' ? await run(job.script) : membersOf(job.path));
};
