import { requireFunction, requireInteger } from "../arguments.js";
import type { Enumerable } from "../index.js";
import { deferred, type Operator } from "./operator.js";

/** A lone function is always taken for the result selector, so it cannot be a default value. */
type NotFunction<D> = D extends (...args: never[]) => unknown ? never : D;

type Combine = (element: unknown, neighbour: unknown) => unknown;

/**
 * Every run of `size` elements in a row, each as a new array. A shorter source gives none.
 *
 * Deferred, streaming. Throws `ArgumentOutOfRangeError` if `size` is less than 1.
 *
 * @example
 * from([1, 2, 3, 4]).pipe(window(3)).toArray(); // => [[1, 2, 3], [2, 3, 4]]
 */
export function window(size: number): <T>(source: Iterable<T>) => Enumerable<T[]> {
  requireInteger(size, "size", 1);
  return deferred("window", (source) => windows(source, size));
}

/**
 * Each element with the one after it.
 *
 * Deferred, streaming.
 *
 * @example
 * from([1, 4, 9]).pipe(pairwise()).toArray(); // => [[1, 4], [4, 9]]
 */
export function pairwise(): <T>(source: Iterable<T>) => Enumerable<[previous: T, current: T]> {
  return deferred(
    "pairwise",
    <T>(source: Enumerable<T>) => windows(source, 2) as Generator<[T, T]>,
  );
}

function* windows<T>(source: Iterable<T>, size: number): Generator<T[]> {
  let current: T[] = [];
  for (const element of source) {
    if (current.push(element) < size) continue;
    // The next window is copied first, since the reader may change this one.
    const full = current;
    current = full.slice(1);
    yield full;
  }
}

/**
 * Each element with the one `offset` places before it, as a pair or through `resultSelector`.
 * The first elements have none, and get `defaultValue` or `undefined`.
 *
 * Deferred, streaming. Throws `ArgumentOutOfRangeError` if `offset` is less than 1.
 *
 * @example
 * from([5, 7, 4]).pipe(lag(1)).toArray(); // => [[5, undefined], [7, 5], [4, 7]]
 * from([5, 7, 4]).pipe(lag(1, 0, (now, before) => now - before)).toArray(); // => [5, 2, -3]
 */
export function lag(
  offset: number,
): <T>(source: Iterable<T>) => Enumerable<[element: T, earlier: T | undefined]>;
export function lag<T, R>(
  offset: number,
  resultSelector: (element: T, earlier: T | undefined) => R,
): Operator<T, Enumerable<R>>;
export function lag<D>(
  offset: number,
  defaultValue: NotFunction<D>,
): <T>(source: Iterable<T>) => Enumerable<[element: T, earlier: T | D]>;
export function lag<T, D, R>(
  offset: number,
  defaultValue: D,
  resultSelector: (element: T, earlier: T | D) => R,
): Operator<T, Enumerable<R>>;
export function lag(offset: number, ...rest: unknown[]): Operator<unknown, Enumerable<unknown>> {
  const [defaultValue, combine] = neighbourArguments(offset, rest);
  return deferred("lag", function* (source) {
    const ring: unknown[] = [];
    let index = 0;
    for (const element of source) {
      const earlier = index < offset ? defaultValue : ring[index % offset];
      ring[index++ % offset] = element;
      yield combine(element, earlier);
    }
  });
}

/**
 * Each element with the one `offset` places after it, as a pair or through `resultSelector`.
 * The last elements have none, and get `defaultValue` or `undefined`.
 *
 * Deferred, streaming. It reads `offset` elements ahead. Throws `ArgumentOutOfRangeError` if
 * `offset` is less than 1.
 *
 * @example
 * from([5, 7, 4]).pipe(lead(1)).toArray(); // => [[5, 7], [7, 4], [4, undefined]]
 * from([5, 7, 4]).pipe(lead(2, 0, (now, later) => now + later)).toArray(); // => [9, 7, 4]
 */
export function lead(
  offset: number,
): <T>(source: Iterable<T>) => Enumerable<[element: T, later: T | undefined]>;
export function lead<T, R>(
  offset: number,
  resultSelector: (element: T, later: T | undefined) => R,
): Operator<T, Enumerable<R>>;
export function lead<D>(
  offset: number,
  defaultValue: NotFunction<D>,
): <T>(source: Iterable<T>) => Enumerable<[element: T, later: T | D]>;
export function lead<T, D, R>(
  offset: number,
  defaultValue: D,
  resultSelector: (element: T, later: T | D) => R,
): Operator<T, Enumerable<R>>;
export function lead(offset: number, ...rest: unknown[]): Operator<unknown, Enumerable<unknown>> {
  const [defaultValue, combine] = neighbourArguments(offset, rest);
  return deferred("lead", function* (source) {
    const ring: unknown[] = [];
    let count = 0;
    for (const later of source) {
      if (count >= offset) yield combine(ring[count % offset], later);
      ring[count++ % offset] = later;
    }
    for (let index = count - ring.length; index < count; index++) {
      yield combine(ring[index % offset], defaultValue);
    }
  });
}

function neighbourArguments(offset: number, rest: unknown[]): [defaultValue: unknown, Combine] {
  requireInteger(offset, "offset", 1);
  if (rest.length > 1) {
    requireFunction(rest[1], "resultSelector");
    return [rest[0], rest[1] as Combine];
  }
  return typeof rest[0] === "function"
    ? [undefined, rest[0] as Combine]
    : [rest[0], (element, neighbour) => [element, neighbour]];
}
