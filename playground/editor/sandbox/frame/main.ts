// The frame: it starts the workers, and shows what they compile.

import type { Request } from '../protocol.ts';
import { Runner } from './runner.ts';
import { showCompiled, showScene } from './view.ts';

let runner: Runner;
let stage: Runner['stage'];

async function answer(request: Request): Promise<unknown> {
  switch (request.type) {
    case 'start':
      runner = new Runner(request.workerScript);
      return (stage = runner.stage);
    case 'fonts':
      for (const { family, weight, bytes } of request.fonts) {
        document.fonts.add(new FontFace(family, bytes, { weight }));
      }
      return undefined;
    case 'scene':
      return showScene(await stage, request.scene);
    case 'members':
      return runner.members(request.path);
    case 'run': {
      // A worker that is ended early never gives the stage.
      await stage;
      const outcome = await runner.run(request.script);
      if (outcome && 'compiled' in outcome) showCompiled(outcome.compiled);
      return outcome;
    }
  }
}

addEventListener('message', async ({ source, data, ports: [port] }: MessageEvent<Request>) => {
  if (source === parent) port!.postMessage(await answer(data));
});
