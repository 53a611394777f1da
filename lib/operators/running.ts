import { requireFunction, wrongArgument } from "../arguments.js";
import { END } from "../engine/cursor.js";
import type { IndexedPredicate } from "../enumerable/signatures.js";
import type { Enumerable } from "../index.js";
import { toPredicate } from "./arguments.js";
import { composed, streaming, type DualOperator } from "./operator.js";
import { isPause, mapping, startingWith } from "./pulls.js";

/**
 * Every value that `aggregate` would pass through. It starts with the first element, or with
 * `seed`, which makes the result one longer than the source. For a total beside each element, use
 * `running`.
 *
 * Deferred, streaming.
 *
 * @example
 * from([1, 2, 3]).pipe(scan((sum, n) => sum + n)).toArray(); // => [1, 3, 6]
 * from(["a", "b"]).pipe(scan(">", (text, s) => text + s)).toArray(); // => [">", ">a", ">ab"]
 */
export function scan<T>(func: (accumulator: T, element: T) => T): DualOperator<T, Enumerable<T>>;
export function scan<T, A>(
  seed: A,
  func: (accumulator: A, element: T) => A,
): DualOperator<T, Enumerable<A>>;
export function scan(...args: unknown[]): DualOperator<unknown, Enumerable<unknown>> {
  const seeded = args.length > 1;
  const func = args[seeded ? 1 : 0] as (accumulator: unknown, element: unknown) => unknown;
  requireFunction(func, "func");
  return streaming("scan", (next, { awaited }) => {
    let started = false;
    let accumulator: unknown;
    const results = mapping(seeded ? startingWith(args[0], next) : next, (element) =>
      started ? func(accumulator, element) : element,
    );
    return mapping(awaited(results), (result) => {
      started = true;
      return (accumulator = result);
    });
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
export function takeUntil<T>(predicate: IndexedPredicate<T>): DualOperator<T, Enumerable<T>> {
  const isLast = toPredicate(predicate);
  return streaming<T, T>("takeUntil", (next) => {
    let index = 0;
    let given: { element: T } | undefined;
    return () => {
      if (given && isLast(given.element, index++)) return END;
      const step = next();
      given = isPause(step) ? undefined : { element: step };
      return step;
    };
  });
}

/**
 * Calls `action` with each element as it passes, and changes nothing. On a stream, an async `action`
 * is awaited before the element goes on.
 *
 * Deferred, streaming. It is called even for elements that are then skipped.
 *
 * @example
 * const seen: number[] = [];
 * from([1, 2, 3]).pipe(tap((n) => seen.push(n))).elementAt(1); // => 2
 * seen; // => [1, 2]
 */
export function tap<T>(
  action: (element: T, index: number) => void,
): DualOperator<T, Enumerable<T>> {
  requireFunction(action, "action");
  return streaming<T, T>("tap", (next, { awaited }) => {
    let index = 0;
    let current: T;
    const calls = mapping(next, (element) => action((current = element), index++));
    return mapping(awaited(calls), () => current);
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
): DualOperator<T, Enumerable<T>> {
  if (typeof condition !== "boolean") throw wrongArgument(condition, "condition", "a boolean");
  const matches = toPredicate(predicate);
  return composed<T, Enumerable<T>>("whereIf", (source) =>
    condition ? source.where(matches) : (source as Enumerable<T>),
  );
}
