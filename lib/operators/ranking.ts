import { requireSynchronous } from "../arguments.js";
import { toCompare } from "../comparers/comparer.js";
import type { ComparerLike, Enumerable } from "../index.js";
import { deferred, type Operator } from "./operator.js";

/**
 * Sorts by a key, the least first, and gives each element with its place, as SQL's `RANK` does.
 * Equal keys share a place, and leave a gap after it: 1, 1, 3. For the greatest first, pass
 * `Comparer.default.reverse()`.
 *
 * Deferred, buffering. Throws `InvalidOperationError` if two keys have no order.
 *
 * @example
 * from(["elk", "ox", "ax"]).pipe(rank((s) => s.length)).toArray();
 * // => [["ox", 1], ["ax", 1], ["elk", 3]]
 */
export function rank<T, K>(
  keySelector: (element: T) => K,
  comparer?: ComparerLike<K> | null,
): Operator<T, Enumerable<[element: T, rank: number]>> {
  return ranking("rank", keySelector, comparer, (_, position) => position);
}

/**
 * Ranks as `rank` does, but leaves no gap after equal keys, as SQL's `DENSE_RANK` does: 1, 1, 2.
 *
 * Deferred, buffering. Throws `InvalidOperationError` if two keys have no order.
 *
 * @example
 * from([7, 9, 9]).pipe(denseRank((n) => n, Comparer.default.reverse())).toArray();
 * // => [[9, 1], [9, 1], [7, 2]]
 */
export function denseRank<T, K>(
  keySelector: (element: T) => K,
  comparer?: ComparerLike<K> | null,
): Operator<T, Enumerable<[element: T, rank: number]>> {
  return ranking("denseRank", keySelector, comparer, (previous) => previous + 1);
}

function ranking<T, K>(
  name: string,
  keySelector: (element: T) => K,
  comparer: ComparerLike<K> | null | undefined,
  nextRank: (previousRank: number, position: number) => number,
): Operator<T, Enumerable<[T, number]>> {
  requireSynchronous(keySelector, "keySelector");
  const compare = toCompare(comparer);
  return deferred(name, function* (source): Generator<[T, number]> {
    const sorted = source
      .select((element) => ({ element, key: keySelector(element) }))
      .orderBy(({ key }) => key, comparer)
      .toArray();
    let place = 0;
    for (const [index, { element, key }] of sorted.entries()) {
      const isTie = index > 0 && compare(sorted[index - 1].key, key) === 0;
      if (!isTie) place = nextRank(place, index + 1);
      yield [element, place];
    }
  });
}
