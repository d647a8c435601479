import { ask, type Job, type Member, type Outcome, type Path, type Stage } from '../protocol.ts';
import { checked } from './checked.ts';

const TIME_LIMIT_SECONDS = 4;

const STOPPED: Outcome = {
  failure: {
    message: `The code was stopped after ${TIME_LIMIT_SECONDS} seconds. Is there an endless loop?`,
  },
};

interface Started {
  readonly worker: Worker;
  readonly stage: Promise<Stage>;
}

/** Runs each script in a worker of its own, which is ended afterwards whatever it is doing. */
export class Runner {
  readonly #url: string;
  /** It answers questions, and never runs user code. */
  readonly #trusted: Started;
  /** Started ahead of time, so that a run need not wait for the engine to load. */
  #next: Started;
  #cancel = (): void => {};

  constructor(workerScript: string) {
    this.#url = URL.createObjectURL(new Blob([workerScript], { type: 'text/javascript' }));
    this.#trusted = this.#start();
    this.#next = this.#start();
  }

  get stage(): Promise<Stage> {
    return this.#trusted.stage;
  }

  members(path: Path): Promise<Member[]> {
    return post(this.#trusted.worker, { type: 'members', path });
  }

  /** Gives `undefined` if a later run takes its place. */
  async run(script: string): Promise<Outcome | undefined> {
    this.#cancel();
    const { worker, stage } = this.#next;
    this.#next = this.#start();
    const outcome = await new Promise<Outcome | undefined>((resolve) => {
      this.#cancel = () => resolve(undefined);
      // The clock starts once the engine has loaded, so that a slow device is not blamed.
      void stage.then(() => setTimeout(resolve, TIME_LIMIT_SECONDS * 1000, STOPPED));
      void post(worker, { type: 'run', script }).then((answer) => resolve(checked(answer)));
    });
    worker.terminate();
    return outcome;
  }

  #start(): Started {
    const worker = new Worker(this.#url);
    const stage = new Promise<Stage>((resolve) => {
      worker.addEventListener('message', ({ data }) => resolve(data as Stage), { once: true });
    });
    return { worker, stage };
  }
}

function post<Answer>(worker: Worker, job: Job): Promise<Answer> {
  return ask((ports) => worker.postMessage(job, ports));
}
