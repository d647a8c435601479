// The frame: it starts the workers, and shows what they compile.

import type { Request } from '../protocol.ts';
import { Runner } from './runner.ts';
import { showCompiled, showScene } from './view.ts';

let runner: Runner;

async function answer(request: Request): Promise<unknown> {
  switch (request.type) {
    case 'start':
      runner = new Runner(request.workerScript);
      return undefined;
    case 'fonts':
      for (const { family, weight, bytes } of request.fonts) {
        document.fonts.add(new FontFace(family, bytes, { weight }));
      }
      return undefined;
    case 'scene':
      return showScene(await runner.stage, request.scene);
    case 'members':
      return runner.members(request.path);
    case 'run': {
      // So that no element shows before its theme does.
      await runner.stage;
      const outcome = await runner.run(request.script);
      if (outcome && 'compiled' in outcome) showCompiled(outcome.compiled);
      return outcome;
    }
  }
}

addEventListener('message', async ({ source, data, ports: [port] }: MessageEvent<Request>) => {
  if (source === parent && port) port.postMessage(await answer(data));
});
