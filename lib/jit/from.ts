import { ArraySource } from "../engine/indexed.js";
import { isOrdinaryArray } from "../engine/iterables.js";
import type { Loop } from "../engine/loop.js";
import { from as plainFrom, fromSource, type Enumerable } from "../enumerable/enumerable.js";
import type { KnownElementOf, Sequence } from "../enumerable/signatures.js";
import { CopiedLoop } from "./copied-loop.js";
import { canMakeCopies } from "./copies.js";

/** A shorter array has been read by the time that its loop's copy is found. */
const MIN_LENGTH = 64;

/**
 * Starts a query as the core's `from` does, and gives the same `Enumerable`. Over an array, the
 * `where`s and `select`s that come first run in a loop of their own, which `new Function` makes and
 * into which the engine can inline their callbacks. Results, errors and calls are the same.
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
 * `from`, for arrays of at least `minLength` elements. The specs pass 0.
 *
 * @internal
 */
export function fromCopying<T>(source: Sequence<T>, minLength: number): Enumerable<T> {
  return isOrdinaryArray<T>(source) && source.length >= minLength && canMakeCopies()
    ? fromSource(new CopyingSource(source), source)
    : plainFrom(source);
}

class CopyingSource<T> extends ArraySource<T> {
  override get loop(): Loop<T> {
    return new CopiedLoop(this.array, []);
  }
}
