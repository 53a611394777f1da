import { requireFunction, requireInteger } from "../arguments.js";
import type { Enumerable } from "../index.js";
import type { Pull } from "../piping/protocol.js";
import type { PipeSource } from "../piping/types.js";
import { streaming, type DualOperator } from "./operator.js";
import { endingWith, mapping, SKIP } from "./pulls.js";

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
export function window(size: number): <T>(source: PipeSource<T>) => Enumerable<T[]> {
  requireInteger(size, "size", 1);
  return streaming("window", <T>(next: Pull<T>) => windows(next, size));
}

/**
 * Each element with the one after it.
 *
 * Deferred, streaming.
 *
 * @example
 * from([1, 4, 9]).pipe(pairwise()).toArray(); // => [[1, 4], [4, 9]]
 */
export function pairwise(): <T>(source: PipeSource<T>) => Enumerable<[previous: T, current: T]> {
  return streaming("pairwise", <T>(next: Pull<T>) => windows(next, 2) as Pull<[T, T]>);
}

function windows<T>(next: Pull<T>, size: number): Pull<T[]> {
  let current: T[] = [];
  return mapping<T, T[]>(next, (element) => {
    if (current.push(element) < size) return SKIP;
    // The next window is copied first, since the reader may change this one.
    const full = current;
    current = full.slice(1);
    return full;
  });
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
): <T>(source: PipeSource<T>) => Enumerable<[element: T, earlier: T | undefined]>;
export function lag<T, R>(
  offset: number,
  resultSelector: (element: T, earlier: T | undefined) => R,
): DualOperator<T, Enumerable<R>>;
export function lag<D>(
  offset: number,
  defaultValue: NotFunction<D>,
): <T>(source: PipeSource<T>) => Enumerable<[element: T, earlier: T | D]>;
export function lag<T, D, R>(
  offset: number,
  defaultValue: D,
  resultSelector: (element: T, earlier: T | D) => R,
): DualOperator<T, Enumerable<R>>;
export function lag(
  offset: number,
  ...rest: unknown[]
): DualOperator<unknown, Enumerable<unknown>> {
  const [defaultValue, combine] = neighbourArguments(offset, rest);
  return streaming("lag", (next, { awaited }) => {
    const ring: unknown[] = [];
    let index = 0;
    const results = mapping(next, (element) => {
      const earlier = index < offset ? defaultValue : ring[index % offset];
      ring[index++ % offset] = element;
      return combine(element, earlier);
    });
    return awaited(results);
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
): <T>(source: PipeSource<T>) => Enumerable<[element: T, later: T | undefined]>;
export function lead<T, R>(
  offset: number,
  resultSelector: (element: T, later: T | undefined) => R,
): DualOperator<T, Enumerable<R>>;
export function lead<D>(
  offset: number,
  defaultValue: NotFunction<D>,
): <T>(source: PipeSource<T>) => Enumerable<[element: T, later: T | D]>;
export function lead<T, D, R>(
  offset: number,
  defaultValue: D,
  resultSelector: (element: T, later: T | D) => R,
): DualOperator<T, Enumerable<R>>;
export function lead(
  offset: number,
  ...rest: unknown[]
): DualOperator<unknown, Enumerable<unknown>> {
  const [defaultValue, combine] = neighbourArguments(offset, rest);
  return streaming("lead", (next, { awaited }) => {
    const ring: unknown[] = [];
    let count = 0;
    const withLater = mapping(next, (later) => {
      const result = count < offset ? SKIP : combine(ring[count % offset], later);
      ring[count++ % offset] = later;
      return result;
    });
    function* withNone(): Generator<unknown> {
      for (let index = count - ring.length; index < count; index++) {
        yield combine(ring[index % offset], defaultValue);
      }
    }
    return awaited(endingWith(withLater, withNone));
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
