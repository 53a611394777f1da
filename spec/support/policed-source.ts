import { AssertionError } from "chai";

/** A failure to stage, once. `position` is the index of the pull that fails. */
export interface Fault {
  readonly in: "open" | "next" | "return";
  readonly position?: number;
  readonly error: unknown;
}

/**
 * A source that counts what is done to it, and holds its reader to the iterator protocol.
 * A breach is recorded as well as thrown, since a reader may swallow errors while it closes.
 */
export class PolicedSource<T> implements Iterable<T> {
  opens = 0;
  /** Calls of `next`, the one that finds the end included. */
  pulls = 0;
  closes = 0;
  /** Whether the staged fault has been thrown. From then on the source behaves. */
  faulted = false;
  #unfinished = 0;
  readonly #breaches: string[] = [];
  readonly #elements: Iterable<T>;
  readonly #fault: Fault | undefined;

  constructor(elements: Iterable<T>, fault?: Fault) {
    this.#elements = elements;
    this.#fault = fault;
  }

  [Symbol.iterator](): Iterator<T> {
    this.#failIfStaged("open");
    const iterator = this.#elements[Symbol.iterator]();
    let state: "open" | "the end" | "a failure" | "closing" = "open";
    let position = 0;
    this.opens++;
    this.#unfinished++;
    return {
      next: () => {
        if (state !== "open") this.#breach(`pulled after ${state}`);
        this.pulls++;
        state = "a failure";
        this.#failIfStaged("next", position++);
        const step = iterator.next();
        state = step.done ? "the end" : "open";
        if (step.done) this.#unfinished--;
        return step;
      },
      return: () => {
        if (state === "closing" || state === "the end") this.#breach(`closed after ${state}`);
        state = "closing";
        this.closes++;
        this.#unfinished--;
        this.#failIfStaged("return");
        return { done: true, value: undefined };
      },
    };
  }

  /** Fails if there was a breach, or if an iterator was neither read to its end nor closed. */
  verify({ mayStayOpen = false } = {}): void {
    const [problem] = this.#breaches;
    if (problem) throw new AssertionError(problem);
    if (this.#unfinished > 0 && !mayStayOpen) throw new AssertionError("The source was left open.");
  }

  #failIfStaged(step: Fault["in"], position = 0): void {
    const fault = this.#fault;
    if (this.faulted || fault?.in !== step || (fault.position ?? 0) !== position) return;
    this.faulted = true;
    throw fault.error;
  }

  #breach(what: string): never {
    this.#breaches.push(`The source was ${what}.`);
    throw new AssertionError(`The source was ${what}.`);
  }
}

/** An async view of `source` that passes on each open, pull and close, and nothing else. */
export function asAsync<T>(source: Iterable<T>): AsyncIterable<T> {
  return {
    [Symbol.asyncIterator]() {
      const iterator = source[Symbol.iterator]();
      return {
        next: async () => iterator.next(),
        return: async () => iterator.return?.() ?? { done: true, value: undefined },
      };
    },
  };
}
