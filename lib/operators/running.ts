import { requireFunction, wrongArgument } from "../arguments.js";
import type { IndexedPredicate } from "../enumerable/signatures.js";
import type { Enumerable } from "../index.js";
import { toPredicate } from "./arguments.js";
import { deferred, immediate, type Operator } from "./operator.js";

/**
 * Every value that `aggregate` would pass through: a running total. It starts with the first
 * element, or with `seed`, which makes the result one longer than the source.
 *
 * Deferred, streaming.
 *
 * @example
 * from([1, 2, 3]).pipe(scan((sum, n) => sum + n)).toArray(); // => [1, 3, 6]
 * from(["a", "b"]).pipe(scan(">", (text, s) => text + s)).toArray(); // => [">", ">a", ">ab"]
 */
export function scan<T>(func: (accumulator: T, element: T) => T): Operator<T, Enumerable<T>>;
export function scan<T, A>(
  seed: A,
  func: (accumulator: A, element: T) => A,
): Operator<T, Enumerable<A>>;
export function scan(...args: unknown[]): Operator<unknown, Enumerable<unknown>> {
  const seeded = args.length > 1;
  const func = args[seeded ? 1 : 0] as (accumulator: unknown, element: unknown) => unknown;
  requireFunction(func, "func");
  return deferred("scan", function* (source) {
    let started = false;
    let accumulator: unknown;
    for (const element of seeded ? source.prepend(args[0]) : source) {
      accumulator = started ? func(accumulator, element) : element;
      started = true;
      yield accumulator;
    }
  });
}

/**
 * The elements up to and including the first for which `predicate` holds. `takeWhile` would leave
 * that one out.
 *
 * Deferred, streaming. Nothing is read beyond the match.
 *
 * @example
 * from([1, 2, 9, 1]).pipe(takeUntil((n) => n > 5)).toArray(); // => [1, 2, 9]
 */
export function takeUntil<T>(predicate: IndexedPredicate<T>): Operator<T, Enumerable<T>> {
  const isLast = toPredicate(predicate);
  return deferred("takeUntil", function* (source) {
    let index = 0;
    for (const element of source) {
      yield element;
      if (isLast(element, index++)) return;
    }
  });
}

/**
 * Calls `action` with each element as it passes, and changes nothing.
 *
 * Deferred, streaming. It is called even for elements that are then skipped.
 *
 * @example
 * const seen: number[] = [];
 * from([1, 2, 3]).pipe(tap((n) => seen.push(n))).elementAt(1); // => 2
 * seen; // => [1, 2]
 */
export function tap<T>(action: (element: T, index: number) => void): Operator<T, Enumerable<T>> {
  requireFunction(action, "action");
  return deferred("tap", function* (source) {
    let index = 0;
    for (const element of source) {
      action(element, index++);
      yield element;
    }
  });
}

/**
 * `where(predicate)` if `condition` is true, and the source as it is if not: an optional filter.
 *
 * Deferred, streaming. `condition` must be a boolean, so that a filter on 0 or "" is never
 * dropped by accident.
 *
 * @example
 * from([1, 2, 3]).pipe(whereIf(true, (n) => n > 1)).toArray(); // => [2, 3]
 * from([1, 2, 3]).pipe(whereIf(false, (n) => n > 1)).toArray(); // => [1, 2, 3]
 */
export function whereIf<T>(
  condition: boolean,
  predicate: IndexedPredicate<T>,
): Operator<T, Enumerable<T>> {
  if (typeof condition !== "boolean") throw wrongArgument(condition, "condition", "a boolean");
  const matches = toPredicate(predicate);
  return immediate("whereIf", (source) => (condition ? source.where(matches) : source));
}
