// The worker: it holds the engine, and is the only place where user code runs.

import { takeRules } from './sheet.ts';
import type { Job } from '../protocol.ts';
import { membersOf } from './members.ts';
import { run } from './run.ts';
import { compileStage } from './stage.ts';

postMessage(compileStage());

onmessage = async ({ data: job, ports: [port] }: MessageEvent<Job>) => {
  // Rules that a question about members left behind are no part of the next run.
  takeRules();
  port!.postMessage(job.type === 'run' ? await run(job.script) : membersOf(job.path));
};
