// The loops that read a source. `scan` and `iterate` drive every query, and do all its awaiting.
import { END } from "../../engine/cursor.js";
import type { Visitor } from "../../engine/scan.js";
import { guarded } from "./cancellation.js";
import { closeQuietly, isElement, Wait, type AsyncCursor } from "./cursor.js";
import { deferred, over, sourceWith, type AsyncSource } from "./source.js";

/** Runs a query until `visit` stops it, and tells whether it did. */
export async function scan<T>(source: AsyncSource<T>, visit: Visitor<T>): Promise<boolean> {
  const cursor = guarded(source).open(undefined);
  try {
    for (;;) {
      const step = cursor.next();
      if (step === END) return false;
      if (step instanceof Wait) {
        try {
          step.value = await step.promise;
        } finally {
          step.pending = false;
        }
      } else if (visit(step) === true) {
        break;
      }
    }
  } catch (error) {
    await closeQuietly(cursor);
    throw error;
  }
  await cursor.close();
  return true;
}

/** Runs a query for `for await`. Being a generator, it answers overlapping calls in order. */
export async function* iterate<T>(source: AsyncSource<T>): AsyncGenerator<T, undefined> {
  const cursor = guarded(source).open(undefined);
  try {
    for (let step = cursor.next(); step !== END; step = cursor.next()) {
      if (step instanceof Wait) {
        try {
          step.value = await step.promise;
        } finally {
          step.pending = false;
        }
      } else {
        yield step;
      }
    }
  } catch (error) {
    await closeQuietly(cursor);
    throw error;
  } finally {
    await cursor.close();
  }
}

export async function toArray<T>(source: AsyncSource<T>): Promise<T[]> {
  const elements: T[] = [];
  await scan(source, (element) => void elements.push(element));
  return elements;
}

/** For an operator that buffers: shows `visit` all of `source`, then goes on with `sequel`. */
export function afterReading<T, R>(
  source: AsyncSource<T>,
  visit: (element: T) => unknown,
  sequel: () => AsyncSource<R>,
): AsyncSource<R> {
  return sourceWith(over(source), (signal) => {
    const input = source.open(signal);
    let output: AsyncCursor<R> | undefined;
    return {
      next() {
        while (!output) {
          const step = input.next();
          if (isElement(step)) visit(step);
          else if (step === END) output = sequel().open(signal);
          else return step;
        }
        return output.next();
      },
      close: () => (output ?? input).close(),
    };
  });
}

/** Reads all of `source` into a new array, then goes on with what `sequel` makes of it. */
export function afterCollecting<T, R>(
  source: AsyncSource<T>,
  sequel: (elements: T[]) => AsyncSource<R>,
): AsyncSource<R> {
  return deferred(over(source), () => {
    const elements: T[] = [];
    return afterReading(
      source,
      (element) => elements.push(element),
      () => sequel(elements),
    );
  });
}
