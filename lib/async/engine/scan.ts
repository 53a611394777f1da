// The loops that read a source. `scan` and `iterate` drive every query, and do all its awaiting.
import { END } from "../../engine/cursor.js";
import type { Visitor } from "../../engine/scan.js";
import { InvalidOperationError } from "../../errors.js";
import { isPromise } from "../../values.js";
import { guarded } from "./cancellation.js";
import { closeQuietly, isElement, Wait, type AsyncCursor } from "./cursor.js";
import { deferred, over, sourceWith, type AsyncSource } from "./source.js";
import { iteratorResult } from "./streams.js";

/** V8 cannot grow an array much further. Without it, an endless source would crash the process. */
const MAX_LENGTH = 100_000_000;

/**
 * Runs a query until `visit` stops it, and tells whether it did. The commonest query, an iterator
 * that is filtered and projected, runs right here without passing through a cursor.
 */
export async function scan<T>(source: AsyncSource<T>, visit: Visitor<T>): Promise<boolean> {
  source = guarded(source);
  const { input, predicate, selector } = source.loop ?? { input: source };
  const cursor = input.open(undefined);
  const iterator = cursor.takeOver?.();
  try {
    for (let index = 0, kept = 0; ;) {
      let element: unknown;
      if (iterator) {
        const step = iteratorResult(await iterator.next());
        if (step.done) return false;
        element = step.value;
        if (isPromise(element)) element = await element;
      } else {
        element = cursor.next();
        if (element === END) return false;
        if (element instanceof Wait) {
          try {
            element.value = (await element.promise) as unknown;
          } finally {
            element.pending = false;
          }
          continue;
        }
      }
      if (predicate) {
        const holds = predicate(element as never, index++);
        if (!(isPromise(holds) ? await holds : holds)) continue;
      }
      if (selector) {
        element = selector(element as never, kept++);
        if (isPromise(element)) element = await element;
      }
      if (visit(element as T) === true) break;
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

// Before Node 24 there is a `Symbol.asyncDispose`, but a generator has no such method to call.
const { asyncDispose } = Symbol as { asyncDispose?: symbol };
if (asyncDispose) {
  (iterate.prototype as Record<symbol, unknown>)[asyncDispose] ??= async function (
    this: AsyncGenerator,
  ): Promise<void> {
    await this.return(undefined);
  };
}

export async function toArray<T>(source: AsyncSource<T>): Promise<T[]> {
  const elements: T[] = [];
  await scan(source, (element) => addTo(elements, element));
  return elements;
}

function addTo<T>(elements: T[], element: T): void {
  if (elements.push(element) > MAX_LENGTH) {
    throw new InvalidOperationError("Too many elements for an array.");
  }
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
      (element) => addTo(elements, element),
      () => sequel(elements),
    );
  });
}
