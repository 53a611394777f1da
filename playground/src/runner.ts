import { TIME_LIMIT_SECONDS, type Outcome, type Problem, type Request } from "./protocol.js";

const TIMED_OUT: Problem = {
  title: `The code was stopped after ${TIME_LIMIT_SECONDS} seconds`,
  advice: "Look for a loop that never ends.",
};

const NO_WORKER: Problem = {
  title: "The code could not be run",
  advice: "The page could not load its worker. Start it with npm run playground, and reload.",
};

interface Started {
  readonly worker: Worker;
  readonly isReady: Promise<boolean>;
}

function start(): Started {
  const worker = new Worker("worker.js");
  const isReady = new Promise<boolean>((resolve) => {
    worker.onmessage = () => resolve(true);
    worker.onerror = () => resolve(false);
  });
  return { worker, isReady };
}

/** Gives each run a new worker, so that none can harm the next. One is always warming up. */
export class Runner {
  #spare = start();
  #cancel = (): void => {};

  /** Gives nothing if a later run takes this one's place. */
  run(request: Request): Promise<Outcome | undefined> {
    this.#cancel();
    const { worker, isReady } = this.#spare;
    this.#spare = start();

    return new Promise((resolve) => {
      let timer: number | undefined;
      const end = (outcome?: Outcome): void => {
        clearTimeout(timer);
        worker.terminate();
        resolve(outcome);
      };
      this.#cancel = end;
      void isReady.then((ready) => {
        if (!ready) return end({ problem: NO_WORKER, logs: [] });
        const timeOut = (): void => end({ problem: TIMED_OUT, logs: [] });
        timer = window.setTimeout(timeOut, TIME_LIMIT_SECONDS * 1000);
        worker.onmessage = ({ data }: MessageEvent<Partial<Outcome> | null>) => {
          // The user's code can post messages too.
          if (data?.logs) end(data as Outcome);
        };
        worker.postMessage(request);
      });
    });
  }
}
