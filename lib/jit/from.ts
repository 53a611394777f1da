import { ArraySource } from "../engine/indexed.js";
import { runArray } from "../engine/loop.js";
import type { ArrayLoop, Sink, Stage } from "../engine/steps.js";
import { from as plainFrom, fromSource, type Enumerable } from "../enumerable/enumerable.js";
import type { KnownElementOf, Sequence } from "../enumerable/signatures.js";
import { isOrdinaryArray } from "../values.js";
import { canMakeCopies, copyFor } from "./copies.js";

/** A shorter array has been read by the time that its loop's copy is found. */
const MIN_LENGTH = 64;

/**
 * Starts a query as the core's `from` does, and gives the same `Enumerable`. Over an array, the
 * steps that come first (`where`, `select`, `selectMany`, `take`, `skip` and their `While` forms) run
 * in a loop of their own, which `new Function` makes and into which the engine can inline their
 * callbacks. Results, errors and calls are the same.
 *
 * Where code generation is forbidden, it is the core's `from`.
 *
 * @example
 * from([1, 2, 3, 4]).where((n) => n % 2 === 0).sum((n) => n * 10); // => 60
 */
export function from<T, S extends Sequence<unknown> = never>(
  source: Sequence<T> | S,
): Enumerable<T | KnownElementOf<S>> {
  return fromCopying(source as Sequence<T>, MIN_LENGTH);
}

/**
 * `from`, for arrays and parts of them of at least `minLength` elements. The specs pass 0.
 *
 * @internal
 */
export function fromCopying<T>(source: Sequence<T>, minLength: number): Enumerable<T> {
  return isOrdinaryArray<T>(source) && source.length >= minLength && canMakeCopies()
    ? fromSource(new CopyingSource(source, minLength), source)
    : plainFrom(source);
}

class CopyingSource<T> extends ArraySource<T> {
  readonly #minLength: number;

  constructor(array: readonly T[], minLength: number) {
    super(array);
    this.#minLength = minLength;
  }

  protected override loopFor(
    count: number,
    stages: Stage | undefined,
    sink: Sink<unknown>,
  ): ArrayLoop {
    return count < this.#minLength ? runArray : copyFor(stages, sink);
  }
}
