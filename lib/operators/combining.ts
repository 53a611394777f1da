import { requireOptions } from "../arguments.js";
import type { Enumerable } from "../index.js";
import { toSequence } from "./arguments.js";
import { withIterators } from "./iterators.js";
import { deferred, type Operator } from "./operator.js";

/** The type of the elements of a sequence. */
export type ElementOf<S> = S extends Iterable<infer T> ? T : never;

/**
 * Pairs elements by position until both sequences have ended. The side that ends sooner is made
 * up with its filler, which is `undefined` unless given.
 *
 * Deferred, streaming.
 *
 * @example
 * from([1, 2]).pipe(zipLongest(["a"])).toArray(); // => [[1, "a"], [2, undefined]]
 * from([1]).pipe(zipLongest(["a", "b"], { first: 0, second: "" })).toArray(); // => [[1, "a"], [0, "b"]]
 */
export function zipLongest<U, F = undefined, S = undefined>(
  second: Iterable<U>,
  fillers?: { readonly first?: F; readonly second?: S },
): <T>(source: Iterable<T>) => Enumerable<[first: T | F, second: U | S]>;
export function zipLongest(
  second: Iterable<unknown>,
  fillers: { readonly first?: unknown; readonly second?: unknown } = {},
): Operator<unknown, Enumerable<[unknown, unknown]>> {
  const other = toSequence(second, "second");
  requireOptions(fillers, "fillers", ["first", "second"]);
  const { first: firstFiller, second: secondFiller } = fillers;
  return deferred("zipLongest", (source) =>
    withIterators([source, other], function* ([lefts, rights]): Generator<[unknown, unknown]> {
      for (;;) {
        const left = lefts.next();
        const right = rights.next();
        if (left.done && right.done) return;
        yield [left.done ? firstFiller : left.value, right.done ? secondFiller : right.value];
      }
    }),
  );
}

/**
 * Takes an element from the source and from each of `others` in turn, passing over those that
 * have ended.
 *
 * Deferred, streaming. A sequence is opened when its first turn comes.
 *
 * @example
 * from([1, 2, 3]).pipe(interleave([10], [20, 21])).toArray(); // => [1, 10, 20, 2, 21, 3]
 */
export function interleave<Others extends Iterable<unknown>[]>(
  ...others: Others
): <T>(source: Iterable<T>) => Enumerable<T | ElementOf<Others[number]>>;
export function interleave(...others: Iterable<unknown>[]): Operator<unknown, Enumerable<unknown>> {
  const sequences = others.map((other) => toSequence(other, "others"));
  return deferred("interleave", (source) =>
    withIterators([source, ...sequences], function* (iterators) {
      const unfinished = new Set(iterators);
      while (unfinished.size > 0) {
        for (const iterator of unfinished) {
          const step = iterator.next();
          if (step.done) unfinished.delete(iterator);
          else yield step.value;
        }
      }
    }),
  );
}
