// The parts from which streaming operators are put together.
import { END } from "../engine/cursor.js";
import { NOT_YET, type Pause, type Pull } from "../piping/protocol.js";

/** The outcome that gives nothing for an element. */
export const SKIP: unique symbol = Symbol();

export function isPause(step: unknown): step is Pause {
  return step === END || step === NOT_YET;
}

/** Gives the outcome of each element, unless that is `SKIP`. */
export function mapping<T, R>(next: Pull<T>, outcome: (element: T) => R | typeof SKIP): Pull<R> {
  return () => {
    for (;;) {
      const step = next();
      if (isPause(step)) return step;
      const result = outcome(step);
      if (result !== SKIP) return result;
    }
  };
}

/** Gives what `next` does, and then the elements that `rest` has at that point. */
export function endingWith<T>(next: Pull<T>, rest: () => Iterable<T>): Pull<T> {
  let remaining: Iterator<T> | undefined;
  return () => {
    if (!remaining) {
      const step = next();
      if (step !== END) return step;
      remaining = rest()[Symbol.iterator]();
    }
    const step = remaining.next();
    return step.done ? END : step.value;
  };
}

export function startingWith<T>(first: T, next: Pull<T>): Pull<T> {
  let pulls = 0;
  return () => (pulls++ === 0 ? first : next());
}

/** An answer that a stream may not have yet. */
export type Verdict = boolean | typeof NOT_YET;

/** The elements of an input by position, read no further than has been asked. */
export class ReadSoFar<T> {
  readonly elements: T[] = [];
  readonly #next: Pull<T>;

  constructor(next: Pull<T>) {
    this.#next = next;
  }

  /** Reads as far as `position`. False if the input ends before it. */
  reaches(position: number): Verdict {
    while (this.elements.length <= position) {
      const step = this.#next();
      if (isPause(step)) return step === NOT_YET && step;
      this.elements.push(step);
    }
    return true;
  }
}
