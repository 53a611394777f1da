import { END } from "../../engine/cursor.js";
import { InvalidOperationError } from "../../errors.js";
import { guarded } from "./cancellation.js";
import {
  closeNothing,
  closeQuietly,
  isElement,
  Wait,
  type AsyncCursor,
  type Step,
} from "./cursor.js";
import { over, sourceWith, type AsyncSource } from "./source.js";

/**
 * Reads `source` once, as far as any enumeration has asked. Those that ask at the same time share
 * one pull. One that stops early, or is cancelled on its own, leaves the source open for the rest.
 */
export function memoize<T>(source: AsyncSource<T>): AsyncSource<T> {
  const cache: T[] = [];
  let input: AsyncCursor<T> | undefined;
  let ended = false;
  let failure: { error: unknown } | undefined;
  let busy: Promise<void> | undefined;
  let pulling = false;

  function fail(error: unknown): Promise<void> {
    failure = { error };
    return closeQuietly(input);
  }

  function busyWith(work: Promise<void>): void {
    busy = work.then(() => (busy = undefined));
  }

  function pull(): void {
    if (pulling) {
      throw new InvalidOperationError("A memoized query cannot read ahead of itself.");
    }
    pulling = true;
    try {
      const step = (input ??= guarded(source).open(undefined)).next();
      if (isElement(step)) cache.push(step);
      else if (step === END) ended = true;
      else
        busyWith(new Promise<void>((resolve, reject) => step.listen(resolve, reject)).catch(fail));
    } catch (error) {
      busyWith(fail(error));
    }
    pulling = false;
  }

  function elementAt(index: number): Step<T> {
    while (index >= cache.length) {
      if (busy) return new Wait(busy);
      if (failure) throw failure.error;
      if (ended) return END;
      pull();
    }
    return cache[index];
  }

  return sourceWith(over(source), () => {
    let index = 0;
    return {
      next() {
        const step = elementAt(index);
        if (isElement(step)) index++;
        return step;
      },
      close: closeNothing,
    };
  });
}
