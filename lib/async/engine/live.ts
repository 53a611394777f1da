// Operators for sources whose elements come in their own time.
import { requireNumber } from "../../arguments.js";
import { END } from "../../engine/cursor.js";
import { ArgumentOutOfRangeError } from "../../errors.js";
import { Queue } from "../../queue.js";
import { finishing } from "./cursor.js";
import { Intake } from "./intake.js";
import { over, sourceWith, type AsyncSource } from "./source.js";

// Every runtime has them, but the language's own types do not.
declare function setTimeout(callback: () => void, milliseconds: number): unknown;
declare function clearTimeout(timer: unknown): void;
declare const performance: { now(): number };

/** A timer that is set for longer fires at once. */
const MAX_DELAY = 2 ** 31 - 1;

export function requireDelay(value: unknown, name: string): number {
  const delay = requireNumber(value, name);
  if (delay >= 0 && delay <= MAX_DELAY) return delay;
  throw new ArgumentOutOfRangeError(
    name,
    `Expected 0 to ${MAX_DELAY} milliseconds, but got ${delay}.`,
  );
}

/** Each source is at most one element ahead of the reader. */
export function merge<T>(sources: readonly AsyncSource<T>[]): AsyncSource<T> {
  return sourceWith(over(...sources), (signal) => {
    const arrivals = new Queue<{ element: T; place: number }>();
    let unfinished = sources.length;
    let toAsk = sources.map((_, place) => place);
    const intake = new Intake(sources, signal, (step, place) => {
      if (step === END) unfinished--;
      else arrivals.push({ element: step, place });
    });
    return finishing<T>({
      next() {
        for (const place of toAsk) intake.request(place);
        toAsk = [];
        if (arrivals.size === 0) return unfinished === 0 ? END : intake.wait();
        const { element, place } = arrivals.shift();
        toAsk.push(place);
        return element;
      },
      close: () => intake.close(),
    });
  });
}

/** Like `chunk`, but a chunk is also complete once its first element is `within` milliseconds old. */
export function chunkWithin<T>(
  source: AsyncSource<T>,
  size: number,
  within: number,
): AsyncSource<T[]> {
  return sourceWith(over(source), (signal) => {
    let elements: T[] = [];
    let ended = false;
    const intake = new Intake([source], signal, (step) => {
      if (step === END) ended = true;
      else if (elements.push(step) === 1) deadline.start(within);
    });
    const deadline = new Deadline(() => intake.wake());
    return finishing<T[]>({
      next() {
        while (!ended && elements.length < size && !deadline.hasPassed) {
          if (!intake.request(0)) return intake.wait();
        }
        deadline.cancel();
        const complete = elements;
        elements = [];
        return complete.length > 0 ? complete : END;
      },
      close() {
        deadline.cancel();
        return intake.close();
      },
    });
  });
}

class Deadline {
  #time = Infinity;
  #timer: unknown;
  readonly #onPassed: () => void;

  constructor(onPassed: () => void) {
    this.#onPassed = onPassed;
  }

  /** It reads the clock too, since a source that is always ready gives no timer a chance to fire. */
  get hasPassed(): boolean {
    return performance.now() > this.#time;
  }

  start(milliseconds: number): void {
    this.#time = performance.now() + milliseconds;
    this.#timer = setTimeout(() => {
      this.#time = -Infinity;
      this.#onPassed();
    }, milliseconds);
  }

  cancel(): void {
    clearTimeout(this.#timer);
    this.#time = Infinity;
  }
}
