import { toCompare } from "../comparers/comparer.js";
import { from, type ComparerLike, type Enumerable } from "../index.js";
import { requireSynchronous } from "./arguments.js";
import { buffering, type DualOperator } from "./operator.js";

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
): DualOperator<T, Enumerable<[element: T, rank: number]>> {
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
): DualOperator<T, Enumerable<[element: T, rank: number]>> {
  return ranking("denseRank", keySelector, comparer, (previous) => previous + 1);
}

function ranking<T, K>(
  name: string,
  keySelector: (element: T) => K,
  comparer: ComparerLike<K> | null | undefined,
  nextRank: (previousRank: number, position: number) => number,
): DualOperator<T, Enumerable<[T, number]>> {
  requireSynchronous(keySelector, "keySelector");
  const compare = toCompare(comparer);
  return buffering<T, [T, number]>(name, ({ keys }) => {
    const keyOf = keys(keySelector);
    const keyed: { element: T; key: K }[] = [];
    return {
      add: (element) => void keyed.push({ element, key: keyOf(element) }),
      result() {
        const sorted = from(keyed)
          .orderBy(({ key }) => key, comparer)
          .toArray();
        let place = 0;
        return sorted.map(({ element, key }, index) => {
          const isTie = index > 0 && compare(sorted[index - 1].key, key) === 0;
          if (!isTie) place = nextRank(place, index + 1);
          return [element, place];
        });
      },
    };
  });
}
