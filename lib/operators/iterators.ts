// For operators that cannot be one `for…of`, since they step through their inputs by hand.
import type { Enumerable } from "../index.js";

/**
 * Lends `read` an iterator over each sequence, and closes them all however it ends. A query opens
 * nothing before its first `next()`, and ignores `return()` once it has ended.
 */
export function* withIterators<T, R>(
  sequences: readonly Enumerable<T>[],
  read: (iterators: readonly Iterator<T>[]) => Iterable<R>,
): Generator<R> {
  const iterators = sequences.map((sequence) => sequence[Symbol.iterator]());
  const errors: unknown[] = [];
  try {
    yield* read(iterators);
  } catch (error) {
    errors.push(error);
  } finally {
    closeAll(iterators, errors);
  }
}

/** As in `for…of`, the first error wins, and none keeps another iterator from closing. */
function closeAll(iterators: readonly Iterator<unknown>[], errors: unknown[]): void {
  for (const iterator of iterators) {
    try {
      iterator.return?.();
    } catch (error) {
      errors.push(error);
    }
  }
  if (errors.length > 0) throw errors[0];
}

/** The elements of an iterator by position, read no further than has been asked. */
export class ReadSoFar<T> {
  readonly elements: T[] = [];
  readonly #iterator: Iterator<T>;

  constructor(iterator: Iterator<T>) {
    this.#iterator = iterator;
  }

  /** Reads as far as `position`. False if the iterator ends before it. */
  reaches(position: number): boolean {
    while (this.elements.length <= position) {
      const step = this.#iterator.next();
      if (step.done) return false;
      this.elements.push(step.value);
    }
    return true;
  }
}
